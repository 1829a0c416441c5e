//! Whole numbers in pairs of doubles, and their remainders by a word-size prime.

use bytemuck::cast;
use wide::{f64x2, i32x4};

use super::Word;
use crate::integer::ROUNDER;

/// Values below this in size can be rounded and reduced.
pub const LIMIT: f64 = (1u64 << 50) as f64;

#[inline(always)]
pub fn rounded(values: f64x2) -> f64x2 {
    values + ROUNDER - ROUNDER
}

/// The whole numbers that were added to the rounder: the low bits of a double near it.
#[inline(always)]
pub fn integers(above_rounder: f64x2) -> [i64; 2] {
    cast::<_, [i64; 2]>(above_rounder).map(|bits| bits.wrapping_sub(ROUNDER.to_bits() as i64))
}

#[inline(always)]
pub fn from_integers(first: i32, second: i32) -> f64x2 {
    f64x2::from_i32x4_lower2(i32x4::from_array([first, second, 0, 0]))
}

#[derive(Clone, Copy)]
pub struct Modulus {
    p: f64x2,
    reciprocal: f64x2,
    integer: i32x4,
}

impl Modulus {
    pub fn new(p: u32) -> Self {
        Self {
            p: f64x2::splat(p.into()),
            reciprocal: f64x2::splat(1.0 / f64::from(p)),
            integer: i32x4::splat(p as i32),
        }
    }

    /// Remainders of size at most p/2. For x below [`LIMIT`], x·(1/p) is within 1/(4p) of x/p, so the
    /// remainder is a whole number within p/2 + 1/4 of zero.
    #[inline(always)]
    pub fn balanced(&self, values: f64x2) -> f64x2 {
        values - rounded(values * self.reciprocal) * self.p
    }

    /// Remainders in 0 … p − 1.
    #[inline(always)]
    pub fn residues(&self, values: f64x2) -> [Word; 2] {
        // The low bits of a double near the rounder are the whole number that was added to it.
        let low_bits: i32x4 = cast(self.balanced(values) + ROUNDER);
        let [first, _, second, _]: [Word; 4] = cast(low_bits + (low_bits >> 31_i32 & self.integer));
        [first, second]
    }
}
