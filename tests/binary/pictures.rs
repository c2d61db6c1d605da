//! The README's pictures, taken from the real game. `UPDATE_PICTURES=1` rewrites them.

use std::fmt::Write;
use std::fs;
use std::path::Path;

use vt100::{Color, Screen};

use crate::home::Home;

const WIDTH: u16 = 10;
const HEIGHT: u16 = 20;
const PAPER: &str = "#15171c";
const INK: &str = "#dcdfe4";

#[test]
fn the_readme_shows_the_game_as_it_is() {
    for (name, level, keys, awaited) in [
        ("rectangle", "jammed/05", "t", "Hint:"),
        ("cube", "cubes/12", "jl]", "plane 2 "),
        ("walkthrough", "paper/01", "w", "Step 4 "),
    ] {
        let home = Home::new();
        home.write("config.toml", "reduced_motion = true");
        let mut game = home.shell(&format!("exec env COLORTERM=truecolor \"$0\" play {level}"));
        game.until(|game| game.text().contains("Best 0")).send(keys);
        if keys == "w" {
            game.sees("Step 1 ").send("lll");
        }
        let picture = svg(game.sees(awaited).screen());
        let path =
            Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("assets/pictures/{name}.svg"));
        if std::env::var_os("UPDATE_PICTURES").is_some() {
            fs::write(&path, &picture).unwrap();
        }
        assert!(fs::read_to_string(path).unwrap() == picture, "{name}.svg is out of date");
    }
}

fn svg(screen: &Screen) -> String {
    let (rows, columns) = (screen.size().0.get(), screen.size().1.get());
    let (width, height) = (columns * WIDTH + 20, rows * HEIGHT + 20);
    let (mut blocks, mut text) = (String::new(), String::new());
    for (row, column) in (0..rows).flat_map(|row| (0..columns).map(move |column| (row, column))) {
        let cell = screen.cell(row, column).unwrap();
        let (x, y) = (10 + column * WIDTH, 10 + row * HEIGHT);
        let (mut ink, mut paper) = (colour(cell.fgcolor(), INK), colour(cell.bgcolor(), PAPER));
        if cell.inverse() {
            (ink, paper) = (paper, ink);
        }
        let mut block = |top: u16, height: u16, fill: &str| {
            writeln!(blocks, r#"<path d="M{x} {}h{WIDTH}v{height}H{x}" fill="{fill}"/>"#, y + top)
                .unwrap();
        };
        if paper != PAPER {
            block(0, HEIGHT, &paper);
        }
        match cell.contents() {
            "" | " " => {}
            "█" => block(0, HEIGHT, &ink),
            "▀" => block(0, HEIGHT / 2, &ink),
            "▄" => block(HEIGHT / 2, HEIGHT / 2, &ink),
            glyph => {
                let weight = if cell.bold() { r#" font-weight="bold""# } else { "" };
                let glyph = glyph.replace('&', "&amp;").replace('<', "&lt;");
                writeln!(
                    text,
                    r#"<text x="{x}" y="{}" fill="{ink}"{weight}>{glyph}</text>"#,
                    y + 15
                )
                .unwrap();
            }
        }
    }
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {width} {height}\" width=\"{width}\" height=\"{height}\">\n\
         <rect width=\"{width}\" height=\"{height}\" rx=\"8\" fill=\"{PAPER}\"/>\n\
         <g shape-rendering=\"crispEdges\">\n{blocks}</g>\n\
         <g font-family=\"DejaVu Sans Mono, Menlo, Consolas, monospace\" font-size=\"16.6\">\n{text}</g>\n</svg>\n"
    )
}

fn colour(colour: Color, default: &str) -> String {
    match colour {
        Color::Rgb(red, green, blue) => format!("#{red:02x}{green:02x}{blue:02x}"),
        _ => default.to_owned(),
    }
}
