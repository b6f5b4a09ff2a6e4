//! Components, flexes and double tangents of singular quartics.

use std::collections::BTreeSet;

use octad::report::{DoubleTangent, Dual, Number};
use proptest::prelude::*;
use serde_json::json;

use super::properties::invertible;
use super::{GENERAL, answer, digits, floats, seeded, text_of, transformed};

fn dual(curve: &str) -> Dual {
    octad::dual(curve, &digits(15), ()).unwrap_or_else(|error| panic!("{curve}: {error}"))
}

/// A curve for each kind of reduced singular quartic, with its singular points, and the degree and genus of each
/// component. No branch at a singular point has a flex there, unless its type needs one.
const CURVES: [(&str, &str, &str); 46] = [
    ("x^4 + 2y^4 + x^3z + y^3z + xyz^2 + x^2y^2", "A1", "4:2"),
    ("x^4 + y^4 + x^3z + xy^2z - y^2z^2", "A2", "4:2"),
    ("x^2y^2 + x^2z^2 + 2y^2z^2 + z^4 + xyz^2 + 3xz^3 + yz^3 + x^2yz", "A1 A1", "4:1"),
    ("x^2y^2 + x^2z^2 + z^4 + xyz^2 + 3xz^3 + yz^3", "A1 A2", "4:1"),
    ("x^2y^2 + z^4 + xyz^2 + 3xz^3 + yz^3", "A2 A2", "4:1"),
    ("x^2y^2 + 2y^2z^2 + 3x^2z^2 + xyz(x + y + z)", "A1 A1 A1", "4:0"),
    ("x^2y^2 + y^2z^2 + x^2z^2 + xyz(x + 3y + 2z)", "A1 A1 A2", "4:0"),
    ("x^2y^2 + y^2z^2 + x^2z^2 + xyz(x + 2y + 2z)", "A1 A2 A2", "4:0"),
    ("x^2y^2 + y^2z^2 + x^2z^2 - 2xyz(x + y + z)", "A2 A2 A2", "4:0"),
    ("y^2z^2 - x^4 + y^3z + xy^3 + 3y^4", "A3", "4:1"),
    ("y^2z^2 - x^4 - x^3y - x^2y^2 + xy^2z", "A1 A3", "4:0"),
    ("y^2z^2 - x^4 - x^3y", "A2 A3", "4:0"),
    ("(yz - x^2)^2 - x^3y + y^4", "A4", "4:1"),
    ("(yz - x^2)^2 - x^3y - 3x^2y^2", "A1 A4", "4:0"),
    ("(yz - x^2)^2 - x^3y", "A2 A4", "4:0"),
    ("(yz - x^2)^2 - x^2y^2 - y^4", "A5", "4:0"),
    ("(yz - x^2)^2 - xy^3", "A6", "4:0"),
    ("(x^2+y^2)^2 + 3x^2yz - y^3z", "D4", "4:0"),
    ("x^4 + y^4 - xy^2z", "D5", "4:0"),
    ("y z^3 - x^4 + 2x^3z", "E6", "4:0"),
    ("(x + 2y + 3z)(y^2z - x^3 + xz^2)", "A1 A1 A1", "3:1 1:0"),
    ("(x + 2y + 3z)(y^2z - x^3 - x^2z)", "A1 A1 A1 A1", "3:0 1:0"),
    ("(x + 2y + 5z)(y^2z - x^3)", "A1 A1 A1 A2", "3:0 1:0"),
    ("(x + y)(y^2z + yz^2 - x^3 + xz^2)", "A1 A3", "3:1 1:0"),
    ("(x + z)(y^2z - x^3 - x^2z)", "A1 A1 A3", "3:0 1:0"),
    ("(2y - 3x + z)(y^2z - x^3)", "A1 A2 A3", "3:0 1:0"),
    ("z(y^2z - x^3 + xz^2)", "A5", "3:1 1:0"),
    ("z(y^2z - x^3 - x^2z)", "A1 A5", "3:0 1:0"),
    ("z(y^2z - x^3)", "A2 A5", "3:0 1:0"),
    ("(y - 3x)(y^2z - x^3 - x^2z)", "A1 D4", "3:0 1:0"),
    ("(y - x)(y^2z - x^3 - x^2z)", "D6", "3:0 1:0"),
    ("(y - x)(y^2z - x^3)", "A1 D5", "3:0 1:0"),
    ("y(y^2z - x^3)", "E7", "3:0 1:0"),
    ("(x^2+2y^2-z^2)(2x^2+y^2-z^2)", "A1 A1 A1 A1", "2:0 2:0"),
    ("(yz - x^2)^2 + 2y^2(x + y + z)^2", "A1 A1 A3", "2:0 2:0"),
    ("(x^2+y^2-z^2)(x^2+y^2-2z^2)", "A3 A3", "2:0 2:0"),
    ("(yz - x^2)^2 - 3x^2y^2", "A1 A5", "2:0 2:0"),
    ("(yz - x^2)^2 + y^4", "A7", "2:0 2:0"),
    ("(x^2 - 2y^2)(x^2 + 3y^2 - z^2 + xy)", "A1 A1 A1 A1 A1", "2:0 1:0 1:0"),
    ("(x - z)(x + 3y + 2z)(x^2 + y^2 - z^2)", "A1 A1 A1 A3", "2:0 1:0 1:0"),
    ("(x^2-2z^2)(x^2+y^2-2z^2)", "A1 A3 A3", "2:0 1:0 1:0"),
    ("(x^2 + y^2)(yz - x^2)", "A1 A1 D4", "2:0 1:0 1:0"),
    ("xy(yz - x^2)", "A1 D6", "2:0 1:0 1:0"),
    ("xy(x+y-z)(x-y-2z)", "A1 A1 A1 A1 A1 A1", "1:0 1:0 1:0 1:0"),
    ("z(x^3 - 2y^3)", "A1 A1 A1 D4", "1:0 1:0 1:0 1:0"),
    ("x^4 + y^4", "X9", "1:0 1:0 1:0 1:0"),
];

