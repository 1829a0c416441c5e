//! Integer expressions: q, indices and exponents.

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::{
    expression::{Expression, Form},
    lexer::{Token, tokenize},
    parser::{Letters, Parser},
    polynomial::without_name_or_punctuation,
};
use crate::{
    error::{Error, ErrorCode, Result},
    limits,
};

/// Word multiplications that the integers of one text may cost: about 20 ms.
const MAX_WORK: u64 = 40_000_000;

pub fn too_large() -> Error {
    ErrorCode::TooLarge.because("This number is too large: integers go up to about 2^65536.")
}

pub fn read_integer(text: &str) -> Result<BigInt> {
    integer_of(without_name_or_punctuation(&tokenize(text)?))
}

/// The value of all of `tokens` but the last, which only marks the end.
pub fn integer_of(tokens: &[Token]) -> Result<BigInt> {
    let mut parser = Parser::new(Letters::None);
    let expression = parser.whole(tokens)?;
    parser.arithmetic.value(&expression)
}

/// Evaluates integer expressions, and refuses those that grow too large or cost too much.
#[derive(Default)]
pub struct Arithmetic {
    work: u64,
}

impl Arithmetic {
    pub fn value(&mut self, expression: &Expression) -> Result<BigInt> {
        self.compute(&expression.form).map_err(|error| error.at(expression.position))
    }

    fn compute(&mut self, form: &Form) -> Result<BigInt> {
        let not_whole = || ErrorCode::Syntax.because("Expected a whole number here.");
        match form {
            Form::Integer(value) => Ok(value.clone().into()),
            Form::Negative(inner) => Ok(-self.value(inner)?),
            Form::Sum(terms) => terms.iter().try_fold(BigInt::ZERO, |sum, term| {
                self.charge(sum.bits() / 16)?;
                Ok(sum + self.value(term)?)
            }),
            Form::Product(factors) => factors.iter().try_fold(BigInt::one(), |product, factor| {
                let (divides, value) = match &factor.form {
                    Form::Inverse(divisor) => (true, self.value(divisor)?),
                    _ => (false, self.value(factor)?),
                };
                self.charge((product.bits() / 32 + 1) * (value.bits() / 32 + 1))?;
                match divides {
                    false if product.bits() + value.bits() > limits::INTEGER_BITS => Err(too_large()),
                    false => Ok(product * value),
                    true if !value.is_zero() && product.is_multiple_of(&value) => Ok(product / value),
                    true => Err(not_whole().at(factor.position)),
                }
            }),
            Form::Power(base, exponent) => {
                let base = self.value(base)?;
                self.power(base, exponent)
            }
            Form::Variable | Form::Generator | Form::Inverse(_) | Form::Modulo(_) => Err(not_whole()),
        }
    }

    fn power(&mut self, base: BigInt, exponent: &BigUint) -> Result<BigInt> {
        if base.abs() <= BigInt::one() && !exponent.is_zero() {
            return Ok(if exponent.is_even() { base.abs() } else { base });
        }
        let exponent = exponent.to_u32().ok_or_else(too_large)?;
        let bits = (log2(base.magnitude()) * f64::from(exponent)) as u64;
        if bits > limits::INTEGER_BITS {
            return Err(too_large());
        }
        self.charge((bits / 32).pow(2))?;
        Ok(base.pow(exponent))
    }

    pub fn charge(&mut self, work: u64) -> Result<()> {
        self.work += work;
        match self.work <= MAX_WORK {
            true => Ok(()),
            false => Err(ErrorCode::TooLarge
                .because("The integers in this text take too long to work out. Write them more simply.")),
        }
    }
}

fn log2(value: &BigUint) -> f64 {
    crate::integer::ln(value) / std::f64::consts::LN_2
}
