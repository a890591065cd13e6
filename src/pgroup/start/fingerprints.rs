//! Invariants of the minimal overgroups ⟨v⟩Φ(G) of the Frattini subgroup, which are the lines of V.

use std::ops::Range;

use indexmap::IndexMap;

use super::Graded;
use crate::linear::{Matrix, Subspace, Vector};
use crate::pgroup::hybrid::Flag;
use crate::pgroup::lines::Lines;

/// The most lines for which a fingerprint looks into the centralizer.
const FEW_LINES: u64 = 5_000;

/// The most vectors in the second layer that are told apart.
const FEW_PRODUCTS: usize = 1 << 20;

/// The most layers that a fingerprint looks at.
const LAYERS: usize = 6;

/// A partition of the nonzero vectors of V that every automorphism keeps.
pub struct Fingerprints {
    lines: Lines,
    /// The class of each vector, by its number.
    colours: Vec<u32>,
    /// The numbers of the vectors in each class.
    pub classes: Vec<Vec<u32>>,
    /// Whether some fingerprints may differ for a reason below the second layer.
    is_deep: bool,
}

impl Fingerprints {
    pub fn new(graded: &Graded, flag: &Flag) -> Self {
        let (field, rank) = (graded.field, graded.dimension(0));
        let lines = Lines::new(field, rank);
        let is_small = Lines::count(field, rank).is_some_and(|count| count <= FEW_LINES);
        let term = |block: &Range<usize>| flag.basis.block(block.start..rank, 0..rank);
        let terms: Vec<Subspace> =
            flag.blocks[1..].iter().map(term).map(Subspace::row_space).collect();
        let prints = lines.iter().map(|v| fingerprint(graded, &v, &terms, is_small));
        let colours = vec![u32::MAX; (field.prime() as usize).pow(rank as u32)];
        let mut new = Self { lines, colours, classes: Vec::new(), is_deep: graded.class() > 2 };
        new.sort_by(prints);
        new
    }

    /// The class of a vector. Zero has one of its own, which is not listed.
    #[inline]
    pub fn colour(&self, vector: &Vector) -> u32 {
        self.colours[vector.number()]
    }

    pub fn vectors(&self) -> usize {
        self.colours.len()
    }

    /// A vector from each line of a class.
    pub fn lines(&self, class: usize) -> impl ExactSizeIterator<Item = Vector> {
        let Lines { field, dimension } = self.lines;
        let numbers = self.classes[class].iter().step_by(field.prime() as usize - 1);
        numbers.map(move |&number| Vector::numbered(field, dimension, number as usize))
    }

    /// Whether a map that keeps the dependencies in the second layer keeps the classes too.
    pub fn are_kept_by(&self, map: &Matrix) -> bool {
        !self.is_deep || self.lines.iter().all(|v| self.colour(&(&v * map)) == self.colour(&v))
    }

    /// Splits the classes by how each line commutes with all the others, and by the maximal
    /// subgroups above it. That takes the square of the number of lines.
    pub fn refine(&mut self, graded: &Graded) {
        let lines: Vec<(Vector, u64)> =
            self.lines.iter().map(|v| (v.clone(), self.colour(&v).into())).collect();
        let size = (graded.field.prime() as usize).checked_pow(graded.dimension(1) as u32);
        let size = size.filter(|&size| size <= FEW_PRODUCTS);
        // If the second layer is large, a product is only known to be zero or not.
        let place = |mut w: Vector| match w.normalize() {
            Some(_) if size.is_some() => w.number(),
            leading => usize::from(leading.is_some()),
        };
        let products = |v: &Vector| {
            let adjoint = graded.adjoint(v, 0);
            lines.iter().map(move |(u, colour)| (place(u * &adjoint), *colour))
        };
        // A line of the second layer is known by the pairs and powers that land on it.
        let mut below = vec![0u64; size.unwrap_or(2)];
        below[0] = 1;
        for (v, colour) in &lines {
            for (w, other) in products(v).chain([(place(graded.power(v, 0)), u64::MAX)]) {
                below[w] = below[w].wrapping_add(mixed(*colour, other));
            }
        }
        // Each line is also a linear form, whose kernel is a maximal subgroup.
        let maximal = lines.iter().map(|(form, _)| {
            let kernel = Subspace::span(graded.field, form.len(), [form.clone()]).annihilator();
            inner_print(graded, &kernel, &Vector::zero(graded.field, graded.dimension(1))) as u64
        });
        let maximal: Vec<u64> = maximal.collect();
        let forms =
            Matrix::from_rows(graded.field, graded.dimension(0), self.lines.iter()).transpose();
        let prints = lines.iter().map(|(v, colour)| {
            let values = v * &forms;
            let above = values.entries().zip(&maximal).filter(|&(value, _)| value == 0);
            let pairs = products(v).map(|(w, other)| mixed(other, below[w]));
            let pairs = pairs.chain(above.map(|(_, &print)| mixed(u64::MAX, print)));
            pairs.fold(mixed(!colour, below[place(graded.power(v, 0))]), u64::wrapping_add)
        });
        self.sort_by(prints);
    }

