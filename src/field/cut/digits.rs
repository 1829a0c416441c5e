//! A residue in Montgomery's limbs as balanced digits of fewer bits.

use std::rc::Rc;

use bytemuck::cast;
use num_bigint::BigUint;
use num_traits::ToPrimitive;
use wide::f64x2;

use crate::{
    field::{
        Word,
        doubles::{self, from_integers, rounded},
        fft::{Complex, Cut},
        with_scratch,
    },
    integer::{
        ROUNDER,
        montgomery::{LIMB_BITS, LIMB_MASK, Montgomery, Strided, to_digits},
    },
};

/// No transform takes longer digits, and no input within the limits needs shorter ones.
const BITS: std::ops::RangeInclusive<u32> = 13..=22;

/// The most products that [`InLimbs`] takes.
const MAX_TERMS: usize = 1 << 14;

pub struct Digits {
    bits: u32,
    width: usize,
    /// For each digit, the limb that has to be taken in before it, and that limb's weight there, or 0.
    intake: Vec<(usize, f64)>,
    joiner: Joiner,
}

/// The sums s_j make up T = Σ s_j·2^(bits·j), a sum of products of residues. The element is T/R mod p.
enum Joiner {
    InAWord(InAWord),
    InLimbs(InLimbs),
}

impl Digits {
    /// By rising count. The digits have a bit to spare, so that the top one is no larger than the others.
    pub fn all(residues: &Rc<Montgomery>) -> Vec<Rc<dyn Cut>> {
        let count_for = |bits: u32| (residues.value().bits() as u32 + 1).div_ceil(bits);
        let shortest = BITS.rev().filter(|&bits| bits == *BITS.start() || count_for(bits - 1) > count_for(bits));
        shortest.map(|bits| Rc::new(Self::new(residues, bits, count_for(bits) as usize)) as _).collect()
    }

    fn new(residues: &Rc<Montgomery>, bits: u32, count: usize) -> Self {
        let (mut intake, mut limb) = (Vec::new(), 0);
        for start in (0..count as u32).map(|digit| digit * bits) {
            if limb * LIMB_BITS < start + bits && (limb as usize) < residues.limbs() {
                intake.push((limb as usize, f64::from(1u32 << (limb * LIMB_BITS - start))));
                limb += 1;
            } else {
                intake.push((0, 0.0));
            }
        }
        let joiner = match residues.value().to_u64() {
            Some(p) => Joiner::InAWord(InAWord::new(residues, p, bits, count)),
            None => Joiner::InLimbs(InLimbs::new(residues)),
        };
        Self { bits, width: residues.limbs(), intake, joiner }
    }
}

impl Cut for Digits {
    fn count(&self) -> usize {
        self.intake.len()
    }

    fn largest_sum(&self, terms: usize) -> Option<f64> {
        let (count, largest) = (self.count() as f64, f64::from(1u32 << (self.bits - 1)));
        let sum = terms as f64 * count * largest * largest;
        let fits = match self.joiner {
            Joiner::InAWord(_) => InAWord::takes(sum, count),
            Joiner::InLimbs(_) => sum < doubles::LIMIT && terms <= MAX_TERMS,
        };
        fits.then_some(sum)
    }

    /// What is left of the residue stays below 2^(28 + bits), so it is exact. At the top it is at most
    /// half the base, which rounds to an even zero.
    fn split(&self, elements: &[Word], mut slots: &mut [Complex], part: usize) {
        let base = f64::from(1u32 << self.bits);
        let (base, reciprocal) = (f64x2::splat(base), f64x2::splat(1.0 / base));
        for pair in elements.chunks(2 * self.width) {
            let slots = slots.split_off_mut(..self.count()).expect("a slot for each piece");
            let mut rest = f64x2::ZERO;
            for (slot, &(limb, weight)) in slots.iter_mut().zip(&self.intake) {
                rest += from_integers(pair[limb] as i32, *pair.get(self.width + limb).unwrap_or(&0) as i32) * weight;
                let high = rounded(rest * reciprocal);
                (slot.0[part % 2], rest) = (rest - high * base, high);
            }
        }
    }

    fn join(&self, elements: &mut [Word], slots: &[Complex], part: usize, scale: f64) {
        let sum_count = 2 * self.count() - 1;
        for (place, pair) in elements.chunks_mut(2 * self.width).enumerate() {
            let sums = slots[place * sum_count..][..sum_count].iter().map(|slot| slot.0[part % 2] * scale + ROUNDER);
            match &self.joiner {
                Joiner::InAWord(joiner) => joiner.join(pair, self.width, sums),
                Joiner::InLimbs(joiner) => joiner.join(pair, self.bits, sums),
            }
        }
    }
}

/// The whole numbers that were added to the rounder: the low bits of a double near it.
#[inline(always)]
fn integers(above_rounder: f64x2) -> [i64; 2] {
    cast::<_, [i64; 2]>(above_rounder).map(|bits| bits.wrapping_sub(ROUNDER.to_bits() as i64))
}

