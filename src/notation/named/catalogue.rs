//! Which name means which group.

use super::families::{alternating, cyclic, dicyclic, dihedral, klein_four, symmetric};
use super::linear::{Family, Space, linear_group};
use super::mathieu::mathieu;
use super::{Action, Built, direct_product};
use crate::limits::{check_degree, check_generators};

/// What the number in the name of a dihedral group counts.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Convention {
    /// As in GAP.
    Order,
    /// As in Magma, Sage, SymPy and Mathematica.
    Degree,
}

/// The group with this name, in lower case and without `group`, and these numbers. `None` if no
/// family has the name.
pub fn group_named(name: &str, numbers: &[usize], convention: Option<Convention>) -> Option<Built> {
    let with_one = |build: &dyn Fn(usize) -> Built| match numbers {
        [n] => build(*n),
        _ => Err("This name takes one number, as in S5 or Sym(5).".into()),
    };
    Some(match (name, numbers) {
        ("s" | "sym" | "symm" | "symmetric", _) => with_one(&symmetric),
        ("a" | "alt" | "alternating", _) => with_one(&alternating),
        ("c" | "z" | "cyc" | "cyclic" | "cyclicpermutation", _) => with_one(&cyclic),
        ("m" | "mathieu" | "mathieum", _) => with_one(&mathieu),
        ("d" | "dih" | "dihedral", _) => with_one(&|n| dihedral_by(convention, n)),
        ("dihedraloforder", _) => with_one(&|n| dihedral_by(Some(Convention::Order), n)),
        ("dihedralofdegree", _) => with_one(&dihedral),
        ("v" | "klein" | "kleinfour", []) | ("v" | "k" | "klein", [4]) => Ok(klein_four()),
        ("quaternion", []) => dicyclic(8),
        ("q" | "quaternion", _) => with_one(&dicyclic),
        ("dic", _) => with_one(&|n| dicyclic(n.saturating_mul(4))),
        ("dicyclic", _) => with_one(&|n| match convention {
            Some(Convention::Order) => dicyclic(n),
            Some(Convention::Degree) => dicyclic(n.saturating_mul(4)),
            None => Err(format!(
                "This is ambiguous: it has order {n} in GAP and four times that in Sage. \
                 Write Q{n} for the first and Dic{n} for the second."
            )),
        }),
        ("trivial", []) => cyclic(1),
        ("abelian", _) => abelian(numbers),
        ("elementaryabelian", _) => with_one(&elementary_abelian),
        _ => match (linear_family(name)?, numbers) {
            (family, &[dimension, q]) => linear_group(family, dimension, q),
            _ => Err("This name takes a dimension and the size of a field, as in PSL(2,7).".into()),
        },
    })
}

fn dihedral_by(convention: Option<Convention>, n: usize) -> Built {
    check_degree(n / 2)?;
    match (convention, n % 2) {
        (Some(Convention::Order), 0) => dihedral(n / 2),
        (Some(Convention::Order), _) => Err("The order of a dihedral group is even.".into()),
        // No dihedral group has odd order, so an odd number can only count corners.
        (Some(Convention::Degree), _) | (None, 1) => dihedral(n),
        (None, _) if n == 0 => dihedral(0),
        (None, _) => Err(format!(
            "D{n} is ambiguous: it has order {n} in GAP and some books, and order {double} in \
             others. Write DihedralGroup(IsPermGroup,{n}) for order {n}, or \
             DihedralGroup(IsPermGroup,{double}) for order {double}.",
            double = 2 * n
        )),
    }
}

fn abelian(orders: &[usize]) -> Built {
    check_generators(orders.len(), orders.iter().fold(0, |sum, &n| n.saturating_add(sum)))?;
    let factors: Vec<Action> = orders.iter().map(|&n| cyclic(n)).collect::<Result<_, _>>()?;
    direct_product(&factors.iter().collect::<Vec<_>>())
}

fn elementary_abelian(order: usize) -> Built {
    let prime = (2..=order.min(crate::limits::DEGREE)).find(|&p| order.is_multiple_of(p));
    let rank = prime.map_or(0, |p| order.ilog(p));
    match prime {
        Some(p) if p.pow(rank) == order => abelian(&vec![p; rank as usize]),
        _ if order == 1 => cyclic(1),
        _ => Err("The order of an elementary abelian group is a power of a small prime.".into()),
    }
}

fn linear_family(name: &str) -> Option<Family> {
    let name = if name == "l" { "psl" } else { name };
    let prefixes = [
        ("projective", Space::Projective),
        ("affine", Space::Affine),
        ("p", Space::Projective),
        ("a", Space::Affine),
        ("", Space::NonzeroVectors),
    ];
    let (rest, space) =
        prefixes.iter().find_map(|&(prefix, space)| Some((name.strip_prefix(prefix)?, space)))?;
    let (special, semilinear) = match rest {
        "gl" | "generallinear" => (false, false),
        "sl" | "speciallinear" => (true, false),
        "gammal" | "γl" | "gammalinear" | "generalsemilinear" => (false, true),
        "sigmal" | "σl" | "sigmalinear" | "specialsemilinear" => (true, true),
        _ => return None,
    };
    Some(Family { space, special, semilinear })
}
