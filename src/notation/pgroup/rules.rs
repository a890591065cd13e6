//! From relators to a power-commutator presentation.
//!
//! A generator can come first if each relator that has it gives its power, or its action on another
//! generator, in terms of the others. Books rarely list the generators in that order, so it is
//! worked out.

use num_bigint::BigUint;

use super::words::{Parsed, Relator, Syllable, inverse};
use super::{TypedPresentation, prime_power};
use crate::notation::fault::{At, Outcome, Span, quoted};
use crate::pgroup::{Element, Presentation, Presented, letters};

/// What the relators say of a generator g, in the generators after it.
struct Rules {
    generator: usize,
    /// The relative order, and the word that this power equals.
    power: Option<(u32, Vec<Syllable>)>,
    /// Other generators with their conjugates by g, or by g⁻¹ if `is_backward`.
    conjugates: Vec<(usize, Vec<Syllable>)>,
    is_backward: bool,
}

pub fn presentation(text: &str, Parsed { names, relators }: Parsed) -> Outcome<TypedPresentation> {
    let everything = Span::of(text.trim(), text);
    let sequence = ordered(names.len(), &relators)?;
    let typed = sequence.iter().filter_map(|rules| Some(BigUint::from(rules.power.as_ref()?.0)));
    let (field, length) = prime_power(&typed.product()).at(everything)?;
    if length == 0 && !names.is_empty() {
        return Err(everything.fault(format!(
            "Give at least one power, such as {}^2 = 1, so that the prime is known.",
            names[0]
        )));
    }
    let order = |rules: &Rules| rules.power.as_ref().map_or(field.prime(), |power| power.0);
    prime_power(&sequence.iter().map(|rules| BigUint::from(order(rules))).product())
        .at(everything)?;
    let mut places = vec![0; names.len()];
    sequence.iter().enumerate().for_each(|(place, rules)| places[rules.generator] = place);
    let mut presentation = Presentation::abelian(sequence.iter().map(order).collect());
    sequence.iter().rev().for_each(|rules| impose(rules, &places, &mut presentation));
    let names = sequence.iter().map(|rules| names[rules.generator].to_owned()).collect();
    let typed = TypedPresentation { group: Presented { presentation, field }, names }
        .consistent(everything)?;
    let fails = |relator: &&Relator| {
        letters(&value(&typed.group.presentation, &places, &relator.word)).next().is_some()
    };
    match relators.iter().find(fails) {
        Some(Relator { span, .. }) => Err(span.fault(format!(
            "This presentation is inconsistent: {} does not hold in the group that the other \
             relations define.",
            quoted(span.text(text))
        ))),
        None => Ok(typed),
    }
}

/// Takes the first generator that can come first, again and again. One with only a single power
/// relation is preferred.
fn ordered(count: usize, relators: &[Relator]) -> Outcome<Vec<Rules>> {
    let (mut left, mut relators) = (Vec::from_iter(0..count), Vec::from_iter(relators));
    let mut sequence = Vec::new();
    while let Some(&first) = left.first() {
        let with = |most| left.iter().find_map(|&generator| rules(generator, &relators, most).ok());
        let found = with(1).or_else(|| with(usize::MAX));
        let found =
            found.map_or_else(|| rules(first, &relators, usize::MAX), Ok).map_err(|span| {
                span.fault(
                "This is not a power-commutator presentation. Each relation must give a power of \
                 a generator, or a commutator or conjugate of two, in the generators after the \
                 first of them, as a^2 = c and [b,a] = c do.",
            )
            })?;
        left.retain(|&generator| generator != found.generator);
        relators.retain(|relator| relator.word.iter().all(|&(other, _)| other != found.generator));
        sequence.push(found);
    }
    Ok(sequence)
}

