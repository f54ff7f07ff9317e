//! What a heading means, whatever its case, spacing or punctuation.

use super::{Measure, Period, Role};
use crate::model::{Field, PARAMETERS};

/// Names for the columns that are not inputs, with how sure each group is. Of two rivals, the surer wins.
const NAMES: [(Role, u8, &str); 13] = [
    (
        Role::Item,
        3,
        "sku,stock code,item code,item id,item no,item number,item nbr,product code,product id,product no,product \
         number,part no,part number,part id,part code,article no,article number,material number,sku id,sku \
         code,unique id,artikelnummer,artikelnr",
    ),
    (
        Role::Item,
        2,
        "item,items,product,products,part,parts,article,material,code,series,artikel,produkt,produit,producto,\
         artículo,articulo,référence",
    ),
    (Role::Item, 1, "id,ean,upc,gtin,barcode,isbn,ref,reference"),
    (
        Role::Description,
        2,
        "description,desc,item description,product description,item name,product name,part \
         name,bezeichnung,désignation,descripción",
    ),
    (Role::Description, 1, "name,title"),
    (
        Role::Date,
        4,
        "date,datum,fecha,data,ds,invoice date,order date,sale date,sales date,transaction date,posting date,date \
         time,timestamp",
    ),
    (
        Role::Date,
        3,
        "period,periode,week ending,week starting,week commencing,week beginning,week start,week end,year month,year \
         week",
    ),
    (Role::Date, 1, "time,t"),
    (
        Role::Sales,
        3,
        "quantity,qty,units,units sold,quantity sold,qty sold,sold,sales qty,sales quantity,sales units,unit \
         sales,pieces,pcs,menge,anzahl,absatz,stück,quantité,quantite,qté,cantidad,unidades,quantità,quantidade,aantal",
    ),
    (
        Role::Sales,
        2,
        "demand,usage,consumption,volume,order quantity,order qty,quantity ordered,qty ordered,order demand,quantity \
         shipped,qty shipped,issues",
    ),
    (Role::Sales, 1, "sales,y,count,value,ventes,ventas"),
    (Role::Distribution, 3, "demand distribution,distribution,demand model"),
    (
        Role::Ignore,
        3,
        "weekday,weekday name,day of week,day \
         name,hour,index,row,no,nr,notes,note,comment,comments,average,avg,mean,ytd,revenue,on \
         hand,stock,category,supplier",
    ),
];
const LEAD_TIMES: [&str; 6] = ["leadtime", "lt", "deliverytime", "supplierleadtime", "averageleadtime", "lieferzeit"];
const HOLDING_COSTS: [&str; 2] = ["holdingcost", "carryingcost"];
const PRICES: [&str; 7] = ["price", "unitprice", "priceeach", "priceperunit", "preis", "prix", "precio"];
const TOTALS: [&str; 14] = [
    "total",
    "totals",
    "grandtotal",
    "subtotal",
    "sum",
    "average",
    "summe",
    "gesamt",
    "gesamtergebnis",
    "totalgénéral",
    "totalgeneral",
    "totale",
    "totaal",
    "somme",
];
/// Words that say nothing about which input a column holds.
const NOISE: &str =
    "per in a of the avg average mean units qty quantity usd eur gbp pct percent last past working business";
const DEMAND: [&str; 6] = ["", "sales", "usage", "sold", "consumption", "volume"];
const MONEY: &str = "usd eur gbp money amount revenue value price cost total paid tax profit";
const SERIAL: &str = "id no nr nbr number num code transaction invoice ticket receipt member customer store";
/// Quantities that were not sold.
const UNSOLD: &str = "min minimum max maximum stock hand pack case per returned received";

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Meaning {
    pub role: Role,
    pub sureness: u8,
    /// The unit that the heading states.
    pub measure: Option<Measure>,
    /// See [`super::Column::span`].
    pub span: f64,
}

impl Meaning {
    /// A holding cost that is written as a percentage is the holding rate.
    pub fn given_cells<'a>(self, mut cells: impl Iterator<Item = &'a str>) -> Self {
        match holding_rate().filter(|_| self.role == Role::HoldingCost && cells.any(|cell| cell.ends_with('%'))) {
            Some(role) => Self { role, measure: None, ..self },
            None => self,
        }
    }
}

