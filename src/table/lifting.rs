//! Luks's automorphism lifting. Given H ◁ G, A ≤ Aut(G/H) and B ≤ Aut(H), it finds the
//! automorphisms of G that induce an element of A and one of B.
//!
//! Pairs (α, β) are lifted to a group L of permutations of G that respect multiplication by H: on
//! the left if H is solvable (his L₁), and otherwise on both sides (L₂), which keeps L almost
//! solvable. Set stabilizers then cut L down to the permutations that keep all products.

use num_bigint::BigUint;

use super::action::{Action, Pairs};
use super::event::{Cut, Event, Lift, Watch};
use super::extension::{Extension, Powers, Products};
use crate::luks::{AlmostSolvable, Colouring, Mark, Plan, Solvable};
use crate::perm::{Perm, Point, orbit_numbers};
use crate::trace::Observer;

/// A finished lifting, with the plans by which isomorphisms from another extension are lifted.
pub struct Lifting<'a> {
    pub own: Extension<'a>,
    pub group: AlmostSolvable,
    sizes: Lift,
    /// For L₂.
    action: Option<(Action, Pairs, Plan)>,
    colours: Plan,
    powers: Plan,
    /// With its window. It is not needed if the maps that keep powers keep products too.
    products: Option<(Vec<bool>, Plan)>,
}

impl<'a> Lifting<'a> {
    pub fn new(
        own: Extension<'a>,
        a: &AlmostSolvable,
        b: &AlmostSolvable,
        observer: &mut impl Observer<Event>,
    ) -> Self {
        // Marks come from nonabelian composition factors.
        let action = (!b.marks.is_empty()).then(|| Action::new(&own, b.generators()));
        let fixed = &Perm::identity(own.normal);
        let shifts: Vec<Point> = match &action {
            Some(action) => action.acting_alike([&own, &own], fixed, 0, 0).collect(),
            None => (0..own.normal).collect(),
        };
        let (above, below) = (a.order(), b.order());
        let lifts = BigUint::from(shifts.len()).pow(own.index() as u32 - 1);
        let sizes =
            Lift { elements: own.elements().to_vec(), normal: own.normal, above, below, lifts };
        observer.report(|| Event::Lift { sizes: sizes.clone(), is_matching: false });
        let mut watch = Watch(observer);

        let mut pairs = direct_product(a, b, action.as_ref());
        let action = action.map(|action| {
            let relation = action.pairs(&own, fixed).expect("the classes were made of these");
            let plan = watch.stabilize(Cut::Action, &mut pairs, &relation);
            (action, relation, plan)
        });
        let lift =
            |pair: &Perm| lift([&own, &own], pair, action.as_ref().map(|(action, ..)| action));
        let mut group = AlmostSolvable::solvable(own.order(), kernel(&own, &shifts));
        pairs.radical.steps().for_each(|(pair, prime)| group.radical.push(lift(pair), prime));
        group.top = pairs.top.iter().map(lift).collect();
        group.marks = b.marks.clone();
        group.marks.extend(a.marks.iter().map(|mark| Mark {
            point: mark.point * own.normal,
            block_of: mark.block_of.iter().flat_map(|&block| vec![block; own.normal]).collect(),
        }));

        let colours = watch.stabilize(Cut::Colours, &mut group, &Colouring(&own.colours));
        let powers = watch.stabilize(Cut::Powers, &mut group, &Powers(&own));
        let is_done = group.generators().all(|map| own.is_mapped(map, &own));
        let products = (!is_done).then(|| {
            let window = window(&own, &group.radical);
            let products = Products { group: &own, window: &window };
            let plan = watch.stabilize(Cut::Products, &mut group, &products);
            (window, plan)
        });
        Self { own, group, sizes, action, colours, powers, products }
    }

