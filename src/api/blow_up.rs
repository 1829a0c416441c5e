//! F(X^(2^k)), and the step backwards.

use num_bigint::BigUint;

use super::{Options, PolynomialInput, Scalar, call::Reading};
use crate::{
    construction::blow_up::{self, Criterion},
    error::{ErrorCode, Note, Result},
    field::is_zero,
    limits,
    notation::{abridged, max_degree},
    values::{Coefficient, FieldInfo, Natural, Polynomial},
};

result_type! {
    /// What decides whether F(X^(2^k)) is irreducible.
    #[derive(Copy, Eq)]
    pub enum Condition {
        /// k = 0: irreducible.
        Unchanged,
        /// (−1)ⁿ·F(0) is a square: reducible.
        Square,
        /// It is not, and k = 1: irreducible.
        #[serde(rename = "non-square")]
        NonSquare,
        /// It is not, k ≥ 2 and q ≡ 1 mod 4: irreducible.
        #[serde(rename = "q-1-mod-4")]
        OneModFour,
        /// It is not, k ≥ 2, q ≡ 3 mod 4 and n is even: irreducible.
        #[serde(rename = "even-degree")]
        EvenDegree,
        /// It is not, k ≥ 2, q ≡ 3 mod 4 and n is odd: reducible.
        #[serde(rename = "odd-degree-q-3-mod-4")]
        OddDegree,
    }

    /// One term of a sparse polynomial.
    pub struct Term {
        /// Of X.
        pub exponent: Natural,
        /// Not zero.
        pub coefficient: Coefficient,
    }

    /// F(X^(2^k))
    pub struct BlowUp {
        /// F_q
        pub field: FieldInfo,
        /// By Lemma 1 and Corollary 2.
        pub irreducible: bool,
        /// Why, in a sentence.
        pub reason: String,
        /// Why, as a code.
        pub condition: Condition,
        /// n·2^k
        pub degree: Natural,
        /// Ascending.
        pub terms: Vec<Term>,
        /// The dense form, if its degree is within the limits.
        pub coeffs: Option<Polynomial>,
        /// Guesses about the input.
        pub notes: Vec<Note>,
    }

    /// The factors of A(X²).
    pub struct Split {
        /// F_q
        pub field: FieldInfo,
        /// By Lemma 1.
        pub irreducible: bool,
        /// The two polynomials that step to A, or A(X²) alone.
        pub factors: Vec<Polynomial>,
        /// Guesses about the input.
        pub notes: Vec<Note>,
    }
}

/// Whether F(X^(2^k)) is irreducible, for an irreducible F and k ≤ 1000.
pub fn blow_up(
    q: impl Into<Scalar>,
    coeffs: impl Into<PolynomialInput>,
    k: usize,
    options: &Options,
) -> Result<BlowUp> {
    if k > limits::BLOW_UP {
        return Err(ErrorCode::TooLarge.because("k can be at most 1000.").of("k"));
    }
    let (call, chain) = Reading::new(&q.into(), options)?.with_chain(&coeffs.into())?;
    let (ring, poly) = (chain.ring(), chain.start());
    let criterion = Criterion::of(ring, poly, k);
    let (condition, ending) = match criterion {
        Criterion::Unchanged => (Condition::Unchanged, ""),
        Criterion::Square => {
            (Condition::Square, "a square, so F(X²) splits, and every further blow-up with it (Lemma 1)")
        }
        Criterion::NonSquare => (Condition::NonSquare, "not a square, so F(X²) is irreducible (Lemma 1)"),
        Criterion::OneModFour => {
            (Condition::OneModFour, "not a square and q ≡ 1 mod 4, so every blow-up is irreducible (Corollary 2)")
        }
        Criterion::EvenDegree => {
            (Condition::EvenDegree, "not a square and n is even, so every blow-up is irreducible (Corollary 2)")
        }
        Criterion::OddDegree => (
            Condition::OddDegree,
            "not a square, so F(X²) is irreducible; but q ≡ 3 mod 4 and n is odd, so F(X⁴) splits (Corollary 2)",
        ),
    };
    let norm = super::text::print_element(ring, &ring.norm(poly));
    let reason = match criterion {
        Criterion::Unchanged => "With k = 0 this is F itself, which is irreducible.".into(),
        _ => format!("(−1)ⁿ·F(0) = {} is {ending}.", abridged(norm)),
    };

    let degree = BigUint::from(chain.degree()) << k;
    let terms = ring.coefficients(poly).enumerate().filter(|(_, coefficient)| !is_zero(coefficient));
    let term = |(exponent, coefficient)| Term {
        exponent: Natural::of(BigUint::from(exponent) << k),
        coefficient: call.coefficient(coefficient),
    };
    Ok(BlowUp {
        field: call.field(),
        irreducible: criterion.gives_irreducible(),
        reason,
        condition,
        terms: terms.map(term).collect(),
        coeffs: (degree <= max_degree(ring.field.size()).into()).then(|| call.plain(&ring.inflated(poly, 1 << k))),
        degree: Natural::of(degree),
        notes: call.into_notes(),
    })
}

/// The factors of A(X²), for an irreducible A: the chain's step backwards.
pub fn split_composition(q: impl Into<Scalar>, coeffs: impl Into<PolynomialInput>, options: &Options) -> Result<Split> {
    let (call, chain) = Reading::new(&q.into(), options)?.with_chain(&coeffs.into())?;
    let factors = blow_up::split_composition(chain.ring(), chain.start());
    Ok(Split {
        field: call.field(),
        irreducible: factors.len() == 1,
        factors: factors.iter().map(|factor| call.plain(factor)).collect(),
        notes: call.into_notes(),
    })
}
