//! q as people name a field: 19, 3^2, GF(9), F_19, 𝔽₁₉.

use num_bigint::BigInt;

use super::{
    letters::Letters,
    lexer::tokenize,
    parser::Parser,
    tokens::Kind,
    wrappers::{Search, after_word, within_brackets, without_name_or_punctuation},
};
use crate::error::{ErrorCode, Result};

const FIELD_NAMES: [&str; 6] = ["FiniteField", "GaloisField", "GF_", "GF", "F_", "F"];

pub fn read_field_size(text: &str) -> Result<BigInt> {
    let mut parser = Parser::new(Letters::None);
    let mut all = tokenize(text, &mut parser.tree.numbers)?;
    let mut tokens = without_name_or_punctuation(&all);
    if let Some(fraction) = tokens.iter().find(|token| token.kind == Kind::Fraction) {
        return Err(ErrorCode::NotPrimePower
            .because("q must be a whole number, such as 19 or 3^2.")
            .at(fraction.position()));
    }
    if let Some(rest) = FIELD_NAMES.iter().find_map(|name| after_word(tokens, name)) {
        tokens = within_brackets(rest).map_or(rest, |(_, inner)| inner);
        let comma = Search::new(tokens).find(|_, kind, outside| outside && kind == Kind::Sign(','));
        match comma.map(|place| (place, &tokens[place + 1..tokens.len() - 1])) {
            // Magma and galois write GF(p, k).
            Some((1, [degree])) if matches!(degree.kind, Kind::Integer(_)) => {
                all = tokens.to_vec();
                all[1].kind = Kind::Sign('^');
                tokens = &all;
            }
            // Sage names the generator: GF(9, 'a').
            Some((place, [name])) if matches!(name.kind, Kind::Letter(_)) => tokens = &tokens[..=place],
            _ => {}
        }
    }
    parser.integer(tokens)
}