    /// An isomorphism from `other` to our G that induces an element of `alpha`·A on the quotients
    /// and one of `beta`·B on the subgroups. The others are its products with `self.group`.
    pub fn transport(
        &self,
        other: &Extension,
        alpha: &Perm,
        beta: &Perm,
        observer: &mut impl Observer<Event>,
    ) -> Option<Perm> {
        observer.report(|| Event::Lift { sizes: self.sizes.clone(), is_matching: true });
        let (own, mut watch) = (&self.own, Watch(observer));
        let mut pair = side_by_side(&[beta, alpha]);
        if let Some((action, relation, plan)) = &self.action {
            let Some(theirs) = action.pairs(other, beta) else { return watch.refuse(Cut::Action) };
            let start = side_by_side(&[&pair, &Perm::identity(action.len())]);
            pair = watch.transport(Cut::Action, plan, &theirs, relation, &start)?;
        }
        let map = lift([other, own], &pair, self.action.as_ref().map(|(action, ..)| action));
        let colours = [other, own].map(|group| Colouring(&group.colours));
        let map = watch.transport(Cut::Colours, &self.colours, &colours[0], &colours[1], &map)?;
        let map = watch.transport(Cut::Powers, &self.powers, &Powers(other), &Powers(own), &map)?;
        let Some((window, plan)) = &self.products else {
            return if other.is_mapped(&map, own) {
                Some(map)
            } else {
                watch.refuse(Cut::Products)
            };
        };
        let products = [other, own].map(|group| Products { group, window });
        watch.transport(Cut::Products, plan, &products[0], &products[1], &map)
    }
}

/// One permutation that acts as each of `parts` on a stretch of its points.
fn side_by_side(parts: &[&Perm]) -> Perm {
    let mut images = Vec::new();
    for part in parts {
        let start = images.len();
        images.extend(part.images().map(|image| start + image));
    }
    Perm::from_images(images)
}

/// A × B on the points of H, then the cosets, then the classes of the `action`.
fn direct_product(
    a: &AlmostSolvable,
    b: &AlmostSolvable,
    action: Option<&Action>,
) -> AlmostSolvable {
    let classes = action.map_or(0, Action::len);
    let [subgroup, cosets, unmoved] = &[b.degree, a.degree, classes].map(Perm::identity);
    let of_a = |alpha: &Perm| side_by_side(&[subgroup, alpha, unmoved]);
    let of_b = |beta: &Perm| {
        let moved = action.map_or(unmoved.clone(), |action| action.induced(beta));
        side_by_side(&[beta, cosets, &moved])
    };
    let mut radical = Solvable::trivial();
    b.radical.steps().for_each(|(beta, prime)| radical.push(of_b(beta), prime));
    a.radical.steps().for_each(|(alpha, prime)| radical.push(of_a(alpha), prime));
    let shifted = |mark: &Mark| Mark {
        point: b.degree + mark.point,
        block_of: std::iter::repeat_n(0, b.degree).chain(mark.block_of.iter().copied()).collect(),
    };
    AlmostSolvable {
        degree: b.degree + a.degree + classes,
        radical,
        top: b.top.iter().map(of_b).chain(a.top.iter().map(of_a)).collect(),
        marks: b.marks.iter().cloned().chain(a.marks.iter().map(shifted)).collect(),
    }
}

/// A map h·a ↦ β(h)·b from one extension to the other, with a chosen b in the coset α(Ha).
fn lift([from, to]: [&Extension; 2], pair: &Perm, action: Option<&Action>) -> Perm {
    let size = to.normal;
    let beta = &Perm::from_images(pair.images().take(size));
    Perm::from_images((0..to.index()).flat_map(|coset| {
        let image = pair.image(size + coset) - size;
        let b = action.map_or(image * size, |action| {
            let mut alike = action.acting_alike([from, to], beta, coset * size, image);
            alike.next().expect("the pair agrees with the action")
        });
        beta.images().map(move |h| to.product(h, b))
    }))
}

/// The lifts of the identity: each coset but H is multiplied by any of `shifts`, a solvable normal
/// subgroup of H. Points are numbered along a composition series, so `shifts` lists one of its own.
fn kernel(own: &Extension, shifts: &[Point]) -> Solvable {
    let mut steps = Vec::new();
    let mut known = 1;
    while let Some(&shift) = shifts.get(known) {
        let powers = std::iter::successors(Some(shift), |&power| Some(own.product(power, shift)));
        let prime = 1 + powers.take_while(|&power| power >= shift).count();
        steps.push((shift, prime));
        known *= prime;
    }
    let mut kernel = Solvable::trivial();
    for coset in 1..own.index() {
        let start = coset * own.normal;
        for &(shift, prime) in &steps {
            let image = |x: Point| match x.checked_sub(start).filter(|&h| h < own.normal) {
                Some(h) => start + own.product(h, shift),
                None => x,
            };
            kernel.push(Perm::from_images((0..own.order()).map(image)), prime);
        }
    }
    kernel
}

/// The orbits of the generators of G outside H.
fn window(own: &Extension, group: &Solvable) -> Vec<bool> {
    let orbits = orbit_numbers(own.order(), group.steps().map(|(generator, _)| generator));
    orbits.iter().map(|&orbit| own.outer_generators().any(|x| orbits[x] == orbit)).collect()
}
