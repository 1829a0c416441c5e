//! Floating-point lanes that hold exact integers: four for primes to about 2¹⁰, two to 2²³.

use std::ops::Range;

use bytemuck::cast;
use wide::{f32x4, f64x2, i16x8};

use super::lanes::{Lanes, balanced, largest_sum, unbalanced};
use crate::field::Word;

macro_rules! float_lanes {
    ($name:ident, $vector:ident, $float:ident, $count:literal, $unrolled:expr) => {
        pub struct $name {
            p: u32,
            modulus: $vector,
            reciprocal: $vector,
        }

        impl $name {
            /// With m bits of precision, sums x below 2^(m−2) are exact. x·(1/p) is rounded twice,
            /// so it is within |x|/p·2^(1−m) < 1/(2p) of x/p, and as p is odd, x/p is at least that
            /// far from a half-integer. Both round to the same quotient, and x − p·quotient is the
            /// balanced residue.
            pub fn new(p: u32, degree: usize) -> Option<Self> {
                (largest_sum(p, degree) < 1 << ($float::MANTISSA_DIGITS - 2)).then(|| Self {
                    p,
                    modulus: $vector::splat(p as $float),
                    reciprocal: $vector::splat(1.0 / p as $float),
                })
            }
        }

        impl Lanes for $name {
            type Residues = $vector;
            type Sums = $vector;
            const COUNT: usize = $count;
            const NS: (f64, f64) = (0.28, 2.2);
            const UNROLLED: Range<usize> = $unrolled;
            const IN_BLOCKS: bool = true;

            fn pack<'a>(&self, element: impl Fn(usize) -> &'a [Word]) -> $vector {
                $vector::from_array(std::array::from_fn(|lane| balanced(element(lane), self.p) as $float))
            }

            fn unpack(&self, residues: $vector, lane: usize, words: &mut Vec<Word>) {
                words.push(unbalanced(residues.to_array()[lane] as i32, self.p));
            }

            fn product(a: $vector, b: $vector) -> $vector {
                a * b
            }

            fn sum(a: $vector, b: $vector) -> $vector {
                a + b
            }

            fn difference(a: $vector, b: $vector) -> $vector {
                a - b
            }

            fn reduce(&self, sums: $vector) -> $vector {
                // Floats near 3·2^(m−2) are whole numbers, so adding it rounds.
                let rounder = $vector::splat((3u64 << ($float::MANTISSA_DIGITS - 2)) as $float);
                sums - (sums * self.reciprocal + rounder - rounder) * self.modulus
            }

            fn equal(a: $vector, b: $vector) -> i16x8 {
                cast(a.simd_eq(b))
            }
        }
    };
}

float_lanes!(Singles, f32x4, f32, 4, 4..11);
float_lanes!(Doubles, f64x2, f64, 2, 0..0);
