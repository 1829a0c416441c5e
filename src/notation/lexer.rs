//! Text to tokens. Unicode and LaTeX spellings end here.

use std::ops::Range;

use num_bigint::BigUint;

use super::{
    abridged,
    characters::{Height, greek_letter, is_letter, plain},
};
use crate::{
    error::{Error, ErrorCode, Result},
    limits,
};

#[derive(Clone, Debug, PartialEq)]
pub enum Kind {
    Integer(BigUint),
    /// A number such as 1e6, whose last digits are not written and so may have been rounded: its
    /// digits and its power of ten, which is left for the parser to afford.
    Scientific(BigUint, u32),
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
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Gap {
    None,
    Space,
    Line,
    Tab,
    /// Two tabs or a blank line: a spreadsheet's empty cell.
    EmptyCell,
}

#[derive(Clone, Debug)]
pub struct Token {
    pub kind: Kind,
    /// In UTF-16 units, as JavaScript counts.
    pub position: usize,
    pub gap: Gap,
}

impl Token {
    pub fn expected(&self, what: &str) -> Error {
        let found = match &self.kind {
            Kind::Integer(value) => format!("“{}”", abridged(value)),
            Kind::Scientific(..) => "a number in scientific notation".into(),
            Kind::Fraction => "a decimal number".into(),
            Kind::Letter(sign) | Kind::Open(sign) | Kind::Sign(sign) => format!("“{sign}”"),
            Kind::Close(open) => format!("“{}”", closing(*open)),
            Kind::Mod => "“mod”".into(),
            Kind::Frac => "“\\frac”".into(),
            Kind::End => "the end of the text".into(),
        };
        ErrorCode::Syntax.because(format!("Expected {what}, but found {found}.")).at(self.position)
    }
}

pub fn closing(open: char) -> char {
    match open {
        '(' => ')',
        '[' => ']',
        _ => '}',
    }
}

/// The tokens of `text`; the last is [`Kind::End`].
pub fn tokenize(text: &str) -> Result<Vec<Token>> {
    if text.len() > limits::TEXT_BYTES {
        return Err(too_much_text());
    }
    let mut characters = Vec::with_capacity(text.len());
    let mut position = 0;
    for character in text.chars() {
        let known =
            if character.is_ascii_alphanumeric() { Some((character, Height::Normal)) } else { plain(character) };
        characters.extend(known.map(|(plain, height)| (plain, height, position)));
        position += character.len_utf16() as u32;
    }
    let mut lexer = Lexer { characters, next: 0, tokens: Vec::new(), gap: Gap::None, braces: Vec::new() };
    lexer.run(position as usize)?;
    Ok(lexer.tokens)
}

pub fn too_much_text() -> Error {
    ErrorCode::TooLarge.because("The text is longer than 1 MB. Pass the coefficients as an array of numbers.")
}

struct Lexer {
    characters: Vec<(char, Height, u32)>,
    next: usize,
    tokens: Vec<Token>,
    gap: Gap,
    /// For each open brace, whether it only holds the argument of a font command.
    braces: Vec<bool>,
}

impl Lexer {
    fn run(&mut self, end: usize) -> Result<()> {
        let mut height = Height::Normal;
        while let Some(&(character, next_height, position)) = self.characters.get(self.next) {
            let position = position as usize;
            self.change_height(height, next_height, position);
            height = next_height;
            if let Some(kind) = self.read(character, height).map_err(|error| error.at(position))? {
                self.push(kind, position);
            }
        }
        self.change_height(height, Height::Normal, end);
        self.push(Kind::End, end);
        Ok(())
    }

    /// x⁶ becomes x^{6}, and z₂ becomes z_{2}.
    fn change_height(&mut self, from: Height, to: Height, position: usize) {
        if from != to && from != Height::Normal {
            self.push(Kind::Close('{'), position);
        }
        if from != to && to != Height::Normal {
            self.push(Kind::Sign(if to == Height::Raised { '^' } else { '_' }), position);
            self.push(Kind::Open('{'), position);
        }
    }

    fn push(&mut self, kind: Kind, position: usize) {
        self.tokens.push(Token { kind, position, gap: std::mem::replace(&mut self.gap, Gap::None) });
    }

