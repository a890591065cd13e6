//! Whether a table is a group, with a witness if it is not.

use super::cayley::Element;

/// Why a table is no group.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flaw {
    /// Two cells of one row or column, each a row and a column, hold the same entry.
    Repeat { cells: [[Element; 2]; 2], entry: Element },
    /// Only `candidate` has `candidate`·x = x for the first element x, but it changes the other
    /// factor in the product at `cell`.
    NoIdentity { candidate: Element, cell: [Element; 2], entry: Element },
    /// (x·y)·z is `left`, but x·(y·z) is `right`. The `inner` products are x·y and y·z.
    NotAssociative { triple: [Element; 3], inner: [Element; 2], left: Element, right: Element },
}

/// The identity of the group, in O(n² log n) steps.
pub fn check(order: usize, products: &[u16]) -> Result<Element, Flaw> {
    let product = |x: Element, y: Element| Element::from(products[x * order + y]);
    check_lines(order, product, |row, column| [row, column])?;
    check_lines(order, product, |column, row| [row, column])?;
    let candidate = (0..order).find(|&x| product(x, 0) == 0).unwrap_or_default();
    for x in 0..order {
        for cell in [[candidate, x], [x, candidate]] {
            let entry = product(cell[0], cell[1]);
            if entry != x {
                return Err(Flaw::NoIdentity { candidate, cell, entry });
            }
        }
    }
    check_associativity(order, candidate, product)?;
    Ok(candidate)
}

fn check_lines(
    order: usize,
    product: impl Fn(Element, Element) -> Element,
    cell: impl Fn(usize, usize) -> [Element; 2],
) -> Result<(), Flaw> {
    for line in 0..order {
        let mut seen = vec![None; order];
        for [x, y] in (0..order).map(|place| cell(line, place)) {
            let entry = product(x, y);
            if let Some(first) = seen[entry].replace([x, y]) {
                return Err(Flaw::Repeat { cells: [first, [x, y]], entry });
            }
        }
    }
    Ok(())
}

/// Light's test. The y with (x·y)·z = x·(y·z) for all x and z form a group, so only generators need
/// testing, and each at least doubles that group.
fn check_associativity(
    order: usize,
    identity: Element,
    product: impl Fn(Element, Element) -> Element,
) -> Result<(), Flaw> {
    let (mut passed, mut generators) = (vec![identity], Vec::new());
    let mut has_passed = vec![false; order];
    has_passed[identity] = true;
    while let Some(y) = has_passed.iter().position(|&passed| !passed) {
        for x in 0..order {
            for z in 0..order {
                let inner = [product(x, y), product(y, z)];
                let (left, right) = (product(inner[0], z), product(x, inner[1]));
                if left != right {
                    return Err(Flaw::NotAssociative { triple: [x, y, z], inner, left, right });
                }
            }
        }
        generators.push(y);
        let mut next = 0;
        while let Some(&x) = passed.get(next) {
            let products = generators.iter().map(|&generator| product(x, generator));
            passed.extend(products.filter(|&x| !std::mem::replace(&mut has_passed[x], true)));
            next += 1;
        }
    }
    Ok(())
}
