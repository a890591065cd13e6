//! A graph split into two sides.

use crate::labs::reductions::Graph;
use crate::perm::Point;

pub struct Bipartite {
    /// The vertices that index the rows, and those that index the columns.
    pub sides: [Vec<Point>; 2],
    /// Whether each row is joined to each column.
    pub joined: Vec<Vec<bool>>,
}

impl Bipartite {
    /// Splits `graph`, or returns an edge that closes an odd cycle. The first vertex of each piece
    /// is a row, but a lone vertex goes to the smaller side.
    pub fn split(graph: &Graph) -> Result<Self, (Point, Point)> {
        let joins = |a, b| graph.edges.contains(&(a, b)) || graph.edges.contains(&(b, a));
        let vertices = 0..graph.len();
        let mut side_of = vec![None; graph.len()];
        for start in vertices.clone().filter(|&a| vertices.clone().any(|b| joins(a, b))) {
            let mut pending = vec![(start, *side_of[start].get_or_insert(0))];
            while let Some((vertex, side)) = pending.pop() {
                for next in vertices.clone().filter(|&next| joins(vertex, next)) {
                    match side_of[next].replace(1 - side) {
                        None => pending.push((next, 1 - side)),
                        Some(other) if other == side => return Err((vertex, next)),
                        Some(_) => {}
                    }
                }
            }
        }
        let on = |side| Vec::from_iter(vertices.clone().filter(|&v| side_of[v] == side));
        let mut sides = [on(Some(0)), on(Some(1))];
        for lone in on(None) {
            sides[usize::from(sides[1].len() < sides[0].len())].push(lone);
        }
        let row = |&a: &Point| sides[1].iter().map(|&b| joins(a, b)).collect();
        Ok(Self { joined: sides[0].iter().map(row).collect(), sides })
    }

    pub fn is_square(&self) -> bool {
        self.sides[0].len() == self.sides[1].len()
    }

    /// Rows that have fewer neighbours than members, found by augmenting paths. By Hall's theorem a
    /// square graph has a perfect matching exactly if there are none.
    pub fn crowded_rows(&self) -> Option<Vec<usize>> {
        let mut partners = vec![None; self.sides[1].len()];
        (0..self.joined.len()).find_map(|row| {
            let mut reached = vec![false; self.joined.len()];
            let is_matched = self.augment(row, &mut partners, &mut reached);
            (!is_matched).then(|| (0..reached.len()).filter(|&row| reached[row]).collect())
        })
    }

    fn augment(&self, row: usize, partners: &mut [Option<usize>], reached: &mut [bool]) -> bool {
        if std::mem::replace(&mut reached[row], true) {
            return false;
        }
        let freed = (0..partners.len()).find(|&column| {
            self.joined[row][column]
                && partners[column].is_none_or(|other| self.augment(other, partners, reached))
        });
        freed.inspect(|&column| partners[column] = Some(row)).is_some()
    }
}
