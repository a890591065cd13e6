//! The automorphism group of a p-group.

use num_bigint::BigUint;

use super::inputs::{Given, missing, optional, random_of};
use super::{Request, Response};
use crate::error::{Error, Result};
use crate::limits;
use crate::notation::{Inputs, TypedPresentation, prime_power, read_presentation};
use crate::perm::Perm;
use crate::pgroup::{
    Concrete, Element, Lifting, Permuted, Start, Tactics, Weighted, factored, letters,
};
use crate::trace::Silent;

/// A p-group, with what the generators of its weighted presentation are in the user's terms.
pub struct PGroup {
    pub weighted: Weighted,
    typed: Typed,
}

enum Typed {
    Presented(TypedPresentation, Vec<Element>),
    Permuted(Inputs, Permuted, Vec<Perm>),
}

pub fn solve(request: &Request) -> Result<Response> {
    let group = PGroup::read(request)?;
    let tactics = tactics(request.lifting.unwrap_or_default());
    let start = start(request)?;
    if group.weighted.class() == 0 {
        return group.answer(None);
    }
    let in_group = |error: Error| error.in_field("group");
    let mut lifting =
        Lifting::new(&group.weighted, start, random_of(request), &mut Silent).map_err(in_group)?;
    while !lifting.is_finished() {
        lifting.step(tactics, &mut Silent).map_err(in_group)?;
    }
    group.answer(Some(&lifting))
}

pub fn tactics(super::Lifting { chop, polycyclic, canonical }: super::Lifting) -> Tactics {
    Tactics { chop, polycyclic, canonical, ..Tactics::default() }
}

/// The start that the request asks for, unless it leaves the choice open.
pub fn start(request: &Request) -> Result<Option<Start>> {
    match optional(&request.start).map(|text| text.trim().to_lowercase()).as_deref() {
        None | Some("auto") => Ok(None),
        Some("over") => Ok(Some(Start::Over)),
        Some("char") => Ok(Some(Start::Char)),
        Some("full") => Ok(Some(Start::Full)),
        Some(_) => Err(Error::new("The start is over, char, full or auto.").in_field("start")),
    }
}

impl PGroup {
    pub fn read(request: &Request) -> Result<Self> {
        let text = request.group.as_deref().ok_or_else(|| missing("group"))?;
        if let Some(typed) = read_presentation("group", text)? {
            let (weighted, basis) = Weighted::of(&typed.group);
            return Ok(Self { weighted, typed: Typed::Presented(typed, basis) });
        }
        let mut given = Given::read(request)?;
        let (field, length) = prime_power(&given.group("group")?.order(0)).map_err(refusal)?;
        limits::check_generators(length, given.degree()).map_err(refusal)?;
        let generators = &given.typed("group")?.generators;
        let group = Permuted::new(field, given.degree(), generators, &mut random_of(request));
        let (weighted, basis) = Weighted::of(&group);
        Ok(Self { weighted, typed: Typed::Permuted(given.inputs, group, basis) })
    }

    /// The input in standard notation.
    pub fn reading(&self) -> String {
        match &self.typed {
            Typed::Presented(typed, _) => typed.reading(),
            Typed::Permuted(inputs, ..) => inputs.readings().swap_remove(0).1,
        }
    }

    /// An element of the weighted presentation, in the user's terms.
    pub fn text(&self, element: &[u32]) -> String {
        fn value<G: Concrete>(group: &G, basis: &[G::Element], element: &[u32]) -> G::Element {
            let mut value = group.identity();
            letters(element)
                .for_each(|(k, exponent)| group.multiply(&mut value, &basis[k], exponent));
            value
        }
        match &self.typed {
            Typed::Presented(typed, basis) => typed.word(&value(&typed.group, basis, element)),
            Typed::Permuted(inputs, group, basis) => {
                inputs.labels.perm(&value(group, basis, element))
            }
        }
    }

    /// The response for a finished lifting. The trivial group needs none.
    pub fn answer(&self, lifting: Option<&Lifting>) -> Result<Response> {
        let (prime, rank) = (self.weighted.field.prime(), self.weighted.rank());
        let order = lifting.map_or(BigUint::from(1u8), |lifting| lifting.parts().order(prime));
        let maps = lifting.map_or(Ok(Vec::new()), Lifting::verified)?;
        if let Typed::Permuted(inputs, ..) = &self.typed {
            limits::check_generators(maps.len() * rank, inputs.labels.len()).map_err(refusal)?;
        }
        let factors = factored(&order, prime, rank).into_iter().map(|(factor, exponent)| {
            if exponent == 1 { factor.to_string() } else { format!("{factor}^{exponent}") }
        });
        let factors = Vec::from_iter(factors).join(" * ");
        let generator = |k| self.text(&self.weighted.presentation.element(&[(k, 1)]));
        let images = maps.iter().map(|map| map.images.iter().map(|x| self.text(x)).collect());
        Ok(Response {
            order: Some(order.to_string()),
            factored: Some(if factors.is_empty() { "1".to_owned() } else { factors }),
            domain: Some((0..rank).map(generator).collect()),
            images: Some(images.collect()),
            ..Response::default()
        })
    }
}

fn refusal(message: String) -> Error {
    Error::new(message).in_field("group")
}
