//! Compares usual and tenfold documents, with a new process for each timing.
//!
//! In a loop the allocator keeps a usual document's memory and hands a tenfold one's back to the
//! system, so only the larger would pay for fresh pages.

use std::io::Write;
use std::path::Path;
use std::process::Command;
use std::{env, fs};

use listform_bench::{FORMATS, Format, SIZES, Work, duel, selected, time_per_byte};
use listform_core::internal::xml::without_fast_parser;

const JOBS: [&str; 5] = ["read", "fast", "check", "write", "convert"];

/// What the new process does: it prints the seconds for each byte.
fn time_once(format: &str, job: &str, path: &str) {
    let format = FORMATS.iter().find(|known| known.name == format).expect("a format");
    let text = &fs::read_to_string(path).expect("the document");
    let work: Work = match job {
        "read" => Box::new(|| without_fast_parser(|| (format.read)(text))),
        "fast" => Box::new(|| (format.read)(text)),
        "check" => Box::new(|| without_fast_parser(|| (format.check)(text))),
        "write" => (format.write)(text),
        "convert" => (format.convert)(text),
        "peer" => {
            let read = format.peer.as_ref().expect("a peer").read;
            Box::new(move || read(text))
        }
        _ => panic!("no job is called `{job}`"),
    };
    print!("{}", time_per_byte(text, &work));
}

fn in_new_process(format: &Format, job: &str, path: &Path) -> f64 {
    let mut command = Command::new(env::current_exe().expect("this program's path"));
    let output = command.args([format.name, job]).arg(path).output().expect("it starts");
    String::from_utf8_lossy(&output.stdout).parse().expect("a time")
}

fn print_row(format: &Format) {
    let files = [SIZES[1], SIZES[2]].map(|entries| {
        let mut file = tempfile::NamedTempFile::new().expect("a temporary file");
        file.write_all((format.generate)(entries).as_bytes()).expect("room for the document");
        file
    });
    let [usual, tenfold] = files.each_ref().map(|file| file.path());
    let time = |job, path| move || in_new_process(format, job, path);
    let growth =
        JOBS.map(|job| format!("{:.1}", 10.0 * duel(time(job, usual), time(job, tenfold)).ratio));
    let versus = format.peer.as_ref().map_or("-".into(), |_| {
        [usual, tenfold]
            .map(|path| format!("{:.2}", duel(time("fast", path), time("peer", path)).ratio))
            .join(", ")
    });
    println!("| {} | {} | {versus} |", format.name, growth.join(" | "));
}

fn main() {
    if let [_, format, job, path] = &env::args().collect::<Vec<_>>()[..] {
        return time_once(format, job, path);
    }
    println!("\nIn a new process: the time for ten times the bytes, and speed against the peer.\n");
    println!(
        "| format | read | `fast` read | check | write | convert | `fast` read / peer, usual and tenfold |"
    );
    println!("|---|--:|--:|--:|--:|--:|--:|");
    selected().for_each(print_row);
}
