//! Splitting cells by invariants, and comparing each split with the first branch's.
//!
//! The left side runs once and leaves a trace. The right side runs the same steps on other points,
//! and stops at the first that leaves a different mark. Invariants are hashed: a collision can
//! only cost pruning, because every element is tested exactly before it is accepted.

use super::adjacency::Adjacency;
use super::partition::{Cell, Partition};
use crate::perm::{Perm, Point};

/// The first branch, or a branch that is compared with it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Left,
    Right,
}

/// The two sides differ, so no solution maps the left partition to the right.
#[derive(Clone, Copy, Debug)]
pub struct Mismatch {
    /// A place in the cell where they differ, if it is one cell.
    pub place: Option<usize>,
    /// How many cells the left side had after the step in question.
    pub left_cells: usize,
    /// How many the right side had.
    pub right_cells: usize,
    /// Equal for any two nodes that a solution maps to each other.
    pub fingerprint: u64,
}

/// Combines two values into a well-scattered one.
#[inline]
pub fn mix(a: u64, b: u64) -> u64 {
    let mixed =
        (a.rotate_left(29) ^ b).wrapping_add(0x9E37_79B9).wrapping_mul(0x9FB2_1C65_1E98_DF25);
    mixed ^ (mixed >> 31)
}

/// A partition being refined, with the trace of the left side.
pub struct Refinement {
    /// How many splitters a refiner may use past a mismatch, to sharpen its fingerprint.
    pub overrun: usize,
    partition: Partition,
    side: Side,
    /// A mark for each step of the left side, with the number of cells after it.
    trace: Vec<(u64, u32)>,
    position: usize,
    /// When set, marks are hashed into it instead.
    digest: Option<u64>,
    work: u64,
    values: Vec<u64>,
    touched: Vec<u32>,
    touched_in_cell: Vec<u32>,
    touched_cells: Vec<u32>,
    sorted: Vec<(u64, u32)>,
    walls: Vec<u32>,
}

impl Refinement {
    pub fn new(partition: Partition) -> Self {
        let size = partition.size();
        Self {
            overrun: 0,
            partition,
            side: Side::Left,
            trace: Vec::new(),
            position: 0,
            digest: None,
            work: 0,
            values: vec![0; size],
            touched: vec![0; size + 1],
            touched_in_cell: vec![0; size],
            touched_cells: Vec::new(),
            sorted: Vec::new(),
            walls: Vec::new(),
        }
    }

    pub fn partition(&self) -> &Partition {
        &self.partition
    }

    pub fn side(&self) -> Side {
        self.side
    }

    /// Roughly the number of arcs and vertices looked at so far.
    pub fn work(&self) -> u64 {
        self.work
    }

    pub fn charge(&mut self, work: usize) {
        self.work += work as u64;
    }

    pub fn position(&self) -> usize {
        self.position
    }

    /// Ends the left side, and starts the right from `partition`. Returns the left partition.
    pub fn turn_right(&mut self, partition: Partition) -> Partition {
        (self.side, self.position) = (Side::Right, 0);
        std::mem::replace(&mut self.partition, partition)
    }

    /// Goes back to when there were `cell_count` cells and the trace was at `position`.
    pub fn rewind(&mut self, cell_count: usize, position: usize) {
        self.partition.rewind(cell_count);
        self.position = position;
        if self.side == Side::Left {
            self.trace.truncate(position);
        }
    }

    /// A mismatch found by other means than the trace, at the cell of `point`.
    pub fn mismatch_at(&self, point: Point) -> Mismatch {
        let place = self.partition.places(self.partition.cell_of(point)).start;
        let cells = self.partition.cell_count();
        Mismatch {
            place: Some(place),
            left_cells: cells,
            right_cells: cells,
            fingerprint: self.position as u64,
        }
    }

    /// Requires `mark` to be the same on both sides.
    #[inline]
    pub fn compare(&mut self, mark: u64, place: Option<usize>) -> Result<(), Mismatch> {
        if let Some(digest) = &mut self.digest {
            *digest = mix(*digest, mark);
            return Ok(());
        }
        let cells = self.partition.cell_count();
        if self.side == Side::Left {
            self.trace.push((mark, cells as u32));
        }
        match self.trace.get(self.position) {
            Some(&left) if left == (mark, cells as u32) => {
                self.position += 1;
                Ok(())
            }
            left => Err(Mismatch {
                place,
                left_cells: left.map_or(cells, |left| left.1 as usize),
                right_cells: cells,
                fingerprint: mix(self.position as u64, mark),
            }),
        }
    }

    /// Gives `point` a cell of its own.
    pub fn individualise(&mut self, point: Point) {
        let cell = self.partition.cell_of(point);
        let places = self.partition.places(cell);
        self.partition.move_to(point, places.start);
        let (start, end) = (places.start as u32, places.end as u32);
        self.partition.split(cell, &[start, start + 1, end]);
    }

