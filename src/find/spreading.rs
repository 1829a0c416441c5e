//! Rabin's test for a sparse modulus over a small field, with no products at all.
//!
//! The q-th power of g(X) is g(X^q): the coefficients are spread out, and then folded back by the few
//! terms of the modulus. That is (q − 1)·n operations for each term.

use crate::{
    field::{Word, reversed},
    integer::primes_of,
    poly::PolyRing,
};

/// The distance from Xⁿ to the next term, in the polynomial or its reciprocal, whichever is larger.
/// That many coefficients are folded at a time. `exponents` fall from n to 0.
pub fn gap(exponents: &[usize]) -> usize {
    (exponents[0] - exponents[1]).max(exponents[exponents.len() - 2])
}

/// For a monic `poly` of degree two or more with these `exponents`, over a field of `q` elements.
pub fn is_irreducible(ring: &PolyRing, q: usize, poly: &[Word], exponents: &[usize]) -> bool {
    let (n, width, gap) = (exponents[0], ring.width, gap(exponents));
    if n - exponents[1] < gap {
        let mirrored: Vec<usize> = exponents.iter().rev().map(|exponent| n - exponent).collect();
        return is_irreducible(ring, q, &ring.monic(&reversed(poly, width)), &mirrored);
    }
    let overflow = ring.field.negated(&poly[..n * width]);
    let mut x = ring.x();
    x.resize(n * width, 0);
    let (mut conjugate, mut spread) = (x.clone(), vec![0; (q * (n - 1) + 1) * width]);
    let (subfield_degrees, mut in_subfields) = (primes_of(n).map(|prime| n / prime).collect::<Vec<_>>(), Vec::new());
    for count in 1..=n {
        spread.fill(0);
        match width {
            1 => spread.iter_mut().step_by(q).zip(&conjugate).for_each(|(slot, &word)| *slot = word),
            _ => spread.chunks_mut(q * width).zip(ring.coefficients(&conjugate)).for_each(|(slot, coefficient)| {
                slot[..width].copy_from_slice(coefficient);
            }),
        }
        let mut end = spread.len() / width;
        while end > n {
            let start = n.max(end - gap);
            let (lower, top) = spread[..end * width].split_at_mut(start * width);
            for &exponent in &exponents[1..] {
                let target = &mut lower[(start - n + exponent) * width..][..top.len()];
                ring.field.add_combination(target, ring.coefficient(&overflow, exponent), top);
            }
            end = start;
        }
        conjugate.copy_from_slice(&spread[..n * width]);
        if subfield_degrees.contains(&count) {
            in_subfields.push(ring.difference(&conjugate, &x));
        }
    }
    conjugate == x && in_subfields.iter().all(|difference| ring.degree(&ring.gcd(poly, difference)) == 0)
}
