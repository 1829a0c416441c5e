//! Text to tokens. Unicode and LaTeX spellings end here.

use super::{
    BATCH, abridged,
    characters::{Characters, Height, greek_letter, is_letter},
    numbers::{Number, Numbers},
    numerals::{read_first_digits, read_numeral},
    tokens::{Gap, Kind, Token},
};
use crate::{
    error::{Error, ErrorCode, Result},
    limits,
};

/// The tokens of `text`; the last is [`Kind::End`].
pub fn tokenize(text: &str, numbers: &mut Numbers) -> Result<Vec<Token>> {
    if text.len() > limits::TEXT_BYTES {
        return Err(too_much_text());
    }
    let mut lexer = Lexer {
        characters: Characters::new(text),
        height: Height::Normal,
        // A raised digit makes four tokens from two bytes.
        tokens: Vec::with_capacity(if text.is_ascii() { 1 } else { 2 } * text.len() + 1),
        gap: Gap::None,
        braces: Vec::new(),
        word: String::new(),
        numbers,
    };
    while lexer.characters.front.is_some() {
        lexer.read_some()?;
    }
    lexer.change_height();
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
    /// Room for the command or numeral that is being read.
    word: String,
    numbers: &'a mut Numbers,
}

impl Lexer<'_> {
    /// Reads a [`BATCH`] of tokens and spaces.
    #[inline(never)]
    fn read_some(&mut self) -> Result<()> {
        for _ in 0..BATCH {
            let (Some(character), position) = (self.characters.front, self.characters.position) else {
                break;
            };
            if self.characters.height != self.height {
                self.change_height();
            }
            let kind = if !character.is_ascii_digit() {
                self.characters.advance();
                match character {
                    '+' | '-' | '/' | '^' | '_' | ',' | ';' | '.' => Some(Kind::Sign(character)),
                    '*' => Some(Kind::Sign(if self.characters.eat("*") { '^' } else { '*' })),
                    '(' | '[' => Some(Kind::Open(character)),
                    ')' => Some(Kind::Close('(')),
                    ']' => Some(Kind::Close('[')),
                    ' ' | '~' | '&' => self.space(),
                    'a' if self.characters.eat("lpha") => Some(Kind::Letter('α')),
                    'm' | 'M' if self.characters.eat("od") => Some(Kind::Mod),
                    'a'..='z' | 'A'..='Z' => Some(Kind::Letter(character)),
                    _ => self.read_rare(character).map_err(|error| error.at(position))?,
                }
            } else {
                Some(match read_first_digits(&mut self.characters) {
                    (value, false) => Kind::Integer(Number::saturating(value)),
                    (start, true) => read_numeral(&mut self.characters, start, &mut self.word, self.numbers)
                        .map_err(|error| error.at(position))?,
                })
            };
            if let Some(kind) = kind {
                self.push(kind, position);
            }
        }
        Ok(())
    }

    /// x⁶ becomes x^{6}, and z₂ becomes z_{2}.
    #[inline(never)]
    fn change_height(&mut self) {
        let (to, position) = (self.characters.height, self.characters.position);
        if std::mem::replace(&mut self.height, to) != Height::Normal {
            self.push(Kind::Close('{'), position);
        }
        if to != Height::Normal {
            self.push(Kind::Sign(if to == Height::Raised { '^' } else { '_' }), position);
            self.push(Kind::Open('{'), position);
        }
    }

    #[inline(always)]
    fn push(&mut self, kind: Kind, position: usize) {
        self.tokens.push(Token::new(kind, position, std::mem::replace(&mut self.gap, Gap::None)));
    }

    fn space(&mut self) -> Option<Kind> {
        self.gap = self.gap.max(Gap::Space);
        None
    }

    /// What starts with `character`, which has been taken.
    #[inline(never)]
    fn read_rare(&mut self, character: char) -> Result<Option<Kind>> {
        Ok(match character {
            '\\' => return self.command(),
            '\r' if self.characters.front == Some('\n') => None,
            '\n' | '\r' => {
                // A tab that indents a later line is no cell.
                while self.characters.eat("\t") {}
                self.gap = if self.gap == Gap::Line { Gap::EmptyCell } else { self.gap.max(Gap::Line) };
                None
            }
            '\t' => {
                self.gap = if self.gap >= Gap::Tab { Gap::EmptyCell } else { Gap::Tab };
                None
            }
            '$' | '\'' => None,
            '`' => self.code_fence(),
            '{' => {
                self.braces.push(false);
                Some(Kind::Open('{'))
            }
            '}' => (self.braces.pop() != Some(true)).then_some(Kind::Close('{')),
            '|' => Some(Kind::Sign(',')),
            ':' | '=' => Some(Kind::Sign(if self.characters.eat("=") { '=' } else { character })),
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
            let after_ticks = self.characters;
            self.read_name();
            if self.word.len() < 2 || !matches!(self.characters.front, Some('\n' | '\r')) {
                self.characters = after_ticks;
            }
        }
        None
    }

    fn read_name(&mut self) {
        self.word.clear();
        self.characters.take_while(Height::Normal, char::is_ascii_alphabetic, &mut self.word);
    }

    /// What follows a backslash.
    #[inline(never)]
    fn command(&mut self) -> Result<Option<Kind>> {
        self.read_name();
        if let ("", Some(sign)) = (self.word.as_str(), self.characters.front_at(Height::Normal)) {
            self.word.push(sign);
            self.characters.skip(1);
        }
        Ok(match self.word.as_str() {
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
            name => Some(Kind::Letter(greek_letter(name).ok_or_else(|| {
                ErrorCode::Syntax.because(format!(
                    "Expected a LaTeX command such as \\cdot or \\alpha, but found “\\{}”.",
                    abridged(name)
                ))
            })?)),
        })
    }
}
