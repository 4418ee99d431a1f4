//! Times reading, checking and writing, each against its yardstick.

use listform_bench::{Duel, FORMATS, Format, SIZES, duel, selected, time_per_byte};
use listform_core::internal::xml::without_fast_parser;

fn bare_events(text: &str) {
    for event in xml_rs::EventReader::from_str(text) {
        std::hint::black_box(event.expect("well-formed"));
    }
}

/// Our speed as a multiple of the other's, if there is one, and our MB/s.
fn versus(ours: impl Fn() -> f64, other: Option<impl Fn() -> f64>) -> String {
    let Some(other) = other else {
        return format!("- ({:.0})", 1e-6 / duel(&ours, &ours).first);
    };
    let Duel { first, ratio } = duel(ours, other);
    format!("{ratio:.2} ({:.0})", 1e-6 / first)
}

fn print_row(format: &Format, entries: usize) {
    let text = &(format.generate)(entries);
    let time = |work: fn(&str)| move || time_per_byte(text, || work(text));
    let (fast_read, fast_check) = (time(format.read), time(format.check));
    let (read, check) = (|| without_fast_parser(fast_read), || without_fast_parser(fast_check));
    let peer = format.peer.as_ref();

    let reading = versus(read, peer.map(|_| time(bare_events)));
    let fast_reading = if let Some(peer) = peer {
        versus(fast_read, Some(time(peer.read)))
    } else {
        let opml = &(FORMATS[0].generate)(entries);
        versus(fast_read, Some(|| time_per_byte(opml, || (FORMATS[0].read)(opml))))
    };
    let (checking, fast_checking) = (duel(read, check).ratio, duel(fast_read, fast_check).ratio);
    let time_writing = |work| move || time_per_byte(text, &work);
    let writing = versus(
        time_writing((format.write)(text)),
        peer.and_then(|peer| peer.write).map(|prepare| time_writing(prepare(text))),
    );
    println!(
        "| {} | {entries} | {} | {reading} | {fast_reading} | {writing} | {checking:.2} | {fast_checking:.2} |",
        format.name,
        peer.map_or("our OPML", |peer| peer.name),
    );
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
            print_row(format, entries);
        }
    }
}
