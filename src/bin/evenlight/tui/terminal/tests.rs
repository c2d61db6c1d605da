//! No input makes the game panic or fail, so the test program runs itself on a pseudo-terminal.

#[path = "../../../../../tests/binary/pty.rs"]
#[allow(dead_code)]
mod pty;

use std::thread;

use super::*;

const MISHAP: &str = "EVENLIGHT_TEST_MISHAP";

#[test]
fn the_terminal_is_restored_after_a_panic_on_any_thread_or_an_error() {
    if let Ok(mishap) = env::var(MISHAP) {
        return assert!(suffer(&mishap).is_err());
    }
    let this_test = thread::current().name().unwrap().to_owned();
    for (mishap, status) in [("panic", 101), ("panic elsewhere", 101), ("error", 0)] {
        let mut command = portable_pty::CommandBuilder::new(env::current_exe().unwrap());
        command.args([&this_test, "--exact"]);
        command.env(MISHAP, mishap);
        let mut session = pty::Session::spawn(command);
        assert_eq!(session.exit().exit_code(), status);
        session.assert_restored();
        assert_eq!(session.text().contains("hit a bug"), status != 0);
    }
}

fn suffer(mishap: &str) -> Result<(), TerminalError> {
    let _terminal = Guard::take(&Waker::channel().0)?;
    match mishap {
        "panic" => panic!("here"),
        "panic elsewhere" => {
            thread::spawn(|| panic!("there")).join().map_err(|_| TerminalError::Missing)
        }
        _ => Err(io::Error::other("broken").into()),
    }
}
