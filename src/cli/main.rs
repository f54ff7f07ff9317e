//! The `lotwise` command.

mod backtest;
mod compare;
mod corrections;
mod estimate;
mod files;
mod orders;
mod plan;
mod progress;
mod report;
mod simulate;
mod solve;
mod sweep;
mod table;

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
    /// Compare deciding together with deciding apart, and price not knowing the distribution
    Compare(solve::Arguments),
    /// Solve a scenario for each value of one input, as CSV
    Sweep(sweep::Arguments),
    /// Simulate a policy and set the results beside the formula's
    Simulate(simulate::Arguments),
    /// Estimate each item's demand from a sales history, as CSV
    Estimate(estimate::Arguments),
    /// Find a policy for every item of a sales history or an item table, as CSV
    Plan(plan::Arguments),
    /// List what to order today, from a sales history and the stock on hand, as CSV
    Orders(orders::Arguments),
    /// Plan from the earlier history, replay the later, and report what was delivered
    Backtest(backtest::Arguments),
}

fn main() -> ExitCode {
    let outcome = match Arguments::parse().command {
        Command::Solve(arguments) => solve::run(&arguments),
        Command::Compare(arguments) => compare::run(&arguments),
        Command::Sweep(arguments) => sweep::run(&arguments),
        Command::Simulate(arguments) => simulate::run(&arguments),
        Command::Estimate(arguments) => estimate::run(&arguments),
        Command::Plan(arguments) => plan::run(&arguments),
        Command::Orders(arguments) => orders::run(&arguments),
        Command::Backtest(arguments) => backtest::run(&arguments),
    };
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(problems) => {
            files::say(problems);
            ExitCode::FAILURE
        }
    }
}
