//! How an algorithm reports what it does. Each algorithm's event type lives beside it.

/// Receives the events of an algorithm.
///
/// An event arrives as a closure, so that with [`Silent`] the work of making it compiles away.
pub trait Observer<E> {
    fn report(&mut self, event: impl FnOnce() -> E);
}

/// The observer of a run that nobody watches.
pub struct Silent;

impl<E> Observer<E> for Silent {
    #[inline(always)]
    fn report(&mut self, _event: impl FnOnce() -> E) {}
}

/// Keeps every event.
impl<E> Observer<E> for Vec<E> {
    fn report(&mut self, event: impl FnOnce() -> E) {
        self.push(event());
    }
}
