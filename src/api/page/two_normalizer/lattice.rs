//! Where the subspaces of a layer stand in its picture.

use num_bigint::BigUint;

use super::film::{CrownView, InducedView, LatticeRow, LatticeSpot, LayerView};
use super::words;
use crate::api::page::wording::joined;
use crate::blackbox::flags::{Space, bases, dimension, flag_through, space_of, spaces_of, span};
use crate::blackbox::{Acting, Crown, Layer, MAX_CROWN_RANK, fingerprint};
use crate::chain::Group;

/// The largest rank at which every subspace is drawn, and that at which every edge is.
const DRAWN: usize = 5;
const LINKED: usize = 4;

pub struct Lattice {
    pub rank: usize,
    /// The subspaces of each dimension, if they are drawn.
    rows: Vec<Vec<Space>>,
    /// The nonzero vectors in the order in which they are drawn, if they are.
    vectors: Vec<usize>,
}

impl Lattice {
    pub fn new<E: Acting>(layer: &Layer<E>) -> Self {
        let rank = layer.rank();
        let Some(colours) = layer.colours.as_ref().filter(|_| rank <= DRAWN) else {
            return Self { rank, rows: Vec::new(), vectors: Vec::new() };
        };
        let row =
            |dimension| bases(rank, dimension).iter().map(|basis| space_of(span(basis))).collect();
        let mut vectors: Vec<usize> = (1..1 << rank).collect();
        vectors.sort_by_key(|&vector| colours.of[vector]);
        Self { rank, rows: (0..=rank).map(row).collect(), vectors }
    }

    pub fn view(&self, basis: impl Iterator<Item = String>) -> LayerView {
        let rank = self.rank;
        let row = |dimension| LatticeRow {
            count: (independent(rank, dimension) / independent(dimension, dimension)).to_string(),
            names: self
                .rows
                .get(dimension)
                .into_iter()
                .flatten()
                .map(|&space| self.name(space))
                .collect(),
        };
        let mut edges = Vec::new();
        for rows in self.rows.windows(2).filter(|_| rank <= LINKED) {
            for &lower in &rows[0] {
                let above = rows[1].iter().filter(|&upper| upper & lower == lower);
                edges.extend(above.map(|&upper| [self.spot(lower), self.spot(upper)]));
            }
        }
        let identity: Vec<u64> = (0..rank).map(|digit| 1 << digit).collect();
        let trivial = InducedView {
            order: Some("1".to_owned()),
            orbits: (0..self.vectors.len() as u32).collect(),
            ..self.induced(&identity, None)
        };
        LayerView {
            basis: identity.iter().map(|&vector| words::vector(rank, vector)).zip(basis).collect(),
            rows: (0..=rank).map(row).collect(),
            edges,
            spared: Vec::new(),
            vectors: self
                .vectors
                .iter()
                .map(|&vector| words::vector(rank, vector as u64))
                .collect(),
            general: independent(rank, rank).to_string(),
            growth: vec![trivial],
        }
    }

    pub fn induced(&self, images: &[u64], group: Option<&Group>) -> InducedView {
        let all = if self.vectors.is_empty() { Vec::new() } else { span(images) };
        let place =
            |&vector: &usize| self.vectors.iter().position(|&other| other as u64 == all[vector]);
        let orbits = group.map(|group| group.orbit_numbers(0)).unwrap_or_default();
        let row = |image: &u64| {
            format!("[{}]", joined((0..self.rank).map(|at| (image >> at & 1).to_string()), ","))
        };
        InducedView {
            order: group.map(|group| group.order(0).to_string()),
            images: self.vectors.iter().filter_map(place).collect(),
            orbits: self.vectors.iter().filter_map(|&vector| orbits.get(vector).copied()).collect(),
            matrix: format!("[{}]", joined(images.iter().map(row), ",")),
        }
    }

    /// The subspaces that the start of `flag` spans, from 0 up.
    pub fn chain(&self, flag: &[u64]) -> Vec<(LatticeSpot, String)> {
        let entry = |length: usize| {
            let spot = match self.rank {
                ..=MAX_CROWN_RANK => self.spot(space_of(span(&flag[..length]))),
                _ => self.scattered(length, fingerprint(&&flag[..length])),
            };
            (
                spot,
                if length == self.rank {
                    String::new()
                } else {
                    words::subspace(self.rank, &flag[..length])
                },
            )
        };
        (0..=flag.len()).map(entry).collect()
    }

    pub fn crown(&self, crown: Crown) -> CrownView {
        let vectors = |space: Space| flag_through([space]);
        let roof = space_of(span(&[vectors(crown[0]), vectors(crown[1])].concat()));
        let floor = crown[0] & crown[1] & crown[2];
        let mut edges: Vec<[Space; 2]> = crown.iter().map(|&space| [space, roof]).collect();
        for (a, b) in (0..4).flat_map(|b| (0..b).map(move |a| (crown[a], crown[b]))) {
            edges.extend([[a & b, a], [a & b, b], [floor, a & b]]);
        }
        let edges = edges.into_iter().map(|ends| ends.map(|space| self.spot(space))).collect();
        CrownView { spared: (self.spot(crown[0]), self.name(crown[0])), edges }
    }

    pub fn spared(&self, crowns: &[Crown]) -> Vec<LatticeSpot> {
        crowns.iter().filter(|_| self.rank <= DRAWN).map(|crown| self.spot(crown[0])).collect()
    }

    /// The crown whose spared subspace this chain stands in for.
    pub fn served(&self, flag: &[u64], crowns: &[Crown]) -> Option<Crown> {
        let middle = crowns.first().and_then(|_| spaces_of(flag).nth(self.rank.div_ceil(2) - 1))?;
        crowns.iter().find(|crown| crown[1..].contains(&middle)).copied()
    }

    pub fn name(&self, space: Space) -> String {
        words::subspace(self.rank, &flag_through([space]))
    }

    fn spot(&self, space: Space) -> LatticeSpot {
        let dimension = dimension(space);
        let row = self.rows.get(dimension).map_or(&[][..], Vec::as_slice);
        match row.iter().position(|&other| other == space) {
            Some(place) => LatticeSpot(dimension, (place as f64 + 0.5) / row.len() as f64),
            None => self.scattered(dimension, fingerprint(&space)),
        }
    }

    /// In a row that is drawn as a band, any fixed place that is clear of its label will do.
    fn scattered(&self, dimension: usize, key: u64) -> LatticeSpot {
        let is_alone = dimension == 0 || dimension == self.rank;
        LatticeSpot(dimension, if is_alone { 0.5 } else { 0.3 + (key % 600) as f64 / 1000.0 })
    }
}

/// How many lists of `count` independent vectors a space of this rank has.
pub fn independent(rank: usize, count: usize) -> BigUint {
    let power = |exponent: usize| BigUint::from(1u8) << exponent;
    (0..count).map(|taken| power(rank) - power(taken)).product()
}
