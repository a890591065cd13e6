//! Sorting tuples into the windows that the orbits of a group make.

use std::ops::Range;

use super::relation::Tuple;
use crate::chain::Generator;
use crate::perm::{Perm, Point};

const OUTSIDE: u32 = u32::MAX;

/// The orbits that a set of tuples touches. A window is a colour and an orbit for each place.
pub struct Sieve {
    orbit_of: Vec<u32>,
    orbits: Vec<Vec<Point>>,
    /// The keys of the windows that the set meets, rising, each with its place in `shares`.
    windows: Vec<(u128, usize)>,
    /// Where each window's tuples lie once sorted. Small shares come first: they cut cheaply.
    shares: Vec<Range<usize>>,
}

impl Sieve {
    pub fn new(degree: usize, generators: &[Generator], tuples: &[Tuple]) -> Self {
        let mut sieve = Self {
            orbit_of: vec![OUTSIDE; degree],
            orbits: Vec::new(),
            windows: Vec::new(),
            shares: Vec::new(),
        };
        for point in tuples.iter().flat_map(|tuple| tuple.points()) {
            if sieve.orbit_of[point] == OUTSIDE {
                sieve.add_orbit(point, generators);
            }
        }
        let mut keys: Vec<u128> = tuples.iter().map(|&tuple| sieve.key(tuple)).collect();
        keys.sort_unstable();
        let mut counts: Vec<(usize, u128)> =
            keys.chunk_by(|a, b| a == b).map(|run| (run.len(), run[0])).collect();
        counts.sort_unstable();
        let mut start = 0;
        for (count, key) in counts {
            sieve.windows.push((key, sieve.shares.len()));
            sieve.shares.push(start..start + count);
            start += count;
        }
        sieve.windows.sort_unstable();
        sieve
    }

    fn add_orbit(&mut self, start: Point, generators: &[Generator]) {
        let number = self.orbits.len() as u32;
        let mut orbit = vec![start];
        self.orbit_of[start] = number;
        let mut next = 0;
        while let Some(&point) = orbit.get(next) {
            for image in generators.iter().map(|generator| generator.image(point)) {
                if std::mem::replace(&mut self.orbit_of[image], number) == OUTSIDE {
                    orbit.push(image);
                }
            }
            next += 1;
        }
        self.orbits.push(orbit);
    }

    #[inline]
    fn key(&self, tuple: Tuple) -> u128 {
        let orbits = tuple.points().map(|point| self.orbit_of[point]);
        orbits.iter().fold(tuple.colour.into(), |key, &orbit| key << 32 | u128::from(orbit))
    }

    pub fn shares(&self) -> &[Range<usize>] {
        &self.shares
    }

    pub fn orbit(&self, point: Point) -> &[Point] {
        &self.orbits[self.orbit_of[point] as usize]
    }

    /// The first entries of all the windows, and how many tuples of `arity` the windows have.
    pub fn extent(&self, arity: usize) -> (Vec<Point>, u64) {
        let orbits_of = |&(key, _): &(u128, usize)| [64, 32, 0].map(|bits| (key >> bits) as u32);
        let mut products: Vec<[u32; 3]> = self.windows.iter().map(orbits_of).collect();
        products.sort_unstable();
        products.dedup();
        let orbit = |number: &u32| &self.orbits[*number as usize];
        let volume = |product: &[u32; 3]| -> u64 {
            product[..arity].iter().map(|number| orbit(number).len() as u64).product()
        };
        let size = products.iter().map(volume).sum();
        products.dedup_by_key(|product| product[0]);
        let mut points: Vec<Point> =
            products.iter().flat_map(|product| orbit(&product[0])).copied().collect();
        points.sort_unstable();
        (points, size)
    }

    /// `tuples` in the order of the windows that `map` takes them to, unless some window would
    /// get more or fewer than its share.
    pub fn sort(&self, tuples: &[Tuple], map: &Perm) -> Option<Vec<Tuple>> {
        if tuples.len() != self.shares.last().map_or(0, |share| share.end) {
            return None;
        }
        let mut free = self.shares.clone();
        let mut sorted = vec![Tuple::default(); tuples.len()];
        for &tuple in tuples {
            let key = self.key(tuple.moved(map));
            let found = self.windows.binary_search_by_key(&key, |&(key, _)| key).ok()?;
            sorted[free[self.windows[found].1].next()?] = tuple;
        }
        Some(sorted)
    }
}
