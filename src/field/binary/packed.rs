//! Polynomials over F_2 with 64 coefficients in a word, the lowest power in the lowest bit.

use bytemuck::cast;
use wide::{i32x4, u64x2};

use crate::field::Word;

/// Up to this many words, products of half-words beat the comb's table.
const LONGEST_BY_HALF_WORDS: usize = 2;
/// Above this many words Karatsuba's method beats the comb. Set by the irreducibility rows of the benchmark.
const LONGEST_BY_COMB: usize = 48;

/// From one coefficient in each [`Word`].
pub fn pack(coefficients: &[Word]) -> Vec<u64> {
    let pack_word = |coefficients: &[Word]| {
        let (fours, rest) = coefficients.as_chunks::<4>();
        let top = rest.iter().rev().fold(0, |word, &bit| word << 1 | u64::from(bit));
        fours
            .iter()
            .rev()
            .fold(top, |word, &four| word << 4 | u64::from((cast::<_, i32x4>(four) << 31_i32).to_bitmask()))
    };
    coefficients.chunks(64).map(pack_word).collect()
}

/// Fills `coefficients` with the lowest ones of `packed`.
pub fn unpack(coefficients: &mut [Word], packed: &[u64]) {
    debug_assert!(coefficients.len() <= 64 * packed.len());
    for (coefficients, mut word) in coefficients.chunks_mut(64).zip(packed.iter().copied()) {
        let (fours, rest) = coefficients.as_chunks_mut::<4>();
        for four in fours {
            *four = cast((i32x4::splat(word as i32) & i32x4::from_array([1, 2, 4, 8])).min(i32x4::splat(1)));
            word >>= 4;
        }
        rest.iter_mut().zip(0..).for_each(|(bit, place)| *bit = (word >> place & 1) as Word);
    }
}

/// The coefficients, with no zero at the top.
pub fn unpacked(packed: &[u64]) -> Vec<Word> {
    let mut coefficients = vec![0; degree(packed).map_or(0, |degree| degree + 1)];
    unpack(&mut coefficients, packed);
    coefficients
}

/// `None` for zero.
pub fn degree(poly: &[u64]) -> Option<usize> {
    let top = poly.iter().rposition(|&word| word != 0)?;
    Some(64 * top + poly[top].ilog2() as usize)
}

/// Adds `terms` to the first words of `sum`.
#[inline(always)]
pub fn add(sum: &mut [u64], terms: &[u64]) {
    let ((sums, last_sum), (pairs, last)) = (sum[..terms.len()].as_chunks_mut::<2>(), terms.as_chunks::<2>());
    for (sum, &pair) in sums.iter_mut().zip(pairs) {
        *sum = cast(cast::<_, u64x2>(*sum) ^ cast::<_, u64x2>(pair));
    }
    if let ([sum], [term]) = (last_sum, last) {
        *sum ^= term;
    }
}

/// Adds X^`shift`·`terms`, which must fit.
pub fn add_shifted(sum: &mut [u64], terms: &[u64], shift: usize) {
    let (sum, bits) = (&mut sum[shift / 64..], shift % 64);
    let mut carry = 0;
    for (sum, &term) in sum.iter_mut().zip(terms) {
        *sum ^= term << bits | carry;
        carry = term >> 1 >> (63 - bits);
    }
    if carry != 0 {
        sum[terms.len()] ^= carry;
    }
}

/// Multiplies by X^`bits`, for `bits` < 64, and returns what falls off the top.
#[inline(always)]
pub fn shift_up(poly: &mut [u64], bits: usize) -> u64 {
    poly.iter_mut().fold(0, |carry, word| std::mem::replace(word, *word << bits | carry) >> 1 >> (63 - bits))
}

/// Divides by X^`bits`, for `bits` < 64.
pub fn shift_down(poly: &mut [u64], bits: usize) {
    poly.iter_mut().rfold(0, |carry, word| std::mem::replace(word, *word >> bits | carry) << 1 << (63 - bits));
}

/// Squaring only spreads the coefficients out. `square` has twice the words of `poly`.
pub fn square(square: &mut [u64], poly: &[u64]) {
    debug_assert_eq!(square.len(), 2 * poly.len());
    for (pair, &word) in square.as_chunks_mut::<2>().0.iter_mut().zip(poly) {
        let mut spread = u64x2::from_array([word & 0xffff_ffff, word >> 32]);
        spread = (spread | spread << 16) & u64x2::splat(0x0000_ffff_0000_ffff);
        spread = (spread | spread << 8) & u64x2::splat(0x00ff_00ff_00ff_00ff);
        spread = (spread | spread << 4) & u64x2::splat(0x0f0f_0f0f_0f0f_0f0f);
        spread = (spread | spread << 2) & u64x2::splat(0x3333_3333_3333_3333);
        *pair = cast((spread | spread << 1) & u64x2::splat(0x5555_5555_5555_5555));
    }
}

