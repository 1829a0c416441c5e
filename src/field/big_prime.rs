//! F_p for a prime of any size, in Montgomery form.

use num_bigint::BigUint;

use super::{Element, Field, Layout, Ring, Size, Word, karatsuba::terms_of, with_scratch};
use crate::integer::montgomery::{MAX_TERMS, Montgomery, Strided};

pub struct BigPrime {
    residues: Montgomery,
    size: Size,
}

impl BigPrime {
    pub fn new(p: &BigUint) -> Self {
        Self { residues: Montgomery::new(p), size: Size::new(p.clone(), 1) }
    }
}

impl Ring for BigPrime {
    fn width(&self) -> usize {
        self.residues.limbs()
    }

    fn add_assign(&self, sums: &mut [Word], terms: &[Word]) {
        for (sum, term) in sums.chunks_exact_mut(self.width()).zip(terms.chunks_exact(self.width())) {
            self.residues.add_assign(sum, term);
        }
    }

    fn sub_assign(&self, differences: &mut [Word], terms: &[Word]) {
        for (difference, term) in differences.chunks_exact_mut(self.width()).zip(terms.chunks_exact(self.width())) {
            self.residues.sub_assign(difference, term);
        }
    }

    /// The dearer a product is against a sum, the sooner Karatsuba's method pays.
    fn short_length(&self) -> usize {
        (128 / self.width()).max(8)
    }

    fn multiply_short(&self, product: &mut [Word], a: &[Word], b: &[Word]) {
        let width = self.width();
        let (a_length, b_length) = (a.len() / width, b.len() / width);
        for (k, coefficient) in product.chunks_exact_mut(width).enumerate() {
            let terms = terms_of(k, a_length, b_length);
            let descending = Strided { limbs: b, start: (k - terms.start) * width, step: -(width as isize) };
            self.residues.dot(coefficient, &a[terms.start * width..terms.end * width], descending);
        }
    }
}

impl Field for BigPrime {
    fn size(&self) -> &Size {
        &self.size
    }

    fn encode(&self, integer: &BigUint) -> Element {
        self.residues.encode(integer)
    }

    fn decode(&self, element: &[Word]) -> BigUint {
        self.residues.decode(element)
    }

    fn add_combination(&self, sums: &mut [Word], weights: &[Word], rows: &[Word]) {
        let (width, row_words) = (self.width(), sums.len());
        with_scratch(width, |total| {
            for (batch, weights) in weights.chunks(MAX_TERMS * width).enumerate() {
                for (column, sum) in sums.chunks_exact_mut(width).enumerate() {
                    let start = batch * MAX_TERMS * row_words + column * width;
                    self.residues.dot(total, weights, Strided { limbs: rows, start, step: row_words as isize });
                    self.residues.add_assign(sum, total);
                }
            }
        });
    }

    fn product_work(&self) -> u64 {
        (self.width() as u64).pow(2)
    }

    fn layout(&self) -> Layout<'_> {
        Layout::Montgomery(&self.residues)
    }
}
