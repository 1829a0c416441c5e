//! The theorems that spare a search, in words.

use crate::find::{Exclusion, Obstacle};

result_type! {
    /// The kind of argument that rules polynomials out.
    #[derive(Copy, Eq)]
    pub enum Ground {
        /// The conditions contradict each other.
        Pattern,
        /// The norm of a primitive element is primitive.
        Norm,
        /// The criterion for F(X^m), which takes in binomials.
        Composition,
        /// Over F_2 an even weight gives the root 1.
        Parity,
        /// Swan's theorem on trinomials.
        Swan,
    }

    /// Polynomials among which there is no match, as a theorem shows.
    pub struct RuledOut {
        /// Their weight; none if there is no match at all.
        pub weight: Option<usize>,
        /// The kind of argument.
        pub code: Ground,
        /// The argument, in a sentence.
        pub message: String,
    }
}

impl RuledOut {
    pub(super) fn new(exclusion: Exclusion, n: usize) -> Self {
        let (code, message) = match exclusion {
            Exclusion::Pattern => (
                Ground::Pattern,
                "A monic irreducible other than X has the leading coefficient 1 and a constant term other than 0, \
                 and so two terms or more. These conditions leave no such polynomial."
                    .into(),
            ),
            Exclusion::Norm => (
                Ground::Norm,
                "In a primitive polynomial, (−1)ⁿ times the constant term generates the units of F_q, \
                 and with this constant it does not."
                    .into(),
            ),
            Exclusion::Stride(m, obstacle) => {
                let verdict = match obstacle {
                    Obstacle::StridePrime(prime) => {
                        format!("irreducible, since {prime} does not divide {} − 1", power_of_q(n / m))
                    }
                    Obstacle::StrideFour => format!("irreducible, since 4 does not divide {} − 1", power_of_q(n / m)),
                    _ => "primitive".into(),
                };
                let message =
                    format!("These coefficients leave only polynomials in X^{m}, and none of those is {verdict}.");
                (Ground::Composition, message)
            }
            Exclusion::Binomials(Obstacle::EvenWeight) => {
                (Ground::Parity, "Over F_2, a polynomial with an even number of terms has the root 1.".into())
            }
            Exclusion::Binomials(obstacle) => {
                let reducible = |divisor| format!("irreducible, since {divisor} divides the degree but not q − 1");
                let verdict = match obstacle {
                    Obstacle::StridePrime(prime) => reducible(prime),
                    Obstacle::StrideFour => reducible(4),
                    _ => "primitive".into(),
                };
                (Ground::Composition, format!("No binomial of degree {n} is {verdict}."))
            }
            Exclusion::Trinomials => {
                (Ground::Swan, format!("By Swan's theorem, no trinomial of degree {n} is irreducible over this field."))
            }
        };
        Self { weight: exclusion.weight(), code, message }
    }
}

fn power_of_q(exponent: usize) -> String {
    if exponent == 1 { "q".into() } else { format!("q^{exponent}") }
}
