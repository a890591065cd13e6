//! For g that conjugates H to H′: g takes the stabilizer in H of the left fixed points to the
//! stabilizer in H′ of the right ones. So it maps orbits to orbits and orbitals to orbitals, though
//! it is not known which to which.

use super::orbitals::OrbitalTable;
use super::{Effort, Refiner};
use crate::chain::Group;
use crate::graph::{Mismatch, Partition, Refinement, Side, mix};
use crate::perm::Point;

/// One stabilizer on the way down.
struct Layer {
    cell_count: usize,
    level: usize,
    orbits: Vec<u32>,
    /// Made when the cheap refiners first get stuck.
    orbitals: Option<OrbitalTable>,
}

pub struct StabilizerOrbits {
    groups: [Group; 2],
    /// The most moved points for which a stabilizer gets a table of orbitals.
    table_limit: usize,
    /// For each layer, whether the left side found its table worth having.
    wants_table: Vec<bool>,
    layers: Vec<Layer>,
    /// How many fixed points had been taken in, by number of cells.
    marks: Vec<(usize, usize)>,
    by_orbitals: bool,
}

impl StabilizerOrbits {
    pub fn new(groups: [Group; 2], table_limit: usize) -> Self {
        Self {
            groups,
            table_limit,
            wants_table: Vec::new(),
            layers: Vec::new(),
            marks: Vec::new(),
            by_orbitals: false,
        }
    }

    fn follow_fixed(&mut self, refinement: &mut Refinement) -> Result<(), Mismatch> {
        // Whatever keeps the points that a giant moves normalizes it.
        let is_plain = self.groups[0].is_giant();
        let group = &mut self.groups[refinement.side() as usize];
        let cell_count = refinement.partition().cell_count();
        let new = self.marks.last().map_or(0, |mark| mark.1)..refinement.partition().fixed().len();
        self.marks.push((cell_count, new.end));
        let layer = |group: &Group, level| Layer {
            cell_count,
            level,
            orbits: group.orbit_numbers(level),
            orbitals: None,
        };
        if self.layers.is_empty() {
            self.layers.push(layer(group, 0));
        }
        let old_level = self.layers.last().map_or(0, |layer| layer.level);
        let mut level = old_level;
        for index in new.filter(|_| !is_plain) {
            let point = refinement.partition().fixed()[index];
            let is_moved = group.set_base_point(level, point);
            let length = if is_moved { group.orbit(level).len() } else { 1 };
            level += usize::from(is_moved);
            refinement.compare(length as u64, refinement.mismatch_at(point).place)?;
        }
        for level in old_level + 1..=level {
            refinement.charge(20 * group.degree());
            self.layers.push(layer(group, level));
        }
        Ok(())
    }

    /// Gives each point a value for how its orbit, in each layer, meets the cells.
    fn orbit_values(&self, partition: &Partition) -> Vec<u64> {
        let mut values = vec![0; partition.degree()];
        let mut totals = vec![0u64; partition.degree()];
        for layer in &self.layers {
            totals.fill(0);
            for (point, &orbit) in layer.orbits.iter().enumerate() {
                let total = &mut totals[orbit as usize];
                *total = total.wrapping_add(mix(1, partition.cell_of(point) as u64));
            }
            for (value, &orbit) in values.iter_mut().zip(&layer.orbits) {
                *value = mix(*value, totals[orbit as usize]);
            }
        }
        values
    }
}

impl Refiner for StabilizerOrbits {
    fn refine(&mut self, effort: Effort, refinement: &mut Refinement) -> Result<(), Mismatch> {
        self.by_orbitals = effort == Effort::Costly;
        if effort == Effort::Cheap {
            if self.groups[0].is_giant() && !self.layers.is_empty() {
                return Ok(());
            }
            self.follow_fixed(refinement)?;
            let values = self.orbit_values(refinement.partition());
            refinement.charge(values.len() * self.layers.len());
            return refinement.split_by(|point| values[point]);
        }
        let before = refinement.partition().cell_count();
        let group = &self.groups[refinement.side() as usize];
        for (index, layer) in self.layers.iter_mut().enumerate() {
            if refinement.side() == Side::Left && index == self.wants_table.len() {
                layer.orbitals = OrbitalTable::if_useful(group, layer.level, self.table_limit);
                self.wants_table.push(layer.orbitals.is_some());
            }
            if self.wants_table.get(index) == Some(&true) {
                let table = || OrbitalTable::new(group, layer.level);
                layer.orbitals.get_or_insert_with(table).refine(refinement)?;
            }
            if refinement.partition().cell_count() > before {
                break;
            }
        }
        Ok(())
    }

    fn rewind(&mut self, cell_count: usize) {
        self.marks.truncate(self.marks.partition_point(|mark| mark.0 <= cell_count));
        self.layers.truncate(self.layers.partition_point(|layer| layer.cell_count <= cell_count));
    }

    fn caption(&self) -> &'static str {
        if self.by_orbitals { "the orbitals of H" } else { "the orbits of H and its stabilizers" }
    }

    fn is_urgent(&self, point: Point) -> bool {
        self.layers.last().is_some_and(|layer| self.groups[0].moves(layer.level, point))
    }
}
