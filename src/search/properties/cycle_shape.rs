//! g has a given order, cycle type or number of fixed points. With none given, every g will do.

use num_integer::Integer;

use crate::perm::{Perm, Point};
use crate::search::refiners::Refiner;
use crate::search::{Property, Reason};

#[derive(Clone, Debug, Default)]
pub struct CycleShape {
    pub order: Option<u64>,
    /// The lengths of the cycles of two or more points.
    pub cycle_type: Option<Vec<usize>>,
    pub fixed_points: Option<usize>,
}

impl CycleShape {
    pub fn is_unconstrained(&self) -> bool {
        self.order.is_none() && self.cycle_type.is_none() && self.fixed_points.is_none()
    }

    /// Checks the cycle through `point`, which makes `count` cycles of its `length`.
    fn check_cycle(&self, point: Point, length: usize, count: usize) -> Result<(), Reason> {
        let refuse = |template, n| Err(Reason::new(template, [point]).with_numbers(length, n));
        if let Some(order) = self.order.filter(|order| order % length as u64 != 0) {
            return refuse(
                "{a} lies in a cycle of length {m}, which does not divide {n}.",
                order as usize,
            );
        }
        let allowed = match length {
            1 => self.fixed_points,
            _ => self.cycle_type.as_ref().map(|all| all.iter().filter(|&&l| l == length).count()),
        };
        match (allowed.filter(|&allowed| count > allowed), length) {
            (None, _) => Ok(()),
            (Some(0), 1) => refuse("{a} is fixed, and no point may be.", 0),
            (Some(allowed), 1) => refuse("{a} is fixed too, and only {n} may be.", allowed),
            (Some(0), _) => refuse("{a} lies in a cycle of length {m}, and none is wanted.", 0),
            (Some(allowed), _) => {
                refuse("{a} lies in one more cycle of length {m} than the {n} wanted.", allowed)
            }
        }
    }
}

/// Follows `moves` from `start`. Returns the number of points met, and whether they close up.
fn follow(start: Point, moves: impl Fn(Point) -> Option<Point>) -> (usize, bool) {
    let (mut point, mut length) = (start, 1);
    loop {
        match moves(point) {
            Some(next) if next != start => (point, length) = (next, length + 1),
            last => return (length, last.is_some()),
        }
    }
}

impl Property for CycleShape {
    fn check(&mut self, element: &Perm) -> Result<(), Reason> {
        if self.is_unconstrained() {
            return Ok(());
        }
        let cycles = element.cycles();
        let fixed = element.degree() - cycles.iter().map(Vec::len).sum::<usize>();
        if let Some(wanted) = self.fixed_points.filter(|&wanted| wanted != fixed) {
            return Err(
                Reason::new("It fixes {m} point{ms}, not {n}.", []).with_numbers(fixed, wanted)
            );
        }
        for (index, cycle) in cycles.iter().enumerate() {
            let alike = cycles[..=index].iter().filter(|other| other.len() == cycle.len());
            self.check_cycle(cycle[0], cycle.len(), alike.count())?;
        }
        if let Some(wanted) = self.cycle_type.as_ref().filter(|all| all.len() != cycles.len()) {
            let reason = Reason::new("It has {m} cycle{ms}, not {n}.", []);
            return Err(reason.with_numbers(cycles.len(), wanted.len()));
        }
        let Some(wanted) = self.order else { return Ok(()) };
        // Every length divides `wanted`, so this cannot overflow.
        let order = cycles.iter().fold(1, |order, cycle| order.lcm(&(cycle.len() as u64)));
        let reason = Reason::new("Its order is {m}, not {n}.", []);
        (order == wanted).then_some(()).ok_or(reason.with_numbers(order as usize, wanted as usize))
    }

    fn check_move(
        &mut self,
        point: Point,
        image: Point,
        earlier: &[(Point, Point)],
    ) -> Result<(), Reason> {
        let moves = || earlier.iter().copied().chain([(point, image)]);
        let forward = |from: Point| moves().find(|pair| pair.0 == from).map(|pair| pair.1);
        let backward = |to: Point| moves().find(|pair| pair.1 == to).map(|pair| pair.0);
        let (length, is_closed) = follow(point, forward);
        if is_closed {
            let points = moves().filter(|&(start, _)| follow(start, forward) == (length, true));
            return self.check_cycle(point, length, points.count() / length);
        }
        let least = length + follow(point, backward).0 - 1;
        let by_type = self.cycle_type.as_ref().map(|all| all.iter().max().map_or(1, |&l| l as u64));
        match by_type.into_iter().chain(self.order).min().filter(|&most| least as u64 > most) {
            Some(most) => {
                let template = "With {a} ↦ {b}, a cycle already has {m} points, and none may have more than {n}.";
                Err(Reason::new(template, [point, image]).with_numbers(least, most as usize))
            }
            None => Ok(()),
        }
    }

    fn fitted_base(&self) -> Vec<Point> {
        Vec::new()
    }

    fn refiners(&self, _orbitals: bool) -> Vec<Box<dyn Refiner>> {
        Vec::new()
    }
}
