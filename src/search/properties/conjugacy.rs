//! g conjugates each of a list of permutations x to its partner y. With y = x, it commutes with x.

use std::rc::Rc;

use super::both;
use crate::graph::{Adjacency, mix};
use crate::perm::{Perm, Point};
use crate::search::refiners::{Refiner, Structure, StructureRefiner};
use crate::search::{Property, Reason};

/// A permutation, with each point's cycle (fixed points too) and index in it.
struct Cycled {
    perm: Perm,
    cycles: Vec<Vec<Point>>,
    places: Vec<(usize, usize)>,
}

impl Cycled {
    fn new(perm: &Perm) -> Self {
        let mut cycles = perm.cycles();
        cycles
            .extend((0..perm.degree()).filter(|&point| perm.fixes(point)).map(|point| vec![point]));
        let mut places = vec![(0, 0); perm.degree()];
        for (number, cycle) in cycles.iter().enumerate() {
            cycle.iter().enumerate().for_each(|(index, &point)| places[point] = (number, index));
        }
        Self { perm: perm.clone(), cycles, places }
    }

    fn length(&self, point: Point) -> usize {
        self.cycles[self.places[point].0].len()
    }

    /// The least power that takes `from` to `to`.
    fn steps(&self, from: Point, to: Point) -> Option<usize> {
        let ((cycle, start), (other, end)) = (self.places[from], self.places[to]);
        (cycle == other).then(|| (end + self.length(from) - start) % self.length(from))
    }

    fn advance(&self, point: Point, steps: usize) -> Point {
        let (cycle, index) = self.places[point];
        self.cycles[cycle][(index + steps) % self.length(point)]
    }
}

pub struct Conjugacy {
    degree: usize,
    sides: [Rc<Vec<Cycled>>; 2],
    wording: &'static Wording,
}

/// The reasons for a cut: cycle lengths differ; the image is not the one forced, by one step or by
/// more; the image is in a cycle that is taken.
type Wording = [&'static str; 4];

const ELEMENT: Wording = [
    "{a} lies in a cycle of x of length {m}, but {b} in one of length {n}. A g that commutes with x keeps cycle lengths.",
    "x sends {c} to {a}. With {c} ↦ {d}, a g that commutes with x must send {a} to {d}^x = {e}, not to {b}.",
    "x^{m} sends {c} to {a}. With {c} ↦ {d}, a g that commutes with x must send {a} to {d}^(x^{m}) = {e}, not to {b}.",
    "{c} and {a} lie in different cycles of x, but their images {d} and {b} lie in the same one.",
];
const SUBGROUP: Wording = [
    "A generator x of H has {a} in a cycle of length {m}, but {b} in one of length {n}.",
    "A generator x of H sends {c} to {a}. With {c} ↦ {d}, g must send {a} to {d}^x = {e}, not to {b}.",
    "For a generator x of H, x^{m} sends {c} to {a}. With {c} ↦ {d}, g must send {a} to {e}, not to {b}.",
    "A generator of H has {c} and {a} in different cycles, but their images {d} and {b} in the same one.",
];
const CONJUGATE: Wording = [
    "{a} lies in a cycle of x of length {m}, but {b} in a cycle of y of length {n}.",
    "x sends {c} to {a}. With {c} ↦ {d}, a g with x^g = y must send {a} to {d}^y = {e}, not to {b}.",
    "x^{m} sends {c} to {a}. With {c} ↦ {d}, a g with x^g = y must send {a} to {d}^(y^{m}) = {e}, not to {b}.",
    "{c} and {a} lie in different cycles of x, but their images {d} and {b} lie in one cycle of y.",
];

impl Conjugacy {
    pub fn new(degree: usize, from: &[Perm], to: Option<&[Perm]>) -> Self {
        let wording = match (to, from) {
            (Some(_), _) => &CONJUGATE,
            (None, [_]) => &ELEMENT,
            (None, _) => &SUBGROUP,
        };
        Self {
            degree,
            sides: both(from, to, |list| list.iter().map(Cycled::new).collect()),
            wording,
        }
    }

    fn pairs(&self) -> impl Iterator<Item = (&Cycled, &Cycled)> {
        self.sides[0].iter().zip(self.sides[1].iter())
    }

    /// The arcs p → pˣ and back, weighted by which x, with points coloured by cycle lengths.
    fn structure(&self, list: &[Cycled]) -> Rc<Structure> {
        let colour = |point| list.iter().fold(0, |hash, x| mix(hash, x.length(point) as u64));
        let arcs = Adjacency::new(self.degree, |arc| {
            for (index, x) in (0..).zip(list) {
                for point in x.perm.moved_points() {
                    arc(point, x.perm.image(point), mix(index, 0) as u32 | 1);
                    arc(x.perm.image(point), point, mix(index, 1) as u32 | 1);
                }
            }
        });
        Rc::new(Structure { colours: (0..self.degree).map(colour).collect(), arcs })
    }
}

impl Property for Conjugacy {
    fn check(&mut self, g: &Perm) -> Result<(), Reason> {
        for (x, y) in self.pairs() {
            for (point, next) in x.perm.images().enumerate() {
                let forced = y.perm.image(g.image(point));
                if g.image(next) != forced {
                    let points = [next, g.image(next), point, g.image(point), forced];
                    let lengths = (x.length(point), y.length(g.image(point)));
                    return Err(if lengths.0 == lengths.1 {
                        Reason::new(self.wording[1], points)
                    } else {
                        Reason::new(self.wording[0], [point, g.image(point)])
                            .with_numbers(lengths.0, lengths.1)
                    });
                }
            }
        }
        Ok(())
    }

    fn check_move(
        &mut self,
        point: Point,
        image: Point,
        earlier: &[(Point, Point)],
    ) -> Result<(), Reason> {
        for (x, y) in self.pairs() {
            for &(other, other_image) in earlier.iter().rev() {
                if let Some(steps) = x.steps(other, point) {
                    let forced = y.advance(other_image, steps);
                    if image != forced {
                        let template = self.wording[if steps == 1 { 1 } else { 2 }];
                        let reason =
                            Reason::new(template, [point, image, other, other_image, forced]);
                        return Err(reason.with_numbers(steps, 0));
                    }
                } else if y.steps(other_image, image).is_some() {
                    return Err(Reason::new(self.wording[3], [point, image, other, other_image]));
                }
            }
            if x.length(point) != y.length(image) {
                let reason = Reason::new(self.wording[0], [point, image]);
                return Err(reason.with_numbers(x.length(point), y.length(image)));
            }
        }
        Ok(())
    }

    /// Whole cycles, longest first: the image of a cycle's first point forces all the others.
    fn fitted_base(&self) -> Vec<Point> {
        let mut cycles: Vec<&Vec<Point>> = self.sides[0].iter().flat_map(|x| &x.cycles).collect();
        cycles.retain(|cycle| cycle.len() > 1);
        cycles.sort_by_key(|cycle| std::cmp::Reverse(cycle.len()));
        cycles.into_iter().flatten().copied().collect()
    }

    fn refiners(&self, _orbitals: bool) -> Vec<Box<dyn Refiner>> {
        let sides = self.sides.each_ref().map(|list| self.structure(list));
        vec![StructureRefiner::boxed(self.degree, sides, ["cycle length", "following the cycles"])]
    }
}
