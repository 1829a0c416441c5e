//! Reused working memory, so that arithmetic allocates only while it warms up.

use std::cell::RefCell;

use super::Word;

thread_local! {
    static SPARE: RefCell<Vec<Vec<Word>>> = const { RefCell::new(Vec::new()) };
}

/// Lends `length` words of unspecified content. Calls may nest.
#[inline]
pub fn with_scratch<T>(length: usize, work: impl FnOnce(&mut [Word]) -> T) -> T {
    let mut buffer = borrow(length);
    let result = work(&mut buffer[..length]);
    give_back(buffer);
    result
}

fn borrow(length: usize) -> Vec<Word> {
    let mut buffer = SPARE.with_borrow_mut(Vec::pop).unwrap_or_default();
    if buffer.len() < length {
        buffer.resize(length, 0);
    }
    buffer
}

fn give_back(buffer: Vec<Word>) {
    SPARE.with_borrow_mut(|spare| spare.push(buffer));
}
