//! The page's and the command line's private door to the engine. It may change in any release.

mod film;
mod views;

pub use film::*;
pub use views::*;
