//! Arithmetic on 64-bit numbers: residues, primality and factors.

mod factors;
mod modular;

pub use factors::{factorize, is_prime};
pub use modular::{Modulus, bits};
