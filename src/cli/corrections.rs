//! The flags that correct how a table is read, made from the library's list of options.

use clap::{Arg, ArgAction, ArgMatches, Command};
use lotwise::Problems;
use lotwise::table::OPTIONS;

const HEADING: &str = "Corrections to how the table is read";

/// Keys and text, as `Settings::from_pairs` takes them.
pub struct Corrections(pub Vec<(String, String)>);

impl clap::Args for Corrections {
    fn augment_args(command: Command) -> Command {
        let single = OPTIONS.iter().map(|option| {
            // clap keeps names for the life of the program.
            let flag: &'static str = option.key.replace('_', "-").leak();
            Arg::new(option.key).long(flag).value_name(option.value_name).help(option.help)
        });
        let column = Arg::new("column")
            .long("column")
            .value_name("COLUMN=ROLE[:UNIT]")
            .value_parser(pair)
            .action(ArgAction::Append)
            .help(
                "A column, by heading or number, and its role: item, variant, location, description, date, year, \
                 day, sales, entry_type, on_hand, on_order, owed, supplier, lead_time, holding_cost, ignore or a \
                 field's path, such as LT=lead_time:week",
            );
        command.args(single.chain([column]).map(|flag| flag.help_heading(HEADING)))
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl clap::FromArgMatches for Corrections {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let given =
            OPTIONS.iter().filter_map(|it| Some((it.key.to_owned(), matches.get_one::<String>(it.key)?.clone())));
        let columns = matches.get_many::<(String, String)>("column").into_iter().flatten();
        Ok(Self(given.chain(columns.map(column_pair)).collect()))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        Self::from_arg_matches(matches).map(|given| self.0.extend(given.0))
    }
}

pub fn pair(text: &str) -> Result<(String, String), &'static str> {
    text.rsplit_once('=')
        .map(|(key, value)| (key.to_owned(), value.to_owned()))
        .ok_or("give a name, then =, then a value")
}

pub fn column_pair((name, role): &(String, String)) -> (String, String) {
    (format!("column.{name}"), role.clone())
}

/// Which file a flag is for.
#[derive(Clone, Copy, PartialEq)]
pub enum Flags {
    Table,
    Stock,
}

impl Flags {
    /// The flag for an option's key, up to its value. None if it is no option.
    fn start(self, key: &str) -> Option<String> {
        let prefix = if self == Self::Stock { "--stock-" } else { "--" };
        match key.split_once('.') {
            Some(("column", name)) => Some(format!("{prefix}column {name}=")),
            _ if ["column", "sheet", "out_of_stock"].contains(&key) => {
                Some(format!("{prefix}{} ", key.replace('_', "-")))
            }
            _ if !OPTIONS.iter().any(|option| option.key == key) => None,
            _ if self == Self::Stock => Some(format!("--stock-option {key}=")),
            _ => Some(format!("--{} ", key.replace('_', "-"))),
        }
    }

    /// Options as they are typed in a shell.
    pub fn spell(self, options: &[(String, String)]) -> String {
        let spelled = options.iter().filter_map(|(key, text)| {
            let whole = self.start(key)? + text;
            let (flag, value) = whole.split_once(' ')?;
            let is_plain = value.chars().all(|letter| letter.is_alphanumeric() || "_-=.,:".contains(letter));
            Some(if is_plain { whole.clone() } else { format!("{flag} '{}'", value.replace('\'', "'\\''")) })
        });
        spelled.collect::<Vec<_>>().join(" ")
    }

    /// A problem with an option is shown under its flag.
    pub fn name(self, mut problems: Problems) -> Problems {
        for problem in &mut problems.0 {
            if let Some(flag) = self.start(&problem.path) {
                problem.path = flag.trim_end_matches([' ', '=']).to_owned();
            }
        }
        problems
    }
}
