//! Equitable refinement by a coloured digraph that every solution maps to another.

use std::rc::Rc;

use super::{Effort, Refiner};
use crate::graph::{Adjacency, Mismatch, Refinement, mix};

/// A digraph on the points and any helper vertices after them.
#[derive(Debug)]
pub struct Structure {
    pub colours: Vec<u64>,
    pub arcs: Adjacency,
}

pub struct StructureRefiner {
    sides: [Rc<Structure>; 2],
    helpers: usize,
    /// What the colours mean, and what the arcs do.
    captions: [&'static str; 2],
    is_coloured: bool,
    has_used_arcs: bool,
    next_splitter: usize,
}

impl StructureRefiner {
    pub fn boxed(
        degree: usize,
        sides: [Rc<Structure>; 2],
        captions: [&'static str; 2],
    ) -> Box<dyn Refiner> {
        let helpers = sides[0].colours.len() - degree;
        let (is_coloured, has_used_arcs) = (false, false);
        Box::new(Self { sides, helpers, captions, is_coloured, has_used_arcs, next_splitter: 0 })
    }
}

impl Refiner for StructureRefiner {
    fn refine(&mut self, _: Effort, refinement: &mut Refinement) -> Result<(), Mismatch> {
        let structure = &self.sides[refinement.side() as usize];
        if !std::mem::replace(&mut self.is_coloured, true) {
            let before = refinement.partition().cell_count();
            refinement.split_by(|vertex| structure.colours[vertex])?;
            if refinement.partition().cell_count() > before {
                return Ok(());
            }
        }
        self.has_used_arcs = self.sides.iter().any(|side| side.arcs.has_arcs());
        while self.has_used_arcs
            && self.next_splitter < refinement.partition().cell_count()
            && !refinement.partition().is_discrete()
        {
            self.next_splitter += 1;
            refinement.split_by_arcs(&structure.arcs, self.next_splitter - 1, None).map_err(
                |mismatch| sharpened(mismatch, structure, self.next_splitter, refinement),
            )?;
        }
        Ok(())
    }

    fn rewind(&mut self, cell_count: usize) {
        self.next_splitter = self.next_splitter.min(cell_count);
        self.is_coloured &= cell_count > 0;
        self.has_used_arcs &= cell_count > 0;
    }

    fn caption(&self) -> &'static str {
        self.captions[usize::from(self.has_used_arcs)]
    }

    fn helpers(&self) -> usize {
        self.helpers
    }

    fn graph(&self) -> Option<&Adjacency> {
        Some(&self.sides[0].arcs)
    }
}

/// Refines a little past a mismatch, so that its fingerprint tells more failures apart.
fn sharpened(
    mut mismatch: Mismatch,
    structure: &Structure,
    next_splitter: usize,
    refinement: &mut Refinement,
) -> Mismatch {
    for splitter in next_splitter..next_splitter + refinement.overrun {
        if splitter < refinement.partition().cell_count() {
            let mark = refinement.split_uncompared(&structure.arcs, splitter);
            mismatch.fingerprint = mix(mismatch.fingerprint, mark);
        }
    }
    mismatch
}
