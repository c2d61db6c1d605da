//! Many shapes in many areas, read back from the screen as a player would read them.

use std::collections::HashSet;

use evenlight::board::{Axis, Board, Goal, Shape};
use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Size};
use ratatui::style::Color;

use super::gutters::digits;
use super::*;
use crate::sweep;
use crate::tui::appearance::{Abilities, ColourDepth, Theme};
use crate::tui::canvas::Hotspots;
use crate::tui::input::Target;
use crate::tui::terminal::Waker;

const SHAPES: &str = "1x1 2x9 5x10 9x9 10x10 11x12 16x16 17x5 3x30 20x20 21x33 32x32 40x40 64x64 \
    101x7 120x130 2x2x2 3x4x5 4x4x4 5x5x5 6x6x6 8x8x8 12x2x3 2x10x11 11x11x11 20x20x20";

fn shapes() -> impl Iterator<Item = Shape> {
    SHAPES.split_whitespace().map(|shape| shape.parse().unwrap())
}

/// Each has a clear cell on every side, as it has on a real screen.
fn areas() -> impl Iterator<Item = Rect> {
    let heights = [9, 13, 14, 20, 21, 29, 36, 50];
    let widths = [42, 45, 59, 80, 85, 120, 190];
    widths.into_iter().flat_map(move |width| heights.map(|height| Rect::new(1, 1, width, height)))
}

fn context(colours: ColourDepth) -> Context {
    let abilities = Abilities { colours, unicode: true, utf8: true, shift_arrows: true };
    Context::new(None, abilities, Waker::channel().0, || jiff::civil::date(2027, 1, 5))
}

/// Some whole columns are on and some are off, so the widest sums stand beside each other.
fn patterned(shape: Shape) -> Puzzle {
    let is_on = |Cell { layer, row, column }| match column % 7 {
        0 | 1 => true,
        2 => false,
        _ => (layer * 5 + row * row + column * 3 + row * column) % 7 < 4,
    };
    Puzzle::new(Board::from_fn(shape, is_on), Goal::Balance)
}

struct Drawing {
    buffer: Buffer,
    hotspots: Hotspots,
}

impl Drawing {
    fn of(view: &BoardView, area: Rect, context: &Context) -> Self {
        let mut buffer = Buffer::empty(Rect::new(0, 0, area.width + 2, area.height + 2));
        let mut canvas = Canvas::new(&mut buffer, context);
        view.draw(&mut canvas, area);
        Self { hotspots: canvas.into_hotspots(), buffer }
    }

    fn glyph(&self, at: Position) -> char {
        self.buffer[at].symbol().chars().next().unwrap()
    }

    fn text(&self) -> String {
        let line = |row: Rect| row.positions().map(|at| self.glyph(at)).chain(['\n']).collect();
        self.buffer.area.rows().map(line).collect::<Vec<String>>().concat()
    }

    /// Every run of digits and signs, with the cells that it is written in.
    fn figures(&self) -> Vec<(String, Vec<Position>)> {
        let is_in_a_figure = |at: &Position| matches!(self.glyph(*at), '0'..='9' | '+' | '-');
        let cells: Vec<Position> = self.buffer.area.positions().collect();
        let runs = cells.split(|at| !is_in_a_figure(at)).filter(|run| !run.is_empty());
        runs.map(|run| (run.iter().map(|&at| self.glyph(at)).collect(), run.to_vec())).collect()
    }
}

/// Draws a sample of the shapes in a sample of the areas, with the cursor well into the board.
fn for_many_drawings(check: impl Fn(&BoardView, &Layout, &Drawing)) {
    let context = context(ColourDepth::True);
    let kinds = [
        (Margins::Sums, Shrink::ToHalfCells),
        (Margins::Sums, Shrink::ToCells),
        (Margins::Sums, Shrink::KeepingSums),
        (Margins::Changes, Shrink::KeepingSums),
    ];
    for shape in shapes() {
        let puzzle = patterned(shape);
        let cell =
            Cell { layer: shape.layers() / 2, row: shape.rows() - 1, column: shape.columns() / 2 };
        let cases = areas().flat_map(|area| kinds.map(|kind| (area, kind)));
        for (area, (margins, shrink)) in sweep::one_in(29, cases) {
            let view = BoardView {
                margins,
                shrink,
                subtotals: Subtotals::All,
                previewed: Some(cell.switch(Axis::Row)),
                ..BoardView::with_cursor(&puzzle, Cursor::on_light(cell))
            };
            check(&view, &view.layout(area), &Drawing::of(&view, area, &context));
        }
    }
}

