//! Bounds an expression's degree and cost without evaluating it.

use num_traits::ToPrimitive;

use super::expression::{Expression, Form};
use crate::{
    error::{ErrorCode, Result},
    field::Size,
    integer::ln,
    limits,
};

/// Schoolbook word multiplications that evaluating one argument may take: a few seconds at worst.
const MAX_WORK: f64 = 8e9;

/// The lowest and the highest exponent that a polynomial may have.
#[derive(Clone, Copy)]
struct Span(u64, u64);

impl Span {
    fn terms(self) -> f64 {
        (self.1 - self.0 + 1) as f64
    }
}

pub struct Measurer<'a> {
    size: &'a Size,
    max_degree: u64,
    /// Products of elements so far.
    products: f64,
}

impl<'a> Measurer<'a> {
    pub fn new(size: &'a Size) -> Self {
        Self { size, max_degree: max_degree(size) as u64, products: 0.0 }
    }

    pub fn admit_degree(&self, degree: u64) -> Result<()> {
        admit_degree(degree, self.max_degree)
    }

    pub fn admit(&mut self, expression: &Expression) -> Result<()> {
        self.span(expression)?;
        let words = 1.0 + self.size.q.bits() as f64 / 28.0;
        let product_work = if self.size.degree > 1 { 20.0 * words * words } else { words * words };
        if self.products * product_work > MAX_WORK {
            return Err(
                ErrorCode::TooLarge.because("This expression takes too long to multiply out. Write it more simply.")
            );
        }
        Ok(())
    }

    fn span(&mut self, expression: &Expression) -> Result<Span> {
        let inversion = 2.0 * self.size.q.bits() as f64;
        let span = match &expression.form {
            Form::Integer(_) | Form::Generator => Span(0, 0),
            Form::Variable => Span(1, 1),
            Form::Negative(inner) => self.span(inner)?,
            Form::Inverse(inner) => {
                self.products += inversion;
                self.span(inner)?
            }
            Form::Modulo(parts) => {
                self.span(&parts[1])?;
                self.span(&parts[0])?
            }
            Form::Sum(terms) => {
                let mut sum = Span(u64::MAX, 0);
                for term in terms {
                    let span = self.span(term)?;
                    sum = Span(sum.0.min(span.0), sum.1.max(span.1));
                }
                sum
            }
            Form::Product(factors) => {
                let mut product = Span(0, 0);
                for factor in factors {
                    let span = self.span(factor)?;
                    self.products += product.terms() * span.terms();
                    product = Span(product.0 + span.0, product.1 + span.1);
                }
                product
            }
            Form::Power(base, exponent) => {
                let times = exponent.to_u64().unwrap_or(u64::MAX);
                let span = self.span(base)?;
                let power = Span(span.0.saturating_mul(times), span.1.saturating_mul(times));
                self.products += match base.form {
                    Form::Variable => 0.0,
                    Form::Generator if times < self.size.degree as u64 => 1.0,
                    _ if span.0 == span.1 => inversion.min(2.0 * exponent.bits() as f64),
                    _ => (power.1.min(self.max_degree) as f64).powi(2) / 2.0,
                };
                power
            }
        };
        self.admit_degree(span.1).map_err(|error| error.at(expression.position))?;
        self.products += span.terms();
        Ok(span)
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
    match degree <= max_degree {
        true => Ok(()),
        false => Err(ErrorCode::TooLarge.because(format!(
            "The degree is too large: over this field it can be at most {max_degree} (n ≤ 4096 and n·log₂q ≤ 65,536)."
        ))),
    }
}
