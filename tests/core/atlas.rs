//! The table against the papers, against the other commands, and against its own past.

use std::collections::{HashMap, HashSet};
use std::sync::LazyLock;

use octad::report::{AtlasCurve, LFunction, Status};
use octad::shell::atlas as tool;
use octad::{Format, Options};
use serde_json::{Value, json};

use super::arithmetic::TABLE_2;
use super::command_line::octad;
use super::exports::assert_in_gp;
use super::{KLEIN, answer, code, geometry, text_of, transformed};

static TABLE: LazyLock<Vec<AtlasCurve>> = LazyLock::new(|| octad::atlas("", ()).unwrap().curves);

fn size(curve: &AtlasCurve) -> u64 {
    curve.discriminant.trim_start_matches('-').parse().unwrap()
}

fn labels(list: &Value) -> Vec<&str> {
    list.as_array().unwrap().iter().map(|curve| curve["label"].as_str().unwrap()).collect()
}

#[test]
fn the_smallest_curves_are_recognised_in_disguise() {
    let listed = answer("atlas", json!({ "discriminant": "1..10^4" }));
    let (published, others): (Vec<&str>, Vec<&str>) =
        labels(&listed["curves"]).into_iter().partition(|label| label.ends_with(".a"));
    assert_eq!(
        (published, others),
        (TABLE_2.map(|(own, _)| format!("{}.a", own.abs())).iter().map(String::as_str).collect(), vec!["5835.b"])
    );
    let (mut script, mut checks) = (String::new(), Vec::new());
    for (n, (size, form)) in (0..).zip(TABLE_2.map(|(own, form)| (own.abs(), form))) {
        let disguised = format!("-5/3*({})", transformed(form, &[[2, 7 + n, -1], [n, 3, 10_000_019], [-6, 1, 4]]));
        let report = octad::atlas(&disguised, ()).unwrap();
        assert!(report.curves.iter().map(|curve| &curve.label).eq([&format!("{size}.a")]), "{size}");
        script += &format!(
            "{}ok{n} = substvec(f, [x, y, z], (T*[x, y, z]~)~) == c*g && g == curves[1];\n",
            report.export(Format::Gp)
        );
        checks.push(format!("ok{n}"));
    }
    assert_in_gp(&script, &checks.iter().map(String::as_str).collect::<Vec<_>>());
}

/// Table 2 lacks this curve. PARI/GP shows that it has no real point, while the one of the table has a rational one.
#[test]
fn a_second_curve_has_the_discriminant_5835() {
    let script = format!("{}g = subst(curves[1], z, 1);\n", code("atlas", json!({ "quartic": "5835.b" })));
    let is_empty =
        "polsturm(poldisc(g, x)) + polsturm(subst(g, y, 0)) + polsturm(substvec(curves[1], [y, z], [1, 0])) == 0";
    assert_in_gp(&script, &[is_empty]);
    assert_eq!(octad::discriminant("5835.b", ()).unwrap().discriminant, "-5835");
    assert!(!octad::rational_points(TABLE_2[2].1, 10, &Options::default(), ()).unwrap().points.is_empty());
}

#[test]
fn the_table_is_in_order() {
    assert!(TABLE.len() >= 80_000);
    for run in TABLE.chunk_by(|a, b| size(a) == size(b)) {
        let letters = ('a'..='z').map(String::from).chain(('a'..='z').map(|letter| format!("a{letter}")));
        assert!(
            run.iter()
                .map(|curve| curve.label.clone())
                .eq(letters.take(run.len()).map(|end| format!("{}.{end}", size(&run[0]))))
        );
    }
    assert!(TABLE.is_sorted_by_key(size) && size(TABLE.last().unwrap()) <= 10_000_000);
    for curve in TABLE.iter() {
        assert_eq!(curve.factors.iter().map(|&(p, exponent)| u64::from(p).pow(exponent)).product::<u64>(), size(curve));
        let (conductor, sign, rank) = (curve.conductor.as_ref(), curve.root_number, curve.analytic_rank);
        assert!(size(curve) > 100_000 || conductor.is_some() && sign.is_some() && rank.is_some(), "{}", curve.label);
        assert!(sign.zip(rank).is_none_or(|(sign, rank)| (sign == 1) == (rank % 2 == 0)));
        assert!(
            conductor.is_none_or(|conductor| size(curve).is_multiple_of(conductor.parse().unwrap())),
            "{}",
            curve.label
        );
    }
}

