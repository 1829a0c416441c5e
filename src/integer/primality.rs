//! The Baillie–PSW test, which is exact below 2⁶⁴ and has no known failure above.

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, ToPrimitive, Zero};

use super::{Group, Units, sieve::primes_up_to, twos_in};
use crate::budget::{Budget, Timed};

/// A composite below the square of this has a prime factor below it.
const SMALL: u32 = 256;

pub fn is_prime(value: &BigUint, budget: &Budget) -> Timed<bool> {
    if let Some(prime) = small_factor(value) {
        return Ok(*value == prime.into());
    }
    if *value < (SMALL * SMALL).into() {
        return Ok(!value.is_one());
    }
    Ok(is_strong_probable_prime(value, budget)? && is_strong_lucas_probable_prime(value, budget)?)
}

/// `(p, k)` with `value` = p^k, if there is such a prime.
pub fn prime_power(value: &BigUint) -> Option<(BigUint, usize)> {
    Budget::unlimited(|budget| {
        let (mut base, mut exponent) = (value.clone(), 1);
        while let Some((root, degree)) = perfect_power(&base, budget)? {
            (base, exponent) = (root, exponent * degree as usize);
        }
        Ok(is_prime(&base, budget)?.then_some((base, exponent)))
    })
}

/// `(root, degree)` with `value` = root^degree and a prime degree, if there is one.
pub fn perfect_power(value: &BigUint, budget: &Budget) -> Timed<Option<(BigUint, u32)>> {
    let root_bits = small_factor(value).unwrap_or(SMALL).ilog2();
    for degree in primes_up_to(value.bits() as u32 / root_bits) {
        budget.spend(value.bits().pow(2) / 64)?;
        let root = value.nth_root(degree);
        if root.pow(degree) == *value {
            return Ok(Some((root, degree)));
        }
    }
    Ok(None)
}

fn small_factor(value: &BigUint) -> Option<u32> {
    primes_up_to(SMALL).find(|&prime| (value % prime).is_zero())
}

fn is_strong_probable_prime(value: &BigUint, budget: &Budget) -> Timed<bool> {
    let units = Units(value);
    let minus_one = value - 1u32;
    let twos = twos_in(&minus_one);
    let mut power = units.power(&2u32.into(), &(&minus_one >> twos), budget)?;
    if power.is_one() {
        return Ok(true);
    }
    for _ in 0..twos {
        if power == minus_one {
            return Ok(true);
        }
        power = units.product(&power, &power, budget)?;
    }
    Ok(false)
}

/// The strong test with Selfridge's parameters: P = 1 and Q = (1 − D)/4, for the first D among
/// 5, −7, 9, −11, … that is a non-square by the Jacobi symbol.
fn is_strong_lucas_probable_prime(value: &BigUint, budget: &Budget) -> Timed<bool> {
    if value.sqrt().pow(2) == *value {
        return Ok(false);
    }
    // D ≡ 1 mod 4, so by reciprocity (D/value) = (value/|D|).
    let size = (5u32..)
        .step_by(2)
        .find(|&size| jacobi((value % size).to_u32().expect("below size"), size) == -1)
        .expect("a non-square has a non-residue");
    let q = match size % 4 {
        1 => value - (size - 1) / 4,
        _ => BigUint::from((size + 1) / 4),
    };

    let units = Units(value);
    let product = |a: &BigUint, b: &BigUint| units.product(a, b, budget);
    let minus = |a: BigUint, b: &BigUint| (a + value - b) % value;
    // V_2k = V_k² − 2Q^k
    let doubled = |v: &BigUint, q_power: &BigUint| Ok(minus(minus(product(v, v)?, q_power), q_power));

    let plus_one = value + 1u32;
    let twos = twos_in(&plus_one);
    let (mut v, mut v_next, mut q_power) = (BigUint::from(2u32), BigUint::one(), BigUint::one());
    for bit in (twos as u64..plus_one.bits()).rev() {
        // V_(2k+1) = V_k·V_(k+1) − Q^k
        let between = minus(product(&v, &v_next)?, &q_power);
        if plus_one.bit(bit) {
            let q_next = product(&q_power, &q)?;
            (v, v_next) = (between, doubled(&v_next, &q_next)?);
            q_power = product(&q_power, &q_next)?;
        } else {
            (v, v_next) = (doubled(&v, &q_power)?, between);
            q_power = product(&q_power, &q_power)?;
        }
    }
    // D·U_k = 2V_(k+1) − V_k
    if (v_next << 1u32).mod_floor(value) == v {
        return Ok(true);
    }
    for _ in 0..twos {
        if v.is_zero() {
            return Ok(true);
        }
        v = doubled(&v, &q_power)?;
        q_power = product(&q_power, &q_power)?;
    }
    Ok(false)
}

fn jacobi(mut top: u32, mut odd_bottom: u32) -> i32 {
    let mut sign = 1;
    while top != 0 {
        let twos = top.trailing_zeros();
        top >>= twos;
        if (twos % 2 == 1 && matches!(odd_bottom % 8, 3 | 5)) != (top % 4 == 3 && odd_bottom % 4 == 3) {
            sign = -sign;
        }
        (top, odd_bottom) = (odd_bottom % top, top);
    }
    if odd_bottom == 1 { sign } else { 0 }
}
