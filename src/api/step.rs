//! One step, shown in full.

use super::{Options, PolynomialInput, Scalar, call::Reading};
use crate::{
    construction::step::{mirror, stepped},
    error::Result,
    values::{FieldInfo, Polynomial},
};

result_type! {
    /// The step from C to A.
    pub struct Step {
        /// F_q
        pub field: FieldInfo,
        /// C, made monic.
        pub coeffs: Polynomial,
        /// (−1)ⁿ·C(−X)
        pub mirror: Polynomial,
        /// C times its mirror, which is A(X²).
        pub product: Polynomial,
        /// A
        pub next: Polynomial,
        /// Whether C is D(X²), and so A is D².
        pub even: bool,
        /// That D.
        pub half: Option<Polynomial>,
    }
}

/// The step from any polynomial of degree one or more.
pub fn explain_step(q: impl Into<Scalar>, coeffs: impl Into<PolynomialInput>, options: &Options) -> Result<Step> {
    let mut reading = Reading::new(&q.into(), options)?;
    let written = reading.polynomial(&coeffs.into(), "coeffs")?;
    let mut call = reading.in_field()?;
    let poly = call.monic(&written)?;
    let ring = call.ring();
    let (next, even) = (stepped(ring, &poly, 1), ring.is_even(&poly));
    Ok(Step {
        field: call.field(),
        coeffs: call.plain(&poly),
        mirror: call.plain(&mirror(ring, &poly)),
        product: call.plain(&ring.inflated(&next, 2)),
        next: call.plain(&next),
        even,
        half: even.then(|| call.plain(&ring.deflated(&poly, 2))),
    })
}
