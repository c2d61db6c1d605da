//! A terminal's screen as SVG, still or animated.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::time::Duration;

use vt100::{Cell, Color, Screen};

const WIDTH: u16 = 10;
const HEIGHT: u16 = 20;
const MARGIN: u16 = 10;
const PAPER: &str = "#15171c";
const INK: &str = "#dcdfe4";

/// The drawing of an 80×24 screen, a row at a time, so that frames can share the rows they agree on.
pub(crate) struct Frame {
    pub(crate) rows: Vec<String>,
    shown_for: Duration,
}

impl Frame {
    pub(crate) fn of(screen: &Screen, shown_for: Duration) -> Self {
        Self { rows: (0..screen.size().0.get()).map(|it| row(screen, it)).collect(), shown_for }
    }

    pub(crate) fn still(&self) -> String {
        document(&self.rows.concat())
    }
}

/// A loop of the frames. A viewer that cannot animate shows the first.
pub(crate) fn animation(frames: &[Frame]) -> String {
    let mut appearances: BTreeMap<&str, Vec<&str>> = BTreeMap::new();
    for (index, frame) in frames.iter().enumerate() {
        for row in frame.rows.iter().filter(|row| !row.is_empty()) {
            appearances.entry(row).or_insert_with(|| vec!["hidden"; frames.len()])[index] =
                "visible";
        }
    }
    let seconds =
        |frames: &[Frame]| frames.iter().map(|it| it.shown_for.as_secs_f32()).sum::<f32>();
    let whole = seconds(frames);
    let starts =
        (0..frames.len()).map(|index| format!("{:.3}", seconds(&frames[..index]).abs() / whole));
    let (starts, mut body) = (starts.collect::<Vec<_>>().join(";"), String::new());
    for (row, states) in appearances {
        writeln!(
            body,
            r#"<g visibility="{}"><animate attributeName="visibility" calcMode="discrete" dur="{whole:.1}s" repeatCount="indefinite" keyTimes="{starts}" values="{}"/>{row}</g>"#,
            states[0],
            states.join(";")
        )
        .unwrap();
    }
    document(&body)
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
fn row(screen: &Screen, row: u16) -> String {
    let y = MARGIN + row * HEIGHT;
    let [mut papers, mut blocks]: [BTreeMap<String, String>; 2] = Default::default();
    let mut letters: BTreeMap<String, (Vec<String>, String)> = BTreeMap::new();
    for column in 0..screen.size().1.get() {
        let (cell, x) = (screen.cell(row, column).unwrap(), MARGIN + column * WIDTH);
        let [ink, paper] = colours(cell);
        let shape = |top: u16, height: u16| format!("M{x} {}h{WIDTH}v{height}H{x}", y + top);
        if paper != PAPER {
            *papers.entry(paper).or_default() += &shape(0, HEIGHT);
        }
        let (top, height) = match cell.contents() {
            "" | " " => continue,
            "█" => (0, HEIGHT),
            "▇" => (HEIGHT / 8, HEIGHT - HEIGHT / 8),
            "▀" => (0, HEIGHT / 2),
            "▄" => (HEIGHT / 2, HEIGHT / 2),
            glyph => {
                let weight = if cell.bold() { r#" font-weight="bold""# } else { "" };
                let (places, text) = letters.entry(format!(r#"fill="{ink}"{weight}"#)).or_default();
                places.push(x.to_string());
                *text += &glyph.replace('&', "&amp;").replace('<', "&lt;");
                continue;
            }
        };
        *blocks.entry(ink).or_default() += &shape(top, height);
    }
    let mut drawing = String::new();
    for (fill, path) in papers.into_iter().chain(blocks) {
        writeln!(drawing, r#"<path d="{path}" fill="{fill}"/>"#).unwrap();
    }
    for (style, (places, text)) in letters {
        writeln!(drawing, r#"<text x="{}" y="{}" {style}>{text}</text>"#, places.join(" "), y + 15)
            .unwrap();
    }
    drawing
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
