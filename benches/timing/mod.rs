//! Timing and reporting, for both benchmarks. A benchmark crate would bring clap into every test
//! build, which the library alone must do without.

use std::time::Duration;

pub(crate) fn report(what: &str, mut times: Vec<Duration>) {
    times.sort();
    let at = |share: usize| times[(times.len() - 1) * share / 100].as_secs_f64() * 1e3;
    let [median, most, worst] = [50, 95, 100].map(at);
    println!("{what:38} median {median:9.3} ms   95% {most:9.3} ms   worst {worst:9.3} ms");
}
