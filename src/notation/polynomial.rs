//! Tells a list from an expression, and reads either.

use num_bigint::BigInt;

use super::{
    expression::{Expression, Form},
    lexer::{Gap, Kind, Token, tokenize, too_much_text},
    measure::Measurer,
    parser::{Letters, Parser, is_generator, sage_generator},
};
use crate::{
    error::{Error, ErrorCode, NoteCode, Notes, Result},
    field::Size,
    limits,
};

/// Functions whose argument is an ascending list, in NumPy, Sage, R and PARI.
const LIST_MAKERS: [&str; 7] = ["array", "np.array", "vector", "list", "c", "Polrev", "Vecrev"];

/// One coefficient of a list.
#[derive(Clone, Debug)]
pub enum Entry {
    /// Over F_(p^k), its base-p digits are coordinates.
    Integer(BigInt, Option<usize>),
    Expression(Expression),
}

/// A polynomial that has been read and found within the limits, but not yet evaluated.
pub enum Written {
    Expression(Expression),
    List(Vec<Entry>),
}

/// Reads the texts of one argument, which share its limits.
pub struct Reader<'a> {
    parser: Parser,
    measurer: Measurer<'a>,
    field_degree: usize,
    bytes_read: usize,
}

impl<'a> Reader<'a> {
    pub fn new(size: &'a Size) -> Self {
        Self::with_letters(size, Letters::Polynomial { field_degree: size.degree })
    }

    /// For a modulus of `degree` over the prime field of `size`.
    pub fn for_modulus(size: &'a Size, degree: usize) -> Self {
        Self::with_letters(size, Letters::Modulus { degree })
    }

    fn with_letters(size: &'a Size, letters: Letters) -> Self {
        Self { parser: Parser::new(letters), measurer: Measurer::new(size), field_degree: size.degree, bytes_read: 0 }
    }

    fn tokenize(&mut self, text: &str) -> Result<Vec<Token>> {
        self.bytes_read += text.len();
        if self.bytes_read > limits::TEXT_BYTES {
            return Err(too_much_text());
        }
        tokenize(text)
    }

    /// An expression, or a list of coefficients.
    pub fn polynomial(&mut self, text: &str) -> Result<Written> {
        let all = self.tokenize(text)?;
        let body = without_name_or_punctuation(&all);
        if let Some(pieces) = self.list_pieces(body)? {
            let entries = pieces.into_iter().map(|piece| self.entry_of(piece)).collect::<Result<_>>()?;
            return self.list(entries);
        }
        let expression = self.parser.whole(body)?;
        // "x2 = x + 1" is an equation, whose left side must not be dropped as a name.
        if let (Kind::Letter(first), Some(variable)) = (&all[0].kind, self.parser.variable)
            && all[0].position < body[0].position
            && first.eq_ignore_ascii_case(&variable)
        {
            return Err(all[0].expected("a name other than the variable before “=”"));
        }
        self.measurer.admit(&expression)?;
        Ok(Written::Expression(expression))
    }

    /// One element of the field.
    pub fn entry(&mut self, text: &str) -> Result<Entry> {
        let tokens = self.tokenize(text)?;
        self.entry_of(without_name_or_punctuation(&tokens))
    }

    pub fn list(&mut self, mut entries: Vec<Entry>) -> Result<Written> {
        while matches!(entries.last(), Some(Entry::Integer(value, _)) if value.bits() == 0) {
            entries.pop();
        }
        self.measurer.admit_degree(entries.len().saturating_sub(1) as u64)?;
        Ok(Written::List(entries))
    }

    pub fn finish(self, notes: &mut Notes) {
        if self.parser.assumed_exponent {
            notes.add(NoteCode::ExponentAssumed, || {
                "A number straight after a letter or bracket was read as an exponent, as in X6 for X^6.".into()
            });
        }
    }

