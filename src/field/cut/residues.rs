//! A word-size residue as one or two pieces.

use wide::{f64x2, i32x4};

use crate::field::{
    Word,
    doubles::{self, Modulus, rounded},
    fft::{Complex, Cut},
};

/// The residues are below 2²³, so two pieces in this base are at most half of it in size.
const BASE: f64 = 4096.0;

/// The balanced residue, in `COUNT` pieces.
pub struct Residues<const COUNT: usize> {
    p: u32,
    modulus: Modulus,
}

impl<const COUNT: usize> Residues<COUNT> {
    pub fn new(p: u32) -> Self {
        Self { p, modulus: Modulus::new(p) }
    }
}

impl<const COUNT: usize> Cut for Residues<COUNT> {
    fn count(&self) -> usize {
        COUNT
    }

    fn largest_sum(&self, terms: usize) -> Option<f64> {
        let largest = if COUNT == 1 { f64::from(self.p / 2) } else { BASE / 2.0 };
        Some(terms as f64 * COUNT as f64 * largest * largest).filter(|&sum| sum < doubles::LIMIT / 2.0)
    }

    fn split(&self, elements: &[Word], slots: &mut [Complex], part: usize) {
        let (p, half) = (i32x4::splat(self.p as i32), i32x4::splat(self.p as i32 / 2));
        let split_pair = |[first, second]: [Word; 2], slots: &mut [Complex; COUNT]| {
            let residues = i32x4::from_array([first as i32, second as i32, 0, 0]);
            let mut rest = f64x2::from_i32x4_lower2(residues - (residues.simd_gt(half) & p));
            for slot in &mut slots[..COUNT - 1] {
                let high = rounded(rest * (1.0 / BASE));
                (slot.0[part % 2], rest) = (rest - high * BASE, high);
            }
            slots[COUNT - 1].0[part % 2] = rest;
        };
        let ((pairs, odd_one), slots) = (elements.as_chunks(), slots.as_chunks_mut().0);
        for (&pair, slots) in pairs.iter().zip(&mut slots[..pairs.len()]) {
            split_pair(pair, slots);
        }
        if let &[last] = odd_one {
            split_pair([last, 0], &mut slots[pairs.len()]);
        }
    }

    fn join(&self, elements: &mut [Word], slots: &[Complex], part: usize, scale: f64) {
        let (modulus, sum_count) = (self.modulus, 2 * COUNT - 1);
        let join_pair = |slots: &[Complex]| {
            let sum = |place: usize| rounded(slots[place].0[part % 2] * scale);
            let lower = (0..sum_count - 1).rev();
            modulus.residues(lower.fold(sum(sum_count - 1), |high, place| modulus.balanced(high) * BASE + sum(place)))
        };
        let (pairs, odd_one) = elements.as_chunks_mut();
        let (slots, last_slots) = slots.split_at(pairs.len() * sum_count);
        for (pair, slots) in pairs.iter_mut().zip(slots.chunks_exact(sum_count)) {
            *pair = join_pair(slots);
        }
        if let [last] = odd_one {
            *last = join_pair(last_slots)[0];
        }
    }
}