/// The least room that a board can be played in, worked out without the layout's code.
fn fits_at_its_smallest(shape: Shape, area: Size, rows_per_line: usize) -> bool {
    let left = usize::from(digits(shape.rows())) + 1 + rows_per_line;
    let height = 1 + usize::from(shape.is_cube()) + shape.rows().div_ceil(rows_per_line);
    let heading = 3 + usize::from(digits(shape.layers()));
    let step = heading.max(shape.columns() + 1);
    (1..=shape.layers()).any(|across| {
        left + (across - 1) * step + shape.columns() <= area.width.into()
            && shape.layers().div_ceil(across) * height <= area.height.into()
    })
}

#[test]
fn a_board_scrolls_only_when_no_scale_fits() {
    for shape in shapes() {
        let puzzle = patterned(shape);
        for area in areas() {
            let fits = |rows_per_line| fits_at_its_smallest(shape, area.as_size(), rows_per_line);
            for (shrink, expected) in
                [(Shrink::ToCells, fits(1)), (Shrink::ToHalfCells, fits(1) || fits(2))]
            {
                let view = BoardView { shrink, ..BoardView::plain(&puzzle, Margins::Changes) };
                let layout = view.layout(area);
                assert_eq!(layout.is_whole(), expected, "{shape} in {area}, {shrink:?}");
                assert_eq!(layout.is_whole(), layout.lights() == shape.lights(), "{shape} {area}");
                assert_eq!(layout.bounds.union(area), area, "{shape} in {area}");
            }
        }
    }
}

#[test]
fn a_board_gives_up_its_sums_only_to_show_more_lights() {
    for shape in shapes() {
        let puzzle = patterned(shape);
        for area in areas() {
            let [with_sums, shrunk] = [Shrink::KeepingSums, Shrink::ToHalfCells].map(|shrink| {
                BoardView { shrink, ..BoardView::plain(&puzzle, Margins::Sums) }.layout(area)
            });
            assert!(!with_sums.lacks_sums());
            assert_eq!(shrunk.lacks_sums(), !with_sums.is_whole(), "{shape} in {area}");
            assert!(shrunk.lights() >= with_sums.lights(), "{shape} in {area}");
        }
    }
}

/// Two figures that touched would read as one, which is no figure of the line that it throws.
#[test]
fn every_figure_stands_alone_and_a_click_on_it_throws_its_own_line() {
    for_many_drawings(|view, layout, drawing| {
        let (board, shape) = (view.puzzle.board(), view.puzzle.shape());
        let mut summed = HashSet::new();
        for (figure, cells) in drawing.figures() {
            let targets: Vec<Target> = cells.iter().map(|&at| drawing.hotspots.at(at)).collect();
            let is_in_caption = layout.caption.is_some_and(|it| it.contains(cells[0]));
            let names_the_preview =
                drawing.glyph(Position { x: cells[0].x - 1, ..cells[0] }) == 'r';
            if is_in_caption || names_the_preview {
                continue;
            }
            let Target::Switch(line) = targets[0] else { panic!("{figure}\n{}", drawing.text()) };
            let mut own = vec![(line.index() + 1).to_string(), signed(board.sum(line))];
            own.extend(view.changed_sum(layout, line));
            let planes = (0..shape.count(Axis::Plane)).map(|it| Switch::new(Axis::Plane, it));
            let crossing = planes.filter(|_| line.axis() != Axis::Plane);
            own.extend(crossing.map(|plane| signed(board.crossing(plane, line))));
            let is_sound = own.contains(&figure) && targets.iter().all(|&it| it == targets[0]);
            assert!(is_sound, "{figure} throws {targets:?}\n{}", drawing.text());
            summed.extend((figure == own[1]).then_some(line));
        }
        let rows = layout.rows.clone().map(|index| Switch::new(Axis::Row, index));
        let columns = layout.columns.clone().map(|index| Switch::new(Axis::Column, index));
        for line in rows.chain(columns).filter(|_| !layout.lacks_sums()) {
            assert!(summed.contains(&line), "{line} has no sum\n{}", drawing.text());
        }
    });
}

#[test]
fn every_line_in_view_can_be_clicked_level_with_its_lights() {
    for_many_drawings(|_, layout, drawing| {
        let is_switch = |at: Position, line| {
            drawing.hotspots.at(at) == Target::Switch(line) && "▸▾·".contains(drawing.glyph(at))
        };
        let first = layout.first_cell(layout.layers.start);
        for (row, _) in layout.cells_on(first.layer, Axis::Row) {
            let Position { x, y } = layout.centre(first.onto(row));
            let is_there = (0..x).any(|x| is_switch(Position::new(x, y), row));
            assert!(is_there, "{row}\n{}", drawing.text());
        }
        for (column, _) in layout.cells_on(first.layer, Axis::Column) {
            let Position { x, y } = layout.centre(first.onto(column));
            let is_there = (0..y).any(|y| is_switch(Position::new(x, y), column));
            assert!(is_there, "{column}\n{}", drawing.text());
        }
    });
}

