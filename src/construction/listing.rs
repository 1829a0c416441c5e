//! The paper's two ways to list a chain.

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::step::step;
use crate::{
    field::Word,
    poly::{Poly, PolyRing},
};

/// Why a walk stopped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stop {
    /// The last member is even.
    Even,
    /// The member after the last is the one with this index.
    Repeats(usize),
}

/// Construction 1, for a chain that has a cycle: shows C_0 … C_(r + ord_t(2) − 1) to `visit`, at most `limit`.
pub fn construction_one(
    ring: &PolyRing,
    start: &[Word],
    (r, order_of_two): (usize, &BigUint),
    limit: usize,
    visit: &mut dyn FnMut(&[Word]),
) {
    let mut current = start.to_vec();
    for _ in 0..(order_of_two + r).to_usize().map_or(limit, |count| count.min(limit)) {
        visit(&current);
        step(ring, &mut current);
    }
}

/// Construction 2: shows the different members to `visit`, at most `limit`, and says if the chain stops there.
///
/// It remembers only C_0 … C_u, where 2^u exactly divides qⁿ − 1. The tail is no longer than that,
/// so an even member, or the first to come again, is one of them.
pub fn construction_two(
    ring: &PolyRing,
    start: &[Word],
    u: usize,
    limit: usize,
    visit: &mut dyn FnMut(&[Word]),
) -> Option<Stop> {
    let mut remembered: Vec<Poly> = Vec::new();
    let mut current = start.to_vec();
    for index in 0..limit {
        visit(&current);
        if index <= u {
            if ring.is_even(&current) {
                return Some(Stop::Even);
            }
            remembered.push(current.clone());
        }
        step(ring, &mut current);
        if let Some(earlier) = remembered.iter().position(|early| *early == current) {
            return Some(Stop::Repeats(earlier));
        }
    }
    None
}
