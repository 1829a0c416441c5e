//! One number as it is written: 12, 12.0, "12." or 1.2e1.

use super::{
    characters::{Characters, Height, is_letter},
    integers::too_large,
    numbers::{FIRST_LONG, Number, Numbers, rough_bits},
    tokens::Kind,
};
use crate::{error::Result, limits};

/// Takes the first few digits of a numeral. Gives their value, and whether the numeral may go on.
#[inline(always)]
pub fn read_first_digits(characters: &mut Characters) -> (u32, bool) {
    let (height, mut value) = (characters.height, 0);
    loop {
        match characters.front_at(height) {
            Some(digit @ '0'..='9') if value < FIRST_LONG / 10 => value = 10 * value + (digit as u32 - '0' as u32),
            next => return (value, matches!(next, Some('0'..='9' | '.' | 'e' | 'E'))),
        }
        characters.advance();
    }
}

/// Takes the rest of a numeral that starts with the digits of `start`. `digits` is room to work in.
#[inline(never)]
pub fn read_numeral(
    characters: &mut Characters,
    start: u32,
    digits: &mut String,
    numbers: &mut Numbers,
) -> Result<Kind> {
    let height = characters.height;
    digits.clear();
    let places = (0..=start.checked_ilog10().unwrap_or(0)).rev();
    digits.extend(places.map(|place| char::from(b'0' + (start / 10u32.pow(place) % 10) as u8)));
    characters.take_while(height, char::is_ascii_digit, digits);
    let whole_length = digits.len();
    // NumPy prints a whole float as "3.".
    let has_point = characters.front_at(height) == Some('.')
        && characters.peek(1, height).is_none_or(|next| !is_letter(next) && next != '(');
    if has_point {
        characters.skip(1);
        characters.take_while(height, char::is_ascii_digit, digits);
    }
    let exponent = read_exponent(characters, height, has_point);
    // Powers of ten to multiply by.
    let scale = exponent.unwrap_or(0) - (digits.len() - whole_length) as i64;

    let Some(first) = digits.bytes().position(|digit| digit != b'0') else {
        return Ok(Kind::Integer(Number::ZERO));
    };
    let zeros = digits.bytes().rev().take_while(|&digit| digit == b'0').count();
    if scale + (zeros as i64) < 0 {
        return Ok(Kind::Fraction);
    }
    let significant = &digits[first..digits.len() - zeros];
    let units_are_written = scale <= 0;
    let length = significant.len() + if units_are_written { (scale + zeros as i64) as usize } else { 0 };
    if rough_bits(length) > limits::INTEGER_BITS {
        return Err(too_large());
    }
    // A float has 15 sure digits, however many are printed.
    if !units_are_written || (exponent.is_some() && length > 15) {
        let power_of_ten = Number::saturating((scale + zeros as i64).try_into().unwrap_or(u32::MAX));
        let leading = numbers.written(significant);
        numbers.scientific.push((leading, power_of_ten));
        return Ok(Kind::Scientific(numbers.scientific.len() as u32 - 1));
    }
    Ok(Kind::Integer(numbers.written(&digits[first..][..length])))
}

/// Takes the "e+06" of scientific notation, if it comes next.
fn read_exponent(characters: &mut Characters, height: Height, after_point: bool) -> Option<i64> {
    characters.front_at(height).filter(|letter| matches!(letter, 'e' | 'E'))?;
    let mut after = *characters;
    after.skip(1);
    let sign = after.front_at(height).filter(|sign| matches!(sign, '+' | '-'));
    after.skip(sign.is_some().into());
    let (mut size, mut length) = (0u32, 0);
    while let Some(digit) = after.front_at(height).and_then(|digit| digit.to_digit(10)) {
        (size, length) = (size.saturating_mul(10).saturating_add(digit), length + 1);
        after.advance();
    }
    // In "2e+1" the e may be the variable; a spreadsheet or Python writes two digits there.
    if length < if sign.is_some() && !after_point { 2 } else { 1 } {
        return None;
    }
    *characters = after;
    Some(if sign == Some('-') { -i64::from(size) } else { size.into() })
}
