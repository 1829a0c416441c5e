//! A chain's order and length, found without walking it (Theorem 1).

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, Zero};

use super::{
    chain::{Chain, Ending},
    shape::{Cycle, Shape},
};
use crate::{
    budget::{Budget, Timed},
    integer::{Factored, Group, Units, multiplicative_order, primes_of},
};

/// The rest of a budget is kept for ord_t(k), so that even an incomplete order bounds the length.
const SHARE_FOR_ORDER: f64 = 0.95;

impl Chain {
    /// As much of the shape as the budget gives. `hints` may share factors with the numbers to factor.
    pub fn shape(&self, hints: &[BigUint], budget: &Budget) -> Shape {
        if let Some((shape, _)) = self.shape.borrow().as_ref().filter(|(shape, _)| shape.is_complete()) {
            return shape.clone();
        }
        let (tail_part, allowed_ms) = (self.tail_part(), budget.remaining_ms());
        let mut hints = hints.to_vec();
        if !self.split_unit_count().is_complete() {
            hints.extend(self.multiple_of_t_from_the_walk(budget));
        }
        let order_budget = budget.at_most(allowed_ms * SHARE_FOR_ORDER);
        let t = self.quotient.order_without(self.step.primes(), self.split_unit_count(), &hints, &order_budget);
        let cycle = matches!(self.ending(), Ending::Cycle { .. }).then(|| self.cycle(&t, &hints, budget));
        let mut shape = Shape { step: self.step.clone(), order: t, cycle };
        tail_part.primes.iter().for_each(|power| shape.order.multiply_by_prime(&power.base, power.exponent));
        self.shape.replace(Some((shape.clone(), allowed_ms)));
        shape
    }

    /// Remark 1: ord_t(k) is d times the cycle's length, and d divides n.
    fn multiple_of_t_from_the_walk(&self, budget: &Budget) -> Option<BigUint> {
        let Ending::Cycle { start, .. } = self.ending() else {
            return None;
        };
        let exponent = (self.length()? - start) * self.degree();
        Some(
            Units(&self.unit_count).power(&self.step.power().into(), &exponent, budget).ok()? + &self.unit_count - 1u32,
        )
    }

    fn cycle(&self, t: &Factored, hints: &[BigUint], budget: &Budget) -> Cycle {
        let r = self.r();
        if let Some(length) = self.length().map(|length| length - r) {
            let d = t.exact().and_then(|t| self.laps_to_return(&t, &length, budget).ok());
            return Cycle { order_of_power: d.map(|d| (&length * d, d)), length_divisor: length };
        }
        let (divisor, exact) = multiplicative_order(self.step.power(), &t.primes, hints, budget);
        let d = t.exact().filter(|_| exact).and_then(|t| self.conjugates_met(&t, &divisor, budget).ok());
        let length_divisor = match d {
            Some(d) => &divisor / d,
            None => &divisor / (&divisor % self.degree()).gcd(&self.degree().into()),
        };
        match d {
            Some(_) => self.learn_length(&length_divisor + r),
            None => self.learn_member(&(&length_divisor + r - 1u32)),
        }
        Cycle { length_divisor, order_of_power: d.map(|d| (divisor, d)) }
    }

    /// d, from the cycle's length: the order of k^length modulo t.
    fn laps_to_return(&self, t: &BigUint, length: &BigUint, budget: &Budget) -> Timed<usize> {
        let units = Units(t);
        let lap = units.power(&self.step.power().into(), length, budget)?;
        let mut d = self.degree();
        for prime in primes_of(d) {
            while d.is_multiple_of(prime) && (t.is_one() || units.power(&lap, &(d / prime).into(), budget)?.is_one()) {
                d /= prime;
            }
        }
        Ok(d)
    }

    /// d, from ord_t(k): the size of the intersection of the powers of k and of q modulo t.
    fn conjugates_met(&self, t: &BigUint, order_of_power: &BigUint, budget: &Budget) -> Timed<usize> {
        let (units, degree) = (Units(t), self.degree());
        let mut d = 1;
        for prime in primes_of(degree) {
            // Both groups are cyclic, so their subgroups of one size either agree or do not.
            while degree.is_multiple_of(d * prime) && (order_of_power % (d * prime)).is_zero() {
                let size = d * prime;
                let target = units.power(&self.step.power().into(), &(order_of_power / size), budget)?;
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
