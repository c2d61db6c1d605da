//! A terminal's screen as SVG, still or animated.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;
use std::time::Duration;

use vt100::{Cell, Color, Screen};

const WIDTH: u16 = 10;
const HEIGHT: u16 = 20;
const MARGIN: u16 = 10;
const PAPER: &str = "#15171c";
const INK: &str = "#dcdfe4";

/// Half a cell, by the corner at its top left. They are in order down each column.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Pixel {
    x: u16,
    y: u16,
}

/// The colour of each half of every cell that is filled as two halves.
type Pixels = BTreeMap<Pixel, String>;

/// The drawing of an 80×24 screen, a row at a time, so that frames can share the rows they agree on.
pub(crate) struct Frame {
    pub(crate) rows: Vec<String>,
    /// They are kept out of the rows, since throwing one column would change every row.
    pixels: Pixels,
    shown_for: Duration,
}

impl Frame {
    pub(crate) fn of(screen: &Screen, shown_for: Duration) -> Self {
        let (height, width) = (screen.size().0.get(), screen.size().1.get());
        // Only lamps of half a cell are drawn as a whole block over a fill.
        let mut cells = (0..height * width).filter_map(|it| screen.cell(it / width, it % width));
        let has_small_lamps = cells.any(|cell| cell.contents() == "█" && halves(cell).is_some());
        let mut pixels = Pixels::new();
        let rows = (0..height).map(|it| row(screen, it, has_small_lamps, &mut pixels)).collect();
        Self { rows, pixels, shown_for }
    }

    pub(crate) fn still(&self) -> String {
        document(&(self.halves() + &self.rows.concat()))
    }

    pub(crate) fn colours_of_halves(&self) -> usize {
        self.pixels.values().collect::<BTreeSet<_>>().len()
    }

    /// The drawing of the cells that are filled as two halves.
    pub(crate) fn halves(&self) -> String {
        repaint(&Pixels::new(), &self.pixels)
    }
}

/// A loop of the frames. A viewer that cannot animate shows the first.
pub(crate) fn animation(frames: &[Frame]) -> String {
    let mut body = frames[0].halves();
    // Each frame paints only the pixels that it changes, and they stay until the loop begins again.
    for (index, pair) in frames.windows(2).enumerate() {
        let is_shown: Vec<bool> = (0..frames.len()).map(|frame| frame > index).collect();
        body += &shown_in(frames, &is_shown, &repaint(&pair[0].pixels, &pair[1].pixels));
    }
    let mut appearances: BTreeMap<&str, Vec<bool>> = BTreeMap::new();
    for (index, frame) in frames.iter().enumerate() {
        for row in &frame.rows {
            appearances.entry(row).or_insert_with(|| vec![false; frames.len()])[index] = true;
        }
    }
    for (row, is_shown) in appearances {
        body += &shown_in(frames, &is_shown, row);
    }
    document(&body)
}

/// Shows a drawing during some of the frames.
fn shown_in(frames: &[Frame], is_shown: &[bool], drawing: &str) -> String {
    if drawing.is_empty() || !is_shown.contains(&false) {
        return drawing.to_owned();
    }
    let seconds =
        |frames: &[Frame]| frames.iter().map(|it| it.shown_for).sum::<Duration>().as_secs_f32();
    let whole = seconds(frames);
    let (mut times, mut states) = (Vec::new(), Vec::new());
    for index in (0..frames.len()).filter(|&it| it == 0 || is_shown[it] != is_shown[it - 1]) {
        times.push(format!("{:.3}", seconds(&frames[..index]) / whole));
        states.push(if is_shown[index] { "visible" } else { "hidden" });
    }
    format!(
        "<g visibility=\"{}\"><animate attributeName=\"visibility\" calcMode=\"discrete\" dur=\"{whole:.1}s\" \
         repeatCount=\"indefinite\" keyTimes=\"{}\" values=\"{}\"/>{drawing}</g>\n",
        states[0],
        times.join(";"),
        states.join(";")
    )
}

/// The shapes that turn one set of pixels into another. A run of one colour down a column is one shape.
fn repaint(before: &Pixels, after: &Pixels) -> String {
    let mut changes: Pixels = before.keys().map(|&pixel| (pixel, PAPER.to_owned())).collect();
    changes.extend(after.clone());
    changes.retain(|pixel, colour| before.get(pixel) != Some(colour));
    let changes: Vec<(Pixel, String)> = changes.into_iter().collect();
    let runs = changes.chunk_by(|(upper, colour), (lower, next)| {
        colour == next && *lower == Pixel { y: upper.y + HEIGHT / 2, ..*upper }
    });
    let mut paths: BTreeMap<String, String> = BTreeMap::new();
    for run in runs {
        let ((Pixel { x, y }, colour), height) = (&run[0], run.len() as u16 * HEIGHT / 2);
        write!(paths.entry(colour.clone()).or_default(), "M{x} {y}h{WIDTH}v{height}H{x}").unwrap();
    }
    filled(paths)
}

