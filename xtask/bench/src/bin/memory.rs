//! Counts the peak of the heap while a document is read.

use listform_bench::{SIZES, selected};
use listform_core::internal::xml::without_fast_parser;
use peak_alloc::PeakAlloc;

#[global_allocator]
static HEAP: PeakAlloc = PeakAlloc;

/// As a multiple of the input, which is counted in.
fn peak(text: &str, read: impl Fn(&str)) -> String {
    let without_input = HEAP.current_usage() - text.len();
    HEAP.reset_peak_usage();
    read(text);
    format!("{:.1}", (HEAP.peak_usage() - without_input) as f64 / text.len() as f64)
}

fn main() {
    println!("\nPeak heap while reading, the input included, as a multiple of the input.\n");
    println!("| format | entries | read | `fast` read | peer |\n|---|--:|--:|--:|--:|");
    for format in selected() {
        for entries in SIZES {
            let text = (format.generate)(entries);
            let default = without_fast_parser(|| peak(&text, format.read));
            let fast = peak(&text, format.read);
            let peer = format.peer.as_ref().map_or("-".into(), |peer| peak(&text, peer.read));
            println!("| {} | {entries} | {default} | {fast} | {peer} |", format.name);
        }
    }
}
