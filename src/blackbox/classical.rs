//! The general linear, special linear and symplectic groups, with their orders and members.

use num_bigint::BigUint;

use super::element::Members;
use crate::linear::{Matrix, Scalars};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    General,
    Special,
    /// As in GAP, its form has 1 on the upper half of the antidiagonal, and −1 on the lower.
    Symplectic,
}

#[derive(Clone)]
pub struct Classical {
    pub family: Family,
    /// At least 1, and even for a symplectic group.
    pub dimension: usize,
    pub scalars: Scalars,
}

impl Classical {
    pub fn generators(&self) -> Vec<Matrix> {
        let (field, size) = (self.scalars.field(), self.dimension);
        let (z, z_inverse) = (field.power(1), field.power(field.size() - 2));
        let (last, half, minus) = (size - 1, size / 2, field.negate(1));
        // The identity, but for these entries.
        let with = |changes: &[(usize, usize, usize)]| {
            self.scalars.matrix(size, |row, column| {
                let change = changes.iter().find(|change| (change.0, change.1) == (row, column));
                change.map_or(usize::from(row == column), |change| change.2)
            })
        };
        let moving = |image: &dyn Fn(usize) -> usize, sign: usize| {
            let entry = |row| if row == 0 { sign } else { 1 };
            self.scalars
                .matrix(size, |row, column| if column == image(row) { entry(row) } else { 0 })
        };
        let torus = match self.family {
            Family::General => with(&[(0, 0, z)]),
            _ if size == 1 => with(&[]),
            _ => with(&[(0, 0, z), (last, last, z_inverse)]),
        };
        let mut generators = vec![torus];
        if self.family == Family::Symplectic {
            let next = |row: usize| (row + 1) % half;
            generators.extend([with(&[(0, last, 1)]), with(&[(last, 0, 1)])]);
            generators.push(moving(
                &|row| if row < half { next(row) } else { last - next(last - row) },
                1,
            ));
            generators.extend((half > 1).then(|| with(&[(0, 1, 1), (last - 1, last, minus)])));
        } else if size > 1 {
            generators.push(with(&[(0, last, 1)]));
            generators.push(moving(&|row| (row + 1) % size, if size % 2 == 0 { minus } else { 1 }));
        }
        generators.retain(|generator| !generator.is_identity());
        generators
    }

    fn keeps_the_form(&self, rows: &[Vec<usize>]) -> bool {
        let (field, last) = (self.scalars.field(), self.dimension - 1);
        let form = |u: &[usize], v: &[usize]| {
            (0..self.dimension / 2).fold(0, |sum, at| {
                let (plus, minus) =
                    (field.multiply(u[at], v[last - at]), field.multiply(u[last - at], v[at]));
                field.add(sum, field.add(plus, field.negate(minus)))
            })
        };
        (0..=last).all(|j| (0..j).all(|i| form(&rows[i], &rows[j]) == usize::from(i + j == last)))
    }

    fn determinant(&self, mut rows: Vec<Vec<usize>>) -> usize {
        let (field, mut determinant) = (self.scalars.field(), 1);
        for column in (0..self.dimension).rev() {
            let Some(place) = rows.iter().rposition(|row| row[column] != 0) else { return 0 };
            let pivot = rows.swap_remove(place);
            let signed = if place == column { pivot[column] } else { field.negate(pivot[column]) };
            determinant = field.multiply(determinant, signed);
            let scale = field.negate(field.inverse(pivot[column]).unwrap_or(0));
            for row in &mut rows {
                let factor = field.multiply(row[column], scale);
                (0..column)
                    .for_each(|at| row[at] = field.add(row[at], field.multiply(pivot[at], factor)));
            }
        }
        determinant
    }
}

impl Members<Matrix> for Classical {
    fn size(&self) -> BigUint {
        let (q, size) = (self.scalars.field().size(), self.dimension);
        let power = |exponent: usize| BigUint::from(q).pow(exponent as u32);
        let general = || (0..size).map(|at| power(size) - power(at)).product::<BigUint>();
        match self.family {
            Family::General => general(),
            Family::Special => general() / (q - 1),
            Family::Symplectic => {
                (1..=size / 2).map(|at| (power(2 * at) - 1u8) * power(2 * at - 1)).product()
            }
        }
    }

    /// For an invertible matrix over the group's field.
    fn has(&self, element: &Matrix) -> bool {
        match self.family {
            Family::General => true,
            Family::Special => self.determinant(self.scalars.entries(element)) == 1,
            Family::Symplectic => self.keeps_the_form(&self.scalars.entries(element)),
        }
    }
}
