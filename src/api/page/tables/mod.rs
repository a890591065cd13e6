//! The composition-series method on multiplication tables, as a film for the page.

mod board;
mod choices;
mod growth;
mod lifts;
mod story;
#[cfg(test)]
mod tests;

use std::cell::RefCell;

use serde::Serialize;

pub use growth::{Contest, contest};

use self::board::{TablesFrame, TablesSetting};
use self::story::Story;
use super::labs::LabFilm;
use crate::api::tables::{given_series, read_tables, run};
use crate::api::{Request, TableMethod};
use crate::error::{Error, Result};
use crate::table::Series;

/// A film, or else an error.
#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct TablesReport {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub film: Option<LabFilm<TablesSetting, TablesFrame>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fault: Option<Error>,
}

/// Answers a problem on tables, step by step. A series that is left blank is found.
pub fn film_tables(request: &Request) -> TablesReport {
    match film(request) {
        Ok(film) => TablesReport { film: Some(film), fault: None },
        Err(fault) => TablesReport { film: None, fault: Some(fault) },
    }
}

fn film(request: &Request) -> Result<LabFilm<TablesSetting, TablesFrame>> {
    let tables = read_tables(request)?;
    let series = given_series(request, &tables, |_, typed| Ok(Series::first(&typed.table)))?;
    let window_names = RefCell::new(Vec::<String>::new());
    let name = |point: usize| window_names.borrow().get(point).cloned().unwrap_or_default();
    let is_top_down = request.method == Some(TableMethod::TopDown);
    let mut story = Story::new(&tables, &series, is_top_down, &window_names, &name);
    let outcome = run(request, &tables, &series, &mut story)?;
    Ok(story.finish(outcome))
}
