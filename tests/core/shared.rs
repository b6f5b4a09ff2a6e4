//! Against the reference material in `../shared`, which is not part of the project.

use std::collections::BTreeSet;
use std::io::Write;

use dashu_ratio::RBig;
use octad::jobs::Survey;
use serde_json::{Value, json};

use super::arithmetic::TABLE_2;
use super::{analyze, decimal, digits, exactly, geometry, run, transformed};

const SHARED: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../shared");

pub fn lines(file: &str) -> Vec<String> {
    let Ok(text) = std::fs::read_to_string(format!("{SHARED}/{file}")) else {
        // Not `eprintln!`, which the harness would hide.
        std::io::stderr().write_all(format!("skipped: ../shared/{file} is absent\n").as_bytes()).unwrap();
        return Vec::new();
    };
    text.lines().map(String::from).collect()
}

fn rows(file: &str) -> Vec<Value> {
    lines(file).iter().map(|line| serde_json::from_str(line).unwrap()).collect()
}

/// Of the slowest checks `npm test` takes one case in this many, and the release tests take all.
fn stride(usual: usize) -> usize {
    if std::env::var_os("OCTAD_THOROUGH").is_some() { 1 } else { usual }
}

fn text<'a>(row: &'a Value, key: &str) -> &'a str {
    row[key].as_str().unwrap()
}

#[test]
fn reference_quartics_have_their_facts() {
    for row in rows("reference/quartics.jsonl") {
        let report = analyze(text(&row, "quartic"), 15);
        let geometry = report.geometry.unwrap();
        let facts = json!({
            "discriminant": report.discriminant,
            "real_type": geometry.real_type,
            "real_bitangents": geometry.real_counts.bitangents,
            "real_gram_matrices": geometry.real_counts.gram_matrices,
            "semidefinite_gram_matrices": geometry.real_counts.semidefinite_gram_matrices,
            "hyperflexes": geometry.bitangents.iter().filter(|b| b.hyperflex).count(),
        });
        for (key, value) in facts.as_object().unwrap() {
            assert_eq!(value, &row[key], "{key} of {}", row["name"]);
        }
    }
}

#[test]
fn reference_quartics_pass_the_independent_checker() {
    for (n, row) in rows("reference/quartics.jsonl").iter().enumerate().step_by(stride(11)) {
        let places = if n < 19 { 60 } else { 200 };
        let report = serde_json::to_vec(&analyze(text(row, "quartic"), places)).unwrap();
        let verdict = run("python3", &[&format!("{SHARED}/tools/check-analysis"), &places.to_string()], &report);
        assert!(verdict.status.success(), "{}: {verdict:?}", row["name"]);
    }
}

/// Lines 84, 122 and 148 give ovals to curves that have no real point. The second has only negative
/// terms in x², y² and z². In the third the one negative term is outweighed by those in x⁴ and y⁴. For the
/// first, PARI/GP finds no real critical value of y, and no real point with y = 0.
const MISLABELLED: [usize; 3] = [84, 122, 148];

#[test]
fn published_real_types() {
    for (row, line) in rows("data/real-types.jsonl").iter().zip(1..).step_by(stride(4)) {
        let expected = if MISLABELLED.contains(&line) { "empty" } else { text(row, "real_type") };
        assert_eq!(json!(geometry(text(row, "quartic"), 15).real_type), expected, "line {line}");
    }
}

#[test]
fn typed_input() {
    for row in rows("reference/typed-input.jsonl") {
        let outcome = octad::analyze(text(&row, "typed"), &digits(5), ());
        assert_eq!(outcome.ok().map(|report| report.quartic).as_deref(), row["means"].as_str(), "{}", row["typed"]);
    }
}

/// A share of the curves, as the others take seconds each.
#[test]
fn reference_orbits_and_orders_in_two_systems_of_coordinates() {
    for (n, row) in rows("reference/quartics.jsonl").iter().take(15).enumerate().step_by(stride(3)) {
        let moved =
            transformed(text(row, "quartic"), &[[1, n as i64 % 3, -1], [0, 1, 2], [1, -1, 1 + n as i64 % 2 * 4]]);
        let is_quick = !(17..=64).contains(&row["galois_order"].as_u64().unwrap());
        for quartic in [text(row, "quartic"), &moved].into_iter().take(1 + usize::from(is_quick)) {
            let exact = exactly(quartic, 5).geometry.unwrap().exact.unwrap();
            let found = json!([exact.bitangent_orbits, exact.gram_orbits, exact.galois_order]);
            assert_eq!(found, json!([row["bitangent_orbits"], row["gram_orbits"], row["galois_order"]]), "{quartic}");
        }
    }
}

