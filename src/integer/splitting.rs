//! Splits numbers one attempt at a time, and remembers how far it got with each.

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::One;

use super::{ecm::ecm, is_prime, lane_ring::LANES, montgomery::Montgomery, primality::perfect_power, rho::rho};
use crate::{
    budget::{Budget, Timed},
    recent::LruCache,
};

/// (curves tried, first-stage bound): curves for primes of about 10, 14, 16, 20 and 25 digits.
const CURVES: [(u32, u32); 5] = [(4, 500), (40, 2000), (80, 3000), (560, 11_000), (1500, 50_000)];
const LAST_BOUND: u32 = 250_000;

#[derive(Clone)]
pub enum Finding {
    Prime,
    Divisor(BigUint),
    Composite { attempts: u32 },
}

thread_local! {
    static FINDINGS: LruCache<BigUint, Finding> = const { LruCache::new(512) };
}

/// The work that `value` will have had after its next attempt, so that the cheapest can go first.
/// `None` for a composite that is too long for rho and ECM.
pub fn effort(value: &BigUint) -> Option<u64> {
    let size = value.bits().pow(2);
    match FINDINGS.with(|findings| findings.get(value)) {
        Some(Finding::Prime | Finding::Divisor(_)) => Some(0),
        None => Some(size * value.bits() / 4096),
        Some(Finding::Composite { attempts }) => {
            (value.bits() <= Montgomery::MAX_BITS).then(|| size * (u64::from(attempts) + 1))
        }
    }
}

/// Makes one more attempt on `value`, which has no small primes.
pub fn examine(value: &BigUint, budget: &Budget) -> Timed<Finding> {
    let known = FINDINGS.with(|findings| findings.get(value));
    let finding = match known {
        Some(settled @ (Finding::Prime | Finding::Divisor(_))) => return Ok(settled),
        None => classify(value, budget)?,
        Some(Finding::Composite { attempts }) => match attempt(value, attempts, budget)? {
            Some(divisor) => Finding::Divisor(divisor),
            None => Finding::Composite { attempts: attempts + 1 },
        },
    };
    FINDINGS.with(|findings| findings.put(value.clone(), finding.clone()));
    Ok(finding)
}

/// A proper divisor that `value` shares with one of `hints`.
pub fn hinted_divisor(value: &BigUint, hints: &[BigUint], budget: &Budget) -> Timed<Option<BigUint>> {
    for hint in hints {
        budget.spend(value.bits().pow(2) / 16)?;
        let divisor = (hint % value).gcd(value);
        if !divisor.is_one() && divisor != *value {
            return Ok(Some(divisor));
        }
    }
    Ok(None)
}

fn classify(value: &BigUint, budget: &Budget) -> Timed<Finding> {
    if is_prime(value, budget)? {
        return Ok(Finding::Prime);
    }
    Ok(match perfect_power(value, budget)? {
        Some((root, _)) => Finding::Divisor(root),
        None => Finding::Composite { attempts: 0 },
    })
}

fn attempt(value: &BigUint, attempts: u32, budget: &Budget) -> Timed<Option<BigUint>> {
    // On a short number a curve tends to find all the primes at once, which splits nothing.
    if value.bits() <= 56 {
        return rho(&Montgomery::new(value), attempts + 1, 1 << 16, budget);
    }
    if attempts == 0 {
        return rho(&Montgomery::new(value), 1, 1 << 12, budget);
    }
    let level = CURVES.iter().find(|(last, _)| attempts * LANES as u32 <= *last);
    ecm(value, attempts - 1, level.map_or(LAST_BOUND, |level| level.1), budget)
}
