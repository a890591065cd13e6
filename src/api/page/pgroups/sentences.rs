//! The sentences of the film that depend on more than a number or two.

use num_bigint::BigUint;

use crate::api::page::wording::{counted, joined, number, plural, raised};
use crate::pgroup::{Stage, Start};

/// More composition factors than this are not listed.
const LISTED_FACTORS: usize = 8;

/// `2³`, or `2`.
pub fn power(prime: u32, exponent: usize) -> String {
    prime.to_string() + &if exponent == 1 { String::new() } else { raised(exponent) }
}

fn dimensions(sizes: &[usize]) -> String {
    joined(sizes.iter().map(usize::to_string), ", ")
}

/// Why the start is a subgroup of `general` of this order. `classes` are the fingerprints' sizes.
pub fn start(
    start: Start,
    general: &str,
    blocks: &[usize],
    classes: &[usize],
    order: &str,
) -> String {
    match start {
        Start::Over => format!(
            "Fingerprints sort the {} of Φ(G) into {} {}. The matrices in {general} that keep \
             those, and the relations of layer 2, form a group of order {order}.",
            plural(classes.iter().sum(), "minimal overgroup"),
            classes.len(),
            if classes.len() == 1 { "class" } else { "classes" }
        ),
        Start::Char if blocks.len() > 1 => format!(
            "Characteristic subgroups cut the top layer into blocks of dimensions {}. The matrices \
             in {general} that keep them form a group of order {order}.",
            dimensions(blocks)
        ),
        Start::Char => format!(
            "No characteristic subgroup is found to cut the top layer, so the start is all of \
             {general}, of order {order}."
        ),
        Start::Full => format!(
            "The top layer is a vector space of dimension {}. Its automorphisms are all of \
             {general}, of order {order}.",
            blocks.iter().sum::<usize>()
        ),
    }
}

pub fn chopped(factors: &[usize]) -> String {
    let sizes = match (factors.len(), factors.iter().max()) {
        (1, _) => return "The MeatAxe finds M irreducible, so U must be taken whole.".to_owned(),
        (_, Some(1)) => "dimension 1".to_owned(),
        (count, Some(most)) if count > LISTED_FACTORS => format!("dimension at most {most}"),
        _ => format!("dimensions {}", dimensions(factors)),
    };
    format!(
        "The MeatAxe cuts M into {} composition factors, of {sizes}. U will be fixed in a few of \
         them at a time.",
        factors.len()
    )
}

/// The orbit of this `length`, within the factors of a `section` if M is cut.
pub fn orbit(
    stage: &Stage,
    prime: u32,
    length: &BigUint,
    section: Option<(usize, usize)>,
) -> String {
    let place = match section {
        None => String::new(),
        Some((first, last)) if first == last => format!("In factor {}, ", first + 1),
        Some((first, last)) => format!("In factors {} to {}, ", first + 1, last + 1),
    };
    let how = match (stage.folded, stage.listed) {
        (0, listed) if 1 < stage.block && stage.block < listed => {
            format!(", in {} blocks that are orbits of the solvable subgroup", listed / stage.block)
        }
        (0, _) => String::new(),
        (_, 1) => ". One canonical form under the p-part stands for them all".to_owned(),
        (folded, listed) => {
            format!(". Only {listed} canonical forms are listed, each for {}", power(prime, folded))
        }
    };
    format!("{place}U has an orbit of {}{how}.", counted(length, "subspace"))
}

/// What the graph of an orbit of this `length` leaves out.
pub fn orbit_title(stage: &Stage, length: &BigUint, is_tree: bool) -> String {
    let mut title = "The orbit of U".to_owned();
    let all = if stage.listed == 1 { length.clone() } else { stage.listed.into() };
    if all > stage.graph.points.into() {
        title += &format!(", {} points of {}", stage.graph.points, number(&all));
    }
    if is_tree {
        title += ", as a spanning tree";
    }
    if stage.listed == 1 {
        title += ". The faint points are never listed";
    }
    title
}
