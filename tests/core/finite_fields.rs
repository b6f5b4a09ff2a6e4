//! Quartics over finite fields, against brute force, PARI/GP and reduction from Q.

use proptest::prelude::*;
use serde_json::{Value, json};

use super::exports::assert_in_gp;
use super::{EDGE, FERMAT, GENERAL, KLEIN, answer, code, exactly, seeded, transformed};

/// The last two curves of Sutherland's paper, of discriminant 324480.
pub const TWINS: [&str; 2] = [
    "x^3*y+x^3*z+x^2*y^2-2*x^2*y*z-4*x^2*z^2-4*x*y^3+x*z^3+2*y^4-2*y*z^3+z^4",
    "x^4+x^3*y+2*x^3*z+4*x^2*y^2-x*y^3-2*x*y^2*z+y^4+3*y^3*z+5*y^2*z^2+4*y*z^3+2*z^4",
];

fn over(field: &str, command: &str, quartic: &str) -> Value {
    answer(command, json!({ "quartic": quartic, "field": field }))
}

fn exponents() -> impl Iterator<Item = [u32; 3]> {
    (0..=4).rev().flat_map(|i| (0..=4 - i).rev().map(move |j| [i, j, 4 - i - j]))
}

fn written(coefficients: &[impl ToString]) -> String {
    let term = |(c, [i, j, k]): (String, [u32; 3])| format!("({c})*x^{i}*y^{j}*z^{k}");
    coefficients.iter().map(ToString::to_string).zip(exponents()).map(term).collect::<Vec<_>>().join("+")
}

/// The coefficients of f(Tv) modulo p, by multiplying out.
fn image(f: &[i64], t: &[i64], p: i64) -> Vec<i64> {
    let mut sum = [[0; 5]; 5];
    for (c, powers) in f.iter().zip(exponents()) {
        let mut product = [[0; 5]; 5];
        product[0][0] = *c;
        for row in (0..3).flat_map(|v| std::iter::repeat_n(&t[3 * v..], powers[v] as usize)) {
            let lower = |i: usize, j: usize| product.get(i).and_then(|own| own.get(j)).copied().unwrap_or(0);
            let entry = |i: usize, j: usize| {
                row[0] * lower(i.wrapping_sub(1), j) + row[1] * lower(i, j.wrapping_sub(1)) + row[2] * lower(i, j)
            };
            product = std::array::from_fn(|i| std::array::from_fn(|j| entry(i, j)));
        }
        sum.as_flattened_mut().iter_mut().zip(product.as_flattened()).for_each(|(total, term)| *total += term);
    }
    exponents().map(|[i, j, _]| sum[i as usize][j as usize].rem_euclid(p)).collect()
}

/// How many elements of PGL₃(F_p) take f to a multiple of g, which is smooth.
fn maps_by_trial(f: &[i64], g: &[i64], p: i64) -> usize {
    let matrices = (0..p.pow(9)).map(|n| (0..9).map(|k| n / p.pow(k) % p).collect::<Vec<_>>());
    let multiples: Vec<Vec<i64>> = (1..p).map(|c| g.iter().map(|x| (x * c).rem_euclid(p)).collect()).collect();
    matrices.filter(|t| t.iter().find(|&&x| x != 0) == Some(&1) && multiples.contains(&image(f, t, p))).count()
}

/// Each line meets the curve in the zeros of a square, and the matrices give f back.
const IDENTITIES: &str = "onto(b) = my(v = if(polcoef(b, 1, x), x, if(polcoef(b, 1, y), y, z))); subst(f, v, v - b / polcoef(b, 1, v));
    restricted(b) = substvec(onto(b), [x, y, z], if(polcoef(b, 1, x), [0, x, 1], if(polcoef(b, 1, y), [x, 0, 1], [x, 1, 0])));
    touches(b) = my(g = restricted(b), n = poldegree(g, x)); n % 2 == 0 && (n == 0 || factor(g)[, 2] % 2 == 0);
    m = [x^2, y^2, z^2, x*y, x*z, y*z];\n";

/// The same export over PARI's own finite fields, whose polynomials it can factor.
fn in_gp(report: &Value, export: &str) -> String {
    let (p, base) = (report["base_field"]["characteristic"].as_str().unwrap(), &report["base_field"]["polynomial"]);
    let start = match (report["extension"]["polynomial"].as_str(), base.as_str()) {
        (Some(polynomial), _) => format!("s = ffgen(Mod(1, {p})*({polynomial}));\n"),
        (_, Some(polynomial)) => format!("t = ffgen(Mod(1, {p})*({polynomial}));\n"),
        _ => String::new(),
    };
    let lines = export
        .lines()
        .filter(|line| !line.contains("varlower") && !line.contains("= Mod(s,") && !line.contains("= Mod(t,"));
    start + &lines.collect::<Vec<_>>().join("\n") + "\n"
}

