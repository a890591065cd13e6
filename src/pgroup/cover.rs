//! The p-covering group of a quotient Q: the largest central, elementary abelian extension M·Q with
//! no more generators than Q. The next quotient is M·Q/U, for an allowable subgroup U of M.
//!
//! The subspaces of M are held by their annihilators, since U has a small codimension.

use super::automorphism::{Automorphism, Quotient};
use super::presentation::{Letter, Overlap, Presentation, Word};
use super::weighted::{Relation, Weighted};
use crate::error::{Error, Result};
use crate::linear::{Matrix, Subspace, Vector};

/// The most bytes that the equations among tails may take.
const EQUATION_BYTES: u64 = 50_000_000;

pub struct Cover<'a> {
    below: Quotient<'a>,
    /// On the quotient's generators, and then a basis of the multiplicator M.
    pub presentation: Presentation,
    /// The relation that defines each vector of that basis.
    pub basis: Vec<Relation>,
    /// The linear forms on M that vanish on the nucleus N.
    pub nucleus: Subspace,
    /// The linear forms on M that vanish on U.
    pub allowable: Subspace,
}

impl<'a> Cover<'a> {
    /// Gives each relation that is no definition a new central generator, its tail, and divides out
    /// the equations among tails that consistency demands. `class` is below the group's.
    pub fn new(group: &'a Weighted, class: usize) -> Result<Self> {
        let (below, field) = (Quotient::new(group, class), group.field);
        let (length, relations) = (below.len(), tailed_relations(below));
        if Matrix::bytes(field, relations.len(), relations.len()) > EQUATION_BYTES {
            return Err(Error::new(format!(
                "This group is too large: its covering group has {} relations, and their \
                 equations would pass the memory limit.",
                relations.len()
            )));
        }
        let free = with_tails(below, &relations, relations.len(), |tail| vec![(tail, 1)]);
        let mut equations = Subspace::zero(field, relations.len());
        for overlap in overlaps(below) {
            let [left, right] = free.both_ways(overlap);
            if left != right {
                equations.insert(tail_difference(below, &left, &right));
            }
        }
        let kept: Vec<usize> = equations.free_columns().collect();
        let solved = |tail: usize| match equations.pivots().binary_search(&tail) {
            Ok(row) => Vector::from_fn(field, kept.len(), |k| {
                field.negate(equations.basis().get(row, kept[k]))
            }),
            Err(earlier) => Vector::unit(field, kept.len(), tail - earlier),
        };
        let presentation = with_tails(below, &relations, kept.len(), |tail| {
            solved(tail).entries().enumerate().filter(|&(_, exponent)| exponent != 0).collect()
        });
        let last = &group.layers[class - 1];
        let deepest = (0..relations.len()).filter(|&tail| match relations[tail] {
            Relation::Power(j) | Relation::Commutator(j, _) => last.contains(&j),
        });
        let nucleus = Subspace::span(field, kept.len(), deepest.map(solved)).annihilator();
        let basis: Vec<Relation> = kept.iter().map(|&tail| relations[tail]).collect();
        let next = &group.layers[class];
        let mut projection = Matrix::zero(field, next.len(), basis.len());
        for (column, &relation) in basis.iter().enumerate() {
            for &(k, exponent) in group.right_side(relation).iter().filter(|l| next.contains(&l.0))
            {
                projection.set(k - length, column, exponent);
            }
        }
        Ok(Self { below, presentation, basis, nucleus, allowable: Subspace::row_space(projection) })
    }

    /// The dimension of M.
    pub fn dimension(&self) -> usize {
        self.basis.len()
    }

    /// The quotient, with the cover's quicker arithmetic: it knows of no deeper layers.
    pub fn quotient(&self) -> Quotient<'_> {
        Quotient { presentation: &self.presentation, ..self.below }
    }

    /// How an automorphism of the quotient acts on the linear forms on M, by composition.
    pub fn action(&self, automorphism: &Automorphism) -> Matrix {
        let (quotient, field) = (self.quotient(), self.below.group.field);
        let lifted = automorphism.lifted(self.presentation.len());
        let mut images = Matrix::zero(field, 0, self.dimension());
        for &relation in &self.basis {
            let [left, right] = quotient.sides(&lifted, relation);
            images.insert_row(images.height(), &tail_difference(quotient, &left, &right));
        }
        images.transpose()
    }
}

fn tail_difference(quotient: Quotient, left: &[u32], right: &[u32]) -> Vector {
    let (field, length) = (quotient.group.field, quotient.len());
    let mut difference = Vector::zero(field, left.len() - length);
    let tails = left.iter().zip(right).skip(length).enumerate();
    for (tail, (&left, &right)) in tails.filter(|(_, (left, right))| left != right) {
        difference.set(tail, field.add(left, field.negate(right)));
    }
    difference
}

/// The relations that get a tail. The last, which elimination spares, are the quickest to evaluate.
fn tailed_relations(quotient: Quotient) -> Vec<Relation> {
    let (group, length) = (quotient.group, quotient.len());
    let definitions = &group.definitions[..length - group.rank()];
    let commutators = (0..length).rev().flat_map(|i| {
        let is_light = move |&j: &usize| group.weight(i) + group.weight(j) <= quotient.class + 1;
        (i + 1..length).rev().filter(is_light).map(move |j| Relation::Commutator(j, i))
    });
    let relations = commutators.chain((0..length).rev().map(Relation::Power));
    relations.filter(|relation| !definitions.contains(relation)).collect()
}

/// The quotient's presentation, with `tail(k)` in `count` new generators after `relations[k]`.
fn with_tails(
    quotient: Quotient,
    relations: &[Relation],
    count: usize,
    tail: impl Fn(usize) -> Word,
) -> Presentation {
    let (group, length) = (quotient.group, quotient.len());
    let mut presentation = Presentation::abelian(vec![group.field.prime(); length + count]);
    let tailed = relations.iter().enumerate().map(|(k, &relation)| (relation, tail(k)));
    let definitions = group.definitions[..length - group.rank()].iter().map(|&d| (d, Word::new()));
    for (relation, tail) in tailed.chain(definitions) {
        let value = group.right_side(relation).iter().copied().take_while(|&(k, _)| k < length);
        let value =
            value.chain(tail.into_iter().map(|(k, exponent): Letter| (length + k, exponent)));
        match relation {
            Relation::Power(i) => presentation.set_power(i, value.collect()),
            Relation::Commutator(j, i) => {
                presentation.set_conjugate(j, i, [(j, 1)].into_iter().chain(value).collect());
            }
        }
    }
    presentation
}

/// The overlaps that suffice for a weighted presentation, by Vaughan-Lee's theorem.
fn overlaps(quotient: Quotient) -> Vec<Overlap> {
    let (group, length, rank) = (quotient.group, quotient.len(), quotient.group.rank());
    let weights: Vec<usize> = (0..length).map(|generator| group.weight(generator)).collect();
    let mut overlaps = Vec::new();
    for i in 0..length {
        let room = quotient.class - weights[i];
        if weights[i] <= room {
            overlaps.push(Overlap::Power(i));
        }
        for j in (i + 1..length).take_while(|&j| weights[j] <= room) {
            overlaps.push(Overlap::PowerLast(j, i));
            if i < rank {
                overlaps.push(Overlap::PowerFirst(j, i));
                let thirds = (j + 1..length).take_while(|&k| weights[j] + weights[k] <= room + 1);
                overlaps.extend(thirds.map(|k| Overlap::Triple(k, j, i)));
            }
        }
    }
    overlaps
}