/// The rules that put `generator` first, or else a relation that forbids it.
fn rules(generator: usize, relators: &[&Relator], most_powers: usize) -> Result<Rules, Span> {
    let (mut powers, mut actions) = (Vec::new(), Vec::new());
    for Relator { word, span } in relators {
        match &mut around(generator, word)[..] {
            [] => {}
            [(exponent, rest)] if exponent.abs() > 1 && powers.len() < most_powers => {
                let value = if *exponent > 0 { inverse(rest) } else { std::mem::take(rest) };
                powers.push((u32::try_from(exponent.abs()).map_err(|_| *span)?, value));
            }
            [first, second] => actions.push(([first.clone(), second.clone()], *span)),
            _ => return Err(*span),
        }
    }
    let power = powers.into_iter().min_by_key(|&(order, _)| order);
    let period =
        power.as_ref().filter(|(_, value)| value.is_empty()).map(|&(order, _)| order.into());
    let is = |exponent: i64, wanted: i64| {
        period.map_or(exponent == wanted, |period: i64| (exponent - wanted) % period == 0)
    };
    // g⁻¹·h·g·w = 1 says that g conjugates h to w⁻¹.
    let conjugate = |(before, inside): &(i64, Vec<Syllable>),
                     (after, rest): &(i64, Vec<Syllable>),
                     sign: i64| {
        match inside[..] {
            _ if !is(*before, -sign) || !is(*after, sign) => None,
            [(other, 1)] => Some((other, inverse(rest))),
            [(other, -1)] => Some((other, rest.clone())),
            _ => None,
        }
    };
    let conjugates = |sign| -> Result<Vec<_>, Span> {
        let one = |([a, b], span): &([_; 2], Span)| {
            conjugate(a, b, sign).or_else(|| conjugate(b, a, sign)).ok_or(*span)
        };
        actions.iter().map(one).collect()
    };
    let (conjugates, is_backward) = match conjugates(1) {
        Ok(forward) => (forward, false),
        Err(span) => (conjugates(-1).map_err(|_| span)?, true),
    };
    Ok(Rules { generator, power, conjugates, is_backward })
}

/// A cyclic word as the powers of `generator` in it, each with the word up to the next.
fn around(generator: usize, word: &[Syllable]) -> Vec<(i64, Vec<Syllable>)> {
    let Some(start) = word.iter().position(|&(other, _)| other == generator) else { return vec![] };
    let mut parts: Vec<(i64, Vec<Syllable>)> = Vec::new();
    for &(other, exponent) in word[start..].iter().chain(&word[..start]) {
        match parts.last_mut().filter(|_| other != generator) {
            Some((_, rest)) => rest.push((other, exponent)),
            None => parts.push((exponent, Vec::new())),
        }
    }
    if parts.len() > 1
        && let Some((wrapped, _)) = parts.pop_if(|(_, rest)| rest.is_empty())
    {
        parts[0].0 += wrapped;
    }
    parts
}

/// Sets one generator's relations, once those of the later ones are set.
fn impose(rules: &Rules, places: &[usize], presentation: &mut Presentation) {
    let i = places[rules.generator];
    let set =
        |presentation: &mut Presentation, power: &Element, conjugates: &[(usize, Element)]| {
            presentation.set_power(i, letters(power).collect());
            conjugates
                .iter()
                .for_each(|(j, x)| presentation.set_conjugate(*j, i, letters(x).collect()));
        };
    let power = value(presentation, places, rules.power.as_ref().map_or(&[], |power| &power.1));
    let conjugate =
        |(other, word): &(usize, Vec<_>)| (places[*other], value(presentation, places, word));
    let mut conjugates: Vec<_> = rules.conjugates.iter().map(conjugate).collect();
    if rules.is_backward {
        // Let the generator stand for its own inverse for a moment, and conjugate by the true one.
        let backward_power = presentation.inverse(&power);
        set(presentation, &backward_power, &conjugates);
        let by = presentation.inverse(&presentation.element(&[(i, 1)]));
        for (j, conjugate) in &mut conjugates {
            let moved = presentation.product(&presentation.element(&[(*j, 1)]), &by);
            *conjugate = presentation.between(by.clone(), moved);
        }
    }
    set(presentation, &power, &conjugates);
}

fn value(presentation: &Presentation, places: &[usize], word: &[Syllable]) -> Element {
    let mut value = presentation.element(&[]);
    for &(generator, exponent) in word {
        let base = presentation.element(&[(places[generator], 1)]);
        let base = if exponent < 0 { presentation.inverse(&base) } else { base };
        presentation.multiply_power(&mut value, &base, exponent.unsigned_abs() as u32);
    }
    value
}