/// Paths, each with its colour.
fn filled(paths: impl IntoIterator<Item = (String, String)>) -> String {
    let mut drawing = String::new();
    for (fill, path) in paths {
        writeln!(drawing, r#"<path d="{path}" fill="{fill}"/>"#).unwrap();
    }
    drawing
}

fn document(body: &str) -> String {
    let (width, height) = (80 * WIDTH + 2 * MARGIN, 24 * HEIGHT + 2 * MARGIN);
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {width} {height}\" width=\"{width}\" height=\"{height}\">\n\
         <rect width=\"{width}\" height=\"{height}\" rx=\"8\" fill=\"{PAPER}\"/>\n\
         <g shape-rendering=\"crispEdges\" font-family=\"DejaVu Sans Mono, Menlo, Consolas, monospace\" font-size=\"16.6\">\n\
         {body}</g>\n</svg>\n"
    )
}

/// Block glyphs become shapes, which leave no seams. Every letter is placed, whatever the font.
fn row(screen: &Screen, row: u16, has_small_lamps: bool, pixels: &mut Pixels) -> String {
    let y = MARGIN + row * HEIGHT;
    let [mut papers, mut blocks]: [BTreeMap<String, String>; 2] = Default::default();
    let mut letters: BTreeMap<String, (Vec<String>, String)> = BTreeMap::new();
    for column in 0..screen.size().1.get() {
        let (cell, x) = (screen.cell(row, column).unwrap(), MARGIN + column * WIDTH);
        let [ink, paper] = colours(cell);
        if let Some([upper, lower]) = halves(cell).filter(|_| has_small_lamps) {
            pixels.extend([(Pixel { x, y }, upper), (Pixel { x, y: y + HEIGHT / 2 }, lower)]);
            continue;
        }
        let shape = |top: u16, height: u16| format!("M{x} {}h{WIDTH}v{height}H{x}", y + top);
        if paper != PAPER {
            *papers.entry(paper).or_default() += &shape(0, HEIGHT);
        }
        let half = |x: u16| format!("M{x} {y}h{}v{HEIGHT}H{x}", WIDTH / 2);
        let block = match cell.contents() {
            "" | " " => continue,
            "█" => shape(0, HEIGHT),
            "▇" => shape(HEIGHT / 8, HEIGHT - HEIGHT / 8),
            "▀" => shape(0, HEIGHT / 2),
            "▄" => shape(HEIGHT / 2, HEIGHT / 2),
            "▌" => half(x),
            "▐" => half(x + WIDTH / 2),
            glyph => {
                let weight = if cell.bold() { r#" font-weight="bold""# } else { "" };
                let (places, text) = letters.entry(format!(r#"fill="{ink}"{weight}"#)).or_default();
                places.push(x.to_string());
                *text += &glyph.replace('&', "&amp;").replace('<', "&lt;");
                continue;
            }
        };
        *blocks.entry(ink).or_default() += &block;
    }
    let mut drawing = filled(papers.into_iter().chain(blocks));
    for (style, (places, text)) in letters {
        writeln!(drawing, r#"<text x="{}" y="{}" {style}>{text}</text>"#, places.join(" "), y + 15)
            .unwrap();
    }
    drawing
}

/// The colours of the upper and lower halves of a cell that has a fill and no letter.
fn halves(cell: &Cell) -> Option<[String; 2]> {
    let [ink, paper] = colours(cell);
    match cell.contents() {
        _ if paper == PAPER => None,
        "" | " " => Some([paper.clone(), paper]),
        "█" => Some([ink.clone(), ink]),
        "▀" => Some([ink, paper]),
        "▄" => Some([paper, ink]),
        _ => None,
    }
}

/// The ink, then the paper.
fn colours(cell: &Cell) -> [String; 2] {
    let colour = |colour: Color, default: &str| match colour {
        Color::Rgb(red, green, blue) => format!("#{red:02x}{green:02x}{blue:02x}"),
        _ => default.to_owned(),
    };
    let (ink, paper) = (colour(cell.fgcolor(), INK), colour(cell.bgcolor(), PAPER));
    if cell.inverse() { [paper, ink] } else { [ink, paper] }
}
