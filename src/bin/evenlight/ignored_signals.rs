//! Finding the signals that the parent set to be ignored, as `nohup` does.
//!
//! Asking `sigaction` would take unsafe code.

use std::fmt::Write;
use std::fs;
use std::process::Command;

/// The signals that are not ignored. If there is no telling, that is all of them.
pub(crate) fn leave_out(signals: &[i32]) -> Vec<i32> {
    by_proc(signals).or_else(|| by_shell(signals)).unwrap_or_else(|| signals.to_vec())
}

fn by_proc(signals: &[i32]) -> Option<Vec<i32>> {
    let status = fs::read_to_string("/proc/self/status").ok()?;
    let mask = status.lines().find_map(|line| line.strip_prefix("SigIgn:"))?;
    let mask = u128::from_str_radix(mask.trim(), 16).ok()?;
    Some(signals.iter().copied().filter(|signal| mask >> (signal - 1) & 1 == 0).collect())
}

/// A child inherits what is ignored, and POSIX forbids a script to trap such a signal.
fn by_shell(signals: &[i32]) -> Option<Vec<i32>> {
    let mut script = String::new();
    for signal in signals {
        write!(script, "trap 'echo {signal}' {signal}; kill -{signal} $$; ").ok()?;
    }
    let output = Command::new("/bin/sh").args(["-c", &(script + ":")]).env_clear().output().ok()?;
    let caught = String::from_utf8(output.stdout).ok().filter(|_| output.status.success())?;
    caught.lines().map(|signal| signal.parse().ok()).collect()
}

#[cfg(test)]
mod tests {
    use signal_hook::consts::{SIGTERM, SIGUSR1};

    use super::*;

    /// The test runs itself again, under a shell that ignores one of the signals.
    #[test]
    fn both_ways_leave_out_an_ignored_signal() {
        if std::env::var_os("EVENLIGHT_TEST_IGNORING").is_some() {
            assert_eq!(by_shell(&[SIGTERM, SIGUSR1]).unwrap(), [SIGTERM]);
            return assert_eq!(leave_out(&[SIGTERM, SIGUSR1]), [SIGTERM]);
        }
        let output = Command::new("/bin/sh")
            .args(["-c", "trap '' USR1; EVENLIGHT_TEST_IGNORING=1 exec \"$0\" --exact \"$1\""])
            .arg(std::env::current_exe().unwrap())
            .arg(std::thread::current().name().unwrap())
            .output();
        let report = String::from_utf8(output.unwrap().stdout).unwrap();
        assert!(report.contains("1 passed"), "{report}");
    }
}
