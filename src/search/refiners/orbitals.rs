//! Refinement by a group's orbitals, for solutions that may permute them.

use crate::chain::Group;
use crate::graph::{Mismatch, Refinement, mix};
use crate::perm::Point;

/// The most that pairs × generators may be.
const MAX_WORK: usize = 1_500_000;

/// The orbital of each ordered pair of moved points.
pub struct OrbitalTable {
    points: Vec<Point>,
    numbers: Vec<u32>,
    count: usize,
}

impl OrbitalTable {
    /// The table for the stabilizer at `level`, unless it moves more than `limit` points, is too
    /// slow to make, or tells no more than the orbits do.
    pub fn if_useful(group: &Group, level: usize, limit: usize) -> Option<Self> {
        if group.is_giant() {
            return None;
        }
        let mut parts = group.orbits(level);
        parts.retain(|orbit| orbit.len() > 1);
        let size: usize = parts.iter().map(Vec::len).sum();
        let generators = group.generators(level).len();
        let is_affordable = size <= limit && size * size <= MAX_WORK / generators.max(1);
        let table = is_affordable.then(|| Self::new(group, level))?;
        (table.count > parts.len() * (parts.len() + 1)).then_some(table)
    }

    pub fn new(group: &Group, level: usize) -> Self {
        let points: Vec<Point> = (0..group.degree()).filter(|&p| group.moves(level, p)).collect();
        let size = points.len();
        let mut index_of = vec![0; group.degree()];
        points.iter().enumerate().for_each(|(index, &point)| index_of[point] = index);
        let actions: Vec<Vec<usize>> = (group.generators(level).iter())
            .map(|generator| points.iter().map(|&point| index_of[generator.image(point)]).collect())
            .collect();
        let mut numbers = vec![u32::MAX; size * size];
        let (mut count, mut pending) = (0, Vec::new());
        for start in 0..size * size {
            if numbers[start] != u32::MAX {
                continue;
            }
            numbers[start] = count as u32;
            pending.push((start / size, start % size));
            while let Some((from, to)) = pending.pop() {
                for action in &actions {
                    let number = &mut numbers[action[from] * size + action[to]];
                    if *number == u32::MAX {
                        *number = count as u32;
                        pending.push((action[from], action[to]));
                    }
                }
            }
            count += 1;
        }
        Self { points, numbers, count }
    }

    /// Values each orbital by the pairs of cells that it joins, and then splits the points by the
    /// values of the orbitals that lead from them to each cell.
    pub fn refine(&self, refinement: &mut Refinement) -> Result<(), Mismatch> {
        let partition = refinement.partition();
        let keys =
            |salt| self.points.iter().map(move |&p| mix(salt, partition.cell_of(p) as u64) | 1);
        let (sources, targets): (Vec<u64>, Vec<u64>) = (keys(1).collect(), keys(2).collect());
        let rows = || self.numbers.chunks(self.points.len().max(1));
        let mut totals = vec![0u64; self.count];
        for (row, source) in rows().zip(&sources) {
            for (&number, &target) in row.iter().zip(&targets) {
                let total = &mut totals[number as usize];
                *total = total.wrapping_add(source.wrapping_mul(target));
            }
        }
        totals.iter_mut().for_each(|total| *total = mix(3, *total));
        let mut values = vec![0; partition.degree()];
        for (row, &point) in rows().zip(&self.points) {
            let terms = row.iter().zip(&targets).map(|(&n, t)| totals[n as usize].wrapping_mul(*t));
            values[point] = terms.fold(0, u64::wrapping_add);
        }
        refinement.charge(2 * self.numbers.len());
        refinement.split_by(|point| values[point])
    }
}