fn types(report: &Dual) -> Vec<&str> {
    report.singular_points.iter().map(|point| point.kind.as_str()).collect()
}

fn tangents(report: &Dual) -> &[DoubleTangent] {
    report.double_tangents.as_deref().unwrap()
}

/// How the 28 are shared out, ascending.
fn shares(report: &Dual) -> Vec<usize> {
    let merged = report.merged_tangents.iter().flatten().map(|line| line.multiplicity);
    let mut all: Vec<usize> = tangents(report).iter().map(|_| 1).chain(merged).collect();
    all.sort_unstable();
    all
}

/// What no change of coordinates changes.
fn shape(report: &Dual) -> impl PartialEq + std::fmt::Debug + use<> {
    let components: BTreeSet<_> = report.components.iter().map(|own| (own.degree, own.genus, own.real)).collect();
    let merged = report.merged_tangents.iter().flatten();
    let mut lines: Vec<_> =
        merged.map(|own| (own.multiplicity, own.singular_points.len(), own.component, own.real)).collect();
    lines.sort_unstable();
    let is_exact = |numbers: &[Number; 3]| numbers.iter().all(|number| number.exact.is_some());
    let mut double: Vec<_> =
        tangents(report).iter().map(|own| (own.real, own.real_contacts, own.hyperflex, is_exact(&own.line))).collect();
    double.sort_unstable();
    let mut flexes: Vec<_> = report.flexes.iter().flatten().map(|own| (own.real, own.hyperflex)).collect();
    flexes.sort_unstable();
    (components, report.factors.as_ref().map(Vec::len), lines, double, flexes)
}

#[test]
fn every_kind_has_its_components() {
    for (curve, points, components) in CURVES {
        let report = dual(curve);
        let found: Vec<String> = report.components.iter().map(|own| format!("{}:{}", own.degree, own.genus)).collect();
        assert_eq!((types(&report).join(" "), found.join(" ")), (points.into(), components.into()), "{curve}");
    }
}

