//! `PcGroupCode(code, order)`.

use num_bigint::BigUint;
use num_traits::Zero;
use winnow::ascii::{digit1, multispace0};
use winnow::combinator::{alt, delimited, opt, preceded};
use winnow::token::{take_till, take_while};
use winnow::{LocatingSlice, Parser};

use super::{TypedPresentation, prime_power};
use crate::limits;
use crate::notation::fault::{At, Fault, Outcome, Span};
use crate::pgroup::{Presented, decode};

/// The most digits in a code.
const CODE_DIGITS: usize = 100_000;

const USAGE: &str =
    "Write PcGroupCode(code, order) with two whole numbers, as in PcGroupCode(36, 8).";

/// Reads the call whose name stands at `name`. The presentation may be inconsistent.
pub fn read(text: &str, name: Span) -> Outcome<TypedPresentation> {
    let before = text[..name.start].trim();
    if !(before.is_empty() || before.ends_with(['=', '(', ';'])) {
        return Err(
            Span::of(before, text).fault("A code stands alone, and takes part in no product.")
        );
    }
    let sign = |sign| (multispace0::<_, Fault>, sign, multispace0);
    // A long code is often broken across lines.
    let code = (digit1, take_while(0.., |c: char| c.is_ascii_digit() || c.is_whitespace())).take();
    let order = (digit1, opt(preceded((multispace0, alt(("^", "**")), multispace0), digit1)));
    // Later commands of a session may ask about the group, but may not make another.
    let later = opt((';', take_till(0.., '=')));
    let end = (sign(')'), take_while(0.., |c: char| c.is_whitespace() || ").".contains(c)), later);
    let (code, _, (base, exponent)) = delimited(sign('('), (code, sign(','), order), end)
        .parse(LocatingSlice::new(&text[name.end..]))
        .map_err(|error| {
            let (at, end) = (name.end + error.offset(), text.trim_end().len());
            Span::new(if at < end { at } else { name.start }, end).fault(USAGE)
        })?;
    let code_span = Span::of(code.trim_end(), text);
    let order_span = Span::of(base, text).to(Span::of(exponent.unwrap_or(base), text));
    let code = number(code, CODE_DIGITS).at(code_span)?;
    let exponent = exponent.map_or(Ok(1), |digits| digits.parse()).unwrap_or(usize::MAX);
    let exponent = limits::check_p_group_length(exponent).at(order_span)?;
    let order = number(base, limits::DIGITS * 2).at(order_span)?.pow(exponent as u32);
    if order.is_zero() {
        return Err(order_span.fault("The order of a group is at least 1. It comes second."));
    }
    let (field, length) = prime_power(&order).at(order_span)?;
    let presentation = decode(&code, field.prime(), length).at(code_span)?;
    let names = (1..=length).map(|index| format!("f{index}")).collect();
    Ok(TypedPresentation { group: Presented { presentation, field }, names })
}

fn number(text: &str, most_digits: usize) -> Result<BigUint, String> {
    let digits: Vec<u8> = text.bytes().filter(u8::is_ascii_digit).collect();
    let number = (digits.len() <= most_digits).then(|| BigUint::parse_bytes(&digits, 10));
    number
        .flatten()
        .ok_or_else(|| format!("This number is too large: the limit is {most_digits} digits."))
}
