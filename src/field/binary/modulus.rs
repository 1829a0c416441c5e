//! Arithmetic in F_2\[X\] modulo a fixed polynomial, on packed bits.
//!
//! The modulus f of degree n is shifted up to g = X^s·f, whose degree 64W ends a word, and X^s·h mod g is
//! X^s·(h mod f). Each word above the lowest W is then folded down whole: for a sparse modulus by one shift
//! for each term, and otherwise by a table with a row for each value of each of its 16 nibbles.

use std::cell::RefCell;

use bytemuck::cast;
use wide::u64x2;

use super::packed::{self, add, fill_multiples, shift_down, shift_up};

enum Folding {
    /// The exponents of g's lower terms.
    Terms(Vec<usize>),
    /// Row 16j + v is v·X^(4j + 64W) mod g.
    Table(Vec<u64>),
}

/// A residue is exactly [`BinaryModulus::words`] words, and has a degree below the modulus's.
pub struct BinaryModulus {
    poly: Vec<u64>,
    degree: usize,
    folding: Folding,
    product: RefCell<Vec<u64>>,
}

impl BinaryModulus {
    /// For a packed polynomial of degree one or more.
    pub fn new(poly: &[u64]) -> Self {
        let degree = packed::degree(poly).expect("the modulus is not zero");
        let (poly, words) = (poly[..=degree / 64].to_vec(), degree.div_ceil(64));
        let mut lower = poly[..words].to_vec();
        shift_up(&mut lower, 64 * words - degree);
        // A word that is folded by less than its length needs folding again.
        let passes = packed::degree(&lower).map_or(1, |second| 64usize.div_ceil(64 * words - second));
        let terms: usize = lower.iter().map(|word| word.count_ones() as usize).sum();
        let folding = if terms * passes <= 8 + 2 * words {
            Folding::Terms(exponents(&lower).collect())
        } else {
            let (mut table, mut power) = (vec![0; 256 * words], lower.clone());
            let times_x = |power: &mut [u64]| {
                if shift_up(power, 1) == 1 {
                    add(power, &lower);
                }
            };
            table.chunks_exact_mut(16 * words).for_each(|rows| fill_multiples(rows, &mut power, times_x));
            Folding::Table(table)
        };
        Self { poly, degree, folding, product: RefCell::new(vec![0; 2 * words]) }
    }

    pub fn poly(&self) -> &[u64] {
        &self.poly
    }

    pub fn degree(&self) -> usize {
        self.degree
    }

    pub fn words(&self) -> usize {
        self.degree.div_ceil(64)
    }

    pub fn one(&self) -> Vec<u64> {
        let mut one = vec![0; self.words()];
        one[0] = 1;
        one
    }

    pub fn x(&self) -> Vec<u64> {
        let mut x = self.one();
        self.multiply_by_x(&mut x);
        x
    }

    pub fn multiply_by_x(&self, residue: &mut [u64]) {
        let overflows = residue[(self.degree - 1) / 64] >> ((self.degree - 1) % 64) == 1;
        shift_up(residue, 1);
        if overflows {
            add(residue, &self.poly[..self.words()]);
        }
    }

    pub fn square(&self, residue: &mut [u64]) {
        let product = &mut self.product.borrow_mut()[..];
        packed::square(product, residue);
        residue.copy_from_slice(self.reduce(product));
    }

    pub fn multiply(&self, residue: &mut [u64], factor: &[u64]) {
        let product = &mut self.product.borrow_mut()[..];
        product.fill(0);
        packed::add_product(product, residue, factor);
        residue.copy_from_slice(self.reduce(product));
    }

    /// The remainder of a sum of products of residues, which has twice their words and is used up.
    pub fn reduce<'a>(&self, product: &'a mut [u64]) -> &'a [u64] {
        let (words, shift) = (self.words(), 64 * self.words() - self.degree);
        debug_assert_eq!(product.len(), 2 * words);
        shift_up(product, shift);
        for place in (0..words).rev() {
            let window = &mut product[place..=place + words];
            match &self.folding {
                Folding::Terms(exponents) => fold_by_terms(window, exponents),
                Folding::Table(table) => fold_by_table(window, table),
            }
        }
        shift_down(&mut product[..words], shift);
        &product[..words]
    }
}

fn exponents(poly: &[u64]) -> impl Iterator<Item = usize> {
    poly.iter().enumerate().flat_map(|(place, &word)| {
        let rests = std::iter::successors(Some(word), |rest| Some(rest & rest.wrapping_sub(1)));
        rests.take_while(|&rest| rest != 0).map(move |rest| 64 * place + rest.trailing_zeros() as usize)
    })
}

/// Folds the last word of `window` into the others.
#[inline(always)]
fn fold_by_terms(window: &mut [u64], exponents: &[usize]) {
    let last = window.len() - 1;
    while let top @ 1.. = std::mem::take(&mut window[last]) {
        for &exponent in exponents {
            window[exponent / 64] ^= top << (exponent % 64);
            window[exponent / 64 + 1] ^= top >> 1 >> (63 - exponent % 64);
        }
    }
}

/// The same. Four rows go together, so that the window is loaded and stored a quarter as often.
#[inline(always)]
fn fold_by_table(window: &mut [u64], table: &[u64]) {
    let (&mut top, lower) = window.split_last_mut().expect("W + 1 words");
    let words = lower.len();
    for first in [0, 4, 8, 12] {
        let row = |nibble: usize| &table[(16 * nibble + (top >> (4 * nibble) & 15) as usize) * words..][..words];
        let rows = [row(first), row(first + 1), row(first + 2), row(first + 3)];
        let [a, b, c, d] = rows.map(|row| row.as_chunks::<2>().0);
        let (pairs, last) = lower.as_chunks_mut::<2>();
        for ((((sum, &a), &b), &c), &d) in pairs.iter_mut().zip(a).zip(b).zip(c).zip(d) {
            let [old, a, b, c, d] = [*sum, a, b, c, d].map(cast::<_, u64x2>);
            *sum = cast(old ^ a ^ b ^ c ^ d);
        }
        if let [sum] = last {
            *sum = rows.iter().fold(*sum, |sum, row| sum ^ row[words - 1]);
        }
    }
}
