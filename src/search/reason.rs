//! Why an element, or a choice of base images, cannot be a solution.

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
