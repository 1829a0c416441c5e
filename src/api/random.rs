//! Random polynomials, and what to expect of them.

use super::{Options, Scalar, call::Reading, search::pattern};
use crate::{
    construction::{odds, sampling},
    error::{ErrorCode, Result},
    random::Random,
    values::Polynomial,
};

result_type! {
    /// The chance of one weight.
    pub struct WeightChance {
        /// The number of coefficients that are not zero.
        pub weight: usize,
        /// Rounded to a float.
        pub probability: f64,
    }

    /// The odds for a monic polynomial whose other coefficients are uniform, with a constant term other than 0.
    pub struct Odds {
        /// The binomial law of the weight, from 2 to n + 1.
        pub weights: Vec<WeightChance>,
        /// The chance of a match, rounded to a float, which may make it 0.
        pub chance: f64,
        /// Its decimal logarithm; none when a match is impossible.
        pub log10_chance: Option<f64>,
    }
}

/// A uniform monic irreducible of degree `n`, other than X. Reads `seed` and `primitive`.
/// It is refused as too large if the time budget ends first.
pub fn random_irreducible(q: impl Into<Scalar>, n: usize, options: &Options) -> Result<Polynomial> {
    let reading = Reading::new(&q.into(), options)?;
    reading.admit_degree(n)?;
    let mut random = match &options.seed {
        Some(seed) => Random::from_integer(&seed.integer("seed")?),
        None => Random::unseeded(),
    };
    let call = reading.in_field()?;
    let (budget, hints) = call.budget_and_hints()?;
    let (found, way_out) = match options.primitive {
        true => (
            sampling::random_primitive(call.ring(), n, &hints, &mut random, &budget),
            "Proving one primitive needs qⁿ − 1 factored. Allow more time, supply known primes, or take a smaller degree.",
        ),
        false => (
            sampling::random_irreducible(call.ring(), n, &mut random, &budget),
            "Allow more time, or take a degree that a higher power of 2 divides.",
        ),
    };
    let refusal = |_| ErrorCode::TooLarge.because(format!("No such polynomial was found in time. {way_out}")).of("n");
    Ok(call.plain(&found.map_err(refusal)?))
}

/// What random coefficients would give at degree `n`: their weights, and the chance to match `max_weight` and `fixed`.
pub fn random_odds(q: impl Into<Scalar>, n: usize, options: &Options) -> Result<Odds> {
    let mut reading = Reading::new(&q.into(), options)?;
    reading.admit_degree(n)?;
    let fixed = reading.elements(options.fixed.iter().map(|(_, value)| value), "fixed")?;
    let mut call = reading.in_field()?;
    let pattern = pattern(&mut call, options, &fixed, n)?;
    let ring = call.ring();
    let fixed: Vec<_> = pattern.fixed.iter().map(|(exponent, value)| (*exponent, ring.field.decode(value))).collect();
    let chance = odds::match_chance(ring.q(), n, pattern.max_weight, &fixed);
    let weights = odds::non_zero_counts(ring.q(), n - 1).into_iter().zip(2..);
    Ok(Odds {
        weights: weights.map(|(chance, weight)| WeightChance { weight, probability: chance.exp() }).collect(),
        chance: chance.map_or(0.0, f64::exp),
        log10_chance: chance.map(|chance| chance / std::f64::consts::LN_10),
    })
}
