//! Bounds an expression's degree and cost without evaluating it.

use super::{
    BATCH,
    expression::{Expression, Form, Place},
    numbers::Number,
};
use crate::{
    error::{Error, ErrorCode, Result},
    field::Size,
    integer::ln,
    limits,
};

/// Schoolbook word multiplications that evaluating one argument may take: a few seconds at worst.
const MAX_WORK: f64 = 8e9;

/// The lowest and the highest exponent that a polynomial may have.
#[derive(Clone, Copy)]
struct Span(u32, u32);

impl Span {
    fn terms(self) -> u64 {
        u64::from(self.1 - self.0) + 1
    }
}

/// Where in the text the first part of too high a degree starts.
struct TooHigh(usize);

type Measured<T> = std::result::Result<T, TooHigh>;

pub struct Measurer {
    field_degree: usize,
    max_degree: u32,
    /// Products of elements in one inversion.
    inversion: u64,
    /// Word multiplications in one product of elements.
    product_work: f64,
    /// Products of elements so far.
    products: u64,
}

impl Measurer {
    pub fn new(size: &Size) -> Self {
        let words = 1.0 + size.q.bits() as f64 / 28.0;
        Self {
            field_degree: size.degree,
            max_degree: max_degree(size) as u32,
            inversion: 2 * size.q.bits(),
            product_work: if size.degree > 1 { 20.0 * words * words } else { words * words },
            products: 0,
        }
    }

    pub fn admit_degree(&self, degree: u64) -> Result<()> {
        admit_degree(degree, self.max_degree.into())
    }

    pub fn admit(&mut self, expression: Expression) -> Result<()> {
        self.span(expression).map_err(|TooHigh(position)| too_high(self.max_degree.into()).at(position))?;
        if self.products as f64 * self.product_work > MAX_WORK {
            return Err(
                ErrorCode::TooLarge.because("This expression takes too long to multiply out. Write it more simply.")
            );
        }
        Ok(())
    }

    #[inline(always)]
    fn span(&mut self, expression: Expression) -> Measured<Span> {
        let degree = match expression.form() {
            Form::Integer(_) | Form::Generator => 0,
            Form::Variable => 1,
            _ => return self.compound_span(expression),
        };
        self.products += 1;
        Ok(Span(degree, degree))
    }

    #[inline(never)]
    fn compound_span(&mut self, expression: Expression) -> Measured<Span> {
        let span = match expression.form() {
            form @ (Form::Sum(first) | Form::Product(first)) => {
                let is_sum = matches!(form, Form::Sum(_));
                let mut span = Span(if is_sum { u32::MAX } else { 0 }, 0);
                let mut next = Some(first);
                while let Some(place) = next {
                    (span, next) = self.join_some(span, expression.part(place), is_sum)?;
                }
                span
            }
            form => {
                let operand = expression.operand();
                let span = self.span(operand)?;
                match form {
                    Form::Power(exponent) => self.raised(span, operand, exponent),
                    Form::Modulo(value) => self.span(expression.part(value))?,
                    Form::Inverse => {
                        self.products += self.inversion;
                        span
                    }
                    _ => span,
                }
            }
        };
        self.products += span.terms();
        if span.1 <= self.max_degree { Ok(span) } else { Err(TooHigh(expression.position())) }
    }

    /// Adds or multiplies into `whole` a [`BATCH`] of parts from `part` on. Also gives the next one.
    #[inline(never)]
    fn join_some(&mut self, mut whole: Span, mut part: Expression, is_sum: bool) -> Measured<(Span, Option<Place>)> {
        let mut left = BATCH;
        loop {
            let span = self.span(part)?;
            whole = if is_sum {
                Span(whole.0.min(span.0), whole.1.max(span.1))
            } else {
                self.products += whole.terms() * span.terms();
                Span(whole.0.saturating_add(span.0), whole.1.saturating_add(span.1))
            };
            match part.next_part() {
                Some(next) if left > 1 => (part, left) = (part.part(next), left - 1),
                next => return Ok((whole, next)),
            }
        }
    }

    fn raised(&mut self, span: Span, base: Expression, exponent: Number) -> Span {
        let times = exponent.short().unwrap_or(u32::MAX);
        let power = Span(span.0.saturating_mul(times), span.1.saturating_mul(times));
        self.products += match base.form() {
            Form::Variable => 0,
            Form::Generator if (times as usize) < self.field_degree => 1,
            _ if span.0 == span.1 => self.inversion.min(2 * base.numbers().rough_bits(exponent)),
            _ => u64::from(power.1.min(self.max_degree)).pow(2) / 2,
        };
        power
    }
}

/// The largest n with n ≤ 4096 and n·log₂q ≤ 65,536.
pub fn max_degree(size: &Size) -> usize {
    let estimate = limits::FIELD_BITS as f64 * std::f64::consts::LN_2 / ln(&size.q);
    let nearest = estimate.round();
    if nearest > limits::DEGREE as f64 {
        return limits::DEGREE;
    }
    // A q next to a power of two can fall on either side within a float's error.
    if (estimate - nearest).abs() < 1e-6 {
        return nearest as usize - usize::from(size.q.pow(nearest as u32).bits() > limits::FIELD_BITS);
    }
    estimate as usize
}

pub fn admit_degree(degree: u64, max_degree: u64) -> Result<()> {
    if degree <= max_degree { Ok(()) } else { Err(too_high(max_degree)) }
}

fn too_high(max_degree: u64) -> Error {
    ErrorCode::TooLarge.because(format!(
        "The degree is too large: over this field it can be at most {max_degree} (n ≤ 4096 and n·log₂q ≤ 65,536)."
    ))
}
