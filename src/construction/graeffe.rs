//! Graeffe's root squaring, A(X²) = (−1)ⁿ·C(X)·C(−X): the step of Corollary 3, for any field and degree.

use crate::{
    field::{Word, with_scratch},
    poly::{Poly, PolyRing},
};

/// Replaces C, of degree one or more, by A. Allocates nothing.
///
/// With C = E(X²) + X·O(X²), C(X)·C(−X) = E(X²)² − X²·O(X²)², so A = (−1)ⁿ·(E² − X·O²).
pub fn square_roots(ring: &PolyRing, poly: &mut [Word]) {
    let (field, width, degree) = (&*ring.field, ring.width, ring.degree(poly));
    let even_words = (degree / 2 + 1) * width;
    with_scratch(2 * poly.len(), |scratch| {
        let (halves, square) = scratch.split_at_mut(poly.len());
        let (even, odd) = halves.split_at_mut(even_words);
        deinterleave(even, odd, poly, width);
        // The half with the leading coefficient is the one that is not subtracted.
        if degree % 2 == 0 {
            let square = &mut square[..2 * odd.len() - width];
            field.multiply(poly, even, even);
            field.multiply(square, odd, odd);
            field.sub_assign(&mut poly[width..], square);
        } else {
            let square = &mut square[..2 * even.len() - width];
            poly[..width].fill(0);
            field.multiply(&mut poly[width..], odd, odd);
            field.multiply(square, even, even);
            field.sub_assign(poly, square);
        }
    });
}

fn deinterleave(even: &mut [Word], odd: &mut [Word], poly: &[Word], width: usize) {
    if width == 1 {
        let (pairs, last) = poly.as_chunks::<2>();
        for ((even, odd), pair) in even.iter_mut().zip(odd.iter_mut()).zip(pairs) {
            [*even, *odd] = *pair;
        }
        if let [last] = last {
            even[pairs.len()] = *last;
        }
        return;
    }
    for (exponent, coefficient) in poly.chunks_exact(width).enumerate() {
        let half = if exponent % 2 == 0 { &mut *even } else { &mut *odd };
        half[exponent / 2 * width..][..width].copy_from_slice(coefficient);
    }
}

/// (−1)ⁿ·C(−X), whose roots are the negatives of those of C.
pub fn mirror(ring: &PolyRing, poly: &[Word]) -> Poly {
    let mut mirror = poly.to_vec();
    for coefficient in mirror.rchunks_exact_mut(ring.width).skip(1).step_by(2) {
        coefficient.copy_from_slice(&ring.field.negated(coefficient));
    }
    mirror
}