fn holding_rate() -> Option<Role> {
    Field::find("retailer.holding_rate").map(Role::Input)
}

/// A heading's words in lower case. `InvoiceDate` and `invoice_date` have the same two.
fn words(heading: &str) -> Vec<String> {
    let (mut spaced, mut last) = (String::new(), ' ');
    for letter in heading.chars().take(100) {
        if letter.is_uppercase() && last.is_lowercase() {
            spaced.push(' ');
        }
        spaced.extend(if letter.is_alphanumeric() { letter } else { ' ' }.to_lowercase());
        last = letter;
    }
    spaced.split_whitespace().map(str::to_owned).collect()
}

/// Whether `name` is `joined` but for its case, spaces and punctuation.
fn spells(name: &str, joined: &str) -> bool {
    name.chars().filter(|letter| letter.is_alphanumeric()).map(|letter| letter.to_ascii_lowercase()).eq(joined.chars())
}

fn is_among(word: &str, list: &str) -> bool {
    list.split(' ').any(|other| other == word)
}

fn mentions(heading: &str, list: &str) -> bool {
    words(heading).iter().any(|word| is_among(word, list))
}

fn is_money(heading: &str) -> bool {
    has_currency(heading) || mentions(heading, MONEY)
}

pub(super) fn has_currency(text: &str) -> bool {
    text.contains(['$', '€', '£', '¥', '₹'])
}

pub(super) fn is_for_a_unit(heading: &str) -> bool {
    mentions(heading, "unit")
}

pub(super) fn suggests_item(heading: &str) -> bool {
    mentions(heading, "item product article part family name")
}

pub(super) fn is_identifier(heading: &str) -> bool {
    words(heading).last().is_some_and(|word| is_among(word, "id nbr no number code"))
}

/// False for amounts of money and for numbers that only identify something.
pub(super) fn could_count_units(heading: &str) -> bool {
    !is_money(heading) && !mentions(heading, SERIAL)
}

/// Whether a column's values show that some of its rows are not sales.
pub(super) fn mixes_entry_types(values: &[&str]) -> bool {
    let has =
        |list: &str| values.iter().any(|value| value.len() < 20 && words(value).len() <= 2 && mentions(value, list));
    let is_all = |word: &str| values.iter().any(|value| value.eq_ignore_ascii_case(word));
    (is_all("in") && is_all("out"))
        || (has("purchase receipt received forecast budget adjustment")
            && has("sale sales sold issue issued shipment actual actuals demand"))
}

/// The period that a heading speaks of, as "Weekly sales" does.
pub(super) fn period_in(heading: &str) -> Option<Period> {
    words(heading).iter().filter_map(|word| Period::named(word)).min()
}

pub fn is_total(text: &str) -> bool {
    let could_be = text.len() < 20
        && text.trim_start_matches(['*', ' ']).starts_with(['t', 'T', 's', 'S', 'g', 'G', 'a', 'A'])
        && !text.contains(|it: char| it.is_ascii_digit());
    could_be && TOTALS.contains(&words(text).concat().as_str())
}

/// True of "Total 2024" and "Tools total", but also of a product's name.
pub fn mentions_total(text: &str) -> bool {
    text.as_bytes().windows(4).any(|part| part.eq_ignore_ascii_case(b"otal"))
        && words(text).iter().any(|word| TOTALS.contains(&word.as_str()))
}

/// A price that does not say whose it is.
pub(super) fn is_price(heading: &str) -> bool {
    PRICES.contains(&without_noise(&words(heading)).as_str()) || PRICES.contains(&words(heading).concat().as_str())
}

fn without_noise(words: &[String]) -> String {
    words
        .iter()
        .filter(|word| !is_among(word, NOISE) && word.parse::<u32>().is_err() && Period::named(word).is_none())
        .map(String::as_str)
        .collect()
}