fn check_analysis(field: &str, quartic: &str) {
    let report = over(field, "analyze", quartic);
    let labels = |key: &str| {
        let short = |own: &Value| own["label"].as_str().unwrap().split('|').next().unwrap().replace("base", "0");
        report[key].as_array().unwrap().iter().map(short).collect::<Vec<_>>()
    };
    let mut checks: Vec<String> = labels("bitangents").iter().map(|n| format!("touches(b{n})")).collect();
    checks.extend(labels("representations").iter().map(|n| format!("c{n} * matdet(x*A{n} + y*B{n} + z*C{n}) == f")));
    checks.extend(labels("gram_matrices").iter().map(|n| format!("m * G{n} * m~ == f && matrank(G{n}) == 3")));
    for n in 1..=report["singular_points"].as_array().map_or(0, Vec::len) {
        checks.push(format!("substvec([f, deriv(f, x), deriv(f, y), deriv(f, z)], [x, y, z], S{n}) == 0"));
    }
    let export = code("analyze", json!({ "quartic": quartic, "field": field }));
    assert_in_gp(&(in_gp(&report, &export) + IDENTITIES), &checks.iter().map(String::as_str).collect::<Vec<_>>());
    let lines: std::collections::BTreeSet<String> =
        report["bitangents"].as_array().unwrap().iter().map(|own| own["line"].to_string()).collect();
    assert_eq!(lines.len(), labels("bitangents").len(), "{quartic} over {field}");
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn maps_over_two_and_three_elements_are_those_found_by_trial(
        p in 2..=3i64,
        f in prop::collection::vec(prop_oneof![2 => Just(0), 3 => 0..3i64], 15),
        g in prop::collection::vec(0..3i64, 15),
    ) {
        let field = format!("GF({p})");
        let is_smooth = |f: &[i64]| f.iter().any(|c| c % p != 0) && over(&field, "invariants", &written(f))["smooth"] == true;
        prop_assume!(is_smooth(&f));
        prop_assert_eq!(&over(&field, "automorphisms", &written(&f))["rational_order"], maps_by_trial(&f, &f, p));
        for g in [g, image(&f, &[1, 1, 0, 0, 1, 1, 0, 0, 1], p)].iter().filter(|g| is_smooth(g)) {
            let report = answer("isomorphic", json!({ "f": written(&f), "g": written(g), "field": field }));
            prop_assert_eq!(&report["over_field"], maps_by_trial(&f, g, p) > 0);
        }
    }

    #[test]
    fn counts_and_smoothness_agree_with_trial_in_pari(
        (p, degree) in prop::sample::select(vec![(2, 1), (2, 2), (2, 3), (3, 1), (3, 2), (5, 1), (5, 2), (7, 1), (13, 1)]),
        digits in prop::collection::vec((0..13, 0..5), 15),
    ) {
        let element = |(a, b): &(i32, i32)| if degree > 1 { format!("{a}+{b}*t") } else { a.to_string() };
        let quartic = written(&digits.iter().map(element).collect::<Vec<_>>());
        let field = format!("GF({p}, {degree})");
        let report = over(&field, "count", &quartic);
        let modulus = report["base_field"]["polynomial"].as_str().unwrap_or("t");
        // Over the extension of degree k, by the roots on each line through (0 : 1 : 0).
        let trial = format!(
            "F = {quartic}; points(k) = my(g = ffgen({p}^({degree}*k), 'u), a = polrootsmod(g^0*({modulus}))[1], q = {p}^({degree}*k), \
            h = g^0*subst(F, t, a), r = ffprimroot(g), on = (P -> if(P == 0, q, if(poldegree(P, y) < 1, 0, #polrootsmod(P))))); \
            sum(n = 1, q - 1, on(substvec(h, [x, z], [r^n, 1]))) + on(substvec(h, [x, z], [0, 1])) + on(substvec(h, [x, z], [1, 0])) \
            + (substvec(h, [x, y, z], [0, 1, 0]) == 0);\n"
        );
        let mut checks = vec![format!("points(1) == {}", report["points"])];
        if report["smooth"] == true {
            let counts = over(&field, "lpoly", &quartic)["points"].clone();
            let most = if i32::pow(p, degree) > 13 { 2 } else { 3 };
            checks.extend((0..most).map(|k| format!("points({}) == {}", k + 1, counts[k].as_str().unwrap())));
        }
        assert_in_gp(&trial, &checks.iter().map(String::as_str).collect::<Vec<_>>());
        check_analysis(&field, &quartic);
    }
}

#[test]
fn lines_nets_and_gram_matrices_pass_in_pari() {
    for field in ["GF(3)", "GF(29)", "GF(4611686018427387847)", "GF(7, t^2+1)"] {
        [EDGE, GENERAL].iter().for_each(|quartic| check_analysis(field, quartic));
    }
    check_analysis("GF(9)", FERMAT);
    check_analysis("GF(11)", "(x^2+y^2+z^2)(x^2+3y^2-2xz+5z^2)");
}

