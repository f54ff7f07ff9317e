//! The choices that there are in reading a table.

use super::{Measure, Period, Role};
use crate::format::number::Decimal;
use crate::model::digits::excerpt;

/// One of a few values, each with a key for programs and a label for people.
pub trait Choice: Copy + PartialEq + 'static {
    const ALL: &'static [(Self, &'static str, &'static str)];

    fn key(self) -> &'static str {
        Self::ALL.iter().find(|(choice, ..)| *choice == self).map_or("", |(_, key, _)| key)
    }

    fn label(self) -> &'static str {
        Self::ALL.iter().find(|(choice, ..)| *choice == self).map_or("", |(.., label)| label)
    }

    fn from_key(key: &str) -> Result<Self, String> {
        Self::ALL.iter().find(|(_, other, _)| other.eq_ignore_ascii_case(key)).map(|(choice, ..)| *choice).ok_or_else(
            || {
                let keys: Vec<&str> = Self::ALL.iter().map(|(_, key, _)| *key).collect();
                format!("“{}” is not one of the choices. Enter one of: {}.", excerpt(key), keys.join(", "))
            },
        )
    }
}

macro_rules! choice {
    ($(#[$doc:meta])* $name:ident { $($variant:ident = $key:literal $label:literal),* $(,)? }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum $name { $($variant),* }

        impl Choice for $name {
            const ALL: &'static [(Self, &'static str, &'static str)] = &[$((Self::$variant, $key, $label)),*];
        }
    };
}

pub(super) use choice;

choice!(Shape {
    Transactions = "transactions" "A line for each sale",
    ItemsInRows = "items_in_rows" "Items in rows, periods in columns",
    PeriodsInRows = "periods_in_rows" "Periods in rows, items in columns",
    List = "list" "A list of numbers for one item",
    ItemTable = "item_table" "Items without history",
});

choice!(Delimiter {
    Tab = "tab" "Tabs",
    Semicolon = "semicolon" "Semicolons",
    Bar = "bar" "Vertical bars",
    Comma = "comma" "Commas",
    Space = "space" "Spaces",
    None = "none" "Nothing: one column",
});

choice!(DateOrder {
    DayFirst = "dmy" "Day, month, year",
    MonthFirst = "mdy" "Month, day, year",
    YearFirst = "ymd" "Year, month, day",
});

choice!(
    /// What a blank, a dash or a period with no row stands for.
    Hole { Zero = "zero" "No sales", Missing = "missing" "Not known" }
);

choice!(
    /// How many units a transaction is for.
    Quantity { Column = "column" "In a column", Lines = "lines" "One unit for each line" }
);

impl Choice for Decimal {
    const ALL: &'static [(Self, &'static str, &'static str)] =
        &[(Self::Point, "point", "Point: 1,234.5"), (Self::Comma, "comma", "Comma: 1.234,5")];
}

/// What is left out is detected.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Options {
    /// A label such as `windows-1252`.
    pub encoding: Option<String>,
    pub delimiter: Option<Delimiter>,
    pub decimal: Option<Decimal>,
    /// The line of the headings, from 1; 0 for none.
    pub header_row: Option<u32>,
    pub shape: Option<Shape>,
    pub period: Option<Period>,
    pub date_order: Option<DateOrder>,
    pub quantity: Option<Quantity>,
    /// The entry types that are sales, separated by commas, or `all`.
    pub keep: Option<String>,
    pub blank: Option<Hole>,
    pub dash: Option<Hole>,
    pub gaps: Option<Hole>,
    /// A column, by heading or by number from 1, with its role and unit.
    pub columns: Vec<(String, Role, Option<Measure>)>,
}

/// What reading a table has settled so far, which is shown even when a later step has a question.
#[derive(Clone, Debug, Default)]
pub struct Findings {
    /// The options as given, with what was detected filled in.
    pub options: Options,
    /// Assumptions that the user should see.
    pub notices: Vec<String>,
    /// The values that the `keep` option can take.
    pub entry_types: Vec<String>,
}
