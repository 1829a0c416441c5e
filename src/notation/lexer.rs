//! Text to tokens. Unicode and LaTeX spellings end here.

use num_bigint::BigUint;

use super::{
    abridged,
    characters::{Characters, Height, greek_letter, is_letter},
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
    let (characters, tokens) = (Characters::new(text), Vec::with_capacity(text.len() + 1));
    let mut lexer = Lexer { characters, height: Height::Normal, tokens, gap: Gap::None, braces: Vec::new() };
    while lexer.read_some()? {}
    lexer.change_height(Height::Normal);
    lexer.push(Kind::End, lexer.characters.position);
    Ok(lexer.tokens)
}

pub fn too_much_text() -> Error {
    ErrorCode::TooLarge.because("The text is longer than 1 MB. Pass the coefficients as an array of numbers.")
}

struct Lexer<'a> {
    characters: Characters<'a>,
    /// Of the last character read.
    height: Height,
    tokens: Vec<Token>,
    gap: Gap,
    /// For each open brace, whether it only holds the argument of a font command.
    braces: Vec<bool>,
}

impl Lexer<'_> {
    /// Says whether more may be left. V8 swaps in optimised code only between calls, so none is long.
    #[inline(never)]
    fn read_some(&mut self) -> Result<bool> {
        for _ in 0..1024 {
            let (Some((character, height)), position) = (self.characters.front, self.characters.position) else {
                return Ok(false);
            };
            if height != self.height {
                self.change_height(height);
            }
            if let Some(kind) = self.read(character, height).map_err(|error| error.at(position))? {
                self.push(kind, position);
            }
        }
        Ok(true)
    }

    /// x⁶ becomes x^{6}, and z₂ becomes z_{2}.
    fn change_height(&mut self, to: Height) {
        let position = self.characters.position;
        if std::mem::replace(&mut self.height, to) != Height::Normal {
            self.push(Kind::Close('{'), position);
        }
        if to != Height::Normal {
            self.push(Kind::Sign(if to == Height::Raised { '^' } else { '_' }), position);
            self.push(Kind::Open('{'), position);
        }
    }

    fn push(&mut self, kind: Kind, position: usize) {
        self.tokens.push(Token { kind, position, gap: std::mem::replace(&mut self.gap, Gap::None) });
    }

    fn space(&mut self) -> Option<Kind> {
        self.gap = self.gap.max(Gap::Space);
        None
    }

    fn read(&mut self, character: char, height: Height) -> Result<Option<Kind>> {
        match character {
            '0'..='9' => return self.number(height).map(Some),
            'a' if self.characters.eat("alpha") => return Ok(Some(Kind::Letter('α'))),
            'm' | 'M' if self.characters.eat("mod") || self.characters.eat("Mod") => return Ok(Some(Kind::Mod)),
            '*' if self.characters.eat("**") => return Ok(Some(Kind::Sign('^'))),
            ':' if self.characters.eat(":=") => return Ok(Some(Kind::Sign('='))),
            '=' if self.characters.eat("==") => return Ok(Some(Kind::Sign('='))),
            _ => self.characters.advance(1),
        }
        Ok(match character {
            '\\' => return self.command(),
            '\r' if self.characters.peek(0, Height::Normal) == Some('\n') => None,
            '\n' | '\r' => {
                // A tab that indents a later line is no cell.
                self.characters.take_while(Height::Normal, |next| *next == '\t');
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
        if self.characters.eat("``") {
            let mut after_name = self.characters.clone();
            let name = after_name.take_while(Height::Normal, char::is_ascii_alphabetic);
            if name.len() >= 2 && matches!(after_name.peek(0, Height::Normal), Some('\n' | '\r')) {
                self.characters = after_name;
            }
        }
        None
    }

    /// What follows a backslash.
    fn command(&mut self) -> Result<Option<Kind>> {
        let mut name = self.characters.take_while(Height::Normal, char::is_ascii_alphabetic);
        if name.is_empty() {
            name.extend(self.characters.take_if(Height::Normal, |_| true));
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
                if self.characters.eat("{") {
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
        let is_digit =
            |lexer: &Self, ahead| lexer.characters.peek(ahead, height).is_some_and(|digit| digit.is_ascii_digit());
        // A megabyte of short numbers must be read in a blink.
        let mut after_short = self.characters.clone();
        let short = (0..9).map_while(|_| after_short.take_if(height, char::is_ascii_digit));
        let value = short.fold(0, |value, digit| 10 * value + (digit as u32 - '0' as u32));
        if !matches!(after_short.peek(0, height), Some('0'..='9' | '.' | 'e' | 'E')) {
            self.characters = after_short;
            return Ok(Kind::Integer(value.into()));
        }
        let mut digits = self.characters.take_while(height, char::is_ascii_digit);
        // Powers of ten to multiply by.
        let mut scale = 0i64;
        // NumPy prints a whole float as "3.".
        let has_point = self.characters.peek(0, height) == Some('.')
            && self.characters.peek(1, height).is_none_or(|next| !is_letter(next) && next != '(');
        if has_point {
            self.characters.advance(1);
            let fraction = self.characters.take_while(height, char::is_ascii_digit);
            scale -= fraction.len() as i64;
            digits += &fraction;
        }
        // In "2e+1" the e may be the variable; a spreadsheet or Python writes two digits there.
        let sign = self.characters.peek(1, height).filter(|sign| matches!(sign, '+' | '-'));
        let scientific = matches!(self.characters.peek(0, height), Some('e' | 'E'))
            && match sign {
                Some(_) => is_digit(self, 2) && (has_point || is_digit(self, 3)),
                None => is_digit(self, 1),
            };
        if scientific {
            self.characters.advance(1 + usize::from(sign.is_some()));
            let exponent = self.characters.take_while(height, char::is_ascii_digit);
            let size = i64::from(exponent.parse().unwrap_or(u32::MAX));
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
