//! Linear algebra over finite fields.

mod field;

pub use field::FiniteField;
