//! Integer expressions: q, indices and exponents.

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::{
    expression::{Expression, Form},
    lexer::tokenize,
    numbers::{Number, Numbers},
    parser::{Letters, Parser},
    wrappers::without_name_or_punctuation,
};
use crate::{
    error::{Error, ErrorCode, Result},
    limits,
};

/// Word multiplications that the integers of one text may cost: about 20 ms.
const MAX_WORK: u64 = 40_000_000;

/// Word multiplications that take as long as one operation on short integers.
const OPERATION_WORK: u64 = 150;

pub fn too_large() -> Error {
    ErrorCode::TooLarge.because("This number is too large: integers go up to about 2^65536.")
}

pub fn read_integer(text: &str) -> Result<BigInt> {
    let mut parser = Parser::new(Letters::None);
    let tokens = tokenize(text, &mut parser.tree.numbers)?;
    parser.integer(without_name_or_punctuation(&tokens))
}

/// Whether `text` is a bare zero, such as "0" or "-0.0": the only entry that a list may have past its degree.
#[cfg(target_arch = "wasm32")]
pub fn is_bare_zero(text: &str) -> bool {
    let mut parser = Parser::new(Letters::None);
    let tokens = tokenize(text, &mut parser.tree.numbers);
    tokens.is_ok_and(|tokens| parser.parse(without_name_or_punctuation(&tokens)).is_ok())
        && parser.tree.root().is_bare_zero()
}

/// Evaluates integer expressions, and refuses those that grow too large or cost too much.
#[derive(Default)]
pub struct Arithmetic {
    work: u64,
}

impl Arithmetic {
    pub fn value(&mut self, expression: Expression) -> Result<BigInt> {
        self.compute(expression).map_err(|error| error.at(expression.position()))
    }

    fn compute(&mut self, expression: Expression) -> Result<BigInt> {
        let not_whole = || ErrorCode::Syntax.because("Expected a whole number here.");
        self.charge(OPERATION_WORK)?;
        match expression.form() {
            Form::Integer(number) => Ok(self.convert(number, expression.numbers())?.into()),
            Form::Negative => Ok(-self.value(expression.operand())?),
            Form::Sum(first) => expression.parts(first).try_fold(BigInt::ZERO, |sum, term| {
                self.charge(sum.bits() / 16)?;
                Ok(sum + self.value(term)?)
            }),
            Form::Product(first) => expression.parts(first).try_fold(BigInt::one(), |product, factor| {
                let divides = matches!(factor.form(), Form::Inverse);
                let value = self.value(if divides { factor.operand() } else { factor })?;
                self.charge((product.bits() / 32 + 1) * (value.bits() / 32 + 1))?;
                match divides {
                    false if product.bits() + value.bits() > limits::INTEGER_BITS => Err(too_large()),
                    false => Ok(product * value),
                    true if !value.is_zero() && product.is_multiple_of(&value) => Ok(product / value),
                    true => Err(not_whole().at(factor.position())),
                }
            }),
            Form::Power(exponent) => {
                let base = self.value(expression.operand())?;
                let exponent = self.convert(exponent, expression.numbers())?;
                self.power(base, &exponent)
            }
            Form::Variable | Form::Generator | Form::Inverse | Form::Modulo(_) => Err(not_whole()),
        }
    }

    fn convert(&mut self, number: Number, numbers: &Numbers) -> Result<BigUint> {
        let words = numbers.rough_bits(number) / 32;
        self.charge(words * (OPERATION_WORK + words))?;
        Ok(numbers.value(number))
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
        self.charge((bits / 32).pow(2) + OPERATION_WORK * u64::from(u32::BITS - exponent.leading_zeros()))?;
        Ok(base.pow(exponent))
    }

    fn charge(&mut self, work: u64) -> Result<()> {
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
