//! The quadratic transforms.

use num_bigint::BigUint;

use super::{Options, PolynomialInput, Scalar, call::Reading};
use crate::{
    construction::quadratic::{Verdict, transform},
    error::{ErrorCode, Note, Result},
    limits,
    notation::max_degree,
    values::{FieldInfo, Natural, Polynomial},
};

result_type! {
    /// F after repeated quadratic transforms: (2X)ⁿ·F((X + 1/X)/2) for odd q, and Xⁿ·F(X + 1/X) for even q.
    pub struct QuadraticTransform {
        /// F_q
        pub field: FieldInfo,
        /// By the transform's criterion.
        pub irreducible: bool,
        /// Why, in a sentence.
        pub reason: String,
        /// n·2^times
        pub degree: Natural,
        /// Monic; none if its degree is past the limits.
        pub coeffs: Option<Polynomial>,
        /// Guesses about the input.
        pub notes: Vec<Note>,
    }
}

/// An irreducible F transformed `times` times, and whether that is irreducible.
///
/// # Errors
/// Those of [any start](crate#errors), and `TooLarge` if `times` is above 1000.
pub fn quadratic_transform(
    q: impl Into<Scalar>,
    coeffs: impl Into<PolynomialInput>,
    times: usize,
    options: &Options,
) -> Result<QuadraticTransform> {
    if times > limits::BLOW_UP {
        return Err(ErrorCode::TooLarge.because("There can be at most 1000 transforms.").of("times"));
    }
    let (call, start) = Reading::new(&q.into(), options)?.with_start(&coeffs.into())?;
    let ring = call.ring();
    let verdict = Verdict::of(ring, &start.modulus, times);
    let degree = BigUint::from(start.degree) << times;
    let transformed = || (0..times).fold(start.modulus.clone(), |poly, _| transform(ring, &poly));
    Ok(QuadraticTransform {
        field: call.field(),
        irreducible: verdict.gives_irreducible(),
        reason: reason(verdict, ring.field.size().is_even(), start.degree).into(),
        coeffs: (degree <= max_degree(ring.field.size()).into()).then(|| call.plain(&transformed())),
        degree: Natural::of(degree),
        notes: call.into_notes(),
    })
}

fn reason(verdict: Verdict, q_is_even: bool, degree: usize) -> &'static str {
    match (verdict, q_is_even) {
        (Verdict::Unchanged, _) => "With no transform this is F itself, which is irreducible.",
        (Verdict::FirstSplits, false) => {
            "F(1)·F(−1) is a square, so the R-transform is reducible, and so is every further one."
        }
        (Verdict::FirstHolds, false) => "F(1)·F(−1) is not a square, so the R-transform is irreducible.",
        (Verdict::SecondSplits, false) => {
            "F(1)·F(−1) is not a square, so the first R-transform is irreducible; but q ≡ 3 mod 4 and n is odd, \
             so the second is not."
        }
        (Verdict::AllHold, false) if degree.is_multiple_of(2) => {
            "F(1)·F(−1) is not a square and n is even, so every R-transform is irreducible."
        }
        (Verdict::AllHold, false) => "F(1)·F(−1) is not a square and q ≡ 1 mod 4, so every R-transform is irreducible.",
        (Verdict::FirstSplits, true) => {
            "Tr(c_1/c_0) = 0, so the Q-transform is reducible, and so is every further one."
        }
        (Verdict::FirstHolds, true) => "Tr(c_1/c_0) = 1, so the Q-transform is irreducible.",
        (Verdict::SecondSplits, true) => {
            "Tr(c_1/c_0) = 1, so the first Q-transform is irreducible; but Tr(c_(n−1)) = 0, so the second is not."
        }
        (Verdict::AllHold, true) => "Tr(c_1/c_0) = 1 and Tr(c_(n−1)) = 1, so every Q-transform is irreducible.",
    }
}
