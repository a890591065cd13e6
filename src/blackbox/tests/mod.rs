//! The method against brute force, backtrack and known formulas.

mod chains;
mod matrices;
mod normalizers;

use std::collections::HashSet;

use super::BlackBox;

/// Every element of a small group.
fn closure<E: BlackBox>(one: &E, generators: &[E]) -> HashSet<E> {
    let (mut elements, mut waiting) = (HashSet::from([one.clone()]), vec![one.clone()]);
    while let Some(element) = waiting.pop() {
        let products = generators.iter().map(|generator| element.times(generator));
        waiting.extend(products.filter(|product| elements.insert(product.clone())));
    }
    elements
}
