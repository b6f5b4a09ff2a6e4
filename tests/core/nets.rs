//! Section 7: octads, nets of quadrics, and the factors of the discriminant.

use dashu_ratio::RBig;
use octad::Format;
use octad::report::{Net, Points};
use proptest::prelude::*;

use super::convex::IS_THE_FORM;
use super::exports::assert_in_gp;
use super::{EDGE, POSITIVE_NET, analyze, digits, seeded};

const SEVEN: &str = "(1:0:0:0) (0:1:0:0) (0:0:1:0) (0:0:0:1) (-1:3:1:-1) (1:-1:3:-1) (1:1:1:3)";
const EDGE_NET: &str = "[[0, x+2y, 2x+z, y-2z], [x+2y, 0, y+2z, -2x+z], [2x+z, y+2z, 0, x-2y], [y-2z, -2x+z, x-2y, 0]]";
const ON_THE_NET: &str = "vector(8, k, octad[k,] * W * octad[k,]~) == 0 && matdet(W) == f";

fn points(text: &str, cremona: &str) -> Points {
    octad::points(text, cremona, &digits(15), ()).unwrap_or_else(|error| panic!("{text}: {error}"))
}

fn net(text: &str) -> Net {
    let mut options = octad::Options::default();
    options.digits = 40;
    octad::net(text, &options, ()).unwrap_or_else(|error| panic!("{text}: {error}"))
}

fn typed(rows: &[[String; 4]]) -> String {
    rows.iter().map(|row| format!("[{}]", row.join(", "))).collect::<Vec<_>>().join(", ")
}

fn kinds(report: &Points) -> Vec<(&str, &[usize])> {
    report.degenerations.iter().map(|found| (found.kind.as_str(), found.points.as_slice())).collect()
}

#[test]
fn seven_points_of_example_3_6_give_the_edge_quartic() {
    let report = points(SEVEN, "");
    assert_eq!(report.points[7], ["3", "1", "-1", "-1"]);
    assert_eq!(report.quartic.as_ref(), Some(&analyze(EDGE, 1).quartic));
    assert_eq!(report.net.as_ref(), Some(&net(EDGE_NET).matrix));
    let moved = points(&format!("{SEVEN} (3:1:-1:-2)"), "");
    assert!(!moved.regular_octad && moved.net.is_none() && moved.equations.iter().any(|equation| !equation.holds));
}

#[test]
fn the_gaussian_octad_of_example_5_12() {
    let seven = "(i:1+i:0:0) (-i:1-i:0:0) (0:0:i:1+i) (0:0:-i:1-i) (-6+4i:-4+4i:-3+2i:1-i) (-6-4i:-4-4i:-3-2i:1+i) \
        (3+2i:7-i:-86/39-4i/13:4/39-20i/39)";
    let report = points(seven, "1256");
    let eighth = "matrank(matconcat([octad[8,]; [3-2*t, 7+t, -86/39+4/13*t, 4/39+20/39*t]])) == 1";
    assert_in_gp(&report.export(Format::Gp), &[ON_THE_NET, eighth, "gale~ * octad == 0 && matrank(gale) == 4"]);
    assert_eq!(net(&typed(report.net.as_ref().unwrap())).case.as_deref(), Some("d"));
    assert!(points(&typed(report.cremona.as_ref().unwrap()), "").regular_octad);
    let of_net = net(POSITIVE_NET);
    assert!(of_net.octad.unwrap().as_flattened().iter().all(|x| x.exact.is_some() || x.algebraic.is_some()));
}

#[test]
fn each_degeneration_is_named() {
    let frame = "(1:0:0:0) (0:1:0:0) (0:0:1:0) (0:0:0:1) (1:1:1:1)";
    let coplanar = points(&format!("{frame} (1:-2:3:0) (4:-1:-3:2)"), "");
    assert_eq!(kinds(&coplanar), [("coplanar", &[1, 2, 3, 6][..]), ("coplanar", &[4, 5, 7, 8])]);
    let factors = net(&typed(coplanar.net.as_ref().unwrap()));
    assert!(factors.p == "0" && factors.m != "0");

    assert_eq!(kinds(&points(&format!("{SEVEN} (2:0:0:0)"), "")), [("meeting", &[1, 8][..])]);
    let cubic = |count: i32| (-3..count - 3).map(|t| format!("(1:{t}:{}:{})", t * t, t * t * t)).collect::<String>();
    for report in [7, 8].map(|count| points(&cubic(count), "")) {
        assert_eq!((kinds(&report)[0].0, report.completed, report.regular_octad), ("twisted-cubic", false, false));
        let factors = net(&typed(report.net.as_ref().unwrap()));
        assert!(factors.m == "0" && factors.p != "0");
    }
}

