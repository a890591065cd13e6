//! Searches through the public door: their films, their answers, and their indifference to labels.

mod answers;
mod film;
mod problems;
mod relabelling;
