//! Prints where a catalog has each track of a playlist, or `-`. The catalog is a text file with
//! the columns location, creator and title, tabs between them, and no header.
//!
//! `cargo run --example resolve -- PLAYLIST CATALOG`

use std::error::Error;
use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::process::ExitCode;
use std::{env, path};

use xspf::{Catalog, CatalogEntry, Uri};

fn run() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<_> = env::args_os().skip(1).collect();
    let [playlist, catalog] = &arguments[..] else {
        return Err("usage: resolve PLAYLIST CATALOG".into());
    };
    // Relative locations start from the file that they are in.
    let playlist_address = Uri::from_path(path::absolute(playlist)?);
    let catalog_address = Uri::from_path(path::absolute(catalog)?);

    let parsed = xspf::read_from(File::open(playlist)?)?;
    for repair in &parsed.diagnostics {
        eprintln!("{repair}");
    }
    let table = fs::read(catalog)?;
    let table = String::from_utf8_lossy(&table);
    let (mut catalog, mut locations) = (Catalog::new(), Vec::new());
    for row in table.trim_start_matches('\u{feff}').lines() {
        let mut columns = row.split('\t');
        let Some(location) = columns.next().filter(|text| !text.trim().is_empty()) else {
            continue;
        };
        let mut entry = CatalogEntry::new(Uri::from(location).resolve(&catalog_address));
        entry.creator = columns.next().map(String::from);
        entry.title = columns.next().map(String::from);
        catalog.push(entry);
        locations.push(location);
    }

    let mut out = BufWriter::new(io::stdout().lock());
    for track in parsed.document.view_at(playlist_address).tracks() {
        let location = catalog.find(&track).map_or("-", |found| locations[found.index]);
        writeln!(out, "{}", location.replace(char::is_control, " "))?;
    }
    Ok(out.flush()?)
}

fn main() -> ExitCode {
    run()
        .inspect_err(|error| eprintln!("{error}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
