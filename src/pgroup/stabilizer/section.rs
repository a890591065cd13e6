//! The part of a subspace that one orbit-stabilizer computation fixes.

use std::cell::Cell;
use std::ops::Range;

use super::Actor;
use crate::linear::{Matrix, Subspace};
use crate::pgroup::hybrid::Hybrid;

/// The rows of an echelon form whose pivots lie in one block, up to the end of another block.
pub struct Section {
    /// The two blocks as factors of M, which runs the other way from its dual.
    pub factors: [usize; 2],
    pub point: Matrix,
    columns: Range<usize>,
    /// The later rows, up to the same column. The group keeps them already.
    later: Subspace,
    images: Cell<usize>,
}

impl Section {
    /// The section nearest to the diagonal that a generator moves, unless all keep `target`.
    pub fn first_moved(
        target: &Subspace,
        blocks: &[Range<usize>],
        group: &Hybrid<Actor>,
    ) -> Option<Self> {
        let block = |column: usize| blocks.partition_point(|block| block.end <= column);
        let moved = group.generators().filter_map(|actor| {
            let image = target.image(&actor.matrix);
            if let Some((&a, &b)) = target.pivots().iter().zip(image.pivots()).find(|(a, b)| a != b)
            {
                return Some((0, block(a.min(b))));
            }
            let difference = image.basis() - target.basis();
            let rows = difference.rows().zip(target.pivots());
            rows.filter_map(|(row, &pivot)| {
                Some((block(row.leading()?) - block(pivot), block(pivot)))
            })
            .min()
        });
        let (distance, first) = moved.min()?;
        let columns = blocks[first].start..blocks[first + distance].end;
        let rows_within = |pivots: Range<usize>| {
            let rows = target.basis().rows().zip(target.pivots());
            let rows = rows.filter(|(_, pivot)| pivots.contains(pivot)).map(|(row, _)| row);
            let mut rows = Matrix::from_rows(target.basis().field(), target.ambient(), rows);
            rows.clear_columns_from(columns.end);
            rows
        };
        Some(Self {
            factors: [first + distance, first].map(|index| blocks.len() - 1 - index),
            point: rows_within(blocks[first].clone()),
            later: Subspace::row_space(rows_within(blocks[first].end..columns.end)),
            columns,
            images: Cell::new(0),
        })
    }

    pub fn image(&self, point: &Matrix, matrix: &Matrix) -> Matrix {
        self.images.set(self.images.get() + 1);
        let mut image = point * matrix;
        image.clear_columns_from(self.columns.end);
        if self.later.dimension() > 0 {
            let rows = image.rows().map(|row| self.later.reduce(row));
            image = Matrix::from_rows(image.field(), image.width(), rows);
        }
        image.echelonize();
        image
    }

    pub fn images_computed(&self) -> usize {
        self.images.get()
    }
}
