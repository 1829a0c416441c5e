//! The Conway polynomials that take the search more than a few milliseconds.

/// (p, ascending coefficients). The tests find each of them again.
pub const SLOW_TO_FIND: &[(u8, &[u8])] = &[];
