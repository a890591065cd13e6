//! Collecting iterators with little code.
//!
//! These views share the module that the first picture waits for, and none of their lists is hot.
//! So one loop for each type of item serves them all, and their small helpers are never inlined.

trait Source<T> {
    fn pull(&mut self) -> Option<T>;
}

impl<I: Iterator> Source<I::Item> for I {
    fn pull(&mut self) -> Option<I::Item> {
        self.next()
    }
}

#[inline(never)]
fn drain<T>(source: &mut dyn Source<T>) -> Vec<T> {
    std::iter::from_fn(|| source.pull()).collect()
}

pub trait Gather: Iterator + Sized {
    fn gather(mut self) -> Vec<Self::Item> {
        drain(&mut self)
    }
}

impl<I: Iterator> Gather for I {}
