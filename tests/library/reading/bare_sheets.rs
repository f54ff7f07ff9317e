//! An xls file that is only one sheet's records, laid out as OpenOffice.org's description of the format gives them.

use super::{items, totals};
use lotwise::table::read_workbook;

fn record(kind: u16, parts: &[&[u8]]) -> Vec<u8> {
    let body = parts.concat();
    [&kind.to_le_bytes()[..], &(body.len() as u16).to_le_bytes(), &body].concat()
}

fn cell(kind: u16, [row, column, style]: [u8; 3], value: &[u8]) -> Vec<u8> {
    record(kind, &[&[row, 0, column, 0, style, 0], value])
}

fn label(row: u8, column: u8, text: &[u8]) -> Vec<u8> {
    cell(0x204, [row, column, 0], &[&[text.len() as u8, 0], text].concat())
}

/// Day 45658 is 1 January 2025.
fn excel_4() -> Vec<u8> {
    let mut records = vec![
        record(0x409, &[&[0, 0, 0x10, 0, 0, 0]]),
        record(0x42, &[&1251_u16.to_le_bytes()]),
        record(0x41E, &[&[0, 0, 7], b"General"]),
        record(0x41E, &[&[0, 0, 8], b"dd/mm/yy"]),
        record(0x443, &[&[0; 12]]),
        record(0x443, &[&[0, 1], &[0; 10]]),
    ];
    records.extend((0..).zip(["Date", "Item", "Qty"]).map(|(column, text)| label(0, column, text.as_bytes())));
    // Column by column, with the last name as a formula's result.
    records.extend((1..4).map(|row| cell(0x203, [row, 0, 1], &(45657.0 + f64::from(row)).to_le_bytes())));
    records.extend([label(1, 1, b"\xD7\xE0\xE9"), label(2, 1, b"Mug")]);
    records.extend([cell(0x406, [3, 1, 0], &[0, 0, 0, 0, 0, 0, 255, 255]), record(0x207, &[&[3, 0], b"Mug"])]);
    records.push(cell(0x27E, [1, 2, 0], &(250 << 2 | 3_i32).to_le_bytes()));
    records.push(cell(0x27E, [2, 2, 0], &0x4010_0000_i32.to_le_bytes()));
    records.push(cell(0x406, [3, 2, 0], &7.0_f64.to_le_bytes()));
    records.push(record(0xA, &[]));
    records.concat()
}

#[test]
fn dates_code_pages_packed_numbers_and_formulas() {
    let catalogue = items(excel_4(), &[]);
    assert_eq!(totals(&catalogue), "3 days: Чай=2.5 Mug=11");
    assert_eq!(catalogue.timeline.unwrap().names[0], "2025-01-01");
}

#[test]
fn the_oldest_records_and_those_that_web_shops_write() {
    let old = |kind: u16, column: u8, value: &[u8]| record(kind, &[&[0, 0, column, 0, 0, 0, 0], value]);
    let oldest = [
        record(9, &[&[2, 0, 0x10, 0]]),
        old(4, 0, b"\x04Caf\xE9"),
        old(2, 1, &[12, 0]),
        old(3, 2, &1.5_f64.to_le_bytes()),
    ];
    let web = [
        record(0x809, &[&[0, 0, 0x10, 0, 0, 0, 0, 0]]),
        label(0, 0, "Café".as_bytes()),
        cell(0x203, [0, 1, 0], &12.0_f64.to_le_bytes()),
        cell(0x203, [0, 2, 0], &1.5_f64.to_le_bytes()),
    ];
    for records in [oldest, web] {
        let text = read_workbook(&[records.concat(), record(0xA, &[])].concat(), None).unwrap().text;
        assert!(text.ends_with("\nCafé\t12\t1.5"), "{text}");
    }
}

#[test]
fn a_file_cut_anywhere_is_refused_and_no_changed_byte_panics() {
    let whole = excel_4();
    for end in 8..whole.len() {
        assert!(read_workbook(&whole[..end], None).is_err(), "{end}");
        let mut changed = whole.clone();
        changed[end] ^= 0xFF;
        let read = read_workbook(&changed, None);
        assert!(read.map_or(true, |sheet| !sheet.text.contains("NaN")), "{end}");
    }
    assert!(read_workbook(&whole, Some("Sales")).unwrap_err().to_string().contains("no sheet “Sales”"));
}
