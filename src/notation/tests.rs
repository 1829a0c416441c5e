//! Numerals, integer arithmetic and long texts.

use num_bigint::{BigInt, BigUint};
use num_traits::{ToPrimitive, Zero};

use super::read_integer;
use crate::{
    api::{Options, parse_polynomial},
    error::ErrorCode,
    random::Random,
    testing::test,
};

fn pick<T: Copy>(random: &mut Random, choices: &[T]) -> T {
    choices[random.below(&choices.len().into()).to_usize().unwrap()]
}

/// Text and its value, with numbers on both sides of where short ones end.
fn integer_expression(random: &mut Random, depth: u32) -> (String, BigInt) {
    if depth == 0 {
        let value =
            pick(random, &[0u64, 1, 2, 7, 46_340, 46_341, 999_999_999, 1_000_000_000, 1 << 30, 1 << 31, 1 << 40]);
        return (value.to_string(), value.into());
    }
    let [(left, a), (right, b)] = [(); 2].map(|()| integer_expression(random, depth - 1));
    let exponent = pick(random, &[0, 1, 2, 3, 31]);
    match pick(random, b"+-*/^") {
        b'+' => (format!("({left}+{right})"), a + b),
        b'-' => (format!("(-{left}-{right})"), -a - b),
        b'/' if !b.is_zero() => (format!("({left}*{right}/{right})"), a),
        b'^' if a.bits() < 100 => (format!("({left}^{exponent})"), a.pow(exponent)),
        _ => (format!("({left}*{right})"), a * b),
    }
}

#[test]
fn arithmetic_agrees_with_plain_integers() {
    let mut random = Random::new(1);
    for round in 0..3000 {
        let (text, value) = integer_expression(&mut random, 1 + round % 3);
        assert_eq!(read_integer(&text), Ok(value), "{text}");
    }
    assert_eq!(read_integer("-((-2)^31)/-1/-1"), Ok((1u32 << 31).into()));
    assert_eq!(read_integer("(-2)^31/-1"), Ok((1u32 << 31).into()));
    for fraction in ["7/2", "1/0", "0/0", "2^40/3"] {
        assert_eq!(read_integer(fraction).unwrap_err().code, ErrorCode::Syntax, "{fraction}");
    }
}

#[test]
fn a_numeral_has_its_value_at_every_length() {
    for length in 1..=20 {
        for digits in
            ["9".repeat(length), format!("1{}", "0".repeat(length - 1)), "1029384756".repeat(2)[..length].into()]
        {
            let value = BigInt::from(digits.parse::<BigUint>().unwrap());
            for text in
                [digits.clone(), format!("0000000000{digits}"), format!("{digits}.00"), format!("{digits}0e-01")]
            {
                assert_eq!(read_integer(&text), Ok(value.clone()), "{text}");
            }
        }
    }
}

#[test]
fn ascii_reads_as_its_full_width_spelling_does() {
    let pieces = [
        "x", "x", "a", "z2", "X", "2", "31", "1.0", "1e2", "+", "+", "-", "*", "**", "^", "/", "(", ")", "{", "}", ",",
        " ", "\\alpha", "mod", "=", "\u{200b}",
    ];
    let (mut random, mut accepted) = (Random::new(2), 0);
    for round in 0..4000 {
        let text: String = (0..1 + round % 7).map(|_| pick(&mut random, &pieces)).collect();
        let widen = |sign| match sign {
            '!'..='~' => char::from_u32(sign as u32 + '！' as u32 - '!' as u32).unwrap(),
            _ => sign,
        };
        let wide: String = text.chars().map(widen).collect();
        let [quick, plain] = [&text, &wide].map(|text| parse_polynomial(9, text.as_str(), &Options::new()));
        accepted += usize::from(quick.is_ok());
        assert_eq!(quick, plain, "{text}");
    }
    assert!(accepted > 400, "{accepted}");
}

#[test]
fn nothing_is_lost_in_a_long_sum_product_or_list() {
    let read = |text: String| parse_polynomial(65_521, text, &Options::new()).map(|parsed| parsed.coeffs);
    for count in (126..=130).chain(255..=258) {
        assert_eq!(read("+x".repeat(count)), read(format!("{count}x")));
        assert_eq!(read(format!("1{}", "*-x".repeat(count))), read(format!("(-x)^{count}")));
        assert_eq!(read(format!("[{}7]", "0,".repeat(count))), read(format!("7x^{count}")));
        let too_high = read(format!("{}x^4097+x^4098", "x+".repeat(count))).unwrap_err();
        assert_eq!((too_high.code, too_high.position), (ErrorCode::TooLarge, Some(2 * count)));
        assert!(read(format!("{}x^{}", "x*".repeat(count), 4096 - count)).is_ok());
        assert_eq!(read(format!("{}x^{}", "x*".repeat(count), 4097 - count)).unwrap_err().code, ErrorCode::TooLarge);
    }
}

#[test]
fn a_megabyte_of_short_arithmetic_is_within_the_limit_on_work() {
    assert_eq!(read_integer(&"+1".repeat(500_000)), Ok(500_000.into()));
    let read = |text: String| parse_polynomial(19, text, &Options::new()).unwrap().coeffs;
    assert_eq!(read("+x^(1+1)".repeat(131_000)), read("131000x^2".into()));
    let long = format!("+{}", "7".repeat(19_000));
    assert!(read_integer(&long.repeat(5)).is_ok());
    assert_eq!(read_integer(&long.repeat(50)).unwrap_err().code, ErrorCode::TooLarge);
}
