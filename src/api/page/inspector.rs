//! Looking into any node or level of a request's tree, whether or not the search goes there.

use super::{Arrow, ChildView, LevelView, NodeView, OrbitPoint};
use crate::api::Request;
use crate::api::inputs::Given;
use crate::api::searches::Prepared;
use crate::chain::{Coset, Generator, Group};
use crate::error::{Error, Result};
use crate::notation::Labels;
use crate::perm::{Perm, Point};
use crate::search::Tree;

const MAX_GENERATORS: usize = 8;
const MAX_ELEMENTS: usize = 24;
const MAX_CHILDREN: usize = 200;
const MAX_ORBIT: usize = 300;
/// The most characters of one permutation.
const MAX_TEXT: usize = 2_000;

/// The tree of one request.
pub struct Inspector {
    tree: std::cell::RefCell<Tree>,
    labels: Labels,
    /// The typed generators, with their names.
    typed: Vec<(String, Perm)>,
}

impl Inspector {
    /// Builds the same tree as the request's search walks.
    pub fn new(request: &Request) -> Result<Self> {
        let mut given = Given::read(request)?;
        let prepared = Prepared::new(&mut given)?.ok_or(Error::new("This problem has no tree."))?;
        let tree = prepared.with(&given).tree();
        let typed = given.inputs.group("group").map_or(Vec::new(), |group| {
            group.generator_names().into_iter().zip(group.generators.clone()).collect()
        });
        Ok(Self { tree: tree.into(), labels: given.inputs.labels, typed })
    }

    /// The node with these base images, if there is one.
    pub fn node(&self, path: &[Point]) -> Option<NodeView> {
        let mut tree = self.tree.borrow_mut();
        let (mut arrival, mut entered) = tree.cosets_at(path)?;
        let (group, level) = (tree.group(), arrival.level());
        let representative = self.text(arrival.element());
        let mut elements = Vec::new();
        arrival.for_each(|element| {
            elements.push(self.text(element));
            elements.len() < MAX_ELEMENTS
        });
        let generators = group.generators(level);
        Some(NodeView {
            representative,
            size: group.order(level).to_string(),
            generators: generators.iter().take(MAX_GENERATORS).map(|g| self.text(g)).collect(),
            elements,
            children: self.children(&mut entered),
        })
    }

    fn children(&self, coset: &mut Coset) -> Vec<ChildView> {
        if coset.is_single() {
            return Vec::new();
        }
        let mut images: Vec<Point> = coset.images().collect();
        images[1..].sort_unstable();
        let level = coset.level();
        let child = |(index, image)| {
            let is_shown = index < MAX_CHILDREN && coset.narrow(image);
            let representative = is_shown.then(|| self.text(coset.element()));
            coset.widen(level);
            ChildView { image, representative }
        };
        images.into_iter().enumerate().map(child).collect()
    }

    /// The orbit graph of the level that the tree branches on at `depth`.
    pub fn level(&self, depth: usize) -> Option<LevelView> {
        let tree = self.tree.borrow();
        (depth < tree.height()).then(|| self.orbit_graph(tree.group(), tree.level(depth)))
    }

    fn orbit_graph(&self, group: &Group, level: usize) -> LevelView {
        let tree = group.tree(level, MAX_ORBIT - 1);
        let shown = &tree.orbit()[..tree.len().min(MAX_ORBIT)];
        // The typed generators belong in the top picture even if its tree does without some.
        let typed = self.typed.iter().filter(|_| level == 0 && !group.is_giant());
        let mut generators: Vec<&Perm> = typed.take(MAX_GENERATORS).map(|(_, perm)| perm).collect();
        for label in tree.labels() {
            if !generators.contains(&&**label) {
                generators.push(label);
            }
        }
        let index_of = |label: &Generator| generators.iter().position(|known| *known == &**label);
        let orbit_point = |&point: &Point| {
            let mut word: Vec<usize> = tree.path(point).filter_map(index_of).collect();
            word.reverse();
            OrbitPoint { point, word, element: self.text(&tree.element(point)) }
        };
        let points: Vec<OrbitPoint> = shown.iter().map(orbit_point).collect();
        let mut arrows = Vec::new();
        for (generator, perm) in generators.iter().enumerate() {
            for &from in shown.iter().filter(|&&from| !perm.fixes(from)) {
                if let Some(to) = points.iter().find(|to| to.point == perm.image(from)) {
                    let tree = to.word.last() == Some(&generator);
                    arrows.push(Arrow { from, to: to.point, generator, tree });
                }
            }
        }
        let mut unnamed = (1..).map(|number| format!("s{number}"));
        let named = |perm: &&Perm| {
            let typed =
                self.typed.iter().find(|(_, typed)| typed == *perm).map(|(name, _)| name.clone());
            (typed.or_else(|| unnamed.next()).unwrap_or_default(), self.text(perm))
        };
        LevelView { generators: generators.iter().map(named).collect(), points, arrows }
    }

    fn text(&self, perm: &Perm) -> String {
        self.labels.perm_short(perm, MAX_TEXT)
    }
}
