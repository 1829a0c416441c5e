use super::{conway::search, conway_table::SLOW_TO_FIND, default_modulus};
use crate::{
    poly::Quotient,
    testing::{poly, ring, test},
};

#[test]
fn conway_polynomials_are_the_published_ones() {
    // From Frank Lübeck's tables.
    let published: [(u32, &[u64]); 7] = [
        (3, &[2, 2, 1]),
        (3, &[1, 2, 0, 1]),
        (3, &[2, 2, 1, 0, 2, 0, 1]),
        (5, &[2, 4, 4, 0, 1]),
        (7, &[4, 0, 6, 1]),
        (19, &[2, 6, 17, 17, 0, 0, 1]),
        (65_521, &[17, 65_518, 1]),
    ];
    for (p, coefficients) in published {
        let ring = ring(p);
        assert_eq!(default_modulus(&ring, coefficients.len() - 1), poly(&ring, coefficients), "{p}");
    }
}

#[test]
fn the_search_finds_each_tabled_polynomial() {
    for &(p, tabled) in SLOW_TO_FIND {
        let ring = ring(p);
        assert_eq!(search(&ring, tabled.len() - 1), default_modulus(&ring, tabled.len() - 1), "{p}");
    }
}

#[test]
fn the_choice_above_the_conway_range_stays_fixed() {
    let chosen: [(&str, &[u64]); 3] = [("65537", &[3, 0, 1]), ("2^61-1", &[1, 0, 1]), ("2^32-5", &[3, 1, 0, 1])];
    for (p, coefficients) in chosen {
        let ring = ring(p);
        let modulus = default_modulus(&ring, coefficients.len() - 1);
        assert!(Quotient::new(&ring, &modulus).is_field());
        assert_eq!(modulus, poly(&ring, coefficients), "{p}");
    }
}
