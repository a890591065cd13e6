//! Small pieces of notation that the sentences of all films share.

use num_bigint::BigUint;

pub use super::narration::{counted, number};

/// The most factors of a word that are written.
const MAX_FACTORS: usize = 40;

#[inline(never)]
pub fn plural(how_many: usize, noun: &str) -> String {
    counted(&BigUint::from(how_many), noun)
}

#[inline(never)]
fn restyled(value: usize, digits: &str) -> String {
    let styled = |digit: u8| digits.chars().nth(usize::from(digit - b'0'));
    value.to_string().bytes().filter_map(styled).collect()
}

pub fn raised(value: usize) -> String {
    restyled(value, "⁰¹²³⁴⁵⁶⁷⁸⁹")
}

/// `u₂`.
#[inline(never)]
pub fn indexed(letter: &str, index: usize) -> String {
    letter.to_owned() + &restyled(index, "₀₁₂₃₄₅₆₇₈₉")
}

/// `G` or `G⁽²⁾`.
#[inline(never)]
pub fn stabilizer(level: usize) -> String {
    if level == 0 { "G".to_owned() } else { format!("G⁽{}⁾", raised(level)) }
}

pub fn joined(parts: impl IntoIterator<Item = String>, between: &str) -> String {
    join(Vec::from_iter(parts), between)
}

#[inline(never)]
fn join(parts: Vec<String>, between: &str) -> String {
    parts.join(between)
}

/// `a²b⁻¹`, from generators with whether each is inverted; empty for the empty word.
#[inline(never)]
pub fn word(names: &[String], letters: &[(usize, bool)]) -> String {
    let mut factors = letters.chunk_by(|a, b| a == b).map(|run| {
        let (index, inverted) = run[0];
        let sign = if inverted { "⁻" } else { "" };
        let exponent = if inverted || run.len() > 1 { raised(run.len()) } else { String::new() };
        format!("{}{sign}{exponent}", names[index])
    });
    let dot = if names.iter().all(|name| name.chars().count() == 1) { "" } else { "·" };
    let start = joined(factors.by_ref().take(MAX_FACTORS), dot);
    if factors.next().is_some() { start + "…" } else { start }
}

#[inline(never)]
pub fn or_identity(word: String) -> String {
    if word.is_empty() { "()".to_owned() } else { word }
}
