//! `cargo xtask`

use std::process::ExitCode;

use clap::Parser;
use xtask::conformance;

#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    /// Run every crate on the conformance corpus
    Conformance(conformance::Selection),
}

fn main() -> ExitCode {
    let outcome = match Task::parse() {
        Task::Conformance(selection) => conformance::run(&selection).and_then(|results| {
            print!("{results}");
            results.verdict()
        }),
    };
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}
