//! Irreducibility tests.

use super::{Poly, Quotient};
use crate::{field::Word, integer::primes_of};

impl Quotient {
    /// Rabin's test of the modulus: it divides X^(qⁿ) − X, and is coprime to X^(q^(n/ℓ)) − X for
    /// each prime ℓ of n.
    pub fn is_field(&self) -> bool {
        if let Some(modulus) = self.packed() {
            return modulus.is_irreducible();
        }
        self.degree == 1
            || (self.frobenius(self.degree) == *self.x()
                && primes_of(self.degree).all(|prime| !self.shares_a_factor(&self.frobenius(self.degree / prime))))
    }

    /// The same answer as [`Quotient::is_field`], sooner for a random modulus: most have a factor
    /// of small degree, which Ben-Or's test finds first.
    pub fn is_field_ben_or(&self) -> bool {
        if let Some(modulus) = self.packed() {
            return modulus.is_irreducible_ben_or();
        }
        let affordable = (self.degree as u64 / self.ring.q().bits()).clamp(1, 32) as usize;
        let rounds = affordable.min(self.degree / 2);
        let mut conjugate = self.frobenius(rounds.min(1));
        for round in 1..=rounds {
            if self.shares_a_factor(&conjugate) {
                return false;
            }
            if round < rounds {
                conjugate = self.raised(&conjugate, self.ring.q());
            }
        }
        rounds == self.degree / 2 || self.is_field()
    }

    fn shares_a_factor(&self, conjugate: &[Word]) -> bool {
        let common: Poly = self.ring.gcd(&self.modulus, &self.ring.difference(conjugate, self.x()));
        self.ring.degree(&common) > 0
    }
}
