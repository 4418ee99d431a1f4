//! Prints each feed of a subscription list: folder path, name and address, with tabs between.
//!
//! `cargo run --example feeds -- FILE`

use std::error::Error;
use std::io::{self, Write};
use std::process::ExitCode;
use std::{env, fs::File};

fn run() -> Result<(), Box<dyn Error>> {
    let path = env::args_os().nth(1).ok_or("usage: feeds FILE")?;
    let parsed = opml::read_from(File::open(path)?)?;
    for repair in &parsed.diagnostics {
        eprintln!("{repair}");
    }
    let mut out = io::stdout().lock();
    for feed in parsed.document.feeds() {
        let columns = [&feed.folders.join("/"), feed.name.unwrap_or_default(), feed.url];
        // A tab or a line break in a value would split the row.
        writeln!(out, "{}", columns.map(|text| text.replace(char::is_control, " ")).join("\t"))?;
    }
    Ok(())
}

fn main() -> ExitCode {
    run()
        .inspect_err(|error| eprintln!("{error}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
