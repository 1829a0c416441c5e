//! Lenstra's elliptic curve method, in two stages, on Montgomery curves with Suyama's parameters.

use std::mem::swap;

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::One;

use super::{
    lane_ring::{LANES, LaneRing, Residues},
    sieve::{Sieve, primes_up_to},
};
use crate::budget::{Budget, Timed};

/// The second stage reaches this many times as far as the first, and then costs about two thirds as much.
const SECOND_STAGE_REACH: u32 = 150;

/// Smaller parameters give singular curves.
const FIRST_SIGMA: u32 = 6;

/// Tries the curves of that `round`, one in each lane, on an odd `value`, with the first stage up to `bound` ≥ 210.
pub fn ecm(value: &BigUint, round: u32, bound: u32, budget: &Budget) -> Timed<Option<BigUint>> {
    let ring = &LaneRing::new(value);
    let (mut curve, mut point) = match Curve::new(ring, FIRST_SIGMA + round * LANES as u32) {
        Ok(start) => start,
        Err(factor) => return Ok((factor != *value).then_some(factor)),
    };
    for prime in primes_up_to(bound) {
        curve.multiply(&mut point, prime.pow(bound.ilog(prime)), budget)?;
    }
    if let Some(factor) = proper_factor(ring, &point.z) {
        return Ok(Some(factor));
    }
    Ok(proper_factor(ring, &curve.second_stage(&point, bound, budget)?))
}

fn proper_factor(ring: &LaneRing, residues: &Residues) -> Option<BigUint> {
    let mut shared = (0..LANES).map(|lane| ring.scaled_integer(residues, lane).gcd(ring.value()));
    shared.find(|factor| !factor.is_one() && factor != ring.value())
}

fn one(ring: &LaneRing) -> Residues {
    ring.encode([(); LANES].map(|()| BigUint::one()))
}

/// A point up to sign, as (x : z).
#[derive(Clone, Default)]
struct Point {
    x: Residues,
    z: Residues,
}

struct Curve<'a> {
    ring: &'a LaneRing<'a>,
    /// (A + 2)/4, for the curve By² = x³ + Ax² + x.
    a24: Residues,
    residues: [Residues; 6],
    ladder: [Point; 3],
}

impl<'a> Curve<'a> {
    /// The curves from `sigma` on and a point on each, or the common factor that stopped a division.
    fn new(ring: &'a LaneRing, sigma: u32) -> Result<(Self, Point), BigUint> {
        let [mut x, mut z, mut a24]: [[BigUint; LANES]; 3] = Default::default();
        for lane in 0..LANES {
            let sigma = BigUint::from(sigma + lane as u32);
            let (u, v) = (sigma.pow(2) - 5u32, sigma * 4u32);
            // (A + 2)/4 = (v − u)³(3u + v) / (16u³v), where u > v.
            let denominator = u.pow(3) * &v * 16u32;
            let inverse = denominator.modinv(ring.value()).ok_or_else(|| denominator.gcd(ring.value()))?;
            let negated = (&u - &v).pow(3) * (&u * 3u32 + &v) * inverse % ring.value();
            (x[lane], z[lane], a24[lane]) = (u.pow(3), v.pow(3), ring.value() - negated);
        }
        let point = Point { x: ring.encode(x), z: ring.encode(z) };
        let curve = Self {
            ring,
            a24: ring.encode(a24),
            residues: [(); 6].map(|()| ring.zero()),
            ladder: [(); 3].map(|()| point.clone()),
        };
        Ok((curve, point))
    }

    /// x = (x + z)²(x − z)², z = 4xz·((x − z)² + a24·4xz)
    fn double(&mut self, out: &mut Point, point: &Point) {
        let ring = self.ring;
        let [sum, difference, sum_squared, difference_squared, four_xz, scaled] = &mut self.residues;
        ring.sum_and_difference(sum, difference, &point.x, &point.z);
        ring.multiply(sum_squared, sum, sum);
        ring.multiply(difference_squared, difference, difference);
        ring.multiply(&mut out.x, sum_squared, difference_squared);
        ring.sum_and_difference(sum, four_xz, sum_squared, difference_squared);
        ring.multiply(scaled, four_xz, &self.a24);
        ring.sum_and_difference(sum, difference, scaled, difference_squared);
        ring.multiply(&mut out.z, four_xz, sum);
    }

