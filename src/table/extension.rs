//! A group G with a normal subgroup H, numbered for lifting, and the sets that its maps must keep.

use super::cayley::{Element, Table};
use super::factors::{prime_divisors, units};
use crate::luks::{Relation, Tuple};
use crate::perm::{Perm, Point};

/// G is a section of a table: a subgroup, modulo a normal subgroup of that. Its points are numbered
/// so that H comes first and the point j·|H| + h is the product of h and the point j·|H|.
pub struct Extension<'a> {
    table: &'a Table,
    /// An element of the table for each point.
    elements: Vec<Element>,
    /// The point of each element of the table that has one.
    points: Vec<u16>,
    generators: Vec<Point>,
    /// |H|.
    pub normal: usize,
    /// What is known to tell points apart. None is the background colour.
    pub colours: Vec<u32>,
}

impl<'a> Extension<'a> {
    /// The section with these `elements` for its points, modulo the subgroup `modulo`. A point's
    /// colour sums up the `colours` of its coset.
    pub fn new(
        table: &'a Table,
        elements: Vec<Element>,
        modulo: &[Element],
        generators: &[Element],
        normal: usize,
        colours: &[u64],
    ) -> Self {
        let mut points = vec![0; table.order()];
        let mut sums = vec![0u64; elements.len()];
        for (point, &t) in elements.iter().enumerate() {
            for x in modulo.iter().map(|&k| table.product(k, t)) {
                points[x] = point as u16;
                sums[point] = sums[point].wrapping_add(colours[x]);
            }
        }
        let generators = generators.iter().map(|&x| points[x].into()).collect();
        let colours = sums.iter().map(|sum| (sum >> 32) as u32 | 1).collect();
        Self { table, elements, points, generators, normal, colours }
    }

    pub fn order(&self) -> usize {
        self.elements.len()
    }

    /// |G/H|.
    pub fn index(&self) -> usize {
        self.order() / self.normal
    }

    pub fn elements(&self) -> &[Element] {
        &self.elements
    }

    #[inline]
    pub fn product(&self, x: Point, y: Point) -> Point {
        self.points[self.table.product(self.elements[x], self.elements[y])].into()
    }

    pub fn conjugate(&self, x: Point, by: Point) -> Point {
        self.points[self.table.conjugate(self.elements[x], self.elements[by])].into()
    }

    fn power(&self, x: Point, exponent: usize) -> Point {
        self.points[self.table.power(self.elements[x], exponent)].into()
    }

    pub fn normal_table(&self) -> Table {
        tabulate(self.normal, |x, y| self.product(x, y))
    }

    pub fn quotient_table(&self) -> Table {
        tabulate(self.index(), |x, y| self.product(x * self.normal, y * self.normal) / self.normal)
    }

    /// Whether `map` is an isomorphism from this group to `other`.
    pub fn is_mapped(&self, map: &Perm, other: &Self) -> bool {
        let keeps =
            |x, y| map.image(self.product(x, y)) == other.product(map.image(x), map.image(y));
        self.generators.iter().all(|&x| (0..self.order()).all(|y| keeps(x, y)))
    }

    /// The points that generate G together with H.
    pub fn outer_generators(&self) -> impl Iterator<Item = Point> {
        self.generators.iter().copied().filter(|&x| x >= self.normal)
    }
}

fn tabulate(order: usize, product: impl Fn(Point, Point) -> Point) -> Table {
    let cells = (0..order * order).map(|cell| product(cell / order, cell % order) as u16);
    Table::of_group(order, cells.collect(), 0)
}

/// The pairs (x, xᵉ) outside H, coloured by e, for e = 2 and each prime in |G/H| with a primitive root.
///
/// If |G/H| is prime, a lift that keeps these keeps all products: the squares of one coset Ha say
/// how a conjugates H, and the other powers fix the rest.
pub struct Powers<'a>(pub &'a Extension<'a>);

impl Relation for Powers<'_> {
    fn arity(&self) -> usize {
        2
    }

    fn tuples(&self, _map: &Perm) -> Vec<Tuple> {
        let mut exponents = vec![2];
        for prime in prime_divisors(self.0.index()) {
            exponents.extend(units(prime).get(1).into_iter().chain([&prime]));
        }
        exponents.sort_unstable();
        exponents.dedup();
        let outside = self.0.normal..self.0.order();
        let pairs =
            |e: usize| outside.clone().map(move |x| Tuple::new(e as u32, [x, self.0.power(x, e)]));
        exponents.into_iter().flat_map(pairs).collect()
    }

    fn holds(&self, tuple: Tuple) -> bool {
        let [x, power, _] = tuple.points();
        power
            == if tuple.colour == 2 {
                self.0.product(x, x)
            } else {
                self.0.power(x, tuple.colour as usize)
            }
    }
}

/// The triples (x, y, x·y). Only rows x that go into a window of generators are listed: a lift that
/// keeps those keeps all.
pub struct Products<'a> {
    pub group: &'a Extension<'a>,
    pub window: &'a [bool],
}

impl Relation for Products<'_> {
    fn arity(&self) -> usize {
        3
    }

    fn tuples(&self, map: &Perm) -> Vec<Tuple> {
        let points = 0..self.group.order();
        let row = |x| points.clone().map(move |y| Tuple::new(0, [x, y, self.group.product(x, y)]));
        points.clone().filter(|&x| self.window[map.image(x)]).flat_map(row).collect()
    }

    fn holds(&self, tuple: Tuple) -> bool {
        let [x, y, product] = tuple.points();
        self.group.product(x, y) == product
    }
}
