//! The wasm-bindgen exports, and nothing else.

mod arguments;
mod options;

use serde::Serialize;
use wasm_bindgen::prelude::*;

use self::{
    arguments::{count, polynomial, printable, scalar},
    options::{PATTERN, POWER, RANGE, read as options},
};
use crate::{api, error::Result};

#[wasm_bindgen(typescript_custom_section)]
const INPUT_TYPES: &str = include_str!("inputs.d.ts");

#[wasm_bindgen(start, private)]
fn report_panics() {
    std::panic::set_hook(Box::new(|panic| web_sys::console::error_1(&panic.to_string().into())));
}

fn to_js(value: &impl Serialize) -> JsValue {
    value.serialize(&serde_wasm_bindgen::Serializer::json_compatible()).expect("results are plain data")
}

/// The result as plain data, or the refusal as an `Error` with its fields.
fn answer<T: Serialize>(call: impl FnOnce() -> Result<T>) -> std::result::Result<JsValue, JsValue> {
    call().map(|result| to_js(&result)).map_err(|error| {
        js_sys::Object::assign(&js_sys::Error::new(&error.message), to_js(&error).unchecked_ref()).into()
    })
}

/// Exports `api::$name` as a function of q, the listed arguments, and options with the listed keys.
macro_rules! export {
    ($(
        #[doc = $doc:literal]
        $js_name:ident = $name:ident($($argument:ident: $type:literal = $read:expr),*; $options:literal = $keys:expr) -> $result:literal;
    )*) => {$(
        #[doc = $doc]
        #[wasm_bindgen(js_name = $js_name, unchecked_return_type = $result)]
        pub fn $name(
            #[wasm_bindgen(unchecked_param_type = "Scalar")] q: JsValue,
            $(#[wasm_bindgen(unchecked_param_type = $type)] $argument: JsValue,)*
            #[wasm_bindgen(js_name = options, unchecked_optional_param_type = $options)] given: JsValue,
        ) -> std::result::Result<JsValue, JsValue> {
            answer(|| api::$name(scalar(&q, "q")?, $($read(&$argument, stringify!($argument))?,)* &options(&given, $keys)?))
        }
    )*};
}

export! {
    #[doc = " The chain that starts at an irreducible polynomial: its members, order and shape."]
    runConstruction = run_construction(
        coeffs: "PolynomialInput" = polynomial; "RunOptions" = &[POWER, &["limit", "construction", "order"]]
    ) -> "Run";

    #[doc = " One member, without walking. An index past the length goes round the cycle."]
    memberAt = member_at(coeffs: "PolynomialInput" = polynomial, index: "Scalar" = scalar; "ChainOptions" = &[POWER]) -> "FarMember";

    #[doc = " The weights in a range of the chain, cut at its end, in constant memory."]
    countWeights = count_weights(coeffs: "PolynomialInput" = polynomial; "RangeOptions" = &[POWER, RANGE]) -> "Weights";

    #[doc = " The members in a range of the chain that match a pattern; all of them if there is none."]
    searchChain = search_chain(coeffs: "PolynomialInput" = polynomial; "SearchOptions" = &[POWER, RANGE, PATTERN, &["limit"]]) -> "Search";

    #[doc = " The order, length and weights of the chain of C(X + a), for each a ≠ 0 or for chosen ones."]
    sweepShifts = sweep_shifts(coeffs: "PolynomialInput" = polynomial; "SweepOptions" = &[POWER, RANGE, &["shifts", "limit"]]) -> "ShiftRow[]";

    #[doc = " Whether F(X^(power^k)) is irreducible, and its terms."]
    blowUp = blow_up(coeffs: "PolynomialInput" = polynomial, k: "Scalar" = count; "ChainOptions" = &[POWER]) -> "BlowUp";

    #[doc = " F after repeated quadratic transforms, and whether that is irreducible."]
    quadraticTransform = quadratic_transform(
        coeffs: "PolynomialInput" = polynomial, times: "Scalar" = count; "Options" = &[]
    ) -> "QuadraticTransform";

    #[doc = " The factors of A(X²): the chain's step backwards."]
    splitComposition = split_composition(coeffs: "PolynomialInput" = polynomial; "Options" = &[]) -> "Split";

    #[doc = " The minimal polynomial and the order of an element of the field that C defines."]
    elementOrder = element_order(
        coeffs: "PolynomialInput" = polynomial, element: "PolynomialInput | Scalar" = arguments::element; "Options" = &[]
    ) -> "ElementOrder";

    #[doc = " The monic irreducibles of degree n that meet some conditions, with no start needed."]
    findPolynomials = find_polynomials(
        n: "Scalar" = count; "FindOptions" = &[PATTERN, &["primitive", "sort", "limit", "from", "method", "part", "parts"]]
    ) -> "Found";

    #[doc = " A uniform irreducible, or primitive, polynomial of degree n."]
    randomIrreducible = random_irreducible(n: "Scalar" = count; "RandomOptions" = &[&["seed", "primitive"]]) -> "Polynomial";

    #[doc = " The weights that random coefficients give at degree n, and their chance to match a pattern."]
    randomOdds = random_odds(n: "Scalar" = count; "Options & Pattern" = &[PATTERN]) -> "Odds";

    #[doc = " The graph of the step on all irreducibles of degree n."]
    atlas = atlas(n: "Scalar" = count; "ChainOptions" = &[POWER]) -> "Atlas";

    #[doc = " The roots of a chain of small order, as powers of one root."]
    rootExponents = root_exponents(coeffs: "PolynomialInput" = polynomial; "ChainOptions" = &[POWER]) -> "RootExponents";

    #[doc = " One step in full: the mirror, the product and the next member."]
    explainStep = explain_step(coeffs: "PolynomialInput" = polynomial; "ChainOptions" = &[POWER]) -> "Step";

    #[doc = " C(X + shift), for any polynomial."]
    shiftPolynomial = shift_polynomial(coeffs: "PolynomialInput" = polynomial, shift: "Scalar" = scalar; "Options" = &[]) -> "Polynomial";

    #[doc = " Reads any polynomial, irreducible or not."]
    parsePolynomial = parse_polynomial(coeffs: "PolynomialInput" = polynomial; "Options" = &[]) -> "Parsed";

    #[doc = " Prints a polynomial, or the terms of a blow-up."]
    formatPolynomial = format_polynomial(
        coeffs: "PolynomialInput | Term[]" = printable; "FormatOptions" = &[&["format", "balanced", "variable", "maxTerms"]]
    ) -> "string";
}
