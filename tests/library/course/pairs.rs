//! Sweeps over two inputs.

use crate::support::{assert_near, paper};
use lotwise::analysis::pairs::Pairs;
use lotwise::analysis::sweep::Sweep;

fn pairs(first: (&str, f64, f64), second: (&str, f64, f64)) -> Pairs {
    let [first, second] =
        [first, second].map(|(path, from, to)| Sweep::new(&paper(), path, from, to, 2, false).unwrap());
    Pairs::new(first, second).unwrap()
}

#[test]
fn a_map_holds_the_papers_tables_with_their_regimes() {
    let pairs = pairs(("demand.sd_per_week", 1.0, 7.0), ("credit.period_years", 0.2, 0.9));
    let [short, long] = [0.2, 0.9].map(|period| pairs.row(&paper(), period).into_iter().flatten().collect::<Vec<_>>());
    assert_near(short[0].best.cost.total, 6418.82, 0.005);
    assert_near(short[1].best.cost.total, 7094.19, 0.005);
    assert_near(long[1].best.cost.total, 8070.0, 1.0);
    // 56 days pass no corner, and 28 days pass two.
    assert_eq!((short[0].regime.1, short[1].regime), (0, (3, 2)));
    assert_eq!((short[1].outlasts, long[1].outlasts), (false, true));
}

#[test]
fn a_value_may_be_valid_only_with_the_other() {
    let pairs = pairs(("demand.per_year", 600.0, 3000.0), ("manufacturer.production_per_year", 2000.0, 4000.0));
    let answered = |production: f64| pairs.row(&paper(), production).iter().map(Option::is_some).collect::<Vec<_>>();
    assert_eq!([answered(2000.0), answered(4000.0)], [[true, false], [true, true]]);
}

#[cfg(feature = "cli")]
mod command {
    use std::process::Command;

    fn sweep(arguments: &str) -> Result<String, String> {
        let output = Command::new(env!("CARGO_BIN_EXE_lotwise"))
            .current_dir(env!("CARGO_MANIFEST_DIR"))
            .args("sweep examples/paper.json --vary demand.per_year --from 600 --to 3000".split(' '))
            .args(arguments.split(' '))
            .output()
            .unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        if output.status.success() { Ok(text(output.stdout)) } else { Err(text(output.stderr)) }
    }

    #[test]
    fn it_prints_a_row_for_each_pair() {
        let (single, both) = ("--steps 2", "--steps 2 --and demand.sd_per_week --and-from 7 --and-to 14 --and-steps 2");
        let [single, both] = [single, both].map(|arguments| sweep(arguments).unwrap());
        let (single, both): (Vec<&str>, Vec<&str>) = (single.lines().collect(), both.lines().collect());
        assert_eq!(both.len(), 5);
        assert_eq!(both[0], single[0].replacen(',', ",demand.sd_per_week,", 1));
        assert_eq!(both[1], single[1].replacen(',', ",7,", 1));
        assert!(both[2].starts_with("600,14,") && both[2].contains(",7762."), "{}", both[2]);
        assert!(both[4].starts_with("3000,14,,") && both[4].contains("manufacturer.production_per_year"));
    }

    #[test]
    fn its_errors_name_the_flag() {
        for (arguments, words) in [
            ("--and demand.per_year --and-from 1 --and-to 2", "--and: This input is already"),
            ("--and demand.sd --and-from 1 --and-to 2", "--and: “demand.sd” is not a numeric input"),
            ("--and demand.sd_per_week --and-from 1 --and-to 1", "--and-to: The range is empty"),
            ("--and demand.sd_per_week --and-from 0 --and-to 1 --and-log", "--and-from: A logarithmic"),
            ("--and demand.sd_per_week --and-from 1 --and-to 2 --and-steps 9000", "--and-steps: That makes 189,000"),
            ("--and demand.sd_per_week", "--and-from"),
            ("--and-steps 3", "--and <PATH>"),
        ] {
            let error = sweep(arguments).unwrap_err();
            assert!(error.contains(words), "{arguments}: {error}");
        }
    }
}
