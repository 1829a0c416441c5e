//! Tokens to an expression.
//!
//! ```text
//! whole    = sum [ "mod" power | "(" "mod" sum ")" ]
//! sum      = signed { ("+" | "-") signed }
//! signed   = [ "+" | "-" ] power { [ "*" | "/" ] power }
//! power    = atom [ "^" exponent | integer ]
//! exponent = [ "+" | "-" ] atom [ "^" exponent ]
//! atom     = integer | letter | bracket sum bracket | "Mod(" sum "," sum ")" | "\frac" atom atom
//! ```

use num_bigint::{BigInt, BigUint, Sign};

use super::{
    expression::{Expression, Form},
    integers::Arithmetic,
    lexer::{Gap, Kind, Token, closing},
};
use crate::{
    error::{ErrorCode, Result},
    limits,
};

/// What letters may stand for.
#[derive(Clone, Copy, PartialEq)]
pub enum Letters {
    /// An integer is wanted.
    None,
    /// One letter is the variable. Over F_(p^k), with this k > 1, `a`, `α` and Sage's `zk` are the generator.
    Polynomial { field_degree: usize },
    /// Any one letter, or Sage's `zk`, is the variable of a modulus of degree k.
    Modulus { degree: usize },
}

pub struct Parser {
    letters: Letters,
    pub variable: Option<char>,
    /// Whether a bare number was read as an exponent.
    pub assumed_exponent: bool,
    pub arithmetic: Arithmetic,
    depth: usize,
}

/// The tokens that are left. The last one only marks the end, and is never taken.
struct Cursor<'a>(&'a [Token]);

impl<'a> Cursor<'a> {
    fn token(&self) -> &'a Token {
        &self.0[0]
    }

    fn kind(&self, ahead: usize) -> &'a Kind {
        if ahead + 1 < self.0.len() { &self.0[ahead].kind } else { &Kind::End }
    }

    fn skip(&mut self, count: usize) {
        self.0 = &self.0[count..];
    }

    /// Takes that sign or bracket if it comes next.
    fn eat(&mut self, wanted: char) -> bool {
        let found = match *self.kind(0) {
            Kind::Sign(sign) | Kind::Open(sign) => sign == wanted,
            Kind::Close(open) => closing(open) == wanted,
            _ => false,
        };
        self.skip(usize::from(found));
        found
    }

    fn close(&mut self, open: char) -> Result<()> {
        match self.eat(closing(open)) {
            true => Ok(()),
            false => Err(self.token().expected(&format!("“{}” to close the bracket", closing(open)))),
        }
    }

    /// Takes a leading sign, and says whether it was a minus.
    fn eat_sign(&mut self) -> bool {
        !self.eat('+') && self.eat('-')
    }

    /// The first few letters from here that have no space between them.
    fn word(&self) -> String {
        let letter = |ahead: usize| match *self.kind(ahead) {
            Kind::Letter(letter) if ahead == 0 || self.0[ahead].gap == Gap::None => Some(letter),
            _ => None,
        };
        (0..16).map_while(letter).collect()
    }

    fn at_modulus(&self) -> bool {
        match (self.kind(0), self.kind(1), self.kind(2)) {
            (Kind::Mod, next, _) | (Kind::Open('('), Kind::Mod, next) => *next != Kind::Open('('),
            _ => false,
        }
    }
}

/// If `tokens` start with Sage's generator `zk`, `z_k` or `z_{k}` for this k, how many it takes.
pub fn sage_generator(tokens: &[Token], degree: usize) -> Option<usize> {
    let cursor = Cursor(tokens);
    let is_degree = |ahead| degree > 1 && matches!(cursor.kind(ahead), Kind::Integer(k) if *k == degree.into());
    match (cursor.kind(0), cursor.kind(1), cursor.kind(2)) {
        (Kind::Letter('z'), Kind::Integer(_), _) if is_degree(1) && tokens[1].gap == Gap::None => Some(2),
        (Kind::Letter('z'), Kind::Sign('_'), Kind::Integer(_)) if is_degree(2) => Some(3),
        (Kind::Letter('z'), Kind::Sign('_'), Kind::Open('{'))
            if is_degree(3) && *cursor.kind(4) == Kind::Close('{') =>
        {
            Some(5)
        }
        _ => None,
    }
}

