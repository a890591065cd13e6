//! The answer in a sentence.

use num_bigint::BigUint;

use super::narration::{counted, number};
use crate::api::{Problem, Response};

pub fn summary(problem: Problem, response: &Response) -> String {
    if let Some(error) = &response.error {
        return error.message.clone();
    }
    let parsed = |text: &Option<String>| -> BigUint {
        text.as_deref().and_then(|digits| digits.parse().ok()).unwrap_or_default()
    };
    let of_order = |name: &str| format!("{name} has order {}.", number(&parsed(&response.order)));
    let either = |yes: &str, no: &str| match (response.found, &response.order) {
        (Some(true), Some(_)) => {
            format!("{yes} There are {} in all.", counted(&parsed(&response.order), "solution"))
        }
        (Some(true), None) => yes.to_owned(),
        _ => no.to_owned(),
    };
    let how_many = |count: Option<usize>, noun| counted(&count.unwrap_or(0).into(), noun);
    match problem {
        Problem::Order => of_order("The group"),
        Problem::Contains => {
            either("The element lies in the group.", "The element does not lie in the group.")
        }
        Problem::Orbits => {
            format!(
                "The group has {} of two or more points.",
                how_many(response.orbits.as_ref().map(Vec::len), "orbit")
            )
        }
        Problem::Blocks => match &response.blocks {
            Some(blocks) => format!(
                "The group is imprimitive, with {} blocks of size {}.",
                blocks.len(),
                blocks[0].len()
            ),
            None => "The group is primitive.".to_owned(),
        },
        Problem::RandomElement => "Every element of the group was equally likely.".to_owned(),
        Problem::Elements => format!("{} found.", counted(&parsed(&response.count), "element")),
        Problem::Centralizer => of_order("The centralizer"),
        Problem::Conjugate => {
            either("x and y are conjugate in G.", "x and y are not conjugate in G.")
        }
        Problem::SetStabilizer => of_order("The stabilizer"),
        Problem::SetTransporter => either(
            "G takes the first set to the second.",
            "No element of G takes the first set to the second.",
        ),
        Problem::Intersection => of_order("The intersection"),
        Problem::Normalizer | Problem::TwoNormalizer => of_order("The normalizer"),
        Problem::ConjugateSubgroup => {
            either("The subgroups are conjugate in G.", "The subgroups are not conjugate in G.")
        }
        Problem::DoubleCosets => {
            format!(
                "The group falls into {}.",
                how_many(response.sizes.as_ref().map(Vec::len), "double coset")
            )
        }
        Problem::GraphAutomorphisms | Problem::PGroupAutomorphisms => {
            of_order("The automorphism group")
        }
        Problem::GraphIsomorphism => {
            either("The graphs are isomorphic.", "There is no isomorphism.")
        }
        _ => String::new(),
    }
}
