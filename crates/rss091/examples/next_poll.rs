//! Prints the first instant, from a given one on, at which a feed is to be polled, or `never`.
//!
//! `cargo run --example next_poll -- FILE 2024-03-01T06:30:00Z`

use std::error::Error;
use std::io::{self, Write};
use std::process::ExitCode;
use std::{env, fs::File};

use rss091::chrono::{DateTime, SecondsFormat};

fn run() -> Result<(), Box<dyn Error>> {
    let (path, from) =
        env::args_os().nth(1).zip(env::args_os().nth(2)).ok_or("usage: next_poll FILE RFC3339")?;
    let from = DateTime::parse_from_rfc3339(&from.to_string_lossy())
        .map_err(|error| format!("{from:?} is not like 2024-03-01T06:30:00Z: {error}"))?;
    let parsed = rss091::read_from(File::open(path)?)?;
    for repair in &parsed.diagnostics {
        eprintln!("{repair}");
    }
    let next = parsed.document.channel.next_poll(from);
    let next = next.map(|instant| instant.to_rfc3339_opts(SecondsFormat::AutoSi, true));
    writeln!(io::stdout(), "{}", next.as_deref().unwrap_or("never"))?;
    Ok(())
}

fn main() -> ExitCode {
    run()
        .inspect_err(|error| eprintln!("{error}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
