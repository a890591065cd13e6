//! Reading the numbers of a lab, and printing its odds.

use std::ops::RangeInclusive;

use num_bigint::BigUint;

use super::LabQuery;
use crate::chain::{Random, seeded};
use crate::error::{Error, Result};

const MOST_ROUNDS: u64 = 20;
const MOST_BYTES: usize = 200;

/// Reads `1729`, `1,729`, `1 729` or `2^61 - 1`. A blank field has the value `blank`, if given.
pub(super) fn read(
    query: &LabQuery,
    field: &str,
    range: RangeInclusive<u64>,
    blank: Option<u64>,
) -> Result<u64> {
    let text = query.text(field);
    let refuse = |message| {
        Error { span: Some([0, text.encode_utf16().count()]), ..Error::new(message) }
            .in_field(field)
    };
    let bare = text.trim_matches(|c: char| c.is_whitespace() || c == '\u{feff}');
    let value = match blank.filter(|_| bare.is_empty()) {
        Some(value) => value.into(),
        None if bare.len() > MOST_BYTES => u128::MAX,
        None => expression(bare).ok_or_else(|| {
            refuse("Give a whole number, in digits or in the form 2^5 - 1.".to_owned())
        })?,
    };
    let (least, most) = (range.start(), range.end());
    (u64::try_from(value).ok().filter(|value| range.contains(value)))
        .ok_or_else(|| refuse(format!("This must be from {least} to {most}.")))
}

/// Values that are too large for any range saturate.
fn expression(text: &str) -> Option<u128> {
    if let Some((head, tail)) = text.split_once(['+', '-', '−', '–']) {
        let (left, right) = (power(head)?, power(tail)?);
        let adds = text[head.len()..].starts_with('+') || left == u128::MAX;
        return Some(if adds { left.saturating_add(right) } else { left.saturating_sub(right) });
    }
    power(text)
}

fn power(text: &str) -> Option<u128> {
    let (base, exponent) = text.split_once('^').unwrap_or((text, "1"));
    Some(digits(base)?.saturating_pow(digits(exponent)?.min(128) as u32))
}

/// Separators count only between groups of three, so that `3, 5` is not taken for 35.
fn digits(text: &str) -> Option<u128> {
    let mut value = 0u128;
    let groups = text.trim().split(|c: char| c.is_whitespace() || ",_'".contains(c));
    for (place, group) in groups.enumerate() {
        if group.is_empty() || place > 0 && group.len() != 3 {
            return None;
        }
        for digit in group.chars() {
            value = value.saturating_mul(10).saturating_add(digit.to_digit(10)?.into());
        }
    }
    Some(value)
}

pub(super) fn rounds(query: &LabQuery) -> Result<usize> {
    Ok(read(query, "rounds", 1..=MOST_ROUNDS, Some(5))? as usize)
}

pub(super) fn random(query: &LabQuery) -> Result<Random> {
    Ok(seeded(read(query, "seed", 0..=u64::MAX, Some(1))?))
}

/// The chance of `rounds` errors running, rounded up to one in so many where that says anything.
pub(super) fn odds(numerator: usize, denominator: usize, rounds: usize) -> String {
    let power = |base: usize| BigUint::from(base).pow(rounds as u32);
    let (top, bottom) = (power(numerator), power(denominator));
    let (whole, fraction) = (&bottom / &top, format!("({numerator}/{denominator})^{rounds}"));
    match whole.bits() {
        0 | 1 => fraction,
        _ => format!("{fraction} {} 1/{whole}", if &whole * top == bottom { '=' } else { '<' }),
    }
}
