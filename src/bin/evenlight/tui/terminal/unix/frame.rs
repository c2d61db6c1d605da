//! Where an escape sequence ends, by its grammar alone (ECMA-48), whatever it may mean.

pub(super) const ESC: u8 = 0x1b;
const BEL: u8 = 0x07;

pub(super) enum Frame<'a> {
    /// `ESC [`, parameter and intermediate bytes, and one byte that ends them.
    Csi { inside: &'a [u8], last: u8 },
    /// `ESC O`, perhaps digits, and one byte more.
    Ss3 { inside: &'a [u8], last: u8 },
    /// The Linux console's `ESC [ [` and a letter.
    Console(u8),
    /// `ESC [ M` and three bytes of any value.
    OldMouse([u8; 3]),
    /// A string, or a sequence that was cut short, of so many bytes.
    Ignored(usize),
    /// No sequence begins here.
    Absent,
}

impl Frame<'_> {
    pub(super) fn length(&self) -> usize {
        match self {
            Self::Csi { inside, .. } | Self::Ss3 { inside, .. } => inside.len() + 3,
            Self::Console(_) => 4,
            Self::OldMouse(_) => 6,
            Self::Ignored(length) => *length,
            Self::Absent => 0,
        }
    }
}

/// The sequence that the bytes begin with, or `None` if it is too soon to say.
pub(super) fn frame(bytes: &[u8]) -> Option<Frame<'_>> {
    let [ESC, rest @ ..] = bytes else { return Some(Frame::Absent) };
    let (introducer, body) = rest.split_first()?;
    let run = |belongs: fn(u8) -> bool| {
        body.iter().position(|&byte| !belongs(byte)).map(|end| body.split_at(end))
    };
    let cut_short = |inside: &[u8]| match inside.len() {
        0 => Frame::Absent,
        length => Frame::Ignored(2 + length),
    };
    Some(match (introducer, body) {
        (b'[', [b'M', report @ ..]) => Frame::OldMouse(*report.first_chunk()?),
        (b'[', [b'[', rest @ ..]) => match *rest.first()? {
            last @ b'@'..=b'~' => Frame::Console(last),
            _ => Frame::Ignored(3),
        },
        // Elsewhere `$` is an intermediate byte, but rxvt ends its shifted keys with it.
        (b'[', [b'0'..=b'9', b'$', ..]) => Frame::Csi { inside: &body[..1], last: b'$' },
        (b'[', [b'0'..=b'9', b'0'..=b'9', b'$', ..]) => {
            Frame::Csi { inside: &body[..2], last: b'$' }
        }
        (b'[', _) => match run(|byte| matches!(byte, b' '..=b'?'))? {
            (inside, &[last @ b'@'..=b'~', ..]) => Frame::Csi { inside, last },
            (inside, _) => cut_short(inside),
        },
        (b'O', _) => match run(|byte| matches!(byte, b'0'..=b'9' | b';'))? {
            (inside, &[last @ b' '..=b'~', ..]) => Frame::Ss3 { inside, last },
            (inside, _) => cut_short(inside),
        },
        // A string never opens with a line break, so these are keys: Esc, `]` and Enter, for one.
        (_, [b'\t'..=b'\r', ..]) => Frame::Absent,
        // The strings: OSC, DCS, APC, PM and SOS.
        (b']' | b'P' | b'_' | b'^' | b'X', _) => match run(belongs_in_string)? {
            (_, [ESC]) => return None,
            (text, [BEL, ..]) => Frame::Ignored(2 + text.len() + 1),
            (text, [ESC, b'\\', ..]) => Frame::Ignored(2 + text.len() + 2),
            (text, _) => cut_short(text),
        },
        _ => Frame::Absent,
    })
}

/// A string may hold tabs and line breaks. Any other control key ends it, so Ctrl-C always works.
fn belongs_in_string(byte: u8) -> bool {
    !byte.is_ascii_control() || matches!(byte, b'\t'..=b'\r')
}
