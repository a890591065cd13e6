//! Subspaces and maximal chains of GF(2)ⁿ. A vector is a word, and addition is exclusive or.

/// A maximal chain, as the vectors that extend each subspace to the next.
pub type Flag = Vec<u64>;

/// A subspace for n up to 7: bit v is set if the vector v lies in it.
pub type Space = u128;

pub const ZERO: Space = 1;

/// All sums of `basis`, each at the place whose binary digits name its terms.
pub fn span(basis: &[u64]) -> Vec<u64> {
    let mut sums = vec![0];
    for vector in basis {
        let known = sums.len();
        sums.extend_from_within(..);
        sums[known..].iter_mut().for_each(|sum| *sum ^= vector);
    }
    sums
}

/// The sum of those of `basis` that the binary digits of `digits` choose.
pub fn combination(basis: &[u64], digits: u64) -> u64 {
    let terms = basis.iter().enumerate().filter(|(digit, _)| digits >> digit & 1 == 1);
    terms.fold(0, |sum, (_, vector)| sum ^ vector)
}

pub fn space_of(vectors: impl IntoIterator<Item = u64>) -> Space {
    vectors.into_iter().fold(0, |space, vector| space | 1 << vector)
}

pub fn whole(rank: usize) -> Space {
    space_of(0..1 << rank)
}

pub fn dimension(space: Space) -> usize {
    space.count_ones().ilog2() as usize
}

/// A basis of each subspace of this dimension, in reduced echelon form.
pub fn bases(rank: usize, dimension: usize) -> Vec<Vec<u64>> {
    (0..dimension).fold(vec![Vec::new()], |shorter, _| {
        let longer = |basis: Vec<u64>| {
            let pivots = basis.iter().fold(0, |pivots, vector| pivots | 1 << vector.ilog2());
            let start = basis.last().map_or(1, |last| 2 << last.ilog2());
            let fitting = (start..1 << rank).filter(move |vector| vector & pivots == 0);
            fitting.map(move |vector| [&basis[..], &[vector]].concat())
        };
        shorter.into_iter().flat_map(longer).collect()
    })
}

/// The chain through these rising subspaces that always adds the least vector it can. Chains that
/// begin with the same subspaces so begin with the same vectors.
pub fn flag_through(spaces: impl IntoIterator<Item = Space>) -> Flag {
    let (mut flag, mut reached) = (Vec::new(), ZERO);
    for space in spaces {
        while reached != space {
            flag.push((space & !reached).trailing_zeros().into());
            reached = space_of(span(&flag));
        }
    }
    flag
}

/// The subspaces of a chain, from the smallest that is not zero.
pub fn spaces_of(flag: &[u64]) -> impl Iterator<Item = Space> {
    (1..=flag.len()).map(|length| space_of(span(&flag[..length])))
}

/// Adds `vector` to an independent list, if it stays independent.
pub fn extend_basis(basis: &mut Vec<u64>, vector: u64) -> bool {
    let mut echelon: Vec<u64> = Vec::new();
    for &next in basis.iter().chain([&vector]) {
        echelon.push(echelon.iter().fold(next, |rest, row| rest.min(rest ^ row)));
    }
    let is_new = echelon.last() != Some(&0);
    basis.extend(is_new.then_some(vector));
    is_new
}
