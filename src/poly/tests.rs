use num_bigint::BigUint;

use super::*;
use crate::{
    budget::Budget,
    construction::{Step, atlas::irreducible_count, sampling::random_irreducible},
    field::{Word, is_zero},
    integer::twos_in,
    random::Random,
    testing::{FIELD_SIZES, all_irreducible, all_monic, random_monic, ring, schoolbook, test},
};

fn irreducible(ring: &PolyRing, degree: usize, random: &mut Random) -> Poly {
    Budget::unlimited(|budget| random_irreducible(ring, degree, random, budget))
}

fn evaluated(quotient: &Quotient, poly: &[Word], point: &[Word]) -> Vec<Word> {
    quotient.ring.coefficients(poly).rev().fold(vec![0; point.len()], |mut value, coefficient| {
        quotient.multiply(&mut value, point);
        quotient.ring.field.add_assign(&mut value, coefficient);
        value
    })
}

#[test]
fn division_undoes_multiplication_and_both_reductions_agree_with_it() {
    let random = &mut Random::new(3);
    for ring in FIELD_SIZES.map(ring) {
        for degree in [1, 2, 7, 64, 65] {
            let modulus = random_monic(&ring, degree, random);
            let (mut a, b) = (ring.random(degree, random), ring.random(degree, random));
            let product = ring.trimmed(schoolbook(&ring, &a, &b));
            let (quotient, remainder) = ring.divide(&product, &modulus);
            assert_eq!(ring.difference(&product, &ring.product(&quotient, &modulus)), remainder);
            Quotient::new(&ring, &modulus).multiply(&mut a, &b);
            assert_eq!(ring.trimmed(a), remainder);
        }
    }
}

#[test]
fn a_shift_is_a_substitution() {
    let random = &mut Random::new(4);
    for ring in FIELD_SIZES.map(ring) {
        let (poly, linear) = (random_monic(&ring, 11, random), random_monic(&ring, 1, random));
        let roomy = Quotient::new(&ring, &random_monic(&ring, 12, random));
        assert_eq!(
            ring.shifted(&poly, ring.coefficient(&linear, 0)),
            evaluated(&roomy, &poly, &roomy.residue(&linear))
        );
    }
}

#[test]
fn compositions_agree_with_plain_powers() {
    let random = &mut Random::new(5);
    for ring in ["3", "19", "9", "2^61-1", "3^11"].map(ring) {
        let quotient = Quotient::new(&ring, &random_monic(&ring, 13, random));
        let element = ring.random(13, random);
        for count in 1..14 {
            let q_power = ring.q().pow(count as u32);
            assert_eq!(quotient.frobenius(count), quotient.raised(quotient.x(), &q_power));
            assert_eq!(quotient.half_power(&element, count), quotient.raised(&element, &(q_power >> 1u32)));
        }
    }
}

#[test]
fn the_irreducibles_are_as_many_as_gauss_says_and_have_no_divisor() {
    for (q, degree) in [(3, 1), (3, 2), (3, 6), (3, 8), (5, 4), (7, 3), (9, 3), (25, 2)] {
        let ring = ring(q);
        assert_eq!(BigUint::from(all_irreducible(&ring, degree).count()), irreducible_count(ring.q(), degree));
        let divisors: Vec<Poly> = (1..=degree / 2).flat_map(|lower| all_monic(&ring, lower)).collect();
        for poly in all_monic(&ring, degree) {
            let plain = divisors.iter().all(|divisor| !ring.divide(&poly, divisor).1.is_empty());
            let quotient = Quotient::new(&ring, &poly);
            assert_eq!((quotient.is_field(), quotient.is_field_ben_or()), (plain, plain));
        }
    }
}

#[test]
fn factoring_gives_back_the_factors() {
    let random = &mut Random::new(6);
    let shapes: [&[(usize, usize)]; 6] = [
        &[(1, 7)],
        &[(5, 1), (5, 1), (5, 1)],
        &[(1, 3), (1, 1), (2, 9), (3, 1)],
        &[(11, 2), (12, 1), (13, 3), (1, 1)],
        &[(9, 3), (9, 1), (30, 1)],
        &[(17, 2)],
    ];
    for ring in ["3", "19", "9", "2^61-1", "3^11"].map(ring) {
        for shape in shapes {
            let mut factors: Vec<Poly> =
                shape.iter().flat_map(|&(degree, times)| vec![irreducible(&ring, degree, random); times]).collect();
            factors.push(ring.x());
            factors.sort_by(|a, b| ring.compare(a, b));
            let product = factors.iter().fold(ring.one(), |product, factor| ring.product(&product, factor));
            assert_eq!(Quotient::new(&ring, &product).factors(), factors);
        }
    }
}

#[test]
fn a_minimal_polynomial_is_irreducible_and_has_the_element_as_a_root() {
    let random = &mut Random::new(7);
    for (q, degree) in [("3", 1), ("3", 12), ("19", 70), ("9", 6), ("2^127-1", 4), ("65521^2", 4)] {
        let ring = ring(q);
        let field = Quotient::new(&ring, &irreducible(&ring, degree, random));
        for subfield in crate::integer::divisors_of(degree) {
            let to_subfield = field.unit_count() / (ring.q().pow(subfield as u32) - 1u32);
            let element = field.raised(&ring.random(degree, random), &to_subfield);
            let minimal = field.minimal_polynomial(&element);
            assert!(subfield.is_multiple_of(ring.degree(&minimal)) && ring.leading(&minimal) == ring.one());
            assert!(Quotient::new(&ring, &minimal).is_field() && is_zero(&evaluated(&field, &minimal, &element)));
        }
    }
}

#[test]
fn the_descent_finds_the_same_r_as_a_plain_power() {
    let random = &mut Random::new(8);
    for (q, degree) in
        [("3", 6), ("3", 16), ("5", 12), ("7", 10), ("19", 96), ("9", 8), ("2^61-1", 6), ("65537", 20), ("19", 7)]
    {
        let ring = ring(q);
        let start = irreducible(&ring, degree, random);
        for steps in 0..=twos_in(&Quotient::new(&ring, &start).unit_count()).min(20) {
            let field = Quotient::new(&ring, &Step::squaring().repeated(&ring, &start, steps));
            if field.is_field() {
                assert_eq!(
                    field.exponent_in_order_by_descent(2),
                    field.exponent_in_order_of(field.x(), &field.unit_count(), 2),
                    "{q} {steps}"
                );
            }
        }
    }
}