    fn peek(&self, ahead: usize, height: Height) -> Option<char> {
        self.characters.get(self.next + ahead).filter(|found| found.1 == height).map(|found| found.0)
    }

    fn eat(&mut self, word: &str) -> bool {
        let found = word.chars().enumerate().all(|(ahead, letter)| self.peek(ahead, Height::Normal) == Some(letter));
        self.next += if found { word.len() } else { 0 };
        found
    }

    fn take_while(&mut self, height: Height, accept: fn(&char) -> bool) -> Range<usize> {
        let start = self.next;
        while self.peek(0, height).as_ref().is_some_and(accept) {
            self.next += 1;
        }
        start..self.next
    }

    fn text(&self, range: Range<usize>) -> String {
        self.characters[range].iter().map(|found| found.0).collect()
    }

    fn space(&mut self) -> Option<Kind> {
        self.gap = self.gap.max(Gap::Space);
        None
    }

    fn read(&mut self, character: char, height: Height) -> Result<Option<Kind>> {
        match character {
            '0'..='9' => return self.number(height).map(Some),
            'a' if self.eat("alpha") => return Ok(Some(Kind::Letter('α'))),
            'm' | 'M' if self.eat("mod") || self.eat("Mod") => return Ok(Some(Kind::Mod)),
            '*' if self.eat("**") => return Ok(Some(Kind::Sign('^'))),
            ':' if self.eat(":=") => return Ok(Some(Kind::Sign('='))),
            '=' if self.eat("==") => return Ok(Some(Kind::Sign('='))),
            _ => self.next += 1,
        }
        Ok(match character {
            '\\' => return self.command(),
            '\r' if self.peek(0, Height::Normal) == Some('\n') => None,
            '\n' | '\r' => {
                // A tab that indents a later line is no cell.
                self.take_while(Height::Normal, |next| *next == '\t');
                self.gap = if self.gap == Gap::Line { Gap::EmptyCell } else { self.gap.max(Gap::Line) };
                None
            }
            '\t' => {
                self.gap = if self.gap >= Gap::Tab { Gap::EmptyCell } else { Gap::Tab };
                None
            }
            ' ' | '~' | '&' => self.space(),
            '$' | '\'' => None,
            '`' => self.code_fence(),
            '(' | '[' => Some(Kind::Open(character)),
            ')' => Some(Kind::Close('(')),
            ']' => Some(Kind::Close('[')),
            '{' => {
                self.braces.push(false);
                Some(Kind::Open('{'))
            }
            '}' => (self.braces.pop() != Some(true)).then_some(Kind::Close('{')),
            '|' => Some(Kind::Sign(',')),
            '+' | '-' | '*' | '/' | '^' | '_' | '=' | ',' | ';' | '.' | ':' => Some(Kind::Sign(character)),
            _ if is_letter(character) => Some(Kind::Letter(character)),
            _ => {
                let shown = if character.is_control() { ' ' } else { character };
                return Err(ErrorCode::Syntax.because(format!(
                    "Expected a number, a letter, a sign or a bracket, but found “{shown}” (U+{:04X}).",
                    character as u32
                )));
            }
        })
    }

    /// Skips Markdown's backticks, and the name of a language alone on the line after three of them.
    fn code_fence(&mut self) -> Option<Kind> {
        if self.eat("``") {
            let name = self.take_while(Height::Normal, char::is_ascii_alphabetic);
            if name.len() < 2 || !matches!(self.peek(0, Height::Normal), Some('\n' | '\r')) {
                self.next = name.start;
            }
        }
        None
    }

