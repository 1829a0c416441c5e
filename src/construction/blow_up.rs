//! F(X^(2^k)): when it is irreducible (Lemma 1, Corollary 2), and how to see through a shift of it.

use num_traits::ToPrimitive;

use crate::{
    field::{Element, Word, is_zero},
    poly::{Poly, PolyRing, Quotient},
};

/// Below this degree the general test costs too little to be worth avoiding.
const SMALLEST_RECOGNISED: usize = 32;

/// What decides whether F(X^(2^k)) is irreducible, for an irreducible F ≠ X of degree n.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Criterion {
    /// k = 0
    Unchanged,
    /// (−1)ⁿ·F(0) is a square.
    Square,
    /// It is not, and k = 1.
    NonSquare,
    /// It is not, k ≥ 2 and q ≡ 1 mod 4.
    OneModFour,
    /// It is not, k ≥ 2, q ≡ 3 mod 4 and n is even.
    EvenDegree,
    /// It is not, k ≥ 2, q ≡ 3 mod 4 and n is odd.
    OddDegree,
}

impl Criterion {
    pub fn of(ring: &PolyRing, poly: &[Word], k: usize) -> Self {
        match k {
            0 => Self::Unchanged,
            _ if ring.field.is_square(&ring.norm(poly)) => Self::Square,
            1 => Self::NonSquare,
            _ if !ring.q().bit(1) => Self::OneModFour,
            _ if ring.degree(poly).is_multiple_of(2) => Self::EvenDegree,
            _ => Self::OddDegree,
        }
    }

    pub fn gives_irreducible(self) -> bool {
        !matches!(self, Self::Square | Self::OddDegree)
    }
}

/// The irreducible factors of A(X²), for an irreducible A ≠ X: itself, or the two that step to A.
pub fn split_composition(ring: &PolyRing, poly: &[Word]) -> Vec<Poly> {
    let composition = ring.inflated(poly, 2);
    match Criterion::of(ring, poly, 1) {
        Criterion::Square => ring.split_equal_degrees(composition, ring.degree(poly)),
        _ => vec![composition],
    }
}

/// Whether the modulus is irreducible. For F((X + a)^(2^k)), only F is tested.
pub fn is_irreducible(quotient: &Quotient) -> bool {
    let ring = &quotient.ring;
    match (quotient.degree >= SMALLEST_RECOGNISED).then(|| undo_blow_up(ring, &quotient.modulus)).flatten() {
        Some((small, k)) => {
            !is_zero(ring.coefficient(&small, 0))
                && Criterion::of(ring, &small, k).gives_irreducible()
                && is_irreducible(&Quotient::new(ring, &small))
        }
        None => quotient.is_field(),
    }
}

/// `(F, k)` with k ≥ 1, if `poly` is seen to be F((X + a)^(2^k)).
pub fn undo_blow_up(ring: &PolyRing, poly: &[Word]) -> Option<(Poly, usize)> {
    let (field, degree) = (&*ring.field, ring.degree(poly));
    if degree % 2 == 1 {
        return None;
    }
    // The coefficient of X^(n−1) is n·a. Where n = 0 in the field, the a in F_p are tried.
    let centres: Vec<Element> = match field.small(degree) {
        n if is_zero(&n) => (0..field.size().p.to_usize()?).map(|a| field.small(a)).collect(),
        n => vec![field.scaled(ring.coefficient(poly, degree - 1), &field.negated(&field.inverse(&n)))],
    };
    let terms = ring.coefficients(poly).enumerate().skip(1);
    let derivative: Vec<Word> = terms.flat_map(|(exponent, c)| field.scaled(c, &field.small(exponent))).collect();
    let (derivative, x) = (ring.trimmed(derivative), ring.x());
    // An even polynomial is flat at its centre, which is far cheaper to check than a shift.
    let mut small = centres
        .iter()
        .filter(|centre| ring.divide(&derivative, &ring.difference(&x, centre)).1.is_empty())
        .map(|centre| ring.shifted(poly, centre))
        .find(|centred| ring.is_even(centred))?;
    let mut k = 0;
    while ring.is_even(&small) {
        (small, k) = (ring.deflated(&small, 2), k + 1);
    }
    Some((small, k))
}
