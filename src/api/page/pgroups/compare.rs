//! One step done in every way, so that the strategies can be compared.

use serde::Serialize;

use super::LiftingQuery;
use crate::api::inputs::random_of;
use crate::api::page::wording::number;
use crate::api::pgroup::{PGroup, start};
use crate::error::Result;
use crate::pgroup::{Event, Lifting, Start, Tactics};
use crate::trace::Silent;

/// A trial gives up on an orbit of this size: some 25,000 points.
const TRIAL_BYTES: u64 = 3_000_000;

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct LiftingTrial {
    /// The name of a start, or those of the switches that are on.
    pub choice: String,
    /// For a start, its order. It has none if it cannot be had.
    pub order: Option<String>,
    /// The most points listed in one orbit, and the images computed in all. For a start, these are
    /// of step 2. There are none if the trial gave up.
    pub effort: Option<(usize, usize)>,
}

/// Hands each trial to `send`, the quick ones first. There are none if an earlier step fails.
pub fn compare_liftings(
    query: &LiftingQuery,
    step: usize,
    send: &mut dyn FnMut(LiftingTrial),
) -> Result<()> {
    let group = PGroup::read(&query.request)?.weighted;
    if !(1..=group.class()).contains(&step) {
        return Ok(());
    }
    let from = |start| Lifting::new(&group, start, random_of(&query.request), &mut Silent);
    if step == 1 {
        let starts = [("over", Start::Over), ("char", Start::Char), ("full", Start::Full)];
        let trial = |(name, start): (&str, Start)| {
            let lifting = from(Some(start)).ok();
            LiftingTrial {
                choice: name.to_owned(),
                order: lifting.as_ref().map(|it| number(&it.parts().order(group.field.prime()))),
                effort: lifting.and_then(|lifting| effort(lifting, query.tactics(2))),
            }
        };
        starts.into_iter().map(trial).for_each(send);
        return Ok(());
    }
    let mut lifting = from(start(&query.request)?)?;
    for earlier in 2..step {
        lifting.step(query.tactics(earlier), &mut Silent)?;
    }
    let trial = |(chop, (polycyclic, canonical))| {
        let switches = [("chop", chop), ("polycyclic", polycyclic), ("canonical", canonical)];
        let on: Vec<&str> =
            switches.iter().filter(|(_, is_on)| *is_on).map(|(name, _)| *name).collect();
        let tactics = Tactics { chop, polycyclic, canonical, ..Tactics::default() };
        LiftingTrial {
            choice: if on.is_empty() { "none".to_owned() } else { on.join(",") },
            order: None,
            effort: effort(lifting.clone(), tactics),
        }
    };
    let ways = [(true, true), (true, false), (false, false)];
    ways.into_iter().flat_map(|rest| [(true, rest), (false, rest)]).map(trial).for_each(send);
    Ok(())
}

fn effort(mut lifting: Lifting, tactics: Tactics) -> Option<(usize, usize)> {
    let mut events = Vec::new();
    if !lifting.is_finished() {
        lifting.step(Tactics { orbit_bytes: TRIAL_BYTES, ..tactics }, &mut events).ok()?;
    }
    Some(events.iter().fold((1, 0), |(longest, images), event| match event {
        Event::Stabilized(stage) => (longest.max(stage.listed), images + stage.images),
        _ => (longest, images),
    }))
}