#[test]
fn published_groups() {
    let orders = |field: &str, quartic: &str| {
        let report = over(field, "automorphisms", quartic);
        ["order", "rational_order"].map(|key| report[key].as_u64().unwrap())
    };
    // Fermat's curve is Hermitian in characteristic 3, with the group PGU(3, 3).
    assert_eq!([orders("GF(3)", FERMAT), orders("GF(9)", FERMAT)], [[6048, 24], [6048, 6048]]);
    assert_eq!(
        [orders("GF(2)", KLEIN), orders("GF(8)", KLEIN), orders("GF(29)", KLEIN)],
        [[168, 3], [168, 168], [168, 168]]
    );
    assert_eq!([orders("GF(5)", FERMAT), orders("GF(7)", FERMAT)], [[96, 96], [96, 24]]);
    // Elkies, "The Klein quartic in number theory": modulo 3 it is a form of Fermat's.
    let report = answer("isomorphic", json!({ "f": KLEIN, "g": FERMAT, "field": "GF(3)" }));
    assert_eq!([&report["over_field"], &report["over_closure"]], [false, true]);
}

#[test]
fn the_twins_differ_over_seven_elements() {
    let verdict = |field: &str| {
        let request = json!({ "f": TWINS[0], "g": TWINS[1], "field": field });
        assert_in_gp(&code("isomorphic", request.clone()), &["substvec(F, [x, y, z], [x, y, z] * T~) == c * G"]);
        let report = answer("isomorphic", request);
        ["over_field", "over_closure"].map(|key| report[key] == true)
    };
    assert_eq!([verdict("GF(7)"), verdict("GF(7, t^2+1)")], [[false, true], [true, true]]);
}

#[test]
fn what_holds_over_q_reduces() {
    let general = written(&[3, -7, 2, 5, -1, 8, -4, 6, -9, 1, -2, 7, -3, 4, -5]);
    let rational = answer("lpoly", json!({ "quartic": general, "primes": "5..60" }));
    for row in rational["primes"].as_array().unwrap() {
        let report = over(&format!("GF({})", row["p"]), "lpoly", &general);
        let expected: Vec<String> = row["coefficients"].as_array().unwrap().iter().map(Value::to_string).collect();
        assert_eq!(report["coefficients"], json!(expected));
        // Frobenius fixes a point of order 2 of the Jacobian, and so a Gram matrix, just when L(1) is even.
        let is_even = report["jacobian_order"].as_str().unwrap().ends_with(['0', '2', '4', '6', '8']);
        let grams = over(&format!("GF({})", row["p"]), "analyze", &general)["gram_matrices"].clone();
        assert_eq!(is_even, grams != json!([]), "at {}", row["p"]);
    }
    // Edge's lines are rational, and so all 28, 36 and 63 are over every good prime.
    assert_eq!(exactly(EDGE, 5).geometry.unwrap().exact.unwrap().galois_order, 1);
    let report = over("GF(101)", "analyze", EDGE);
    let sizes =
        ["bitangent_orbits", "representations", "gram_matrices"].map(|key| report[key].as_array().unwrap().len());
    assert_eq!(sizes, [28, 36, 63]);
    let moved = transformed(&general, &[[1, 2, 0], [0, 1, 5], [3, 0, 1]]);
    assert_eq!(
        over("GF(37)", "invariants", &moved)["normalized"],
        over("GF(37)", "invariants", &general)["normalized"]
    );
}

#[test]
fn characteristic_two_has_as_many_bitangents_as_its_rank_allows() {
    let mut seen = [false; 4];
    for n in (1..1 << 15).step_by(211) {
        let quartic = written(&(0..15).map(|k| n >> k & 1).collect::<Vec<_>>());
        let report = over("GF(2)", "analyze", &quartic);
        if report["smooth"] == true {
            let rank = over("GF(2)", "lpoly", &quartic)["p_rank"].as_u64().unwrap() as usize;
            assert_eq!(report["bitangents"].as_array().unwrap().len(), [1, 2, 4, 7][rank], "{quartic}");
            seen[rank] = true;
        }
    }
    assert_eq!(seen, [true; 4]);
}

#[test]
fn newton_polygons() {
    let slopes = |field: &str, quartic: &str| over(field, "lpoly", quartic)["newton_slopes"].clone();
    assert_eq!(slopes("GF(9)", FERMAT), json!(vec!["1/2"; 6]));
    assert_eq!(slopes("GF(8)", KLEIN), json!(["0", "0", "0", "1", "1", "1"]));
    // Serre's bound over eight elements, and Hasse and Weil's over nine.
    assert_eq!([&over("GF(8)", "count", KLEIN)["points"], &over("GF(9)", "count", FERMAT)["points"]], [24, 28]);
}
