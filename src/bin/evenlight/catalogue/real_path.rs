//! A file's one true path, spelt as people write it.
//!
//! Windows resolves every path to a form such as `\\?\C:\levels`. Players are shown `C:\levels`,
//! but saves are keyed by the long form.

use std::io;
use std::path::{Path, PathBuf};

/// How a path on a share, or on a drive, begins in each form.
struct Prefix {
    long: &'static str,
    short: &'static str,
}

const PREFIXES: [Prefix; 2] =
    [Prefix { long: r"\\?\UNC\", short: r"\\" }, Prefix { long: r"\\?\", short: "" }];

/// Like [`Path::canonicalize`]. The long form stays only if nothing else reaches the file.
pub(super) fn real_path(path: &Path) -> io::Result<PathBuf> {
    let long = path.canonicalize()?;
    let short = long.to_str().and_then(shortened).map(PathBuf::from);
    Ok(short.filter(|short| short.canonicalize().is_ok_and(|it| it == long)).unwrap_or(long))
}

/// The spelling of a real path that saves are keyed by.
pub(crate) fn path_in_saves(path: &Path) -> String {
    let text = path.to_string_lossy();
    if cfg!(windows) { lengthened(&text) } else { text.into_owned() }
}

fn shortened(path: &str) -> Option<String> {
    PREFIXES.iter().find_map(|it| Some(it.short.to_owned() + path.strip_prefix(it.long)?))
}

fn lengthened(path: &str) -> String {
    let long =
        PREFIXES.iter().find_map(|it| Some(it.long.to_owned() + path.strip_prefix(it.short)?));
    long.filter(|_| shortened(path).is_none()).unwrap_or_else(|| path.to_owned())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn drives_and_shares_go_from_either_form_to_the_other() {
        for (long, short) in [(r"\\?\C:\a", r"C:\a"), (r"\\?\UNC\host\a", r"\\host\a")] {
            assert_eq!(shortened(long).unwrap(), short);
            assert_eq!([lengthened(short), lengthened(long)], [long, long]);
        }
    }

    #[test]
    fn a_real_path_is_short_and_keeps_its_key() {
        let file = tempfile::NamedTempFile::new().unwrap();
        let real = real_path(file.path()).unwrap();
        assert!(!real.to_str().unwrap().contains('?'), "{real:?}");
        assert_eq!(path_in_saves(&real), file.path().canonicalize().unwrap().to_str().unwrap());
    }
}