#[test]
fn exact_values_pass_the_independent_checker() {
    for row in rows("reference/quartics.jsonl")
        .iter()
        .filter(|row| ["Edge", "Klein", "Example 4.1"].contains(&text(row, "name")))
        .step_by(stride(3))
    {
        let report = serde_json::to_vec(&exactly(text(row, "quartic"), 40)).unwrap();
        let verdict = run("python3", &[&format!("{SHARED}/tools/check-analysis"), "40"], &report);
        assert!(verdict.status.success(), "{}: {verdict:?}", row["name"]);
    }
}

#[test]
fn published_discriminants_and_other_models() {
    for line in lines("data/small-discriminants.txt") {
        let report = octad::invariants(&line, &digits(1), ()).unwrap();
        assert_eq!(Some(report.discriminant.trim_start_matches('-')), line.split(':').next());
    }
    for (line, (_, quartic)) in lines("data/small-discriminants-other-models.txt").iter().zip(TABLE_2) {
        assert!(octad::isomorphic(line, quartic, &digits(1), ()).unwrap().over_q, "{line}");
    }
}

#[test]
fn published_invariants_and_groups() {
    for row in rows("data/dixmier-ohno.jsonl") {
        let found = octad::invariants(text(&row, "equation"), &digits(1), ()).unwrap().dixmier_ohno;
        for (ours, theirs) in found.iter().zip(row["invariants"].as_array().unwrap()) {
            match row["p"].as_u64() {
                Some(p) => assert_eq!(
                    (ours.parse::<RBig>().unwrap() - RBig::from(theirs.as_u64().unwrap())).numerator() % p,
                    0
                ),
                None => assert_eq!(theirs, ours),
            }
        }
        if let Some(p) = row["p"].as_u64() {
            let report =
                super::answer("invariants", json!({ "quartic": row["equation"], "field": format!("GF({p})") }));
            let theirs: Vec<String> = row["invariants"].as_array().unwrap().iter().map(Value::to_string).collect();
            assert_eq!(report["dixmier_ohno"], json!(theirs));
        }
    }
    for row in rows("data/automorphisms.jsonl") {
        assert_eq!(row["order"], octad::automorphisms(text(&row, "quartic"), &digits(1), ()).unwrap().order);
    }
}

/// One curve in 40 at most, or all when `OCTAD_ALL_DATA` is set, which takes some minutes.
#[test]
fn published_l_polynomials() {
    let step = if std::env::var_os("OCTAD_ALL_DATA").is_some() { 1 } else { 40 * stride(5) };
    for file in ["data/l-polynomials.txt", "data/l-polynomials-large-primes.txt"] {
        for line in lines(file).iter().step_by(step) {
            let (quartic, table) = line.rsplit_once(':').unwrap();
            let table: Vec<[i64; 4]> = serde_json::from_str(table).unwrap();
            let table: Vec<_> = table.into_iter().filter(|row| row[0] < 1 << 13 || stride(2) == 1).collect();
            let counts =
                octad::count(quartic, table.iter().map(|row| row[0] as u32).max().unwrap_or(0), ()).unwrap().primes;
            for [p, coefficients @ ..] in table {
                assert_eq!(counts.iter().find(|count| count.p == p as u32).unwrap().trace, -coefficients[0]);
                if p < 2100 || p % 10 == 1 || stride(2) == 1 {
                    let found = octad::lpoly(quartic, &p.to_string(), ()).unwrap().primes[0].coefficients;
                    assert_eq!(found[1..4], coefficients, "{quartic} at {p}");
                }
            }
        }
    }
}

#[test]
fn disguised_curves_have_their_conductors_and_l_values() {
    for (n, row) in rows("reference/conductors.jsonl").iter().enumerate().step_by(stride(13)) {
        let own = || transformed(text(row, "quartic"), &[[4, 1, -3], [0, 9 + 2 * n as i64, 5], [0, 0, 2_000_003]]);
        let model =
            row.get("non_minimal_model_coefficients").map_or_else(own, |list| list.to_string().replace('"', ""));
        let minimal = octad::minimize(&model, &digits(15), ()).unwrap();
        assert!(
            minimal.proved && minimal.discriminant.trim_start_matches('-') == text(row, "abs_minimal_discriminant")
        );
        let report = super::lfunction::lfunction(&model);
        let prime = |prime: &octad::report::BadPrime| {
            let factor: Vec<i64> = prime.euler_factor.iter().flatten().map(|c| c.parse().unwrap()).collect();
            let mut facts = json!({"p": prime.p.parse::<u32>().unwrap(), "v_disc": prime.valuation, "exponent": prime.exponent,
                "euler_factor": factor, "by": "functional equation"});
            if prime.status == Some(octad::report::Status::Proved) {
                (facts["by"], facts["components"]) = (json!(prime.fibre), json!(prime.components));
            }
            facts
        };
        let conductor: u32 = report.conductor.unwrap().parse().unwrap();
        let found = json!([
            conductor,
            report.root_number,
            report.analytic_rank,
            report.bad_primes.iter().map(prime).collect::<Value>()
        ]);
        assert_eq!(
            found,
            json!(["conductor", "root_number", "analytic_rank", "bad"].map(|key| &row[key])),
            "{}",
            row["name"]
        );
        let (leading, expected) =
            (super::floats(&report.leading_coefficient.unwrap()).0, text(row, "leading_coefficient"));
        assert!(
            (leading - expected.parse::<f64>().unwrap()).abs() < 10f64.powi(2 - expected.len() as i32),
            "{}",
            row["name"]
        );
    }
}

