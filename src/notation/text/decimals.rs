//! Numbers with a decimal point or an exponent, as NumPy and spreadsheets print even whole ones.

use super::{Edits, leading};
use crate::notation::fault::Span;

/// Past this, a floating-point number may not be the whole number that was meant.
const EXACT: f64 = (1u64 << 53) as f64;

pub fn make_whole(text: &str, edits: &mut Edits) {
    for (decimal, value) in decimals(text) {
        if value.fract() == 0.0 && value < EXACT {
            edits.replace(decimal, &value.to_string());
        }
    }
}

/// Each such number and its value. `G1.2` and `1..5` are none, nor is `2e1`, where `e1` may be a name.
pub fn decimals(text: &str) -> impl Iterator<Item = (&str, f64)> {
    let is_part = |c: char| c.is_alphanumeric() || c == '.' || c == '_';
    let words = text.split(move |c| !is_part(c));
    words.filter(|word| word.starts_with(|c: char| c.is_ascii_digit())).filter_map(move |word| {
        let from_word = &text[Span::of(word, text).start..];
        let (mantissa, length) = match word.strip_suffix(['e', 'E']) {
            Some(mantissa) => {
                let exponent = from_word[word.len()..].strip_prefix(['+', '-'])?;
                // All of the next word, so that no part of it is found again as a number.
                (mantissa, word.len() + 1 + leading(exponent, is_part).len())
            }
            None => (word, word.contains('.').then_some(word.len())?),
        };
        let decimal = &from_word[..length];
        let is_plain = !mantissa.contains(char::is_alphabetic);
        decimal.parse().ok().filter(|_| is_plain).map(|value| (decimal, value))
    })
}
