//! Karatsuba's polynomial multiplication.

use super::{Ring, Word, with_scratch};

pub fn multiply<R: Ring + ?Sized>(ring: &R, product: &mut [Word], a: &[Word], b: &[Word]) {
    let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    let width = ring.width();
    if long.len() <= ring.short_length().saturating_mul(width) {
        return ring.multiply_short(product, long, short);
    }
    let half = (long.len() / width).div_ceil(2) * width;
    let (long_low, long_high) = long.split_at(half);

    if short.len() <= half {
        let (low, above) = product.split_at_mut(half + short.len() - width);
        multiply(ring, low, long_low, short);
        above.fill(0);
        return with_scratch(long_high.len() + short.len() - width, |high| {
            multiply(ring, high, long_high, short);
            ring.add_assign(&mut product[half..], high);
        });
    }

    // (a + bY)(c + dY) = ac + ((a + b)(c + d) − ac − bd)·Y + bd·Y²
    let (short_low, short_high) = short.split_at(half);
    let (low, high) = product.split_at_mut(2 * half);
    let (low, gap) = low.split_at_mut(2 * half - width);
    multiply(ring, low, long_low, short_low);
    gap.fill(0);
    multiply(ring, high, long_high, short_high);
    with_scratch(4 * half - width, |scratch| {
        let (sums, middle) = scratch.split_at_mut(2 * half);
        let (long_sum, short_sum) = sums.split_at_mut(half);
        long_sum.copy_from_slice(long_low);
        ring.add_assign(long_sum, long_high);
        if std::ptr::eq(a, b) {
            multiply(ring, middle, long_sum, long_sum);
        } else {
            short_sum.copy_from_slice(short_low);
            ring.add_assign(short_sum, short_high);
            multiply(ring, middle, long_sum, short_sum);
        }
        ring.sub_assign(middle, &product[..2 * half - width]);
        ring.sub_assign(middle, &product[2 * half..]);
        ring.add_assign(&mut product[half..], middle);
    });
}

/// The i for which a_i·b_(k−i) is a term of the product's coefficient k.
#[inline]
pub fn terms_of(k: usize, a_length: usize, b_length: usize) -> std::ops::Range<usize> {
    (k + 1).saturating_sub(b_length)..a_length.min(k + 1)
}