    fn entry_of(&mut self, tokens: &[Token]) -> Result<Entry> {
        if let Some(('(', [Token { kind: Kind::Integer(_), .. }, _])) = within_brackets(tokens) {
            return Err(tokens[0].expected("a number with or without a minus sign (spreadsheets write −3 as (3))"));
        }
        let expression = self.parser.whole(tokens)?;
        let position = expression.position;
        if expression.has_variable() {
            let generator = if self.field_degree > 1 { ", or an expression in a" } else { "" };
            return Err(ErrorCode::BadCoefficient
                .because(format!("A coefficient must be a whole number{generator}."))
                .at(position));
        }
        self.measurer.admit(&expression)?;
        Ok(match expression.form {
            Form::Integer(value) => Entry::Integer(value.into(), Some(position)),
            Form::Negative(inner) => match inner.form {
                Form::Integer(value) => Entry::Integer(-BigInt::from(value), Some(position)),
                _ => Entry::Expression(Form::Negative(inner).at(position)),
            },
            _ => Entry::Expression(expression),
        })
    }

    /// The entries, each with the token after it, if `tokens` are a list.
    fn list_pieces<'t>(&self, tokens: &'t [Token]) -> Result<Option<Vec<&'t [Token]>>> {
        let (mut inner, mut is_list) = (without_list_maker(tokens), false);
        for _ in 0..2 {
            if let Some((open, content)) = within_brackets(inner) {
                (inner, is_list) = (content, is_list || open == '[');
            }
        }
        let inner = without_punctuation(inner);
        let separators: Vec<usize> =
            outside_brackets(inner).filter(|&place| matches!(inner[place].kind, Kind::Sign(',' | ';'))).collect();
        // Past a first entry and its comma this is a list, and a letter is that entry's fault.
        let first_end = separators.first().copied().unwrap_or(inner.len() - 1);
        let has_variable = inner[..first_end].iter().enumerate().any(|(place, token)| match token.kind {
            Kind::Letter(letter) => {
                !is_generator(letter, self.field_degree) && sage_generator(&inner[place..], self.field_degree).is_none()
            }
            _ => false,
        });
        if has_variable {
            return Ok(None);
        }
        // Where there are no commas, white space separates; but "2 a + 1" is one element.
        let (cuts, skipped) = match separators.is_empty() {
            true => (outside_brackets(inner).filter(|&place| starts_a_column(inner, place)).collect(), 0),
            false => (separators, 1),
        };
        let is_one_element = skipped == 0
            && cuts.iter().all(|&place| {
                inner[place].gap == Gap::Space && matches!(inner[place].kind, Kind::Letter(_) | Kind::Open(_))
            });
        if !is_list && is_one_element {
            return Ok(None);
        }
        if cuts.len() >= limits::LIST_LENGTH {
            return Err(too_many_entries());
        }
        let after_empty_cell = match cuts.first() {
            Some(&second) if inner[0].gap.min(inner[second].gap) >= Gap::Tab => Some(0),
            _ => cuts.iter().copied().find(|&place| inner[place].gap == Gap::EmptyCell),
        };
        if let Some(place) = after_empty_cell.filter(|_| skipped == 0) {
            return Err(inner[place].expected("a coefficient in the empty cell or line before this one (write 0)"));
        }
        let starts = std::iter::once(0).chain(cuts.iter().map(|cut| cut + skipped));
        let ends = cuts.iter().copied().chain([inner.len() - 1]);
        Ok(Some(starts.zip(ends).filter(|_| inner.len() > 1).map(|(start, end)| &inner[start..=end]).collect()))
    }
}

pub fn too_many_entries() -> Error {
    ErrorCode::TooLarge.because("The list has more than 65,536 entries, and the degree can be at most 4096.")
}

