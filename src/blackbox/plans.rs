//! Which chains to Bray: Algorithms 3.3 and 3.7, and sampling for wide layers.

use std::cell::OnceCell;
use std::collections::HashSet;

use rand::Rng;

use super::braying::Braying;
use super::completion::unreached;
use super::crowns::{Cover, MAX_CROWN_RANK};
use super::element::{Acting, BlackBox};
use super::event::{Event, Watcher};
use super::flags::{
    Flag, Space, ZERO, combination, dimension, extend_basis, flag_through, spaces_of, span,
};
use super::induced::{fixed_series, flag_stabilizer, sylow};
use crate::chain::Random;
use crate::perm::Perm;

/// Sampling ends after this many chains in a row add nothing, or this many in all.
const BARREN_SAMPLES: usize = 16;
const MOST_SAMPLES: usize = 48;

/// The cover of each rank, computed when it is first wanted.
#[derive(Default)]
pub struct Covers([OnceCell<Cover>; MAX_CROWN_RANK + 1]);

impl Covers {
    fn of(&self, rank: usize) -> &Cover {
        self.0[rank].get_or_init(|| Cover::new(rank))
    }

    /// Algorithm 3.7. An element that doubles a 2-group keeps its series of fixed spaces, and its
    /// square is trivial on each section. So it keeps a chain made of one from each section's
    /// cover.
    pub fn refining(&self, series: &[Space]) -> Vec<Flag> {
        let (basis, mut chains, mut below) =
            (flag_through(series.to_vec()), vec![Vec::new()], ZERO);
        for &space in series {
            let section = &basis[dimension(below)..dimension(space)];
            let longer = |root: &Flag| -> Vec<Flag> {
                let joined = |branch: &Flag| {
                    let lifted = branch.iter().map(|&digits| combination(section, digits));
                    root.iter().copied().chain(lifted).collect()
                };
                self.of(section.len()).chains.iter().map(joined).collect()
            };
            chains = chains.iter().flat_map(longer).collect();
            below = space;
        }
        let mut chains: Vec<Flag> =
            chains.iter().map(|flag| flag_through(spaces_of(flag))).collect();
        chains.sort_unstable();
        chains
    }
}

impl<E: Acting, O: Watcher<E>> Braying<'_, '_, E, O> {
    /// Algorithm 3.3: first the involutions, then upwards from a Sylow 2-subgroup of what they
    /// generate, by index 2 at a time. `None` if it could stop early.
    pub fn cover_and_climb(&mut self, covers: &Covers) -> Option<()> {
        self.should_go_on()?;
        let cover = covers.of(self.layer.rank());
        self.tower.context.report(|| Event::Covering(cover));
        cover.chains.iter().try_for_each(|flag| self.advance(flag))?;
        let mut done: HashSet<Flag> = cover.chains.iter().cloned().collect();
        let mut climbed = HashSet::new();
        let mut waiting = vec![sylow(self.induced.group.as_ref()?, self.tower.context.random)];
        while let Some(group) = waiting.pop() {
            let series = fixed_series(&group);
            if series.len() == 1 || !climbed.insert(series.clone()) {
                continue;
            }
            let chains = covers.refining(&series);
            let (order, count) = (group.order(0), chains.len());
            self.tower.context.report(|| Event::Climbing { order, series: &series, chains: count });
            for flag in chains {
                if done.insert(flag.clone()) {
                    self.advance(&flag)?;
                }
                let larger =
                    flag_stabilizer(self.induced.group.as_ref()?, &flag, self.tower.context.random);
                waiting.extend((larger.order(0) > group.order(0)).then_some(larger));
            }
        }
        Some(())
    }

    /// Brays random chains. Where there are colours, each is kept by a map that is still missing.
    pub fn sample(&mut self) -> Option<()> {
        self.should_go_on()?;
        self.tower.context.report(|| Event::Sampling);
        let mut barren = 0;
        for _ in 0..MOST_SAMPLES {
            let missing = self.missing_map();
            let random = &mut *self.tower.context.random;
            let flag = match missing.zip(self.induced.group.as_ref()) {
                Some((map, group)) => kept_flag(&(&map * &group.random_element(random)), random),
                None => random_flag(self.layer.rank(), random),
            };
            barren = if self.consider(&flag) { 0 } else { barren + 1 };
            self.should_go_on().filter(|()| barren < BARREN_SAMPLES)?;
        }
        Some(())
    }

    /// Whether every map that keeps the colours is induced, so that nothing more can be.
    pub fn is_saturated(&self) -> bool {
        self.layer.colours.is_some() && self.missing_map().is_none()
    }

    fn missing_map(&self) -> Option<Perm> {
        unreached(self.layer.colours.as_ref()?, self.induced.group.as_ref()?)
    }

    fn should_go_on(&self) -> Option<()> {
        (!self.tower.context.is_exhausted() && !self.is_saturated()).then_some(())
    }

    fn advance(&mut self, flag: &Flag) -> Option<()> {
        let has_changed = self.consider(flag) || self.tower.context.is_exhausted();
        if has_changed { self.should_go_on() } else { Some(()) }
    }
}

fn random_flag(rank: usize, random: &mut Random) -> Flag {
    let mut flag = Vec::new();
    while flag.len() < rank {
        extend_basis(&mut flag, random.random::<u64>() >> (64 - rank));
    }
    flag
}

/// A random chain that the 2-part of `map` keeps.
fn kept_flag(map: &Perm, random: &mut Random) -> Flag {
    let order = map.order_multiple();
    let map = map.power(&(&order >> order.trailing_zeros().unwrap_or(0)));
    let mut flag = Vec::new();
    while 1 << flag.len() < map.degree() {
        let mut is_below = vec![false; map.degree()];
        span(&flag).into_iter().for_each(|vector| is_below[vector as usize] = true);
        let extends = |&vector: &usize| !is_below[vector] && is_below[map.image(vector) ^ vector];
        let choices: Vec<usize> = (0..map.degree()).filter(extends).collect();
        flag.push(choices[random.random_range(0..choices.len())] as u64);
    }
    flag
}
