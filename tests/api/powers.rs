//! Any power and any q.

use irreducible_chains::*;
use serde_json::json;

use crate::{
    assert_has, column, patient, plain, test,
    vectors::{cases, input, text},
};

#[test]
fn the_vectors_hold() {
    for mut case in cases(include_str!("../vectors/powers.json")) {
        let fields = case.as_object_mut().unwrap();
        let mut take = |key| fields.remove(key).unwrap_or_default();
        let (name, q, coeffs) = (take("name"), text(&take("q")), input(&take("coeffs")));
        let (members, far_members) = (take("members"), take("farMembers"));
        let options = patient().power(text(&case["power"]));
        let run = plain(run_construction(q.as_str(), coeffs.clone(), &options));
        for (key, expected) in case.as_object().unwrap() {
            assert_eq!(run[key], *expected, "{name}: {key}");
        }
        for member in members.as_array().unwrap() {
            assert_eq!(run["chain"][text(&member["index"]).parse::<usize>().unwrap()], *member, "{name}");
        }
        for member in far_members.as_array().into_iter().flatten() {
            assert_has(&plain(member_at(q.as_str(), coeffs.clone(), text(&member["index"]), &options)), member.clone());
        }
        if let Some(weights) = case.get("weightDistribution") {
            assert_eq!(plain(count_weights(q.as_str(), coeffs, &options))["weightDistribution"], *weights, "{name}");
        }
    }
}

#[test]
fn only_the_functions_that_step_need_a_power_for_an_even_q() {
    let (none, start) = (&patient(), "x^4 + x + 1");
    let refused = [
        plain(run_construction(2, start, none)),
        plain(member_at(2, start, 1, none)),
        plain(count_weights(2, start, none)),
        plain(search_chain(2, start, none)),
        plain(sweep_shifts(2, start, none)),
        plain(atlas(2, 4, none)),
        plain(root_exponents(2, start, none)),
        plain(explain_step(2, start, none)),
        plain(blow_up(2, start, 1, none)),
    ];
    for refusal in refused {
        assert_eq!(refusal["code"], "even-characteristic");
        assert!(text(&refusal["message"]).contains("power: 3"));
    }
    assert_eq!(plain(element_order(2, start, "x^3", none))["order"], "5");
    assert_eq!(plain(split_composition(2, start, none))["factors"], json!([[1, 1, 0, 0, 1], [1, 1, 0, 0, 1]]));
    assert_eq!(plain(shift_polynomial(2, "x^3 + x + 1", 1, none)), json!([1, 0, 1, 1]));
    assert_eq!(plain(random_irreducible(2, 2, &patient().primitive(true))), json!([1, 1, 1]));
    assert_eq!(plain(random_irreducible(2, 1, &patient().primitive(true))), json!([1, 1]));
    assert_eq!(plain(random_odds(2, 2, none))["weights"][0]["probability"], 0.5);
    let reducible = plain(run_construction(4, "x^4 + x + 1", &patient().power(3)));
    assert_eq!(reducible["factors"], json!([[2, 1, 1], [3, 1, 1]]));
}

#[test]
fn a_power_lies_between_2_and_2_to_the_32() {
    for power in ["1", "0", "-3", "2^32 + 1", "10^30"] {
        let refusal = plain(run_construction(19, "X + 1", &patient().power(power)));
        assert_has(&refusal, json!({ "code": "bad-option", "argument": "power" }));
    }
    assert_eq!(plain(run_construction(19, "X + 2", &patient().power("2^32")))["power"], 1u64 << 32);
}

#[test]
fn a_run_says_what_its_power_does() {
    let run = |q: u32, start, power: u32| plain(run_construction(q, start, &patient().power(power)));
    assert_has(
        &run(2, "x^7 + x + 1", 3),
        json!({ "length": "18", "holdsAllOfOrder": true, "polynomialsOfOrder": "18", "orderOfTwo": null,
                "orderKeepingPower": 3, "tailDivisors": [], "subfieldDegree": null }),
    );
    assert_has(
        &run(2, "x^4 + x + 1", 5),
        json!({ "ending": "subfield", "subfieldDegree": 2, "holdsAllOfOrder": null }),
    );
    // The order is 2³·3³·5·7³·127.
    assert_has(
        &run(19, "(X+5)^6 + (X+5)^2 + 1", 12),
        json!({ "r": 3, "tailDivisors": [12, 6, 3], "orderKeepingPower": 11, "primitive": true }),
    );
    let group = &run(3, "X^2 + 1", 2)["group"];
    assert_has(group, json!({ "divisors": ["1", "2", "4", "8"], "divisorDegrees": [1, 1, 2, 2] }));
    assert_eq!(column(&run(4, "X^2 + X + a", 2)["chain"], "coeffs"), json!([[2, 1, 1], [3, 1, 1]]));
}

#[test]
fn a_step_is_explained_for_its_power() {
    let step = |power: u32| plain(explain_step(2, "x^4 + x + 1", &patient().power(power)));
    assert_has(
        &step(3),
        json!({ "parts": [[1], [1, 1], []], "terms": [[1], [0, 1, 1, 1, 1], [], []], "next": [1, 1, 1, 1, 1],
                "minimal": null }),
    );
    assert_has(&step(5), json!({ "parts": null, "next": [1, 0, 1, 0, 1], "minimal": [1, 1, 1], "multiplicity": 2 }));
    let roots = plain(root_exponents(2, "x^4 + x + 1", &patient().power(5)));
    assert_has(&roots, json!({ "orbits": [[1, 2, 4, 8]], "merged": [5, 10, 5, 10], "landing": null }));
}

#[test]
fn degrees_grow_by_any_power_and_by_quadratic_transforms() {
    let blown = |k, power: u32| plain(blow_up(2, "x^2 + x + 1", k, &patient().power(power)));
    assert_has(
        &blown(1, 3),
        json!({ "irreducible": true, "coeffs": [1, 0, 0, 1, 0, 0, 1], "condition": "non-residue" }),
    );
    assert_has(&blown(40, 3), json!({ "irreducible": true, "coeffs": null, "degree": "24315330918113857602" }));
    assert_has(&blown(1, 5), json!({ "irreducible": false, "condition": "not-a-divisor" }));

    let transformed = |q: u32, start, times| plain(quadratic_transform(q, start, times, &patient()));
    assert_has(&transformed(2, "x + 1", 2), json!({ "irreducible": true, "degree": "4", "coeffs": [1, 1, 1, 1, 1] }));
    assert_has(&transformed(5, "x + 2", 1), json!({ "irreducible": true, "coeffs": [1, 4, 1] }));
    assert_has(&transformed(5, "x + 1", 1), json!({ "irreducible": false, "coeffs": [1, 2, 1] }));
    assert_has(&transformed(5, "x + 2", 20), json!({ "irreducible": true, "degree": "1048576", "coeffs": null }));
    assert_eq!(transformed(5, "x + 2", 1001)["code"], "too-large");
}

#[test]
fn the_bounds_at_2_to_the_32_and_2_to_the_53_include_those_sizes() {
    let parsed = |q| plain(parse_polynomial(q, "a^31", &patient()));
    let modulus = parsed("2^32")["field"]["modulus"].as_array().unwrap().clone();
    let exponents: Vec<usize> = (0..=32).filter(|&exponent| modulus[exponent] == 1).collect();
    assert_eq!(exponents, [0, 3, 4, 7, 9, 15, 32]);
    assert_eq!(parsed("2^53")["coeffs"], json!([1u64 << 31]));
    assert_eq!(parsed("2^54")["coeffs"], json!(["2147483648"]));
}