#[test]
fn plueckers_formulas_hold_for_every_irreducible_kind() {
    // How far a point lowers the class, and how often the Hessian meets the curve there.
    let weights = |kind: &str| match kind {
        "A1" => (2, 6),
        "A2" => (3, 8),
        "A3" => (4, 12),
        "A4" => (5, 15),
        "A5" => (6, 18),
        "A6" => (7, 21),
        "D4" => (6, 18),
        "D5" => (7, 20),
        _ => (8, 22),
    };
    for (curve, ..) in &CURVES[..20] {
        let report = dual(curve);
        let (drop, absorbed) = types(&report).into_iter().map(weights).fold((0, 0), |(a, b), (c, d)| (a + c, b + d));
        let flexes: usize = report.flexes.iter().flatten().map(|flex| 1 + usize::from(flex.hyperflex)).sum();
        assert_eq!((report.degree, flexes), (12 - drop, 24 - absorbed), "{curve}");
        // The dual of the dual is a quartic.
        if types(&report).iter().all(|kind| ["A1", "A2"].contains(kind)) {
            assert_eq!(report.degree * (report.degree - 1) - 2 * tangents(&report).len() - 3 * flexes, 4, "{curve}");
        }
        let hyperflexes = report.flexes.iter().flatten().filter(|flex| flex.hyperflex).count();
        assert_eq!(tangents(&report).iter().filter(|line| line.hyperflex).count(), hyperflexes, "{curve}");
    }
}

type Vector = [i32; 8];

/// The sizes of the orbits on the 28 pairs of minimal vectors in the dual of E₇, for random root systems of some types.
fn orbits_of_weyl_groups(kinds: &[&str]) -> BTreeSet<Vec<usize>> {
    // All vectors are four times the usual ones.
    let subsets = |size: u32| (0..256u32).filter(move |set| set.count_ones() == size);
    let vector = |set: u32, inside: i32, outside: i32| -> Vector {
        std::array::from_fn(|k| if set >> k & 1 == 1 { inside } else { outside })
    };
    let differences = (0..64)
        .filter(|n| n / 8 != n % 8)
        .map(|n| std::array::from_fn(|k| 4 * (i32::from(k == n / 8) - i32::from(k == n % 8))));
    let roots: Vec<Vector> = subsets(4).map(|set| vector(set, 2, -2)).chain(differences).collect();
    let weights: Vec<Vector> = subsets(2).map(|set| vector(set, 3, -1)).collect();
    let pairing = |a: &Vector, b: &Vector| a.iter().zip(b).map(|(x, y)| x * y).sum::<i32>() / 16;
    // Each node of the diagram, with the earlier one that it is joined to.
    let mut diagram: Vec<Option<usize>> = Vec::new();
    for kind in kinds {
        let (start, rank) = (diagram.len(), kind[1..].parse::<usize>().unwrap());
        let fork = |k: usize| match &kind[..1] {
            "D" if k == rank - 1 => Some(start + 1),
            "E" if k == rank - 1 => Some(start + 2),
            _ => k.checked_sub(1).map(|before| start + before),
        };
        diagram.extend((0..rank).map(fork));
    }
    let mut state = 1u64;
    let mut attempt = || {
        let mut chosen: Vec<Vector> = Vec::new();
        for joined in &diagram {
            let fits = |root: &&Vector| {
                chosen.iter().enumerate().all(|(k, own)| pairing(root, own) == -i32::from(*joined == Some(k)))
            };
            let fitting: Vec<&Vector> = roots.iter().filter(fits).collect();
            state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
            chosen.push(*fitting[((state >> 33) as usize).checked_rem(fitting.len())?]);
        }
        let mut classes: Vec<usize> = (0..28).collect();
        for (root, n) in chosen.iter().flat_map(|root| (0..28).map(move |n| (root, n))) {
            let image: Vector = std::array::from_fn(|k| weights[n][k] - pairing(&weights[n], root) * root[k]);
            let other = weights.iter().position(|own| *own == image || *own == image.map(|x| -x)).unwrap();
            let (old, new) = (classes[other], classes[n]);
            classes.iter_mut().filter(|class| **class == old).for_each(|class| *class = new);
        }
        classes.sort_unstable();
        let mut sizes: Vec<usize> = classes.chunk_by(|a, b| a == b).map(<[_]>::len).collect();
        sizes.sort_unstable();
        Some(sizes)
    };
    (0..300).filter_map(|_| attempt()).collect()
}

