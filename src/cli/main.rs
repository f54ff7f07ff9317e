//! The `lotwise` command.

mod files;
mod report;
mod solve;

use clap::{Parser, Subcommand};
use std::process::ExitCode;

/// Inventory policies under uncertain demand, impatient customers and trade credit.
#[derive(Parser)]
#[command(name = "lotwise", version, after_help = "Give - as a file to read standard input.")]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Find the cheapest policy for a scenario
    Solve(solve::Arguments),
}

fn main() -> ExitCode {
    let outcome = match Arguments::parse().command {
        Command::Solve(arguments) => solve::run(&arguments),
    };
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(problems) => {
            eprintln!("{problems}");
            ExitCode::FAILURE
        }
    }
}
