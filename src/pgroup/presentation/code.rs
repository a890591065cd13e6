//! The number by which GAP's `PcGroupCode` names a presentation of a p-group.
//!
//! With n generators, the relations are the powers of all but the last, and then the commutators
//! [g₂,g₁], [g₃,g₁], …, [g₃,g₂], …. The code's lowest bits tell which of them are not trivial. The
//! rest is a number in base pⁿ with one digit for each of those, the first lowest. A digit is the
//! value's exponent vector, read as a number in base p.

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{ToPrimitive, Zero};

use super::{Element, Presentation, letters};

/// The presentation on `length` generators with this code, which may be inconsistent.
pub fn decode(code: &BigUint, prime: u32, length: usize) -> Result<Presentation, String> {
    let powers = (1..length).map(|next| (next - 1, next - 1));
    let commutators = (0..length).flat_map(|i| (i + 1..length).map(move |j| (j, i)));
    let relations: Vec<(usize, usize)> = powers.chain(commutators).collect();
    let mut rest = code >> relations.len();
    let (base, order) = (BigUint::from(prime), BigUint::from(prime).pow(length as u32));
    let mut values = Vec::new();
    for (bit, &(j, i)) in relations.iter().enumerate() {
        if !code.bit(bit as u64) {
            continue;
        }
        let mut digit;
        (rest, digit) = rest.div_rem(&order);
        let mut value: Element = vec![0; length];
        for exponent in value.iter_mut().rev() {
            *exponent = (&digit % prime).to_u32().unwrap_or_default();
            digit /= &base;
        }
        if let Some((early, _)) = letters(&value).next().filter(|&(first, _)| first <= i) {
            let side = if i == j {
                format!("f{}^{prime}", i + 1)
            } else {
                format!("[f{},f{}]", j + 1, i + 1)
            };
            return Err(format!(
                "This code does not fit the order {order}: it would write {side} with f{}, \
                 and only generators after f{} may stand there.",
                early + 1,
                i + 1
            ));
        }
        values.push((j, i, value));
    }
    if !rest.is_zero() {
        return Err(format!("This code is too long for a group of order {order}."));
    }
    values.sort_by_key(|&(_, i, _)| std::cmp::Reverse(i));
    let mut presentation = Presentation::abelian(vec![prime; length]);
    for (j, i, value) in values {
        if i == j {
            presentation.set_power(i, letters(&value).collect());
        } else {
            let conjugate = presentation.product(&presentation.element(&[(j, 1)]), &value);
            presentation.set_conjugate(j, i, letters(&conjugate).collect());
        }
    }
    Ok(presentation)
}
