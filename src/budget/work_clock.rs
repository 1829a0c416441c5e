//! A clock for tests that runs on the work reported, so that what a budget gives is the same on every machine.

use std::cell::Cell;

use super::WORK_BETWEEN_CHECKS;

const WORK_IN_A_MILLISECOND: u64 = 10 * WORK_BETWEEN_CHECKS;

thread_local! {
    static WORK: Cell<Option<u64>> = const { Cell::new(None) };
}

pub(super) fn advance(work: u64) {
    WORK.set(WORK.get().map(|done| done + work));
}

pub(super) fn now_ms() -> Option<f64> {
    WORK.get().map(|done| done as f64 / WORK_IN_A_MILLISECOND as f64)
}

/// Calls `slice` under this clock until it gives a result. Returns that, and how many calls it took.
pub fn in_slices<T>(most: usize, mut slice: impl FnMut() -> Option<T>) -> (T, usize) {
    WORK.set(Some(0));
    let found = (1..=most).find_map(|count| Some((slice()?, count)));
    WORK.set(None);
    found.unwrap_or_else(|| panic!("{most} slices did not add up"))
}
