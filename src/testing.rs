//! What the unit tests share: fields of every kind, and plain arithmetic to check the fast kind against.

#[cfg(not(target_arch = "wasm32"))]
pub use core::prelude::v1::test;

use num_bigint::BigUint;
#[cfg(target_arch = "wasm32")]
pub use wasm_bindgen_test::wasm_bindgen_test as test;

use crate::{
    field::{Word, extension_field, prime_field},
    integer::prime_power,
    moduli::default_modulus,
    notation::read_integer,
    poly::{Poly, PolyRing, Quotient},
    random::Random,
};

#[cfg(target_arch = "wasm32")]
wasm_bindgen_test::wasm_bindgen_test_configure!(run_in_browser);

/// Sizes on both sides of each change of representation.
pub const FIELD_SIZES: [&str; 25] = [
    "3",
    "19",
    "1021",
    "65521",
    "8388593",
    "8388617",
    "2^32-5",
    "2^48-59",
    "2^61-1",
    "2^64-59",
    "2^127-1",
    "2^521-1",
    "9",
    "251^2",
    "3^11",
    "65521^2",
    "(2^31-1)^3",
    "3^70",
    "2^1024-105",
    "2",
    "4",
    "2^15",
    "2^16",
    "2^32",
    "2^163",
];

pub fn big(text: &str) -> BigUint {
    read_integer(text).unwrap().to_biguint().unwrap()
}

pub fn ring(q: impl ToString) -> PolyRing {
    let (p, degree) = prime_power(&big(&q.to_string())).unwrap();
    let base = PolyRing::new(prime_field(&p));
    match degree {
        1 => base,
        _ => PolyRing::new(extension_field(base.field.clone(), &default_modulus(&base, degree))),
    }
}

pub fn poly(ring: &PolyRing, integers: &[u64]) -> Poly {
    ring.encode(&integers.iter().map(|&integer| integer.into()).collect::<Vec<_>>())
}

pub fn random_monic(ring: &PolyRing, degree: usize, random: &mut Random) -> Poly {
    [ring.random(degree, random), ring.one()].concat()
}

pub fn all_monic(ring: &PolyRing, degree: usize) -> impl Iterator<Item = Poly> {
    let q = u64::try_from(ring.q()).unwrap();
    (0..q.pow(degree as u32)).map(move |number| {
        let digits = (0..degree as u32).map(|place| number / q.pow(place) % q);
        poly(ring, &digits.chain([1]).collect::<Vec<_>>())
    })
}

/// Without X.
pub fn all_irreducible(ring: &PolyRing, degree: usize) -> impl Iterator<Item = Poly> {
    all_monic(ring, degree).filter(|poly| *poly != ring.x() && Quotient::new(ring, poly).is_field())
}

/// One product of elements at a time.
pub fn schoolbook(ring: &PolyRing, a: &[Word], b: &[Word]) -> Poly {
    let mut product = vec![0; a.len() + b.len() - ring.width];
    let mut term = ring.field.zero();
    for (i, left) in ring.coefficients(a).enumerate() {
        for (j, right) in ring.coefficients(b).enumerate() {
            ring.field.multiply_short(&mut term, left, right);
            ring.field.add_assign(&mut product[(i + j) * ring.width..], &term);
        }
    }
    product
}

/// The paper's A_j = (−1)ⁿ·Σ_u (−1)^u·c_u·c_(2j−u).
pub fn double_sum(ring: &PolyRing, poly: &[Word]) -> Poly {
    let n = ring.degree(poly);
    let coefficient = |j: usize| {
        let mut sum = ring.field.zero();
        for u in (2 * j).saturating_sub(n)..=n.min(2 * j) {
            let term = schoolbook(ring, ring.coefficient(poly, u), ring.coefficient(poly, 2 * j - u));
            match (n + u) % 2 {
                0 => ring.field.add_assign(&mut sum, &term),
                _ => ring.field.sub_assign(&mut sum, &term),
            }
        }
        sum
    };
    (0..=n).flat_map(coefficient).collect()
}
