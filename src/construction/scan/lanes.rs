//! The step on several polynomials at once, one in each lane of a vector.

use std::ops::Range;

use wide::i16x8;

use super::kernel::{Inspector, Job, Walk, Walked};
use crate::{field::Word, poly::Poly};

/// Past this the n²/4 products lose to the plain step's faster multiplication.
const MAX_DEGREE: usize = 126;

/// V8 swaps in optimised code only between calls, so no call may be long.
const STEPS_IN_ONE_CALL: u64 = 8192;

/// Arithmetic in F_p on `COUNT` values at once.
///
/// An implementation is made for a degree n. It must reduce any signed sum of n + 1 products
/// exactly, to the one form that each residue has.
pub trait Lanes {
    type Residues: Copy + Default;
    type Sums: Copy;
    const COUNT: usize;
    /// Roughly the time of one product and of one reduction.
    const NS: (f64, f64);
    /// The degrees, at most 10, whose unrolled step is worth its code: the wasm has a size to keep to.
    const UNROLLED: Range<usize>;

    /// From each lane's element, as its field stores it.
    fn pack<'a>(&self, element: impl Fn(usize) -> &'a [Word]) -> Self::Residues;
    fn unpack(&self, residues: Self::Residues, lane: usize, words: &mut Vec<Word>);

    fn product(a: Self::Residues, b: Self::Residues) -> Self::Sums;
    fn sum(a: Self::Sums, b: Self::Sums) -> Self::Sums;
    fn difference(a: Self::Sums, b: Self::Sums) -> Self::Sums;
    fn reduce(&self, sums: Self::Sums) -> Self::Residues;

    /// −1 where equal and 0 elsewhere; each lane fills its share of the eight places.
    fn equal(a: Self::Residues, b: Self::Residues) -> i16x8;
}

/// The state of a walk, in lanes.
struct Stretches<L: Lanes> {
    members: Vec<L::Residues>,
    spare: Vec<L::Residues>,
    anchor: Vec<L::Residues>,
    fixed: Vec<(usize, L::Residues)>,
    /// A match has more zero coefficients than this.
    too_few_zeros: i16x8,
    /// For each lane, how many members had each number of zeros.
    zero_counts: Box<[[u64; MAX_DEGREE + 2]; 8]>,
}

impl<L: Lanes> Stretches<L> {
    /// [`Stretches::run`], with a constant degree for the compiler to unroll.
    #[inline(never)]
    fn run_unrolled(&mut self, lanes: &L, steps: u64) -> u64 {
        macro_rules! by_degree {
            ($($degree:literal)*) => {
                match self.members.len() - 1 {
                    $($degree if const { L::UNROLLED.start <= $degree && $degree < L::UNROLLED.end } => {
                        self.run(lanes, $degree, steps)
                    })*
                    degree => self.run(lanes, degree, steps),
                }
            };
        }
        by_degree!(2 3 4 5 6 7 8 9 10)
    }

    /// Counts and steps at most `steps` times. Stops before a member that wants inspecting, unless
    /// it is the first, and returns the steps made.
    #[inline(always)]
    fn run(&mut self, lanes: &L, degree: usize, steps: u64) -> u64 {
        let (mut members, mut spare) = (&mut self.members[..=degree], &mut self.spare[..=degree]);
        let anchor = &self.anchor[..degree];
        let mut made = 0;
        while made < steps {
            let (mut zeros, mut at_anchor) = (i16x8::ZERO, i16x8::splat(-1));
            for (&coefficient, &expected) in members[..degree].iter().zip(anchor) {
                zeros -= L::equal(coefficient, Default::default());
                at_anchor &= L::equal(coefficient, expected);
            }
            let mut wanted = zeros.simd_gt(self.too_few_zeros);
            for &(exponent, value) in &self.fixed {
                wanted &= L::equal(members[exponent], value);
            }
            if (wanted | at_anchor).any() && made > 0 {
                break;
            }
            let zeros = zeros.to_array();
            for lane in 0..L::COUNT {
                self.zero_counts[lane][zeros[lane * 8 / L::COUNT] as usize % (MAX_DEGREE + 2)] += 1;
            }
            step(lanes, degree, members, spare);
            std::mem::swap(&mut members, &mut spare);
            made += 1;
        }
        if made % 2 == 1 {
            std::mem::swap(&mut self.members, &mut self.spare);
        }
        made
    }

