//! Tells a list from an expression, and cuts it into entries.

use super::{
    cursor::Cursor,
    letters::is_generator,
    numbers::Numbers,
    tokens::{Gap, Kind, Token},
    wrappers::{Search, after_word, within_brackets, without_punctuation},
};
use crate::{
    error::{Error, ErrorCode, Result},
    limits,
};

/// Functions whose argument is an ascending list, in NumPy, Sage, R and PARI.
const LIST_MAKERS: [&str; 7] = ["array", "np.array", "vector", "list", "c", "Polrev", "Vecrev"];

/// The entries, each with the token after it, if `tokens` are a list.
pub fn list_pieces<'t>(
    tokens: &'t [Token],
    field_degree: usize,
    numbers: &Numbers,
) -> Result<Option<Vec<&'t [Token]>>> {
    let (mut inner, mut is_list) = (without_list_maker(tokens), false);
    for _ in 0..2 {
        if let Some((open, content)) = within_brackets(inner) {
            (inner, is_list) = (content, is_list || open == '[');
        }
    }
    let inner = without_punctuation(inner);
    // Past a first entry and its comma this is a list, and a letter is that entry's fault.
    let is_separator = |kind, outside| outside && matches!(kind, Kind::Sign(',' | ';'));
    let first_mark = Search::new(inner).find(|place, kind, outside| match kind {
        Kind::Letter(letter) => {
            !is_generator(letter, field_degree) && Cursor(&inner[place..]).sage_generator(field_degree).is_none()
        }
        _ => is_separator(kind, outside),
    });
    let has_separators = match first_mark.map(|place| inner[place].kind) {
        Some(Kind::Letter(_)) => return Ok(None),
        found => found.is_some(),
    };
    // Where there are no commas, white space separates; but "2 a + 1" is one element.
    let is_cut = |place: usize, kind, outside| match has_separators {
        true => is_separator(kind, outside),
        false => outside && inner[place].gap != Gap::None && starts_a_column(inner, place),
    };
    let mut search = Search::new(inner);
    let mut cuts = std::iter::from_fn(|| search.find(is_cut));
    let first_cuts: Vec<usize> = cuts.by_ref().take(limits::LIST_LENGTH).collect();
    let is_one_element = !has_separators
        && first_cuts.iter().copied().chain(cuts).all(|place| {
            inner[place].gap == Gap::Space && matches!(inner[place].kind, Kind::Letter(_) | Kind::Open(_))
        });
    let (cuts, skipped) = (first_cuts, usize::from(has_separators));
    if !is_list && is_one_element {
        return Ok(None);
    }
    if cuts.len() >= limits::LIST_LENGTH {
        return Err(too_many_entries());
    }
    let after_empty_cell = match cuts.first() {
        Some(&second) if inner[0].gap.min(inner[second].gap) >= Gap::Tab => Some(0),
        _ => cuts.iter().copied().find(|&place| inner[place].gap == Gap::EmptyCell),
    };
    if let Some(place) = after_empty_cell.filter(|_| skipped == 0) {
        return Err(inner[place].expected("a coefficient in the empty cell or line before this one (write 0)", numbers));
    }
    let starts = std::iter::once(0).chain(cuts.iter().map(|cut| cut + skipped));
    let ends = cuts.iter().copied().chain([inner.len() - 1]);
    Ok(Some(starts.zip(ends).filter(|_| inner.len() > 1).map(|(start, end)| &inner[start..=end]).collect()))
}

pub fn too_many_entries() -> Error {
    ErrorCode::TooLarge.because("The list has more than 65,536 entries, and the degree can be at most 4096.")
}

/// Whether the white space before `place` lies between two values, as in "3 8" or "3 -4" but not "3 - 4".
fn starts_a_column(tokens: &[Token], place: usize) -> bool {
    let is_value =
        |kind: &Kind| matches!(kind, Kind::Integer(_) | Kind::Scientific(_) | Kind::Fraction | Kind::Letter(_));
    let starts = match &tokens[place].kind {
        Kind::Sign('+' | '-') => tokens[place + 1].gap == Gap::None,
        Kind::Mod => tokens[place + 1].kind == Kind::Open('('),
        kind => is_value(kind) || (matches!(kind, Kind::Open(_)) && tokens[place + 1].kind != Kind::Mod),
    };
    let follows_value =
        place > 0 && (is_value(&tokens[place - 1].kind) || matches!(tokens[place - 1].kind, Kind::Close(_)));
    // "3- 4" is no difference: some programs put the minus last. Cut there, it is refused.
    let follows_sign = matches!(
        &tokens[..place],
        [.., Token { kind: Kind::Integer(_), .. }, Token { kind: Kind::Sign('-'), gap: Gap::None, .. }]
    );
    starts && (follows_value || follows_sign)
}

fn without_list_maker(tokens: &[Token]) -> &[Token] {
    let argument =
        LIST_MAKERS.iter().filter_map(|maker| after_word(tokens, maker)).find(|rest| within_brackets(rest).is_some());
    argument.unwrap_or(tokens)
}
