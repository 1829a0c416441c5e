//! What the lexer hands to the parser. A text may have a million tokens, so each is small.

use super::{
    abridged,
    numbers::{Number, Numbers},
};
use crate::error::{Error, ErrorCode};

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Integer(Number),
    /// A number such as 1e6, whose last digits are not written and so may have been rounded: its
    /// place in [`Numbers::scientific`]. The power of ten is left for the parser to afford.
    Scientific(u32),
    /// A number that is not whole.
    Fraction,
    Letter(char),
    /// `Mod` or `mod`
    Mod,
    /// `\frac`
    Frac,
    Open(char),
    /// With the opening bracket that it closes.
    Close(char),
    /// One of + - * / ^ _ = , ; . :
    Sign(char),
    End,
}

/// The white space before a token.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Gap {
    None,
    Space,
    Line,
    Tab,
    /// Two tabs or a blank line: a spreadsheet's empty cell.
    EmptyCell,
}

#[derive(Clone, Copy)]
pub struct Token {
    pub kind: Kind,
    /// Its lowest three bytes.
    position: [u8; 3],
    pub gap: Gap,
}

impl Token {
    pub fn new(kind: Kind, position: usize, gap: Gap) -> Self {
        let [position @ .., _] = (position as u32).to_le_bytes();
        Self { kind, position, gap }
    }

    /// In UTF-16 units, as JavaScript counts.
    pub fn position(&self) -> usize {
        let [low, middle, high] = self.position;
        u32::from_le_bytes([low, middle, high, 0]) as usize
    }

    #[cold]
    pub fn expected(&self, what: &str, numbers: &Numbers) -> Error {
        let found = match self.kind {
            Kind::Integer(number) => format!("“{}”", abridged(numbers.value(number))),
            Kind::Scientific(_) => "a number in scientific notation".into(),
            Kind::Fraction => "a decimal number".into(),
            Kind::Letter(sign) | Kind::Open(sign) | Kind::Sign(sign) => format!("“{sign}”"),
            Kind::Close(open) => format!("“{}”", closing(open)),
            Kind::Mod => "“mod”".into(),
            Kind::Frac => "“\\frac”".into(),
            Kind::End => "the end of the text".into(),
        };
        ErrorCode::Syntax.because(format!("Expected {what}, but found {found}.")).at(self.position())
    }
}

pub fn closing(open: char) -> char {
    match open {
        '(' => ')',
        '[' => ']',
        _ => '}',
    }
}