    fn member(&self, lanes: &L, lane: usize) -> Poly {
        let mut words = Poly::new();
        self.members.iter().for_each(|&coefficient| lanes.unpack(coefficient, lane, &mut words));
        words
    }
}

/// The paper's double sum, with its equal terms paired:
/// A_j = (−1)^(n−j)·(c_j² − 2·(c_(j−1)c_(j+1) − c_(j−2)c_(j+2) + …)).
#[inline(always)]
fn step<L: Lanes>(lanes: &L, degree: usize, current: &[L::Residues], next: &mut [L::Residues]) {
    let (current, next) = (&current[..=degree], &mut next[..=degree]);
    for j in 0..degree {
        let reach = j.min(degree - j);
        let square = L::product(current[j], current[j]);
        let mut alternating = L::difference(square, square);
        for (&low, &high) in current[j - reach..j].iter().zip(current[j + 1..=j + reach].iter().rev()) {
            alternating = L::difference(L::product(low, high), alternating);
        }
        let doubled = L::sum(alternating, alternating);
        next[j] = lanes.reduce(match (degree - j) % 2 {
            0 => L::difference(square, doubled),
            _ => L::difference(doubled, square),
        });
    }
}

pub struct Walker<L> {
    lanes: L,
    degree: usize,
}

impl<L: Lanes> Walker<L> {
    pub fn new(lanes: L, degree: usize) -> Option<Self> {
        (degree <= MAX_DEGREE).then_some(Self { lanes, degree })
    }
}

impl<L: Lanes> Walk for Walker<L> {
    fn lanes(&self) -> usize {
        L::COUNT
    }

    fn step_ns(&self) -> f64 {
        let degree = self.degree as f64;
        4.0 + degree * (degree / 4.0 * L::NS.0 + L::NS.1)
    }

    fn walk(&self, job: &Job, inspect: &mut Inspector) -> Option<Walked> {
        let (lanes, degree, used) = (&self.lanes, self.degree, job.starts.len());
        let width = job.anchor.len() / (degree + 1);
        // Idle lanes repeat the last stretch.
        let members: Vec<L::Residues> = (0..=degree)
            .map(|exponent| lanes.pack(|lane| &job.starts[lane.min(used - 1)][exponent * width..][..width]))
            .collect();
        let mut stretches = Stretches {
            spare: members.clone(),
            members,
            anchor: job.anchor.chunks_exact(width).map(|element| lanes.pack(|_| element)).collect(),
            fixed: job.pattern.fixed.iter().map(|(exponent, value)| (*exponent, lanes.pack(|_| value))).collect(),
            too_few_zeros: i16x8::splat(degree as i16 - job.pattern.max_weight.min(degree + 1) as i16),
            zero_counts: Box::new([[0; MAX_DEGREE + 2]; 8]),
        };

        let mut done = 0;
        while done < job.steps {
            for lane in 0..used {
                inspect(lane, done, &stretches.member(lanes, lane)).continue_value()?;
            }
            done += stretches.run_unrolled(lanes, STEPS_IN_ONE_CALL.min(job.steps - done));
        }
        let count =
            |weight: usize| stretches.zero_counts[..used].iter().map(|counts| counts[degree + 1 - weight]).sum();
        Some(Walked { weights: (0..=degree + 1).map(count).collect(), next: stretches.member(lanes, used - 1) })
    }
}

/// The residue in −(p − 1)/2 … (p − 1)/2, which quarters the products.
pub fn balanced(element: &[Word], p: u32) -> i32 {
    element[0] as i32 - if element[0] > p / 2 { p as i32 } else { 0 }
}

pub fn unbalanced(residue: i32, p: u32) -> Word {
    (residue + if residue < 0 { p as i32 } else { 0 }) as Word
}

/// The largest signed sum of n + 1 products of balanced residues.
pub fn largest_sum(p: u32, degree: usize) -> u64 {
    (degree as u64 + 1) * u64::from(p / 2).pow(2)
}
