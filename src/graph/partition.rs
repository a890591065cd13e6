//! An ordered partition whose cells can be split, and the splits undone.

use std::ops::Range;

use crate::perm::Point;

/// A cell's number. Cells are numbered as they are made, and the largest piece of a split keeps
/// the old number. So the cells that a refiner has yet to look at are those past some number, and
/// each vertex is in O(log n) of them (Hopcroft's argument).
pub type Cell = usize;

#[derive(Clone, Copy, Debug)]
struct Extent {
    start: u32,
    end: u32,
}

/// What it takes to undo the making of a cell.
#[derive(Clone, Copy, Debug)]
struct Birth {
    parent: u32,
    /// The place at which it added a wall between cells.
    wall: u32,
    fixed_before: u32,
}

/// An ordered partition of the points `0..degree` and of further helper vertices.
#[derive(Clone, Debug)]
pub struct Partition {
    degree: usize,
    /// The vertices, cell after cell.
    vertices: Vec<u32>,
    places: Vec<u32>,
    cell_of: Vec<u32>,
    extents: Vec<Extent>,
    births: Vec<Birth>,
    fixed: Vec<Point>,
}

impl Partition {
    /// One cell, of `degree` points and then `helpers`.
    pub fn new(degree: usize, helpers: usize) -> Self {
        let size = (degree + helpers) as u32;
        Self {
            degree,
            vertices: (0..size).collect(),
            places: (0..size).collect(),
            cell_of: vec![0; size as usize],
            extents: vec![Extent { start: 0, end: size }],
            births: Vec::new(),
            fixed: if size == 1 { (0..degree).collect() } else { Vec::new() },
        }
    }

    pub fn degree(&self) -> usize {
        self.degree
    }

    pub fn size(&self) -> usize {
        self.vertices.len()
    }

    pub fn cell_count(&self) -> usize {
        self.extents.len()
    }

    #[inline]
    pub fn cell_of(&self, vertex: Point) -> Cell {
        self.cell_of[vertex] as Cell
    }

    #[inline]
    pub fn places(&self, cell: Cell) -> Range<usize> {
        self.extents[cell].start as usize..self.extents[cell].end as usize
    }

    #[inline]
    pub fn len(&self, cell: Cell) -> usize {
        (self.extents[cell].end - self.extents[cell].start) as usize
    }

    #[inline]
    pub fn vertex_at(&self, place: usize) -> Point {
        self.vertices[place] as Point
    }

    #[inline]
    pub fn members(&self, cell: Cell) -> impl Iterator<Item = Point> + '_ {
        self.vertices[self.places(cell)].iter().map(|&vertex| vertex as Point)
    }

    pub fn first(&self, cell: Cell) -> Point {
        self.vertex_at(self.extents[cell].start as usize)
    }

    /// Whether the cell holds two or more points, as opposed to helpers.
    pub fn is_open(&self, cell: Cell) -> bool {
        self.len(cell) > 1 && self.first(cell) < self.degree
    }

    /// The points that are alone in their cells, in the order in which they became so.
    pub fn fixed(&self) -> &[Point] {
        &self.fixed
    }

    pub fn is_discrete(&self) -> bool {
        self.fixed.len() == self.degree
    }

    /// Moves `vertex` to `place`, which is in its cell, by an exchange.
    #[inline]
    pub(super) fn move_to(&mut self, vertex: Point, place: usize) {
        let (old_place, displaced) = (self.places[vertex], self.vertices[place]);
        self.vertices[old_place as usize] = displaced;
        self.places[displaced as usize] = old_place;
        self.put(vertex, place);
    }

    /// Overwrites `place`. The caller puts the vertex that was there elsewhere in the cell.
    #[inline]
    pub(super) fn put(&mut self, vertex: Point, place: usize) {
        self.vertices[place] = vertex as u32;
        self.places[vertex] = place as u32;
    }

    /// Splits `cell` into the pieces between `walls`, which run from its start to its end.
    pub(super) fn split(&mut self, cell: Cell, walls: &[u32]) {
        let piece = |index: usize| Extent { start: walls[index], end: walls[index + 1] };
        let pieces = 0..walls.len() - 1;
        let length = |&index: &usize| walls[index + 1] - walls[index];
        let largest = pieces.clone().rev().max_by_key(length).unwrap_or(0);
        let fixed_before = self.fixed.len() as u32;
        for index in pieces {
            let extent = piece(index);
            let members = &self.vertices[extent.start as usize..extent.end as usize];
            if members.len() == 1 && (members[0] as usize) < self.degree {
                self.fixed.push(members[0] as Point);
            }
            if index == largest {
                self.extents[cell] = extent;
                continue;
            }
            for &vertex in members {
                self.cell_of[vertex as usize] = self.extents.len() as u32;
            }
            let wall = if index < largest { extent.end } else { extent.start };
            self.births.push(Birth { parent: cell as u32, wall, fixed_before });
            self.extents.push(extent);
        }
    }

    /// Undoes splits until `cell_count` cells are left.
    pub fn rewind(&mut self, cell_count: usize) {
        while self.extents.len() > cell_count {
            let (Some(extent), Some(birth)) = (self.extents.pop(), self.births.pop()) else {
                break;
            };
            for &vertex in &self.vertices[extent.start as usize..extent.end as usize] {
                self.cell_of[vertex as usize] = birth.parent;
            }
            let parent = &mut self.extents[birth.parent as usize];
            parent.start = parent.start.min(extent.start);
            parent.end = parent.end.max(extent.end);
            self.fixed.truncate(birth.fixed_before as usize);
        }
    }

    /// The cells of points in order, each sorted, as they were when there were `cell_count` cells.
    pub fn as_it_was(&self, cell_count: usize) -> Vec<Vec<Point>> {
        let births = self.births.iter().take(cell_count - 1);
        let mut walls: Vec<usize> = births.map(|birth| birth.wall as usize).collect();
        walls.retain(|&wall| wall < self.degree);
        walls.extend([0, self.degree]);
        walls.sort_unstable();
        let cell = |ends: &[usize]| {
            let mut cell: Vec<Point> = (ends[0]..ends[1]).map(|at| self.vertex_at(at)).collect();
            cell.sort_unstable();
            cell
        };
        walls.windows(2).map(cell).collect()
    }
}
