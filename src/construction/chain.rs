//! One chain, with what has been learnt about it so far.

use std::cell::{OnceCell, RefCell};

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::{Shape, Stop, listing::construction_two, step::stepped};
use crate::{
    budget::Budget,
    field::Word,
    integer::{Factored, Group, Units, twos_in},
    poly::{Poly, PolyRing, Quotient},
};

/// How a chain ends (Theorem 1).
pub enum Ending {
    Even { last: usize },
    Cycle { start: usize, first: Poly },
}

/// What walks and orders have shown of the number of different members.
#[derive(Clone, Default)]
pub struct Extent {
    pub at_least: BigUint,
    pub exact: bool,
}

pub struct Chain {
    pub quotient: Quotient,
    /// qⁿ − 1
    pub unit_count: BigUint,
    split_unit_count: OnceCell<Factored>,
    ending: OnceCell<Ending>,
    extent: RefCell<Extent>,
    /// The last shape found, and the milliseconds it was given.
    pub(super) shape: RefCell<Option<(Shape, f64)>>,
}

impl Chain {
    /// The modulus of `quotient` is the start: irreducible, and not X.
    pub fn new(quotient: Quotient) -> Self {
        Self {
            unit_count: quotient.unit_count(),
            quotient,
            split_unit_count: OnceCell::new(),
            ending: OnceCell::new(),
            extent: RefCell::new(Extent { at_least: 1u32.into(), exact: false }),
            shape: RefCell::new(None),
        }
    }

    /// The chain of another irreducible of the same degree, which shares the work on qⁿ − 1.
    pub fn sibling(&self, start: &[Word]) -> Self {
        Self {
            split_unit_count: self.split_unit_count().clone().into(),
            ..Self::new(Quotient::new(self.ring(), start))
        }
    }

    pub fn ring(&self) -> &PolyRing {
        &self.quotient.ring
    }

    pub fn start(&self) -> &Poly {
        &self.quotient.modulus
    }

    pub fn degree(&self) -> usize {
        self.quotient.degree
    }

    pub fn split_unit_count(&self) -> &Factored {
        self.split_unit_count.get_or_init(|| self.quotient.split_unit_count())
    }

    /// Construction 2, for at most `limit` members. The chain keeps what the walk shows.
    pub fn list(&self, limit: usize, mut visit: impl FnMut(&[Word])) -> Option<Stop> {
        let mut count = 0usize;
        let stop = construction_two(self.ring(), self.start(), twos_in(&self.unit_count), limit, &mut |member| {
            count += 1;
            visit(member);
        });
        match stop {
            Some(stop) => {
                self.ending.get_or_init(|| match stop {
                    Stop::Even => Ending::Even { last: count - 1 },
                    Stop::Repeats(start) => self.cycle_from(start),
                });
                self.learn_length(count.into());
            }
            None => self.learn_member(&count.into()),
        }
        stop
    }

    pub fn ending(&self) -> &Ending {
        if self.ending.get().is_none() && self.degree().is_multiple_of(2) {
            // An even member has an even order, so it lies in the tail.
            self.list(twos_in(&self.unit_count), |_| {});
        }
        self.ending.get_or_init(|| self.cycle_from(self.quotient.twos_in_order()))
    }

    fn cycle_from(&self, start: usize) -> Ending {
        Ending::Cycle { start, first: stepped(self.ring(), self.start(), start) }
    }

    /// The exponent of 2 in the order.
    pub fn r(&self) -> usize {
        match *self.ending() {
            Ending::Cycle { start, .. } => start,
            // Proposition 1: the last order divides 2(q^(n/2) − 1), and the degree keeps it from dividing half that.
            Ending::Even { last } => last + 1 + twos_in(&(self.ring().q().pow(self.degree() as u32 / 2) - 1u32)),
        }
    }

    pub fn extent(&self) -> Extent {
        self.extent.borrow().clone()
    }

    pub fn length(&self) -> Option<BigUint> {
        let extent = self.extent();
        extent.exact.then_some(extent.at_least)
    }

    pub(super) fn learn_length(&self, length: BigUint) {
        self.extent.replace(Extent { at_least: length, exact: true });
    }

    /// Records that `index` lies before the end.
    pub(super) fn learn_member(&self, index: &BigUint) {
        let mut extent = self.extent.borrow_mut();
        if *index >= extent.at_least {
            extent.at_least = index + 1u32;
        }
    }

    /// The first index of the member at `index`, if that is known. After an even ending there is none past the end.
    pub fn position(&self, index: &BigUint) -> Option<BigUint> {
        let (ending, extent) = (self.ending(), self.extent());
        match *ending {
            _ if *index < extent.at_least => Some(index.clone()),
            Ending::Cycle { start, .. } if extent.exact => Some((index - start) % (extent.at_least - start) + start),
            _ => None,
        }
    }

    /// C_index: the minimal polynomial of β^(2^index). The index must not lie past an even ending.
    pub fn member(&self, index: &BigUint) -> Poly {
        // A step costs about a fifth of a squaring, and the jump takes one for each bit of qⁿ.
        let jump_cost = 4 * self.unit_count.bits() as usize;
        if let Some(count) = index.to_usize().filter(|&count| count <= jump_cost) {
            return stepped(self.ring(), self.start(), count);
        }
        let exponent = Budget::unlimited(|budget| Units(&self.unit_count).power(&2u32.into(), index, budget));
        self.quotient.minimal_polynomial(&self.quotient.raised(self.quotient.x(), &exponent))
    }
}