#[test]
fn every_light_in_view_shows_its_state_where_a_click_reaches_it() {
    let theme = context(ColourDepth::True).theme;
    let lit = [theme.on.bg, theme.cursor_line.on.bg];
    for_many_drawings(|view, layout, drawing| {
        let mut seen = HashSet::new();
        let mut check = |light: Cell, is_on: bool| {
            assert_eq!(is_on, view.puzzle.board().is_on(light), "{light:?}\n{}", drawing.text());
            seen.insert((light.layer, light.row, light.column));
        };
        for at in layout.bounds.positions() {
            let Target::Light(light) = drawing.hotspots.at(at) else { continue };
            match drawing.glyph(at) {
                '●' | '•' => check(light, true),
                '○' | '·' => check(light, false),
                glyph if layout.scale.lamp == Lamp::HalfCell => {
                    let row = light.row - (light.row - layout.rows.start) % 2;
                    let ratatui::buffer::Cell { fg, bg, .. } = drawing.buffer[at];
                    let [upper, lower] = match glyph {
                        '█' => [fg, fg],
                        '▀' => [fg, bg],
                        '▄' => [bg, fg],
                        _ => [bg, bg],
                    };
                    check(Cell { row, ..light }, lit.contains(&Some(upper)));
                    if lower != Color::Reset {
                        check(Cell { row: row + 1, ..light }, lit.contains(&Some(lower)));
                    }
                }
                _ => {}
            }
        }
        assert_eq!(seen.len(), layout.lights(), "{}", drawing.text());
    });
}

#[test]
fn lamps_have_gaps_both_ways_or_neither() {
    for_many_drawings(|view, layout, drawing| {
        if layout.rows.len() < 2 || layout.columns.len() < 2 || layout.scale.pitch_x == 1 {
            return;
        }
        let first = layout.first_cell(layout.layers.start);
        let (from, shape) = (layout.centre(first), view.puzzle.shape());
        let to = layout.centre(Cell { row: first.row + 1, column: first.column + 1, ..first });
        let is_bare = |x, y| drawing.buffer[(x, y)].bg == Color::Reset;
        let gap_across = (from.x..to.x).any(|x| is_bare(x, from.y));
        let gap_down = (from.y..to.y).any(|y| is_bare(from.x, y));
        // The cursor's brackets have no fill.
        let is_by_the_cursor = view.anchor.row <= first.row + 1;
        assert!(is_by_the_cursor || gap_across == gap_down, "{shape}\n{}", drawing.text());
    });
}

#[test]
fn without_colour_the_cursors_lines_are_wires_that_hide_no_light() {
    let board = "#.#.\n##..\n#..#\n.#.#\n#.##";
    let level = evenlight::level::Level::parse(board, "typed").unwrap();
    let cursor = Cursor::on_light(Cell { layer: 0, row: 1, column: 3 });
    let view =
        BoardView { shrink: Shrink::ToHalfCells, ..BoardView::with_cursor(level.puzzle(), cursor) };
    let text = Drawing::of(&view, Rect::new(1, 1, 8, 4), &context(ColourDepth::None)).text();
    let lines: Vec<&str> = text.lines().map(str::trim).filter(|it| !it.is_empty()).collect();
    assert_eq!(lines, ["···▾", "2 ·▸╂┰┸─", "4 ··▀▄ ┃", "· ▀ ▀╿"]);
}

#[test]
fn no_two_fills_that_mean_different_things_share_a_colour() {
    for name in Theme::names().into_iter().filter(|&it| it != "mono") {
        for depth in [ColourDepth::Sixteen, ColourDepth::Indexed, ColourDepth::True] {
            let theme = Theme::named(name, depth);
            let tints = [theme.cursor_line, theme.spoken_line, theme.hazy];
            let [lit, unlit] = [tints.map(|it| it.on.bg), tints.map(|it| it.off.bg)];
            for paper in lit.into_iter().chain(unlit) {
                assert!(![theme.on.bg, theme.off.bg, Some(Color::DarkGray)].contains(&paper));
            }
            assert!(lit.iter().all(|paper| !unlit.contains(paper)), "{name} {depth:?}");
        }
    }
}
