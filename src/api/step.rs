//! One step, shown in full.

use super::{Options, PolynomialInput, Scalar, call::Reading};
use crate::{
    construction::{cubing, graeffe::mirror},
    error::Result,
    field::Word,
    values::{FieldInfo, Polynomial},
};

result_type! {
    /// The step from C to A.
    pub struct Step {
        /// F_q
        pub field: FieldInfo,
        /// k
        pub power: u64,
        /// C, made monic.
        pub coeffs: Polynomial,
        /// (−1)ⁿ·C(−X)
        pub mirror: Polynomial,
        /// A(X^k), which for k = 2 is C times its mirror; empty for k above 3.
        pub product: Polynomial,
        /// A, whose roots are the k-th powers of those of C.
        pub next: Polynomial,
        /// Whether C is D(X²). For k = 2, A then is D².
        pub even: bool,
        /// That D.
        pub half: Option<Polynomial>,
        /// For k = 2 and 3, the k polynomials P_i with C = Σ X^i·P_i(X^k).
        pub parts: Option<Vec<Polynomial>>,
        /// For k = 3, the four terms of A: P₀³, X·P₁³, X²·P₂³ and −3X·P₀·P₁·P₂.
        pub terms: Option<Vec<Polynomial>>,
        /// G, if A is seen to be G^m with m > 1. For an irreducible C that is so exactly when its chain stops,
        /// and G is the minimal polynomial of β^k.
        pub minimal: Option<Polynomial>,
        /// That m.
        pub multiplicity: Option<usize>,
    }
}

/// The step from any polynomial of degree one or more. Reads `power`.
///
/// # Errors
/// Those of [any call](crate#errors), `Constant`, and `EvenCharacteristic` for an even q with no `power`.
pub fn explain_step(q: impl Into<Scalar>, coeffs: impl Into<PolynomialInput>, options: &Options) -> Result<Step> {
    let mut reading = Reading::new(&q.into(), options)?;
    let step = reading.step()?;
    let written = reading.polynomial(&coeffs.into(), "coeffs")?;
    let mut call = reading.in_field()?;
    let poly = call.monic(&written)?;
    let ring = call.ring();
    let (next, even) = (step.image(ring, &poly), ring.is_even(&poly));
    let all_plain = |polys: &[Vec<Word>]| Some(polys.iter().map(|poly| call.plain(poly)).collect());
    let (product, parts, terms) = match step.power() {
        2 => (ring.inflated(&next, 2), all_plain(&ring.sections::<2>(&poly)), None),
        3 => (ring.inflated(&next, 3), all_plain(&ring.sections::<3>(&poly)), all_plain(&cubing::terms(ring, &poly))),
        _ => (Vec::new(), None, None),
    };
    let half = even.then(|| ring.deflated(&poly, 2));
    let as_power = match step.is_squaring() {
        true => half.clone().map(|half| (half, 2)),
        false => ring.as_squarefree_power(&next).filter(|(_, multiplicity)| *multiplicity > 1),
    };
    let (minimal, multiplicity) = as_power.unzip();
    Ok(Step {
        field: call.field(),
        power: step.power(),
        coeffs: call.plain(&poly),
        mirror: call.plain(&mirror(ring, &poly)),
        product: call.plain(&product),
        next: call.plain(&next),
        even,
        half: half.map(|half| call.plain(&half)),
        parts,
        terms,
        minimal: minimal.map(|minimal| call.plain(&minimal)),
        multiplicity,
    })
}
