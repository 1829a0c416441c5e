//! The many Unicode spellings of a few signs.

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Height {
    Normal,
    Raised,
    Lowered,
}

pub const SUPERSCRIPT_DIGITS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

/// What is left of a text, as plain characters.
#[derive(Clone, Copy)]
pub struct Characters<'a> {
    /// The first of them.
    pub front: Option<char>,
    pub height: Height,
    /// Where that stands, or where the text ends, in UTF-16 units.
    pub position: usize,
    text: &'a str,
    /// Bytes of the text that are used, the front's among them.
    used: usize,
    /// How many more those are than their UTF-16 units.
    surplus: usize,
}

impl<'a> Characters<'a> {
    pub fn new(text: &'a str) -> Self {
        let mut characters = Self { front: None, height: Height::Normal, position: 0, text, used: 0, surplus: 0 };
        characters.skip(1);
        characters
    }

    #[inline(always)]
    pub fn advance(&mut self) {
        match self.text.as_bytes().get(self.used) {
            Some(&byte @ (b'#'..=b'~' | b' ' | b'\n')) => {
                (self.front, self.height, self.position) =
                    (Some(byte.into()), Height::Normal, self.used - self.surplus);
                self.used += 1;
            }
            _ => self.advance_to_any(),
        }
    }

    #[inline(never)]
    fn advance_to_any(&mut self) {
        for character in self.text[self.used..].chars() {
            self.position = self.used - self.surplus;
            self.used += character.len_utf8();
            self.surplus += character.len_utf8() - character.len_utf16();
            if let Some((front, height)) = plain(character) {
                (self.front, self.height) = (Some(front), height);
                return;
            }
        }
        (self.front, self.height, self.position) = (None, Height::Normal, self.used - self.surplus);
    }

    #[inline(never)]
    pub fn skip(&mut self, count: usize) {
        (0..count).for_each(|_| self.advance());
    }

    /// The first character, if it sits at `height`.
    pub fn front_at(&self, height: Height) -> Option<char> {
        self.front.filter(|_| self.height == height)
    }

    /// The character that many places on, if it sits at `height`.
    pub fn peek(&self, ahead: usize, height: Height) -> Option<char> {
        let mut later = *self;
        later.skip(ahead);
        later.front_at(height)
    }

    /// Takes `word` if it comes next.
    #[inline(always)]
    pub fn eat(&mut self, word: &str) -> bool {
        self.front == word.chars().next() && self.eat_all(word)
    }

    #[inline(never)]
    fn eat_all(&mut self, word: &str) -> bool {
        let mut after = *self;
        for letter in word.bytes() {
            if after.front_at(Height::Normal) != Some(letter.into()) {
                return false;
            }
            after.advance();
        }
        *self = after;
        true
    }

    /// Moves the next characters to `taken` for as long as they sit at `height` and are accepted.
    pub fn take_while(&mut self, height: Height, accept: fn(&char) -> bool, taken: &mut String) {
        while let Some(character) = self.front_at(height).filter(accept) {
            taken.push(character);
            self.advance();
        }
    }
}

/// The plain character that `character` stands for and where it sits, or nothing if it is invisible.
fn plain(character: char) -> Option<(char, Height)> {
    let code = character as u32;
    let nth = |first: char, offset: u32| char::from_u32(first as u32 + offset).unwrap_or(character);
    let signs = ['+', '-', '=', '(', ')'];
    let normal = match character {
        '¹' | '²' | '³' | '⁰' | '⁴'..='⁹' => {
            return Some((if character == '¹' { '1' } else { nth('0', code % 16) }, Height::Raised));
        }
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
    const NAMES: [&str; 25] = [
        "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa", "lambda", "mu", "nu",
        "xi", "omicron", "pi", "rho", "varsigma", "sigma", "tau", "upsilon", "phi", "chi", "psi", "omega",
    ];
    let place_of = |name| NAMES.iter().position(|&known| known == name);
    let place = place_of(name).or_else(|| place_of(name.strip_prefix("var")?))?;
    char::from_u32('α' as u32 + place as u32)
}