#[test]
fn bad_input_says_what_is_wrong() {
    let frame = "(1:0:0:0) (0:1:0:0) (0:0:1:0) (0:0:0:1) (1:1:1:1)";
    let of_points = |text: &str, cremona: &str| octad::points(text, cremona, &digits(15), ()).unwrap_err().to_string();
    let of_net = |text: &str| octad::net(text, &digits(15), ()).unwrap_err().to_string();
    for (message, cause) in [
        (of_points(&format!("{frame} (2:2:2:2) (1:2:3:4)"), ""), "points 5 and 6 meet"),
        (of_points(&format!("{frame} (1:1:0:0) (1:2:3:4)"), ""), "points 1, 2 and 6 lie on a line"),
        (of_points(&format!("{frame} (1:2:3:0) (1:3:2:0)"), ""), "points 1, 2, 3, 6 and 7 lie in a plane"),
        (of_points(&format!("{frame} (0:0:0:0) (1:2:3:4)"), ""), "point 6 has only zeros"),
        (of_points(frame, ""), "this has 5"),
        (of_points(&format!("{frame} (1:2:3:1e400) (1:3:2:1e400)"), ""), "700 digits"),
        (of_points(SEVEN, "1123"), "four different points"),
        (of_net(&EDGE_NET.replacen("x+2y", "x+3y", 1)), "not symmetric: its entries (1, 2) and (2, 1)"),
        (of_net("[[x,y,0,0],[y,z,0,0],[0,0,x,x],[0,0,x,x]]"), "determinant is zero"),
        (of_net("[[x^2,0,0,0],[0,y,0,0],[0,0,z,0],[0,0,0,x]]"), "linear form"),
        (of_net("[[x,y,z],[y,z,x],[z,x,y]]"), "4×4"),
        (octad::conics("x^2, y^2", ()).unwrap_err().to_string(), "this has 2"),
    ] {
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn a_matrix_reads_as_each_system_writes_it() {
    let rows = "0,x+2*y,2*x+z,y-2*z; x+2*y,0,y+2*z,-2*x+z; 2*x+z,y+2*z,0,x-2*y; y-2*z,-2*x+z,x-2*y,0";
    for text in [
        format!("[{rows}]"),
        format!("M = matrix{{{{{}}}}}", rows.replace("; ", "},{")),
        format!(
            "\\begin{{pmatrix}} {} \\end{{pmatrix}}",
            rows.replace(',', " & ").replace(';', " \\\\").replace('*', "")
        ),
        format!("[{}]", rows.replace(',', "  ").replace("; ", "]\r\n[")),
        rows.replace(',', "\t").replace("; ", "\n"),
    ] {
        assert_eq!(net(&text).matrix, net(EDGE_NET).matrix, "{text}");
    }
}

/// PARI/GP checks the certificate of whichever case it is.
fn assert_certified(text: &str) -> Net {
    let report = net(text);
    let not_definite = "qfsign(Y) == [4, 0] && trace(W * Y) == 0";
    let mut checks = match report.case.as_deref() {
        Some("a") => vec!["imag(E) == 0 && E != 0 && small(E * W * E~, W)"],
        Some("b") => vec!["qfsign(at(W, E)) == [4, 0] && d[4] == at(f, E)"],
        Some("c") => vec![not_definite, "imag(D) == 0 && imag(R0) == 0", IS_THE_FORM],
        Some(_) => vec![not_definite, "w1*s1^2 + w2*s2^2 + w3*s3^2 + w4*s4^2 + w5*s5^2 + w6*s6^2 == f"],
        None => vec!["Delta == 0"],
    };
    checks.push("matdet(W) == f && Delta == M * P^2");
    checks.extend(report.smooth.then_some("small(vector(8, k, octad[k,] * W * octad[k,]~), W)"));
    assert_in_gp(&report.export(Format::Gp), &checks);
    report
}

#[test]
fn the_four_cases_of_theorem_7_8() {
    for (case, text) in [
        ("a", EDGE_NET),
        ("b", "[[x-y, z, y, 0], [z, x, z, 2z], [y, z, x-z, 2y], [0, 2z, 2y, x+z]]"),
        ("c", "[[x+2z, -z, 0, y], [-z, x+2y+z, z, 2y], [0, z, -x+2z, -y+z], [y, 2y, -y+z, -x]]"),
        ("d", POSITIVE_NET),
    ] {
        let report = assert_certified(text);
        assert_eq!(report.case.as_deref(), Some(case));
        let forms = octad::spectrahedron(&report.quartic, &Default::default(), &digits(5), ()).unwrap();
        assert_eq!(forms.definite.iter().any(|found| Some(&found.label) == report.label.as_ref()), case == "b");
    }
}

#[test]
fn each_exact_representation_of_edge_is_recognised() {
    for class in super::exactly(EDGE, 5).geometry.unwrap().representations {
        let entry = |i: usize, j: usize| {
            let [a, b, c] = [&class.a, &class.b, &class.c].map(|m| m[i][j].exact.clone().unwrap());
            format!("({a})x + ({b})y + ({c})z")
        };
        let rows = [0, 1, 2, 3].map(|i| [0, 1, 2, 3].map(|j| entry(i, j)));
        let report = net(&typed(&rows));
        // A multiple of a quartic has its labels.
        assert_eq!(report.label, Some(class.label));
    }
}

/// Where the double factor is zero, the simple one is the limit of the quotient: a polynomial has no jumps.
#[test]
fn a_factor_is_continuous_where_the_other_vanishes() {
    let is_near = |[at, near]: [String; 2]| {
        let ratio = (at.parse::<RBig>().unwrap() / near.parse::<RBig>().unwrap()).to_f64().value();
        (ratio - 1.0).abs() < 1e-12
    };
    let nets = ["0", "1e-20"]
        .map(|e| net(&format!("[[x-y, {e}x, 2y, z], [{e}x, x, -y, z], [2y, -y, x+{e}z, 0], [z, z, 0, x]]")));
    assert!(nets[0].p == "0" && nets[1].p != "0" && is_near(nets.map(|report| report.m)));
    let conics =
        ["0", "1e-20"].map(|e| octad::conics(&format!("x^2 - yz + {e}z^2, y^2 + 2xz, xy - 3xz + yz"), ()).unwrap());
    assert!(conics[0].r == "0" && conics[1].r != "0" && is_near(conics.map(|report| report.q)));
    let singular = octad::conics("x^2 - y^2, 2xy, z^2", ()).unwrap();
    assert_eq!((singular.q.as_str(), singular.r.as_str()), ("0", "16"));
}

proptest! {
    #![proptest_config(seeded(16))]

    #[test]
    fn seven_points_have_an_eighth_in_any_order(seven in prop::array::uniform7(prop::array::uniform4(-40..=40i32))) {
        let report = points(&format!("{seven:?}"), "2458");
        prop_assert!(report.regular_octad && report.equations.len() == 21);
        assert_in_gp(&report.export(Format::Gp), &[ON_THE_NET]);
        let first = &points(&typed(&report.points[1..]), "").points[7];
        assert_in_gp("", &[&format!("matrank(matconcat([{}; {:?}])) == 1", typed(std::slice::from_ref(first)), seven[0])]);
        prop_assert!(points(&typed(report.gale_dual.as_ref().unwrap()), "").regular_octad);
    }

    /// Theorem 3.9 and Corollary 3.11, by a cross-ratio of bitangents that is the same in all coordinates.
    #[test]
    fn cremona_is_the_bifid_substitution(seven in prop::array::uniform7(prop::array::uniform4(-9..=9i32))) {
        let Ok(report) = octad::points(&format!("{seven:?}"), "1234", &digits(15), ()) else { return Err(TestCaseError::reject("special")) };
        let image = points(&typed(report.cremona.as_ref().unwrap()), "");
        let ratio = |report: &Points, name: &str, pairs: &str| report.export(Format::Gp) + &format!(
            "B = [octad[p\\10,] * W * octad[p%10,]~ | p <- {pairs}]; \
            br(u, v) = matdet(matrix(3, 3, i, j, deriv(B[[1, u, v][i]], [x, y, z][j])));\n\
            {name} = br(2, 3) * br(4, 5) / br(2, 4) / br(3, 5);\n");
        let code = ratio(&report, "before", "[12, 13, 15, 56, 27]") + &ratio(&image, "after", "[34, 24, 15, 78, 27]");
        assert_in_gp(&code, &["before == after"]);
    }

    #[test]
    fn a_net_has_its_certificate(entries in prop::collection::vec(prop::array::uniform3(-3..=3i32), 16), lift in 0..3i32) {
        let entry = |i: usize, j: usize| {
            let [a, b, c] = entries[4 * i.min(j) + i.max(j)];
            format!("{}x + ({b})y + ({c})z", a + if i == j { 5 * lift } else { 0 })
        };
        let report = assert_certified(&typed(&[0, 1, 2, 3].map(|i| [0, 1, 2, 3].map(|j| entry(i, j)))));
        prop_assert_eq!(&report.discriminant, &octad::discriminant(&report.quartic, ()).unwrap().discriminant);
        prop_assert!(!report.m.contains('/'));
    }
}

#[test]
fn both_halves_of_a_split_are_read() {
    assert_eq!(points(SEVEN, "1234|5678").cremona, points(SEVEN, "1234").cremona);
    for wrong in ["|1234", "1234|1235", "1234|rest"] {
        assert_eq!(octad::points(SEVEN, wrong, &digits(15), ()).unwrap_err().field(), Some("cremona"), "{wrong}");
    }
}
