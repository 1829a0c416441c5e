//! F_p for a prime of any size, in Montgomery form.

use std::{cell::OnceCell, rc::Rc};

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::{
    Element, Field, Layout, Ring, Size, Word,
    cut::digit_cuts,
    fft::Cut,
    lengths::{check_combination, check_product, check_sum},
    limbwise::{FEW_TERMS, Limbwise, limbwise},
    word_prime::inverse_modulo,
};
use crate::integer::montgomery::Montgomery;

pub struct BigPrime {
    residues: Rc<Montgomery>,
    limbwise: Box<dyn Limbwise>,
    size: Size,
    cuts: OnceCell<Vec<Rc<dyn Cut>>>,
}

impl BigPrime {
    pub fn new(p: &BigUint) -> Self {
        let residues = Rc::new(Montgomery::new(p));
        Self { limbwise: limbwise(&residues), residues, size: Size::new(p.clone(), 1), cuts: OnceCell::new() }
    }
}

impl Ring for BigPrime {
    fn width(&self) -> usize {
        self.residues.limbs()
    }

    fn add_assign(&self, sums: &mut [Word], terms: &[Word]) {
        check_sum(self.width(), sums, terms);
        self.limbwise.add_assign(sums, terms);
    }

    fn sub_assign(&self, differences: &mut [Word], terms: &[Word]) {
        check_sum(self.width(), differences, terms);
        self.limbwise.sub_assign(differences, terms);
    }

    /// The dearer a product is against a sum, the sooner Karatsuba's method pays.
    fn short_length(&self) -> usize {
        (128 / self.width()).clamp(8, FEW_TERMS)
    }

    fn multiply_short(&self, product: &mut [Word], a: &[Word], b: &[Word]) {
        check_product(self.width(), product, a, b);
        self.limbwise.multiply_short(product, a, b);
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
        check_combination(self.width(), sums, weights, rows);
        self.limbwise.add_combination(sums, weights, rows);
    }

    fn direct_ns(&self, length: usize) -> f64 {
        let product_ns = 0.6 + self.product_work() as f64 * if self.width() <= 3 { 0.22 } else { 0.35 };
        length as f64 * (length as f64 * product_ns + 2.0 * (6.0 + product_ns))
    }

    fn cut(&self, rank: usize) -> Option<Rc<dyn Cut>> {
        self.cuts.get_or_init(|| digit_cuts(&self.residues)).get(rank).cloned()
    }

    /// Set by the grid in the benchmark.
    fn shortest_for_fft(&self) -> usize {
        if self.size.p.bits() <= 64 { 12 } else { 24 }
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
