//! A characteristic series whose factors are elementary abelian or simple.
//!
//! It is defined without choices, so an isomorphism takes one group's layers to the other's.

use super::cayley::{Element, Table};
use super::factors::prime_divisors;
use super::series::regrown;
use super::subgroup::Subgroup;
use crate::limits::TABLE_ORDER;

// Two nonabelian composition factors need an order of 60². Below that, a nonabelian layer is simple,
// and is the only minimal normal subgroup of the quotient that it lies in.
const _: () = assert!(TABLE_ORDER < 60 * 60);

pub struct Layer<'a> {
    pub below: Subgroup<'a>,
    pub above: Subgroup<'a>,
    /// The exponent of the factor, if it is abelian.
    pub prime: Option<usize>,
}

/// The layers from the trivial group up.
pub fn layers(table: &Table) -> Vec<Layer<'_>> {
    let classes = table.conjugacy_classes();
    let mut layers = Vec::new();
    let mut below = Subgroup::trivial(table);
    while below.order() < table.order() {
        let abelian = prime_divisors(table.order() / below.order()).into_iter().find_map(|prime| {
            let above = elementary_above(&below, &classes, prime);
            (above.order() > below.order()).then_some((above, Some(prime)))
        });
        let (above, prime) = abelian.unwrap_or_else(|| (minimal_above(&below, &classes), None));
        layers.push(Layer { below: std::mem::replace(&mut below, above.clone()), above, prime });
    }
    layers
}

/// What an isomorphism keeps of the layers.
pub fn outline(layers: &[Layer]) -> Vec<(usize, Option<usize>)> {
    layers.iter().map(|layer| (layer.above.order(), layer.prime)).collect()
}

/// Modulo `below`: the elementary abelian normal p-subgroups generate a p-group, and this is the
/// socle of its centre.
fn elementary_above<'a>(
    below: &Subgroup<'a>,
    classes: &[Vec<Element>],
    prime: usize,
) -> Subgroup<'a> {
    let table = below.table();
    let is_central_in = |x: Element, others: &[Element]| {
        below.contains(table.power(x, prime))
            && others.iter().all(|&y| below.contains(table.commutator(x, y)))
    };
    let abelian = classes.iter().filter(|class| is_central_in(class[0], class));
    let span = below.clone().grown(abelian.flatten().copied());
    let socle = span.elements().iter().copied().filter(|&x| is_central_in(x, span.generators()));
    below.clone().grown(socle)
}

fn minimal_above<'a>(below: &Subgroup<'a>, classes: &[Vec<Element>]) -> Subgroup<'a> {
    let outside = classes.iter().filter(|class| !below.contains(class[0]));
    let closures = outside.map(|class| below.clone().grown(class.iter().copied()));
    regrown(below, &closures.min_by_key(Subgroup::order).expect("some class lies outside"))
}
