//! What the reductions report.

use num_bigint::BigUint;

use crate::perm::{Perm, Point};

pub enum Event {
    /// The oracle was asked about two coloured graphs, with leaves in place of the colours. Each
    /// list runs over the vertices of the first graph and then those of the second.
    Asked { colours: Vec<usize>, leaves: Vec<usize>, answer: bool },
    /// The next question is whether `vertex` can go to `image`, the earlier vertices being pinned.
    Pinned { vertex: Point, image: Point },
    /// From here on the first graph is compared with a copy of itself.
    Copied,
    /// A coset representative for the level of `vertex`, which took `calls` unreported questions.
    Representative { vertex: Point, element: Perm, calls: usize },
    /// The orbit of `vertex` under the automorphisms that fix all earlier vertices.
    Orbit { vertex: Point, orbit: Vec<Point> },
    /// Two graphs became one. The `added` edges join two new vertices, numbered last, to the rest.
    Joined { added: Vec<(Point, Point)> },
    /// The oracle gave generators of a group.
    Generated { count: usize, order: BigUint },
    /// A generator of the union's automorphisms, and whether it exchanges the two graphs.
    Examined { element: Perm, crosses: bool },
    /// The pairs became the points, and the edges became the subset `set` of them.
    Paired { pairs: Vec<(Point, Point)>, set: Vec<usize>, order: BigUint },
    /// A permutation of the vertices with its action on pairs, which takes `lost` edges out of the
    /// set. It generates the stabilizer, with the others like it, or else the whole group.
    Acted { element: Perm, on_pairs: Perm, lost: usize, is_answer: bool },
}
