//! What may stand around the body of a text: brackets, a name, punctuation.

use super::{
    BATCH,
    numbers::Number,
    tokens::{Kind, Token},
};

/// A search through all tokens but the last, which knows how many brackets are open.
pub struct Search<'t> {
    tokens: &'t [Token],
    next: usize,
    depth: isize,
}

impl<'t> Search<'t> {
    pub fn new(tokens: &'t [Token]) -> Self {
        Self { tokens: &tokens[..tokens.len() - 1], next: 0, depth: 0 }
    }

    /// The next place that is `wanted`, given its kind and whether no bracket encloses it. An opening
    /// bracket does not enclose itself.
    pub fn find(&mut self, wanted: impl Fn(usize, Kind, bool) -> bool) -> Option<usize> {
        while self.next < self.tokens.len() {
            if self.find_in_batch(&wanted) {
                return Some(self.next - 1);
            }
        }
        None
    }

    #[inline(never)]
    fn find_in_batch(&mut self, wanted: impl Fn(usize, Kind, bool) -> bool) -> bool {
        let (mut place, mut depth, mut found) = (self.next, self.depth, false);
        let tokens = &self.tokens[..self.tokens.len().min(place + BATCH)];
        while !found && place < tokens.len() {
            let kind = tokens[place].kind;
            found = wanted(place, kind, depth == 0);
            depth += isize::from(matches!(kind, Kind::Open(_))) - isize::from(matches!(kind, Kind::Close(_)));
            place += 1;
        }
        (self.next, self.depth) = (place, depth);
        found
    }
}

/// If one pair of brackets encloses all of `tokens`, the opening one and what follows it up to the closing one.
pub fn within_brackets(tokens: &[Token]) -> Option<(char, &[Token])> {
    match tokens {
        [Token { kind: Kind::Open(open), .. }, .., last, _]
            if last.kind == Kind::Close(*open)
                && Search::new(tokens).find(|place, _, outside| outside && place > 0).is_none() =>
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

pub fn without_punctuation(mut tokens: &[Token]) -> &[Token] {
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
        && zero.kind == Kind::Integer(Number::ZERO)
    {
        tokens = &tokens[..tokens.len() - 2];
    }
    let past_name = |_, kind, _| {
        !matches!(kind, Kind::Letter(_) | Kind::Integer(_) | Kind::Open(_) | Kind::Close(_) | Kind::Sign('_'))
    };
    match Search::new(tokens).find(past_name) {
        Some(place) if tokens[place].kind == Kind::Sign('=') && matches!(tokens[0].kind, Kind::Letter(_)) => {
            &tokens[place + 1..]
        }
        _ => tokens,
    }
}
