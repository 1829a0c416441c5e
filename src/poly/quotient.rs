//! Arithmetic in F_q\[X\] modulo a monic polynomial.

use std::cell::{OnceCell, RefCell};

use num_bigint::BigUint;

use super::{Poly, PolyRing};
use crate::{
    budget::{Budget, spend},
    field::{
        Layout, Reducer, Word,
        binary::{
            BinaryModulus,
            packed::{pack, unpack},
        },
        with_scratch,
    },
    integer::Group,
};

/// Exactly n coefficients, where n is the modulus's degree.
pub type Residue = Vec<Word>;

pub struct Quotient {
    pub ring: PolyRing,
    pub modulus: Poly,
    pub degree: usize,
    pub(super) reducer: Reducer,
    /// X^q, X^(q²), X^(q⁴), …, as far as they have been needed.
    pub(super) frobenius_doublings: RefCell<Vec<Residue>>,
    packed: OnceCell<BinaryModulus>,
    one: Residue,
    x: Residue,
}

impl Quotient {
    /// `modulus` is monic, of degree one or more.
    pub fn new(ring: &PolyRing, modulus: &[Word]) -> Self {
        let reducer = Reducer::new(&*ring.field, modulus);
        let mut one = ring.one();
        one.resize(modulus.len() - ring.width, 0);
        let mut x = one.clone();
        reducer.multiply_by_x(&*ring.field, &mut x);
        Self {
            ring: ring.clone(),
            modulus: modulus.to_vec(),
            degree: ring.degree(modulus),
            reducer,
            frobenius_doublings: RefCell::default(),
            packed: OnceCell::new(),
            one,
            x,
        }
    }

    pub fn one(&self) -> &Residue {
        &self.one
    }

    pub fn x(&self) -> &Residue {
        &self.x
    }

    /// Over F_2, the modulus for arithmetic on packed bits.
    pub(super) fn packed(&self) -> Option<&BinaryModulus> {
        let is_binary = matches!(self.ring.field.layout(), Layout::Residue(2));
        is_binary.then(|| self.packed.get_or_init(|| BinaryModulus::new(&pack(&self.modulus))))
    }

    /// qⁿ − 1
    pub fn unit_count(&self) -> BigUint {
        self.ring.q().pow(self.degree as u32) - 1u32
    }

    pub fn residue(&self, poly: &[Word]) -> Residue {
        let mut residue = self.ring.divide(poly, &self.modulus).1;
        residue.resize(self.one.len(), 0);
        residue
    }

    /// Roughly the word multiplications in one product of residues.
    pub fn product_work(&self) -> u64 {
        if let Some(modulus) = self.packed() {
            return modulus.product_work();
        }
        let degree = self.degree as u64;
        100 + 2 * degree * degree.min(512) * self.ring.field.product_work()
    }

    /// Multiplies by `factor`, or squares when there is none.
    fn update(&self, residue: &mut [Word], factor: Option<&[Word]>) {
        if let Some(modulus) = self.packed() {
            let mut packed = pack(residue);
            match factor {
                Some(factor) => modulus.multiply(&mut packed, &pack(factor)),
                None => modulus.square(&mut packed),
            }
            return unpack(residue, &packed);
        }
        let field = &*self.ring.field;
        with_scratch(2 * residue.len() - self.ring.width, |product| {
            field.multiply(product, residue, factor.unwrap_or(residue));
            self.reducer.reduce(field, product);
            residue.copy_from_slice(&product[..residue.len()]);
        });
    }

    pub fn multiply(&self, residue: &mut [Word], factor: &[Word]) {
        self.update(residue, Some(factor));
    }

    pub fn square(&self, residue: &mut [Word]) {
        self.update(residue, None);
    }

    pub fn multiply_by_x(&self, residue: &mut [Word]) {
        self.reducer.multiply_by_x(&*self.ring.field, residue);
    }

    pub fn raised(&self, base: &Residue, exponent: &BigUint) -> Residue {
        Budget::unlimited(|budget| self.power(base, exponent, budget))
    }

    /// The first `count` powers of `base`, one after another, and the next power.
    pub(super) fn powers(&self, base: &[Word], count: usize) -> (Vec<Word>, Residue) {
        let mut powers = self.one.clone();
        let mut power = base.to_vec();
        for _ in 1..count {
            powers.extend_from_slice(&power);
            self.multiply(&mut power, base);
        }
        (powers, power)
    }
}

impl Group for Quotient {
    type Element = Residue;

    async fn powering(&self, base: &Residue, exponent: &BigUint) -> Residue {
        if let Some(modulus) = self.packed() {
            let mut power = base.clone();
            unpack(&mut power, &modulus.powering(&pack(base), exponent).await);
            return power;
        }
        if exponent.bits() == 0 {
            return self.one.clone();
        }
        let base_is_x = *base == self.x;
        let work = self.product_work();
        let mut power = base.clone();
        for place in (0..exponent.bits() - 1).rev() {
            spend(work).await;
            self.square(&mut power);
            match exponent.bit(place) {
                true if base_is_x => self.multiply_by_x(&mut power),
                true => self.multiply(&mut power, base),
                false => {}
            }
        }
        power
    }

    fn is_identity(&self, residue: &Residue) -> bool {
        *residue == self.one
    }
}
