//! The paper's examples, and values from PARI/GP.

use std::collections::BTreeMap;

use irreducible_chains::*;
use serde_json::json;

use crate::{assert_has, column, patient, plain, test};

const H: &str = "X^6 + X^2 + 1";
const H_PLUS_1: [u8; 7] = [3, 8, 16, 1, 15, 6, 1];
const H_PLUS_5: [u8; 7] = [14, 7, 9, 11, 14, 11, 1];

#[test]
fn the_first_example_is_described_in_full() {
    let run = plain(run_construction(19, H_PLUS_1, &patient()));
    assert_has(
        &run,
        json!({
            "field": {"q": "19", "p": "19", "degree": 1, "modulus": null}, "degree": 6, "start": H_PLUS_1,
            "subgroupIndex": "5", "r": 3, "t": "1176147", "tailOrders": ["9409176", "4704588", "2352294", "1176147"],
            "lengthAtLeast": "885", "cycleLengthMultipleOf": "882", "truncated": false,
        }),
    );
    assert_eq!(column(&run["orderFactorization"]["factors"], "prime"), json!(["2", "3", "7", "127"]));
    assert_eq!(column(&run["orderFactorization"]["factors"], "exponent"), json!([3, 3, 3, 1]));
    assert_has(&run["group"], json!({"order": "47045880", "divisorCount": "256", "unfactored": null}));
    assert_eq!(run["group"]["divisors"][251], "9409176");
}

#[test]
fn a_limit_truncates_the_list_and_not_the_shape() {
    for (limit, truncated) in [(0, true), (884, true), (885, false), (usize::MAX, false)] {
        let run = run_construction(19, H_PLUS_1, &patient().limit(limit)).unwrap();
        assert_eq!((run.chain.len(), run.truncated), (limit.min(885), truncated));
        assert_eq!(run.length.unwrap().as_str(), "885");
    }
}

#[test]
fn the_default_limit_is_ten_thousand_members_or_two_million_coefficients() {
    for (q, n, listed) in [("2^127-1", 16, 10_000), ("3^20", 8, 10_000), ("19", 384, 5194)] {
        let start = random_irreducible(q, n, &patient().seed(1)).unwrap();
        assert_eq!(run_construction(q, start, &Options::new().time_budget_ms(0.0)).unwrap().chain.len(), listed);
    }
}

#[test]
fn construction_one_goes_round_the_cycle_d_times() {
    let first = patient().construction(Construction::One);
    let run = plain(run_construction(19, "X^3 + 2", &first));
    assert_has(&run, json!({"d": 3, "length": "6", "orderOfTwo": "18", "truncated": false}));
    let repeats: Vec<_> = (0..18).map(|index| (index >= 6).then(|| (index % 6).to_string())).collect();
    assert_eq!(column(&run["chain"], "repeatOf"), json!(repeats));
    assert_eq!(run["chain"][13]["coeffs"], run["chain"][1]["coeffs"]);
    assert!(run_construction(19, "X^3 + 2", &first.limit(17)).unwrap().truncated);
}

#[test]
fn remark_one_says_what_the_walk_shows() {
    let remark = |coeffs: &str, limit| run_construction(19, coeffs, &patient().limit(limit)).unwrap().remark;
    assert_eq!(remark(H, 9), "C_0 is even, so the order is 2^0·v, where v divides 2(q^3 − 1).");
    assert!(remark("X^3 + X + 1", 99).starts_with("C_15 = C_1 is the first repeat, so the order is 2^1·t"));
    assert!(remark("X^3 + X + 1", 99).contains("ord_t(2) = 14·d"));
    assert!(remark("X^3 + X + 1", 9).ends_with("r + ord_t(2) > 9."));
}

#[test]
fn a_far_member_goes_round_the_cycle() {
    let far = plain(member_at(19, H_PLUS_1, "10^30", &patient()));
    let position = (10u128.pow(30) - 3) % 882 + 3;
    assert_has(&far, json!({"coeffs": [17, 0, 7, 9, 11, 9, 1], "order": "1176147", "position": position.to_string()}));
    assert_eq!(plain(member_at(19, H, 1, &patient()))["code"], "out-of-range");
}

#[test]
fn searches_find_the_sparse_and_the_prescribed() {
    let light = plain(search_chain(19, H_PLUS_5, &patient().max_weight(4)));
    assert_eq!(column(&light["matches"], "index"), json!(["172", "760", "1348"]));
    assert_eq!(light["matches"][0], json!({"index": "172", "coeffs": [16, 0, 4, 0, 0, 15, 1], "weight": 4}));
    assert_has(&light, json!({"next": null, "scanned": 1767}));

    let first = plain(search_chain(19, H_PLUS_5, &patient().max_weight(4).from(173).limit(1)));
    assert_has(&first, json!({"next": "761", "scanned": 588}));
    let prescribed = plain(search_chain(19, H_PLUS_5, &patient().fixed([(5, 0), (1, 1)])));
    assert_eq!(column(&prescribed["matches"], "index"), json!(["989"]));
}

