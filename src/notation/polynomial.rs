//! Reads a polynomial, as an expression or as a list, and holds it to the limits.

use num_bigint::BigInt;

use super::{
    expression::{Place, Tree},
    letters::Letters,
    lexer::{tokenize, too_much_text},
    lists::list_pieces,
    measure::Measurer,
    parser::Parser,
    tokens::{Kind, Token},
    wrappers::{within_brackets, without_name_or_punctuation},
};
use crate::{
    error::{ErrorCode, NoteCode, Notes, Result},
    field::Size,
    limits,
};

/// One coefficient of a list. Over F_(p^k), the base-p digits of a bare integer are coordinates.
pub enum Entry {
    Integer(BigInt),
    Text(Place),
}

/// A polynomial that has been read and found within the limits, but not yet evaluated.
pub struct Written {
    pub(super) tree: Tree,
    /// Without them, the polynomial is the root of the tree.
    pub(super) entries: Option<Vec<Entry>>,
}

impl Written {
    pub fn is_list(&self) -> bool {
        self.entries.is_some()
    }

    /// The entry of a list of one, if it is a bare integer.
    pub fn lone_integer(&self) -> Option<BigInt> {
        match self.entries.as_deref()? {
            [entry] => self.integer(entry),
            _ => None,
        }
    }

    pub(super) fn integer(&self, entry: &Entry) -> Option<BigInt> {
        match entry {
            Entry::Integer(integer) => Some(integer.clone()),
            Entry::Text(place) => self.tree.at(*place).literal().map(|(negative, number)| {
                let size = BigInt::from(self.tree.numbers.value(number));
                if negative { -size } else { size }
            }),
        }
    }
}

/// Reads the texts of one argument, which share its limits.
pub struct Reader {
    parser: Parser,
    measurer: Measurer,
    field_degree: usize,
    bytes_read: usize,
}

impl Reader {
    pub fn new(size: &Size) -> Self {
        Self::with_letters(size, Letters::Polynomial { field_degree: size.degree })
    }

    /// For a modulus of `degree` over the prime field of `size`.
    pub fn for_modulus(size: &Size, degree: usize) -> Self {
        Self::with_letters(size, Letters::Modulus { degree })
    }

    fn with_letters(size: &Size, letters: Letters) -> Self {
        Self { parser: Parser::new(letters), measurer: Measurer::new(size), field_degree: size.degree, bytes_read: 0 }
    }

    fn tokenize(&mut self, text: &str) -> Result<Vec<Token>> {
        self.bytes_read += text.len();
        if self.bytes_read > limits::TEXT_BYTES {
            return Err(too_much_text());
        }
        tokenize(text, &mut self.parser.tree.numbers)
    }

    /// An expression, or a list of coefficients.
    pub fn polynomial(&mut self, text: &str) -> Result<Written> {
        let all = self.tokenize(text)?;
        let body = without_name_or_punctuation(&all);
        if let Some(pieces) = list_pieces(body, self.field_degree, &self.parser.tree.numbers)? {
            self.parser.tree.reserve(body.len());
            let entries = pieces.into_iter().map(|piece| self.entry_of(piece)).collect::<Result<_>>()?;
            return self.list(entries);
        }
        self.parser.parse(body)?;
        // "x2 = x + 1" is an equation, whose left side must not be dropped as a name.
        if let (Kind::Letter(first), Some(variable)) = (&all[0].kind, self.parser.variable)
            && all[0].position() < body[0].position()
            && first.eq_ignore_ascii_case(&variable)
        {
            return Err(all[0].expected("a name other than the variable before “=”", &self.parser.tree.numbers));
        }
        self.measurer.admit(self.parser.tree.root())?;
        Ok(self.written(None))
    }

    /// One element of the field.
    pub fn entry(&mut self, text: &str) -> Result<Entry> {
        let tokens = self.tokenize(text)?;
        self.entry_of(without_name_or_punctuation(&tokens))
    }

    /// The polynomial with these coefficients, which are all that was read since the last one.
    pub fn list(&mut self, mut entries: Vec<Entry>) -> Result<Written> {
        let is_zero = |entry: &mut Entry| match entry {
            Entry::Integer(value) => value.bits() == 0,
            Entry::Text(place) => self.parser.tree.at(*place).is_bare_zero(),
        };
        while entries.pop_if(is_zero).is_some() {}
        self.measurer.admit_degree(entries.len().saturating_sub(1) as u64)?;
        Ok(self.written(Some(entries)))
    }

    /// The constant that was just read, kept even if it is zero.
    pub fn constant(&mut self, entry: Entry) -> Written {
        self.written(Some(vec![entry]))
    }

    fn written(&mut self, entries: Option<Vec<Entry>>) -> Written {
        Written { tree: std::mem::take(&mut self.parser.tree), entries }
    }

    pub fn finish(self, notes: &mut Notes) {
        if self.parser.assumed_exponent {
            notes.add(NoteCode::ExponentAssumed, || {
                "A number straight after a letter or bracket was read as an exponent, as in X6 for X^6.".into()
            });
        }
    }

    #[inline(never)]
    fn entry_of(&mut self, tokens: &[Token]) -> Result<Entry> {
        if tokens.len() == 4
            && let Some(('(', [Token { kind: Kind::Integer(_), .. }, _])) = within_brackets(tokens)
        {
            let wanted = "a number with or without a minus sign (spreadsheets write −3 as (3))";
            return Err(tokens[0].expected(wanted, &self.parser.tree.numbers));
        }
        self.parser.parse(tokens)?;
        let expression = self.parser.tree.root();
        if expression.has_variable() {
            let generator = if self.field_degree > 1 { ", or an expression in a" } else { "" };
            return Err(ErrorCode::BadCoefficient
                .because(format!("A coefficient must be a whole number{generator}."))
                .at(expression.position()));
        }
        self.measurer.admit(expression)?;
        Ok(Entry::Text(self.parser.tree.last()))
    }
}
