//! A 2-group X from its generators, cut into elementary abelian layers that its normalizer keeps.

use std::rc::Rc;

use num_bigint::BigUint;

use super::colours::Colours;
use super::crowns::MAX_CROWN_RANK;
use super::element::{Acting, Invertible};
use super::layer::Layer;
use super::source::Source;
use super::two_group::TwoGroup;
use crate::chain::Random;
use crate::error::{Error, Result};

/// The logarithm of the largest order of X.
const MAX_LENGTH: usize = 256;
/// The largest rank of a layer, whose vectors are machine words.
const MAX_RANK: usize = 64;
const MAX_ORBIT: usize = 1 << 16;

/// The 2-group to be normalized.
pub struct Subject<E: Acting> {
    pub group: TwoGroup<E>,
    /// Those of the given generators that were needed.
    pub generators: Vec<E>,
}

impl<E: Acting> Subject<E> {
    /// Fails unless the generators generate a 2-group within the limits.
    pub fn new(one: &E, given: &[E], random: &mut Random) -> Result<Self> {
        let conjugators: Vec<_> = given.iter().cloned().map(Invertible::new).collect();
        let mut group = TwoGroup::trivial(one, &[]);
        match close(&mut group, &conjugators) {
            Some(generators) => Ok(Self { group, generators }),
            None => Err(why_not(one, given, random)),
        }
    }

    pub fn is_normalized_by(&self, element: &E) -> bool {
        let by = Invertible::new(element.clone());
        self.generators.iter().all(|generator| self.group.contains(&by.conjugate(generator)))
    }

    /// The layers of the upper exponent-2 central series, from the bottom up. With colours, one
    /// that is too wide for crowns is narrowed wherever the elements of a colour span only part of
    /// it.
    ///
    /// The lower series would begin with a product of many commutators. Its centralizer has a large
    /// normal 2-subgroup, which then holds the factors, where Bray's trick fails.
    pub fn layers(&self, with_colours: bool) -> Result<Vec<Rc<Layer<E>>>> {
        let (mut layers, mut below) = (Vec::new(), self.group.emptied());
        while below.length() < self.group.length() {
            let spanned = |spanning: &[E]| {
                Layer::new(&below, spanning, MAX_RANK, with_colours).ok_or_else(too_large)
            };
            let mut layer = spanned(&self.central_involutions(&below))?;
            while layer.rank() > MAX_CROWN_RANK
                && let Some(part) = layer.colours.as_ref().and_then(Colours::kept_subspace)
            {
                layer =
                    spanned(&Vec::from_iter(part.into_iter().map(|vector| layer.element(vector))))?;
            }
            below = layer.top.clone();
            below.clear_tags();
            layers.push(Rc::new(layer));
        }
        Ok(layers)
    }

    /// Generators of the central elements of order 2 modulo a normal subgroup.
    ///
    /// The sequence of X is a central series, so each commutator and then the square is a linear
    /// condition on every step of it, and Gaussian elimination leaves those that meet them.
    fn central_involutions(&self, below: &TwoGroup<E>) -> Vec<E> {
        let mut whole = below.clone();
        self.group.sequence().for_each(|element| _ = whole.double(element, 0));
        let mut kernel: Vec<E> = whole.sequence().skip(below.length()).cloned().collect();
        let conjugators = self.generators.iter().cloned().map(Invertible::new);
        for conjugator in conjugators.map(Some).chain([None]) {
            let defect =
                |z: &E| conjugator.as_ref().map_or_else(|| z.times(z), |by| by.commutator(z));
            let mut pivots: Vec<Option<E>> = vec![None; whole.length() + 1];
            kernel.retain_mut(|z| {
                loop {
                    let height = whole.height(&defect(z));
                    match &pivots[height] {
                        _ if height <= below.length() => return true,
                        Some(pivot) => *z *= pivot,
                        None => {
                            pivots[height] = Some(z.clone());
                            return false;
                        }
                    }
                }
            });
        }
        kernel
    }
}

/// The square of an element, and its commutators with the generators.
fn descendants<E: Acting>(element: &E, generators: &[Invertible<E>]) -> impl Iterator<Item = E> {
    let commutators = generators.iter().map(|by| by.commutator(element));
    std::iter::once(element.times(element)).chain(commutators)
}

/// Grows `group` by a central series until it holds the generators, and returns those it needed.
///
/// An element doubles the group once its descendants lie there, so they go first. In a 2-group the
/// descent comes to an end. In any other it does not.
fn close<E: Acting>(group: &mut TwoGroup<E>, generators: &[Invertible<E>]) -> Option<Vec<E>> {
    let mut needed = Vec::new();
    for element in generators.iter().map(|generator| generator.forward.clone()) {
        if group.contains(&element) {
            continue;
        }
        let mut descent = vec![element.clone()];
        while let Some(last) = descent.last().cloned() {
            match descendants(&last, generators).find(|next| !group.contains(next)) {
                Some(next) => descent.push(next),
                None => {
                    group.double_with_care(&last);
                    descent.pop();
                }
            }
            if descent.len().max(group.length()) > MAX_LENGTH || group.longest_orbit() > MAX_ORBIT {
                return None;
            }
        }
        needed.push(element);
    }
    Some(needed)
}

fn why_not<E: Acting>(one: &E, generators: &[E], random: &mut Random) -> Error {
    let is_two_element = |element: &E| {
        let twos = element.order_multiple().trailing_zeros().unwrap_or(0);
        element.power(&(BigUint::from(1u8) << twos)).is_one()
    };
    let mut source = Source::new(one, generators, random);
    let culprit = match generators.iter().position(|generator| !is_two_element(generator)) {
        Some(index) => format!("its generator {}", index + 1),
        None if (0..100).all(|_| is_two_element(&source.next(random))) => return too_large(),
        None => "a product of its generators".to_owned(),
    };
    Error::new(format!("This is not a 2-group: the order of {culprit} is not a power of 2."))
}

fn too_large() -> Error {
    Error::new(format!(
        "This 2-group is too large: the limits are order 2^{MAX_LENGTH}, \
         rank {MAX_RANK} in each layer, and orbits of {MAX_ORBIT} vectors."
    ))
}
