//! Canonical forms under the normal p-subgroup P, after Schwingel.
//!
//! P is unitriangular. So if the entries of an echelon form are read from the last row up and from
//! left to right, the subgroup that fixes some of them only adds a constant to the next. Elimination
//! then finds the stabilizer, and a least point of the orbit, without listing the orbit.

use super::actor::{Acting, Actor};
use super::section::Section;
use crate::linear::Matrix;

/// An element that fixes the entries before one, and changes that one.
struct Pivot<T> {
    element: T,
    row: usize,
    column: usize,
    /// What it adds to the point.
    shift: Matrix,
}

impl<T> Pivot<T> {
    /// The power of the element that cancels this entry of `excess`.
    fn cancelling(&self, excess: &Matrix) -> u32 {
        let field = excess.field();
        let [excess, step] = [excess, &self.shift].map(|matrix| matrix.get(self.row, self.column));
        if excess == 0 { 0 } else { field.multiply(field.negate(excess), field.inverse(step)) }
    }
}

/// The orbits of P on the images of a section.
pub struct Canonical<'s, 'a> {
    pub section: &'s Section,
    pivots: Vec<Pivot<Actor<'a>>>,
    /// The matrices of P, unless it acts by the same translations on every point.
    matrices: Option<Vec<Matrix>>,
}

impl<'s, 'a> Canonical<'s, 'a> {
    /// Every point stands for itself.
    pub fn none(section: &'s Section) -> Self {
        Self { section, pivots: Vec::new(), matrices: None }
    }

    /// Also shrinks `sequence` to the stabilizer of the section. P `translates` if the section is
    /// between composition factors.
    pub fn new(section: &'s Section, sequence: &mut Vec<Actor<'a>>, translates: bool) -> Self {
        let matrices = sequence.iter().map(Actor::matrix).filter(|matrix| !matrix.is_identity());
        let matrices = (!translates).then(|| matrices.cloned().collect());
        let pivots = std::iter::from_fn(|| eliminate(section, &section.point, sequence)).collect();
        Self { section, pivots, matrices }
    }

    /// The logarithm of the length of P's orbits.
    pub fn depth(&self) -> usize {
        self.pivots.len()
    }

    /// Elements of P that between them reach all of its orbit.
    pub fn pivot_matrices(&self) -> Vec<&Matrix> {
        self.pivots.iter().map(|pivot| &pivot.element.matrix).collect()
    }

    /// The one point of the orbit of `point` under P that is zero wherever P can change it.
    pub fn form(&self, mut point: Matrix) -> Matrix {
        let Some(matrices) = self.matrices.as_ref().filter(|_| self.depth() > 0) else {
            for pivot in &self.pivots {
                point.add_multiple(&pivot.shift, pivot.cancelling(&point));
            }
            return point;
        };
        let mut sequence = matrices.clone();
        while let Some(pivot) = eliminate(self.section, &point, &mut sequence) {
            if let exponent @ 1.. = pivot.cancelling(&point) {
                point = self.section.image(&point, &pivot.element.power(exponent));
            }
        }
        point
    }

    /// Multiplies an element that keeps the section's orbit under P so that it keeps the section.
    pub fn corrected(&self, mut actor: Actor<'a>) -> Actor<'a> {
        let point = &self.section.point;
        let excess = |actor: &Actor| &self.section.image(point, &actor.matrix) - point;
        let mut left = None;
        for pivot in &self.pivots {
            if let exponent @ 1.. = pivot.cancelling(left.get_or_insert_with(|| excess(&actor))) {
                (actor, left) = (actor.then(&pivot.element.power(exponent)), None);
            }
        }
        actor
    }
}

/// Shrinks a polycyclic sequence to one for the stabilizer of the first entry that it changes.
fn eliminate<T: Acting>(
    section: &Section,
    point: &Matrix,
    sequence: &mut Vec<T>,
) -> Option<Pivot<T>> {
    let shift = |element: &T| &section.image(point, element.matrix()) - point;
    let mut shifts: Vec<Matrix> = sequence.iter().map(shift).collect();
    let (row, column) = (0..point.height()).rev().find_map(|row| {
        Some((row, shifts.iter().filter_map(|shift| shift.row(row).leading()).min()?))
    })?;
    let last = shifts.iter().rposition(|shift| shift.get(row, column) != 0)?;
    let pivot = Pivot { element: sequence.remove(last), row, column, shift: shifts.remove(last) };
    for (element, shift) in sequence.iter_mut().zip(&shifts) {
        if let exponent @ 1.. = pivot.cancelling(shift) {
            *element = pivot.element.power_then(exponent - 1, pivot.element.then(element));
        }
    }
    Some(pivot)
}
