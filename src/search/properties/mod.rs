//! The search problems, one file each. Where a problem has a source and a target, leaving the
//! target out asks for the stabilizer of the source.

mod conjugacy;
mod cycle_shape;
mod family;
mod intersection;
mod isomorphism;
mod set;
mod subgroup_conjugacy;

pub use conjugacy::Conjugacy;
pub use cycle_shape::CycleShape;
pub use family::FamilyImage;
pub use intersection::Membership;
pub use isomorphism::Isomorphism;
pub use set::SetImage;
pub use subgroup_conjugacy::SubgroupConjugacy;

use std::rc::Rc;

/// Prepares the source and the target, once only if they are one.
fn both<T: ?Sized, U>(from: &T, to: Option<&T>, prepare: impl Fn(&T) -> U) -> [Rc<U>; 2] {
    let from = Rc::new(prepare(from));
    [from.clone(), to.map_or(from, |to| Rc::new(prepare(to)))]
}
