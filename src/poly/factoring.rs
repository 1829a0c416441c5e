//! Factoring into monic irreducibles.

use super::{Poly, PolyRing, Quotient, frobenius::Frobenius};
use crate::{field::Word, random::Random};

impl Quotient {
    /// The modulus's factors, repeated by multiplicity, in ascending order.
    ///
    /// An irreducible divides X^(q^i) − X^(q^j) when its degree divides i − j. Kaltofen and Shoup's
    /// baby steps j and giant steps i cover all degrees with about √n compositions and gcds.
    pub fn factors(&self) -> Vec<Poly> {
        let ring = &self.ring;
        let stride = (self.degree / 2).isqrt().max(1);
        let mut found = Factors { ring, rest: self.modulus.clone(), factors: Vec::new() };

        let frobenius = Frobenius::new(self, 1, &self.frobenius(1), stride);
        let mut baby_steps = vec![self.x().clone()];
        for degree in 1..=stride {
            baby_steps.push(frobenius.apply(&baby_steps[degree - 1]));
            found.take_degree(&ring.difference(&baby_steps[degree], self.x()), degree);
            if found.is_done_after(degree) {
                return found.finish();
            }
        }

        let mut giant_step = baby_steps.pop().expect("stride is positive");
        let leap = Frobenius::new(self, stride, &giant_step, stride);
        let mut reach = stride;
        while !found.is_done_after(reach) {
            giant_step = leap.apply(&giant_step);
            reach += stride;
            let gaps = baby_steps.iter().map(|baby_step| {
                let mut gap = giant_step.clone();
                ring.field.sub_assign(&mut gap, baby_step);
                gap
            });
            let mut product = self.one().clone();
            gaps.clone().for_each(|gap| self.multiply(&mut product, &gap));
            let within_reach = ring.gcd(&found.rest, &product);
            if ring.degree(&within_reach) > 0 {
                for (back, gap) in gaps.enumerate().rev() {
                    let degree = reach - back;
                    let mut part = ring.gcd(&within_reach, &gap);
                    if ring.degree(&part) > degree {
                        // The gap is a q^j-th power, so it may hold a factor more than once.
                        let conjugate = Quotient::new(ring, &part).frobenius(degree);
                        part = ring.gcd(&part, &ring.difference(&conjugate, &ring.x()));
                    }
                    found.take_degree(&part, degree);
                }
            }
        }
        found.finish()
    }
}

impl PolyRing {
    /// Cantor and Zassenhaus's splitting of a product of different irreducibles of one `degree`:
    /// modulo about half of them a random element is a square or, for an even q, has trace 1.
    pub fn split_equal_degrees(&self, poly: Poly, degree: usize) -> Vec<Poly> {
        let mut random = Random::new(0);
        let (mut pending, mut factors) = (vec![poly], Vec::new());
        while let Some(product) = pending.pop() {
            if self.degree(&product) == degree {
                factors.push(product);
                continue;
            }
            let quotient = Quotient::new(self, &product);
            let part = loop {
                let element = self.random(quotient.degree, &mut random);
                let character = match self.field.size().is_even() {
                    true => quotient.binary_trace(&element, degree),
                    false => quotient.half_power(&element, degree),
                };
                let part = self.gcd(&product, &self.difference(&character, quotient.one()));
                if (1..quotient.degree).contains(&self.degree(&part)) {
                    break part;
                }
            };
            pending.extend([self.divide(&product, &part).0, part]);
        }
        self.sorted(factors)
    }

    fn sorted(&self, polys: Vec<Poly>) -> Vec<Poly> {
        let mut sorted: Vec<Poly> = Vec::with_capacity(polys.len());
        for poly in polys {
            sorted.insert(sorted.partition_point(|other| self.compare(other, &poly).is_le()), poly);
        }
        sorted
    }
}

/// Factors taken out of `rest` by rising degree.
struct Factors<'a> {
    ring: &'a PolyRing,
    rest: Poly,
    factors: Vec<Poly>,
}

impl Factors<'_> {
    /// Takes out the factors that divide `multiple`, which all have `degree`, and divide it once.
    fn take_degree(&mut self, multiple: &[Word], degree: usize) {
        let product = self.ring.gcd(&self.rest, multiple);
        if self.ring.degree(&product) == 0 {
            return;
        }
        for factor in self.ring.split_equal_degrees(product, degree) {
            while let (smaller, remainder) = self.ring.divide(&self.rest, &factor)
                && remainder.is_empty()
            {
                self.rest = smaller;
                self.factors.push(factor.clone());
            }
        }
    }

    /// With no factor up to `degree` left, what is shorter than two larger ones is irreducible.
    fn is_done_after(&self, degree: usize) -> bool {
        self.ring.degree(&self.rest) < 2 * (degree + 1)
    }

    fn finish(mut self) -> Vec<Poly> {
        if self.ring.degree(&self.rest) > 0 {
            self.factors.push(self.rest);
        }
        self.factors
    }
}
