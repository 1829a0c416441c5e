//! Remainders by a fixed monic polynomial f of degree n.
//!
//! Barrett's method divides by multiplying: if h has fewer than n + 1 coefficients, the quotient of h·Xⁿ
//! by f is that of h·⌊X^(2n−1)/f⌋ by X^(n−1). Whatever a method needs is made at its first use, since most
//! of the moduli that a search tries are dropped before any product is reduced.

use std::cell::OnceCell;

use super::{
    Element, Field, Word,
    fft::{Convolution, Spectrum},
    is_zero,
    product::multiply_ns,
    reversed, with_scratch,
};

/// Past this degree a table of powers no longer fits the cache.
const LARGEST_TABLED: usize = 168;

pub struct Reducer {
    /// Xⁿ mod f
    overflow: Vec<Word>,
    one: Element,
    reciprocal: OnceCell<Vec<Word>>,
    method: OnceCell<Method>,
}

enum Method {
    /// The exponents of the few terms of Xⁿ mod f, and how far the highest lies below n.
    Sparse(Vec<usize>, usize),
    /// Xⁿ … X^(2n−2) mod f
    Table(Vec<Word>),
    Barrett,
    Transformed(Transformed),
}

/// Barrett's method with its two fixed factors transformed once. The remainder has n coefficients, so
/// the quotient times f is needed only modulo X^m + 1 for some m ≥ n, which halves that transform.
struct Transformed {
    long: Convolution,
    short: Convolution,
    /// For the long convolution.
    reciprocal: Spectrum,
    /// For the short one.
    negated_modulus: Spectrum,
}

/// What makes products by one b cheaper, after Shoup: the quotient of a·b by f is that of a·⌊b·Xⁿ/f⌋
/// by Xⁿ, so a·b itself is needed only in the short convolution.
pub struct ShoupFactor {
    quotient: Spectrum,
    factor: Spectrum,
}

impl Reducer {
    pub fn new(field: &dyn Field, modulus: &[Word]) -> Self {
        let (lower, one) = modulus.split_at(modulus.len() - field.width());
        Self { overflow: field.negated(lower), one: one.to_vec(), reciprocal: OnceCell::new(), method: OnceCell::new() }
    }

    /// ⌊X^(2n−1)/f⌋. Reversed, that is 1/(1 − X·g) to n terms, where g is Xⁿ mod f reversed.
    pub fn reciprocal(&self, field: &dyn Field) -> &[Word] {
        self.reciprocal.get_or_init(|| {
            let (width, words) = (self.one.len(), self.overflow.len());
            let g = reversed(&self.overflow, width);
            let (mut series, mut excess, mut more) = (self.one.clone(), vec![0; 2 * words], vec![0; 2 * words]);
            // Newton's iteration. If s has k terms, the next k are s·(X·g·s without its first k terms).
            for halvings in (0..(words / width).next_power_of_two().ilog2()).rev() {
                let (known, wanted) = (series.len(), (words / width).div_ceil(1 << halvings) * width);
                let added = wanted - known;
                field.multiply(&mut excess[..known + wanted - 2 * width], &series, &g[..wanted - width]);
                field.multiply(&mut more[..2 * added - width], &series[..added], &excess[known - width..][..added]);
                series.extend_from_slice(&more[..added]);
            }
            reversed(&series, width)
        })
    }

    fn method(&self, field: &dyn Field) -> &Method {
        self.method.get_or_init(|| {
            let faster = self.sparse(field).or_else(|| self.transformed(field)).or_else(|| self.tabled(field));
            faster.unwrap_or(Method::Barrett)
        })
    }

    fn sparse(&self, field: &dyn Field) -> Option<Method> {
        let terms = self.overflow.chunks_exact(field.width()).enumerate().filter(|(_, term)| !is_zero(term));
        let exponents: Vec<usize> = terms.map(|(exponent, _)| exponent).collect();
        let degree = self.overflow.len() / field.width();
        let gap = degree - exponents.last().unwrap_or(&0);
        // In coefficients passed over. Starting a pass costs as much as 16 of them, where they are words.
        let (start, others) = if field.width() == 1 { (16, 12) } else { (1, 4) };
        let cost = exponents.len() * (degree + start * degree.div_ceil(gap));
        (cost < degree * others.min(degree / 3)).then_some(Method::Sparse(exponents, gap))
    }

    fn transformed(&self, field: &dyn Field) -> Option<Method> {
        let (width, words) = (self.one.len(), self.overflow.len());
        let degree = words / width;
        if degree < field.shortest_for_fft() {
            return None;
        }
        let (long, short) =
            (Convolution::new(field, 2 * degree, degree)?, Convolution::new(field, degree, 2 * degree)?);
        let mut negated_modulus = self.overflow.clone();
        match short.length() == degree {
            true => field.add_assign(&mut negated_modulus, &self.one),
            false => negated_modulus.extend(field.negated(&self.one)),
        }
        let (reciprocal, negated_modulus) = (long.spectrum(self.reciprocal(field)), short.spectrum(&negated_modulus));
        Some(Method::Transformed(Transformed { long, short, reciprocal, negated_modulus }))
    }

