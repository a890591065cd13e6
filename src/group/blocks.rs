//! Block systems and primitivity, by Atkinson's algorithm.

use crate::chain::{Generator, Random, sample_stabilizer};
use crate::number::is_prime;
use crate::perm::{Classes, Perm, Point, orbits};
use crate::trace::{Observer, Silent};

/// Two `points` share a class, so the classes of their `images` under a generator are merged.
#[derive(Clone, Copy, Debug)]
pub struct Merge {
    pub points: [Point; 2],
    pub generator: usize,
    pub images: [Point; 2],
}

/// A system of minimal blocks on `orbit`, an orbit of the generators; `None` if it is primitive.
///
/// A block through the first point is tried for one point of each orbit of its stabilizer. The
/// stabilizer is only sampled: too small a sample costs time, and never changes the answer.
pub fn block_system(
    generators: &[Perm],
    orbit: &[Point],
    random: &mut Random,
) -> Option<Vec<Vec<Point>>> {
    let (&first, degree) = (orbit.first()?, generators.first()?.degree());
    if is_prime(orbit.len() as u64) {
        return None;
    }
    let shared: Vec<Generator> = generators.iter().cloned().map(Generator::new).collect();
    let stabilizer = sample_stabilizer(&shared, first, random);
    let mut best: Option<(usize, Classes)> = None;
    for suborbit in orbits(degree, stabilizer.iter().map(|generator| &**generator)) {
        let is_inside = best.as_mut().is_none_or(|(_, block)| block.together(first, suborbit[0]));
        if suborbit[0] == first || !is_inside || orbit.binary_search(&suborbit[0]).is_err() {
            continue;
        }
        let to_beat = best.as_ref().map_or(orbit.len() / 2 + 1, |best| best.0);
        if best.is_some() && is_prime(to_beat as u64) {
            break;
        }
        if let Some(mut classes) =
            finest_system(generators, first, suborbit[0], to_beat, &mut Silent)
        {
            best = Some((classes.size(first), classes));
        }
    }
    let (_, mut classes) = best?;
    let mut points = orbit.to_vec();
    points.sort_by_cached_key(|&point| classes.leader(point));
    let mut blocks: Vec<Vec<Point>> = Vec::new();
    blocks.extend(points.chunks(classes.size(first)).map(<[Point]>::to_vec));
    blocks.sort_unstable();
    Some(blocks)
}

/// The finest invariant partition with `a` and `b` together, unless a class reaches `too_many`.
pub fn finest_system(
    generators: &[Perm],
    a: Point,
    b: Point,
    too_many: usize,
    observer: &mut impl Observer<Merge>,
) -> Option<Classes> {
    let mut classes = Classes::new(generators[0].degree());
    let mut merged = Vec::from_iter(classes.merge(a, b));
    while let Some((a, b)) = merged.pop() {
        if classes.size(a) >= too_many {
            return None;
        }
        for (generator, perm) in generators.iter().enumerate() {
            let images = [perm.image(a), perm.image(b)];
            if let Some(leaders) = classes.merge(images[0], images[1]) {
                observer.report(|| Merge { points: [a, b], generator, images });
                merged.push(leaders);
            }
        }
    }
    Some(classes)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::chain::seeded;
    use crate::chain::tests::{closure, some_generators};

    #[test]
    fn blocks_are_minimal_among_those_that_brute_force_finds() {
        let random = &mut seeded(1);
        for round in 0..120 {
            let degree = [4, 6, 6, 7][round % 4];
            let generators = some_generators(degree, random);
            let orbit = orbits(degree, &generators).swap_remove(0);
            let elements = closure(degree, &generators);
            let is_block = |set: &[Point]| {
                let kept = |g: &Perm| set.iter().filter(|&&p| set.contains(&g.image(p))).count();
                elements.iter().all(|g| kept(g) == 0 || kept(g) == set.len())
            };
            let subset = |bits: usize| -> Vec<Point> {
                (0..orbit.len()).filter(|i| bits >> i & 1 == 1).map(|i| orbit[i]).collect()
            };
            let proper = (0..(1 << orbit.len()) - 1).map(subset).filter(|set| set.len() > 1);
            let all: Vec<Vec<Point>> = proper.filter(|set| is_block(set)).collect();
            let system = block_system(&generators, &orbit, random);
            assert_eq!(system.is_none(), all.is_empty());
            for block in system.iter().flatten() {
                let inside = all.iter().filter(|other| other.iter().all(|p| block.contains(p)));
                assert_eq!(Vec::from_iter(inside), [block]);
            }
        }
    }
}