#[test]
fn a_range_is_cut_at_the_end() {
    let scanned =
        |from: &str| plain(count_weights(19, H_PLUS_1, &patient().from(from).count("10^40")))["scanned"].clone();
    assert_eq!(["0", "880", "885", "10^30"].map(scanned), [885, 5, 0, 0].map(|count| json!(count)));
    assert_has(
        &plain(count_weights(19, H, &patient())),
        json!({"weightDistribution": [{"weight": 3, "count": 1}], "next": null}),
    );

    // A chain far too long to walk: 10,361,657,330,623,877 members.
    let long = [14, 15, 1, 1, 15, 0, 14, 17, 6, 8, 8, 0, 6, 1, 18, 5, 13, 12, 8, 10, 17, 10, 5, 12, 1];
    let length: u64 =
        run_construction(19, long, &patient().limit(0)).unwrap().length.unwrap().as_str().parse().unwrap();
    assert_has(&plain(count_weights(19, long, &patient().from(length - 7))), json!({"scanned": 7, "next": null}));
}

#[test]
fn the_blow_ups_of_both_examples() {
    let first = plain(blow_up(19, "X^6 + X + 3", 1000, &patient()));
    assert_has(&first, json!({"irreducible": true, "condition": "even-degree", "coeffs": null}));
    let exponents = [0u8, 1, 6].map(|exponent| (num_bigint::BigUint::from(exponent) << 1000u32).to_string());
    assert_eq!(
        (column(&first["terms"], "exponent"), column(&first["terms"], "coefficient")),
        (json!(exponents), json!([3, 1, 1]))
    );

    assert_has(
        &plain(blow_up(19, "X^3 + X + 1", 1, &patient())),
        json!({"irreducible": true, "coeffs": [1, 0, 1, 0, 0, 0, 1]}),
    );
    assert_has(
        &plain(blow_up(19, "X^3 + X + 1", 2, &patient())),
        json!({"irreducible": false, "condition": "odd-degree-q-3-mod-4"}),
    );
}

#[test]
fn blow_up_then_shift_then_chain() {
    let even = blow_up(19, "X^6 + X + 3", 5, &patient()).unwrap().coeffs.unwrap();
    let start = shift_polynomial(19, even, 1, &patient()).unwrap();
    let run = run_construction(19, start, &Options::new().limit(50).time_budget_ms(0.0)).unwrap();
    assert_eq!((run.degree, run.chain.len(), run.ending), (192, 50, Ending::Cycle));
    assert!(blow_up(19, &run.chain[49].coeffs, 0, &patient()).unwrap().irreducible);
}

#[test]
fn a_composition_splits_into_the_step_backwards() {
    let split = plain(split_composition(19, [9, 13, 7, 9, 17, 13, 1], &patient()));
    assert_has(&split, json!({"irreducible": false, "factors": [H_PLUS_1, [3, 11, 16, 18, 15, 13, 1]]}));
    assert_has(
        &plain(split_composition(19, [1, 1, 0, 1], &patient())),
        json!({"irreducible": true, "factors": [[1, 0, 1, 0, 0, 0, 1]]}),
    );
}

#[test]
fn the_step_in_full() {
    let step = plain(explain_step(19, "X^3 + X + 1", &patient()));
    assert_has(
        &step,
        json!({"mirror": [18, 1, 0, 1], "product": [18, 0, 1, 0, 2, 0, 1], "next": [18, 1, 2, 1], "half": null}),
    );
    assert_has(
        &plain(explain_step(19, H, &patient())),
        json!({"even": true, "half": [1, 1, 0, 1], "next": [1, 2, 1, 2, 2, 0, 1]}),
    );
}

#[test]
fn elements_have_their_orders() {
    let order = |element: &str| plain(element_order(19, H, element, &patient()));
    assert_has(
        &order("X + 1"),
        json!({"minimalPolynomial": [3, 11, 16, 18, 15, 13, 1], "order": "9409176", "subgroupIndex": "5"}),
    );
    assert_has(&order("X^2"), json!({"minimalPolynomial": [1, 1, 0, 1], "order": "762"}));
    assert_has(&order("X^6 + X^2"), json!({"element": [18], "minimalPolynomial": [1, 1], "order": "2"}));
    assert_eq!(order(H)["code"], "polynomial-is-x");
}

