//! What is asked for.

use num_bigint::BigUint;
use num_traits::Zero;

use crate::{
    construction::{odds, scan::Pattern},
    field::Word,
    poly::PolyRing,
};

/// One of several disjoint shares of the candidates.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Share {
    pub part: usize,
    pub parts: usize,
}

impl Share {
    pub const WHOLE: Self = Self { part: 0, parts: 1 };
}

/// The monic irreducibles other than X of one degree that meet some conditions, in some order.
pub struct Query {
    pub ring: PolyRing,
    pub degree: usize,
    pub primitive: bool,
    /// Whether the weight decides the order before the coefficients do.
    pub by_weight: bool,
    /// At most n + 1.
    pub max_weight: usize,
    /// For each exponent up to n, the integer of its coefficient if that is prescribed.
    pub fixed: Vec<Option<BigUint>>,
    pub share: Share,
    pattern: Pattern,
}

impl Query {
    /// For all matches, primitive or not, in lexicographic order.
    pub fn new(ring: &PolyRing, degree: usize, mut pattern: Pattern) -> Self {
        pattern.fixed.retain(|(exponent, value)| *exponent < degree || *value != ring.one());
        let mut fixed = vec![None; degree + 1];
        for (exponent, value) in &pattern.fixed {
            fixed[*exponent] = Some(ring.field.decode(value));
        }
        let max_weight = pattern.max_weight.min(degree + 1);
        let share = Share::WHOLE;
        Self { ring: ring.clone(), degree, primitive: false, by_weight: false, max_weight, fixed, share, pattern }
    }

    pub fn has_pattern(&self) -> bool {
        self.max_weight <= self.degree || self.fixes_any()
    }

    pub fn fixes_any(&self) -> bool {
        !self.pattern.fixed.is_empty()
    }

    pub fn fits_pattern(&self, poly: &[Word]) -> bool {
        self.pattern.fixed.iter().all(|(exponent, value)| self.ring.coefficient(poly, *exponent) == value)
            && (self.max_weight > self.degree || self.ring.weight(poly) <= self.max_weight)
    }

    /// The natural logarithm of the chance that random coefficients fit the pattern; none if none do.
    pub fn chance(&self) -> Option<f64> {
        let fixed = self.fixed.iter().enumerate().filter_map(|(exponent, value)| Some((exponent, value.clone()?)));
        odds::match_chance(self.ring.q(), self.degree, self.max_weight, &fixed.collect::<Vec<_>>())
    }

    pub fn is_free(&self, exponent: usize) -> bool {
        self.fixed[exponent].is_none()
    }

    /// Whether a match may have a term with this exponent.
    pub fn allows(&self, exponent: usize) -> bool {
        self.fixed[exponent].as_ref().is_none_or(|value| !value.is_zero())
    }

    /// Whether every match has a term with this exponent, which is below n.
    pub fn requires(&self, exponent: usize) -> bool {
        exponent == 0 || (!self.is_free(exponent) && self.allows(exponent))
    }
}
