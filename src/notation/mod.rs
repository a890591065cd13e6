//! Reading and printing what people type. docs/notation.md lists the forms.
//!
//! A field's text is cleaned (`text`), parsed to a tree (`syntax`) and evaluated on the user's own
//! labels (`meaning`, with `named` for groups that have names). Graphs have readers of their own.
//! Last, `reader` numbers the points of all fields together.

mod counts;
mod domain;
mod fault;
mod graph;
mod inputs;
mod labelled;
mod labels;
mod matrices;
mod meaning;
mod named;
mod pgroup;
mod reader;
mod syntax;
mod table;
#[cfg(test)]
mod tests;
mod text;

pub use counts::{read_count, read_cycle_type};
pub use inputs::{Inputs, TypedGroup, TypedSet};
pub use labels::Labels;
pub use matrices::{are_matrices, matrix_text, meataxe_permutations, read_matrices};
pub use pgroup::{TypedPresentation, prime_power, read_presentation};
pub use reader::{Field, Kind, read};
pub use table::{TypedTable, read_series, read_table};