/// Adds a·b to `sum`, which has at least as many words as the two together.
pub fn add_product(sum: &mut [u64], a: &[u64], b: &[u64]) {
    let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    if long.len() <= LONGEST_BY_HALF_WORDS {
        for (i, &x) in long.iter().enumerate() {
            short.iter().zip(i..).for_each(|(&y, place)| add(&mut sum[place..], &word_product(x, y)));
        }
    } else if short.len() <= LONGEST_BY_COMB {
        add(sum, &comb_product(long, short));
    } else if 2 * short.len() <= long.len() + 1 {
        let pieces = long.chunks(short.len()).zip((0..).step_by(short.len()));
        pieces.for_each(|(piece, place)| add_product(&mut sum[place..], piece, short));
    } else {
        add_karatsuba_product(sum, long, short);
    }
}

pub fn product(a: &[u64], b: &[u64]) -> Vec<u64> {
    let mut product = vec![0; a.len() + b.len()];
    add_product(&mut product, a, b);
    product
}

/// (a + bY)(c + dY) = ac·(1 + Y) + (a + b)(c + d)·Y + bd·(Y + Y²)
fn add_karatsuba_product(sum: &mut [u64], long: &[u64], short: &[u64]) {
    let half = long.len().div_ceil(2);
    let [(a, b), (c, d)] = [long, short].map(|poly| poly.split_at(half));
    let (low, high, mut a_and_b, mut c_and_d) = (product(a, c), product(b, d), a.to_vec(), c.to_vec());
    add(&mut a_and_b, b);
    add(&mut c_and_d, d);
    let mut middle = product(&a_and_b, &c_and_d);
    add(&mut middle, &low);
    add(&mut middle, &high);
    add(sum, &low);
    add(&mut sum[half..], &middle);
    add(&mut sum[2 * half..], &high);
}

/// López and Dahab's comb: a table of the 16 small multiples of `long`, and one shift for each of the 16
/// places that a nibble has in a word.
fn comb_product(long: &[u64], short: &[u64]) -> Vec<u64> {
    let (mut table, row) = (vec![0; 16 * (long.len() + 1)], long.len() + 1);
    let mut shifted = [long, &[0]].concat();
    fill_multiples(&mut table, &mut shifted, |poly| _ = shift_up(poly, 1));
    let mut product = vec![0; long.len() + short.len()];
    for nibble in (0..16).rev() {
        shift_up(&mut product, 4);
        for (place, &word) in short.iter().enumerate() {
            add(&mut product[place..], &table[(word >> (4 * nibble) & 15) as usize * row..][..row]);
        }
    }
    product
}

/// Fills a zeroed `table` with `poly` times each polynomial below X⁴, and multiplies `poly` by X⁴.
pub(super) fn fill_multiples(table: &mut [u64], poly: &mut [u64], times_x: impl Fn(&mut [u64])) {
    for bit in 0..4 {
        let (lower, upper) = table.split_at_mut(poly.len() << bit);
        upper[..lower.len()].copy_from_slice(lower);
        upper[..lower.len()].chunks_exact_mut(poly.len()).for_each(|multiple| add(multiple, poly));
        times_x(poly);
    }
}

fn word_product(x: u64, y: u64) -> [u64; 2] {
    let [(a, b), (c, d)] = [x, y].map(|word| (word as u32, (word >> 32) as u32));
    let low = half_word_product(a, c);
    if b | d == 0 {
        return [low, 0];
    }
    let high = half_word_product(b, d);
    let middle = half_word_product(a ^ b, c ^ d) ^ low ^ high;
    [low ^ middle << 32, high ^ middle >> 32]
}

/// wasm has no carry-less product. With only every fourth bit kept, at most 8 terms meet in a place of an
/// integer product, so their carries end before the next place that counts.
#[inline(always)]
fn half_word_product(x: u32, y: u32) -> u64 {
    const EVERY_FOURTH: u64 = 0x1111_1111_1111_1111;
    let [x, y] = [x, y].map(|half| [0, 1, 2, 3].map(|offset| u64::from(half) & EVERY_FOURTH << offset));
    let places =
        |offset: usize| (0..4).fold(0, |sum, i| sum ^ (x[i] * y[(offset + 4 - i) % 4])) & EVERY_FOURTH << offset;
    places(0) | places(1) | places(2) | places(3)
}

/// The greatest common divisor, by Euclid's algorithm.
pub fn gcd(a: &[u64], b: &[u64]) -> Vec<u64> {
    let (mut a, mut b) = (a.to_vec(), b.to_vec());
    let (mut a_degree, mut b_degree) = (degree(&a), degree(&b));
    while let Some(divisor_degree) = b_degree {
        while let Some(top) = a_degree.filter(|&top| top >= divisor_degree) {
            add_shifted(&mut a, &b[..=divisor_degree / 64], top - divisor_degree);
            a_degree = degree(&a[..=top / 64]);
        }
        (a, b, a_degree, b_degree) = (b, a, b_degree, a_degree);
    }
    a
}
