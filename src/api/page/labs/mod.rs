//! The graph reductions and the two labs, as films for the page.

mod film;
mod graphs;
mod matching;
mod numbers;
mod primality;
mod reduction_steps;
mod reductions;
#[cfg(test)]
mod tests;

pub(super) use film::Script;
pub use film::{LabFilm, LabQuery, LabReport, LabTone};

use crate::error::Error;

/// Carries out a reduction or a lab.
pub fn lab(query: &LabQuery) -> LabReport {
    let mut report = LabReport::default();
    let outcome = match query.lab.as_str() {
        "primality" => primality::film(query).map(|film| report.primality = Some(film)),
        "matching" => matching::film(query).map(|film| report.matching = Some(film)),
        "reductions" => reductions::film(query).map(|film| report.reduction = Some(film)),
        _ => Err(Error::new("This release has no such lab.")),
    };
    report.error = outcome.err();
    report
}
