//! The views of a first course: orbits, Schreier–Sims, membership and cosets.
//!
//! A view runs its algorithm once and keeps the events. The slide of a step is made from those
//! when the page asks for it, so a film of many thousand steps costs no more to show than a short.

mod blocks;
mod construction;
mod double;
mod filter;
mod gather;
mod ladder;
mod membership;
mod nesting;
mod normality;
mod orbits;
mod programs;
mod regular;
mod setting;
pub(super) mod slide;
#[cfg(test)]
mod tests;
mod tiling;

use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};
use crate::group::Side;
use setting::Setting;
pub use slide::Slide;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum CourseView {
    Points,
    Pairs,
    Tuples,
    Sets,
    Cosets,
    Blocks,
    Build,
    Filter,
    Sift,
    Program,
    Words,
    Right,
    Left,
    Normal,
    Nested,
    Double,
    Cayley,
    Regular,
}

#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct CourseQuery {
    pub view: CourseView,
    /// The name and text of each field.
    pub fields: Vec<(String, String)>,
    /// How many pages of a long list of cosets to show.
    pub pages: usize,
}

/// What holds for all steps of a view.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct CourseOutline {
    pub error: Option<Error>,
    /// Each field in standard notation.
    pub readings: Vec<(String, String)>,
    /// The number of the last step.
    pub last: usize,
    /// The steps worth skipping to.
    pub marks: Vec<usize>,
}

trait Film {
    fn last(&self) -> usize;

    fn marks(&self) -> Vec<usize> {
        Vec::new()
    }

    /// `pick` is the dot or tile that the user chose. One that does not exist is ignored.
    fn slide(&self, setting: &Setting, step: usize, pick: &[usize]) -> Slide;
}

/// A view of one input.
pub struct Course(Result<(Setting, Box<dyn Film>)>);

impl Course {
    pub fn new(query: &CourseQuery) -> Self {
        Self(Setting::read(query).and_then(|setting| {
            let film = film(query.view, &setting)?;
            Ok((setting, film))
        }))
    }

    pub fn outline(&self) -> CourseOutline {
        match &self.0 {
            Ok((setting, film)) => CourseOutline {
                error: None,
                readings: setting.readings(),
                last: film.last(),
                marks: film.marks(),
            },
            Err(error) => CourseOutline { error: Some(error.clone()), ..CourseOutline::default() },
        }
    }

    /// The slide of `step`, or of the last step if there are fewer. A faulty input has none.
    pub fn slide(&self, step: usize, pick: &[usize]) -> Option<Slide> {
        let (setting, film) = self.0.as_ref().ok()?;
        Some(film.slide(setting, step.min(film.last()), pick))
    }
}

fn film(view: CourseView, setting: &Setting) -> Result<Box<dyn Film>> {
    use CourseView::*;
    Ok(match view {
        Points | Pairs | Tuples | Sets | Cosets | Cayley => {
            Box::new(orbits::OrbitFilm::new(setting, view)?)
        }
        Blocks => Box::new(blocks::BlockFilm::new(setting)?),
        Build => Box::new(construction::History::new(setting)?),
        Filter => Box::new(filter::FilterFilm::new(setting)?),
        Sift => Box::new(membership::SiftFilm::new(setting)?),
        Program => programs::program_film(setting)?,
        Words => Box::new(programs::LongWordFilm::new(setting)),
        Right => Box::new(tiling::Cosets::new(setting, Side::Right)?),
        Left => Box::new(tiling::Cosets::new(setting, Side::Left)?),
        Normal => Box::new(normality::NormalityFilm::new(setting)?),
        Nested => Box::new(nesting::NestingFilm::new(setting)?),
        Double => Box::new(double::DoubleFilm::new(setting)?),
        Regular => Box::new(regular::RegularFilm::new(setting)?),
    })
}
