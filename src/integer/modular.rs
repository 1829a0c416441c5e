//! The units modulo an integer.

use num_bigint::BigUint;
use num_traits::{One, ToPrimitive};

use super::{Factored, Group, Power, order_of};
use crate::budget::{Budget, Timed};

/// The multiplicative group modulo this number, with powers that a budget can interrupt.
pub struct Units<'a>(pub &'a BigUint);

impl Units<'_> {
    pub fn product(&self, a: &BigUint, b: &BigUint, budget: &Budget) -> Timed<BigUint> {
        budget.spend(200 + self.0.bits().pow(2) / 256)?;
        Ok(a * b % self.0)
    }
}

impl Group for Units<'_> {
    type Element = BigUint;

    fn power(&self, base: &BigUint, exponent: &BigUint, budget: &Budget) -> Timed<BigUint> {
        let bits = (0..exponent.bits()).rev().map(|place| exponent.bit(place));
        if let Some(modulus) = self.0.to_u32() {
            let base = (base % modulus).to_u64().expect("below the modulus");
            let modulus = u64::from(modulus);
            let power = bits.fold(1 % modulus, |power, bit| {
                let square = power * power % modulus;
                if bit { square * base % modulus } else { square }
            });
            return Ok(power.into());
        }
        let mut power = BigUint::one();
        for bit in bits {
            power = self.product(&power, &power, budget)?;
            if bit {
                power = self.product(&power, base, budget)?;
            }
        }
        Ok(power)
    }

    fn is_identity(&self, element: &BigUint) -> bool {
        element.is_one()
    }
}

/// The order of `base` modulo the product of the prime powers `modulus`, as `(divisor, exact)`:
/// when the budget ends first, `divisor` divides the order and `exact` is false.
pub fn multiplicative_order(base: u64, modulus: &[Power], hints: &[BigUint], budget: &Budget) -> (BigUint, bool) {
    let mut lcm = Factored::default();
    let mut exact = true;
    for power in modulus {
        let mut totient = Factored::by_trial_division(&power.base - 1u32);
        totient.multiply_by_prime(&power.base, power.exponent - 1);
        let modulus = power.value();
        let order = order_of(&Units(&modulus), base % &modulus, &totient, hints, budget);
        exact &= order.is_complete();
        for part in order.primes {
            let missing = part.exponent.saturating_sub(lcm.exponent_of(&part.base));
            lcm.multiply_by_prime(&part.base, missing);
        }
    }
    (lcm.established(), exact)
}
