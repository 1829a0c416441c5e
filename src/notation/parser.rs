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

use num_bigint::{BigInt, Sign};

use super::{
    BATCH, Step,
    cursor::Cursor,
    expression::{Form, Place, Tree},
    integers::Arithmetic,
    letters::Letters,
    numbers::Number,
    tokens::{Kind, Token, closing},
};
use crate::{
    error::{ErrorCode, Result},
    limits,
};

/// Each rule of the grammar leaves what it read as the root of the tree.
pub struct Parser {
    letters: Letters,
    pub tree: Tree,
    pub variable: Option<char>,
    /// Whether a bare number was read as an exponent.
    pub assumed_exponent: bool,
    arithmetic: Arithmetic,
    depth: usize,
}

#[cold]
#[inline(never)]
fn refuse(code: ErrorCode, message: &str, position: usize) -> Step {
    Err(code.because(message).at(position).into())
}

impl Parser {
    pub fn new(letters: Letters) -> Self {
        let (tree, arithmetic) = Default::default();
        Self { letters, tree, variable: None, assumed_exponent: false, arithmetic, depth: 0 }
    }

    /// Adds to the tree all of `tokens` but the last, which only marks the end.
    pub fn parse(&mut self, tokens: &[Token]) -> Result<()> {
        self.tree.reserve(tokens.len() * 3 / 2);
        self.whole(&mut Cursor(tokens)).map_err(|error| *error)
    }

    /// The value of what [`Self::parse`] makes of `tokens`.
    pub fn integer(&mut self, tokens: &[Token]) -> Result<BigInt> {
        self.parse(tokens)?;
        self.arithmetic.value(self.tree.root())
    }

    #[cold]
    #[inline(never)]
    fn expected(&self, token: &Token, what: &str) -> Step {
        Err(token.expected(what, &self.tree.numbers).into())
    }

    fn whole(&mut self, cursor: &mut Cursor) -> Step {
        self.sum(cursor)?;
        if cursor.at_modulus() {
            let (value, bracketed) = (self.tree.last(), cursor.eat(Kind::Open('(')));
            cursor.skip(1);
            self.sum(cursor)?;
            self.tree.wrap(Form::Modulo(value), value);
            if bracketed {
                self.close(cursor, '(')?;
            }
        }
        match cursor.kind(0) {
            Kind::End => Ok(()),
            _ => self.expected(cursor.token(), "a sign such as “+”, or the end"),
        }
    }

    fn close(&self, cursor: &mut Cursor, open: char) -> Step {
        match cursor.eat(Kind::Close(open)) {
            true => Ok(()),
            false => self.expected(cursor.token(), &format!("“{}” to close the bracket", closing(open))),
        }
    }

    fn nested(&mut self, position: usize, parse: impl FnOnce(&mut Self) -> Step) -> Step {
        if self.depth == limits::NESTING {
            let message = "Brackets and powers nest more than 64 deep. Multiply some out.";
            return refuse(ErrorCode::TooLarge, message, position);
        }
        self.depth += 1;
        let parsed = parse(self);
        self.depth -= 1;
        parsed
    }

    fn sum(&mut self, cursor: &mut Cursor) -> Step {
        self.signed(cursor, false)?;
        let first = self.tree.last();
        let mut previous = first;
        while self.more_terms(cursor, &mut previous)? {}
        if previous != first {
            self.tree.wrap(Form::Sum(first), first);
        }
        Ok(())
    }

    /// Reads a [`BATCH`] of terms, and says whether more may follow.
    #[inline(never)]
    fn more_terms(&mut self, cursor: &mut Cursor, previous: &mut Place) -> Step<bool> {
        for _ in 0..BATCH {
            let Kind::Sign(sign @ ('+' | '-')) = cursor.kind(0) else {
                return Ok(false);
            };
            cursor.skip(1);
            self.signed(cursor, sign == '-')?;
            self.tree.link(previous);
        }
        Ok(true)
    }

    #[inline(never)]
    fn signed(&mut self, cursor: &mut Cursor, subtracted: bool) -> Step {
        let position = cursor.token().position();
        let mut negative = subtracted != cursor.eat_sign();
        self.power(cursor)?;
        let first = self.tree.last();
        let mut previous = first;
        while starts_a_factor(cursor) {
            negative ^= self.more_factors(cursor, &mut previous)?;
        }
        if previous != first {
            self.tree.wrap(Form::Product(first), first);
        }
        if negative {
            self.tree.push(Form::Negative, position);
        }
        Ok(())
    }

    /// Reads a [`BATCH`] of factors, and says whether their signs make a minus.
    #[inline(never)]
    fn more_factors(&mut self, cursor: &mut Cursor, previous: &mut Place) -> Step<bool> {
        let mut negative = false;
        for _ in 0..BATCH {
            let before = cursor.kind(0);
            if matches!(before, Kind::Sign(_)) {
                cursor.skip(1);
                negative ^= cursor.eat_sign();
            }
            self.power(cursor)?;
            if before == Kind::Sign('/') {
                self.invert()?;
            }
            self.tree.link(previous);
            if !starts_a_factor(cursor) {
                break;
            }
        }
        Ok(negative)
    }