    fn sort_by(&mut self, prints: impl Iterator<Item = u64>) {
        let mut classes: IndexMap<u64, Vec<u32>> = IndexMap::new();
        for (line, print) in self.lines.iter().zip(prints) {
            let entry = classes.entry(print);
            let (colour, class) = (entry.index() as u32, entry.or_default());
            let mut multiple = line.clone();
            while !multiple.is_zero() {
                self.colours[multiple.number()] = colour;
                class.push(multiple.number() as u32);
                multiple.add_multiple(&line, 1);
            }
        }
        self.classes = classes.into_values().collect();
    }
}

/// How v commutes with each layer and with the flag's `terms`, where its powers lie, and how its centralizer commutes.
fn fingerprint(graded: &Graded, v: &Vector, terms: &[Subspace], with_centralizer: bool) -> u64 {
    let mut print = 0;
    let mut note = |value: usize| print = mixed(print, value as u64);
    note(terms.iter().filter(|term| term.contains(v)).count());
    let (mut power, mut iterated) = (v.clone(), None::<Subspace>);
    for layer in 0..(graded.class() - 1).min(LAYERS) {
        let adjoint = graded.adjoint(v, layer);
        power = graded.power(&power, layer);
        if layer == 0 {
            for image in terms.iter().map(|term| term.image(&adjoint)) {
                note(2 * image.dimension() + usize::from(image.contains(&power)));
            }
            if with_centralizer {
                note(inner_print(graded, &adjoint.null_space(), &power));
            }
        }
        let further = iterated.map(|space| space.image(&adjoint));
        let image = Subspace::row_space(adjoint);
        note(image.dimension());
        note(usize::from(power.is_zero()) + usize::from(image.contains(&power)));
        let further = further.unwrap_or(image);
        note(further.dimension());
        iterated = Some(further);
    }
    print
}

/// How much of the second layer a subspace's commutators and powers span, and whether `w` is there.
fn inner_print(graded: &Graded, space: &Subspace, w: &Vector) -> usize {
    let commutators = graded.commutators(0, space, space);
    let powers = space.basis().rows().map(|u| graded.power(&u, 0));
    let powers = Subspace::span(graded.field, w.len(), powers);
    let both = commutators.sum(&powers);
    // Squaring is not linear, so for p = 2 the span of a basis's powers is no invariant.
    let alone = if graded.field.prime() == 2 { 0 } else { powers.dimension() };
    let digits = [commutators.dimension(), both.dimension(), alone];
    digits.iter().fold(commutators.contains(w).into(), |high, digit| high * (w.len() + 1) + digit)
}

/// A hash of two numbers. A collision merges two classes, which costs time and nothing else.
fn mixed(a: u64, b: u64) -> u64 {
    let scrambled = |x: u64| (x ^ (x >> 31)).wrapping_add(1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    scrambled(scrambled(scrambled(a).wrapping_add(b)))
}
