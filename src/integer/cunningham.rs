//! Known primes of p^m − 1 for p = 2, 3, 5, 7 and 11, from the tables of the Cunningham Project.
//!
//! scripts/cunningham-table.py writes the table. For each p it has p in one byte, and in two the length
//! of its records. A record is one prime ℓ of Φ_m(p): a byte that is added to m, a byte for the length of
//! (ℓ − 1)/lcm(2, m), and that quotient. A record of length 0 only raises m. Lowest bytes come first.

use num_bigint::BigUint;
use num_integer::Integer;

const TABLE: &[u8] = include_bytes!("cunningham.bin");

/// The primes of Φ_index(base) that are slow to find, but for the largest. They are only hints.
pub fn known_primes(base: &BigUint, index: usize) -> Vec<BigUint> {
    let (mut records, mut reached, mut primes) = (records_of(base), 0, Vec::new());
    while let [step, length, rest @ ..] = records
        && reached <= index
    {
        let quotient;
        (quotient, records) = rest.split_at(usize::from(*length));
        reached += usize::from(*step);
        if reached == index && !quotient.is_empty() {
            primes.push(BigUint::from_bytes_le(quotient) * index.lcm(&2) + 1u32);
        }
    }
    primes
}

fn records_of(base: &BigUint) -> &'static [u8] {
    let mut table = TABLE;
    while let [listed, low, high, rest @ ..] = table {
        let records;
        (records, table) = rest.split_at(u16::from_le_bytes([*low, *high]).into());
        if *base == (*listed).into() {
            return records;
        }
    }
    &[]
}
