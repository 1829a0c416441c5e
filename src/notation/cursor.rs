//! The parser's place among the tokens, and what it can see from there.

use super::{
    numbers::Number,
    tokens::{Gap, Kind, Token},
};

/// The tokens that are left. The last one only marks the end, and is never taken.
pub struct Cursor<'a>(pub &'a [Token]);

impl<'a> Cursor<'a> {
    pub fn token(&self) -> &'a Token {
        &self.0[0]
    }

    pub fn kind(&self, ahead: usize) -> Kind {
        if ahead + 1 < self.0.len() { self.0[ahead].kind } else { Kind::End }
    }

    pub fn skip(&mut self, count: usize) {
        self.0 = &self.0[count..];
    }

    /// Takes a token of that kind if it comes next.
    #[inline(always)]
    pub fn eat(&mut self, wanted: Kind) -> bool {
        let found = self.kind(0) == wanted;
        self.skip(found.into());
        found
    }

    /// Takes a leading sign, and says whether it was a minus.
    #[inline(always)]
    pub fn eat_sign(&mut self) -> bool {
        let Kind::Sign(sign @ ('+' | '-')) = self.kind(0) else {
            return false;
        };
        self.skip(1);
        sign == '-'
    }

    /// The letter that many tokens on, unless a space is before it.
    pub fn joined_letter(&self, ahead: usize) -> Option<char> {
        match self.kind(ahead) {
            Kind::Letter(letter) if ahead == 0 || self.0[ahead].gap == Gap::None => Some(letter),
            _ => None,
        }
    }

    /// The first few letters from here that have no space between them.
    pub fn word(&self) -> impl Iterator<Item = char> {
        (0..16).map_while(|ahead| self.joined_letter(ahead))
    }

    pub fn at_modulus(&self) -> bool {
        let bracket = usize::from(self.kind(0) == Kind::Open('('));
        self.kind(bracket) == Kind::Mod && self.kind(bracket + 1) != Kind::Open('(')
    }

    /// If Sage's generator `zk`, `z_k` or `z_{k}` for this k comes next, how many tokens it takes.
    pub fn sage_generator(&self, degree: usize) -> Option<usize> {
        if degree == 1 || self.kind(0) != Kind::Letter('z') {
            return None;
        }
        let k = Kind::Integer(Number::saturating(degree as u32));
        match (self.kind(1), self.kind(2)) {
            (next, _) if next == k && self.0[1].gap == Gap::None => Some(2),
            (Kind::Sign('_'), next) if next == k => Some(3),
            (Kind::Sign('_'), Kind::Open('{')) if self.kind(3) == k && self.kind(4) == Kind::Close('{') => Some(5),
            _ => None,
        }
    }
}
