//! What is known of a chain's order and cycle.

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::step::Step;
use crate::integer::Factored;

#[derive(Clone)]
pub struct Shape {
    pub step: Step,
    /// The order of C_0 is the product of these primes and of some divisor of the rest.
    pub order: Factored,
    pub cycle: Option<Cycle>,
}

#[derive(Clone)]
pub struct Cycle {
    /// The cycle's length is a multiple of this, and equal to it if the chain knows its length.
    pub length_divisor: BigUint,
    /// ord_t(k) and d
    pub order_of_power: Option<(BigUint, usize)>,
}

impl Shape {
    pub fn is_complete(&self) -> bool {
        self.order.is_complete() && self.cycle.as_ref().is_none_or(|cycle| cycle.order_of_power.is_some())
    }

    /// The order of C_index.
    pub fn order_at(&self, index: &BigUint) -> Option<BigUint> {
        Some(self.step.order_after(&self.order.exact()?, index.to_usize().unwrap_or(usize::MAX)))
    }

    /// φ(t): the elements of the cycle's order, if there is a cycle and its order is known.
    pub fn roots_of_order_t(&self) -> Option<BigUint> {
        let is_known = self.cycle.is_some() && self.order.is_complete();
        is_known.then(|| self.order.without(self.step.primes()).totient())
    }
}
