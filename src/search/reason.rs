//! Why an element, or a choice of base images, cannot be a solution or needs no look.

use crate::perm::Point;

/// A sentence with gaps, cheap enough to make at every cut and filled in only for an audience.
/// `{a}` to `{f}` stand for the points, `{m}` and `{n}` for the numbers.
#[derive(Clone, Copy, Debug)]
pub struct Reason {
    template: &'static str,
    points: [Point; 6],
    point_count: usize,
    numbers: [usize; 2],
}

impl Reason {
    pub fn new<const N: usize>(template: &'static str, about: [Point; N]) -> Self {
        let mut points = [0; 6];
        points[..N].copy_from_slice(&about);
        Self { template, points, point_count: N, numbers: [0; 2] }
    }

    pub fn with_numbers(self, m: usize, n: usize) -> Self {
        Self { numbers: [m, n], ..self }
    }

    pub fn points(&self) -> &[Point] {
        &self.points[..self.point_count]
    }

    /// The sentence, with each point called by its `name`. `{ms}` and `{ns}` are plural endings.
    pub fn sentence(&self, name: impl Fn(Point) -> String) -> String {
        let mut pieces = self.template.split('{');
        let mut sentence = pieces.next().unwrap_or_default().to_owned();
        for (gap, text) in pieces.filter_map(|piece| piece.split_once('}')) {
            match gap.as_bytes() {
                [letter @ b'a'..=b'f'] => {
                    sentence += &name(self.points[usize::from(letter - b'a')])
                }
                [letter, ending @ ..] => match self.numbers[usize::from(*letter == b'n')] {
                    number if ending.is_empty() => sentence += &number.to_string(),
                    1 => {}
                    _ => sentence.push('s'),
                },
                [] => {}
            }
            sentence += text;
        }
        sentence
    }
}

/// Why children need no look.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cause {
    /// The branch has its solution.
    FirstHit,
    /// The known subgroup K sends the base point there already.
    Known,
    /// An element of K takes the failed sibling `failed` to each of them: gK is ruled out.
    RightOfFailure { failed: Point },
    /// They failed as the image of `point`, which K can swap for this base point:
    /// Kg is ruled out.
    LeftOfFailure { point: Point },
    /// The sibling `failed` failed refinement as no child of the first branch's node did, so no
    /// solution maps that node to this one.
    Unlike { failed: Point },
}