#[test]
fn reference_periods_have_their_hodge_forms() {
    for row in rows("reference/periods.jsonl").iter().step_by(stride(3)) {
        let periods = super::jacobian::periods(text(row, "quartic"), 42).periods;
        let parts = periods.map(|row| row.map(|entry| [entry.re, entry.im].map(|part| decimal(&part))));
        let entry = |i: usize, j: usize| decimal(row["hodge"][i][j].as_str().unwrap());
        for (i, j) in (0..9).map(|n| (n / 3, n % 3)) {
            // The real part of (i/2)(AB* − BA*).
            let area = |a: &[RBig; 2], b: &[RBig; 2]| &a[0] * &b[1] - &a[1] * &b[0];
            let term = |k: usize| area(&parts[i][k], &parts[j][k + 3]) + area(&parts[j][k], &parts[i][k + 3]);
            let miss = (term(0) + term(1) + term(2)) / RBig::from(2) - entry(i, j);
            assert!(miss.sqr() < entry(i, i) * entry(j, j) * decimal("1e-74"), "{}", row["name"]);
        }
    }
}

#[test]
fn reference_jacobians_have_their_endomorphisms_and_factors() {
    // Table 2 has a test of its own.
    let others = rows("reference/jacobians.jsonl").into_iter().filter(|row| stride(2) == 1 || row["table_2"] == false);
    for row in others.step_by(stride(3)) {
        let report = json!(super::jacobian::jacobian(text(&row, "quartic")));
        let keys = [["real_algebra"; 2], ["end_rank"; 2], ["ns_rank"; 2], ["end_rank_over_q", "end_rank_over_Q"]];
        keys.iter().for_each(|[own, theirs]| assert_eq!(report[own], row[theirs], "{own} of {}", row["name"]));
        assert_eq!(report["centre"].to_string(), row["centre"].to_string().replace(' ', ""), "{}", row["name"]);
        let summary = |factors: &Value, keys: [&str; 4]| {
            let elliptic = |factor: &Value| keys[..if factor["dimension"] == 1 { 4 } else { 2 }].to_vec();
            let written =
                |factor: &Value| elliptic(factor).iter().map(|key| factor[key].to_string().replace('"', "")).collect();
            factors.as_array().unwrap().iter().map(written).collect::<BTreeSet<Vec<String>>>()
        };
        assert_eq!(
            summary(&report["factors"], ["dimension", "multiplicity", "conductor", "a_invariants"]),
            summary(&row["factors_over_Q"], ["dimension", "multiplicity", "conductor", "ainvs"])
        );
    }
}

/// `npm test` takes the primes near 2¹⁶, and the release tests those up to 2²⁴. With `OCTAD_ALL_DATA` come those near 2²⁸.
#[test]
fn reference_polynomials_at_large_primes() {
    let bits = if std::env::var_os("OCTAD_ALL_DATA").is_some() { 29 } else { [25, 17][stride(2) - 1] };
    for row in rows("reference/large-primes.jsonl") {
        let is_wanted = |entry: &&Value| entry["p"].as_u64().unwrap() < 1 << bits;
        let entries: Vec<&Value> = row["primes"].as_array().unwrap().iter().filter(is_wanted).collect();
        let primes: Vec<String> = entries.iter().map(|entry| entry["p"].to_string()).collect();
        let found = super::frobenius::rows(&Survey::polynomials(text(&row, "quartic"), &primes.join(",")).unwrap(), 2);
        let line = |entry: &&Value| {
            format!("{},{}", entry["p"], [1, 2, 3].map(|k| entry["coefficients"][k].as_str().unwrap()).join(","))
        };
        let lines: BTreeSet<String> = found.iter().map(ToString::to_string).collect();
        assert_eq!(lines, entries.iter().map(line).collect(), "{}", row["name"]);
    }
}

/// The sample is only ever used to measure what the searches miss.
#[test]
fn the_atlas_has_nearly_all_of_the_published_sample() {
    let lines = lines("data/small-discriminants.txt");
    let is_there = |line: &&String| {
        let size = line.split(':').next().unwrap();
        super::answer("atlas", json!({ "quartic": line, "discriminant": size }))["count"] == 1
    };
    let sample: Vec<&String> = lines.iter().step_by(stride(40)).collect();
    assert!(100 * sample.iter().copied().filter(is_there).count() >= 95 * sample.len());
}
