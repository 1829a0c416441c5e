//! What to expect of a monic polynomial whose other coefficients are uniform, with a constant term other than 0.
//!
//! Chances are natural logarithms, since they fall far below the smallest float.

use num_bigint::BigUint;
use num_traits::{One, Zero};

use crate::integer::ln;

/// The chance that exactly 0, 1, …, `free` of as many coefficients are not zero.
pub fn non_zero_counts(q: &BigUint, free: usize) -> Vec<f64> {
    let (zero, non_zero) = (-ln(q), (-(-ln(q)).exp()).ln_1p());
    let mut choices = 0.0;
    (0..=free)
        .map(|count| {
            let chance = choices + count as f64 * non_zero + (free - count) as f64 * zero;
            choices += ((free - count) as f64 / (count + 1) as f64).ln();
            chance
        })
        .collect()
}

/// The chance of a weight up to `max_weight` with the `fixed` (exponent, coefficient); `None` if there is none.
pub fn match_chance(q: &BigUint, degree: usize, max_weight: usize, fixed: &[(usize, BigUint)]) -> Option<f64> {
    let (mut chance, mut free, mut weight) = (0.0, degree - 1, 2);
    for (exponent, coefficient) in fixed {
        match *exponent {
            0 if coefficient.is_zero() => return None,
            0 => chance -= ln(&(q - 1u32)),
            top if top == degree && !coefficient.is_one() => return None,
            top if top == degree => {}
            _ => {
                chance -= ln(q);
                free -= 1;
                weight += usize::from(!coefficient.is_zero());
            }
        }
    }
    let allowed = max_weight.checked_sub(weight)?;
    if allowed >= free {
        return Some(chance);
    }
    let counts = &non_zero_counts(q, free)[..=allowed];
    let largest = counts.iter().copied().fold(f64::NEG_INFINITY, f64::max);
    Some((chance + largest + counts.iter().map(|count| (count - largest).exp()).sum::<f64>().ln()).min(0.0))
}
