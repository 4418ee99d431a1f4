//! Sets the options that every format crate takes.

use listform_core::{Limits, Options};

fn main() {
    let mut options = Options::default();
    options.limits.input_bytes = 1 << 20;
    println!("{options:?}");
    assert!(options.repair && options.limits.input_bytes < Limits::default().input_bytes);
}
