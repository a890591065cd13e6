//! Linear algebra over finite fields. Matrices act on row vectors.

mod echelon;
mod field;
mod matrix;
mod meataxe;
mod parts;
mod polynomial;
mod prime;
mod scalars;
mod subspace;
#[cfg(test)]
mod tests;
mod vector;

pub use field::FiniteField;
pub use matrix::Matrix;
pub use meataxe::composition_factors;
pub use prime::PrimeField;
pub use scalars::Scalars;
pub use subspace::Subspace;
pub use vector::Vector;
