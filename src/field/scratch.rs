//! Reused working memory, so that arithmetic allocates only while it warms up.

use std::{cell::RefCell, thread::LocalKey};

use super::Word;

/// Buffers that are not in use.
pub struct Pool<T>(RefCell<Vec<Vec<T>>>);

impl<T> Pool<T> {
    pub const fn new() -> Self {
        Self(RefCell::new(Vec::new()))
    }
}

thread_local! {
    static WORDS: Pool<Word> = const { Pool::new() };
}

/// Lends `length` words of unspecified content. Calls may nest.
#[inline]
pub fn with_scratch<T>(length: usize, work: impl FnOnce(&mut [Word]) -> T) -> T {
    lend(&WORDS, length, work)
}

/// [`with_scratch`] for items of any kind.
#[inline]
pub fn lend<I: Clone + Default, T>(
    pool: &'static LocalKey<Pool<I>>,
    length: usize,
    work: impl FnOnce(&mut [I]) -> T,
) -> T {
    let mut buffer = borrow(pool, length);
    let result = work(&mut buffer[..length]);
    give_back(pool, buffer);
    result
}

fn borrow<I: Clone + Default>(pool: &'static LocalKey<Pool<I>>, length: usize) -> Vec<I> {
    let mut buffer = pool.with(|pool| pool.0.borrow_mut().pop()).unwrap_or_default();
    if buffer.len() < length {
        buffer.resize(length, I::default());
    }
    buffer
}

fn give_back<I>(pool: &'static LocalKey<Pool<I>>, buffer: Vec<I>) {
    pool.with(|pool| pool.0.borrow_mut().push(buffer));
}
