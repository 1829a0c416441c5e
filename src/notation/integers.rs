//! Integer expressions: q, indices and exponents.

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::{
    Step,
    expression::{Expression, Form},
    letters::Letters,
    lexer::tokenize,
    numbers::{Number, Numbers},
    parser::Parser,
    wrappers::without_name_or_punctuation,
};
use crate::{
    error::{Error, ErrorCode, Result},
    limits,
};

/// Word multiplications that the integers of one text may cost: about 20 ms.
const MAX_WORK: u64 = 42_000_000;

/// Word multiplications that take as long as the least operation on long integers.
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

/// Most integers in a text are short, and working with those is free.
enum Whole {
    Short(i32),
    Long(BigInt),
}

impl From<i64> for Whole {
    fn from(value: i64) -> Self {
        value.try_into().map_or_else(|_| Self::Long(value.into()), Self::Short)
    }
}

impl From<Whole> for BigInt {
    fn from(value: Whole) -> Self {
        match value {
            Whole::Short(value) => value.into(),
            Whole::Long(value) => value,
        }
    }
}

fn not_whole() -> Error {
    ErrorCode::Syntax.because("Expected a whole number here.")
}

/// Evaluates integer expressions, and refuses those that grow too large or cost too much.
#[derive(Default)]
pub struct Arithmetic {
    work: u64,
}

impl Arithmetic {
    pub fn value(&mut self, expression: Expression) -> Result<BigInt> {
        Ok(self.whole(expression).map_err(|error| *error)?.into())
    }

    fn whole(&mut self, expression: Expression) -> Step<Whole> {
        self.compute(expression).map_err(|error| error.at(expression.position()).into())
    }

    fn compute(&mut self, expression: Expression) -> Step<Whole> {
        Ok(match expression.form() {
            Form::Integer(number) => self.convert(number, expression.numbers())?,
            Form::Negative => match self.whole(expression.operand())? {
                Whole::Short(value) => (-i64::from(value)).into(),
                Whole::Long(value) => Whole::Long(-value),
            },
            form @ (Form::Sum(first) | Form::Product(first)) => {
                let is_sum = matches!(form, Form::Sum(_));
                let mut whole = Whole::Short((!is_sum).into());
                for part in expression.parts(first) {
                    whole = self.join(whole, part, is_sum)?;
                }
                whole
            }
            Form::Power(exponent) => {
                let base = self.whole(expression.operand())?;
                if let (&Whole::Short(base), Some(exponent)) = (&base, exponent.short())
                    && let Some(power) = base.checked_pow(exponent)
                {
                    return Ok(Whole::Short(power));
                }
                let exponent = BigInt::from(self.convert(exponent, expression.numbers())?);
                Whole::Long(self.power(base.into(), exponent.magnitude())?)
            }
            Form::Variable | Form::Generator | Form::Inverse | Form::Modulo(_) => return Err(not_whole().into()),
        })
    }

    fn convert(&mut self, number: Number, numbers: &Numbers) -> Step<Whole> {
        if let Some(value) = number.short() {
            return Ok(Whole::Short(value as i32));
        }
        let words = numbers.rough_bits(number) / 32;
        self.charge(OPERATION_WORK + words * (20 + words))?;
        Ok(Whole::Long(numbers.value(number).into()))
    }

    /// The sum or the product of `whole` and `part`.
    #[inline(never)]
    fn join(&mut self, whole: Whole, part: Expression, is_sum: bool) -> Step<Whole> {
        let divides = !is_sum && matches!(part.form(), Form::Inverse);
        let (left, right): (BigInt, BigInt) = match (whole, self.whole(if divides { part.operand() } else { part })?) {
            (Whole::Short(left), Whole::Short(right)) => {
                let (left, right) = (i64::from(left), i64::from(right));
                return match divides {
                    false => Ok(if is_sum { left + right } else { left * right }.into()),
                    true if left.checked_rem(right) == Some(0) => Ok((left / right).into()),
                    true => Err(not_whole().at(part.position()).into()),
                };
            }
            (left, right) => (left.into(), right.into()),
        };
        let work = if is_sum { left.bits() / 16 } else { (left.bits() / 32 + 1) * (right.bits() / 32 + 1) };
        self.charge(OPERATION_WORK + work)?;
        Ok(Whole::Long(match divides {
            false if is_sum => left + right,
            false if left.bits() + right.bits() > limits::INTEGER_BITS => return Err(too_large().into()),
            false => left * right,
            true if !right.is_zero() && left.is_multiple_of(&right) => left / right,
            true => return Err(not_whole().at(part.position()).into()),
        }))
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
