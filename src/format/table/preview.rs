//! How a table was read, for a person to check and correct.

use super::{Choice, DateOrder, Delimiter, Findings, Grid, Hole, Layout, Period, Quantity, Role, Shape};
use crate::format::number::Decimal;
use crate::model::digits::excerpt;
use serde::{Deserialize, Serialize};

const ROWS: usize = 6;
const COLUMNS: usize = 1000;
const ENCODINGS: [&str; 12] = [
    "utf-8",
    "windows-1252",
    "windows-1250",
    "windows-1251",
    "windows-1253",
    "windows-1254",
    "windows-1257",
    "macintosh",
    "shift_jis",
    "gbk",
    "big5",
    "euc-kr",
];

/// Keys with their labels.
pub type Choices = Vec<(String, String)>;

/// One option, with the value in force; blank if it is unknown or does not arise.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Setting {
    pub key: String,
    pub label: String,
    pub value: String,
    pub choices: Choices,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ColumnPreview {
    pub name: String,
    pub role: String,
    pub unit: String,
    pub units: Choices,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Preview {
    pub settings: Vec<Setting>,
    /// The first 1,000.
    pub columns: Vec<ColumnPreview>,
    pub column_count: usize,
    pub roles: Choices,
    /// The first few rows of data, each with its line.
    pub rows: Vec<(u32, Vec<String>)>,
}

impl Preview {
    pub fn new(findings: &Findings, grid: Option<&Grid>, layout: Option<&Layout>) -> Self {
        let options = &findings.options;
        let lines = grid.into_iter().flat_map(|grid| grid.rows(0).take(40));
        let starts = lines.map(|row| {
            (
                row.line.to_string(),
                format!("Line {}: {}", row.line, excerpt(&row.filled().take(6).collect::<Vec<_>>().join(", "))),
            )
        });
        let encoding = options.encoding.as_deref();
        let encodings = ENCODINGS.into_iter().chain(encoding.filter(|name| !ENCODINGS.contains(name)));
        let mut settings = vec![
            setting::<Shape>("shape", "Shape", options.shape),
            Setting {
                key: "header_row".to_owned(),
                label: "Header row".to_owned(),
                value: options.header_row.map(|line| line.to_string()).unwrap_or_default(),
                choices: [("0".to_owned(), "None".to_owned())].into_iter().chain(starts).collect(),
            },
            setting::<Period>("period", "Period", options.period),
            setting::<DateOrder>("date_order", "Date order", options.date_order),
            setting::<Decimal>("decimal", "Decimal mark", options.decimal),
            setting::<Delimiter>("delimiter", "Cells are split by", options.delimiter),
            setting::<Quantity>("quantity", "Quantity", options.quantity),
            Setting {
                key: "keep".to_owned(),
                label: "Rows that are sales".to_owned(),
                value: options.keep.clone().unwrap_or_default(),
                choices: findings.entry_types.iter().map(|text| (text.clone(), excerpt(text))).collect(),
            },
            setting::<Hole>("blank", "A blank means", options.blank),
            setting::<Hole>("dash", "A dash means", options.dash),
            setting::<Hole>("gaps", "A period with no row means", options.gaps),
            Setting {
                key: "encoding".to_owned(),
                label: "Encoding".to_owned(),
                value: encoding.unwrap_or_default().to_owned(),
                choices: encodings.map(|name| (name.to_owned(), name.to_owned())).collect(),
            },
        ];
        settings.retain(|setting| !setting.choices.is_empty());
        let Some((grid, layout)) = grid.zip(layout) else { return Self { settings, ..Self::default() } };
        let columns: Vec<ColumnPreview> = (layout.columns.iter().enumerate().take(COLUMNS))
            .map(|(index, column)| ColumnPreview {
                name: excerpt(&column.name(index)),
                role: column.role.key(),
                unit: column.measure.map(Choice::key).unwrap_or_default().to_owned(),
                units: column
                    .role
                    .measures()
                    .map(|measure| (measure.key().to_owned(), column.role.describe(measure)))
                    .collect(),
            })
            .collect();
        let later_components = layout
            .columns
            .iter()
            .map(|column| column.role)
            .filter(|role| matches!(role, Role::Input(field) if field.component > 0));
        Self {
            settings,
            column_count: layout.columns.len(),
            roles: Role::all().chain(later_components).map(|role| (role.key(), role.label())).collect(),
            rows: grid
                .rows(layout.first_data)
                .take(ROWS)
                .map(|row| (row.line, (0..columns.len()).map(|index| excerpt(row.cell(index))).collect()))
                .collect(),
            columns,
        }
    }
}

fn setting<T: Choice>(key: &str, label: &str, value: Option<T>) -> Setting {
    Setting {
        key: key.to_owned(),
        label: label.to_owned(),
        value: value.map(T::key).unwrap_or_default().to_owned(),
        choices: T::ALL.iter().map(|(_, key, label)| ((*key).to_owned(), (*label).to_owned())).collect(),
    }
}
