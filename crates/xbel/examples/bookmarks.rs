//! Prints the title and address of each bookmark and of each alias to one, with a tab between.
//!
//! `cargo run --example bookmarks -- FILE`

use std::error::Error;
use std::io::{self, Write};
use std::process::ExitCode;
use std::{env, fs::File};

use xbel::{Target, Uri};

fn run() -> Result<(), Box<dyn Error>> {
    let path = env::args_os().nth(1).ok_or("usage: bookmarks FILE")?;
    let parsed = xbel::read_from(File::open(path)?)?;
    for repair in &parsed.diagnostics {
        eprintln!("{repair}");
    }
    let mut out = io::stdout().lock();
    let index = parsed.document.index();
    for visit in parsed.document.walk() {
        let Some(Target::Bookmark(bookmark)) = index.target(visit.entry) else { continue };
        let title = bookmark.title.as_deref().unwrap_or_default();
        let columns = [title, bookmark.href.as_ref().map_or("", Uri::as_str)];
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
