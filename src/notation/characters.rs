//! The many Unicode spellings of a few signs.

use std::str::Chars;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Height {
    Normal,
    Raised,
    Lowered,
}

pub const SUPERSCRIPT_DIGITS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

/// What is left of a text, as plain characters.
#[derive(Clone)]
pub struct Characters<'a> {
    /// The first of them.
    pub front: Option<(char, Height)>,
    /// Where that stands, or where the text ends, in UTF-16 units.
    pub position: usize,
    rest: Chars<'a>,
    rest_position: usize,
}

impl<'a> Characters<'a> {
    pub fn new(text: &'a str) -> Self {
        let mut characters = Self { front: None, position: 0, rest: text.chars(), rest_position: 0 };
        characters.advance(1);
        characters
    }

    #[inline(never)]
    pub fn advance(&mut self, mut count: usize) {
        while count > 0 {
            self.position = self.rest_position;
            let Some(character) = self.rest.next() else {
                self.front = None;
                return;
            };
            self.rest_position += character.len_utf16();
            let is_plain = matches!(character, ' ' | '!' | '#'..='~');
            self.front = if is_plain { Some((character, Height::Normal)) } else { plain(character) };
            count -= usize::from(self.front.is_some());
        }
    }

    /// The character that many places on, if it sits at `height`.
    pub fn peek(&self, ahead: usize, height: Height) -> Option<char> {
        let mut later = self.clone();
        if ahead > 0 {
            later.advance(ahead);
        }
        later.front.filter(|found| found.1 == height).map(|found| found.0)
    }

    /// Takes `word` if it comes next.
    pub fn eat(&mut self, word: &str) -> bool {
        let found = word.chars().enumerate().all(|(ahead, letter)| self.peek(ahead, Height::Normal) == Some(letter));
        self.advance(if found { word.len() } else { 0 });
        found
    }

    /// Takes the next character if it sits at `height` and is accepted.
    pub fn take_if(&mut self, height: Height, accept: fn(&char) -> bool) -> Option<char> {
        self.peek(0, height).filter(accept).inspect(|_| self.advance(1))
    }

    pub fn take_while(&mut self, height: Height, accept: fn(&char) -> bool) -> String {
        std::iter::from_fn(|| self.take_if(height, accept)).collect()
    }
}

/// The plain character that `character` stands for and where it sits, or nothing if it is invisible.
fn plain(character: char) -> Option<(char, Height)> {
    let code = character as u32;
    let nth = |first: char, offset: u32| char::from_u32(first as u32 + offset).unwrap_or(character);
    if let Some(digit) = SUPERSCRIPT_DIGITS.iter().position(|&raised| raised == character) {
        return Some((nth('0', digit as u32), Height::Raised));
    }
    let signs = ['+', '-', '=', '(', ')'];
    let normal = match character {
        '⁺'..='⁾' => return Some((signs[code as usize - '⁺' as usize], Height::Raised)),
        '₊'..='₎' => return Some((signs[code as usize - '₊' as usize], Height::Lowered)),
        '₀'..='₉' => return Some((nth('0', code - '₀' as u32), Height::Lowered)),
        // Byte-order marks, soft hyphens, joiners, direction marks and MathML's invisible operators.
        '\u{feff}' | '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2069}' => {
            return None;
        }
        '\t' | '\r' => character,
        '\n' | '\u{85}' | '\u{2028}' | '\u{2029}' => '\n',
        _ if character.is_whitespace() => ' ',
        '\u{2010}'..='\u{2015}' | '−' | '﹣' | '˗' | '➖' => '-',
        '·' | '⋅' | '∙' | '•' | '×' | '∗' | '⨯' | '✕' => '*',
        'ˆ' | '∧' | '↑' => '^',
        '⁄' | '∕' | '÷' => '/',
        '‘' | '’' | '′' | '“' | '”' | '„' | '"' => '\'',
        '≔' | '≡' => '=',
        '⟨' | '〈' | '⟦' => '[',
        '⟩' | '〉' | '⟧' => ']',
        '、' => ',',
        '。' => '.',
        'ℎ' => 'h',
        '！'..='～' => nth('!', code - '！' as u32),
        // Mathematical alphabets: thirteen Latin ones, five Greek ones of 58 signs, five sets of digits.
        '\u{1d400}'..='\u{1d6a3}' => match (code - 0x1d400) % 52 {
            capital @ ..26 => nth('A', capital),
            small => nth('a', small - 26),
        },
        '\u{1d6a8}'..='\u{1d7c9}' => match (code - 0x1d6a8) % 58 {
            capital @ ..=24 => nth('Α', capital),
            small @ 26..51 => nth('α', small - 26),
            _ => character,
        },
        '\u{1d7ce}'..='\u{1d7ff}' => nth('0', (code - 0x1d7ce) % 10),
        _ => character,
    };
    Some((normal, Height::Normal))
}

/// Latin, Greek and Cyrillic letters, which is what a variable can be.
pub fn is_letter(character: char) -> bool {
    matches!(character, 'a'..='z' | 'A'..='Z' | 'α'..='ω' | 'Α'..='Ρ' | 'Σ'..='Ω' | 'А'..='я')
}

/// The letter that a LaTeX command such as `\alpha` prints.
pub fn greek_letter(name: &str) -> Option<char> {
    const NAMES: &str = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho \
                         varsigma sigma tau upsilon phi chi psi omega";
    let place = NAMES.split(' ').position(|known| known == name || name.strip_prefix("var") == Some(known))?;
    char::from_u32('α' as u32 + place as u32)
}
