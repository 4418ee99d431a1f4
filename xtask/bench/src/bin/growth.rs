//! Compares usual and tenfold documents, each timed once in a new process.
//!
//! In a loop the allocator keeps a usual document's memory and hands a tenfold one's back to the
//! system, so only the larger would pay for fresh pages.

use std::io::Write;
use std::path::Path;
use std::process::Command;
use std::time::Instant;
use std::{env, fs};

use listform_bench::{FORMATS, Format, SIZES, Work, selected};
use listform_core::internal::xml::without_fast_parser;

const ROUNDS: usize = 7;
const JOBS: [&str; 6] = ["read", "fast", "check", "write", "convert", "peer"];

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
        _ => Box::new(|| format.peer.iter().for_each(|peer| (peer.read)(text))),
    };
    let start = Instant::now();
    work();
    print!("{}", start.elapsed().as_secs_f64() / text.len() as f64);
}

fn in_new_process(format: &Format, job: &str, path: &Path) -> f64 {
    let mut command = Command::new(env::current_exe().expect("this program's path"));
    let output = command.args([format.name, job]).arg(path).output().expect("it starts");
    String::from_utf8_lossy(&output.stdout).parse().expect("a time")
}

/// For each job, the best seconds for each byte of the usual and of the tenfold document.
fn measure(format: &Format) -> [[f64; 2]; JOBS.len()] {
    let files = [SIZES[1], SIZES[2]].map(|entries| {
        let mut file = tempfile::NamedTempFile::new().expect("a temporary file");
        file.write_all((format.generate)(entries).as_bytes()).expect("room for the document");
        file
    });
    let mut best = [[f64::MAX; 2]; JOBS.len()];
    for _ in 0..ROUNDS {
        for (job, best) in JOBS.iter().zip(&mut best) {
            for (file, best) in files.iter().zip(best) {
                *best = best.min(in_new_process(format, job, file.path()));
            }
        }
    }
    best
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
    for format in selected() {
        let [own @ .., peer] = measure(format);
        let growth = own.map(|[usual, tenfold]| format!("{:.1}", 10.0 * tenfold / usual));
        let [_, fast, ..] = own;
        let versus = format
            .peer
            .as_ref()
            .map(|_| format!("{:.2}, {:.2}", peer[0] / fast[0], peer[1] / fast[1]));
        println!("| {} | {} | {} |", format.name, growth.join(" | "), versus.unwrap_or("-".into()));
    }
}
