//! What a letter means: the variable, the field's generator, or a mistake.

use super::{Step, cursor::Cursor, expression::Form, numbers::Numbers, tokens::Token};
use crate::error::{Error, ErrorCode};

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

pub fn is_generator(letter: char, field_degree: usize) -> bool {
    field_degree > 1 && matches!(letter, 'a' | 'α')
}

impl Letters {
    /// Takes `letter`, which comes next. The first that is not the generator becomes the `variable`.
    #[inline(always)]
    pub fn take(self, cursor: &mut Cursor, letter: char, variable: &mut Option<char>) -> Step<Form> {
        // Most letters are the variable or the generator, standing alone.
        let is_alone = letter != 'z' && cursor.joined_letter(1).is_none_or(|next| next == letter);
        let form = match self {
            _ if is_alone && *variable == Some(letter) => Form::Variable,
            Self::Polynomial { field_degree } if is_alone && is_generator(letter, field_degree) => Form::Generator,
            _ => return self.take_any(cursor, letter, variable),
        };
        cursor.skip(1);
        Ok(form)
    }

    #[inline(never)]
    fn take_any(self, cursor: &mut Cursor, letter: char, variable: &mut Option<char>) -> Step<Form> {
        let token = cursor.token();
        let (degree, has_generator) = match self {
            Self::Polynomial { field_degree } => (field_degree, field_degree > 1),
            Self::Modulus { degree } => (degree, false),
            Self::None => unreachable!("an integer has no letters"),
        };
        // Different letters side by side are a product only if the generator may be among them.
        if cursor.joined_letter(1).is_some_and(|next| !next.eq_ignore_ascii_case(&letter))
            && !cursor.word().any(|letter| degree > 1 && (letter == 'z' || is_generator(letter, degree)))
        {
            return Err(unknown_word(cursor));
        }
        let sage_length = cursor.sage_generator(degree);
        cursor.skip(sage_length.unwrap_or(1));
        if has_generator && (sage_length.is_some() || is_generator(letter, degree)) {
            return Ok(Form::Generator);
        }
        match *variable.get_or_insert(letter) {
            variable if variable.eq_ignore_ascii_case(&letter) => Ok(Form::Variable),
            variable => Err(second_variable(token, variable, has_generator.then_some(degree))),
        }
    }
}

#[cold]
#[inline(never)]
fn unknown_word(cursor: &Cursor) -> Box<Error> {
    let word: String = cursor.word().collect();
    let message = format!("Expected a number, or one letter as the variable, but found the word “{word}”.");
    ErrorCode::Syntax.because(message).at(cursor.token().position()).into()
}

#[cold]
#[inline(never)]
fn second_variable(letter: &Token, variable: char, extension_degree: Option<usize>) -> Box<Error> {
    let wanted = match extension_degree {
        Some(degree) => format!("the variable “{variable}” or the field's generator (“a”, “α” or “z{degree}”)"),
        None => format!("the one variable “{variable}” (a prime field has no generator)"),
    };
    letter.expected(&wanted, &Numbers::default()).into()
}
