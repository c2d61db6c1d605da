//! Rebuilds when a level file is added or removed, which `include_dir!` alone would miss.

fn main() {
    println!("cargo::rerun-if-changed=levels");
}