    /// What follows a backslash.
    fn command(&mut self) -> Result<Option<Kind>> {
        let letters = self.take_while(Height::Normal, char::is_ascii_alphabetic);
        let mut name = self.text(letters);
        if name.is_empty() {
            name.extend(self.peek(0, Height::Normal));
            self.next += name.chars().count();
        }
        Ok(match name.as_str() {
            "cdot" | "times" | "ast" => Some(Kind::Sign('*')),
            "{" | "lbrace" | "langle" | "lbrack" => Some(Kind::Open('[')),
            "}" | "rbrace" | "rangle" | "rbrack" => Some(Kind::Close('[')),
            "frac" | "dfrac" | "tfrac" => Some(Kind::Frac),
            "mod" | "bmod" | "pmod" => Some(Kind::Mod),
            "coloneqq" | "equiv" => Some(Kind::Sign('=')),
            "," | ";" | ":" | " " | "\n" | "\r" | "\\" | "quad" | "qquad" => self.space(),
            "!" | "(" | ")" | "[" | "]" | "left" | "right" | "big" | "Big" | "bigl" | "bigr" | "Bigl" | "Bigr"
            | "bigg" | "displaystyle" | "textstyle" | "allowbreak" | "nonumber" | "rm" | "bf" | "it" => None,
            "mathbb" | "mathbf" | "mathrm" | "mathit" | "mathsf" | "Bold" | "text" | "textrm" | "operatorname" => {
                if self.eat("{") {
                    self.braces.push(true);
                }
                None
            }
            _ => Some(Kind::Letter(greek_letter(&name).ok_or_else(|| {
                ErrorCode::Syntax.because(format!(
                    "Expected a LaTeX command such as \\cdot or \\alpha, but found “\\{}”.",
                    abridged(&name)
                ))
            })?)),
        })
    }

    fn number(&mut self, height: Height) -> Result<Kind> {
        let is_digit = |lexer: &Self, ahead| lexer.peek(ahead, height).is_some_and(|digit| digit.is_ascii_digit());
        let whole = self.take_while(height, char::is_ascii_digit);
        // A megabyte of short numbers must be read in a blink.
        if whole.len() <= 9 && !matches!(self.peek(0, height), Some('.' | 'e' | 'E')) {
            let value =
                self.characters[whole].iter().fold(0, |value, digit| 10 * value + (digit.0 as u32 - '0' as u32));
            return Ok(Kind::Integer(value.into()));
        }
        let mut digits = self.text(whole);
        // Powers of ten to multiply by.
        let mut scale = 0i64;
        // NumPy prints a whole float as "3.".
        let has_point = self.peek(0, height) == Some('.')
            && self.peek(1, height).is_none_or(|next| !is_letter(next) && next != '(');
        if has_point {
            self.next += 1;
            let fraction = self.take_while(height, char::is_ascii_digit);
            scale -= fraction.len() as i64;
            digits += &self.text(fraction);
        }
        // In "2e+1" the e may be the variable; a spreadsheet or Python writes two digits there.
        let sign = self.peek(1, height).filter(|sign| matches!(sign, '+' | '-'));
        let scientific = matches!(self.peek(0, height), Some('e' | 'E'))
            && match sign {
                Some(_) => is_digit(self, 2) && (has_point || is_digit(self, 3)),
                None => is_digit(self, 1),
            };
        if scientific {
            self.next += 1 + usize::from(sign.is_some());
            let exponent = self.take_while(height, char::is_ascii_digit);
            let size = i64::from(self.text(exponent).parse().unwrap_or(u32::MAX));
            scale += if sign == Some('-') { -size } else { size };
        }

        let units_are_written = scale <= 0;
        let significant = digits.trim_matches('0');
        if significant.is_empty() {
            return Ok(Kind::Integer(BigUint::ZERO));
        }
        scale += (digits.len() - digits.trim_end_matches('0').len()) as i64;
        if scale < 0 {
            return Ok(Kind::Fraction);
        }
        // Judged from the length, since converting a long number takes quadratic time.
        let length = significant.len() as i64 + if units_are_written { scale } else { 0 };
        if (length - 1) as f64 * std::f64::consts::LOG2_10 > limits::INTEGER_BITS as f64 {
            return Err(super::integers::too_large());
        }
        let (leading, scale): (BigUint, _) =
            (significant.parse().expect("decimal digits"), scale.try_into().unwrap_or(u32::MAX));
        // A float has 15 sure digits, however many are printed.
        if !units_are_written || (scientific && length > 15) {
            return Ok(Kind::Scientific(leading, scale));
        }
        Ok(Kind::Integer(leading * BigUint::from(10u32).pow(scale)))
    }
}
