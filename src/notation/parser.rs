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
    numbers::Number,
    tokens::{Kind, Token, closing},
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

pub fn is_generator(letter: char, field_degree: usize) -> bool {
    field_degree > 1 && matches!(letter, 'a' | 'α')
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
            Kind::Letter(letter) if self.letters != Letters::None => self.letter(cursor, letter),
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

    /// Most letters are the variable or the generator, standing alone.
    #[inline(always)]
    fn letter(&mut self, cursor: &mut Cursor, letter: char) -> Step {
        let is_alone = letter != 'z' && cursor.joined_letter(1).is_none_or(|next| next == letter);
        let form = match self.letters {
            _ if is_alone && self.variable == Some(letter) => Form::Variable,
            Letters::Polynomial { field_degree } if is_alone && is_generator(letter, field_degree) => Form::Generator,
            _ => return self.any_letter(cursor, letter),
        };
        self.tree.push(form, cursor.token().position());
        cursor.skip(1);
        Ok(())
    }

    #[inline(never)]
    fn any_letter(&mut self, cursor: &mut Cursor, letter: char) -> Step {
        let token = cursor.token();
        let (degree, has_generator) = match self.letters {
            Letters::Polynomial { field_degree } => (field_degree, field_degree > 1),
            Letters::Modulus { degree } => (degree, false),
            Letters::None => unreachable!("an integer has no letters"),
        };
        if cursor.joined_letter(1).is_some_and(|next| !next.eq_ignore_ascii_case(&letter)) {
            refuse_a_word(cursor, degree)?;
        }
        let sage_length = cursor.sage_generator(degree);
        cursor.skip(sage_length.unwrap_or(1));
        let form = if has_generator && (sage_length.is_some() || is_generator(letter, degree)) {
            Form::Generator
        } else {
            let variable = *self.variable.get_or_insert(letter);
            if variable != letter && !variable.eq_ignore_ascii_case(&letter) {
                return self.refuse_a_second_variable(token, variable, has_generator.then_some(degree));
            }
            Form::Variable
        };
        self.tree.push(form, token.position());
        Ok(())
    }

    #[cold]
    #[inline(never)]
    fn refuse_a_second_variable(&self, token: &Token, variable: char, extension_degree: Option<usize>) -> Step {
        let wanted = match extension_degree {
            Some(degree) => format!("the variable “{variable}” or the field's generator (“a”, “α” or “z{degree}”)"),
            None => format!("the one variable “{variable}” (a prime field has no generator)"),
        };
        self.expected(token, &wanted)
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

/// Different letters side by side are a product only if the generator may be among them.
#[inline(never)]
fn refuse_a_word(cursor: &Cursor, degree: usize) -> Step {
    if cursor.word().any(|letter| degree > 1 && (letter == 'z' || is_generator(letter, degree))) {
        return Ok(());
    }
    let word: String = cursor.word().collect();
    let message = format!("Expected a number, or one letter as the variable, but found the word “{word}”.");
    refuse(ErrorCode::Syntax, &message, cursor.token().position())
}