    /// p + q, given `gap` = p − q.
    fn add(&mut self, out: &mut Point, p: &Point, q: &Point, gap: &Point) {
        let ring = self.ring;
        let [p_sum, p_difference, q_sum, q_difference, left, right] = &mut self.residues;
        ring.sum_and_difference(p_sum, p_difference, &p.x, &p.z);
        ring.sum_and_difference(q_sum, q_difference, &q.x, &q.z);
        ring.multiply(left, p_difference, q_sum);
        ring.multiply(right, p_sum, q_difference);
        let (sum, difference) = (p_sum, p_difference);
        ring.sum_and_difference(sum, difference, left, right);
        ring.multiply(left, sum, sum);
        ring.multiply(right, difference, difference);
        ring.multiply(&mut out.x, left, &gap.z);
        ring.multiply(&mut out.z, right, &gap.x);
    }

    /// Montgomery's ladder: `high` − `low` stays equal to `point`.
    fn multiply(&mut self, point: &mut Point, scalar: u32, budget: &Budget) -> Timed<()> {
        budget.spend(11 * u64::from(scalar.ilog2()) * self.ring.product_work())?;
        let [mut low, mut high, mut spare] = std::mem::take(&mut self.ladder);
        low.x.copy_from_slice(&point.x);
        low.z.copy_from_slice(&point.z);
        self.double(&mut high, point);
        for place in (0..scalar.ilog2()).rev() {
            self.add(&mut spare, &low, &high, point);
            let (replaced, doubled) = match scalar >> place & 1 {
                1 => (&mut low, &mut high),
                _ => (&mut high, &mut low),
            };
            swap(replaced, &mut spare);
            self.double(&mut spare, doubled);
            swap(doubled, &mut spare);
        }
        swap(point, &mut low);
        self.ladder = [low, high, spare];
        Ok(())
    }

    /// Replaces the multiples (k, k + s) of a point by (k + s, k + 2s), where `stride` is the multiple s.
    fn advance(&mut self, [previous, current, spare]: &mut [Point; 3], stride: &Point) {
        self.add(spare, current, stride, previous);
        swap(previous, current);
        swap(current, spare);
    }

    /// A prime g ± b kills `point` modulo a factor exactly when the multiples g and b have the same
    /// x/z there. Returns the product of their differences, for the primes above `bound`.
    fn second_stage(&mut self, point: &Point, bound: u32, budget: &Budget) -> Timed<Residues> {
        let ring = self.ring;
        let wheel: u32 = if bound < 2000 { 210 } else { 2310 };
        let offsets: Vec<u32> = (1..wheel / 2).filter(|offset| offset.gcd(&wheel) == 1).collect();
        let centres = (wheel..=bound * SECOND_STAGE_REACH).step_by(wheel as usize);
        let sieve = Sieve::up_to(bound * SECOND_STAGE_REACH + wheel);

        let mut points = Vec::new();
        let mut stride = point.clone();
        self.double(&mut stride, point);
        // The multiple −1 has the same (x : z) as the multiple 1.
        let mut multiples = [(); 3].map(|()| point.clone());
        for offset in (1..wheel / 2).step_by(2) {
            budget.spend(7 * ring.product_work())?;
            if offsets.get(points.len()) == Some(&offset) {
                points.push(multiples[1].clone());
            }
            self.advance(&mut multiples, &stride);
        }
        stride = point.clone();
        self.multiply(&mut stride, wheel, budget)?;
        multiples[0] = stride.clone();
        self.double(&mut multiples[1], &stride);
        for _ in centres.clone() {
            budget.spend(10 * ring.product_work())?;
            points.push(multiples[0].clone());
            self.advance(&mut multiples, &stride);
        }
        share_one_denominator(ring, &mut points);

        let (babies, giants) = points.split_at(offsets.len());
        let mut product = one(ring);
        let (mut difference, mut spare) = (ring.zero(), ring.zero());
        for (centre, giant) in centres.zip(giants) {
            budget.spend(babies.len() as u64 * ring.product_work())?;
            for (offset, baby) in offsets.iter().zip(babies) {
                if centre + offset > bound && (sieve.is_prime(centre - offset) || sieve.is_prime(centre + offset)) {
                    ring.sum_and_difference(&mut spare, &mut difference, &giant.x, &baby.x);
                    ring.multiply(&mut spare, &product, &difference);
                    swap(&mut product, &mut spare);
                }
            }
        }
        Ok(product)
    }
}

/// Multiplies each x by the z of all the other points, so that the x alone can be compared.
fn share_one_denominator(ring: &LaneRing, points: &mut [Point]) {
    let mut spare = ring.zero();
    // One pass in each direction.
    for _ in 0..2 {
        let mut others = one(ring);
        for point in points.iter_mut() {
            ring.multiply(&mut spare, &point.x, &others);
            swap(&mut point.x, &mut spare);
            ring.multiply(&mut spare, &others, &point.z);
            swap(&mut others, &mut spare);
        }
        points.reverse();
    }
}