#[test]
fn shifts_go_by_pages_or_by_choice() {
    let shifts = |q: &str, coeffs: &str, options| column(&plain(sweep_shifts(q, coeffs, &options)), "shift");
    assert_eq!(shifts("19", H, patient().from(17).count(5)), json!([17, 18]));
    assert_eq!(shifts("9", "X^2 + X + a", patient().shifts(["a + 1", "2"])), json!([4, 2]));
    assert_eq!(shifts("2^61-1", "X^2 + 1", patient().from("2^60").count(1)), json!(["1152921504606846976"]));

    let linear = plain(sweep_shifts(5, "X + 1", &patient().limit(1)));
    assert_eq!(column(&linear, "order"), json!(["4", "4", "1", null]));
    assert_eq!(column(&linear, "truncated"), json!([true, true, false, false]));
    assert_eq!(linear[3]["notes"][0]["code"], "polynomial-is-x");
}

#[test]
fn the_atlas_has_the_known_counts() {
    let known: [(_, _, _, _, &[_]); 6] = [
        (19, 2, 171, 9, &[(2, 3), (6, 2)]),
        (19, 3, 2280, 0, &[(6, 1), (7, 6), (14, 6), (42, 6), (126, 6)]),
        (3, 4, 18, 2, &[(1, 1)]),
        (3, 6, 116, 4, &[(1, 1), (12, 1)]),
        (5, 4, 150, 6, &[(3, 3)]),
        (9, 3, 240, 0, &[(1, 2), (4, 1), (12, 2)]),
    ];
    for (q, n, nodes, even, cycles) in known {
        let atlas = atlas(q, n, &patient()).unwrap();
        assert_eq!((atlas.nodes.len(), atlas.nodes.iter().filter(|node| node.next.is_none()).count()), (nodes, even));
        let mut lengths = BTreeMap::new();
        for cycle in &atlas.cycles {
            *lengths.entry(cycle.len()).or_default() += 1;
            assert!(
                (0..cycle.len()).all(|place| atlas.nodes[cycle[place]].next == Some(cycle[(place + 1) % cycle.len()]))
            );
        }
        assert_eq!(lengths.into_iter().collect::<Vec<_>>(), cycles);
    }
}

#[test]
fn root_exponents_show_the_reason_for_d() {
    let roots = plain(root_exponents(3, "X^3 + X^2 + 2", &patient()));
    assert_has(
        &roots,
        json!({
            "order": "13", "orbits": [[1, 3, 9], [2, 6, 5], [4, 12, 10], [8, 11, 7]],
            "landing": {"exponent": 3, "member": 0, "conjugate": 1}, "d": 3,
        }),
    );
    for node in atlas(5, 4, &patient()).unwrap().nodes {
        let (roots, run) = (
            root_exponents(5, &node.coeffs, &patient()).unwrap(),
            run_construction(5, &node.coeffs, &patient()).unwrap(),
        );
        assert_eq!(
            (roots.orbits.len(), roots.d, roots.landing.map(|landing| landing.member)),
            (run.chain.len(), run.d, run.cycle_start)
        );
    }
}

#[test]
fn a_seed_always_gives_the_same_polynomial() {
    assert_eq!(plain(random_irreducible(19, 6, &patient().seed(1))), json!([16, 8, 12, 0, 1, 13, 1]));
    assert_eq!(plain(random_irreducible(9, 4, &patient().seed("2^70").primitive(true))), json!([3, 5, 3, 7, 1]));
    let primitive = random_irreducible("2^61-1", 3, &patient().primitive(true)).unwrap();
    assert_eq!(run_construction("2^61-1", primitive, &patient().limit(0)).unwrap().primitive, Some(true));
}

#[test]
fn the_odds_are_those_of_counting() {
    // Monic quartics over F_3 with a constant term: 54, of which 2, 12, 24 and 16 have weight 2 to 5.
    let close = |value: f64, count: f64| (value * 54.0 - count).abs() < 1e-9;
    let odds = |options| random_odds(3, 4, &options).unwrap();
    assert!(
        odds(patient()).weights.iter().zip([2.0, 12.0, 24.0, 16.0]).all(|(law, count)| close(law.probability, count))
    );
    assert!(close(odds(patient().max_weight(3)).chance, 14.0));
    assert!(close(odds(patient().max_weight(4).fixed([(1, 2), (0, 1), (4, 1)])).chance, 5.0));
    assert_eq!(odds(patient().fixed([(0, 0)])).log10_chance, None);
    assert_eq!(odds(patient().max_weight(2).fixed([(1, 1)])).log10_chance, None);
    let hopeless = random_odds(19, 1536, &patient().max_weight(2)).unwrap();
    assert!((hopeless.log10_chance.unwrap() + 1535.0 * 19f64.log10()).abs() < 1e-6);
}
