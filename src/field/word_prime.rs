//! F_p with the plain residue in one word.

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::{Element, Field, Layout, Ring, Size, Word, karatsuba, narrow};

/// The walking kernels take plain residues up to here. [`MAX_TERMS`] products of them and a
/// residue add up in 64 bits, and no polynomial within the limits is nearly that long.
pub const LIMIT: u32 = 1 << 23;
const MAX_TERMS: usize = 1 << 17;

/// Shorter polynomials do not repay the SIMD product's set-up.
const SHORTEST_FOR_SIMD: usize = 10;

pub struct WordPrime {
    p: u32,
    size: Size,
}

impl WordPrime {
    pub fn new(p: u32) -> Self {
        Self { p, size: Size::new(p.into(), 1) }
    }

    fn reduce(&self, sum: u64) -> Word {
        (sum % u64::from(self.p)) as Word
    }

    /// [`Field::add_combination`] on the first `COLUMNS` columns of rows that lie `length` apart.
    #[inline]
    fn combine<const COLUMNS: usize>(
        &self,
        sums: &mut [Word; COLUMNS],
        weights: &[Word],
        rows: &[Word],
        length: usize,
    ) {
        let mut totals = sums.map(u64::from);
        for (row, &weight) in weights.iter().enumerate() {
            for (total, &entry) in totals.iter_mut().zip(&rows[row * length..][..COLUMNS]) {
                *total += u64::from(weight) * u64::from(entry);
            }
        }
        *sums = totals.map(|total| self.reduce(total));
    }
}

impl Ring for WordPrime {
    fn width(&self) -> usize {
        1
    }

    fn add_assign(&self, sums: &mut [Word], terms: &[Word]) {
        for (sum, &term) in sums.iter_mut().zip(terms) {
            let total = *sum + term;
            *sum = total.min(total.wrapping_sub(self.p));
        }
    }

    fn sub_assign(&self, differences: &mut [Word], terms: &[Word]) {
        for (difference, &term) in differences.iter_mut().zip(terms) {
            let total = difference.wrapping_sub(term);
            *difference = total.min(total.wrapping_add(self.p));
        }
    }

    fn short_length(&self) -> usize {
        48
    }

    fn multiply_short(&self, product: &mut [Word], a: &[Word], b: &[Word]) {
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
        debug_assert!(weights.len() <= MAX_TERMS);
        let length = sums.len();
        if length >= 8 && narrow::sums_fit(self.p, weights.len()) {
            for (&weight, row) in weights.iter().zip(rows.chunks_exact(length)) {
                for (sum, &entry) in sums.iter_mut().zip(row) {
                    *sum += weight * entry;
                }
            }
            return narrow::reduce(sums, self.p);
        }
        if weights.is_empty() {
            return;
        }
        let (blocks, rest) = sums.as_chunks_mut::<4>();
        for (place, block) in blocks.iter_mut().enumerate() {
            self.combine(block, weights, &rows[4 * place..], length);
        }
        for (place, sum) in rest.iter_mut().enumerate() {
            self.combine(std::array::from_mut(sum), weights, &rows[4 * blocks.len() + place..], length);
        }
    }

    fn multiply(&self, product: &mut [Word], a: &[Word], b: &[Word]) {
        if a.len().min(b.len()) >= SHORTEST_FOR_SIMD && narrow::product_fits(self.p, a.len(), b.len()) {
            karatsuba::multiply(&narrow::Integers, product, a, b);
            narrow::reduce(product, self.p);
        } else {
            karatsuba::multiply(self, product, a, b);
        }
    }

    fn product_work(&self) -> u64 {
        1
    }

    fn layout(&self) -> Layout<'_> {
        Layout::Residue(self.p)
    }

    fn inverse(&self, element: &[Word]) -> Element {
        let p = self.p as i32;
        vec![num_integer::Integer::extended_gcd(&(element[0] as i32), &p).x.rem_euclid(p) as Word]
    }
}
