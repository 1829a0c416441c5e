//! Random polynomials, and what to expect of them.

use super::{Options, Scalar, call::Reading, search::pattern};
use crate::{
    construction::{odds, sampling},
    error::{ErrorCode, Result},
    find,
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
///
/// # Errors
///
/// Those of [any call](crate#errors); `Constant` for the degree 0; `TooLarge` if the time budget ends first.
pub fn random_irreducible(q: impl Into<Scalar>, n: usize, options: &Options) -> Result<Polynomial> {
    let reading = Reading::new(&q.into(), options)?;
    reading.admit_degree(n)?;
    let seed = options.seed.as_ref().map(|seed| seed.integer("seed")).transpose()?;
    let mut random = seed.as_ref().map_or_else(Random::unseeded, Random::from_integer);
    let call = reading.in_field()?;
    let (budget, hints) = call.budget_and_hints()?;
    let refusal =
        |way_out| ErrorCode::TooLarge.because(format!("No such polynomial was found in time. {way_out}")).of("n");
    // Constructing the field is quicker than searching for it, but a seed must keep its result.
    let field = match seed {
        Some(_) => sampling::some_field(call.ring(), n, &mut random, &budget)
            .map_err(|_| refusal("Allow more time, or leave out the seed, which allows a quicker method.")),
        None => find::some_field(call.ring(), n, &budget).map_err(|_| refusal("Allow more time.")),
    }?;
    let found = match options.primitive {
        true => sampling::random_primitive_in(&field, &hints, &mut random, &budget).map_err(|_| {
            refusal(
                "Proving one primitive needs qⁿ − 1 factored. Allow more time, supply known primes, or take a smaller degree.",
            )
        })?,
        false => sampling::random_minimal_polynomial(&field, &mut random),
    };
    Ok(call.plain(&found))
}

/// What random coefficients would give at degree `n`: their weights, and the chance to match `max_weight` and `fixed`.
///
/// # Errors
///
/// Those of [any call](crate#errors); `Constant` for the degree 0; `OutOfRange` for a fixed exponent above `n`.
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
