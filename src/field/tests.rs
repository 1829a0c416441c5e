//! One suite of laws, run for every kind of field.

use num_bigint::BigUint;

use super::*;
use crate::{
    moduli::default_modulus,
    poly::PolyRing,
    random::Random,
    testing::{FIELD_SIZES, poly, ring, schoolbook, test},
};

fn for_every_field(law: impl Fn(&PolyRing, &mut Random)) {
    for q in FIELD_SIZES {
        law(&ring(q), &mut Random::new(2));
    }
}

fn sum(field: &dyn Field, a: &[Word], b: &[Word]) -> Vec<Word> {
    let mut sum = a.to_vec();
    field.add_assign(&mut sum, b);
    sum
}

#[test]
fn the_field_axioms_hold() {
    for_every_field(|ring, random| {
        let field = &*ring.field;
        let times = |a: &[Word], b: &[Word]| ring.product(a, b);
        let mut elements =
            vec![field.zero(), field.small(1), field.negated(&field.small(1)), field.encode(&(ring.q() - 1u32))];
        elements.extend((0..3).map(|_| ring.random(1, random)));
        for a in &elements {
            assert_eq!(times(a, &field.small(1)), *a);
            assert!(is_zero(&sum(field, a, &field.negated(a))));
            assert_eq!(field.power(a, ring.q()), *a);
            assert!(is_zero(a) || times(a, &field.inverse(a)) == field.small(1));
            for b in &elements {
                assert_eq!((sum(field, a, b), times(a, b)), (sum(field, b, a), times(b, a)));
                for c in &elements {
                    assert_eq!(sum(field, &sum(field, a, b), c), sum(field, a, &sum(field, b, c)));
                    assert_eq!(times(&times(a, b), c), times(a, &times(b, c)));
                    assert_eq!(times(&sum(field, a, b), c), sum(field, &times(a, c), &times(b, c)));
                }
            }
        }
    });
}

#[test]
fn an_integer_is_the_coordinates_of_its_element() {
    for_every_field(|ring, random| {
        let (field, size) = (&*ring.field, ring.field.size());
        assert!(is_zero(&field.encode(&BigUint::ZERO)));
        let integer = random.below(&size.q);
        assert_eq!(field.decode(&field.encode(&integer)), integer);
        let generator = field.encode(&(&size.p % &size.q));
        let digits: Vec<BigUint> = size.coordinates(&integer).collect();
        let by_horner = digits
            .iter()
            .rev()
            .fold(field.zero(), |value, digit| sum(field, &ring.product(&value, &generator), &field.encode(digit)));
        assert_eq!(by_horner, field.encode(&integer));

        let (a, b) = (random.below(&size.p), random.below(&size.p));
        assert_eq!(field.decode(&ring.product(&field.encode(&a), &field.encode(&b))), a * b % &size.p);
    });
}

#[test]
fn products_agree_with_the_schoolbook() {
    for_every_field(|ring, random| {
        let lengths: &[_] = match ring.width {
            1 => &[(1, 1), (2, 9), (10, 10), (33, 64), (49, 49), (200, 200), (201, 201), (11, 430), (250, 401)],
            2..6 => &[(1, 1), (2, 9), (65, 65), (20, 131)],
            _ => &[(1, 1), (2, 9), (19, 17)],
        };
        for &(a_length, b_length) in lengths {
            let (a, b) = (ring.random(a_length, random), ring.random(b_length, random));
            assert_eq!(ring.product(&a, &b), schoolbook(ring, &a, &b), "{} {a_length}", ring.q());
            assert_eq!(ring.product(&b, &b), schoolbook(ring, &b, &b), "{} {b_length}", ring.q());
        }
    });
}

