//! An orbit with a way back from each point to the root: a transversal in O(degree) memory.

use std::ops::Deref;
use std::rc::Rc;

use crate::perm::{Perm, Point};

/// A permutation with its inverse, shared among the levels and trees that use it.
#[derive(Clone, Debug)]
pub struct Generator(Rc<[Perm; 2]>);

impl Generator {
    pub fn new(perm: Perm) -> Self {
        let inverse = perm.inverse();
        Self(Rc::new([perm, inverse]))
    }

    pub fn from_inverse(inverse: Perm) -> Self {
        Self(Rc::new([inverse.inverse(), inverse]))
    }

    pub fn backward(&self) -> &Perm {
        &self.0[1]
    }

    /// The same for all clones of one generator.
    pub(super) fn address(&self) -> usize {
        Rc::as_ptr(&self.0).addr()
    }
}

impl Deref for Generator {
    type Target = Perm;

    fn deref(&self) -> &Perm {
        &self.0[0]
    }
}

const OUTSIDE: u32 = u32::MAX;
const ROOT: u32 = u32::MAX - 1;
/// The most edges that one shortcut spans. Each costs a multiplication.
const STRETCH: usize = 32;

/// A breadth-first tree over an orbit, or a forest over several. The path from the root to a point
/// γ spells the transversal element u(γ).
#[derive(Clone, Debug)]
pub struct SchreierTree {
    orbit: Vec<Point>,
    labels: Vec<Generator>,
    /// For each point, the label of the edge into it.
    edges: Box<[u32]>,
}

impl SchreierTree {
    /// The orbit of `root`. Costs O(degree + orbit × generators).
    pub fn new(degree: usize, root: Point, generators: &[Generator]) -> Self {
        Self::forest(degree, &[root], generators, degree)
    }

    /// The orbits of `roots`, which lie in different orbits and have at most `most` points in all.
    ///
    /// A tree deeper than the logarithm of its size gets a stretch of its longest path as a
    /// further label, and is grown again. That keeps even a single long cycle cheap to walk.
    pub fn forest(degree: usize, roots: &[Point], generators: &[Generator], most: usize) -> Self {
        let mut tree = Self::breadth_first(degree, roots, generators, most);
        let bits = (tree.len() / roots.len().max(1)).max(1).ilog2() as usize + 1;
        for _ in 0..3 * bits {
            let Some(&deepest) = tree.orbit.last() else { break };
            let depth = tree.path(deepest).count();
            if depth <= bits.max(3) {
                break;
            }
            let stretch = tree.path(deepest).skip(depth.saturating_sub(STRETCH) / 2).take(STRETCH);
            let mut inverse = Perm::identity(degree);
            stretch.for_each(|label| inverse *= label.backward());
            let shortcut = Generator::from_inverse(inverse);
            tree.labels.push(shortcut);
            tree = Self::breadth_first(degree, roots, &tree.labels, tree.len());
        }
        tree
    }

    /// The plain tree, however deep. It keeps only the generators that it uses.
    pub fn breadth_first(
        degree: usize,
        roots: &[Point],
        generators: &[Generator],
        most: usize,
    ) -> Self {
        let mut edges = vec![OUTSIDE; degree].into_boxed_slice();
        let mut orbit = roots.to_vec();
        for &root in roots {
            edges[root] = ROOT;
        }
        let mut labels = Vec::new();
        let mut label_of = vec![OUTSIDE; generators.len()];
        let mut next = 0;
        while next < orbit.len() && orbit.len() < most {
            let point = orbit[next];
            for (generator, label) in generators.iter().zip(&mut label_of) {
                let image = generator.image(point);
                if edges[image] == OUTSIDE {
                    if *label == OUTSIDE {
                        *label = labels.len() as u32;
                        labels.push(generator.clone());
                    }
                    edges[image] = *label;
                    orbit.push(image);
                }
            }
            next += 1;
        }
        Self { orbit, labels, edges }
    }

    pub fn root(&self) -> Point {
        self.orbit[0]
    }

    /// The points in breadth-first order.
    pub fn orbit(&self) -> &[Point] {
        &self.orbit
    }

    pub fn len(&self) -> usize {
        self.orbit.len()
    }

    pub fn contains(&self, point: Point) -> bool {
        self.edges[point] != OUTSIDE
    }

    pub fn labels(&self) -> &[Generator] {
        &self.labels
    }

    pub fn is_closed_under(&self, perm: &Perm) -> bool {
        self.orbit.iter().all(|&point| self.contains(perm.image(point)))
    }

    /// The labels on the way from `point` back to its root.
    pub fn path(&self, mut point: Point) -> impl Iterator<Item = &Generator> {
        std::iter::from_fn(move || {
            let label = self.labels.get(self.edges[point] as usize)?;
            point = label.backward().image(point);
            Some(label)
        })
    }

    /// The image of `other` under u(point)⁻¹.
    pub fn pull_back(&self, point: Point, other: Point) -> Point {
        self.path(point).fold(other, |other, label| label.backward().image(other))
    }

    /// Multiplies `perm` by u(point)⁻¹.
    pub fn divide(&self, point: Point, perm: &mut Perm) {
        let mut path = self.path(point).map(Generator::backward);
        while let Some(first) = path.next() {
            match path.next() {
                Some(second) => perm.multiply_by_both(first, second),
                None => *perm *= first,
            }
        }
    }

    /// u(point)⁻¹.
    pub fn inverse_element(&self, point: Point) -> Perm {
        let Some(last) = self.path(point).next() else { return Perm::identity(self.edges.len()) };
        let mut inverse = last.backward().clone();
        self.divide(last.backward().image(point), &mut inverse);
        inverse
    }

    /// u(point), which takes the root to `point`.
    pub fn element(&self, point: Point) -> Perm {
        self.inverse_element(point).inverse()
    }

    /// The same tree with each point moved by `by`, and each label replaced by its `conjugate`.
    pub(super) fn conjugated(
        &self,
        by: &Perm,
        conjugate: impl FnMut(&Generator) -> Generator,
    ) -> Self {
        let mut edges = vec![OUTSIDE; self.edges.len()].into_boxed_slice();
        for &point in &self.orbit {
            edges[by.image(point)] = self.edges[point];
        }
        let orbit = self.orbit.iter().map(|&point| by.image(point)).collect();
        Self { orbit, labels: self.labels.iter().map(conjugate).collect(), edges }
    }
}
