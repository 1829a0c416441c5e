//! Powers of the Frobenius map σ: y ↦ y^q, by modular composition.
//!
//! σ^k fixes F_q, so σ^k(g(X)) = g(X^(q^k)): one composition takes the place of k·log₂q squarings.

use super::{Quotient, composition::BrentKung, quotient::Residue};
use crate::field::Word;

/// The map σ^count, by whichever way is cheaper.
pub enum Frobenius<'a> {
    Powering(&'a Quotient, usize),
    Composition(BrentKung<'a>),
}

impl<'a> Frobenius<'a> {
    /// For about `uses` applications; `image` is X^(q^count).
    pub fn new(quotient: &'a Quotient, count: usize, image: &Residue, uses: usize) -> Self {
        match uses * count * quotient.products_in_a_q_th_power() <= BrentKung::cost(quotient.degree, uses) {
            true => Self::Powering(quotient, count),
            false => Self::Composition(BrentKung::new(quotient, image, uses)),
        }
    }

    pub fn apply(&self, residue: &Residue) -> Residue {
        match self {
            Self::Powering(quotient, count) => {
                (0..*count).fold(residue.clone(), |power, _| quotient.raised(&power, quotient.ring.q()))
            }
            Self::Composition(composition) => composition.apply(residue),
        }
    }
}

impl Quotient {
    pub(super) fn products_in_a_q_th_power(&self) -> usize {
        (self.ring.q().bits() + self.ring.q().count_ones() - 2) as usize
    }

    /// X^(q^count)
    pub fn frobenius(&self, count: usize) -> Residue {
        self.frobenius_each(&[count]).remove(0)
    }

    /// X^(q^count) for each of the `counts`. Every σ^(2^level) is set up once, for them all and for the next level.
    pub fn frobenius_each(&self, counts: &[usize]) -> Vec<Residue> {
        let mut doublings = self.frobenius_doublings.borrow_mut();
        let mut images: Vec<Option<Residue>> = vec![None; counts.len()];
        let levels = counts.iter().max().map_or(0, |largest| usize::BITS - largest.leading_zeros()) as usize;
        if doublings.is_empty() && levels > 0 {
            doublings.push(self.raised(self.x(), self.ring.q()));
        }
        for level in 0..levels {
            let doubling = doublings[level].clone();
            let mut pending = Vec::new();
            for (image, _) in images.iter_mut().zip(counts).filter(|(_, count)| *count >> level & 1 == 1) {
                match image {
                    Some(so_far) => pending.push(so_far),
                    None => *image = Some(doubling.clone()),
                }
            }
            if level + 1 < levels && level + 1 == doublings.len() {
                doublings.push(doubling.clone());
                pending.push(&mut doublings[level + 1]);
            }
            if !pending.is_empty() {
                let map = Frobenius::new(self, 1 << level, &doubling, pending.len());
                pending.into_iter().for_each(|residue| *residue = map.apply(residue));
            }
        }
        images.into_iter().map(|image| image.unwrap_or_else(|| self.x().clone())).collect()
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
            let shift = Frobenius::new(self, stride << level, &self.frobenius(stride << level), 1);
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