    #[inline(always)]
    fn power(&mut self, cursor: &mut Cursor) -> Step {
        let base = cursor.kind(0);
        self.atom(cursor)?;
        match cursor.kind(0) {
            Kind::Sign('^') => self.raise(cursor),
            // Text copied from a PDF loses the raising.
            Kind::Integer(exponent)
                if self.letters != Letters::None && matches!(base, Kind::Letter(_) | Kind::Open('(')) =>
            {
                cursor.skip(1);
                self.assumed_exponent = true;
                self.tree.wrap(Form::Power(exponent), self.tree.last());
                Ok(())
            }
            _ => Ok(()),
        }
    }

    /// Raises the root of the tree to the exponent after the "^".
    #[inline(never)]
    fn raise(&mut self, cursor: &mut Cursor) -> Step {
        let (base, position) = (self.tree.last(), cursor.token().position());
        cursor.skip(1);
        let mut negative = cursor.eat_sign();
        let letters = std::mem::replace(&mut self.letters, Letters::None);
        self.atom(cursor)?;
        if cursor.kind(0) == Kind::Sign('^') {
            self.nested(cursor.token().position(), |parser| parser.raise(cursor))?;
        }
        self.letters = letters;
        let (is_negated, size) = match self.tree.root().literal() {
            Some(literal) => literal,
            None => self.compute_root()?,
        };
        negative = negative != is_negated && size != Number::ZERO;
        self.tree.drop_after(base);
        if negative && self.tree.root().has_variable() {
            let message = "Expected an exponent of 0 or more: a polynomial has no negative powers.";
            return refuse(ErrorCode::Syntax, message, position);
        }
        self.tree.wrap(Form::Power(size), base);
        if negative { self.invert() } else { Ok(()) }
    }

    #[inline(never)]
    fn compute_root(&mut self) -> Step<(bool, Number)> {
        let (sign, size) = self.arithmetic.value(self.tree.root())?.into_parts();
        Ok((sign == Sign::Minus, self.tree.numbers.computed(size)))
    }

    #[inline(never)]
    fn invert(&mut self) -> Step {
        let divisor = self.tree.root();
        if divisor.has_variable() {
            let message = "Expected a constant to divide by, but found the variable.";
            return refuse(ErrorCode::Syntax, message, divisor.position());
        }
        self.tree.wrap(Form::Inverse, self.tree.last());
        Ok(())
    }

    #[inline(always)]
    fn atom(&mut self, cursor: &mut Cursor) -> Step {
        match cursor.kind(0) {
            Kind::Integer(number) => {
                self.tree.push(Form::Integer(number), cursor.token().position());
                cursor.skip(1);
                Ok(())
            }
            Kind::Letter(letter) if self.letters != Letters::None => {
                let position = cursor.token().position();
                let form = self.letters.take(cursor, letter, &mut self.variable)?;
                self.tree.push(form, position);
                Ok(())
            }
            Kind::Open(open) => self.bracket(cursor, open),
            _ => self.rare_atom(cursor),
        }
    }

    #[inline(never)]
    fn bracket(&mut self, cursor: &mut Cursor, open: char) -> Step {
        self.nested(cursor.token().position(), |parser| {
            cursor.skip(1);
            parser.sum(cursor)?;
            parser.close(cursor, open)
        })
    }

    #[inline(never)]
    fn rare_atom(&mut self, cursor: &mut Cursor) -> Step {
        let (token, wants_integer) = (cursor.token(), self.letters == Letters::None);
        let position = token.position();
        let bad_coefficient = |message| refuse(ErrorCode::BadCoefficient, message, position);
        match cursor.kind(0) {
            Kind::Scientific(place) if wants_integer => {
                cursor.skip(1);
                let (digits, scale) = self.tree.numbers.scientific[place as usize];
                self.tree.push(Form::Integer(digits), position);
                let first = self.tree.last();
                self.tree.push(Form::Integer(Number::saturating(10)), position);
                self.tree.push(Form::Power(scale), position);
                self.multiply_by_root(first, position);
                Ok(())
            }
            Kind::Frac => self.nested(position, |parser| {
                cursor.skip(1);
                parser.atom(cursor)?;
                let numerator = parser.tree.last();
                parser.atom(cursor)?;
                parser.invert().map(|()| parser.multiply_by_root(numerator, position))
            }),
            _ if wants_integer => self.expected(token, "a whole number"),
            Kind::Scientific(_) => {
                bad_coefficient("A number in scientific notation may have been rounded. Write out all its digits.")
            }
            Kind::Fraction => {
                bad_coefficient("A coefficient must be a whole number. For an inverse, write a fraction such as 3/2.")
            }
            Kind::Mod if cursor.kind(1) == Kind::Open('(') => self.nested(position, |parser| {
                cursor.skip(2);
                parser.sum(cursor)?;
                let value = parser.tree.last();
                if !cursor.eat(Kind::Sign(',')) {
                    return parser.expected(cursor.token(), "“,” and the modulus");
                }
                parser.sum(cursor)?;
                parser.tree.push(Form::Modulo(value), position);
                parser.close(cursor, '(')
            }),
            _ => self.expected(token, "a number, a letter or an opening bracket"),
        }
    }

    fn multiply_by_root(&mut self, first: Place, position: usize) {
        self.tree.link(&mut { first });
        self.tree.push(Form::Product(first), position);
    }
}

#[inline(always)]
fn starts_a_factor(cursor: &Cursor) -> bool {
    match cursor.kind(0) {
        Kind::Sign(sign) => sign == '*' || sign == '/',
        Kind::Letter(_) | Kind::Frac => true,
        Kind::Open(_) | Kind::Mod => !cursor.at_modulus(),
        _ => false,
    }
}
