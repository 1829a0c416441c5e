//! The polynomial that defines F_(p^k) when the caller names none.

mod conway;
mod conway_table;

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use crate::poly::{Poly, PolyRing, Quotient};

/// Conway's polynomial for q ≤ 2³², and the first small irreducible above. `ring` is over F_p.
pub fn default_modulus(ring: &PolyRing, degree: usize) -> Poly {
    if ring.q().pow(degree as u32) <= (1u64 << 32).into() {
        conway::conway(ring, degree)
    } else {
        first_small_irreducible(ring, degree)
    }
}

/// The first irreducible a^k + g(a), where the coefficients of g are the digits of 1, 2, 3, … in
/// base min(p, 16), and the top one takes all that is left. In base p itself, a large p would
/// start with p binomials, which for many k are all reducible.
///
/// Stored results depend on this choice: it must never change.
fn first_small_irreducible(ring: &PolyRing, degree: usize) -> Poly {
    let base = ring.q().to_usize().map_or(16, |p| p.min(16));
    (1..)
        .filter(|number| number % base != 0)
        .map(|mut number| {
            let mut coefficients = Vec::new();
            for _ in 1..degree {
                coefficients.push(BigUint::from(number % base));
                number /= base;
            }
            coefficients.extend([number % ring.q(), 1u32.into()]);
            ring.encode(&coefficients)
        })
        .find(|candidate| Quotient::new(ring, candidate).is_field_ben_or())
        .expect("irreducibles are dense")
}

#[cfg(test)]
mod tests;
