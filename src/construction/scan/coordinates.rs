//! Eight lanes of a small F_(p^K), with each coordinate in [`Shorts`].

use std::ops::Range;

use wide::i16x8;

use super::{lanes::Lanes, shorts::Shorts};
use crate::field::{Coordinates, Word};

#[derive(Clone, Copy)]
pub struct Residues<const K: usize>([i16x8; K]);

impl<const K: usize> Default for Residues<K> {
    fn default() -> Self {
        Self([i16x8::ZERO; K])
    }
}

/// The coefficients of 1 … a^(K−1), and of a^K … a^(2K−2), in a sum of products.
type Columns<const K: usize> = [[i16x8; K]; 2];

pub struct ShortCoordinates<'a, const K: usize> {
    field: &'a Coordinates,
    shorts: Shorts,
    /// The coordinates of a^K … a^(2K−2). The last row is not used.
    overflows: [[i16x8; K]; K],
}

impl<'a, const K: usize> ShortCoordinates<'a, K> {
    /// A column has at most K·(n + 1) products of coordinates. The upper ones are reduced, and then add
    /// K − 1 more products to each lower one. So [`Shorts`] must take K·(n + 2) − 1 of them.
    pub fn new(field: &'a Coordinates, degree: usize) -> Option<Self> {
        if field.degree != K || field.p == 2 {
            return None;
        }
        let mut overflows = [[i16x8::ZERO; K]; K];
        for (vector, &coordinate) in overflows.as_flattened_mut().iter_mut().zip(&field.overflows) {
            *vector = i16x8::splat(coordinate.into());
        }
        Some(Self { field, shorts: Shorts::new(field.p, K * (degree + 2) - 2)?, overflows })
    }
}

#[inline(always)]
fn combined<const K: usize>(mut a: Columns<K>, b: Columns<K>, combine: fn(i16x8, i16x8) -> i16x8) -> Columns<K> {
    for column in 0..2 * K - 1 {
        a.as_flattened_mut()[column] = combine(a.as_flattened()[column], b.as_flattened()[column]);
    }
    a
}

impl<const K: usize> Lanes for ShortCoordinates<'_, K> {
    type Residues = Residues<K>;
    type Sums = Columns<K>;
    const COUNT: usize = 8;
    const NS: (f64, f64) = (0.24 * (K * K) as f64, 3.0 * K as f64);
    const UNROLLED: Range<usize> = 0..0;

    fn pack<'a>(&self, element: impl Fn(usize) -> &'a [Word]) -> Residues<K> {
        let mut lanes = [[0; 8]; K];
        for lane in 0..8 {
            for (lanes, &coordinate) in lanes.iter_mut().zip(self.field.of(element(lane)[0])) {
                lanes[lane] = coordinate.into();
            }
        }
        Residues(lanes.map(i16x8::from_array))
    }

    fn unpack(&self, residues: Residues<K>, lane: usize, words: &mut Vec<Word>) {
        let p = self.field.p;
        let digits = residues.0.iter().rev().map(|lanes| lanes.to_array()[lane].rem_euclid(p as i16) as u32);
        words.push(self.field.word(digits.fold(0, |integer, digit| integer * p + digit)));
    }

    #[inline(always)]
    fn product(a: Residues<K>, b: Residues<K>) -> Columns<K> {
        let mut columns = [[i16x8::ZERO; K]; 2];
        for i in 0..K {
            for j in 0..K {
                columns.as_flattened_mut()[i + j] += a.0[i] * b.0[j];
            }
        }
        columns
    }

    #[inline(always)]
    fn sum(a: Columns<K>, b: Columns<K>) -> Columns<K> {
        combined(a, b, |a, b| a + b)
    }

    #[inline(always)]
    fn difference(a: Columns<K>, b: Columns<K>) -> Columns<K> {
        combined(a, b, |a, b| a - b)
    }

    #[inline(always)]
    fn reduce(&self, [mut lower, upper]: Columns<K>) -> Residues<K> {
        for (&column, overflow) in upper[..K - 1].iter().zip(&self.overflows) {
            let reduced = self.shorts.reduce(column);
            for (sum, &coordinate) in lower.iter_mut().zip(overflow) {
                *sum += reduced * coordinate;
            }
        }
        Residues(lower.map(|column| self.shorts.reduce(column)))
    }

    #[inline(always)]
    fn equal(a: Residues<K>, b: Residues<K>) -> i16x8 {
        (0..K).fold(i16x8::splat(-1), |all, place| all & a.0[place].simd_eq(b.0[place]))
    }
}
