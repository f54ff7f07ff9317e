//! Text as plain words, and finding listed words among them.

use crate::format::text::narrow;
use std::collections::{HashMap, HashSet};

/// Only the start of a long text is read.
const LONGEST: usize = 100;
const ACCENTED: [(&str, char); 16] = [
    ("àáâãäåāăąạảấầẩẫậắằẳẵặª", 'a'),
    ("çćč", 'c'),
    ("ďđ", 'd'),
    ("èéêëēėęěẹẻẽếềểễệə", 'e'),
    ("ğ", 'g'),
    ("ìíîïīįıỉịĩ", 'i'),
    ("łľ", 'l'),
    ("ñńň", 'n'),
    ("òóôõöøōőơọỏốồổỗộớờởỡợº°", 'o'),
    ("ř", 'r'),
    ("śşšșß", 's'),
    ("ţťț", 't'),
    ("ùúûüūůűưụủũứừửữự", 'u'),
    ("ýÿỳ", 'y'),
    ("źżž", 'z'),
    ("ё", 'е'),
];

/// In lower case and without its accent.
pub(super) fn plain(letter: char) -> char {
    if letter.is_ascii() {
        return letter.to_ascii_lowercase();
    }
    let lower = letter.to_lowercase().next().unwrap_or(letter);
    let has_accent = lower < '\u{460}' || ('\u{1e00}'..'\u{1f00}').contains(&lower);
    ACCENTED.iter().find(|(all, _)| has_accent && all.contains(lower)).map_or(lower, |(_, bare)| *bare)
}

/// Thai, Chinese, Japanese and Korean run words together.
pub fn is_unspaced(letter: char) -> bool {
    ('\u{e00}'..'\u{e80}').contains(&letter) || (letter >= '\u{2e80}' && letter.is_alphabetic())
}

/// `InvoiceDate`, `invoice_date` and `INVOICE DATE` have the same two words. `%` and `#` are words too.
pub fn words(text: &str) -> Vec<String> {
    spaced(text).split_whitespace().map(str::to_owned).collect()
}

/// The plain words, each followed by a space.
fn spaced(text: &str) -> String {
    let is_accent = |letter: &char| ('\u{300}'..'\u{370}').contains(letter);
    let letters: Vec<char> = text.chars().filter(|letter| !is_accent(letter)).take(LONGEST).collect();
    let (mut spaced, mut last) = (String::with_capacity(text.len().min(LONGEST) + 8), ' ');
    for (index, &letter) in letters.iter().enumerate() {
        let is_sign = |letter: char| matches!(letter, '%' | '#' | '№');
        let is_kept = letter.is_alphanumeric() || is_unspaced(letter) || is_sign(letter) || letter == '°';
        let heads_word = letters.get(index + 1..index + 3).is_some_and(|next| next.iter().all(|it| it.is_lowercase()));
        // "IDproduct" is not "I Dproduct".
        let is_in_id = |at: usize| letters.starts_with(&['I', 'D']) && index == at;
        let starts_word = (letter.is_uppercase() && (last.is_lowercase() || (heads_word && !is_in_id(1))))
            || (letter.is_lowercase() && is_in_id(2))
            || letter.is_ascii_digit() != last.is_ascii_digit()
            || is_unspaced(letter) != is_unspaced(last)
            || is_sign(letter)
            || is_sign(last);
        if (starts_word || !is_kept) && !spaced.is_empty() && !spaced.ends_with(' ') {
            spaced.push(' ');
        }
        spaced.extend(is_kept.then(|| plain(letter)));
        last = letter;
    }
    spaced.extend((!spaced.ends_with(' ')).then_some(' '));
    spaced
}

struct Entry {
    text: String,
    may_start_within: bool,
    may_end_within: bool,
    marks: u64,
}

/// Lists of words, each of which sets one bit.
pub(super) struct Lexicon(HashMap<char, Vec<Entry>>);

impl Lexicon {
    /// A `*` lets a word run on at that end, and `_` joins the words of a phrase.
    pub fn new(lists: impl Iterator<Item = (u64, &'static str)>) -> Self {
        let mut by_first: HashMap<char, Vec<Entry>> = HashMap::new();
        for (marks, pattern) in lists.flat_map(|(marks, list)| list.split_whitespace().map(move |it| (marks, it))) {
            let text: String = pattern.trim_matches('*').replace('_', " ").chars().map(plain).collect();
            let first = text.chars().next().unwrap_or(' ');
            let (may_start_within, may_end_within) =
                (pattern.starts_with('*') || is_unspaced(first), pattern.ends_with('*') || is_unspaced(first));
            by_first.entry(first).or_default().push(Entry { text, may_start_within, may_end_within, marks });
        }
        Self(by_first)
    }

    /// The bits of the listed words in `text`, and whether it has other words. The longest match wins, so that a
    /// phrase can mean something else than its words.
    pub fn find(&self, text: &str) -> (u64, bool) {
        let spaced = spaced(text);
        let (mut rest, mut marks, mut has_others) = (spaced.as_str(), 0, false);
        let (mut is_at_start, mut is_matched, mut unmatched) = (true, false, 0);
        while let Some(letter) = rest.chars().next() {
            let fits = |entry: &&Entry| {
                // Straight after a stem, a letter or two is more likely its ending than another word.
                let may_follow = entry.text.len() > 2 || ["id", "no", "nr", "cd"].contains(&entry.text.as_str());
                ((is_at_start && (may_follow || !is_matched)) || entry.may_start_within)
                    && rest
                        .strip_prefix(&entry.text)
                        .is_some_and(|after| entry.may_end_within || after.starts_with(' '))
            };
            let fitting = || self.0.get(&letter).into_iter().flatten().filter(fits);
            let longest = fitting().map(|entry| entry.text.len()).max();
            marks |=
                fitting().filter(|entry| Some(entry.text.len()) == longest).fold(0, |all, entry| all | entry.marks);
            if letter == ' ' {
                has_others |= (!is_matched && !is_at_start) || unmatched > 1;
                (is_matched, unmatched) = (false, 0);
            }
            is_matched |= longest.is_some();
            unmatched += usize::from(longest.is_none() && is_unspaced(letter));
            is_at_start = letter == ' ' || longest.is_some();
            rest = &rest[longest.unwrap_or(letter.len_utf8())..];
        }
        (marks, has_others)
    }
}

/// How many of these distinct names differ from an earlier one only in letter case, accents or punctuation.
pub(in crate::table) fn count_twins<'a>(names: impl Iterator<Item = &'a str>) -> usize {
    let mut seen = HashSet::new();
    names.filter(|name| !seen.insert(words(&narrow(name).to_lowercase()))).count()
}
