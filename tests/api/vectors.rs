//! Every case of tests/vectors.

use irreducible_chains::*;
use serde_json::{Value, json};

use crate::{column, patient, plain, test};

pub fn cases(file: &str) -> Vec<Value> {
    serde_json::from_str(file).unwrap()
}

pub fn text(value: &Value) -> String {
    value.as_str().map_or_else(|| value.to_string(), String::from)
}

pub fn input(value: &Value) -> PolynomialInput {
    value.as_array().map_or_else(|| text(value).into(), |list| list.iter().map(text).collect::<Vec<_>>().into())
}

fn check_constructions(file: &str) {
    for case in cases(file) {
        let (q, coeffs, name) = (text(&case["q"]), input(&case["coeffs"]), &case["name"]);
        let run = plain(run_construction(q.as_str(), coeffs.clone(), &patient()));
        for key in [
            "order",
            "primitive",
            "ending",
            "length",
            "cycleStart",
            "cycleLength",
            "orderOfTwo",
            "d",
            "weightDistribution",
        ] {
            assert!(case.get(key).is_none_or(|expected| *expected == run[key]), "{name}: {key} is {}", run[key]);
        }
        assert_eq!(run["truncated"], case.get("weightDistribution").is_none(), "{name}");
        assert_eq!(run["notes"], json!([]), "{name}");
        assert!(case.get("modulus").is_none_or(|modulus| *modulus == run["field"]["modulus"]), "{name}");
        for member in case["members"].as_array().unwrap() {
            assert_eq!(run["chain"][text(&member["index"]).parse::<usize>().unwrap()], *member, "{name}");
        }
        for member in case["farMembers"].as_array().into_iter().flatten() {
            crate::assert_has(
                &plain(member_at(q.as_str(), coeffs.clone(), text(&member["index"]), &patient())),
                member.clone(),
            );
        }
    }
}

#[test]
fn constructions() {
    check_constructions(include_str!("../vectors/constructions.json"));
}

#[test]
fn table_one_chain_by_chain() {
    check_constructions(include_str!("../vectors/table1.json"));
}

#[test]
fn table_one_from_one_sweep() {
    let expected = Value::Array(cases(include_str!("../vectors/table1.json")));
    let rows = plain(sweep_shifts(19, "X^6 + X^2 + 1", &patient()));
    for key in ["coeffs", "order", "primitive", "ending", "length", "weightDistribution"] {
        assert_eq!(column(&rows, key), column(&expected, key), "{key}");
    }
    assert_eq!(column(&rows, "shift"), json!((1..19).collect::<Vec<_>>()));
    assert_eq!(column(&rows, "truncated"), json!(vec![false; 18]));
    // The paper prints N/4 for a = 3.
    assert_eq!((&rows[2]["subgroupIndex"], &rows[15]["subgroupIndex"]), (&json!("8"), &json!("4")));
}

#[test]
fn walks() {
    for case in cases(include_str!("../vectors/walks.json")) {
        let counted =
            plain(count_weights(text(&case["q"]), input(&case["coeffs"]), &Options::new().count(text(&case["count"]))));
        assert_eq!(counted["weightDistribution"], case["weightDistribution"], "{}", case["name"]);
        assert_eq!((&counted["scanned"], &counted["next"]), (&case["count"], &json!(text(&case["count"]))));
    }
}

#[test]
fn inputs() {
    for case in cases(include_str!("../vectors/inputs.json")) {
        // Rust has no value for JavaScript's null; tests/node has that case.
        if case["input"] == json!([null, 1]) {
            continue;
        }
        let run = plain(run_construction(text(&case["q"]), input(&case["input"]), &patient().limit(1)));
        assert_eq!(
            (&run["code"], &run["chain"][0]["coeffs"]),
            (&case["error"], &case["coeffs"]),
            "{case}: {}",
            run["message"]
        );
        match (case.get("error"), case.get("note")) {
            (Some(error), _) => assert!(error != "syntax" || run["position"].is_number(), "{case}"),
            (None, Some(note)) => assert!(column(&run["notes"], "code").as_array().unwrap().contains(note), "{case}"),
            (None, None) => assert_eq!(run["notes"], json!([]), "{case}"),
        }
    }
}
