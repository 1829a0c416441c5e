//! The order 2^r·t of X in a field F_q\[X\]/(C), C ≠ X.

use num_bigint::BigUint;

use super::{Quotient, quotient::Residue};
use crate::{
    budget::Budget,
    integer::{Factored, Group, order_of, split_power_minus_one, twos_in},
};

/// Up to this many bits in qⁿ, one plain powering finds r sooner than the descent does.
const LONGEST_PLAIN_POWERING: u64 = 256;

impl Quotient {
    /// qⁿ − 1, split as far as costs next to nothing.
    pub fn split_unit_count(&self) -> Factored {
        let size = self.ring.field.size();
        split_power_minus_one(&size.p, size.degree * self.degree)
    }

    /// The odd part t, as far as the budget goes. `unit_count` is qⁿ − 1.
    pub fn odd_order(&self, unit_count: &Factored, hints: &[BigUint], budget: &Budget) -> Factored {
        let odd_count = unit_count.odd_part();
        let two_power = BigUint::from(1u32) << unit_count.exponent_of(&2u32.into());
        match self.power(self.x(), &two_power, budget) {
            Ok(element) => order_of(self, element, &odd_count, hints, budget),
            Err(_) => Factored { primes: Vec::new(), rest: [odd_count.primes, odd_count.rest].concat() },
        }
    }

    /// The order, by trying each exponent up to `bound`.
    pub fn small_order(&self, bound: u32) -> Option<u32> {
        let mut power = self.one().clone();
        (1..=bound).find(|_| {
            self.multiply_by_x(&mut power);
            self.is_identity(&power)
        })
    }

    /// The exponent r, which needs no factoring.
    pub fn twos_in_order(&self) -> usize {
        let unit_count = self.unit_count();
        if unit_count.bits() <= LONGEST_PLAIN_POWERING {
            self.twos_in_order_of(self.x(), &unit_count)
        } else {
            self.twos_in_order_by_descent()
        }
    }

    /// The exponent of 2 in the order of an element that `multiple` kills.
    pub(super) fn twos_in_order_of(&self, element: &Residue, multiple: &BigUint) -> usize {
        let mut power = self.raised(element, &(multiple >> twos_in(multiple)));
        let mut twos = 0;
        while !self.is_identity(&power) {
            self.square(&mut power);
            twos += 1;
        }
        twos
    }

    /// Odd powers of X keep r. This takes odd powers that lie in subfields, by compositions.
    pub(super) fn twos_in_order_by_descent(&self) -> usize {
        let (ring, q) = (&self.ring, self.ring.q());
        // The norm is X^((qⁿ − 1)/(q − 1)), so it has lost the twos of that exponent, or all it had.
        let lost = twos_in(&self.unit_count()) - twos_in(&(q - 1u32));
        let norm_root = [ring.field.negated(&ring.norm(&self.modulus)), ring.one()].concat();
        let scalars = Quotient::new(ring, &norm_root);
        let in_norm = scalars.twos_in_order_of(scalars.x(), &(q - 1u32));
        if in_norm > 0 || lost == 0 {
            return in_norm + lost;
        }
        // Now n is even and X is a square. Let Q = q^(n/2).
        let half = self.degree / 2;
        if half % 2 == 1 && q.bit(1) {
            // Q ≡ 3 mod 4. The norm to F_(q²) is an odd power, as n/2 is odd.
            let norm = self.conjugate_product(self.x(), 2, half);
            return self.twos_in_order_of(&norm, &(q * q - 1u32));
        }
        // Q ≡ 1 mod 4. Then (Q + 1)/2 is odd, and that power of a square lies in F_Q.
        let mut power = self.half_power(self.x(), half);
        self.multiply_by_x(&mut power);
        Quotient::new(ring, &self.minimal_polynomial(&power)).twos_in_order()
    }
}
