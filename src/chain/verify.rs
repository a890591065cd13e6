//! Proving one level of a chain, given that the levels below are right.
//!
//! Let X be the level's group, Δ the orbit of its base point α, and H the group below. We pick an
//! element u(γ) that takes α to each γ, and show that the union of the cosets H·u(γ) is closed
//! under X. Then |X| = |Δ|·|H|. Following Sims, the cosets are checked one orbit of a large
//! subgroup at a time, where Schreier's lemma would check each under each generator.

use super::schreier_tree::{Generator, SchreierTree};
use super::stabilizer_chain::{Chain, Level};
use crate::perm::{Classes, Perm, Point, orbit_numbers, orbits};

/// An element that fixes the base point of `level` and that the levels below lack, if there is one.
pub fn missing_element(chain: &Chain, level: usize) -> Option<Perm> {
    let below = chain.below(level + 1);
    let level = &chain.levels[level];
    if below.levels.is_empty() {
        return nontrivial_stabilizer_element(chain.degree, level);
    }
    Cosets::new(level, &below).verify().err()
}

/// The cosets H·u(γ), where u(γ) is an element for the root of γ's H-orbit times an element of H.
struct Cosets<'a> {
    level: &'a Level,
    below: &'a Chain,
    /// One point of each H-orbit in Δ, the longest orbits first.
    roots: Vec<Point>,
    forest: SchreierTree,
    /// The points that α reaches by elements known to normalize H.
    normalized: SchreierTree,
}

impl<'a> Cosets<'a> {
    fn new(level: &'a Level, below: &'a Chain) -> Self {
        let (degree, tree) = (below.degree, &level.tree);
        let mut parts = orbits(degree, below.generators(0).map(|generator| &**generator));
        parts.retain(|part| tree.contains(part[0]));
        parts.sort_by_key(|part| std::cmp::Reverse(part.len()));
        // The earlier a base point of H, the less work its stabilizer takes.
        let cheapest = |part: &Vec<Point>| {
            let mut base = below.levels.iter().map(|level| level.tree.root());
            base.find(|point| part.binary_search(point).is_ok()).unwrap_or(part[0])
        };
        let roots: Vec<Point> = parts.iter().map(cheapest).collect();
        let forest = SchreierTree::forest(degree, &roots, &below.generator_list(0), tree.len());
        let normalized = SchreierTree::new(degree, tree.root(), &[]);
        Self { level, below, roots, forest, normalized }
    }

    fn verify(mut self) -> Result<(), Perm> {
        self.check_fixed_points()?;
        let (degree, orbit) = (self.below.degree, self.level.tree.orbit());
        let mut reached = Classes::new(degree);
        for &point in orbit {
            reached.merge(point, self.forest.pull_back(point, point));
        }
        for &root in &self.roots {
            // Closure need only be shown under enough elements to be transitive with H.
            let is_needed = !reached.together(root, orbit[0]);
            let is_checked = self.normalized.contains(root);
            if is_checked && !is_needed {
                continue;
            }
            let step = self.inverse_element(root);
            let stabilizer = self.below.stabilizer(root);
            if !is_checked {
                self.check_conjugates(&stabilizer, &step)?;
            }
            if is_needed {
                self.check_closure(&stabilizer, &step)?;
                reached.merge_along(&step, orbit);
            }
        }
        self.level.generators.iter().try_for_each(|generator| self.check((**generator).clone()))
    }

    /// Where H fixes γ, u(γ) must normalize H. Products of such elements need no check.
    fn check_fixed_points(&mut self) -> Result<(), Perm> {
        let mut normalizers = Vec::new();
        for &root in &self.roots {
            let is_fixed = self.below.generators(0).all(|generator| generator.fixes(root));
            if is_fixed && !self.normalized.contains(root) {
                let step = self.level.tree.inverse_element(root);
                self.check_conjugates(self.below, &step)?;
                normalizers.push(Generator::from_inverse(step));
                self.normalized =
                    SchreierTree::new(self.below.degree, self.level.tree.root(), &normalizers);
            }
        }
        Ok(())
    }

    /// H permutes the cosets as it does the points if u(γ)⁻¹ conjugates H_γ into H.
    fn check_conjugates(&self, stabilizer: &Chain, step: &Perm) -> Result<(), Perm> {
        stabilizer.generators(0).try_for_each(|generator| {
            let conjugate = generator.conjugated(step);
            if conjugate == **generator {
                return Ok(());
            }
            self.below.sift(conjugate).map_or(Ok(()), Err)
        })
    }

    /// As `step` conjugates `stabilizer` into H, one coset in each of its orbits stands for all.
    fn check_closure(&self, stabilizer: &Chain, step: &Perm) -> Result<(), Perm> {
        let degree = self.below.degree;
        let numbers = orbit_numbers(degree, stabilizer.generators(0).map(|generator| &**generator));
        let mut done = vec![false; degree];
        for &point in self.forest.orbit() {
            if !std::mem::replace(&mut done[numbers[point] as usize], true) {
                let mut moved = self.inverse_element(point).inverse();
                moved *= step;
                self.check(moved)?;
            }
        }
        Ok(())
    }

    /// Checks that `perm` lies in the coset for its image of α.
    fn check(&self, mut perm: Perm) -> Result<(), Perm> {
        self.divide(perm.image(self.level.tree.root()), &mut perm);
        self.below.sift(perm).map_or(Ok(()), Err)
    }

    fn inverse_element(&self, point: Point) -> Perm {
        let mut inverse = Perm::identity(self.below.degree);
        self.divide(point, &mut inverse);
        inverse
    }

    /// Multiplies `perm` by u(point)⁻¹.
    fn divide(&self, point: Point, perm: &mut Perm) {
        let root = self.forest.pull_back(point, point);
        self.forest.divide(point, perm);
        let tree = if self.normalized.contains(root) { &self.normalized } else { &self.level.tree };
        tree.divide(root, perm);
    }
}

/// For the last level. The stabilizer of α fixes β exactly when αᵍ ↦ βᵍ is well defined, which
/// takes one pass over Δ. The fixed points are closed under each such map.
fn nontrivial_stabilizer_element(degree: usize, level: &Level) -> Option<Perm> {
    let Level { generators, tree } = level;
    let mut fixed = Classes::new(degree);
    let mut map = vec![0; degree];
    // Δ comes first: a stabilizer that fixes all of Δ is normal, and fixes other orbits whole.
    for target in tree.orbit().iter().copied().chain(0..degree) {
        if fixed.together(target, tree.root()) || generators.iter().all(|g| g.fixes(target)) {
            continue;
        }
        for &point in tree.orbit() {
            let from_parent = |label: &Generator| label.image(map[label.backward().image(point)]);
            map[point] = tree.path(point).next().map_or(target, from_parent);
        }
        for generator in generators {
            let breaks =
                |&&point: &&Point| map[generator.image(point)] != generator.image(map[point]);
            if let Some(&point) = tree.orbit().iter().find(breaks) {
                let mut schreier_generator = &tree.element(point) * generator;
                tree.divide(generator.image(point), &mut schreier_generator);
                return Some(schreier_generator);
            }
        }
        for &point in tree.orbit() {
            fixed.merge(point, map[point]);
        }
    }
    None
}
