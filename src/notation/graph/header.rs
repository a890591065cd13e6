//! The lines that a spreadsheet puts above its edges.

/// The column titles that a spreadsheet of edges may start with.
const TITLES: [[&str; 2]; 6] = [
    ["source", "target"],
    ["from", "to"],
    ["src", "dst"],
    ["tail", "head"],
    ["node1", "node2"],
    ["vertex1", "vertex2"],
];

/// How far down the column titles may stand.
const MOST_LINES: usize = 6;

/// The text below the column titles, if it has any: familiar ones, or words above only numbers.
pub fn below_titles(text: &str) -> &str {
    let is_gap = |c: char| c.is_whitespace() || ",;\"".contains(c);
    let mut rest = text;
    for line in text.split_inclusive('\n').take(MOST_LINES) {
        rest = &rest[line.len()..];
        let cells: Vec<&str> = line.split(is_gap).filter(|cell| !cell.is_empty()).take(3).collect();
        let is_title = |title: &&str| cells.iter().any(|cell| cell.eq_ignore_ascii_case(title));
        let is_word = |cell: &&str| cell.chars().all(|c| c.is_alphabetic() || c == '_');
        let heads_numbers = || {
            line.len() + rest.len() == text.len()
                && cells.iter().all(is_word)
                && rest.contains(|c: char| c.is_ascii_digit())
                && rest.chars().all(|c| c.is_ascii_digit() || is_gap(c))
        };
        if cells.len() == 2
            && (TITLES.iter().any(|pair| pair.iter().all(is_title)) || heads_numbers())
        {
            return rest;
        }
    }
    text
}