/// For p < 2⁶⁴. The element is Σ s_j·w_j mod p, with the balanced weights w_j = 2^(bits·j)/R. Doubles
/// give the quotient by p, and then the sum modulo 2⁶⁴ gives the remainder.
struct InAWord {
    p: i64,
    /// w_j and w_j/p
    weights: Vec<(i64, f64)>,
}

impl InAWord {
    fn new(residues: &Montgomery, p: u64, bits: u32, count: usize) -> Self {
        let weight = |place: usize| {
            let power = (BigUint::from(1u32) << (bits as usize * place)) % p;
            let weight = residues.decode(&to_digits(&power, LIMB_BITS, residues.limbs())).to_u64().expect("below p");
            let weight = if weight > p / 2 { weight.wrapping_sub(p) } else { weight } as i64;
            (weight, weight as f64 / p as f64)
        };
        Self { p: p as i64, weights: (0..2 * count - 1).map(weight).collect() }
    }

    /// Whether the quotient is within ¼. Its terms add up to at most count·`largest_sum`/2 in size, and
    /// each is rounded at most 2·count + 2 times.
    fn takes(largest_sum: f64, count: f64) -> bool {
        count * largest_sum / 2.0 * (2.0 * count + 3.0) * (f64::EPSILON / 2.0) < 0.25
    }

    #[inline(always)]
    fn join(&self, pair: &mut [Word], width: usize, sums: impl Iterator<Item = f64x2>) {
        let (mut wrapped, mut quotients) = ([0i64; 2], f64x2::ZERO);
        for (sums, &(weight, fraction)) in sums.zip(&self.weights) {
            quotients += (sums - ROUNDER) * fraction;
            for (wrapped, sum) in wrapped.iter_mut().zip(integers(sums)) {
                *wrapped = wrapped.wrapping_add(sum.wrapping_mul(weight));
            }
        }
        // A remainder lies within ±3p/4. If the fraction is beyond ±¼ it has the remainder's sign, and if
        // not, the remainder is within ±p/2 and has not wrapped.
        let fractions = quotients - rounded(quotients);
        let is_far: [i64; 2] = cast(fractions.abs().simd_gt(f64x2::splat(0.25)));
        let (fractions, quotients) = (cast::<_, [i64; 2]>(fractions), integers(quotients + ROUNDER));
        let store = |element: &mut [Word], lane: usize| {
            let remainder = wrapped[lane].wrapping_sub(quotients[lane].wrapping_mul(self.p));
            let sign = (fractions[lane] & is_far[lane] | remainder & !is_far[lane]) >> 63;
            let residue = remainder.wrapping_add(self.p & sign) as u64;
            element[..2].copy_from_slice(&[residue as Word & LIMB_MASK, (residue >> LIMB_BITS) as Word & LIMB_MASK]);
            if let Some(top) = element.get_mut(2) {
                *top = (residue >> (2 * LIMB_BITS)) as Word;
            }
        };
        let (first, second) = pair.split_at_mut(width);
        store(first, 0);
        if !second.is_empty() {
            store(second, 1);
        }
    }
}

/// For any p. T + 2¹⁴p² lies between 0 and 2¹⁵p², and as R ≥ 2⁸p it is T₀ + T₁·R with T₁ < 2⁷p. So
/// T₀·1 + T₁·(R mod p) is small enough for one reduction by Montgomery's method.
struct InLimbs {
    residues: Rc<Montgomery>,
    /// 2¹⁴p²
    offset: Vec<Word>,
    /// 1, then R mod p.
    weights: Vec<Word>,
}

impl InLimbs {
    fn new(residues: &Rc<Montgomery>) -> Self {
        let one = BigUint::from(1u32);
        Self {
            offset: to_digits(&(residues.value().pow(2) * MAX_TERMS), LIMB_BITS, 2 * residues.limbs()),
            weights: [to_digits(&one, LIMB_BITS, residues.limbs()), residues.encode(&one)].concat(),
            residues: residues.clone(),
        }
    }

    fn join(&self, pair: &mut [Word], bits: u32, sums: impl Iterator<Item = f64x2> + Clone) {
        let width = self.residues.limbs();
        with_scratch(2 * width, |total| {
            for (lane, element) in pair.chunks_mut(width).enumerate() {
                let mut sums = sums.clone().map(|sums| integers(sums)[lane % 2]);
                let (mut carry, mut shift) = (0, 0);
                for (limb, &offset) in total.iter_mut().zip(&self.offset) {
                    let (mut low, mut high) = (carry + i64::from(offset), 0);
                    while shift < LIMB_BITS {
                        let sum = sums.next().unwrap_or(0);
                        low += sum << shift & i64::from(LIMB_MASK);
                        high += sum >> (LIMB_BITS - shift);
                        shift += bits;
                    }
                    (*limb, carry) = (low as Word & LIMB_MASK, high + (low >> LIMB_BITS));
                    shift -= LIMB_BITS;
                }
                self.residues.dot(element, total, Strided { limbs: &self.weights, start: 0, step: width as isize });
            }
        });
    }
}
