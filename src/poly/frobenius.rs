//! Powers of the Frobenius map σ: y ↦ y^q, by modular composition.
//!
//! σ^k fixes F_q, so σ^k(g(X)) = g(X^(q^k)): one composition takes the place of k·log₂q squarings.

use super::{Quotient, quotient::Residue};
use crate::field::{Word, is_zero};

/// The map g ↦ g(image), by Brent and Kung's baby steps and giant steps.
pub struct BrentKung<'a> {
    quotient: &'a Quotient,
    baby_steps: Vec<Word>,
    giant_step: Residue,
    block_words: usize,
}

impl<'a> BrentKung<'a> {
    /// Balances the set-up against `uses` applications.
    pub fn new(quotient: &'a Quotient, image: &[Word], uses: usize) -> Self {
        let block = (quotient.degree * uses).isqrt().clamp(1, quotient.degree);
        let (baby_steps, giant_step) = quotient.powers(image, block);
        Self { quotient, baby_steps, giant_step, block_words: block * quotient.ring.width }
    }

    pub fn apply(&self, residue: &[Word]) -> Residue {
        let mut result = vec![0; residue.len()];
        for block in residue.chunks(self.block_words).rev() {
            if !is_zero(&result) {
                self.quotient.multiply(&mut result, &self.giant_step);
            }
            self.quotient.ring.field.add_combination(&mut result, block, &self.baby_steps);
        }
        result
    }
}

impl Quotient {
    /// X^(q^(2^level))
    fn frobenius_doubling(&self, level: usize) -> Residue {
        let mut doublings = self.frobenius_doublings.borrow_mut();
        while doublings.len() <= level {
            let next = match doublings.last() {
                None => self.raised(self.x(), self.ring.q()),
                Some(last) => BrentKung::new(self, last, 1).apply(last),
            };
            doublings.push(next);
        }
        doublings[level].clone()
    }

    /// X^(q^count)
    pub fn frobenius(&self, count: usize) -> Residue {
        let levels = (0..usize::BITS as usize).filter(|level| count >> level & 1 == 1);
        levels
            .map(|level| self.frobenius_doubling(level))
            .reduce(|so_far, doubling| BrentKung::new(self, &doubling, 1).apply(&so_far))
            .unwrap_or_else(|| self.x().clone())
    }

    /// The product of σ^(stride·i)(element) over 0 ≤ i < count, where count ≥ 1.
    pub fn conjugate_product(&self, element: &Residue, stride: usize, count: usize) -> Residue {
        self.combine_conjugates(element, (stride, count), &|product, factor| self.multiply(product, factor))
    }

    /// The sum of element^(2^i) over 2^i < q^count, for an even q. Modulo an irreducible of degree
    /// `count` that is the trace to F_2.
    pub fn binary_trace(&self, element: &Residue, count: usize) -> Residue {
        let field = &*self.ring.field;
        let mut sum = element.clone();
        for _ in 1..field.size().degree {
            self.square(&mut sum);
            field.add_assign(&mut sum, element);
        }
        self.combine_conjugates(&sum, (1, count), &|sum, term| field.add_assign(sum, term))
    }

    /// A product or a sum of conjugates, by doubling their number (von zur Gathen and Shoup).
    fn combine_conjugates(
        &self,
        element: &Residue,
        (stride, count): (usize, usize),
        combine: &dyn Fn(&mut [Word], &[Word]),
    ) -> Residue {
        // `block` is the product over 2^level conjugates; `product`, over the bits of count below it.
        let mut block = element.clone();
        let mut product: Option<Residue> = None;
        for level in 0..=count.ilog2() as usize {
            let is_last = level == count.ilog2() as usize;
            if is_last && product.is_none() {
                return block;
            }
            let shift = BrentKung::new(self, &self.frobenius(stride << level), 1);
            if count >> level & 1 == 1 {
                let mut longer = block.clone();
                if let Some(shorter) = &product {
                    combine(&mut longer, &shift.apply(shorter));
                }
                product = Some(longer);
            }
            if !is_last {
                let upper = shift.apply(&block);
                combine(&mut block, &upper);
            }
        }
        product.expect("count has a top bit")
    }

    /// element^((q^count − 1)/2)
    pub fn half_power(&self, element: &Residue, count: usize) -> Residue {
        self.conjugate_product(&self.raised(element, &(self.ring.q() >> 1u32)), 1, count)
    }
}
