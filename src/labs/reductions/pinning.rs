//! Finding an isomorphism with an oracle that only says yes or no.

use super::{Event, Graph, Oracle, coloured_isomorphic};
use crate::perm::{Perm, Point};
use crate::trace::Observer;

/// An isomorphism from `x` to `y`, in at most 1 + n(n + 1)/2 calls.
pub fn find_isomorphism(
    graphs: [&Graph; 2],
    oracle: &mut Oracle,
    observer: &mut impl Observer<Event>,
) -> Option<Perm> {
    if !coloured_isomorphic(graphs, 1, oracle, observer) {
        return None;
    }
    complete(graphs, Vec::new(), oracle, observer)
}

/// Extends the `images` of the first vertices to an isomorphism. It never has to back up, since
/// each yes promises that the pins so far can be completed.
pub(super) fn complete(
    graphs: [&Graph; 2],
    mut images: Vec<Point>,
    oracle: &mut Oracle,
    observer: &mut impl Observer<Event>,
) -> Option<Perm> {
    let size = graphs[0].len();
    while images.len() < size {
        let image = (0..size).find(|&image| can_pin(graphs, &images, image, oracle, observer))?;
        images.push(image);
    }
    Some(Perm::from_images(images))
}

/// Whether an isomorphism gives the first vertices these `images`, and the next one `image`.
/// It costs a call, unless `image` is taken or has the wrong colour.
pub(super) fn can_pin(
    [x, y]: [&Graph; 2],
    images: &[Point],
    image: Point,
    oracle: &mut Oracle,
    observer: &mut impl Observer<Event>,
) -> bool {
    let vertex = images.len();
    if images.contains(&image) || x.colours[vertex] != y.colours[image] {
        return false;
    }
    let fresh = x.last_colour().max(y.last_colour()) + 1;
    let (mut x, mut y) = (x.clone(), y.clone());
    for (pinned, &image) in images.iter().chain([&image]).enumerate() {
        (x.colours[pinned], y.colours[image]) = (fresh + pinned, fresh + pinned);
    }
    observer.report(|| Event::Pinned { vertex, image });
    coloured_isomorphic([&x, &y], 1, oracle, observer)
}
