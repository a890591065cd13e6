//! Fermat's test and the Agrawal–Biswas test.

mod fermat;
mod identity;

pub use fermat::{Base, fermat, is_passing_base, passing_bases};
pub use identity::{Round, agrawal_biswas, binomials};