/// The double plane over the curve is a del Pezzo surface of degree 2 with the same singular points (Du Val).
#[test]
fn the_28_merge_as_the_orbits_of_a_weyl_group() {
    for (curve, ..) in &CURVES[..45] {
        let report = dual(curve);
        assert!(orbits_of_weyl_groups(&types(&report)).contains(&shares(&report)), "{curve}: {:?}", shares(&report));
        let merged = report.merged_tangents.as_ref().unwrap();
        assert_eq!(merged.iter().filter(|line| line.component).count(), report.dual_points.len(), "{curve}");
        assert!(merged.iter().all(|line| !line.singular_points.is_empty()), "{curve}");
    }
    assert!(dual("x^4 + y^4").merged_tangents.is_none() && dual("(x^2 + y^2 - 1)^2").merged_tangents.is_none());
}

#[test]
fn the_bitangents_of_a_smooth_quartic_nearby_crowd_around_these_lines() {
    let general = octad::discriminant(GENERAL, ()).unwrap().form;
    let is_near = |a: &[Number; 3], b: &[Number; 3]| {
        let product = |i: usize, j: usize| {
            let ((p, q), (r, s)) = (floats(&a[i]), floats(&b[j]));
            (p * r - q * s, p * s + q * r)
        };
        [(0, 1), (0, 2), (1, 2)]
            .iter()
            .all(|&(i, j)| (product(i, j).0 - product(j, i).0).hypot(product(i, j).1 - product(j, i).1) < 1e-3)
    };
    for (curve, ..) in [0, 4, 6, 17, 21, 33].map(|n| CURVES[n]) {
        let (report, nearby) = (dual(curve), dual(&format!("{curve} + 1e-40({general})")));
        let count = |line: &[Number; 3]| tangents(&nearby).iter().filter(|own| is_near(&own.line, line)).count();
        assert!(tangents(&report).iter().all(|own| count(&own.line) == 1), "{curve}");
        assert!(report.merged_tangents.unwrap().iter().all(|own| count(&own.line) == own.multiplicity), "{curve}");
    }
}

