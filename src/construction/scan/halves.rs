//! Two floating-point lanes with one factor cut in halves, for primes from 2²³ to about 2³⁴.

use std::ops::Range;

use bytemuck::cast;
use num_traits::ToPrimitive;
use wide::{f64x2, i16x8};

use super::lanes::Lanes;
use crate::{
    field::Word,
    integer::{ROUNDER, montgomery::Montgomery},
};

const HALF: f64 = 65_536.0;

/// Balanced residues, and their halves: whole = 2¹⁶·high + low.
#[derive(Clone, Copy, Default)]
pub struct Residues {
    whole: f64x2,
    halves: [f64x2; 2],
}

impl Residues {
    fn of(whole: f64x2) -> Self {
        let high = whole * (1.0 / HALF) + ROUNDER - ROUNDER;
        Self { whole, halves: [high, whole - high * HALF] }
    }
}

pub struct Halves<'a> {
    residues: &'a Montgomery,
    p: i64,
    modulus: f64x2,
    reciprocal: f64x2,
    reduces_again: bool,
}

impl<'a> Halves<'a> {
    /// With h = (p − 1)/2, a half is at most H = max(2¹⁵, h/2¹⁶ + 1) in size. The high halves' sum
    /// is at most (n + 1)hH; its residue times 2¹⁶ joins the low halves' sum, which makes at most
    /// (n + 3)hH. Below 2⁵¹, each is reduced exactly, as in [`Doubles`](super::floats::Doubles).
    /// With (n + 4)hH < 2⁵³ the sums and the multiples of p are still exact, but a remainder may be 2 past h,
    /// so the last one is reduced again.
    pub fn new(residues: &'a Montgomery, degree: usize) -> Option<Self> {
        let p = residues.value().to_i64()?;
        let largest_half = (p / (1 << 17) + 1).max(1 << 15);
        let largest_sum = (p / 2).saturating_mul(largest_half).saturating_mul(degree as i64 + 4);
        (largest_sum < 1 << 53).then(|| Self {
            residues,
            p,
            modulus: f64x2::splat(p as f64),
            reciprocal: f64x2::splat(1.0 / p as f64),
            reduces_again: largest_sum >= 1 << 51,
        })
    }
}

impl Lanes for Halves<'_> {
    type Residues = Residues;
    type Sums = [f64x2; 2];
    const COUNT: usize = 2;
    const NS: (f64, f64) = (1.0, 5.0);
    const UNROLLED: Range<usize> = 0..0;

    fn pack<'a>(&self, element: impl Fn(usize) -> &'a [Word]) -> Residues {
        Residues::of(f64x2::from_array([0, 1].map(|lane| {
            let residue = self.residues.decode(element(lane)).to_i64().expect("below p");
            (residue - if residue > self.p / 2 { self.p } else { 0 }) as f64
        })))
    }

    fn unpack(&self, residues: Residues, lane: usize, words: &mut Vec<Word>) {
        let residue = (residues.whole.to_array()[lane] as i64).rem_euclid(self.p);
        words.extend(self.residues.encode(&(residue as u64).into()));
    }

    #[inline(always)]
    fn product(a: Residues, b: Residues) -> [f64x2; 2] {
        b.halves.map(|half| a.whole * half)
    }

    fn sum(a: [f64x2; 2], b: [f64x2; 2]) -> [f64x2; 2] {
        [a[0] + b[0], a[1] + b[1]]
    }

    fn difference(a: [f64x2; 2], b: [f64x2; 2]) -> [f64x2; 2] {
        [a[0] - b[0], a[1] - b[1]]
    }

    #[inline(always)]
    fn reduce(&self, [high, low]: [f64x2; 2]) -> Residues {
        let residue = |sum: f64x2| sum - (sum * self.reciprocal + ROUNDER - ROUNDER) * self.modulus;
        let remainder = residue(residue(high) * HALF + low);
        Residues::of(if self.reduces_again { residue(remainder) } else { remainder })
    }

    fn equal(a: Residues, b: Residues) -> i16x8 {
        cast(a.whole.simd_eq(b.whole))
    }
}
