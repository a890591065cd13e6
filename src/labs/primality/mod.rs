//! Fermat's test and the Agrawal–Biswas test, with factoring to judge them by.

mod factors;
mod fermat;
mod identity;

pub use factors::{factorize, is_prime};
pub use fermat::{Base, fermat, is_passing_base, passing_bases};
pub use identity::{Round, agrawal_biswas, binomials};
