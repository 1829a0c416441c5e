//! Seeded randomness.

use num_bigint::{BigInt, BigUint};

/// SplitMix64 (Steele, Lea and Flood). It is spelled out here because a seed must give the same
/// polynomial in every release, which generator crates do not promise of their range sampling.
pub struct Random(u64);

impl Random {
    pub fn new(seed: u64) -> Self {
        Self(seed)
    }

    /// Every byte of `seed` counts, and its sign.
    pub fn from_integer(seed: &BigInt) -> Self {
        let bytes = seed.to_signed_bytes_le();
        bytes.into_iter().fold(Self(0), |mut random, byte| Self(random.next() ^ u64::from(byte)))
    }

    #[cfg(target_arch = "wasm32")]
    pub fn unseeded() -> Self {
        Self(js_sys::Math::random().to_bits())
    }

    #[cfg(not(target_arch = "wasm32"))]
    pub fn unseeded() -> Self {
        use std::hash::{BuildHasher, RandomState};
        Self(RandomState::new().hash_one(()))
    }

    pub fn next(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ (mixed >> 31)
    }

    /// Uniform below `bound`, up to a bias under 2⁻³².
    pub fn below(&mut self, bound: &BigUint) -> BigUint {
        let digits = (0..bound.bits() / 32 + 2).map(|_| self.next() as u32);
        BigUint::new(digits.collect()) % bound
    }
}