    fn tabled(&self, field: &dyn Field) -> Option<Method> {
        let (width, words) = (self.one.len(), self.overflow.len());
        let degree = words / width;
        // Products over an extension are so much quicker than combinations that two of them soon win.
        let table_ns = (degree * degree) as f64 * field.product_work() as f64 / 2.0;
        if degree > LARGEST_TABLED || (width > 1 && degree > 2 && table_ns > 2.0 * multiply_ns(field, degree)) {
            return None;
        }
        let mut powers = vec![0; (degree - 1) * words];
        let mut previous: &[Word] = &[];
        for power in powers.chunks_exact_mut(words) {
            if previous.is_empty() {
                power.copy_from_slice(&self.overflow);
            } else {
                power[width..].copy_from_slice(&previous[..words - width]);
                field.add_combination(power, &previous[words - width..], &self.overflow);
            }
            previous = power;
        }
        Some(Method::Table(powers))
    }

    pub fn multiply_by_x(&self, field: &dyn Field, residue: &mut [Word]) {
        debug_assert_eq!(residue.len(), self.overflow.len());
        let width = self.one.len();
        let below_top = residue.len() - width;
        with_scratch(width, |top| {
            top.copy_from_slice(&residue[below_top..]);
            residue.copy_within(..below_top, width);
            residue[..width].fill(0);
            field.add_combination(residue, top, &self.overflow);
        });
    }

    /// Leaves the remainder of a polynomial of 2n − 1 coefficients in its first n.
    pub fn reduce(&self, field: &dyn Field, product: &mut [Word]) {
        let (width, words) = (self.one.len(), self.overflow.len());
        debug_assert_eq!(product.len(), 2 * words - width);
        let (low, high) = product.split_at_mut(words);
        match self.method(field) {
            Method::Table(powers) => field.add_combination(low, high, powers),
            // The top `gap` coefficients fold onto lower ones only.
            Method::Sparse(exponents, gap) => {
                for start in (0..words - width).step_by(gap * width).rev() {
                    let (below, top) = product.split_at_mut(words + start);
                    let top = &top[..top.len().min(gap * width)];
                    for place in exponents.iter().map(|exponent| exponent * width) {
                        let target = &mut below[start + place..][..top.len()];
                        field.add_combination(target, &self.overflow[place..][..width], top);
                    }
                }
            }
            Method::Barrett => with_scratch(4 * high.len() - width, |scratch| {
                let (first, second) = scratch.split_at_mut(2 * high.len() - width);
                field.multiply(first, high, &self.reciprocal(field)[width..]);
                field.multiply(second, &first[high.len() - width..], &self.overflow);
                field.add_assign(low, &second[..words]);
            }),
            Method::Transformed(method) => with_scratch(2 * words, |scratch| {
                let (room, multiple) = scratch.split_at_mut(words);
                let quotient = method.upper_part(room, (high, &method.reciprocal), words / width - 1, width);
                method.short.sum_of_products(multiple, 0, &[(quotient, &method.negated_modulus)]);
                field.add_assign(low, multiple);
                field.sub_assign(low, high.get(method.short.length() * width - words..).unwrap_or_default());
            }),
        }
    }

    /// For [`Reducer::multiply_by`], if the method gains by it.
    pub fn shoup_factor(&self, field: &dyn Field, factor: &[Word]) -> Option<ShoupFactor> {
        let Method::Transformed(method) = self.method(field) else { return None };
        let width = self.one.len();
        let quotient = with_scratch(factor.len() + width, |room| {
            method.long.spectrum(method.upper_part(room, (factor, &method.reciprocal), factor.len() / width - 1, width))
        });
        Some(ShoupFactor { quotient, factor: method.short.spectrum(factor) })
    }

    /// Multiplies modulo f by a factor that this reducer has made.
    pub fn multiply_by(&self, residue: &mut [Word], factor: &ShoupFactor) {
        let Some(Method::Transformed(method)) = self.method.get() else { unreachable!("it made the factor") };
        let width = self.one.len();
        with_scratch(2 * residue.len(), |scratch| {
            let (room, remainder) = scratch.split_at_mut(residue.len());
            let quotient = method.upper_part(room, (residue, &factor.quotient), residue.len() / width, width);
            let products = [(&*residue, &factor.factor), (quotient, &method.negated_modulus)];
            method.short.sum_of_products(remainder, 0, &products);
            residue.copy_from_slice(remainder);
        });
    }
}

impl Transformed {
    /// A long product's coefficients from `from` on, one fewer than `room` holds.
    fn upper_part<'a>(
        &self,
        room: &'a mut [Word],
        product: (&[Word], &Spectrum),
        from: usize,
        width: usize,
    ) -> &'a [Word] {
        let (skipped, wanted) = (from % 2 * width, room.len() - width);
        self.long.sum_of_products(&mut room[..skipped + wanted], from - from % 2, &[product]);
        &room[skipped..][..wanted]
    }
}
