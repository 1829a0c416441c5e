//! The sizes of a sieve, by the length of the number.

use std::ops::RangeInclusive;

/// Below this range curves are as quick. Above it, past 90 digits, a run would take hours.
pub const BITS: RangeInclusive<u64> = 80..=299;

/// (bits, primes in the factor base, length of the interval in units of 1024), tuned in wasm on balanced semiprimes.
/// The last rows have fewer primes than would be quickest, to keep the matrix under 40 MB.
const TUNED: [(u64, usize, usize); 11] = [
    (80, 100, 8),
    (100, 180, 16),
    (120, 380, 24),
    (140, 800, 32),
    (160, 1500, 32),
    (180, 2900, 48),
    (200, 5200, 64),
    (220, 9000, 96),
    (240, 14_000, 128),
    (260, 20_000, 192),
    (300, 24_000, 256),
];

pub struct Parameters {
    /// The size of the factor base: a multiple of 4.
    pub primes: usize,
    /// How many x are sieved for each polynomial: a multiple of 1024.
    pub length: usize,
    /// Up to this many of the smallest primes are not sieved with, as they cost the most and tell the least.
    pub unsieved: usize,
    /// The bits of g(x) that the sieve may leave to those primes, and to values below the largest.
    pub allowance: f64,
    /// The large prime is at most this many times the largest of the factor base.
    pub large_prime_ratio: u32,
}

impl Parameters {
    pub fn for_bits(bits: u64) -> Self {
        let above = TUNED.partition_point(|row| row.0 <= bits);
        let (low, high) = (TUNED[above - 1], TUNED[above]);
        let between = |from, to| from + (to - from) * (bits - low.0) as usize / (high.0 - low.0) as usize;
        let primes = between(low.1, high.1).next_multiple_of(4);
        Self {
            primes,
            length: 1024 * between(low.2, high.2),
            unsieved: (primes / 16).min(32).next_multiple_of(4),
            allowance: 4.0 + bits as f64 / 11.0,
            large_prime_ratio: bits as u32 / 2,
        }
    }
}
