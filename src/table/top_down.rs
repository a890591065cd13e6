//! Down a characteristic series: each quotient of the group is lifted from the one before, and the
//! layer between them. The given series marks a flag in each layer (Luks, Lemma 4.3).

use super::cayley::Element;
use super::event::{Cut, Event, Watch};
use super::extension::Extension;
use super::factors::{simple_automorphisms, simple_isomorphism, triangular};
use super::layers::{Layer, layers, outline};
use super::lifting::Lifting;
use super::series::Series;
use crate::luks::{AlmostSolvable, Colouring, Plan, Solvable};
use crate::perm::Perm;
use crate::trace::Observer;

pub struct TopDown<'a> {
    /// The automorphisms that keep the series. They move places in `elements`.
    pub group: AlmostSolvable,
    pub elements: Vec<Element>,
    layers: Vec<Layer<'a>>,
    liftings: Vec<Lifting<'a>>,
    depths: Vec<u32>,
    plan: Plan,
}

impl<'a> TopDown<'a> {
    pub fn new(series: &Series<'a>, colours: &[u64], observer: &mut impl Observer<Event>) -> Self {
        let layers = layers(series.whole().table());
        let mut group = AlmostSolvable::solvable(1, Solvable::trivial());
        let mut elements = vec![series.whole().table().identity()];
        let mut liftings = Vec::new();
        for layer in layers.iter().rev() {
            let own = extension(series, layer, &elements, colours);
            let b = match layer.prime {
                Some(prime) => triangular(prime, own.normal),
                None => simple_automorphisms(&own.normal_table()),
            };
            let lifting = Lifting::new(own, &group, &b, observer);
            (group, elements) = (lifting.group.clone(), lifting.own.elements().to_vec());
            liftings.push(lifting);
        }
        let depths = depths(series, &elements);
        let plan = Watch(observer).stabilize(Cut::Series, &mut group, &Colouring(&depths));
        Self { group, elements, layers, liftings, depths, plan }
    }

    /// A list of the other group's elements, and a map from its places to ours that matches the series.
    pub fn transport(
        &self,
        series: &Series,
        colours: &[u64],
        observer: &mut impl Observer<Event>,
    ) -> Option<(Vec<Element>, Perm)> {
        let table = series.whole().table();
        let layers =
            Some(layers(table)).filter(|layers| outline(layers) == outline(&self.layers))?;
        let (mut elements, mut map) = (vec![table.identity()], Perm::identity(1));
        for (layer, lifting) in layers.iter().rev().zip(&self.liftings) {
            let other = extension(series, layer, &elements, colours);
            let beta = match layer.prime {
                Some(_) => Perm::identity(other.normal),
                None => simple_isomorphism(&other.normal_table(), &lifting.own.normal_table())?,
            };
            map = lifting.transport(&other, &map, &beta, observer)?;
            elements = other.elements().to_vec();
        }
        let (theirs, ours) = (Colouring(&depths(series, &elements)), Colouring(&self.depths));
        let map = Watch(observer).transport(Cut::Series, &self.plan, &theirs, &ours, &map)?;
        Some((elements, map))
    }
}

/// The group modulo the foot of `layer`, given an element of each of the `cosets` of its head.
fn extension<'a>(
    series: &Series<'a>,
    layer: &Layer<'a>,
    cosets: &[Element],
    colours: &[u64],
) -> Extension<'a> {
    let table = series.whole().table();
    let along_series =
        series.whole().elements().iter().copied().filter(|&x| layer.above.contains(x));
    let flag = layer.below.clone().grown(along_series);
    let normal = flag.elements().iter().step_by(layer.below.order());
    let coset = |&t: &Element| normal.clone().map(move |&h| table.product(h, t));
    let elements = cosets.iter().flat_map(coset).collect();
    Extension::new(
        table,
        elements,
        layer.below.elements(),
        table.generators(),
        normal.len(),
        colours,
    )
}

fn depths(series: &Series, elements: &[Element]) -> Vec<u32> {
    let depths = series.depths();
    elements.iter().map(|&x| depths[x]).collect()
}
