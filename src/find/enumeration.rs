//! The search by testing: candidates in order, less those that theory or symmetry excludes.

use num_traits::One;

use super::{
    candidates::{Candidates, Position, Skip, Term},
    coefficients::Coefficients,
    primitivity::Primitivity,
    query::Query,
    supports::Supports,
    symmetry::{Finds, Symmetry},
    tester::{Effort, Tester},
};
use crate::{field::Element, poly::Poly};

/// How far an enumeration has come.
#[derive(Clone, Debug, Default)]
pub struct Progress {
    pub position: Position,
    pub finds: Finds,
}

pub struct Enumeration<'a> {
    query: &'a Query,
    candidates: Candidates<'a>,
    supports: Supports,
    coefficients: Coefficients<'a>,
    symmetry: Symmetry<'a>,
    tester: Tester<'a>,
    /// Of the candidate in hand: its exponents from n down, and its coefficients.
    exponents: Vec<usize>,
    poly: Poly,
    one: Element,
    /// Of the rules for one candidate, which take a few powers in F_q.
    candidate_work: f64,
}

impl<'a> Enumeration<'a> {
    pub fn new(query: &'a Query, primitivity: Option<&'a Primitivity>, from: Option<Progress>) -> Self {
        let (ring, (position, finds)) = (&query.ring, from.map(|from| (from.position, from.finds)).unzip());
        Self {
            query,
            candidates: Candidates::new(query, position),
            supports: Supports::new(ring.field.size(), query.degree, query.primitive),
            coefficients: Coefficients::new(query),
            symmetry: Symmetry::new(query, finds.unwrap_or_default()),
            tester: Tester::new(query, primitivity),
            exponents: Vec::new(),
            poly: ring.inflated(&ring.x(), query.degree),
            one: ring.one(),
            candidate_work: (200 * ring.q().bits() * ring.field.product_work()) as f64,
        }
    }

    pub fn progress(&self) -> Progress {
        Progress { position: self.candidates.position.clone(), finds: self.symmetry.finds.clone() }
    }

    /// Those after Xⁿ of the next candidate; none at the end.
    pub fn next_terms(&self) -> &[Term] {
        self.candidates.terms()
    }

    pub fn is_done(&self) -> bool {
        self.next_terms().is_empty()
    }

    /// Deals with the next candidate, and returns it if it is a match.
    pub fn step(&mut self, effort: &mut Effort) -> Option<Poly> {
        let terms = self.candidates.terms();
        effort.work += self.candidate_work;
        self.exponents.clear();
        self.exponents.push(self.query.degree);
        self.exponents.extend(terms.iter().map(|term| term.exponent));
        let skip = (self.supports.obstacle(&self.exponents).map(|_| Skip::Sharing(0)))
            .or_else(|| self.symmetry.skip(terms))
            .or_else(|| self.coefficients.skip(&self.candidates, &self.exponents, &self.supports));
        let is_own = self.symmetry.is_in_share(terms);
        effort.examined += u64::from(is_own);
        if let Some(skip) = skip {
            self.candidates.skip(skip);
            return None;
        }
        let is_match = is_own && {
            self.spell_out();
            self.tester.accepts(&self.poly, &self.exponents, effort)
        };
        if is_match {
            self.symmetry.record_match(self.candidates.terms());
        }
        self.candidates.advance();
        is_match.then(|| self.poly.clone())
    }

    fn spell_out(&mut self) {
        let (field, width) = (&*self.query.ring.field, self.query.ring.width);
        self.poly[..self.query.degree * width].fill(0);
        for term in self.candidates.terms() {
            let slot = &mut self.poly[term.exponent * width..][..width];
            match term.coefficient.is_one() {
                true => slot.copy_from_slice(&self.one),
                false => slot.copy_from_slice(&field.encode(&term.coefficient)),
            }
        }
    }
}
