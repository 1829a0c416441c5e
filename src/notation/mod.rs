//! Text in, text out.
//!
//! Text becomes tokens, then an expression tree that knows nothing of the field but its size. The
//! tree is measured against the limits before it is evaluated, so that short but huge input is
//! refused before anything big is allocated.

mod characters;
mod cursor;
mod evaluate;
mod expression;
mod field_size;
mod integers;
mod letters;
mod lexer;
mod lists;
mod measure;
mod numbers;
mod numerals;
mod parser;
mod polynomial;
mod print;
mod tokens;
mod wrappers;

pub use evaluate::evaluate;
pub use field_size::read_field_size;
pub use integers::{read_integer, too_large as integer_too_large};
pub use lists::too_many_entries;
pub use measure::{admit_degree, max_degree};
pub use polynomial::{Entry, Reader, Written};
pub use print::{Format, Printer};
#[cfg(target_arch = "wasm32")]
pub use {integers::is_bare_zero, lexer::too_much_text};

/// Items that one call takes of a long run. The first megabyte that a page reads must be read in a
/// blink, and V8 swaps in optimised code only between calls, sooner for a small function. So calls
/// are short, and what is rare is kept out of line.
const BATCH: usize = 128;

/// A result for code that runs once a token. The error is boxed so that success is cheap to return.
type Step<T = ()> = Result<T, Box<crate::error::Error>>;

/// `value`, cut to a length that suits a message.
pub fn abridged(value: impl ToString) -> String {
    let text = value.to_string();
    match text.chars().count() {
        ..=48 => text,
        length => {
            let (head, tail): (String, String) =
                (text.chars().take(20).collect(), text.chars().skip(length - 10).collect());
            format!("{head}…{tail}")
        }
    }
}

/// Whether `letter` reads back as the variable over a field of this degree.
pub fn is_variable(letter: char, field_degree: usize) -> bool {
    characters::is_letter(letter) && !letters::is_generator(letter, field_degree)
}

#[cfg(test)]
mod tests;
