//! The order of X in a field F_q\[X\]/(C), C ≠ X.

use num_bigint::BigUint;

use super::Quotient;
use crate::{
    budget::Budget,
    integer::{Factored, Group, order_of, split_power_minus_one},
};

impl Quotient {
    /// qⁿ − 1, split as far as costs next to nothing.
    pub fn split_unit_count(&self) -> Factored {
        let size = self.ring.field.size();
        split_power_minus_one(&size.p, size.degree * self.degree)
    }

    /// The largest divisor of the order that none of `primes` divides, as far as the budget goes.
    /// `unit_count` is qⁿ − 1.
    pub fn order_without(
        &self,
        primes: impl IntoIterator<Item = u64>,
        unit_count: &Factored,
        hints: &[BigUint],
        budget: &Budget,
    ) -> Factored {
        let multiple = unit_count.without(primes);
        match self.power(self.x(), &(unit_count.value() / multiple.value()), budget) {
            Ok(element) => order_of(self, element, &multiple, hints, budget),
            Err(_) => Factored { primes: Vec::new(), rest: [multiple.primes, multiple.rest].concat() },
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
}
