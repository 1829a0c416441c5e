//! A chain's order and length, found without walking it (Theorem 1).

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, ToPrimitive, Zero};

use super::{Chain, Ending};
use crate::{
    budget::{Budget, Timed},
    integer::{Factored, Group, Units, multiplicative_order, primes_of},
};

/// The rest of a budget is kept for ord_t(2), so that even an incomplete order bounds the length.
const SHARE_FOR_ORDER: f64 = 0.95;

#[derive(Clone)]
pub struct Shape {
    /// The order of C_0 is the product of these primes and of some divisor of the rest.
    pub order: Factored,
    pub cycle: Option<Cycle>,
}

#[derive(Clone)]
pub struct Cycle {
    /// The cycle's length is a multiple of this, and equal to it if the chain knows its length.
    pub length_divisor: BigUint,
    /// ord_t(2) and d
    pub order_of_two: Option<(BigUint, usize)>,
}

impl Shape {
    pub fn is_complete(&self) -> bool {
        self.order.is_complete() && self.cycle.as_ref().is_none_or(|cycle| cycle.order_of_two.is_some())
    }

    /// The order of C_index: the step halves it for as long as it is even.
    pub fn order_at(&self, index: &BigUint) -> Option<BigUint> {
        let r = self.order.exponent_of(&2u32.into());
        Some(self.order.exact()? >> index.to_u32().map_or(r, |index| index.min(r)))
    }
}

impl Chain {
    /// As much of the shape as the budget gives. `hints` may share factors with the numbers to factor.
    pub fn shape(&self, hints: &[BigUint], budget: &Budget) -> Shape {
        if let Some((shape, _)) = self.shape.borrow().as_ref().filter(|(shape, _)| shape.is_complete()) {
            return shape.clone();
        }
        let (r, allowed_ms) = (self.r(), budget.remaining_ms());
        let mut hints = hints.to_vec();
        if !self.split_unit_count().is_complete() {
            hints.extend(self.multiple_of_t_from_the_walk(budget));
        }
        let order_budget = budget.at_most(allowed_ms * SHARE_FOR_ORDER);
        let t = self.quotient.odd_order(self.split_unit_count(), &hints, &order_budget);
        let cycle = matches!(self.ending(), Ending::Cycle { .. }).then(|| self.cycle(&t, &hints, budget));
        let mut shape = Shape { order: t, cycle };
        shape.order.multiply_by_prime(&2u32.into(), r as u32);
        self.shape.replace(Some((shape.clone(), allowed_ms)));
        shape
    }

    /// Remark 1: ord_t(2) is d times the cycle's length, and d divides n.
    fn multiple_of_t_from_the_walk(&self, budget: &Budget) -> Option<BigUint> {
        let Ending::Cycle { start, .. } = self.ending() else {
            return None;
        };
        let exponent = (self.length()? - start) * self.degree();
        Some(Units(&self.unit_count).power(&2u32.into(), &exponent, budget).ok()? - 1u32)
    }

    fn cycle(&self, t: &Factored, hints: &[BigUint], budget: &Budget) -> Cycle {
        let r = self.r();
        if let Some(length) = self.length().map(|length| length - r) {
            let d = t.exact().and_then(|t| self.laps_to_return(&t, &length, budget).ok());
            return Cycle { order_of_two: d.map(|d| (&length * d, d)), length_divisor: length };
        }
        let (divisor, exact) = multiplicative_order(2, &t.primes, hints, budget);
        let d = t.exact().filter(|_| exact).and_then(|t| self.conjugates_met(&t, &divisor, budget).ok());
        let length_divisor = match d {
            Some(d) => &divisor / d,
            None => &divisor / (&divisor % self.degree()).gcd(&self.degree().into()),
        };
        match d {
            Some(_) => self.learn_length(&length_divisor + r),
            None => self.learn_member(&(&length_divisor + r - 1u32)),
        }
        Cycle { length_divisor, order_of_two: d.map(|d| (divisor, d)) }
    }

    /// d, from the cycle's length: the order of 2^length modulo t.
    fn laps_to_return(&self, t: &BigUint, length: &BigUint, budget: &Budget) -> Timed<usize> {
        let units = Units(t);
        let lap = units.power(&2u32.into(), length, budget)?;
        let mut d = self.degree();
        for prime in primes_of(d) {
            while d.is_multiple_of(prime) && (t.is_one() || units.power(&lap, &(d / prime).into(), budget)?.is_one()) {
                d /= prime;
            }
        }
        Ok(d)
    }

    /// d, from ord_t(2): the size of the intersection of the powers of 2 and of q modulo t.
    fn conjugates_met(&self, t: &BigUint, order_of_two: &BigUint, budget: &Budget) -> Timed<usize> {
        let (units, degree) = (Units(t), self.degree());
        let mut d = 1;
        for prime in primes_of(degree) {
            // Both groups are cyclic, so their subgroups of one size either agree or do not.
            while degree.is_multiple_of(d * prime) && (order_of_two % (d * prime)).is_zero() {
                let size = d * prime;
                let target = units.power(&2u32.into(), &(order_of_two / size), budget)?;
                let generator = units.power(self.ring().q(), &(degree / size).into(), budget)?;
                let mut conjugate = generator.clone();
                while conjugate != target && !conjugate.is_one() {
                    conjugate = units.product(&conjugate, &generator, budget)?;
                }
                if conjugate != target {
                    break;
                }
                d = size;
            }
        }
        Ok(d)
    }
}