pub fn is_generator(letter: char, field_degree: usize) -> bool {
    field_degree > 1 && matches!(letter, 'a' | 'α')
}

impl Parser {
    pub fn new(letters: Letters) -> Self {
        Self { letters, variable: None, assumed_exponent: false, arithmetic: Arithmetic::default(), depth: 0 }
    }

    /// All of `tokens` but the last, which only marks the end.
    pub fn whole(&mut self, tokens: &[Token]) -> Result<Expression> {
        let cursor = &mut Cursor(tokens);
        let mut expression = self.sum(cursor)?;
        if cursor.at_modulus() {
            let bracketed = cursor.eat('(');
            cursor.skip(1);
            let position = expression.position;
            expression = Form::Modulo(Box::new([expression, self.sum(cursor)?])).at(position);
            if bracketed {
                cursor.close('(')?;
            }
        }
        match cursor.kind(0) {
            Kind::End => Ok(expression),
            _ => Err(cursor.token().expected("a sign such as “+”, or the end")),
        }
    }

    fn nested<T>(&mut self, position: usize, parse: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        if self.depth == limits::NESTING {
            return Err(ErrorCode::TooLarge
                .because("Brackets and powers nest more than 64 deep. Multiply some out.")
                .at(position));
        }
        self.depth += 1;
        let parsed = parse(self);
        self.depth -= 1;
        parsed
    }

    fn sum(&mut self, cursor: &mut Cursor) -> Result<Expression> {
        let first = self.signed(cursor, false)?;
        let mut others = Vec::new();
        while matches!(cursor.kind(0), Kind::Sign('+' | '-')) {
            let subtracted = cursor.eat_sign();
            others.push(self.signed(cursor, subtracted)?);
        }
        Ok(joined(first, others, Form::Sum))
    }

    fn signed(&mut self, cursor: &mut Cursor, subtracted: bool) -> Result<Expression> {
        let position = cursor.token().position;
        let mut negative = subtracted != cursor.eat_sign();
        let first = self.power(cursor)?;
        let mut others = Vec::new();
        loop {
            let divides = cursor.eat('/');
            if divides || cursor.eat('*') {
                negative ^= cursor.eat_sign();
            } else if cursor.at_modulus()
                || !matches!(cursor.kind(0), Kind::Letter(_) | Kind::Open(_) | Kind::Mod | Kind::Frac)
            {
                break;
            }
            let factor = self.power(cursor)?;
            others.push(if divides { inverse(factor)? } else { factor });
        }
        let product = joined(first, others, Form::Product);
        Ok(if negative { Form::Negative(Box::new(product)).at(position) } else { product })
    }

    fn power(&mut self, cursor: &mut Cursor) -> Result<Expression> {
        let takes_bare_exponent =
            self.letters != Letters::None && matches!(cursor.kind(0), Kind::Letter(_) | Kind::Open('('));
        let base = self.atom(cursor)?;
        let position = cursor.token().position;
        let exponent = match cursor.kind(0) {
            Kind::Sign('^') => self.exponent(cursor)?,
            // Text copied from a PDF loses the raising.
            Kind::Integer(exponent) if takes_bare_exponent => {
                cursor.skip(1);
                self.assumed_exponent = true;
                exponent.clone().into()
            }
            _ => return Ok(base),
        };
        raised(base, exponent, position)
    }

    /// "^" and what follows it.
    fn exponent(&mut self, cursor: &mut Cursor) -> Result<BigInt> {
        cursor.skip(1);
        let negative = cursor.eat_sign();
        let letters = std::mem::replace(&mut self.letters, Letters::None);
        let mut expression = self.atom(cursor)?;
        if *cursor.kind(0) == Kind::Sign('^') {
            let position = cursor.token().position;
            expression = raised(expression, self.nested(position, |parser| parser.exponent(cursor))?, position)?;
        }
        self.letters = letters;
        let value = self.arithmetic.value(&expression)?;
        Ok(if negative { -value } else { value })
    }

