//! The page's and the command line's private door to the engine. It may change in any release.

mod course;
mod film;
mod inspector;
mod labs;
mod ledger;
mod narration;
mod pgroups;
mod reading;
mod recorder;
mod recursion;
mod rounds;
mod sets;
mod summary;
mod tables;
mod two_normalizer;
mod views;
mod wording;

pub use super::solve::solve_for_permutations as solve;
pub use course::{Course, CourseOutline, CourseQuery, Slide};
pub use film::*;
pub use inspector::Inspector;
pub use labs::{LabQuery, LabReport, lab};
pub use pgroups::{LiftingQuery, LiftingReport, LiftingTrial, compare_liftings, film_lifting};
pub use reading::read;
pub use recorder::trace;
pub use sets::{LuksReport, film_luks, trace_luks};
pub use tables::{Contest, TablesReport, contest, film_tables};
pub use two_normalizer::{NormalizerProgress, NormalizerQuery, NormalizerReport, film_normalizer};
pub use views::*;
