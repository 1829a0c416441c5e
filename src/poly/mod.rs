//! Polynomials over a finite field: arithmetic, irreducibility, factoring, minimal polynomials, orders.

mod arithmetic;
mod binary;
mod composition;
mod factoring;
mod frobenius;
mod irreducibility;
mod minimal;
mod order;
mod quotient;
mod radix_powering;
mod squarefree;
mod valuation;

pub use arithmetic::{Poly, PolyRing};
pub use minimal::berlekamp_massey;
pub use quotient::Quotient;

#[cfg(test)]
mod binary_tests;
#[cfg(test)]
mod tests;
