//! F_p with the plain residue in one word.

use std::rc::Rc;

use bytemuck::{Pod, cast};
use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::{
    Element, Field, Layout, Ring, Size, Word,
    cut::Residues,
    doubles::{Modulus, from_integers},
    fft::Cut,
    karatsuba,
    lengths::{check_combination, check_product, check_sum},
    narrow,
};

/// The walking kernels take plain residues up to here. [`MAX_TERMS`] products of them and a
/// residue add up in 64 bits, and no polynomial within the limits is nearly that long.
pub const LIMIT: u32 = 1 << 23;
const MAX_TERMS: usize = 1 << 17;

/// The FFT beats the plain product from the first length on, and the SIMD product from the second. Both are
/// set by the grid in the benchmark.
const FFT_AGAINST_PLAIN: usize = 16;
const FFT_AGAINST_SIMD: usize = 168;

pub struct WordPrime {
    p: u32,
    size: Size,
    modulus: Modulus,
    cuts: [Rc<dyn Cut>; 2],
    shortest_for_fft: usize,
}

impl WordPrime {
    pub fn new(p: u32) -> Self {
        let shortest_for_fft = (FFT_AGAINST_PLAIN..FFT_AGAINST_SIMD).find(|&length| !narrow::sums_fit(p, length));
        Self {
            p,
            size: Size::new(p.into(), 1),
            modulus: Modulus::new(p),
            cuts: [Rc::new(Residues::<1>::new(p)), Rc::new(Residues::<2>::new(p))],
            shortest_for_fft: shortest_for_fft.unwrap_or(FFT_AGAINST_SIMD),
        }
    }

    fn reduce(&self, sum: u64) -> Word {
        (sum % u64::from(self.p)) as Word
    }

    /// [`Field::add_combination`] where 32 bits hold the sums.
    fn combine_narrow<const VECTORS: usize, const COLUMNS: usize>(
        &self,
        sums: &mut [Word],
        weights: &[Word],
        rows: &[Word],
    ) where
        [Word; COLUMNS]: Pod,
        [[Word; 4]; VECTORS]: Pod,
    {
        let (length, p) = (sums.len(), self.p);
        in_blocks(sums, |place, sums: [Word; COLUMNS]| {
            cast(narrow::add_combination::<VECTORS>(cast(sums), weights, |row| &rows[row * length + place..], p))
        });
    }

    /// [`Field::add_combination`] for one row, where the divisions would take most of the time.
    fn add_multiple(&self, sums: &mut [Word], weight: Word, row: &[Word]) {
        let (modulus, weight) = (self.modulus, f64::from(weight));
        in_blocks(sums, |place, [first, second]| {
            let [left, right] = *row[place..].first_chunk().expect("within the row");
            modulus.residues(
                from_integers(left as i32, right as i32) * weight + from_integers(first as i32, second as i32),
            )
        });
    }

    /// [`Field::add_combination`] with the sums in 64 bits.
    fn combine<const COLUMNS: usize>(&self, sums: &mut [Word], weights: &[Word], rows: &[Word]) {
        let length = sums.len();
        in_blocks(sums, |mut place, sums: [Word; COLUMNS]| {
            let mut totals = sums.map(u64::from);
            for &weight in weights {
                for (total, &entry) in totals.iter_mut().zip(&rows[place..][..COLUMNS]) {
                    *total += u64::from(weight) * u64::from(entry);
                }
                place += length;
            }
            totals.map(|total| self.reduce(total))
        });
    }
}

/// Replaces each `COLUMNS` sums, of at least that many, by `block` of their place and themselves. The last
/// block may overlap the one before, so it is worked out first and stored last.
#[inline(always)]
fn in_blocks<const COLUMNS: usize>(sums: &mut [Word], block: impl Fn(usize, [Word; COLUMNS]) -> [Word; COLUMNS]) {
    let last_place = sums.len() - COLUMNS;
    let mut last = [0; COLUMNS];
    // One call of `block`, for it to be inlined once.
    for number in (0..sums.len().div_ceil(COLUMNS)).rev() {
        let place = last_place.min(number * COLUMNS);
        let sums = sums[place..].first_chunk_mut().expect("a whole block");
        let updated = block(place, *sums);
        *(if place == last_place { &mut last } else { sums }) = updated;
    }
    sums[last_place..].copy_from_slice(&last);
}

impl Ring for WordPrime {
    fn width(&self) -> usize {
        1
    }

    fn add_assign(&self, sums: &mut [Word], terms: &[Word]) {
        check_sum(1, sums, terms);
        for (sum, &term) in sums.iter_mut().zip(terms) {
            let total = *sum + term;
            *sum = total.min(total.wrapping_sub(self.p));
        }
    }

