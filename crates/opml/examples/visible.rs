//! Prints the text of each line that an outliner would show, with `expansionState` applied.
//!
//! `cargo run --example visible -- FILE`

use std::error::Error;
use std::io::{self, Write};
use std::process::ExitCode;
use std::{env, fs::File};

fn run() -> Result<(), Box<dyn Error>> {
    let path = env::args_os().nth(1).ok_or("usage: visible FILE")?;
    let document = opml::read_from(File::open(path)?)?.document;
    let mut out = io::stdout().lock();
    for line in document.visible() {
        let text = line.outline.name().unwrap_or_default();
        writeln!(out, "{}", text.replace(char::is_control, " "))?;
    }
    Ok(())
}

fn main() -> ExitCode {
    run()
        .inspect_err(|error| eprintln!("{error}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