    fn atom(&mut self, cursor: &mut Cursor) -> Result<Expression> {
        let (token, wants_integer) = (cursor.token(), self.letters == Letters::None);
        let position = token.position;
        let integer = |value: BigUint| Form::Integer(value).at(position);
        let bad_coefficient = |message| Err(ErrorCode::BadCoefficient.because(message).at(position));
        match cursor.kind(0) {
            Kind::Integer(value) => {
                cursor.skip(1);
                Ok(integer(value.clone()))
            }
            Kind::Scientific(digits, scale) if wants_integer => {
                cursor.skip(1);
                let power = Form::Power(Box::new(integer(10u32.into())), (*scale).into()).at(position);
                Ok(Form::Product(vec![integer(digits.clone()), power]).at(position))
            }
            &Kind::Open(open) => self.nested(position, |parser| {
                cursor.skip(1);
                let inner = parser.sum(cursor)?;
                cursor.close(open).map(|()| inner)
            }),
            Kind::Frac => self.nested(position, |parser| {
                cursor.skip(1);
                Ok(Form::Product(vec![parser.atom(cursor)?, inverse(parser.atom(cursor)?)?]).at(position))
            }),
            _ if wants_integer => Err(token.expected("a whole number")),
            Kind::Scientific(..) => {
                bad_coefficient("A number in scientific notation may have been rounded. Write out all its digits.")
            }
            Kind::Fraction => {
                bad_coefficient("A coefficient must be a whole number. For an inverse, write a fraction such as 3/2.")
            }
            &Kind::Letter(letter) => self.letter(cursor, letter),
            Kind::Mod if *cursor.kind(1) == Kind::Open('(') => self.nested(position, |parser| {
                cursor.skip(2);
                let value = parser.sum(cursor)?;
                if !cursor.eat(',') {
                    return Err(cursor.token().expected("“,” and the modulus"));
                }
                let modulus = parser.sum(cursor)?;
                cursor.close('(').map(|()| Form::Modulo(Box::new([value, modulus])).at(position))
            }),
            _ => Err(token.expected("a number, a letter or an opening bracket")),
        }
    }

    fn letter(&mut self, cursor: &mut Cursor, letter: char) -> Result<Expression> {
        let token = cursor.token();
        let (degree, generator) = match self.letters {
            Letters::Polynomial { field_degree } => (field_degree, Form::Generator),
            Letters::Modulus { degree } => (degree, Form::Variable),
            Letters::None => unreachable!("an integer has no letters"),
        };
        if matches!(*cursor.kind(1), Kind::Letter(next) if cursor.0[1].gap == Gap::None && !next.eq_ignore_ascii_case(&letter))
            && !cursor.word().chars().any(|letter| degree > 1 && (letter == 'z' || is_generator(letter, degree)))
        {
            let message =
                format!("Expected a number, or one letter as the variable, but found the word “{}”.", cursor.word());
            return Err(ErrorCode::Syntax.because(message).at(token.position));
        }
        let sage_length = sage_generator(cursor.0, degree);
        cursor.skip(sage_length.unwrap_or(1));
        if matches!(generator, Form::Generator) && (sage_length.is_some() || is_generator(letter, degree)) {
            return Ok(generator.at(token.position));
        }
        let variable = *self.variable.get_or_insert(letter);
        if variable.eq_ignore_ascii_case(&letter) {
            return Ok(Form::Variable.at(token.position));
        }
        Err(token.expected(&match generator {
            Form::Generator if degree > 1 => {
                format!("the variable “{variable}” or the field's generator (“a”, “α” or “z{degree}”)")
            }
            _ => format!("the one variable “{variable}” (a prime field has no generator)"),
        }))
    }
}

fn joined(first: Expression, mut others: Vec<Expression>, form: fn(Vec<Expression>) -> Form) -> Expression {
    if others.is_empty() {
        return first;
    }
    let position = first.position;
    others.insert(0, first);
    form(others).at(position)
}

fn raised(base: Expression, exponent: BigInt, position: usize) -> Result<Expression> {
    let (sign, size) = exponent.into_parts();
    if sign == Sign::Minus && base.has_variable() {
        return Err(ErrorCode::Syntax
            .because("Expected an exponent of 0 or more: a polynomial has no negative powers.")
            .at(position));
    }
    let start = base.position;
    let power = Form::Power(Box::new(base), size).at(start);
    if sign == Sign::Minus { inverse(power) } else { Ok(power) }
}

fn inverse(divisor: Expression) -> Result<Expression> {
    let position = divisor.position;
    match divisor.has_variable() {
        true => {
            Err(ErrorCode::Syntax.because("Expected a constant to divide by, but found the variable.").at(position))
        }
        false => Ok(Form::Inverse(Box::new(divisor)).at(position)),
    }
}
