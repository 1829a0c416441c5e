//! The quadratic transforms, which double the degree and give self-reciprocal polynomials.
//!
//! For odd q it is Cohen's R-transform (2X)ⁿ·F((X + 1/X)/2); for even q, the Q-transform Xⁿ·F(X + 1/X).

use crate::{
    field::{Word, is_zero},
    poly::{Poly, PolyRing},
};

/// What decides whether an irreducible F ≠ X stays so under repeated transforms.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// It is not transformed at all.
    Unchanged,
    /// F(1)·F(−1) is a square, or for even q, Tr(c₁/c₀) = 0.
    FirstSplits,
    /// The first transform is irreducible, and no other is asked for.
    FirstHolds,
    /// The first is irreducible, but n is odd and q ≡ 3 mod 4, or for even q, Tr(c_(n−1)) = 0.
    SecondSplits,
    /// Every transform is irreducible.
    AllHold,
}

impl Verdict {
    pub fn of(ring: &PolyRing, poly: &[Word], times: usize) -> Self {
        let (field, degree) = (&*ring.field, ring.degree(poly));
        let (first_holds, others_hold) = if field.size().is_even() {
            let ratio = field.scaled(ring.coefficient(poly, 1), &field.inverse(ring.coefficient(poly, 0)));
            (!is_zero(&field.trace(&ratio)), !is_zero(&field.trace(ring.coefficient(poly, degree - 1))))
        } else {
            let at_one = ring.evaluate(poly, &ring.one());
            let product = field.scaled(&at_one, &ring.evaluate(poly, &field.negated(&ring.one())));
            (!is_zero(&product) && !field.is_square(&product), degree.is_multiple_of(2) || !ring.q().bit(1))
        };
        match times {
            0 => Self::Unchanged,
            _ if !first_holds => Self::FirstSplits,
            1 => Self::FirstHolds,
            _ if !others_hold => Self::SecondSplits,
            _ => Self::AllHold,
        }
    }

    pub fn gives_irreducible(self) -> bool {
        !matches!(self, Self::FirstSplits | Self::SecondSplits)
    }
}

/// Σ c_i·(X² + 1)^i·(sX)^(n−i) by Horner's rule, where s is 2 for odd q and 1 for even q.
pub fn transform(ring: &PolyRing, poly: &[Word]) -> Poly {
    let (field, width) = (&*ring.field, ring.width);
    let s = field.small(if field.size().is_even() { 1 } else { 2 });
    let (mut sum, mut scale) = (ring.leading(poly).to_vec(), ring.one());
    for (place, coefficient) in ring.coefficients(poly).rev().enumerate().skip(1) {
        let mut longer = [&vec![0; 2 * width], &sum[..]].concat();
        field.add_assign(&mut longer, &sum);
        scale = field.scaled(&scale, &s);
        field.add_combination(&mut longer[place * width..][..width], &scale, coefficient);
        sum = longer;
    }
    sum
}
