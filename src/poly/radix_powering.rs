//! Long powers of X, by Horner's rule on the exponent's digits in base Q = q^m.
//!
//! A Q-th power is one modular composition, in place of log₂Q squarings. X to the power of a digit is a
//! product of tabled powers, one for each window of its bits.

use num_bigint::BigUint;
use num_integer::Integer;

use super::{Quotient, composition::BrentKung, quotient::Residue};
use crate::field::product::multiply_ns;

/// The most words in the tables.
const TABLE_WORDS: usize = 1 << 22;

#[derive(Clone, Copy)]
pub(super) struct Radix {
    /// m
    pub q_digits: usize,
    /// Bits in a window.
    pub window: usize,
}

impl Quotient {
    /// X to each of the `exponents`.
    pub fn powers_of_x(&self, exponents: &[BigUint]) -> Vec<Residue> {
        match self.cheapest_radix(exponents.iter().map(|exponent| exponent.bits() as usize).sum()).1 {
            Some(radix) => self.powers_of_x_by_digits(exponents, radix),
            None => exponents.iter().map(|exponent| self.raised(self.x(), exponent)).collect(),
        }
    }

    /// Roughly the squarings that [`Quotient::powers_of_x`] is worth, for exponents of that many `bits` in all.
    pub fn cost_of_powers_of_x(&self, bits: usize) -> f64 {
        self.cheapest_radix(bits).0
    }

    /// With its cost. `None` stands for plain squarings, which on packed bits are always the cheapest.
    fn cheapest_radix(&self, bits: usize) -> (f64, Option<Radix>) {
        let (mut best, n, q_bits) = ((bits as f64, None), self.degree, self.ring.q().bits() as usize);
        if self.packed().is_some() {
            return best;
        }
        // A composition is a matrix times a vector, whose n² products no FFT shortens.
        let field = &*self.ring.field;
        let composition = (0.6 + n as f64 / 300.0).max(field.direct_ns(n) / multiply_ns(field, n) / 2.0);
        for q_digits in (0..n.ilog2()).map(|doublings| 1 << doublings) {
            let digits = bits.div_ceil(q_digits * q_bits);
            let composing = 1.5 * (n * digits.min(n)).isqrt() as f64 + digits as f64 * composition;
            for window in 2..=8 {
                let windows = (q_digits * q_bits).div_ceil(window);
                let (entries, products) = (windows << window, (digits + 1) * windows);
                let cost = composing + 1.2 * (entries + products) as f64;
                if cost < best.0 && entries <= TABLE_WORDS / self.one().len() {
                    best = (cost, Some(Radix { q_digits, window }));
                }
            }
        }
        best
    }

    pub(super) fn powers_of_x_by_digits(
        &self,
        exponents: &[BigUint],
        Radix { q_digits, window }: Radix,
    ) -> Vec<Residue> {
        let (radix, words) = (self.ring.q().pow(q_digits as u32), self.one().len());
        let (mut tables, mut base) = (Vec::new(), self.x().clone());
        for _ in 0..(radix.bits() as usize).div_ceil(window) {
            let (table, next_base) = self.powers(&base, 1 << window);
            tables.push(table);
            base = next_base;
        }
        let times_power_of_x = |mut residue: Residue, digit: &BigUint| {
            for (place, table) in tables.iter().enumerate() {
                let entry: usize =
                    (0..window).map(|bit| usize::from(digit.bit((place * window + bit) as u64)) << bit).sum();
                if entry > 0 {
                    self.multiply(&mut residue, &table[entry * words..][..words]);
                }
            }
            residue
        };
        let uses = exponents.iter().map(|exponent| (exponent.bits() / radix.bits()) as usize).sum();
        let frobenius = BrentKung::new(self, &times_power_of_x(self.one().clone(), &radix), uses);
        let power = |exponent: &BigUint| {
            let (mut digits, mut top) = (Vec::new(), exponent.clone());
            while top >= radix {
                let (higher, digit) = top.div_rem(&radix);
                digits.push(digit);
                top = higher;
            }
            let first = times_power_of_x(self.one().clone(), &top);
            digits.iter().rfold(first, |power, digit| times_power_of_x(frobenius.apply(&power), digit))
        };
        exponents.iter().map(power).collect()
    }
}
