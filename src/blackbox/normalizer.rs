//! From a group and a 2-group to generators of the normalizer, its order, and what is known of it.

use std::collections::HashMap;

use num_bigint::BigUint;

use super::context::Context;
use super::element::{Acting, Invertible, Members, fingerprint};
use super::event::{Event, Watcher};
use super::method::{Doubt, Extras, descend};
use super::series::Subject;
use super::tower::{Floor, Tower};
use crate::chain::Random;
use crate::error::Result;

/// The most vectors and subspaces in the chain that gives the result's order.
pub const MAX_POINTS: usize = 4_000_000;
/// The same for G, whose chain only tells whether X lies in it.
const AMBIENT_POINTS: usize = 60_000;
/// How many random elements in a row must lie in the group of the generators chosen.
const PATIENCE: usize = 30;
/// The most that counting the conjugates of X may cost, in the units of `BlackBox::cost`.
const COUNTING: u64 = 1 << 23;

/// The group G.
pub struct Ambient<E> {
    pub one: E,
    pub generators: Vec<E>,
    /// If absent, a chain is tried.
    pub members: Option<Box<dyn Members<E>>>,
}

pub struct Normalizer<E> {
    /// Each has been checked to normalize X.
    pub generators: Vec<E>,
    /// The order of their group, unless its chain is too large.
    pub order: Option<BigUint>,
    pub evidence: Evidence,
    /// Whether X lies in G. If that is not known, it was assumed.
    pub is_inside: Option<bool>,
    /// How many conjugates of involutions were looked at.
    pub steps: u64,
}

/// What is known of whether the generators generate the whole normalizer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Evidence {
    /// They do: they are those of G.
    Normal {
        is_order_verified: bool,
    },
    /// They do: X has this many conjugates, and that is the index of their group.
    Counted(usize),
    /// They very likely do.
    MonteCarlo,
    Doubtful(Doubt),
}

/// The normalizer in G of the 2-group that `subgroup` generates.
pub fn normalizer<E: Acting>(
    group: &Ambient<E>,
    subgroup: &[E],
    extras: Extras,
    random: &mut Random,
    observer: &mut impl Watcher<E>,
) -> Result<Normalizer<E>> {
    let one = group.one.clone();
    let generators: Vec<E> = group.generators.iter().filter(|g| !g.is_one()).cloned().collect();
    let subject = Subject::new(&one, subgroup, random)?;
    let is_normal = generators.iter().all(|generator| subject.is_normalized_by(generator));
    let most = if is_normal { MAX_POINTS } else { AMBIENT_POINTS };
    let chain =
        group.members.is_none().then(|| one.generate(&generators, &[], most, random)).flatten();
    let members = group.members.as_deref().or(chain.as_deref());
    let is_inside = members.map(|group| subject.generators.iter().all(|x| group.has(x)));
    if is_normal {
        let evidence =
            Evidence::Normal { is_order_verified: members.is_none_or(Members::is_certain) };
        let order = members.map(Members::size);
        return Ok(Normalizer { generators, order, evidence, is_inside, steps: 0 });
    }
    let layers = subject.layers(extras.colours)?;
    let context =
        Context::new(&one, members.filter(|_| is_inside == Some(false)), random, observer);
    let mut tower = Tower::new(&generators, &subject.generators, context);
    let (floor, doubt) = descend(&mut tower, &layers, extras);
    tower.context.report(|| Event::Measuring);
    let hints = subject.group.sequence().filter(|x| tower.context.admits(x)).cloned().collect();
    let mut found = Found { subject: &subject, hints, generators: Vec::new(), members: None };
    found.gather(&mut tower, floor);
    let doubt = tower.has_stalled(floor).then_some(Doubt::Stalled).or(doubt);
    let mut evidence = doubt.map_or(Evidence::MonteCarlo, Evidence::Doubtful);
    if let Some(group) = members.filter(|_| extras.completion)
        && let Some(count) = found.count(&one, &generators, group.size(), tower.context.random)
    {
        evidence = Evidence::Counted(count);
    }
    let (order, steps) = (found.members.map(|members| members.size()), tower.context.steps());
    Ok(Normalizer { generators: found.generators, order, evidence, is_inside, steps })
}

/// The group of the generators chosen so far.
struct Found<'a, E: Acting> {
    subject: &'a Subject<E>,
    hints: Vec<E>,
    generators: Vec<E>,
    members: Option<Box<dyn Members<E>>>,
}

impl<E: Acting> Found<'_, E> {
    /// Takes a floor's elements until more add nothing. If no chain can tell, it takes a few dozen.
    fn gather(&mut self, tower: &mut Tower<E, impl Watcher<E>>, floor: Floor) {
        let one = tower.context.one.clone();
        self.rebuild(&one, tower.context.random);
        let mut unused = self.hints.clone();
        for round in 0.. {
            let fresh =
                (round * PATIENCE..(round + 1) * PATIENCE).map(|at| tower.element(floor, at));
            unused.splice(..0, fresh.filter(|element| self.subject.is_normalized_by(element)));
            let before = self.generators.len();
            loop {
                let Some(members) = &self.members else {
                    return self.generators.extend(unused.into_iter().take(PATIENCE / 3));
                };
                unused.retain(|element| !members.has(element));
                if unused.is_empty() {
                    break;
                }
                // One at a time keeps the list short. In a group of high rank that is too slow.
                let count = (self.generators.len() / 4).clamp(1, unused.len());
                self.generators.extend(unused.drain(..count));
                self.rebuild(&one, tower.context.random);
            }
            if self.generators.len() == before {
                break;
            }
        }
    }

    fn rebuild(&mut self, one: &E, random: &mut Random) {
        self.members = one.generate(&self.generators, &self.hints, MAX_POINTS, random);
    }

    /// Lists the conjugates of X, if they are few, and returns their number. By Schreier's lemma
    /// that proves the group complete, once it has every element that closes a loop among them.
    fn count(
        &mut self,
        one: &E,
        ambient: &[E],
        order: BigUint,
        random: &mut Random,
    ) -> Option<usize> {
        let products = (order / self.members.as_ref()?.size()) << self.subject.group.length();
        if products * ambient.len() * one.cost() > COUNTING.into() {
            return None;
        }
        let elements = self.subject.group.elements();
        let key = |by: &Invertible<E>| {
            elements.iter().fold(0u64, |sum, x| sum.wrapping_add(fingerprint(&by.conjugate(x))))
        };
        let mut transversal = vec![Invertible::new(one.clone())];
        let (mut places, mut next) = (HashMap::from([(key(&transversal[0]), 0)]), 0);
        while let Some(element) = transversal.get(next).map(|by| by.forward.clone()) {
            for further in ambient.iter().map(|generator| Invertible::new(element.times(generator)))
            {
                let place = *places.entry(key(&further)).or_insert(transversal.len());
                let Some(earlier) = transversal.get(place) else {
                    transversal.push(further);
                    continue;
                };
                let closing = further.forward.times(&earlier.backward);
                if !self.members.as_ref()?.has(&closing) {
                    self.generators
                        .push(Some(closing).filter(|g| self.subject.is_normalized_by(g))?);
                    self.rebuild(one, random);
                }
            }
            next += 1;
        }
        self.members.as_ref()?.is_certain().then_some(transversal.len())
    }
}
