//! Modular composition.

use super::{
    Quotient,
    quotient::{Multiplier, Residue},
};
use crate::field::{Word, is_zero};

/// The map g ↦ g(image), by Brent and Kung's baby steps and giant steps.
///
/// g is cut into blocks of b coefficients. One matrix product with the first b powers of the image gives
/// the value of every block, and Horner's rule in image^b puts them together.
pub struct BrentKung<'a> {
    quotient: &'a Quotient,
    baby_steps: Vec<Word>,
    giant_step: Multiplier<'a>,
    block: usize,
}

impl<'a> BrentKung<'a> {
    /// Balances the set-up against `uses` applications.
    pub fn new(quotient: &'a Quotient, image: &[Word], uses: usize) -> Self {
        let block = (quotient.degree * uses).isqrt().clamp(1, quotient.degree);
        let (baby_steps, giant_step) = quotient.powers(image, block);
        Self { quotient, baby_steps, giant_step: quotient.multiplier(&giant_step), block }
    }

    /// Roughly the products of residues that the set-up and `uses` applications are worth.
    pub fn cost(degree: usize, uses: usize) -> usize {
        3 * (degree * uses).isqrt() / 2 + uses * (1 + degree.isqrt() / 4)
    }

    pub fn apply(&self, residue: &[Word]) -> Residue {
        let (ring, words) = (&self.quotient.ring, residue.len());
        let mut blocks = ring.trimmed(residue.to_vec());
        let count = (blocks.len() / ring.width).div_ceil(self.block).max(1);
        blocks.resize(count * self.block * ring.width, 0);
        let mut values = vec![0; count * words];
        ring.field.matrix_product(&mut values, &blocks, &self.baby_steps, self.block);
        let mut result = values.split_off((count - 1) * words);
        for value in values.rchunks_exact(words) {
            if !is_zero(&result) {
                self.giant_step.apply(&mut result);
            }
            ring.field.add_assign(&mut result, value);
        }
        result
    }
}
