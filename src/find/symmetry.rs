//! Candidates that fail because their images, which came earlier, have failed.
//!
//! Scaling the roots keeps a polynomial's support and its irreducibility. Inverting them mirrors the
//! support, and keeps the order too.

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, ToPrimitive};

use super::{
    candidates::{Skip, Term},
    query::Query,
};
use crate::{field::Element, random::Random};

/// Only this many earlier coefficients are compared with the present one.
const COMPARED: usize = 64;

/// What has been found so far, as far as the symmetries need it.
#[derive(Clone, Debug, Default)]
pub struct Finds {
    /// The number of terms after Xⁿ of the last match, and the highest of them.
    pub last: Option<(usize, Term)>,
    /// The k ≤ n/2 for which some Xⁿ + aX^k + b is a match.
    pub trinomials: Vec<usize>,
}

pub struct Symmetry<'a> {
    query: &'a Query,
    scales: bool,
    mirrors: bool,
    /// The highest term that scaling was last seen not to exclude.
    admitted: Option<Term>,
    pub finds: Finds,
}

impl<'a> Symmetry<'a> {
    pub fn new(query: &'a Query, finds: Finds) -> Self {
        let q = query.ring.q();
        let fixes_only_zeros = (0..query.degree).all(|exponent| query.is_free(exponent) || !query.allows(exponent));
        let scales = !query.primitive && fixes_only_zeros && *q > 2u32.into();
        // Over a larger field the trinomials are not exhausted, and their rows are worth sharing out.
        let mirrors = !query.fixes_any() && *q <= query.degree.into();
        Self { query, scales, mirrors, admitted: None, finds }
    }

    pub fn record_match(&mut self, terms: &[Term]) {
        self.finds.last = Some((terms.len(), terms[0].clone()));
        let k = terms[0].exponent;
        if self.mirrors && terms.len() == 2 && 2 * k <= self.query.degree && !self.finds.trinomials.contains(&k) {
            self.finds.trinomials.push(k);
        }
    }

    pub fn skip(&mut self, terms: &[Term]) -> Option<Skip> {
        let (top, mirrored) = (&terms[0], self.query.degree - terms[0].exponent);
        if self.mirrors && terms.len() == 2 && mirrored < top.exponent && !self.finds.trinomials.contains(&mirrored) {
            return Some(Skip::Sharing(0));
        }
        if !self.scales || top.exponent == 0 || self.admitted.as_ref() == Some(top) {
            return None;
        }
        let skip = self.skip_by_scaling(terms);
        self.admitted = skip.is_none().then(|| top.clone());
        skip
    }

    /// Scaling multiplies the coefficient of X^k by any (n − k)-th power. So a highest term leads to no
    /// match if an earlier one of its class has led to none.
    fn skip_by_scaling(&self, terms: &[Term]) -> Option<Skip> {
        let (field, q, top) = (&*self.query.ring.field, self.query.ring.q(), &terms[0]);
        let first_barren = match &self.finds.last {
            Some((count, last))
                if last.exponent == top.exponent && (*count == terms.len() || !self.query.by_weight) =>
            {
                &last.coefficient + 1u32
            }
            _ => BigUint::one(),
        };
        let barren = (0..COMPARED).map(|offset| &first_barren + offset).take_while(|a| *a < top.coefficient);
        let class_count = (q - 1u32).gcd(&(self.query.degree - top.exponent).into());
        let class_of = |a: &BigUint| field.power(&field.encode(a), &((q - 1u32) / &class_count));
        let mut classes: Vec<Element> = Vec::new();
        for class in barren.map(|a| class_of(&a)) {
            if !classes.contains(&class) {
                classes.push(class);
            }
            if class_count == classes.len().into() {
                return Some(Skip::Below(0, q.clone()));
            }
        }
        (!classes.is_empty() && classes.contains(&class_of(&top.coefficient)))
            .then(|| Skip::Below(0, &top.coefficient + 1u32))
    }

    /// Whether a candidate belongs to the query's share. The images that `skip` relies on belong to the same one.
    pub fn is_in_share(&self, terms: &[Term]) -> bool {
        let (share, n) = (self.query.share, self.query.degree);
        if share.parts == 1 {
            return true;
        }
        let mix = |hash: u64, value: u64| Random::new(hash ^ value).next();
        let lowest_word = |integer: &BigUint| integer.iter_u64_digits().next().unwrap_or(0);
        let support = terms.iter().map(|term| term.exponent as u64).fold(0, mix);
        let hash = match terms {
            [middle, _] if self.mirrors => middle.exponent.min(n - middle.exponent) as u64,
            [.., lowest, constant] if self.scales => mix(support, lowest_word(&self.invariant(lowest, constant))),
            _ => terms.iter().map(|term| lowest_word(&term.coefficient)).fold(support, mix),
        };
        (mix(1, hash) % share.parts as u64).to_usize() == Some(share.part)
    }

    /// c_kⁿ/c₀^(n−k), which scaling keeps.
    fn invariant(&self, term: &Term, constant: &Term) -> BigUint {
        let (field, n) = (&*self.query.ring.field, self.query.degree);
        let raised = |term: &Term, exponent: usize| field.power(&field.encode(&term.coefficient), &exponent.into());
        field.decode(&field.scaled(&raised(term, n), &field.inverse(&raised(constant, n - term.exponent))))
    }
}
