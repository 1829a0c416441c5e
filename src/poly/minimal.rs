//! Minimal polynomials.

use super::{Poly, PolyRing, Quotient};
use crate::field::{
    Word,
    binary::packed::{pack, unpacked},
    is_zero, reversed,
};

impl Quotient {
    /// The minimal polynomial over F_q of an element of this field.
    ///
    /// The constant terms of the element's powers satisfy its recurrence. They start with 1, and the
    /// polynomial is irreducible, so they satisfy no shorter one. Shoup's baby steps and giant steps
    /// give 2n of them with about √n products.
    pub fn minimal_polynomial(&self, element: &[Word]) -> Poly {
        if let Some(modulus) = self.packed() {
            return unpacked(&modulus.minimal_polynomial(&pack(element)));
        }
        let ring = &self.ring;
        let block = (2 * self.degree).isqrt();
        let (baby_steps, giant_step) = self.powers(element, block);
        let mut sequence = vec![0; 2 * element.len()];
        let (mut giant, giant_step) = (self.one().clone(), self.multiplier(&giant_step));
        for terms in sequence.chunks_mut(block * ring.width) {
            let functional = self.constant_terms_of_multiples(&giant);
            for (term, baby_step) in terms.chunks_exact_mut(ring.width).zip(baby_steps.chunks_exact(element.len())) {
                ring.field.add_combination(term, &functional, baby_step);
            }
            giant_step.apply(&mut giant);
        }
        berlekamp_massey(ring, &sequence)
    }

    /// The constant terms of residue·X^k for k < n. Past k = 0 each is −modulus(0) times the top
    /// coefficient of the multiple before, and those are the digits of residue/modulus in 1/X.
    fn constant_terms_of_multiples(&self, residue: &[Word]) -> Vec<Word> {
        let ring = &self.ring;
        let digits = ring.product(residue, self.reducer.reciprocal(&*ring.field));
        let tops = reversed(&digits[residue.len()..], ring.width);
        let minus_constant = ring.field.negated(ring.coefficient(&self.modulus, 0));
        [ring.coefficient(residue, 0), &ring.field.scaled(&tops, &minus_constant)].concat()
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
