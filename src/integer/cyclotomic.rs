//! The algebraic factors of p^m − 1.

use num_bigint::BigUint;

use super::{Factored, divisors_of, factored::TRIAL_BOUND};

/// base^exponent − 1 as the product of the cyclotomic values Φ_m(base), each divided by its small primes.
///
/// Two of the values share only primes that divide `exponent`, which trial division removes, so
/// what is left of them is pairwise coprime.
pub fn split_power_minus_one(base: &BigUint, exponent: usize) -> Factored {
    debug_assert!(exponent <= TRIAL_BOUND as usize);
    let mut values: Vec<(usize, BigUint)> = Vec::new();
    let mut whole = Factored::default();
    for index in divisors_of(exponent) {
        let lower = values.iter().filter(|(divisor, _)| index.is_multiple_of(*divisor));
        let value = (base.pow(index as u32) - 1u32) / lower.map(|(_, value)| value).product::<BigUint>();
        let part = Factored::by_trial_division(value.clone());
        for power in part.primes {
            whole.multiply_by_prime(&power.base, power.exponent);
        }
        whole.rest.extend(part.rest);
        values.push((index, value));
    }
    whole
}
