//! The lifting of a p-group's automorphisms, as a film for the page.
//!
//! Steps are numbered as in AutPGrp's manual: step 1 is the start, and step k lifts to the quotient
//! with k layers.

mod compare;
mod director;
mod pictures;
mod scene;
mod sentences;
#[cfg(test)]
mod tests;

use serde::{Deserialize, Serialize};

pub use compare::{LiftingTrial, compare_liftings};
use director::Director;
use scene::{LiftingFrame, LiftingSetting};

use super::labs::LabFilm;
use crate::api::inputs::random_of;
use crate::api::pgroup::{PGroup, start, tactics};
use crate::api::{self, Request};
use crate::error::{Error, Result};
use crate::pgroup::{Lifting, Tactics};

#[derive(Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct LiftingQuery {
    pub request: Request,
    /// The steps that have switches of their own.
    pub steps: Vec<(usize, api::Lifting)>,
}

impl LiftingQuery {
    fn tactics(&self, step: usize) -> Tactics {
        let own = self.steps.iter().find(|&&(number, _)| number == step).map(|&(_, own)| own);
        tactics(own.or(self.request.lifting).unwrap_or_default())
    }
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct LiftingReport {
    pub error: Option<Error>,
    pub film: Option<LabFilm<LiftingSetting, LiftingFrame>>,
}

/// Runs the lifting, telling `progress` each step's number and how many there are.
///
/// A step that cannot be done ends the film, and is no error: another strategy may manage it.
pub fn film_lifting(query: &LiftingQuery, progress: &mut dyn FnMut(usize, usize)) -> LiftingReport {
    match film(query, progress) {
        Ok(film) => LiftingReport { error: None, film: Some(film) },
        Err(error) => LiftingReport { error: Some(error), film: None },
    }
}

fn film(
    query: &LiftingQuery,
    progress: &mut dyn FnMut(usize, usize),
) -> Result<LabFilm<LiftingSetting, LiftingFrame>> {
    let (group, start) = (PGroup::read(&query.request)?, start(&query.request)?);
    let (mut director, class) = (Director::new(&group), group.weighted.class());
    let mut run = || {
        if class == 0 {
            return group.answer(None);
        }
        progress(1, class);
        director.begin(1);
        let random = random_of(&query.request);
        let mut lifting = Lifting::new(&group.weighted, start, random, &mut director)?;
        for step in 2..=class {
            progress(step, class);
            director.begin(step);
            lifting.step(query.tactics(step), &mut director)?;
        }
        group.answer(Some(&lifting))
    };
    let outcome = run();
    Ok(director.finish(outcome))
}
