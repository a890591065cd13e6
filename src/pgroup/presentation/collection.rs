//! Collection from the left: multiplying an element in normal form by one letter at a time.

use std::cell::OnceCell;

use super::{Letter, Presentation, Rule, letters};

/// Up to this relative order, a rule has a table entry for every exponent. Past it there is one for
/// each binary digit, so that a large prime costs only its logarithm.
const SMALL_ORDER: u32 = 8;

impl Presentation {
    /// Multiplies `x` on the right by letters in any order, each below its relative order.
    pub fn collect(&self, x: &mut [u32], word: impl IntoIterator<Item = Letter>) {
        let mut waiting = self.waiting.take();
        for (generator, exponent) in word {
            if generator < x.len() {
                self.collect_letter(x, generator, exponent, &mut waiting);
            }
        }
        self.waiting.set(waiting);
    }

    #[inline]
    fn collect_word(&self, x: &mut [u32], word: &[Letter], waiting: &mut Vec<Letter>) {
        for &(generator, exponent) in word {
            if generator >= x.len() {
                break;
            }
            self.collect_letter(x, generator, exponent, waiting);
        }
    }

    #[inline]
    fn collect_letter(&self, x: &mut [u32], i: usize, exponent: u32, waiting: &mut Vec<Letter>) {
        if self.first_obstacle(x, i).is_none() {
            return self.raise(x, i, exponent, waiting);
        }
        for piece in pieces(self.orders[i], exponent) {
            self.move_left(x, i, piece, waiting);
        }
    }

    /// The first letter of `x` after gᵢ that does not commute with it.
    #[inline]
    fn first_obstacle(&self, x: &[u32], i: usize) -> Option<usize> {
        let rules = &self.rules[i];
        (i + 1..rules.len().min(x.len())).find(|&j| x[j] != 0 && rules[j].is_some())
    }

    /// Multiplies by a power of gᵢ, where gᵢ commutes with all the later letters of `x`.
    #[inline]
    fn raise(&self, x: &mut [u32], i: usize, exponent: u32, waiting: &mut Vec<Letter>) {
        x[i] += exponent;
        if x[i] >= self.orders[i] {
            x[i] -= self.orders[i];
            if !self.powers[i].is_empty() {
                self.carry(x, i, waiting);
            }
        }
    }

    #[inline(never)]
    fn carry(&self, x: &mut [u32], i: usize, waiting: &mut Vec<Letter>) {
        self.collect_word(x, &self.powers[i], waiting);
    }

    /// Takes the letters that stand in the way off `x`, and puts back their conjugates.
    fn move_left(&self, x: &mut [u32], i: usize, piece: u32, waiting: &mut Vec<Letter>) {
        let (base, end) = (waiting.len(), self.centre[i].min(x.len()));
        let start = self.first_obstacle(x, i).unwrap_or(end);
        for (j, exponent) in x[..end].iter_mut().enumerate().skip(start) {
            if *exponent != 0 {
                waiting.push((j, std::mem::take(exponent)));
            }
        }
        self.raise(x, i, piece, waiting);
        for at in base..waiting.len() {
            let (j, exponent) = waiting[at];
            let Some(rule) = self.rule(j, i) else {
                self.collect_letter(x, j, exponent, waiting);
                continue;
            };
            for part in pieces(self.orders[j], exponent) {
                self.collect_word(x, self.conjugate(rule, (j, part), (i, piece)), waiting);
            }
        }
        waiting.truncate(base);
    }

    /// The conjugate of gⱼᶠ by gᵢᵉ.
    #[inline]
    fn conjugate<'a>(&self, rule: &'a Rule, (j, f): Letter, (i, e): Letter) -> &'a [Letter] {
        if e == 1 && f == 1 { &rule.conjugate } else { self.tabled(rule, (j, f), (i, e)) }
    }

    fn tabled<'a>(&self, rule: &'a Rule, (j, f): Letter, (i, e): Letter) -> &'a [Letter] {
        let [rows, columns] = [i, j].map(|k| slot(self.orders[k], self.orders[k] - 1) + 1);
        let table = rule.table.get_or_init(|| vec![OnceCell::new(); rows * columns].into());
        table[slot(self.orders[i], e) * columns + slot(self.orders[j], f)].get_or_init(|| {
            let x = if f > 1 {
                let mut x = self.element(self.conjugate(rule, (j, f / 2), (i, e)));
                self.collect(&mut x, self.conjugate(rule, (j, f - f / 2), (i, e)).iter().copied());
                x
            } else {
                self.conjugated(
                    self.element(self.conjugate(rule, (j, 1), (i, e / 2))),
                    i,
                    e - e / 2,
                )
            };
            letters(&x).collect()
        })
    }

    /// The conjugate by a power of gᵢ of an element in the generators after gᵢ.
    pub(super) fn conjugated(&self, mut x: Vec<u32>, i: usize, exponent: u32) -> Vec<u32> {
        self.collect(&mut x, [(i, exponent)]);
        x[i] = 0;
        x
    }
}

/// The exponent as a sum of those that have table entries.
#[inline]
fn pieces(order: u32, mut exponent: u32) -> impl Iterator<Item = u32> {
    std::iter::from_fn(move || {
        let piece =
            if order <= SMALL_ORDER { exponent } else { exponent & exponent.wrapping_neg() };
        exponent -= piece;
        (piece != 0).then_some(piece)
    })
}

#[inline]
fn slot(order: u32, piece: u32) -> usize {
    (if order <= SMALL_ORDER { piece - 1 } else { piece.ilog2() }) as usize
}
