//! Whether an irreducible is primitive, once qⁿ − 1 is factored.

use num_bigint::BigUint;
use num_traits::{ToPrimitive, Zero};

use super::{short_binary::ShortBinary, supports::stride};
use crate::{
    field::{Word, is_zero},
    integer::Factored,
    poly::{PolyRing, Quotient},
};

/// A root is primitive if it is an ℓ-th power for no prime ℓ of qⁿ − 1. Where ℓ divides q − 1 the norm
/// tells, and that is known before the polynomial is tested.
pub struct Primitivity {
    ring: PolyRing,
    /// (q − 1)/ℓ
    norm_exponents: Vec<BigUint>,
    /// (qⁿ − 1)/ℓ for the other primes. The small ones, which fail most often, come first.
    root_exponents: Vec<BigUint>,
    /// φ(qⁿ − 1)/n, the number of primitive polynomials.
    pub count: BigUint,
}

impl Primitivity {
    /// None unless `unit_count`, which is qⁿ − 1, is factored completely.
    pub fn new(ring: &PolyRing, degree: usize, unit_count: &Factored) -> Option<Self> {
        let (units, scalars) = (unit_count.exact()?, ring.q() - 1u32);
        let primes = unit_count.primes.iter().map(|power| &power.base);
        let (of_scalars, others): (Vec<_>, Vec<_>) = primes.partition(|&prime| (&scalars % prime).is_zero());
        Some(Self {
            ring: ring.clone(),
            norm_exponents: of_scalars.into_iter().map(|prime| &scalars / prime).collect(),
            root_exponents: others.into_iter().map(|prime| &units / prime).collect(),
            count: unit_count.totient() / degree,
        })
    }

    /// Whether (−1)ⁿ·poly(0) generates the units of F_q.
    pub fn admits_norm(&self, poly: &[Word]) -> bool {
        let ring = &self.ring;
        self.norm_exponents.iter().all(|exponent| ring.field.power(&ring.norm(poly), exponent) != ring.one())
    }

    pub fn is_primitive(&self, irreducible: &[Word]) -> bool {
        if let Some(short) = ShortBinary::new(&self.ring, irreducible) {
            return self
                .root_exponents
                .iter()
                .all(|exponent| short.power_of_x(exponent.to_u64().expect("below 2ⁿ")) != 1);
        }
        self.admits_norm(irreducible) && {
            let field = Quotient::new(&self.ring, irreducible);
            self.root_exponents.iter().all(|exponent| field.raised(field.x(), exponent) != *field.one())
        }
    }
}

/// Whether an irreducible is seen not to be primitive with no factoring: it is F(X^d), or its roots are squares.
pub fn is_plainly_imprimitive(ring: &PolyRing, poly: &[Word]) -> bool {
    let exponents = (0..=ring.degree(poly)).filter(|&exponent| !is_zero(ring.coefficient(poly, exponent)));
    stride(&exponents.collect::<Vec<_>>()) > 1 || (ring.q().bit(0) && ring.field.is_square(&ring.norm(poly)))
}
