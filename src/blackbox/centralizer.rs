//! Turns random elements of a group M into random elements of the centralizer of an involution.
//!
//! Given h, it walks from xʰ through conjugates of x until it knows the way back to x. The odd case
//! of Bray's trick is one way back. A conjugate that an earlier walk passed is another, and that
//! one works inside a normal 2-subgroup, where the odd case never comes.

use std::collections::HashMap;

use num_bigint::BigUint;
use num_integer::Integer;
use rand::Rng;

use super::bray::{Case, case};
use super::context::Context;
use super::element::{Acting, Invertible, Quotient};
use super::event::{Event, Tally, Trick, Watcher};
use super::source::Source;
use super::two_group::TwoGroup;
use crate::chain::Random;

/// How many half turns are kept, for the event that the walks lead nowhere.
const RESERVE: usize = 24;
/// The shortest walk that is allowed.
const SHORT_WALK: usize = 8;
/// After this many even cases for each odd one, the trick is tried only at every few steps.
const HOPELESS: usize = 128;
/// How many steps the order of an element costs.
const ORDER: usize = 4;

/// The centralizer of x modulo a normal 2-subgroup of M, or that of its image in a quotient.
pub struct Centralizer<E: Acting> {
    x: Invertible<E>,
    quotient: Option<Quotient<E>>,
    /// In the quotient, if there is one.
    modulo: TwoGroup<E>,
    /// The elements of M that came before. Each step of a walk is one of them.
    steps: Vec<Invertible<E>>,
    /// For each conjugate passed, a g that takes x there.
    passed: HashMap<u64, E>,
    half_turns: Vec<E>,
    pub tally: Tally,
    /// The steps taken since a walk last got back.
    pub misses: usize,
}

impl<E: Acting> Centralizer<E> {
    pub fn new(x: &E, modulo: &TwoGroup<E>, quotient: Option<Quotient<E>>) -> Self {
        let mut centralizer = Self {
            x: Invertible::new(x.clone()),
            modulo: quotient.as_ref().map_or_else(|| modulo.clone(), |map| modulo.image(map)),
            quotient,
            steps: Vec::new(),
            passed: HashMap::new(),
            half_turns: Vec::new(),
            tally: Tally::default(),
            misses: 0,
        };
        centralizer.passed.insert(centralizer.modulo.coset_key(&centralizer.seen(x)), x.one());
        centralizer
    }

    pub fn is_trivial_on(&self, commutator: &E) -> bool {
        self.modulo.contains(&self.seen(commutator))
    }

    /// Some elements of the centralizer, for when the walks lead nowhere: the half turns, and
    /// conjugates of powers of `count` random elements, which often move little and so miss x.
    pub fn salvage(&self, count: usize, random: &mut Random) -> Vec<E> {
        let generators: Vec<E> = self.steps.iter().map(|step| step.forward.clone()).collect();
        let mut source = Source::new(&self.x.forward.one(), &generators, random);
        let samples: Vec<_> = (0..count).map(|_| Invertible::new(source.next(random))).collect();
        let powers = samples.iter().flat_map(|sample| small_powers(&sample.forward));
        let fitted = powers.filter_map(|power| {
            let mut conjugates = samples.iter().map(|by| by.conjugate(&power));
            conjugates.find(|conjugate| self.is_trivial_on(&self.x.commutator(conjugate)))
        });
        fitted.chain(self.half_turns.iter().cloned()).collect()
    }

    /// Multiplies `h` into the centralizer, or uses it up in learning the way.
    ///
    /// The factor depends only on xʰ and on earlier elements. So if h is uniformly random in M, the
    /// result is uniformly random in the centralizer, whatever came before.
    pub fn reduce(
        &mut self,
        h: E,
        room: usize,
        context: &mut Context<E, impl Watcher<E>>,
    ) -> Option<E> {
        let h = Invertible::new(h);
        let (y, length) = (h.conjugate(&self.x.forward), self.passed.len().max(SHORT_WALK));
        let mut trail = Vec::new();
        let result = self.walk(y, h.forward.clone(), length, &mut trail, context);
        self.tally.steps += trail.len() + 1;
        self.tally.found += usize::from(result.is_some());
        self.misses = if result.is_some() { 0 } else { self.misses + trail.len() };
        trail.truncate(room.saturating_sub(self.passed.len()));
        self.passed.extend(trail);
        self.steps.push(h);
        result
    }

    /// An element of M that conjugates `y` to x. If there is one, it is missed about once in 10⁵.
    pub fn conjugator(&mut self, y: &E, context: &mut Context<E, impl Watcher<E>>) -> Option<E> {
        let length = SHORT_WALK + 12 * self.tally.steps / self.tally.found.max(1);
        self.walk(y.clone(), y.one(), length, &mut Vec::new(), context)
    }

    /// Returns g·u, where u takes y to x. `trail` gets each conjugate that was no way back.
    fn walk(
        &mut self,
        mut y: E,
        mut g: E,
        length: usize,
        trail: &mut Vec<(u64, E)>,
        context: &mut Context<E, impl Watcher<E>>,
    ) -> Option<E> {
        for taken in 0..length {
            context.spend();
            let key = self.modulo.coset_key(&self.seen(&y));
            if let Some(earlier) = self.passed.get(&key) {
                self.tally.met += 1;
                return Some(g.times(&earlier.inverted()));
            }
            let is_hopeful = self.tally.even < HOPELESS * (self.tally.odd + 1);
            if (is_hopeful || taken % SHORT_WALK == 0)
                && let Some(back) = self.bray(&y, &g, context)
            {
                return Some(g.times(&back));
            }
            trail.push((key, g.clone()));
            let step = self.steps.get(context.random.random_range(0..self.steps.len().max(1)))?;
            y = step.conjugate(&y);
            g *= &step.forward;
        }
        None
    }

    fn bray(&mut self, y: &E, h: &E, context: &mut Context<E, impl Watcher<E>>) -> Option<E> {
        let rotation = self.x.backward.times(y);
        context.charge(ORDER);
        let case = case(&self.seen(&rotation), &self.modulo);
        if self.quotient.is_none() {
            let (x, modulo) = (&self.x.forward, &self.modulo);
            context.report(|| Event::Trick(Trick { x, h, y, modulo, case: &case }));
        }
        // Where X is no subgroup of G, the dihedral group may leave G.
        let power = |exponent| Some(rotation.power(exponent)).filter(|power| context.admits(power));
        match &case {
            Case::Odd(exponent) => power(exponent).inspect(|_| self.tally.odd += 1),
            Case::Even(exponent) => {
                self.tally.even += 1;
                if self.half_turns.len() < RESERVE {
                    self.half_turns.extend(power(exponent));
                }
                None
            }
        }
    }

    fn seen(&self, element: &E) -> E {
        self.quotient.as_ref().map_or_else(|| element.clone(), |quotient| quotient(element))
    }
}

/// The powers of an element whose orders are powers of 2 or of 3.
fn small_powers<E: Acting>(element: &E) -> impl Iterator<Item = E> {
    [2u8, 3].map(BigUint::from).into_iter().flat_map(|prime| {
        let mut rest = element.order_multiple();
        while rest.is_multiple_of(&prime) {
            rest /= &prime;
        }
        let powers =
            std::iter::successors(Some(element.power(&rest)), move |last| Some(last.power(&prime)));
        powers.take_while(|power| !power.is_one())
    })
}
