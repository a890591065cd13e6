//! The group that the elements found so far induce on a layer: a subgroup of GL(n,2).

use indexmap::IndexSet;
use num_bigint::BigUint;

use super::colours::MAX_LISTED_RANK;
use super::flags::{Space, ZERO, space_of, span, whole};
use crate::chain::{Group, Random};
use crate::perm::{Perm, Point};

pub struct Induced<E> {
    /// Elements of G, each of which enlarged the group.
    pub lifts: Vec<E>,
    /// Their images of the basis.
    maps: IndexSet<Vec<u64>>,
    /// The action on the vectors, unless they are too many. Then any new map counts as growth.
    pub group: Option<Group>,
}

impl<E> Induced<E> {
    pub fn trivial(rank: usize, random: &mut Random) -> Self {
        let identity = (0..rank).map(|digit| 1 << digit).collect();
        let group = (rank <= MAX_LISTED_RANK).then(|| linear_group(1 << rank, &[], None, random));
        Self { lifts: Vec::new(), maps: IndexSet::from_iter([identity]), group }
    }

    /// Takes in an element with these images of the basis, and says whether the group grew.
    pub fn add(&mut self, element: E, images: &[u64], random: &mut Random) -> bool {
        let perm = |images: &[u64]| Perm::from_images(span(images).into_iter().map(|v| v as Point));
        let is_known = self.group.as_ref().is_some_and(|group| group.contains(&perm(images)));
        if is_known || !self.maps.insert(images.to_vec()) {
            return false;
        }
        self.lifts.push(element);
        if let Some(group) = &mut self.group {
            let generators: Vec<Perm> = self.maps.iter().skip(1).map(|map| perm(map)).collect();
            *group = linear_group(group.degree(), &generators, None, random);
        }
        true
    }
}

fn linear_group(
    degree: usize,
    generators: &[Perm],
    order: Option<&BigUint>,
    random: &mut Random,
) -> Group {
    Group::new(degree, generators, order, random).expect("a basis is a short base")
}

/// A Sylow 2-subgroup: the stabilizer of a chain each of whose subspaces has an orbit of odd
/// length. There is always such a next subspace, because a quotient has an odd number of nonzero
/// vectors.
pub fn sylow(group: &Group, random: &mut Random) -> Group {
    let (mut group, mut flag) = (group.clone(), Vec::new());
    while 1 << flag.len() < group.degree() {
        let below = span(&flag);
        let has_odd_orbit = |orbit: &Vec<Point>| {
            let in_coset = |point: &&Point| below.contains(&((*point ^ orbit[0]) as u64));
            !below.contains(&(orbit[0] as u64))
                && (orbit.len() / orbit.iter().filter(in_coset).count()) % 2 == 1
        };
        let Some(orbit) = group.orbits(0).into_iter().find(has_odd_orbit) else { break };
        group = coset_stabilizer(group, orbit[0], &below, random);
        flag.push(orbit[0] as u64);
    }
    group
}

pub fn flag_stabilizer(group: &Group, flag: &[u64], random: &mut Random) -> Group {
    (0..flag.len()).fold(group.clone(), |group, depth| {
        coset_stabilizer(group, flag[depth] as Point, &span(&flag[..depth]), random)
    })
}

/// The stabilizer of `vector + below`, where the group keeps `below`.
fn coset_stabilizer(mut group: Group, vector: Point, below: &[u64], random: &mut Random) -> Group {
    if !group.set_base_point(0, vector) {
        return group;
    }
    let tree = group.tree(0, usize::MAX);
    let coset = below.iter().map(|&shift| vector ^ shift as Point);
    let mut generators: Vec<Perm> =
        coset.filter(|&point| tree.contains(point)).map(|point| tree.element(point)).collect();
    if generators.len() == tree.len() {
        return group;
    }
    let order = group.order(1) * generators.len();
    generators.extend(group.generators(1).iter().map(|generator| (**generator).clone()));
    linear_group(group.degree(), &generators, Some(&order), random)
}

/// The vectors that a 2-group fixes, those that it fixes modulo these, and so on up to the whole.
pub fn fixed_series(group: &Group) -> Vec<Space> {
    let (generators, rank) = (group.generators(0), group.degree().ilog2() as usize);
    let next = |&below: &Space| {
        let is_fixed = |&v: &Point| generators.iter().all(|g| below >> (g.image(v) ^ v) & 1 == 1);
        let fixed = (0..group.degree()).filter(is_fixed).map(|vector| vector as u64);
        (below != whole(rank)).then(|| space_of(fixed))
    };
    std::iter::successors(Some(ZERO), next).skip(1).collect()
}
