//! The MeatAxe of Parker, in Holt and Rees's form: composition series of a module over GF(p).

use rand::Rng;

use super::polynomial::{Polynomial, least_factor};
use super::{Matrix, Subspace, Vector};

/// How many random elements may fail to decide before a module is left whole. Each decides with a
/// probability bounded below, outside a rare kind of module.
const ATTEMPTS: usize = 40;

/// Refines the section `larger`/`smaller`, both invariant under `generators`.
///
/// Returns rows for each factor, the top one first. Those from any factor on span a submodule with
/// `smaller`. That always holds; the factors are irreducible unless every attempt on one failed.
pub fn composition_factors(
    generators: &[&Matrix],
    larger: &Subspace,
    smaller: &Subspace,
    random: &mut impl Rng,
) -> Vec<Matrix> {
    let rows = larger.complement(smaller);
    let (field, size) = (rows.field(), rows.height());
    if size <= 1 {
        return Vec::from_iter((size == 1).then_some(rows));
    }
    let pivots: Vec<usize> = rows.rows().filter_map(|row| row.leading()).collect();
    let on_section = |generator: &&Matrix| {
        let images = rows.rows().map(|row| smaller.reduce(&row * generator));
        let images = images.map(|image| Vector::from_fn(field, size, |k| image.get(pivots[k])));
        Matrix::from_rows(field, size, images)
    };
    let mut actions: Vec<Matrix> = generators.iter().map(on_section).collect();
    actions.retain(|action| !is_scalar(action));
    if actions.is_empty() {
        return rows.rows().map(|row| Matrix::from_rows(field, rows.width(), [row])).collect();
    }
    let Some(submodule) = proper_submodule(&actions, random) else { return vec![rows] };
    let actions: Vec<&Matrix> = actions.iter().collect();
    let (whole, zero) = (Subspace::whole(field, size), Subspace::zero(field, size));
    let mut factors = composition_factors(&actions, &whole, &submodule, random);
    factors.extend(composition_factors(&actions, &submodule, &zero, random));
    factors.iter().map(|factor| factor * &rows).collect()
}

/// The least subspace that holds `vector` and is invariant under `generators`.
pub fn spin(vector: Vector, generators: &[Matrix]) -> Subspace {
    let mut span = Subspace::span(vector.field(), vector.len(), [vector.clone()]);
    let mut waiting = vec![vector];
    while let Some(vector) = waiting.pop().filter(|_| span.dimension() < span.ambient()) {
        let images = generators.iter().map(|generator| &vector * generator);
        waiting.extend(images.filter(|image| span.insert(image.clone())));
    }
    span
}

fn proper_submodule(generators: &[Matrix], random: &mut impl Rng) -> Option<Subspace> {
    let (field, size) = (generators[0].field(), generators[0].height());
    let is_proper = |space: &Subspace| space.dimension() < size;
    let mut words = generators.to_vec();
    for _ in 0..ATTEMPTS {
        let [a, b] = [(); 2].map(|()| random.random_range(0..words.len()));
        words.push(&words[a] * &words[b]);
        let mut element = Matrix::zero(field, size, size);
        words
            .iter()
            .for_each(|word| element.add_multiple(word, random.random_range(0..field.prime())));
        let mut start = Vector::from_fn(field, size, |_| random.random_range(0..field.prime()));
        start.set(random.random_range(0..size), 1);
        let factor = least_factor(field, &order_polynomial(start, &element), random);
        let singular = evaluate(&factor, &element);
        let kernel = singular.null_space();
        let submodule = spin(kernel.basis().row(0), generators);
        if is_proper(&submodule) {
            return Some(submodule);
        }
        let transposes: Vec<Matrix> = generators.iter().map(Matrix::transpose).collect();
        let dual = spin(singular.transpose().null_space().basis().row(0), &transposes);
        if is_proper(&dual) {
            return Some(dual.annihilator());
        }
        // Norton's criterion: any submodule would hold all of one kernel or annihilate the other.
        if kernel.dimension() == factor.len() - 1 {
            return None;
        }
    }
    None
}

/// The polynomial f of least degree for which `vector`·f(`matrix`) is zero.
fn order_polynomial(vector: Vector, matrix: &Matrix) -> Polynomial {
    let (field, size) = (matrix.field(), matrix.height());
    let mut span = Subspace::zero(field, size);
    let (mut images, mut next) = (Vec::new(), vector);
    while span.insert(next.clone()) {
        let image = &next * matrix;
        images.push(std::mem::replace(&mut next, image));
    }
    images.push(next);
    Matrix::from_rows(field, size, images).null_space().basis().row(0).entries().collect()
}

fn evaluate(polynomial: &[u32], matrix: &Matrix) -> Matrix {
    let (field, size) = (matrix.field(), matrix.height());
    polynomial.iter().rfold(Matrix::zero(field, size, size), |higher, &coefficient| {
        let mut value = &higher * matrix;
        (0..size).for_each(|k| value.set(k, k, field.add(value.get(k, k), coefficient)));
        value
    })
}

fn is_scalar(matrix: &Matrix) -> bool {
    let mut difference = matrix.clone();
    let identity = Matrix::identity(matrix.field(), matrix.height());
    difference.add_multiple(&identity, matrix.field().negate(matrix.get(0, 0)));
    difference.is_zero()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::chain::seeded;
    use crate::linear::PrimeField;

    /// The factors of the permutation module of these permutations, checked to form a series.
    fn dimensions(prime: u32, permutations: &[Vec<usize>]) -> Vec<usize> {
        let (field, size) = (PrimeField::new(prime).unwrap(), permutations[0].len());
        let matrix =
            |to: &Vec<usize>| Matrix::from_fn(field, size, size, |i, j| (to[i] == j).into());
        let matrices: Vec<Matrix> = permutations.iter().map(matrix).collect();
        let (whole, mut term) = (Subspace::whole(field, size), Subspace::zero(field, size));
        let factors =
            composition_factors(&Vec::from_iter(&matrices), &whole, &term, &mut seeded(1));
        for factor in factors.iter().rev() {
            term = term.sum(&Subspace::row_space(factor.clone()));
            assert!(matrices.iter().all(|matrix| term.image(matrix) == term));
        }
        assert_eq!(term, whole);
        let mut dimensions: Vec<usize> = factors.iter().map(Matrix::height).collect();
        dimensions.sort_unstable();
        dimensions
    }

    #[test]
    fn permutation_modules_have_their_known_factors() {
        let cycle = |size: usize| Vec::from_iter((1..size).chain([0]));
        let symmetric = [cycle(6), vec![1, 0, 2, 3, 4, 5]];
        assert_eq!(dimensions(2, &symmetric), [1, 1, 4]);
        assert_eq!(dimensions(3, &symmetric), [1, 1, 4]);
        assert_eq!(dimensions(1_000_003, &symmetric), [1, 5]);
        // A cycle's factors are those of xⁿ − 1.
        assert_eq!(dimensions(2, &[cycle(15)]), [1, 2, 4, 4, 4]);
        assert_eq!(dimensions(2, &[cycle(14)]), [1, 1, 3, 3, 3, 3]);
        assert_eq!(dimensions(3, &[cycle(13)]), [1, 3, 3, 3, 3]);
        assert_eq!(dimensions(10_009, &[cycle(12)]), [1; 12]);
    }
}
