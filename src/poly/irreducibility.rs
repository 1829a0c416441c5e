//! Irreducibility tests.

use super::{Quotient, composition::BrentKung, frobenius::Frobenius, quotient::Residue};
use crate::{field::Word, integer::primes_of};

/// A random modulus that has no root is seldom tried for more rounds of Ben-Or's test than this.
const LIKELY_ROUNDS: usize = 4;

impl Quotient {
    /// Rabin's test of the modulus: it divides X^(qⁿ) − X, and is coprime to X^(q^(n/ℓ)) − X for
    /// each prime ℓ of n.
    pub fn is_field(&self) -> bool {
        if let Some(modulus) = self.packed() {
            return modulus.is_irreducible();
        }
        if self.degree == 1 {
            return true;
        }
        let counts: Vec<usize> = primes_of(self.degree).map(|prime| self.degree / prime).chain([self.degree]).collect();
        let mut conjugates = self.frobenius_each(&counts);
        if conjugates.pop().as_ref() != Some(self.x()) {
            return false;
        }
        // If n is a power of ℓ, the degrees of all proper factors divide n/ℓ, so no gcd is needed.
        if let [only] = &conjugates[..] {
            return only != self.x();
        }
        let mut product = self.one().clone();
        conjugates.iter().for_each(|conjugate| self.multiply(&mut product, &self.less_x(conjugate)));
        !self.shares_a_factor(&product)
    }

    /// The same answer as [`Quotient::is_field`], sooner for a random modulus: most have a factor
    /// of small degree d, which Ben-Or's test finds in X^(q^d) − X.
    pub fn is_field_ben_or(&self) -> bool {
        if let Some(modulus) = self.packed() {
            return modulus.is_irreducible_ben_or();
        }
        if self.degree == 1 {
            return true;
        }
        let mut conjugate = self.frobenius(1);
        if self.shares_a_factor(&self.less_x(&conjugate)) {
            return false;
        }
        // Round d stops one modulus in d, so it is worth its cost while d such rounds cost less than Rabin's test.
        let round_cost = 1 + self.products_in_a_q_th_power().min(BrentKung::cost(self.degree, 1) / 2);
        let rabin_cost = BrentKung::cost(self.degree, 2) * self.degree.ilog2() as usize;
        let rounds = (rabin_cost / round_cost).min(self.degree / 2);
        if rounds > 1 {
            let frobenius = Frobenius::new(self, 1, &conjugate, LIKELY_ROUNDS.min(rounds - 1));
            let mut done = 1;
            // A gcd costs more than a product, so ever more rounds share one.
            while done < rounds {
                let batch = (done / 2).clamp(1, rounds - done);
                let gaps = (0..batch).map(|_| {
                    conjugate = frobenius.apply(&conjugate);
                    self.less_x(&conjugate)
                });
                let product = gaps.reduce(|mut product, gap| {
                    self.multiply(&mut product, &gap);
                    product
                });
                if product.is_some_and(|product| self.shares_a_factor(&product)) {
                    return false;
                }
                done += batch;
            }
        }
        rounds == self.degree / 2 || self.is_field()
    }

    fn less_x(&self, residue: &[Word]) -> Residue {
        let mut difference = residue.to_vec();
        self.ring.field.sub_assign(&mut difference, self.x());
        difference
    }

    fn shares_a_factor(&self, residue: &[Word]) -> bool {
        self.ring.degree(&self.ring.gcd(&self.modulus, residue)) > 0
    }
}
