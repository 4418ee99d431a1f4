//! Times each contestant in turn, round after round, and compares their best times.

use std::time::{Duration, Instant};

use listform_bench::{FORMATS, Format, SIZES, Work, selected};
use listform_core::internal::xml::without_fast_parser;

const FEWEST_ROUNDS: usize = 3;
const TIME_PER_SIZE: Duration = Duration::from_secs(8);

/// Seconds per byte of input. `None` where a format has no such contestant.
struct Times {
    bare: Option<f64>,
    read: f64,
    check: f64,
    fast_read: f64,
    fast_check: f64,
    write: f64,
    peer_read: Option<f64>,
    peer_write: Option<f64>,
}

fn bare_events(text: &str) {
    for event in xml_rs::EventReader::from_str(text) {
        std::hint::black_box(event.expect("well-formed"));
    }
}

/// Taking turns spreads the machine's noise evenly.
fn best_times<const N: usize>(contestants: [Option<Work>; N]) -> [Option<f64>; N] {
    let (mut best, start) = ([None::<f64>; N], Instant::now());
    for _ in (0..).take_while(|&round| round < FEWEST_ROUNDS || start.elapsed() < TIME_PER_SIZE) {
        for (work, best) in contestants.iter().zip(&mut best) {
            let Some(work) = work else { continue };
            let start = Instant::now();
            work();
            *best = Some(best.unwrap_or(f64::MAX).min(start.elapsed().as_secs_f64()));
        }
    }
    best
}

fn measure(format: &Format, entries: usize) -> Times {
    let text = &(format.generate)(entries);
    let yardstick =
        &if format.peer.is_none() { (FORMATS[0].generate)(entries) } else { String::new() };
    let peer = format.peer.as_ref();
    let [bare, read, check, fast_read, fast_check, write, peer_read, peer_write] = best_times([
        peer.map(|_| Box::new(|| bare_events(text)) as Work),
        Some(Box::new(|| without_fast_parser(|| (format.read)(text)))),
        Some(Box::new(|| without_fast_parser(|| (format.check)(text)))),
        Some(Box::new(|| (format.read)(text))),
        Some(Box::new(|| (format.check)(text))),
        Some((format.write)(text)),
        Some(Box::new(|| {
            peer.map_or_else(|| (FORMATS[0].read)(yardstick), |peer| (peer.read)(text))
        })),
        peer.and_then(|peer| peer.write).map(|prepare| prepare(text)),
    ]);
    let per_byte = |time: Option<f64>| time.map(|time| time / text.len() as f64);
    let own = |time| per_byte(time).expect("every format has these");
    Times {
        bare: per_byte(bare),
        read: own(read),
        check: own(check),
        fast_read: own(fast_read),
        fast_check: own(fast_check),
        write: own(write),
        peer_read: if peer.is_some() {
            per_byte(peer_read)
        } else {
            peer_read.map(|t| t / yardstick.len() as f64)
        },
        peer_write: per_byte(peer_write),
    }
}

fn main() {
    println!(
        "Speed as a multiple of the other's, with our MB/s of input; check as a multiple of read's time.\n"
    );
    println!(
        "| format | entries | peer | read / bare xml-rs | `fast` read / peer | write / peer | check | `fast` check |"
    );
    println!("|---|--:|---|--:|--:|--:|--:|--:|");
    for format in selected() {
        for entries in SIZES {
            print_speed(format, entries, &measure(format, entries));
        }
    }
}

fn print_speed(format: &Format, entries: usize, times: &Times) {
    let versus = |own: f64, other: Option<f64>| {
        let ratio = other.map_or("-".into(), |other| format!("{:.2}", other / own));
        format!("{ratio} ({:.0})", 1e-6 / own)
    };
    println!(
        "| {} | {entries} | {} | {} | {} | {} | {:.2} | {:.2} |",
        format.name,
        format.peer.as_ref().map_or("our OPML", |peer| peer.name),
        versus(times.read, times.bare),
        versus(times.fast_read, times.peer_read),
        versus(times.write, times.peer_write),
        times.check / times.read,
        times.fast_check / times.fast_read,
    );
}
