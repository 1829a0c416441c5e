//! Stickelberger's theorem: over an odd field, the discriminant of a squarefree polynomial is a square
//! exactly when the number of its factors has the parity of its degree.

use crate::{field::Word, poly::PolyRing};

/// Whether a monic `poly` is squarefree with an odd number of factors. For a sparse one, Euclid's
/// algorithm comes to short remainders at once.
pub fn has_odd_factor_count(ring: &PolyRing, poly: &[Word]) -> bool {
    let (field, n) = (&*ring.field, ring.degree(poly));
    let (mut a, mut b) = (poly.to_vec(), ring.derivative(poly));
    // Up to squares, the discriminant is (−1)^signs·product·Res(a, b).
    let (mut signs, mut product) = (n * (n - 1) / 2, ring.one());
    while !b.is_empty() {
        let remainder = ring.divide(&a, &b).1;
        signs += ring.degree(&a) * ring.degree(&b);
        if (ring.degree(&a) - ring.degree(&remainder)) % 2 == 1 {
            product = field.scaled(&product, ring.leading(&b));
        }
        a = std::mem::replace(&mut b, remainder);
    }
    let discriminant = if signs % 2 == 1 { field.negated(&product) } else { product };
    ring.degree(&a) == 0 && field.is_square(&discriminant) == (n % 2 == 1)
}
