//! F_p for a prime of any size, in Montgomery form.

use std::{cell::OnceCell, rc::Rc};

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::{
    Element, Field, Layout, Ring, Size, Word,
    cut::Digits,
    fft::Cut,
    karatsuba::terms_of,
    lengths::{check_combination, check_product, check_sum},
    with_scratch,
    word_prime::inverse_modulo,
};
use crate::integer::montgomery::{MAX_TERMS, Montgomery, Strided};

pub struct BigPrime {
    residues: Rc<Montgomery>,
    size: Size,
    cuts: OnceCell<Vec<Rc<dyn Cut>>>,
}

impl BigPrime {
    pub fn new(p: &BigUint) -> Self {
        Self { residues: Rc::new(Montgomery::new(p)), size: Size::new(p.clone(), 1), cuts: OnceCell::new() }
    }
}

impl Ring for BigPrime {
    fn width(&self) -> usize {
        self.residues.limbs()
    }

    fn add_assign(&self, sums: &mut [Word], terms: &[Word]) {
        check_sum(self.width(), sums, terms);
        for (sum, term) in sums.chunks_exact_mut(self.width()).zip(terms.chunks_exact(self.width())) {
            self.residues.add_assign(sum, term);
        }
    }

    fn sub_assign(&self, differences: &mut [Word], terms: &[Word]) {
        check_sum(self.width(), differences, terms);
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
        check_product(width, product, a, b);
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
        check_combination(width, sums, weights, rows);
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

    fn direct_ns(&self, length: usize) -> f64 {
        let product_ns = 1.0 + 0.35 * self.product_work() as f64;
        length as f64 * (length as f64 * product_ns + 2.0 * (10.0 + product_ns))
    }

    fn cut(&self, rank: usize) -> Option<Rc<dyn Cut>> {
        self.cuts.get_or_init(|| Digits::all(&self.residues)).get(rank).cloned()
    }

    /// Set by the grid in the benchmark.
    fn shortest_for_fft(&self) -> usize {
        if self.size.p.bits() <= 64 { 8 } else { 16 }
    }

    fn inverse(&self, element: &[Word]) -> Element {
        let (integer, p) = (self.decode(element), &self.size.p);
        self.encode(&match (integer.to_u64(), p.to_u64()) {
            (Some(integer), Some(p)) => inverse_modulo(integer, p).into(),
            _ => integer.modinv(p).unwrap_or_default(),
        })
    }

    fn product_work(&self) -> u64 {
        (self.width() as u64).pow(2)
    }

    fn layout(&self) -> Layout<'_> {
        Layout::Montgomery(&self.residues)
    }
}
