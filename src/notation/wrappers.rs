//! What may stand around the body of a text: brackets, a name, punctuation.

use super::{
    numbers::Number,
    tokens::{Kind, Token},
};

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
            if last.kind == Kind::Close(*open) && outside_brackets(tokens).nth(1).is_none() =>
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