    /// Splits every cell by the `value` of its vertices.
    pub fn split_by(&mut self, value: impl Fn(Point) -> u64) -> Result<(), Mismatch> {
        self.charge(self.partition.size());
        let mut singles = 0;
        for cell in 0..self.partition.cell_count() {
            if self.partition.len(cell) == 1 {
                singles = mix(singles, value(self.partition.first(cell)));
                continue;
            }
            self.sorted.clear();
            self.sorted.extend(self.partition.members(cell).map(|v| (value(v), v as u32)));
            self.split_tail(cell)?;
        }
        self.compare(singles, None)
    }

    /// Splits every cell by the total weight of the arcs that reach each vertex from `splitter`.
    /// With a `frame` (t, t⁻¹), the graph is first moved by t.
    pub fn split_by_arcs(
        &mut self,
        graph: &Adjacency,
        splitter: Cell,
        frame: Option<(&Perm, &Perm)>,
    ) -> Result<(), Mismatch> {
        let touched = match frame {
            None => self.count_arcs(graph, splitter, |from| from, |to| to),
            Some((forward, backward)) => self.count_arcs(
                graph,
                splitter,
                |from| backward.image(from),
                |to| forward.image(to),
            ),
        };
        // Move the touched vertices to the ends of their cells.
        let mut singles = 0u64;
        for &vertex in &self.touched[..touched] {
            let cell = self.partition.cell_of(vertex as Point);
            if self.partition.len(cell) == 1 {
                singles = singles.wrapping_add(mix(cell as u64, self.values[vertex as usize]));
                continue;
            }
            if self.touched_in_cell[cell] == 0 {
                self.touched_cells.push(cell as u32);
            }
            self.touched_in_cell[cell] += 1;
            let place = self.partition.places(cell).end - self.touched_in_cell[cell] as usize;
            self.partition.move_to(vertex as Point, place);
        }
        self.touched_cells.sort_unstable();
        let mut verdict = Ok(());
        for index in 0..self.touched_cells.len() {
            let cell = self.touched_cells[index] as Cell;
            let count = std::mem::take(&mut self.touched_in_cell[cell]) as usize;
            if verdict.is_ok() {
                let end = self.partition.places(cell).end;
                let tail = (end - count..end).map(|place| self.partition.vertex_at(place));
                self.sorted.clear();
                self.sorted.extend(tail.map(|vertex| (self.values[vertex], vertex as u32)));
                verdict = self.split_tail(cell);
            }
        }
        self.touched_cells.clear();
        for &vertex in &self.touched[..touched] {
            self.values[vertex as usize] = 0;
        }
        verdict.and_then(|()| self.compare(singles, None))
    }

    /// Splits as `split_by_arcs` does, outside the trace, and returns a hash of the marks.
    pub fn split_uncompared(&mut self, graph: &Adjacency, splitter: Cell) -> u64 {
        self.digest = Some(0);
        // With a digest in place of the trace, there is nothing to mismatch.
        self.split_by_arcs(graph, splitter, None).ok();
        self.digest.take().unwrap_or(0)
    }

    /// Sums weights into `values`, lists the vertices reached in `touched`, and counts them.
    #[inline]
    fn count_arcs(
        &mut self,
        graph: &Adjacency,
        splitter: Cell,
        source: impl Fn(Point) -> Point,
        target: impl Fn(Point) -> Point,
    ) -> usize {
        let (values, list) = (self.values.as_mut_slice(), self.touched.as_mut_slice());
        let mut touched = 0;
        for from in self.partition.members(splitter).filter(|&from| from < graph.vertices()) {
            let arcs = graph.arcs(source(from));
            self.work += 1 + arcs.len() as u64;
            for (to, weight) in arcs {
                let to = target(to);
                // No branch: whether a vertex is new is too hard to predict.
                list[touched] = to as u32;
                touched += usize::from(values[to] == 0);
                values[to] += u64::from(weight);
            }
        }
        touched
    }

    /// Splits `cell`, whose last vertices are listed with their values in `sorted`.
    fn split_tail(&mut self, cell: Cell) -> Result<(), Mismatch> {
        let places = self.partition.places(cell);
        let tail = places.end - self.sorted.len();
        let Some(&(first, _)) = self.sorted.first() else { return Ok(()) };
        let mut mark = mix(mix(cell as u64, tail as u64), first);
        self.walls.clear();
        self.walls.push(places.start as u32);
        if tail > places.start {
            self.walls.push(tail as u32);
        }
        if self.sorted.iter().any(|&(value, _)| value != first) {
            self.sorted.sort_unstable_by_key(|&(value, _)| value);
            let mut last = self.sorted[0].0;
            mark = mix(mix(cell as u64, tail as u64), last);
            for (place, &(value, vertex)) in (tail..).zip(&self.sorted) {
                self.partition.put(vertex as Point, place);
                if value != last {
                    mark = mix(mix(mark, place as u64), value);
                    self.walls.push(place as u32);
                    last = value;
                }
            }
        }
        if self.walls.len() > 1 {
            self.walls.push(places.end as u32);
            self.partition.split(cell, &self.walls);
        }
        self.compare(mark, Some(places.start))
    }
}
