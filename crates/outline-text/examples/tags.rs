//! Prints each tag of each item, and the item's text, with a tab between.
//!
//! `cargo run --example tags -- FILE`

use std::error::Error;
use std::io::{self, Write};
use std::process::ExitCode;
use std::{env, fs::File};

fn run() -> Result<(), Box<dyn Error>> {
    let path = env::args_os().nth(1).ok_or("usage: tags FILE")?;
    let parsed = outline_text::read_from(File::open(path)?)?;
    for repair in &parsed.diagnostics {
        eprintln!("{repair}");
    }
    let mut out = io::stdout().lock();
    for visit in parsed.document.walk() {
        for tag in visit.item.tags() {
            writeln!(out, "{tag}\t{}", visit.item.text.replace(char::is_control, " "))?;
        }
    }
    Ok(())
}

fn main() -> ExitCode {
    run()
        .inspect_err(|error| eprintln!("{error}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