/// The table takes short cuts that these commands do not.
fn recompute(curve: &AtlasCurve) {
    let (f, options, label) = (&curve.quartic, Options::default(), &curve.label);
    let minimal = octad::minimize(f, &options, ()).unwrap();
    assert!(minimal.proved && minimal.discriminant.trim_start_matches('-') == size(curve).to_string(), "{label}");
    assert_eq!(octad::discriminant(f, ()).unwrap().discriminant, curve.discriminant, "{label}");
    assert_eq!(geometry(f, 5).real_type, curve.real_type, "{label}");
    let group = answer("automorphisms", json!({ "quartic": f }));
    assert!(
        group["order"] == curve.automorphisms && group["rational_order"] == curve.rational_automorphisms,
        "{label}"
    );
    assert_eq!(octad::rational_points(f, 100, &options, ()).unwrap().points.len(), curve.points as usize, "{label}");
    let jacobian = octad::jacobian(f, &options, ()).unwrap();
    assert_eq!(
        (Some(jacobian.real_algebra), Some(jacobian.algebra_status)),
        (curve.real_algebra.clone(), curve.algebra_status),
        "{label}"
    );
    let is_small = size(curve) <= 100_000;
    let series = octad::lfunction(f, if is_small { LFunction::USUAL_TERMS } else { 1000 }, &options, ()).unwrap();
    let is_proved = series.bad_primes.iter().all(|prime| prime.status == Some(Status::Proved));
    assert_eq!(series.conductor.filter(|_| is_small || is_proved), curve.conductor, "{label}");
    assert_eq!(curve.conductor_status == Some(Status::Proved), is_proved, "{label}");
    let sign =
        series.root_number.zip(series.root_number_status).filter(|(_, status)| is_small || *status == Status::Proved);
    assert_eq!(sign, curve.root_number.zip(curve.root_number_status), "{label}");
    assert_eq!(series.analytic_rank.filter(|_| is_small), curve.analytic_rank, "{label}");
}

#[test]
fn a_sample_of_the_rows_is_computed_again() {
    let count = if std::env::var_os("OCTAD_THOROUGH").is_some() { 150 } else { 4 };
    let by_label: HashMap<&str, &AtlasCurve> = TABLE.iter().map(|curve| (curve.label.as_str(), curve)).collect();
    let kinds = [("discriminant", "1..", 3), ("discriminant", "..10^5", 1), ("automorphisms", "2..", 1)];
    for (filter, range, share) in kinds {
        let passing = answer("atlas", json!({ filter: range, "limit": 0 }))["count"].as_u64().unwrap();
        for seed in 1..=share * count {
            let row = answer("atlas", json!({ filter: range, "skip": seed * 2_654_435_761 % passing, "limit": 1 }));
            recompute(by_label[labels(&row["curves"])[0]]);
        }
    }
}

#[test]
fn released_labels_keep_their_curves() {
    let models: HashMap<&str, &str> =
        TABLE.iter().map(|curve| (curve.label.as_str(), curve.quartic.as_str())).collect();
    for line in include_str!("../samples/labels-1.txt").lines() {
        let (label, model) = line.split_once(' ').unwrap();
        assert_eq!(models[label], model, "{label}");
    }
}

