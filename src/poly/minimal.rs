//! Minimal polynomials, by projecting an element's powers.

use super::{Poly, PolyRing, Quotient, quotient::Residue};
use crate::field::{
    Word,
    binary::packed::{pack, unpacked},
    is_zero, reversed,
};

impl Quotient {
    /// The minimal polynomial over F_q of an element of this field.
    ///
    /// The top coefficients of X^(n−1) times the element's powers satisfy its recurrence. They start with 1,
    /// and the polynomial is irreducible, so they satisfy no shorter one.
    pub fn minimal_polynomial(&self, element: &[Word]) -> Poly {
        if let Some(modulus) = self.packed() {
            return unpacked(&modulus.minimal_polynomial(&pack(element)));
        }
        let first = reversed(self.one(), self.ring.width);
        berlekamp_massey(&self.ring, &self.power_projections(first, element, 2 * self.degree))
    }

    /// The coefficients of X^(n−1) in `first`·element^j, for j < `count`. Shoup's baby steps and giant steps
    /// give them with about 2·√count products.
    pub fn power_projections(&self, first: Residue, element: &[Word], count: usize) -> Vec<Word> {
        let (ring, block) = (&self.ring, (3 * count / 2).isqrt());
        let (baby_steps, giant_step) = self.powers(element, block);
        let mut projections = vec![0; count * ring.width];
        let (mut giant, giant_step) = (first, self.multiplier(&giant_step));
        for (place, terms) in projections.chunks_mut(block * ring.width).enumerate() {
            if place > 0 {
                giant_step.apply(&mut giant);
            }
            // The top coefficients of giant·X^k are the digits of giant/modulus in 1/X.
            let digits = ring.product(&giant, self.reducer.reciprocal(&*ring.field));
            let functional = reversed(&digits[giant.len() - ring.width..], ring.width);
            for (term, baby_step) in terms.chunks_exact_mut(ring.width).zip(baby_steps.chunks_exact(element.len())) {
                ring.field.add_combination(term, &functional, baby_step);
            }
        }
        projections
    }
}

/// The monic characteristic polynomial of the shortest linear recurrence that gives `sequence`.
pub fn berlekamp_massey(ring: &PolyRing, sequence: &[Word]) -> Poly {
    let (field, width) = (&*ring.field, ring.width);
    let mut current = ring.one();
    // The recurrence before the last lengthening, −1 over its discrepancy, and where its window began.
    let (mut previous, mut previous_scale, mut previous_start) = (ring.one(), field.negated(&ring.one()), -1);
    let (mut discrepancy, mut factor) = (field.zero(), field.zero());
    for place in 0..sequence.len() / width {
        let start = (place - ring.degree(&current)) as isize;
        discrepancy.fill(0);
        field.add_combination(&mut discrepancy, &current, &sequence[start as usize * width..]);
        if is_zero(&discrepancy) {
            continue;
        }
        // Shift one of the two so that both fail at the same window, then cancel the failure.
        field.multiply_short(&mut factor, &discrepancy, &previous_scale);
        let shift = start.abs_diff(previous_start) * width;
        if start <= previous_start {
            field.add_combination(&mut current[shift..][..previous.len()], &factor, &previous);
        } else {
            let mut longer = vec![0; shift + current.len()];
            longer[shift..].copy_from_slice(&current);
            field.add_combination(&mut longer[..previous.len()], &factor, &previous);
            previous = std::mem::replace(&mut current, longer);
            (previous_scale, previous_start) = (field.negated(&field.inverse(&discrepancy)), start);
        }
    }
    current
}
