//! Remainders by a fixed monic polynomial.

use super::{Field, Word, reversed, with_scratch};

/// Up to this degree a table of powers beats two more multiplications.
const LARGEST_TABLED: usize = 64;

pub struct Reducer {
    /// X^n mod the modulus, where n is its degree.
    overflow: Vec<Word>,
    /// The first n coefficients of 1/(the modulus reversed), highest first. That is ⌊X^(2n−1)/modulus⌋.
    reciprocal: Vec<Word>,
    /// X^n … X^(2n−2) mod the modulus, or nothing when n is large.
    powers: Vec<Word>,
}

impl Reducer {
    pub fn new(field: &dyn Field, modulus: &[Word]) -> Self {
        let width = field.width();
        let words = modulus.len() - width;
        let overflow = field.negated(&modulus[..words]);

        let mut series = vec![0; words];
        series[..width].copy_from_slice(&modulus[words..]);
        for known in (width..words).step_by(width) {
            let (lower, next) = series.split_at_mut(known);
            field.add_combination(&mut next[..width], lower, &overflow[words - known..]);
        }

        let mut reducer = Self { overflow, reciprocal: reversed(&series, width), powers: Vec::new() };
        if words / width <= LARGEST_TABLED {
            let mut power = reducer.overflow.clone();
            for _ in 1..words / width {
                reducer.powers.extend_from_slice(&power);
                reducer.multiply_by_x(field, &mut power);
            }
        }
        reducer
    }

    pub fn reciprocal(&self) -> &[Word] {
        &self.reciprocal
    }

    pub fn multiply_by_x(&self, field: &dyn Field, residue: &mut [Word]) {
        let width = field.width();
        let below_top = residue.len() - width;
        with_scratch(width, |top| {
            top.copy_from_slice(&residue[below_top..]);
            residue.copy_within(..below_top, width);
            residue[..width].fill(0);
            field.add_combination(residue, top, &self.overflow);
        });
    }

    /// Leaves the remainder of a polynomial of 2n − 1 coefficients in its first n.
    pub fn reduce(&self, field: &dyn Field, product: &mut [Word]) {
        let (width, words) = (field.width(), self.overflow.len());
        let (low, high) = product.split_at_mut(words);
        if high.is_empty() || !self.powers.is_empty() {
            return field.add_combination(low, high, &self.powers);
        }
        // Barrett: the quotient is the upper half of high·⌊X^(2n−2)/modulus⌋.
        let (first_words, second_words) = (2 * high.len() - width, 2 * high.len());
        with_scratch(first_words + second_words, |scratch| {
            let (first, second) = scratch.split_at_mut(first_words);
            field.multiply(first, high, &self.reciprocal[width..]);
            field.multiply(second, &first[high.len() - width..], &self.overflow);
            field.add_assign(low, &second[..words]);
        });
    }
}