    fn sub_assign(&self, differences: &mut [Word], terms: &[Word]) {
        check_sum(1, differences, terms);
        for (difference, &term) in differences.iter_mut().zip(terms) {
            let total = difference.wrapping_sub(term);
            *difference = total.min(total.wrapping_add(self.p));
        }
    }

    fn short_length(&self) -> usize {
        48
    }

    fn multiply_short(&self, product: &mut [Word], a: &[Word], b: &[Word]) {
        check_product(1, product, a, b);
        for (k, coefficient) in product.iter_mut().enumerate() {
            let terms = karatsuba::terms_of(k, a.len(), b.len());
            let pairs = a[terms.clone()].iter().zip(b[..=k - terms.start].iter().rev());
            *coefficient = self.reduce(pairs.map(|(&x, &y)| u64::from(x) * u64::from(y)).sum());
        }
    }
}

impl Field for WordPrime {
    fn size(&self) -> &Size {
        &self.size
    }

    fn encode(&self, integer: &BigUint) -> Element {
        vec![integer.to_u32().expect("below p")]
    }

    fn decode(&self, element: &[Word]) -> BigUint {
        element[0].into()
    }

    fn add_combination(&self, sums: &mut [Word], weights: &[Word], rows: &[Word]) {
        check_combination(1, sums, weights, rows);
        debug_assert!(weights.len() <= MAX_TERMS);
        let is_narrow = narrow::combination_fits(self.p, weights.len());
        match (sums.len(), weights) {
            (0, _) | (_, []) => {}
            (1, _) => {
                let products = weights.iter().zip(rows).map(|(&weight, &entry)| u64::from(weight) * u64::from(entry));
                sums[0] = self.reduce(products.fold(sums[0].into(), |sum: u64, product| sum + product));
            }
            (16.., _) if is_narrow => self.combine_narrow::<4, 16>(sums, weights, rows),
            (4.., _) if is_narrow => self.combine_narrow::<1, 4>(sums, weights, rows),
            (_, &[weight]) => self.add_multiple(sums, weight, rows),
            (4.., _) => self.combine::<4>(sums, weights, rows),
            _ => self.combine::<2>(sums, weights, rows),
        }
    }

    fn multiply_directly(&self, product: &mut [Word], a: &[Word], b: &[Word]) {
        let (shorter, longer) = (a.len().min(b.len()), a.len().max(b.len()));
        if shorter < 3 || !narrow::product_fits(self.p, shorter, longer) {
            karatsuba::multiply(self, product, a, b);
        } else if longer <= narrow::TINY_LENGTH {
            narrow::multiply_tiny(product, a, b, self.p);
        } else {
            karatsuba::multiply(&narrow::Integers, product, a, b);
            narrow::reduce(product, self.p);
        }
    }

    fn direct_ns(&self, length: usize) -> f64 {
        let (set_up, each_product, each_coefficient) = match length {
            _ if !narrow::product_fits(self.p, length, length) => (10.0, 0.45, 7.0),
            ..=narrow::TINY_LENGTH => (25.0, 0.0, 2.5),
            _ => (60.0, 0.025, 2.0),
        };
        set_up + length as f64 * (length as f64 * each_product + each_coefficient)
    }

    fn cut(&self, rank: usize) -> Option<Rc<dyn Cut>> {
        self.cuts.get(rank).cloned()
    }

    fn shortest_for_fft(&self) -> usize {
        self.shortest_for_fft
    }

    fn small(&self, multiple: usize) -> Element {
        vec![self.reduce(multiple as u64)]
    }

    fn product_work(&self) -> u64 {
        1
    }

    fn layout(&self) -> Layout<'_> {
        Layout::Residue(self.p)
    }

    fn inverse(&self, element: &[Word]) -> Element {
        vec![inverse_modulo(element[0].into(), self.p.into()) as Word]
    }
}

/// By Euclid's algorithm, for a prime p; 0 for 0. The cofactors alternate in sign, so their sizes are kept.
pub fn inverse_modulo(value: u64, p: u64) -> u64 {
    let (mut larger, mut smaller, mut before, mut cofactor, mut is_negative) = (p, value, 0, 1, false);
    while smaller > 1 {
        let quotient = larger / smaller;
        (larger, smaller) = (smaller, larger - quotient * smaller);
        (before, cofactor, is_negative) = (cofactor, before + quotient * cofactor, !is_negative);
    }
    smaller * if is_negative { p - cofactor } else { cofactor }
}