#[test]
fn twists_and_invariants() {
    // Sutherland's pair with equal point counts is isomorphic over Q(i) alone.
    let pair = [
        "x^3y+x^3z+x^2y^2-2x^2y*z-4x^2z^2-4x*y^3+x*z^3+2y^4-2y*z^3+z^4",
        "x^4+x^3y+2x^3z+4x^2y^2-x*y^3-2x*y^2z+y^4+3y^3z+5y^2z^2+4y*z^3+2z^4",
    ];
    let [first, second] = pair.map(|form| octad::atlas(form, ()).unwrap());
    assert!(first.twists.contains(&second.curves[0]) && second.twists.contains(&first.curves[0]));
    let klein = answer("atlas", json!({ "quartic": KLEIN }));
    let mut forms = [labels(&klein["curves"]), labels(&klein["twists"])].concat();
    forms.sort_by_key(|label| (label.len(), *label));
    let symmetric = answer("atlas", json!({ "automorphisms": "168" }));
    assert_eq!(forms, labels(&symmetric["curves"]));
    // This twist has a huge discriminant, and invariants in another scaling.
    let far = "x^3y + 1009y^3z + z^3x";
    let invariants = answer("invariants", json!({ "quartic": far }))["dixmier_ohno"].clone();
    assert_eq!(answer("atlas", json!({ "invariants": invariants }))["curves"], symmetric["curves"]);
    let report = answer("atlas", json!({ "quartic": far }));
    assert!(report["curves"] == json!([]) && report["transform"].is_null() && report["twists"] == symmetric["curves"]);
    // A Picard curve has few invariants, and the discriminants of its twists differ by cubes.
    let picard = octad::atlas("x^4+x^3y+2x^2y^2+x*y^3+y^4+19*37x*z^3", ()).unwrap();
    assert!(picard.curves.is_empty() && picard.twists.iter().map(|curve| &curve.label).eq(["2834352.a"]));
    // The primes of the sieve divide this discriminant.
    let stretched = TABLE_2[9].1.replace('x', "(19*37*73*109*127*163*181*199*271*307*379*397x)");
    assert_eq!(octad::atlas(&stretched, ()).unwrap().curves[0].label, "8233.a");
    assert!(octad::atlas(super::GENERAL, ()).unwrap().to_string().contains("does not have this curve"));
}

#[test]
fn filters_sort_and_count() {
    let request = json!({
        "discriminant": "..3e6", "primes": "2..50", "real_type": "two ovals", "points": "3..", "algebra": "R×R", "sign": -1,
        "conductor": "10,000..", "sort": "points", "descending": true,
    });
    let passes = |curve: &&AtlasCurve| {
        size(curve) <= 3_000_000
            && curve.factors.iter().all(|&(p, _)| p <= 50)
            && curve.real_type == octad::report::RealType::TwoOvals
            && (curve.points >= 3 && curve.real_algebra.as_deref() == Some("R x R") && curve.root_number == Some(-1))
            && curve.conductor.as_ref().is_some_and(|conductor| conductor.len() > 4)
    };
    let mut expected: Vec<&AtlasCurve> = TABLE.iter().filter(passes).collect();
    expected.sort_by_key(|curve| std::cmp::Reverse(curve.points));
    let report = answer("atlas", request);
    assert!(expected.len() > 1 && labels(&report["curves"]).iter().eq(expected.iter().map(|curve| &curve.label)));
    let whole = answer("atlas", json!({ "limit": 0 }));
    for distribution in whole["distributions"].as_array().unwrap() {
        let share = distribution["shares"].as_array().unwrap().last().unwrap();
        let request = json!({ distribution["filter"].as_str().unwrap(): share["value"], "limit": 0 });
        assert_eq!(answer("atlas", request)["count"], share["count"], "{distribution}");
    }
    let random = |seed: u32| answer("atlas", json!({ "discriminant": "..10^5", "random": seed }))["curves"].to_string();
    assert!(random(1) == random(1) && (0..20).map(random).collect::<HashSet<_>>().len() > 15);
    for (option, value, message) in [
        ("--discriminant", "100-200", "a range like"),
        ("--discriminant", "9..3", "ends before"),
        ("--real-type", "oval", "nested-ovals"),
        ("--algebra", "Q", "M2(R)"),
        ("--search", "nothing", "bound-2"),
        ("--sort", "size", "conductor"),
        ("--invariants", "1,2,3", "this has 3"),
    ] {
        let (status, _, error) = octad(&["atlas", option, value], b"");
        assert!(status == 2 && error.contains(message), "{option}: {error}");
    }
}

