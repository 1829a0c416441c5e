//! Powers of X modulo a polynomial over F_2 that is so short that a square fits one word. Long lists
//! exist only at such degrees, and setting up general arithmetic would cost more than their tests.

use crate::{field::Word, poly::PolyRing};

const LARGEST_DEGREE: usize = 32;

/// Bit i is the coefficient of X^i.
#[derive(Clone, Copy)]
pub struct ShortBinary(u64);

impl ShortBinary {
    /// If `poly` is such a polynomial, of degree two or more.
    pub fn new(ring: &PolyRing, poly: &[Word]) -> Option<Self> {
        let is_short = (2..=LARGEST_DEGREE).contains(&ring.degree(poly)) && u8::try_from(ring.q()) == Ok(2);
        is_short.then(|| Self(poly.iter().rev().fold(0, |bits, &bit| bits << 1 | u64::from(bit))))
    }

    /// For a positive exponent.
    pub fn power_of_x(self, exponent: u64) -> u64 {
        let degree = self.0.ilog2();
        (0..=exponent.ilog2()).rev().fold(1, |power, place| {
            let mut next = square(power) << (exponent >> place & 1);
            while next >> degree != 0 {
                next ^= self.0 << (next.ilog2() - degree);
            }
            next
        })
    }

    /// Whether it divides X^(2ⁿ) − X, as an irreducible does.
    pub fn splits_in_its_field(self) -> bool {
        self.power_of_x(1 << self.0.ilog2()) == 0b10
    }
}

/// Moves bit i to bit 2i.
fn square(poly: u64) -> u64 {
    [16, 8, 4, 2, 1].into_iter().fold(poly, |bits, shift| (bits | bits << shift) & (u64::MAX / ((1 << shift) + 1)))
}