/// The heading as the name of an input.
pub(super) fn input_meaning(heading: &str) -> Option<Meaning> {
    if let Some(field) = Field::find(&heading.to_lowercase()) {
        return Some(Meaning {
            role: Role::Input(field),
            sureness: 4,
            measure: Role::Input(field).native_measure(),
            span: 1.0,
        });
    }
    let all = words(heading);
    let stated = if heading.contains('%') || all.iter().any(|word| word == "pct" || word == "percent") {
        Some(Measure::Percent)
    } else {
        period_in(heading).map(Measure::Time)
    };
    let before_brackets = words(heading.split(['(', '[']).next().unwrap_or_default());
    let bare = without_noise(&before_brackets);
    let is_timed = matches!(stated, Some(Measure::Time(_)));
    let is_demand =
        DEMAND.contains(&bare.as_str()) && (!bare.is_empty() || (is_timed && mentions(heading, "units qty quantity")));
    let spellings = [
        all.concat(),
        before_brackets.concat(),
        bare.clone(),
        bare.replace("demand", ""),
        if is_demand { "demand" } else { "" }.to_owned(),
    ];
    let role = spellings.iter().filter(|joined| !joined.is_empty()).find_map(|joined| {
        if LEAD_TIMES.contains(&joined.as_str()) {
            return Some(Role::LeadTime);
        }
        let parameter = PARAMETERS
            .iter()
            .find(|it| it.aliases.iter().chain([&it.label, &it.path]).any(|name| spells(name, joined)))?;
        Some(Role::Input(Field { parameter, component: 0 }))
    });
    let holding = || match stated {
        _ if !HOLDING_COSTS.contains(&bare.replace("unit", "").as_str()) => None,
        Some(Measure::Percent) => holding_rate(),
        // "Annual holding cost" could be that of the whole stock.
        Some(_) if !is_for_a_unit(heading) => None,
        _ => Some(Role::HoldingCost),
    };
    let role = role
        .or_else(holding)
        .or_else(|| Field::find("retailer.unit_cost").filter(|_| is_price(heading)).map(Role::Input))?;
    let measure = stated.filter(|stated| role.measures().any(|measure| measure == *stated));
    let counted = all
        .windows(2)
        .find_map(|pair| Period::named(&pair[1]).and(pair[0].parse::<u16>().ok()).filter(|count| *count > 0));
    let span = match role.is_duration() {
        true if mentions(heading, "working business") => 7.0 / 5.0,
        true => 1.0,
        false => counted.map_or(1.0, f64::from),
    };
    let is_revenue = role.key() == "demand.per_year" && is_money(heading);
    (!is_revenue).then_some(Meaning { role, sureness: if is_price(heading) { 1 } else { 3 }, measure, span })
}

/// The heading as the name of an item, date or sales column.
pub(super) fn plain_meaning(heading: &str) -> Option<Meaning> {
    let all = words(heading.split(['(', '[']).next().unwrap_or_default());
    let (joined, meaning) =
        (all.concat(), |role: Role, sureness: u8| Some(Meaning { role, sureness, measure: None, span: 1.0 }));
    let timeless: String =
        all.iter().filter(|word| Period::named(word).is_none() && *word != "per").map(String::as_str).collect();
    let listed = |joined: &str| NAMES.iter().find(|(.., names)| names.split(',').any(|name| spells(name, joined)));
    if let Some((role, sureness, _)) = listed(&joined).or(listed(&timeless).filter(|(role, ..)| *role == Role::Sales)) {
        let is_revenue = *role == Role::Sales && heading.contains(['(', '[']) && is_money(heading);
        return if is_revenue { meaning(Role::Ignore, 3) } else { meaning(*role, *sureness) };
    }
    match period_in(heading) {
        _ if is_total(heading) => meaning(Role::Ignore, 3),
        Some(Period::Year) if timeless.is_empty() && !heading.contains('(') && all.len() == 1 => meaning(Role::Year, 2),
        Some(_)
            if ["", "no", "nr", "number", "of", "iso"].contains(&timeless.as_str())
                && !all.is_empty()
                && !heading.to_lowercase().contains("per ")
                && !joined.starts_with("per") =>
        {
            meaning(Role::Date, 2)
        }
        _ if all.iter().any(|word| word == "date" || word.ends_with("datum")) => meaning(Role::Date, 2),
        _ if all.iter().any(|word| word == "created") => meaning(Role::Date, 2),
        _ if all.last().is_some_and(|word| word == "sku") => meaning(Role::Item, 3),
        _ if mentions(heading, "quantity qty") && !mentions(heading, UNSOLD) && !is_money(heading) => {
            meaning(Role::Sales, 0)
        }
        _ => None,
    }
}

pub(super) fn is_known(heading: &str) -> bool {
    plain_meaning(heading).or_else(|| input_meaning(heading)).is_some()
}
