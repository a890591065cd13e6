//! The prime and the length of a p-group, from its order.

use num_bigint::BigUint;
use num_traits::{One, ToPrimitive, Zero};

use crate::limits;
use crate::linear::PrimeField;
use crate::number::factorize;

/// An order of more bits than this is not written out in a message.
const SHOWN_BITS: u64 = 100;

/// Factors below this are found by trial.
const SMALL: u32 = 128;

/// p and n, if a positive order is pⁿ and within the limits. The order 1 is taken as 2⁰.
pub fn prime_power(order: &BigUint) -> Result<(PrimeField, usize), String> {
    if order.is_one() {
        return Ok((PrimeField::TWO, 0));
    }
    let too_large = || "The order must be a power of a prime below 2^31.".to_owned();
    let prime = prime_factor(order).ok_or_else(too_large)?;
    let mixed = |other: Option<u64>| {
        let shown = if order.bits() <= SHOWN_BITS { format!(", {order},") } else { String::new() };
        let other = other.map_or("another prime".into(), |other| other.to_string());
        format!("This is not a p-group: its order{shown} is divisible by both {prime} and {other}.")
    };
    if let Some(other) = small_factors(order).find(|other| other % prime != 0) {
        return Err(mixed(Some(other)));
    }
    let (mut rest, mut length) = (order.clone(), 0);
    while (&rest % prime).is_zero() {
        (rest, length) = (rest / prime, limits::check_p_group_length(length + 1)?);
    }
    if !rest.is_one() {
        return Err(mixed(prime_factor(&rest)));
    }
    let field = u32::try_from(prime).ok().and_then(PrimeField::new).ok_or_else(too_large)?;
    Ok((field, length))
}

fn small_factors(number: &BigUint) -> impl Iterator<Item = u64> {
    (2..SMALL).filter(move |&small| (number % small).is_zero()).map(u64::from)
}

/// A prime factor, if there is a small one or the number is a power of one that fits in 64 bits.
fn prime_factor(number: &BigUint) -> Option<u64> {
    if let Some(small) = small_factors(number).next() {
        return Some(small);
    }
    let root = |degree| Some(number.nth_root(degree)).filter(|root| root.pow(degree) == *number);
    let degrees =
        1..=(number.bits() / u64::from(SMALL.ilog2())).min(limits::P_GROUP_LENGTH as u64) as u32;
    let base = degrees.rev().find_map(root)?;
    factorize(base.to_u64()?).first().copied()
}