#[test]
fn a_label_stands_for_its_curve() {
    assert!(octad::isomorphic("8233.a", TABLE_2[9].1, &Options::default(), ()).unwrap().over_q);
    assert_eq!(
        answer("count", json!({ "quartic": "4727.a", "field": "GF(2)" }))["points"],
        answer("count", json!({ "quartic": TABLE_2[1].1, "field": "GF(2)" }))["points"]
    );
    for (label, message) in [("8233.q", "only 8233.a"), ("17.a", "none has"), ("4000000000.a", "none has")] {
        assert!(octad::discriminant(label, ()).unwrap_err().to_string().contains(message));
    }
    let discriminants = |file: &str| -> Vec<Value> {
        let (status, out, error) = octad(&["discriminant", "--input", "-"], file.as_bytes());
        assert_eq!(status, 0, "{out}{error}");
        out.lines().map(|line| serde_json::from_str::<Value>(line).unwrap()["discriminant"].clone()).collect()
    };
    let expected: Vec<Value> = TABLE[..14].iter().map(|curve| json!(curve.discriminant)).collect();
    assert_eq!(discriminants(&text_of("atlas", &json!({ "discriminant": "..10^4", "format": "csv" }))), expected);
    assert_eq!(discriminants("2940.a\n4727.a\n"), expected[..2]);
    assert_eq!(discriminants("curve,note\n2940.a,first\n4727.a,second\n"), expected[..2]);
    // Beside an equation or a name, it is the row's own label.
    assert_eq!(discriminants("2940.a,klein\n4727.a,x^3*y+y^3*z+z^3*x\n"), [json!("-823543"), json!("-823543")]);
    assert_in_gp(&code("atlas", json!({ "discriminant": "..10^4" })), &["#curves == 14", "labels[11] == \"8233.a\""]);
    assert!(octad::call("discriminant", r#"{"form": "klein", "format": "csv"}"#, ()).is_err());
}

#[test]
fn adding_curves_keeps_the_labels() {
    let form = |line: &str| tool::short_form(line).unwrap().1;
    // The two classes of Section 5 with Δ = 3⁹·5². The first is added later, beside a model of the second that is not minimal.
    let [late, early, stretched] =
        ["0:[x^3*z+x^2*z^2+x*y^3-x*z^3+y^3*z]", "0:[x^3*z+y^4+2*y^3*z-y*z^3]", "0:[8*x^3*z+y^4+2*y^3*z-y*z^3]"]
            .map(form);
    let table = |earlier: &[String], name: &str, forms: Vec<[i16; 15]>| {
        let curves = tool::place(earlier, &[(name.into(), forms)], 2).unwrap();
        let lines = tool::lines(&curves.iter().collect::<Vec<_>>(), 2).unwrap();
        tool::files(&curves, &lines.into_iter().map(|line| (tool::model_of(&line).unwrap(), line)).collect()).unwrap()
    };
    for [first, second] in [[early, late], [late, early]] {
        let before = table(&[], "one", vec![first]);
        let after = table(&before, "two", vec![second, stretched]).concat();
        let rows: Vec<&str> = after.lines().filter(|line| line.starts_with("492075")).collect();
        assert!(before.concat().contains(rows[0]) && rows[0].starts_with("492075.a") && rows[0].ends_with("one"));
        assert!(rows.len() == 2 && rows[1].starts_with("492075.b") && rows[1].ends_with("two"));
    }
}
