//! The order of a group element, from a multiple of it that is factored only as far as needed.

use num_bigint::BigUint;

use super::{
    Factored, Power,
    splitting::{Finding, effort, examine, try_hint},
};
use crate::budget::{Budget, Timed};

pub trait Group {
    type Element: Clone;

    fn is_identity(&self, element: &Self::Element) -> bool;

    /// A power, as work that can pause.
    async fn powering(&self, base: &Self::Element, exponent: &BigUint) -> Self::Element {
        Budget::unlimited(|budget| self.power(base, exponent, budget))
    }

    /// A power that is given up if the budget ends first.
    fn power(&self, base: &Self::Element, exponent: &BigUint, budget: &Budget) -> Timed<Self::Element> {
        budget.run(self.powering(base, exponent))
    }
}

/// The order of `element`, which divides `multiple`. The primes of the result are exact; the order
/// is their product times some divisor of its `rest`. `hints` may share factors with `multiple`.
pub fn order_of<G: Group>(
    group: &G,
    element: G::Element,
    multiple: &Factored,
    hints: &[BigUint],
    budget: &Budget,
) -> Factored {
    let mut search = Search { group, hints, budget, order: Factored::default(), open: Vec::new() };
    search.separate(element, &multiple.primes, &multiple.rest);
    while let Some(place) = search.cheapest_open() {
        let Ok(finding) = examine(&search.open[place].0.base, budget) else {
            break;
        };
        match finding {
            Finding::Untested { .. } | Finding::Composite { .. } => {}
            Finding::Prime => {
                let (power, element) = search.open.swap_remove(place);
                search.separate(element, &[power], &[]);
            }
            Finding::Divisor(divisor) => {
                let (power, element) = search.open.swap_remove(place);
                search.separate(element, &[], &power.coprime_parts(divisor));
            }
        }
    }
    search.order.rest.extend(search.open.into_iter().map(|(power, _)| power));
    search.order
}

/// Factors the rest of `value` as far as the budget goes.
pub fn factor(value: &Factored, hints: &[BigUint], budget: &Budget) -> Factored {
    /// An element that no proper divisor kills: its order is the whole number.
    struct Generator;
    impl Group for Generator {
        type Element = ();
        fn power(&self, (): &(), _: &BigUint, _: &Budget) -> Timed<()> {
            Ok(())
        }
        fn is_identity(&self, (): &()) -> bool {
            false
        }
    }
    order_of(&Generator, (), value, hints, budget)
}

struct Search<'a, G: Group> {
    group: &'a G,
    hints: &'a [BigUint],
    budget: &'a Budget,
    order: Factored,
    /// Unfactored parts that matter, each with an element other than 1 whose order divides it.
    open: Vec<(Power, G::Element)>,
}

impl<G: Group> Search<'_, G> {
    fn cheapest_open(&self) -> Option<usize> {
        let efforts = self.open.iter().enumerate();
        let efforts = efforts.filter_map(|(place, (power, _))| Some((effort(&power.base)?, place)));
        efforts.min().map(|(_, place)| place)
    }

    /// Finds each part's share of the order of `element`, which divides the product of all of them.
    /// Raising to one half's product leaves the other half's share, so halving costs a logarithmic
    /// number of full powerings, not one for each part.
    fn separate(&mut self, element: G::Element, primes: &[Power], rest: &[Power]) {
        if self.group.is_identity(&element) {
            return;
        }
        let halves: [(&[Power], &[Power]); 2] = match (primes, rest) {
            ([], []) => return,
            ([prime], []) => return self.settle_prime(element, prime),
            ([], [part]) => return self.keep_open(element, part),
            (_, []) => [(&primes[..primes.len() / 2], &[]), (&primes[primes.len() / 2..], &[])],
            ([], _) => [(&[], &rest[..rest.len() / 2]), (&[], &rest[rest.len() / 2..])],
            _ => [(primes, &[]), (&[], rest)],
        };
        for (half, other) in [(halves[0], halves[1]), (halves[1], halves[0])] {
            let exponent = Power::product(other.0) * Power::product(other.1);
            match self.group.power(&element, &exponent, self.budget) {
                Ok(share) => self.separate(share, half.0, half.1),
                Err(_) => self.order.rest.extend(half.0.iter().chain(half.1).cloned()),
            }
        }
    }

    fn settle_prime(&mut self, mut element: G::Element, power: &Power) {
        let mut exponent = 1;
        while exponent < power.exponent {
            match self.group.power(&element, &power.base, self.budget) {
                Ok(raised) if self.group.is_identity(&raised) => break,
                Ok(raised) => (element, exponent) = (raised, exponent + 1),
                Err(_) => return self.order.rest.push(power.clone()),
            }
        }
        self.order.multiply_by_prime(&power.base, exponent);
    }

    fn keep_open(&mut self, element: G::Element, part: &Power) {
        let _ = self.hints.iter().any(|hint| try_hint(&part.base, hint, self.budget) != Ok(false));
        self.open.push((part.clone(), element));
    }
}