#[test]
fn combinations_agree_with_the_schoolbook() {
    for_every_field(|ring, random| {
        for (row_count, length) in [(0, 3), (1, 1), (1, 21), (300, 1), (7, 6), (260, 9)] {
            let (weights, rows) = (ring.random(row_count, random), ring.random(row_count * length, random));
            let mut fast = ring.random(length, random);
            let mut plain = fast.clone();
            ring.field.add_combination(&mut fast, &weights, &rows);
            for (weight, row) in ring.coefficients(&weights).zip(rows.chunks(plain.len())) {
                ring.field.add_assign(&mut plain, &schoolbook(ring, weight, row));
            }
            assert_eq!(fast, plain, "{} {row_count}", ring.q());
        }
    });
}

#[test]
fn the_narrow_product_is_exact_at_its_bounds() {
    // The longest that fit, with every coefficient p − 1; each coefficient then counts its terms.
    for p in [19u32, 127, 509, 1021, 3271, 14_653] {
        let longest = (1..).take_while(|&length| narrow::product_fits(p, length, length)).last().unwrap().min(30_000);
        let ring = ring(p);
        for length in [longest, longest + 1] {
            let largest = vec![p - 1; length];
            let counts: Vec<u32> = (1..2 * length).map(|k| k.min(2 * length - k) as u32 % p).collect();
            assert_eq!(ring.product(&largest, &largest), counts, "{p} {length}");
            assert_eq!(ring.product(&largest, &largest.clone()), counts, "{p} {length}");
        }
    }
}

#[test]
fn the_narrow_reduction_is_exact_at_its_bounds() {
    for p in [3u32, 19, 1021, 1031, 46_337] {
        let bound = (u64::from(p) << 21).min(1 << 31) as u32;
        let values: Vec<u32> = (0..100_000).chain(bound - 100_000..bound).collect();
        let mut reduced = values.clone();
        narrow::reduce(&mut reduced, p);
        assert!(values.iter().zip(reduced).all(|(value, residue)| value % p == residue), "{p}");
    }
}

#[test]
fn logarithm_tables_agree_with_coordinates() {
    let (three, five) = (ring(3), ring(5));
    // The generator of the first, a root of X² + 1, is not primitive.
    for (base, modulus) in [(&three, poly(&three, &[1, 0, 1])), (&five, default_modulus(&five, 3))] {
        let plain = extension::Extension::new(base.field.clone(), &modulus);
        let tabled = logarithm::Logarithms::new(&plain).unwrap();
        let q = u32::try_from(&plain.size().q).unwrap();
        for (a, b) in (0..q * q).map(|pair| (BigUint::from(pair / q), BigUint::from(pair % q))) {
            let results = [&plain as &dyn Field, &tabled].map(|field| {
                let (a, b) = (field.encode(&a), field.encode(&b));
                [sum(field, &a, &b), field.scaled(&a, &b), field.negated(&a)].map(|element| field.decode(&element))
            });
            assert_eq!(results[0], results[1]);
        }
    }
}

#[test]
fn sums_of_products_are_exact_for_the_largest_words() {
    // For limbs that is the element whose Montgomery form is p − 1.
    for q in ["1021", "3583", "14653", "32749", "46337", "8388593", "2^48-59", "2^76-15"] {
        let ring = ring(q);
        let largest = crate::integer::montgomery::to_digits(&(ring.q() - 1u32), 28, ring.width);
        for count in [1, 10, 48, 49, 167, 168, 2054] {
            let (few, many) = (largest.repeat(count.min(168)), largest.repeat(count));
            let multiple =
                |terms: usize| ring.field.scaled(&ring.product(&largest, &largest), &ring.field.small(terms));
            let mut product = vec![0; few.len() + many.len() - ring.width];
            ring.field.multiply_directly(&mut product, &few, &many);
            assert_eq!(ring.coefficient(&product, count - 1), multiple(count.min(168)), "{q} {count}");
            for length in [1, 3, 5, 17] {
                let mut sums = largest.repeat(length);
                ring.field.add_combination(&mut sums, &many, &many.repeat(length));
                assert_eq!(sums, sum(&*ring.field, &largest, &multiple(count)).repeat(length), "{q} {count}");
            }
        }
    }
}
