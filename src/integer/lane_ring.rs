//! Montgomery arithmetic on two residues at once, one in each lane of a vector of doubles.
//!
//! A residue is a row of signed digits in a base B, lowest first. Sums and differences are taken digit
//! by digit, with no carry and no reduction; only a product is brought back to size. The modulus is
//! replaced by its multiple m ≡ −1 mod B, so that a column's lowest digit is its quotient.

use std::cell::RefCell;

use num_bigint::BigUint;
use wide::f64x2;

use super::{ROUNDER, montgomery::to_digits};

pub const LANES: usize = 2;

/// A product takes this many digits of one factor at a time, and keeps them in registers.
const ROWS: usize = 3;

/// R is at least 2^SPARE_BITS·m. Factors of up to 2m then give a product of at most
/// 4m²/R + 0.51m, which is below m again.
const SPARE_BITS: u64 = 4;

/// It ends in `ROWS` − 1 zero digits, which a product reads.
pub type Residues = Vec<f64x2>;

#[derive(Clone, Copy)]
struct Base {
    bits: u64,
    /// Doubles near this are multiples of B, so adding it rounds to one.
    rounder: f64x2,
    reciprocal: f64x2,
}

impl Base {
    /// The lowest digit, within ±B/2, and the carry.
    #[inline(always)]
    fn split(self, integers: f64x2) -> (f64x2, f64x2) {
        let rounded = integers + self.rounder - self.rounder;
        (integers - rounded, rounded * self.reciprocal)
    }

    /// Empties `columns` into digits within ±(B/2 + 2⁵³/B² + 1). Two short carries stand in for one
    /// that runs through all the digits, which the processor would have to wait for.
    #[inline(always)]
    fn carry(self, digits: &mut [f64x2], columns: &mut [f64x2]) {
        let mut carries = [f64x2::ZERO; 2];
        for (digit, column) in digits.iter_mut().zip(columns) {
            let (low, first) = self.split(std::mem::take(column));
            let (low, second) = self.split(low + carries[0]);
            (*digit, carries) = (low + carries[1], [first, second]);
        }
    }
}

pub struct LaneRing<'a> {
    value: &'a BigUint,
    multiple: BigUint,
    base: Base,
    /// The digits of `multiple`.
    modulus: Residues,
    /// All zero between products.
    columns: RefCell<Residues>,
}

impl<'a> LaneRing<'a> {
    /// For an odd `value` of at most 8000 bits.
    ///
    /// A product's digits are at most about B/2 in size, and those of a sum of two about B. A column
    /// of N digits then gets N·B² from the factors, N·B²/4 from the reduction and a small carry, so it
    /// is exact if 1.3·N·B² ≤ 2⁵³.
    pub fn new(value: &'a BigUint) -> Self {
        let digits_of =
            |bits: u64| (value.bits() + bits + SPARE_BITS).div_ceil(bits * ROWS as u64).max(2) * ROWS as u64;
        let bits = [24, 23, 22].into_iter().find(|&bits| 13 * digits_of(bits) <= 10 << (53 - 2 * bits));
        let bits = bits.expect("at most 8000 bits");
        let base = BigUint::from(1u32) << bits;
        let size = f64::from(1u32 << bits);
        let count = digits_of(bits) as usize;
        let mut ring = Self {
            value,
            multiple: value * (&base - value.modinv(&base).expect("an odd value")),
            base: Base { bits, rounder: f64x2::splat(ROUNDER * size), reciprocal: f64x2::splat(1.0 / size) },
            modulus: vec![f64x2::ZERO; count + ROWS - 1],
            columns: RefCell::new(vec![f64x2::ZERO; count + ROWS]),
        };
        ring.modulus = ring.digits([(); LANES].map(|()| ring.multiple.clone()));
        ring
    }

    pub fn value(&self) -> &BigUint {
        self.value
    }

    fn digit_count(&self) -> usize {
        self.modulus.len() + 1 - ROWS
    }

    /// Word multiplications that take as long as one product, for budgets.
    pub fn product_work(&self) -> u64 {
        40 + 2 * (self.digit_count() as u64).pow(2)
    }

    pub fn zero(&self) -> Residues {
        vec![f64x2::ZERO; self.modulus.len()]
    }

    pub fn encode(&self, integers: [BigUint; LANES]) -> Residues {
        self.digits(integers.map(|integer| (integer << (self.base.bits * self.digit_count() as u64)) % self.value))
    }

    fn digits(&self, integers: [BigUint; LANES]) -> Residues {
        let (bits, count) = (self.base.bits as u32, self.modulus.len());
        let lanes = integers.map(|integer| to_digits(&integer, bits, count));
        let mut unsigned: Residues =
            (0..count).map(|place| lanes.each_ref().map(|lane| f64::from(lane[place])).into()).collect();
        let mut balanced = self.zero();
        self.base.carry(&mut balanced, &mut unsigned);
        balanced
    }

    /// R times the lane's integer, plus a multiple of the value: it has the same factors in common with it.
    pub fn scaled_integer(&self, residues: &[f64x2], lane: usize) -> BigUint {
        let (mut positive, mut negative) = (BigUint::ZERO, BigUint::ZERO);
        for digit in residues.iter().rev().map(|digits| digits.to_array()[lane]) {
            positive = (positive << self.base.bits) + digit.max(0.0) as u32;
            negative = (negative << self.base.bits) + (-digit).max(0.0) as u32;
        }
        positive + &self.multiple - negative
    }

    /// Of two products or encoded integers. The results are fit to be multiplied, but not added again.
    pub fn sum_and_difference(&self, sum: &mut [f64x2], difference: &mut [f64x2], a: &[f64x2], b: &[f64x2]) {
        for (((sum, difference), &a), &b) in sum.iter_mut().zip(difference).zip(&a[..self.digit_count()]).zip(b) {
            (*sum, *difference) = (a + b, a - b);
        }
    }

    pub fn multiply(&self, product: &mut [f64x2], a: &[f64x2], b: &[f64x2]) {
        let (count, mut columns) = (self.digit_count(), self.columns.borrow_mut());
        let (columns, b, modulus) = (&mut columns[..count + ROWS], &b[..count + ROWS - 1], &self.modulus[..]);
        for &factors in a[..count].as_chunks::<ROWS>().0 {
            // The multiples of m that clear the lowest columns, which are then dropped.
            let (mut quotients, mut carry) = ([f64x2::ZERO; ROWS], f64x2::ZERO);
            for place in 0..ROWS {
                let column = (0..=place).fold(columns[place], |sum, row| sum + factors[row] * b[place - row]);
                let column = (0..place).fold(column + carry, |sum, row| sum + quotients[row] * modulus[place - row]);
                (quotients[place], carry) = self.base.split(column);
            }
            // Stored here, not added later: V8 would move the quotients' work into the loop that uses them.
            columns[ROWS] += carry;
            let windows = b[1..].windows(ROWS).zip(modulus[1..].windows(ROWS));
            for (place, (b, modulus)) in windows.enumerate() {
                let term = |row: usize| factors[row] * b[ROWS - 1 - row] + quotients[row] * modulus[ROWS - 1 - row];
                columns[place] = (0..ROWS).fold(columns[place + ROWS], |sum, row| sum + term(row));
            }
        }
        self.base.carry(product, &mut columns[..count]);
    }
}
