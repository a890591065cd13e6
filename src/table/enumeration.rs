//! Generator enumeration, the baseline: try every image for each of at most log₂ n generators.

use std::ops::ControlFlow;

use super::cayley::{Element, Table};
use super::series::Series;
use super::subgroup::Subgroup;
use crate::perm::Perm;

/// Lists the isomorphisms between two tables. An image must have its generator's order and depth in
/// the series, and is dropped as soon as the generators so far break a product.
pub struct Enumeration<'a> {
    tables: [&'a Table; 2],
    kinds: [Vec<(usize, u32)>; 2],
    generators: Vec<Element>,
    /// How many lists of images have been tried.
    pub tried: u64,
    /// How many more products may be compared.
    budget: u64,
}

impl<'a> Enumeration<'a> {
    /// With two `series`, only the isomorphisms that match them count.
    pub fn new(tables: [&'a Table; 2], series: Option<[&Series; 2]>, budget: u64) -> Self {
        let kinds = [0, 1].map(|side| {
            let depths = series.map(|series| series[side].depths());
            let depth = |x: Element| depths.as_ref().map_or(0, |depths| depths[x]);
            tables[side].elements().map(|x| (tables[side].element_order(x), depth(x))).collect()
        });
        Self { tables, kinds, generators: few_generators(tables[0]), tried: 0, budget }
    }

    /// Whether the budget ran out before the list did.
    pub fn gave_up(&self) -> bool {
        self.budget == 0
    }

    pub fn first(&mut self) -> Option<Perm> {
        let mut found = None;
        let _ = self.run(&mut |map| {
            found = Some(map);
            ControlFlow::Break(())
        });
        found
    }

    pub fn count(&mut self) -> u64 {
        let mut count = 0;
        let _ = self.run(&mut |_| {
            count += 1;
            ControlFlow::Continue(())
        });
        count
    }

    pub fn run(&mut self, visit: &mut dyn FnMut(Perm) -> ControlFlow<()>) -> ControlFlow<()> {
        if self.tables[0].order() != self.tables[1].order() {
            return ControlFlow::Continue(());
        }
        self.extend(&mut Vec::new(), visit)
    }

    fn extend(
        &mut self,
        images: &mut Vec<Element>,
        visit: &mut dyn FnMut(Perm) -> ControlFlow<()>,
    ) -> ControlFlow<()> {
        let Some(map) = self.map(images) else { return ControlFlow::Continue(()) };
        let Some(&generator) = self.generators.get(images.len()) else {
            return visit(Perm::from_images(map.into_iter().flatten().map(Element::from)));
        };
        for image in self.tables[1].elements() {
            if self.gave_up() {
                return ControlFlow::Break(());
            }
            if self.kinds[1][image] == self.kinds[0][generator] {
                self.tried += 1;
                images.push(image);
                self.extend(images, visit)?;
                images.pop();
            }
        }
        ControlFlow::Continue(())
    }

    /// The homomorphism with these `images` of the first generators, if there is one that keeps the
    /// kind of each element. It keeps orders, so it is injective.
    fn map(&mut self, images: &[Element]) -> Option<Vec<Option<u16>>> {
        let [from, to] = self.tables;
        let mut map = vec![None; from.order()];
        map[from.identity()] = Some(to.identity() as u16);
        let mut reached = vec![(from.identity(), to.identity())];
        let mut next = 0;
        while let Some(&(x, x_image)) = reached.get(next) {
            self.budget = self.budget.saturating_sub(images.len() as u64);
            for (&generator, &image) in self.generators.iter().zip(images) {
                let (y, y_image) = (from.product(generator, x), to.product(image, x_image));
                match map[y].replace(y_image as u16) {
                    None if self.kinds[0][y] == self.kinds[1][y_image] => {
                        reached.push((y, y_image))
                    }
                    Some(known) if Element::from(known) == y_image => {}
                    _ => return None,
                }
            }
            next += 1;
        }
        Some(map)
    }
}

/// Each generator is the element that adds the most to those before it.
fn few_generators(table: &Table) -> Vec<Element> {
    let mut span = Subgroup::trivial(table);
    while span.order() < table.order() {
        let mut best = span.clone();
        for x in table.elements() {
            // An element of the best span so far can span no more.
            if !best.contains(x) {
                best = std::cmp::max_by_key(span.clone().joined(&[x]), best, Subgroup::order);
            }
        }
        span = best;
    }
    span.generators().to_vec()
}