#[test]
fn a_graph_has_the_double_tangent_that_calculus_finds() {
    let report = dual("y = x^4 - 2x^3");
    let [only] = tangents(&report) else { panic!("{report}") };
    assert_eq!(only.line.each_ref().map(|n| n.exact.as_deref()), [Some("1"), Some("1"), Some("1/4")]);
    assert!(only.real && only.real_contacts && report.to_string().contains("T1 is y = -x - 1/4"), "{report}");
    let abscissae: Vec<f64> = only.contacts.iter().map(|point| floats(&point[0]).0 / floats(&point[2]).0).collect();
    assert!((abscissae[0] + abscissae[1] - 1.0).abs() < 1e-14 && (abscissae[0] * abscissae[1] + 0.5).abs() < 1e-14);
    assert!(report.flexes.unwrap().iter().all(|flex| flex.point.iter().all(|n| n.exact.is_some())));

    let chosen = text_of("dual", &json!({"curve": "y = (x^2 - 1)^2", "show": "T1", "format": "plain"}));
    assert!(chosen.contains("T1 = y") && chosen.contains("(-1 : 0 : 1)") && chosen.contains("(1 : 0 : 1)"), "{chosen}");
    assert!(tangents(&dual("y = x^4"))[0].hyperflex);
    assert!(octad::call("dual", r#"{"curve": "y = x^4", "show": "T2"}"#, ()).is_err());
}

#[test]
fn the_picture_has_the_real_lines_under_their_labels() {
    let figure = |show: &str| {
        octad::call("plot", &json!({"curve": "y = x^4 - 2x^3", "labels": true, "show": show}).to_string(), ())
    };
    assert!(
        figure("").unwrap().contains("T1") && figure("T1").unwrap() != figure("").unwrap() && figure("T2").is_err()
    );
}

#[test]
fn factors_over_q_and_components_over_c() {
    let factors = |curve: &str| -> Vec<(String, usize)> {
        dual(curve).factors.unwrap().into_iter().map(|factor| (factor.form, factor.multiplicity)).collect()
    };
    assert_eq!(factors("x^4 + 4y^4"), [("x^2-2*x*y+2*y^2".into(), 1), ("x^2+2*x*y+2*y^2".into(), 1)]);
    assert_eq!(
        factors("(3x - 7z)^2 (5y^2 - 1e30xz)"),
        [("200000000000000000000000000000*x*z-y^2".into(), 1), ("3*x-7*z".into(), 2)]
    );
    // Two conics that are conjugate over Q(√2), and over Q(i).
    for (curve, is_real, middle) in
        [("(x^2 - yz)^2 - 2y^4", true, (2f64.sqrt(), 0.0)), ("(x^2 - yz)^2 + y^4", false, (0.0, 1.0))]
    {
        let report = dual(curve);
        assert!(report.factors.unwrap().len() == 1 && report.components.iter().all(|own| own.real == is_real));
        for own in &report.components {
            let [(a, b), (c, d)] = [0, 3].map(|n| floats(&own.coefficients[n]));
            let ratio = [c * a + d * b, d * a - c * b].map(|part| (part / (a * a + b * b)).abs());
            assert!((ratio[0] - middle.0).hypot(ratio[1] - middle.1) < 1e-14, "{curve}");
        }
    }
}

#[test]
fn very_long_coefficients_leave_out_the_lines_and_say_so() {
    let report = dual("x^4 + 2y^4 + 1e600x^3z + y^3z + xyz^2");
    assert!(report.double_tangents.is_none() && report.flexes.is_none() && report.components[0].genus == 2);
    assert!(report.to_string().contains("500 digits"));
}

#[test]
fn a_singular_curve_over_a_number_field_has_them_too() {
    let report = answer("dual", json!({"curve": "x^2y^2 + sqrt(2)y^2z^2 + 3x^2z^2 + xyz(x + y + z)"}));
    let count = |key: &str| report[key].as_array().unwrap().len();
    assert_eq!((count("double_tangents"), count("flexes"), count("merged_tangents")), (4, 6, 9));
    assert!(report["factors"].is_null() && report["components"][0]["genus"] == 0);
}

proptest! {
    #![proptest_config(seeded(90))]

    #[test]
    fn nothing_depends_on_the_coordinates(case in prop::sample::select(&CURVES[..]), t in invertible()) {
        prop_assert_eq!(shape(&dual(&transformed(case.0, &t))), shape(&dual(case.0)));
    }

    /// Sparse forms are mostly singular, and often very special.
    #[test]
    fn sparse_quartics_have_a_whole_answer(coefficients in prop::collection::vec(prop::sample::select(&[0, 0, 0, 0, 0, 0, 1, -1, 2][..]), 15)) {
        prop_assume!(coefficients.iter().any(|&c| c != 0));
        let report = dual(&format!("{coefficients:?}"));
        prop_assert_eq!(report.components.iter().map(|own| own.degree * own.multiplicity).sum::<usize>(), 4);
        prop_assert!(report.merged_tangents.is_none() || orbits_of_weyl_groups(&types(&report)).contains(&shares(&report)));
    }
}
