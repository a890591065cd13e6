//! A flag of characteristic subspaces of V, from two-step centralizers and omega subgroups.
//!
//! Each layer has a flag. Commutators and powers carry the terms of one to the next layer, and
//! their preimages carry them back, until V's flag stops growing.

use super::Graded;
use crate::linear::{Matrix, Subspace};
use crate::pgroup::hybrid::Flag;

/// A falling chain from a whole layer to zero.
#[derive(Clone)]
struct Terms(Vec<Subspace>);

impl Terms {
    fn is_complete(&self) -> bool {
        self.0.len() > self.0[0].dimension()
    }

    /// Splits each factor by its meet with a characteristic subspace.
    fn refine(&mut self, by: &Subspace) {
        if by.dimension() == 0 || self.is_complete() || self.0.contains(by) {
            return;
        }
        for at in (1..self.0.len()).rev() {
            let (above, below) = (&self.0[at - 1], &self.0[at]);
            if above.dimension() > below.dimension() + 1 {
                let between = above.intersection(by).sum(below);
                if between != *above && between != *below {
                    self.0.insert(at, between);
                }
            }
        }
    }

    fn nonzero(&self) -> &[Subspace] {
        &self.0[..self.0.len() - 1]
    }
}

pub fn flag(graded: &Graded) -> Flag {
    let trivial = |layer| {
        let size = graded.dimension(layer);
        Terms(vec![Subspace::whole(graded.field, size), Subspace::zero(graded.field, size)])
    };
    let mut flags: Vec<Terms> = (0..graded.class()).map(trivial).collect();
    let mut length = 0;
    while flags[0].0.len() > length && !flags[0].is_complete() {
        length = flags[0].0.len();
        (0..graded.class() - 1).for_each(|layer| push_down(graded, &mut flags, layer));
        (0..graded.class() - 1).rev().for_each(|layer| pull_up(graded, &mut flags, layer));
    }
    let factors: Vec<Matrix> =
        flags[0].0.windows(2).map(|two| two[0].complement(&two[1])).collect();
    Flag::new(&factors)
}

fn push_down(graded: &Graded, flags: &mut [Terms], layer: usize) {
    let (first, source) = (flags[0].clone(), flags[layer].clone());
    let next = &mut flags[layer + 1];
    for term in source.nonzero() {
        if !next.is_complete() {
            next.refine(&graded.commutators(layer, term, &first.0[0]));
            let (powers, defect) = powers(graded, term, layer);
            next.refine(&Subspace::row_space(powers).sum(&defect));
        }
    }
    for term in &first.nonzero()[1..] {
        if !next.is_complete() {
            next.refine(&graded.commutators(
                layer,
                if layer == 0 { term } else { &source.0[0] },
                term,
            ));
        }
    }
}

fn pull_up(graded: &Graded, flags: &mut [Terms], layer: usize) {
    let (field, size) = (graded.field, graded.dimension(layer));
    for target in &flags[layer + 1].clone().0[1..] {
        if flags[0].is_complete() {
            return;
        }
        // What commutes with all of V modulo the target, and what in V commutes with all the layer.
        let brackets = &graded.brackets[layer];
        flags[layer].refine(&common_preimage(target, size, brackets.iter().cloned()));
        if layer > 0 {
            let of_row =
                |j| Matrix::from_rows(field, target.ambient(), brackets.iter().map(|b| b.row(j)));
            flags[0].refine(&common_preimage(target, brackets.len(), (0..size).map(of_row)));
        } else {
            for term in &flags[0].clone().nonzero()[1..] {
                let maps = term.basis().rows().map(|v| graded.adjoint(&v, 0));
                flags[0].refine(&common_preimage(target, size, maps));
            }
        }
        for term in flags[layer].clone().nonzero() {
            let (powers, defect) = powers(graded, term, layer);
            flags[layer].refine(&target.sum(&defect).preimage(&powers).image(term.basis()));
        }
    }
}

/// The powers of a term's basis, and the subspace modulo which the power map is linear on it.
fn powers(graded: &Graded, term: &Subspace, layer: usize) -> (Matrix, Subspace) {
    let (field, width) = (graded.field, graded.dimension(layer + 1));
    let rows = term.basis().rows().map(|x| graded.power(&x, layer));
    let defect = match (layer, field.prime()) {
        (0, 2) => graded.commutators(0, term, term),
        _ => Subspace::zero(field, width),
    };
    (Matrix::from_rows(field, width, rows), defect)
}

fn common_preimage(target: &Subspace, size: usize, maps: impl Iterator<Item = Matrix>) -> Subspace {
    let mut common = Subspace::whole(target.basis().field(), size);
    for map in maps.filter(|map| !map.is_zero()) {
        common = target.preimage(&(common.basis() * &map)).image(common.basis());
        if common.dimension() == 0 {
            break;
        }
    }
    common
}