/// Whether white space before `place` lies between two values, as in "3 8" or "3 -4" but not "3 - 4".
fn starts_a_column(tokens: &[Token], place: usize) -> bool {
    let is_value =
        |kind: &Kind| matches!(kind, Kind::Integer(_) | Kind::Scientific(..) | Kind::Fraction | Kind::Letter(_));
    let starts = match &tokens[place].kind {
        Kind::Sign('+' | '-') => tokens[place + 1].gap == Gap::None,
        Kind::Mod => tokens[place + 1].kind == Kind::Open('('),
        kind => is_value(kind) || (matches!(kind, Kind::Open(_)) && tokens[place + 1].kind != Kind::Mod),
    };
    let follows_value =
        place > 0 && (is_value(&tokens[place - 1].kind) || matches!(tokens[place - 1].kind, Kind::Close(_)));
    // "3- 4" is no difference: some programs put the minus last. Cut there, it is refused.
    let follows_sign = matches!(
        &tokens[..place],
        [.., Token { kind: Kind::Integer(_), .. }, Token { kind: Kind::Sign('-'), gap: Gap::None, .. }]
    );
    starts && (follows_value || follows_sign) && tokens[place].gap != Gap::None
}

/// The places of the tokens that no bracket encloses, opening brackets included.
pub fn outside_brackets(tokens: &[Token]) -> impl Iterator<Item = usize> {
    let mut depth = 0;
    (0..tokens.len() - 1).filter(move |&place| {
        let outside = depth == 0;
        match tokens[place].kind {
            Kind::Open(_) => depth += 1,
            Kind::Close(_) => depth -= 1,
            _ => {}
        }
        outside
    })
}

/// If one pair of brackets encloses all of `tokens`, the opening one and what follows it up to the closing one.
pub fn within_brackets(tokens: &[Token]) -> Option<(char, &[Token])> {
    match tokens {
        [Token { kind: Kind::Open(open), .. }, .., last, _]
            if last.kind == Kind::Close(*open) && outside_brackets(tokens).count() == 1 =>
        {
            Some((*open, &tokens[1..tokens.len() - 1]))
        }
        _ => None,
    }
}

/// What follows `word`, if `tokens` start with it.
pub fn after_word<'t>(tokens: &'t [Token], word: &str) -> Option<&'t [Token]> {
    let spelled = word.len() < tokens.len()
        && word
            .chars()
            .zip(tokens)
            .all(|(letter, token)| matches!(token.kind, Kind::Letter(found) | Kind::Sign(found) if found == letter));
    spelled.then(|| &tokens[word.len()..])
}

fn without_list_maker(tokens: &[Token]) -> &[Token] {
    let argument =
        LIST_MAKERS.iter().filter_map(|maker| after_word(tokens, maker)).find(|rest| within_brackets(rest).is_some());
    argument.unwrap_or(tokens)
}

fn without_punctuation(mut tokens: &[Token]) -> &[Token] {
    while let [.., last, _] = tokens
        && matches!(last.kind, Kind::Sign('.' | ',' | ';' | ':'))
    {
        tokens = &tokens[..tokens.len() - 1];
    }
    tokens
}

/// Drops closing punctuation, a closing "= 0" and a leading name such as "f(x) =" or "C_0 :=".
pub fn without_name_or_punctuation(tokens: &[Token]) -> &[Token] {
    let mut tokens = without_punctuation(tokens);
    if let [_, _, .., equals, zero, _] = tokens
        && equals.kind == Kind::Sign('=')
        && matches!(&zero.kind, Kind::Integer(value) if value.bits() == 0)
    {
        tokens = &tokens[..tokens.len() - 2];
    }
    let in_name = |token: &Token| {
        matches!(token.kind, Kind::Letter(_) | Kind::Integer(_) | Kind::Open(_) | Kind::Close(_) | Kind::Sign('_'))
    };
    match tokens[..tokens.len() - 1].iter().position(|token| !in_name(token)) {
        Some(place) if tokens[place].kind == Kind::Sign('=') && matches!(tokens[0].kind, Kind::Letter(_)) => {
            &tokens[place + 1..]
        }
        _ => tokens,
    }
}
