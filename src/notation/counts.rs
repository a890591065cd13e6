//! The small numeric fields: a count, and a cycle type.

use winnow::ascii::{digit1, multispace0};
use winnow::combinator::{delimited, opt, preceded, repeat, terminated};
use winnow::token::take_while;
use winnow::{LocatingSlice, Parser};

use super::fault::{At, Fault, Outcome, Span, quoted};
use super::text::Source;
use crate::error::Result;
use crate::limits;

/// Reads a whole number that is not negative.
pub fn read_count(field: &'static str, text: &str) -> Result<u64> {
    let source = Source::new(field, text)?;
    let word = source.text().trim();
    let message = || match word {
        "" => "Give a whole number, such as 2.".to_owned(),
        _ if word.bytes().all(|b| b.is_ascii_digit()) => "This number is too large.".to_owned(),
        _ => format!("{} is not a whole number such as 2.", quoted(word)),
    };
    word.parse().map_err(|_| source.locate(Span::of(word, source.text()).fault(message())))
}

/// Reads cycle lengths such as `3,2,2`, `3 2^2` or `3+2+2`, longest first. Ones are kept.
pub fn read_cycle_type(field: &'static str, text: &str) -> Result<Vec<usize>> {
    let source = Source::new(field, text)?.without_markup();
    cycle_type(source.text()).map_err(|fault| source.locate(fault))
}

fn cycle_type(text: &str) -> Outcome<Vec<usize>> {
    let gap = || take_while(0.., |c: char| c.is_whitespace() || ",;+.*·()[]{}".contains(c));
    let power = preceded((multispace0, '^', multispace0, opt('{')), digit1);
    let part = terminated((digit1, opt(power)), gap());
    let parts: Vec<(&str, Option<&str>)> =
        delimited(gap(), repeat(1.., part), multispace0::<_, Fault>)
            .parse(LocatingSlice::new(text))
            .map_err(|error| {
                Span::new(error.offset(), text.trim_end().len().max(error.offset()))
                    .fault("Write a cycle type as its lengths, such as 3,2,2 or 3 2^2.")
            })?;
    let (mut lengths, mut degree) = (Vec::new(), 0_usize);
    for (digits, times) in parts {
        let span = Span::of(digits, text).to(Span::of(times.unwrap_or(digits), text));
        let [length, times] =
            [digits, times.unwrap_or("1")].map(|n| n.parse().unwrap_or(usize::MAX));
        if length == 0 {
            return Err(span.fault("A cycle has at least one point."));
        }
        degree =
            limits::check_degree(degree.saturating_add(length.saturating_mul(times))).at(span)?;
        lengths.extend(std::iter::repeat_n(length, times));
    }
    lengths.sort_unstable_by(|a, b| b.cmp(a));
    Ok(lengths)
}
