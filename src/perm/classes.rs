//! Orbits as plain sets of points, with no record of how each point was reached.

use super::{Perm, Point};

/// A partition of the points whose classes can be merged (union–find).
#[derive(Clone, Debug)]
pub struct Classes {
    parent: Vec<u32>,
    size: Vec<u32>,
}

impl Classes {
    /// Every point in a class of its own.
    pub fn new(degree: usize) -> Self {
        Self { parent: (0..degree as u32).collect(), size: vec![1; degree] }
    }

    /// The point that stands for the class of `point`.
    pub fn leader(&mut self, mut point: Point) -> Point {
        while self.parent[point] as Point != point {
            self.parent[point] = self.parent[self.parent[point] as Point];
            point = self.parent[point] as Point;
        }
        point
    }

    pub fn together(&mut self, a: Point, b: Point) -> bool {
        self.leader(a) == self.leader(b)
    }

    pub fn size(&mut self, point: Point) -> usize {
        let leader = self.leader(point);
        self.size[leader] as usize
    }

    /// Merges two classes. If they were apart, returns the leader that stays and the one that goes.
    pub fn merge(&mut self, a: Point, b: Point) -> Option<(Point, Point)> {
        let (a, b) = (self.leader(a), self.leader(b));
        if a == b {
            return None;
        }
        let (stays, goes) = if self.size[a] >= self.size[b] { (a, b) } else { (b, a) };
        self.parent[goes] = stays as u32;
        self.size[stays] += self.size[goes];
        Some((stays, goes))
    }

    /// Merges each of `points` with its image.
    pub fn merge_along(&mut self, perm: &Perm, points: &[Point]) {
        for &point in points {
            self.merge(point, perm.image(point));
        }
    }
}

/// Numbers the orbits in order of their least points, and gives each point its orbit's number.
pub fn orbit_numbers<'a>(
    degree: usize,
    generators: impl IntoIterator<Item = &'a Perm>,
) -> Vec<u32> {
    let generators: Vec<&Perm> = generators.into_iter().collect();
    let mut numbers = vec![u32::MAX; degree];
    let mut pending = Vec::new();
    let mut count = 0;
    for start in 0..degree {
        if numbers[start] != u32::MAX {
            continue;
        }
        numbers[start] = count;
        pending.push(start);
        while let Some(point) = pending.pop() {
            for image in generators.iter().map(|generator| generator.image(point)) {
                if numbers[image] == u32::MAX {
                    numbers[image] = count;
                    pending.push(image);
                }
            }
        }
        count += 1;
    }
    numbers
}

/// The orbits, fixed points too, each sorted, in order of their least points.
pub fn orbits<'a>(
    degree: usize,
    generators: impl IntoIterator<Item = &'a Perm>,
) -> Vec<Vec<Point>> {
    let mut orbits: Vec<Vec<Point>> = Vec::new();
    for (point, number) in orbit_numbers(degree, generators).into_iter().enumerate() {
        match orbits.get_mut(number as usize) {
            Some(orbit) => orbit.push(point),
            None => orbits.push(vec![point]),
        }
    }
    orbits
}
