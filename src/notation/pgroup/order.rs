//! The prime and the length of a p-group, from its order.

use num_bigint::BigUint;
use num_traits::{One, ToPrimitive, Zero};

use crate::limits;
use crate::linear::PrimeField;
use crate::number::factorize;

/// An order of more bits than this is not written out in a message.
const SHOWN_BITS: u64 = 100;

/// p and n, if a positive order is pⁿ and within the limits. The trivial group counts as a 2-group.
pub fn prime_power(order: &BigUint) -> Result<(PrimeField, usize), String> {
    if order.is_one() {
        return Ok((PrimeField::TWO, 0));
    }
    let too_large = || "The order must be a power of a prime below 2^31.".to_owned();
    let prime = prime_factor(order).ok_or_else(too_large)?;
    let (mut rest, mut length) = (order.clone(), 0);
    while (&rest % prime).is_zero() && length <= limits::P_GROUP_LENGTH {
        (rest, length) = (rest / prime, length + 1);
    }
    if !rest.is_one() && length <= limits::P_GROUP_LENGTH {
        let shown = if order.bits() <= SHOWN_BITS { format!(", {order},") } else { String::new() };
        let other = prime_factor(&rest).map_or("another prime".into(), |other| other.to_string());
        return Err(format!(
            "This is not a p-group: its order{shown} is divisible by both {prime} and {other}."
        ));
    }
    let field = u32::try_from(prime).ok().and_then(PrimeField::new).ok_or_else(too_large)?;
    Ok((field, limits::check_p_group_length(length)?))
}

/// A prime factor, if there is a small one or the number is a power of one that fits in 64 bits.
fn prime_factor(number: &BigUint) -> Option<u64> {
    if let Some(small) = (2..1000u32).find(|&small| (number % small).is_zero()) {
        return Some(small.into());
    }
    let root = |degree| Some(number.nth_root(degree)).filter(|root| root.pow(degree) == *number);
    let degrees = 1..=(number.bits() / 9).min(limits::P_GROUP_LENGTH as u64) as u32;
    let base = degrees.rev().find_map(root)?;
    factorize(base.to_u64()?).first().copied()
}
