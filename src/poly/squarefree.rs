//! Repeated factors.

use num_traits::ToPrimitive;

use super::{Poly, PolyRing};
use crate::field::Word;

impl PolyRing {
    pub fn derivative(&self, poly: &[Word]) -> Poly {
        let terms = self.coefficients(poly).enumerate().skip(1);
        self.trimmed(terms.flat_map(|(exponent, c)| self.field.scaled(c, &self.field.small(exponent))).collect())
    }

    pub fn is_squarefree(&self, poly: &[Word]) -> bool {
        self.degree(&self.gcd(poly, &self.derivative(poly))) == 0
    }

    /// `(G, m)`, if a monic `poly` of degree one or more is G^m for a squarefree G.
    pub fn as_squarefree_power(&self, poly: &[Word]) -> Option<(Poly, usize)> {
        let derivative = self.derivative(poly);
        if derivative.is_empty() {
            let p = self.field.size().p.to_usize().expect("p divides the degree");
            let (root, multiplicity) = self.as_squarefree_power(&self.pth_root(poly))?;
            return Some((root, multiplicity * p));
        }
        let root = self.divide(poly, &self.gcd(poly, &derivative)).0;
        let multiplicity = self.degree(poly) / self.degree(&root);
        (self.power(&root, multiplicity) == poly).then_some((root, multiplicity))
    }

    /// The p-th root of a polynomial in X^p.
    pub fn pth_root(&self, poly: &[Word]) -> Poly {
        let size = self.field.size();
        let (deflated, exponent) = (self.deflated(poly, size.p.to_usize().expect("a small p")), &size.q / &size.p);
        self.coefficients(&deflated).flat_map(|coefficient| self.field.power(coefficient, &exponent)).collect()
    }
}
