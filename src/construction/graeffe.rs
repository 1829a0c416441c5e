//! Graeffe's root squaring, A(X²) = (−1)ⁿ·C(X)·C(−X): the step of Corollary 3, for any field and degree.

use crate::{
    field::{
        Convolution, Word,
        product::{convolution_for, unwrap},
        with_scratch,
    },
    poly::{Poly, PolyRing},
};

/// Replaces C by A. Allocates nothing.
///
/// With C = E(X²) + X·O(X²), C(X)·C(−X) = E(X²)² − X²·O(X²)², so A = (−1)ⁿ·(E² − X·O²).
pub fn square_roots(ring: &PolyRing, poly: &mut [Word]) {
    match convolution(ring, ring.degree(poly)) {
        Some(convolution) => by_transforms(ring, poly, &convolution),
        None => by_squares(ring, poly),
    }
}

/// Roughly the time of [`square_roots`].
pub fn step_ns(ring: &PolyRing, degree: usize) -> f64 {
    let Some(convolution) = convolution(ring, degree) else {
        return 30.0 + 2.0 * ring.field.direct_ns(degree / 2 + 1);
    };
    let top_ns = degree.checked_sub(convolution.length()).map_or(0.0, |above| step_ns(ring, 2 * above));
    convolution.product_ns() + top_ns
}

/// One transformed product takes the place of two direct ones of half the length.
fn convolution(ring: &PolyRing, degree: usize) -> Option<Convolution> {
    let pays = degree * 2 / 3 >= ring.field.shortest_for_fft();
    pays.then(|| convolution_for(&*ring.field, degree + 1, degree / 2, degree + 1))?
}

fn by_transforms(ring: &PolyRing, poly: &mut [Word], convolution: &Convolution) {
    let sign = if ring.degree(poly).is_multiple_of(2) { 1.0 } else { -1.0 };
    let wrapped = poly.len().saturating_sub(convolution.length() * ring.width);
    if wrapped == 0 {
        return convolution.graeffe(poly, sign);
    }
    // The top m coefficients of A depend only on the top 2m − 1 of C.
    with_scratch(2 * wrapped - ring.width, |top| {
        top.copy_from_slice(&poly[poly.len() - top.len()..]);
        square_roots(ring, top);
        convolution.graeffe(poly, sign);
        unwrap(&*ring.field, poly, &top[wrapped - ring.width..]);
    });
}

fn by_squares(ring: &PolyRing, poly: &mut [Word]) {
    let (field, width, degree) = (&*ring.field, ring.width, ring.degree(poly));
    let even_words = (degree / 2 + 1) * width;
    with_scratch(2 * poly.len(), |scratch| {
        let (halves, square) = scratch.split_at_mut(poly.len());
        let (even, odd) = halves.split_at_mut(even_words);
        deinterleave(even, odd, poly, width);
        // The half with the leading coefficient is the one that is not subtracted.
        if degree % 2 == 0 {
            field.multiply(poly, even, even);
            if degree > 0 {
                let square = &mut square[..2 * odd.len() - width];
                field.multiply(square, odd, odd);
                field.sub_assign(&mut poly[width..], square);
            }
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
