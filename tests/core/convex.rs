//! Sections 4 and 6: published values, and certificates that PARI/GP checks on its own.

use octad::report::{Number, Optimum, Spectrahedron, Squares};
use octad::{Error, Format, Options, SpectrahedronOptions};
use proptest::prelude::*;
use serde_json::json;

use super::exports::assert_in_gp;
use super::properties::{assert_refines, invertible, quartic};
use super::{EDGE, FERMAT, GENERAL, KLEIN, POSITIVE_NET, VINNIKOV, digits, floats, seeded, transformed};

pub fn options(places: usize, exact: bool) -> Options {
    let mut options = Options::default();
    (options.digits, options.exact) = (places, exact);
    options
}

fn form(f: &str, [class, point]: [&str; 2], options: &Options) -> Result<Spectrahedron, Error> {
    let mut choice = SpectrahedronOptions::default();
    (choice.representation, choice.point) = (class.into(), point.into());
    octad::spectrahedron(f, &choice, options, ())
}

pub fn squares(f: &str) -> Squares {
    octad::squares(f, &options(40, false), ()).unwrap_or_else(|error| panic!("{f}: {error}"))
}

pub fn optimize(f: &str, objective: &str) -> Optimum {
    octad::optimize(f, objective, &options(40, false), ()).unwrap_or_else(|error| panic!("{f}, {objective}: {error}"))
}

fn radicals(number: &Number) -> &str {
    number.exact.as_deref().or_else(|| number.algebraic.as_ref()?.radicals.as_deref()).unwrap()
}

pub const IS_THE_FORM: &str = "small(c * pencil(D, R0) - at(f, (T * [x, y, z]~)~), at(f, (T * [x, y, z]~)~))";

#[test]
fn example_4_1_to_its_50_digits() {
    let report = form(VINNIKOV, ["1358", ""], &options(60, true)).unwrap();
    let published = "[0.4800486503802432010856027835498806214572648351951, \
        0.57464203209296160548032752478263071485849363449367, 0.69970597091301262923557093892256027951096114611925, \
        1.03492595196395554058118944258225904539129257996969]";
    let entries = format!("normlp(vecsort(abs([R34, R12, R13, R24])) * 2^(1/4) - {published}, oo) < 1e-49");
    let equation = "abs(substvec(256*d^8 - 384*d^6*u + 256*d^6 - 384*d^4*u + 672*d^4 - 336*d^2*u + 448*d^2 - 84*u + 121, \
        [d, u], [R34 * 2^(1/4), sqrt(2)])) < 1e-55";
    let entry = &report.r[2][3];
    let is_root = format!("abs(subst({}, t, R34)) < 1e-55", entry.algebraic.as_ref().unwrap().polynomial);
    let is_radical = format!("abs({} - R34) < 1e-55", radicals(entry).replace('i', "I"));
    assert_in_gp(
        &report.export(Format::Gp),
        &[IS_THE_FORM, "c == 2 && T == 1", &entries, equation, &is_root, &is_radical],
    );
}

#[test]
fn example_4_6_in_radicals() {
    let report = form(EDGE, ["1256", ""], &options(40, true)).unwrap();
    let list = |numbers: &[Number]| numbers.iter().map(radicals).collect::<Vec<_>>().join(",").replace('i', "I");
    let code =
        report.export(Format::Gp) + &format!("d = [{}]; r = [{}];\n", list(&report.d), list(report.r.as_flattened()));
    let count = |value: &str| format!("#[e | e <- r, abs(e^2 - ({value})^2) < 1e-30] == ");
    let counts = [("0", 8), ("sqrt(27/35)", 4), ("2/5*(sqrt(3/7)+I)", 2), ("2/5*(sqrt(3/7)-I)", 2)];
    let counts = counts.map(|(value, times)| count(value) + &times.to_string()).join(" && ");
    let agree = "small(matdiagonal(d) - D, D) && small(matrix(4, 4, i, j, r[4*i+j-4]) - R0, R0)";
    assert_in_gp(&code, &[IS_THE_FORM, "c == 25", "small([e^4 - 34/25*e^2 + 1 | e <- d], 1)", &counts, agree]);
    assert!(!report.real && report.definite.is_empty());
}

#[test]
fn all_36_classes_have_a_form_even_off_the_hypotheses() {
    for class in &super::geometry(KLEIN, 5).representations {
        let report = form(KLEIN, [&class.label, ""], &options(40, false)).unwrap();
        assert_in_gp(&report.export(Format::Gp), &[IS_THE_FORM, "T != 1 && R0 == R0~"]);
    }
}

#[test]
fn a_point_must_be_inside_the_inner_oval() {
    let chosen = form(VINNIKOV, ["", "1, 1/3, -1/2"], &digits(15)).unwrap();
    assert_eq!((chosen.real, chosen.transform.map(|row| row[0].clone())), (true, ["-6", "-2", "3"].map(String::from)));
    for (point, cause) in
        [("1,1.2,0", "not inside"), ("0,1,0", "not inside"), ("1,1,0", "on the curve"), ("0,0,0", "a point is")]
    {
        assert!(form(VINNIKOV, ["", point], &digits(15)).unwrap_err().to_string().contains(cause), "{point}");
    }
}

/// The sum of the weighted squares, if there is a certificate.
pub fn expansion(report: &Squares) -> Option<String> {
    let terms = report.certificate.as_ref()?.iter().map(|square| {
        assert!(!square.weight.starts_with('-'));
        format!("{}*({})^2", square.weight, square.form)
    });
    Some(terms.collect::<Vec<_>>().join("+"))
}

fn ranks(report: &Squares) -> [usize; 2] {
    [4, 5].map(|rank| report.steiner_graph.iter().filter(|edge| edge.rank == rank).count())
}

/// Theorem 6.3, with the rank of each sum found again by PARI/GP.
fn assert_steiner_graph(report: &Squares) {
    let is_first_row = |label: &str| ["1357", "1368", "1458", "1467"].contains(&&label[..4]);
    assert!(report.steiner_graph.iter().all(|edge| is_first_row(&edge.labels[0]) == is_first_row(&edge.labels[1])));
    assert_eq!((report.vertices.len(), report.steiner_graph.len()), (8, 12));
    let mut checks = vec![format!("{} == f", expansion(report).unwrap())];
    for (n, vertex) in (1..).zip(&report.vertices) {
        checks.push(format!("small(q{n}1^2 + q{n}2^2 + q{n}3^2 - f, f)"));
        assert!(vertex.conics.as_flattened().iter().all(|number| number.im == "0"));
    }
    let rank = "rank(Q) = my(M = matrix(6, 6, i, j, at(Q[i], [[1,0,0], [0,1,0], [0,0,1], [1,1,0], [1,0,1], [0,1,1]][j]))); \
        #[e | e <- qfjacobi(M * M~ * 1.)[1], e > 1e-30 * norml2(M)];\n";
    for (m, n) in (1..=8).flat_map(|m| (m + 1..=8).map(move |n| (m, n))) {
        let labels = [m, n].map(|k| report.vertices[k - 1].gram.label.clone());
        let found = report.steiner_graph.iter().find(|edge| edge.labels == labels).map_or(6, |edge| edge.rank);
        checks.push(format!("rank([q{m}1, q{m}2, q{m}3, q{n}1, q{n}2, q{n}3]) == {found}"));
    }
    assert_in_gp(&(report.export(Format::Gp) + rank), &checks.iter().map(String::as_str).collect::<Vec<_>>());
}

#[test]
fn the_steiner_graphs_of_the_paper() {
    let general = squares(&octad::net(POSITIVE_NET, &digits(5), ()).unwrap().quartic);
    assert_eq!((ranks(&general), ranks(&squares(FERMAT))), ([0, 12], [3, 9]));
    assert_steiner_graph(&general);
    assert_steiner_graph(&squares(FERMAT));
    assert!(general.figure("slice:1357,1368,1458", false).unwrap().contains("<polygon"));
    assert!(general.figure("slice:1357,12", false).is_err() && squares(EDGE).figure("graph", true).is_err());
}

#[test]
fn forms_on_the_boundary_of_the_cone() {
    let zeros = |report: &Squares| {
        let spelled = |point: &[Number; 3]| point.each_ref().map(|n| n.exact.as_deref().unwrap_or("?")).join(":");
        report.zeros.as_ref().map(|zeros| zeros.iter().map(spelled).collect::<Vec<_>>().join(" "))
    };
    for (f, positive, expected) in [
        ("(x^2+y^2)^2 + z^4", true, Some("")),
        ("(x-2z)^2(x^2+z^2) + y^4", false, Some("1:0:1/2")),
        ("(x^2-2z^2)^2 + y^2z^2", false, Some("0:1:0 ?:?:? ?:?:?")),
        ("(x^2+y^2-z^2)^2", false, None),
    ] {
        let report = squares(f);
        let mut found: Option<Vec<String>> = zeros(&report).map(|all| all.split(' ').map(String::from).collect());
        found.iter_mut().for_each(|all| all.sort());
        assert_eq!((report.nonnegative, report.positive, report.vertices.len()), (true, positive, 0), "{f}");
        assert_eq!(found.map(|all| all.join(" ")).as_deref(), expected);
        assert_in_gp(&report.export(Format::Gp), &[&format!("{} == f", expansion(&report).unwrap())]);
    }
}

#[test]
fn a_negative_value_is_found_in_the_smallest_oval() {
    for f in
        [EDGE, "-x^4-y^4-z^4", "((x-3.3z)^2 + (y+0.7z)^2)(x^2+y^2+z^2) - 1e-40 z^4", "(x^2-2z^2)^2 + y^4 - 1e-30 z^4"]
    {
        let report = squares(f);
        assert!(!report.nonnegative && report.certificate.is_none());
        assert_in_gp(&report.export(Format::Gp), &["at(f, P) == v && v < 0"]);
    }
}

/// B holds directions in λ, by its columns. `face` keeps those whose matrices kill Z.
const OPTIMALITY: &str = "
    above(M, e) = #[s | s <- qfjacobi(M * 1.)[1], s > e * normlp(M)];
    free(M) = [M[1,2], M[1,3], M[2,3], M[1,6], M[2,5], M[3,4]];
    dir(l) = [0,l[1],l[2],0,0,l[4]; l[1],0,l[3],0,l[5],0; l[2],l[3],0,l[6],0,0; 0,0,l[6],-2*l[1],-l[4],-l[5]; \
        0,l[5],0,-l[4],-2*l[2],-l[6]; l[4],0,0,-l[5],-l[6],-2*l[3]];
    pairings(M, B) = vector(#B, k, trace(dir(B[,k]) * M));
    face(B, Z) = my(P = vector(#B, k, dir(B[,k]) * Z / normlp(Z)), [e, Q] = qfjacobi(matrix(#B, #B, i, j, trace(P[i] * P[j]~) * 1.))); \
        B * vecextract(Q, [k | k <- [1..#B], e[k] < 1e-35]);
    B0 = matid(6);
";

/// G is feasible, and Y proves that nothing is better, on the face that the steps of a reduction leave.
pub fn assert_optimal(report: &Optimum) {
    assert_ne!(report.dual.is_some(), report.reduction.is_some());
    let (code, rank) = (report.export(Format::Gp), report.rank.unwrap());
    let steps = report.reduction.as_ref().map_or(0, |reduction| reduction.steps.len());
    let mut code = format!("{code}{OPTIMALITY}L = [lambda1, lambda2, lambda3, lambda4, lambda5, lambda6];\n");
    let mut checks = vec![
        "small(V * G * V~ - f, f) && small(L - free(G), G)".into(),
        "above(-G, 1e-30) + above(-Y, 1e-30) == 0".into(),
        format!("above(G, 1e-30) == {rank}"),
        format!("small(vector(#B{steps}, k, c * B{steps}[,k]) + pairings(Y, B{steps}), 1 + normlp(c) + normlp(Y))"),
        "small(G * Y, 1 + normlp(G) * normlp(Y)) && small(c * L~ - m, 1 + abs(m))".into(),
    ];
    for (before, n) in (0..steps).zip(1..) {
        code += &format!("B{n} = face(B{before}, Z{n});\n");
        checks.push(format!("above(-Z{n}, 1e-30) == 0 && small(pairings(Z{n}, B{before}), Z{n})"));
        checks.push(format!("small(G * Z{n}, normlp(G) * Z{n})"));
    }
    assert_in_gp(&code, &checks.iter().map(String::as_str).collect::<Vec<_>>());
}

#[test]
fn the_optimum_for_fermat_digit_for_digit() {
    let report = optimize(FERMAT, "159,-9,34,73,105,86");
    let expected = [
        "-867799528369/6890409751681",
        "-7785115393679/13780819503362",
        "-2624916076477/6890409751681",
        "1018287438360/6890409751681",
        "2368982554265/6890409751681",
        "562671279961/6890409751681",
    ];
    assert_eq!(report.lambda.as_ref().unwrap().each_ref().map(radicals), expected);
    assert_eq!((report.rank, report.unique), (Some(5), true));
    assert_optimal(&report);
}

#[test]
fn ties_a_zero_objective_and_an_empty_spectrahedron() {
    let tie = optimize("x^4 + x^3y + y^4 + z^4", "1,0,0,0,0,0");
    let value = tie.value.as_ref().unwrap();
    assert_eq!((tie.unique, value.algebraic.as_ref().unwrap().polynomial.as_str()), (false, "8*t^3-8*t-1"));
    assert!((floats(value).0 + 0.12705).abs() < 1e-5);
    let zero = optimize(FERMAT, "0 0 0 0 0 0");
    assert_eq!((zero.unique, zero.rank, zero.dimension), (false, Some(6), Some(6)));
    [tie, zero].iter().for_each(assert_optimal);
    let empty = optimize(GENERAL, "1,2,3,4,5,6");
    assert!(empty.empty && empty.value.is_none());
    assert_in_gp(&empty.export(Format::Gp), &["at(f, P) == v && v < 0"]);
    assert!(octad::optimize(FERMAT, "1,2,3", &digits(15), ()).unwrap_err().to_string().contains("this has 3"));
}

#[test]
fn table_2_roughly_and_by_its_seed() {
    let counts =
        |seed| octad::experiment(1000, seed, &Options::default(), ()).unwrap().ranks.map(|column| column.count);
    let [three, four, five] = counts(1);
    assert!((8..40).contains(&three) && (10..45).contains(&five) && three + four + five == 1000);
    assert!(counts(1) == [three, four, five] && counts(2) != [three, four, five]);
}

fn sum_of_squares(count: usize) -> impl Strategy<Value = String> {
    let square =
        |[a, b, c, d, e, f]: &[i32; 6]| format!("({a}x^2 + ({b})y^2 + ({c})z^2 + ({d})x*y + ({e})x*z + ({f})y*z)^2");
    prop::collection::vec(prop::array::uniform6(-9..=9), count)
        .prop_map(move |conics| conics.iter().map(square).collect::<Vec<_>>().join(" + "))
}

proptest! {
    #![proptest_config(seeded(16))]

    #[test]
    fn every_smooth_quartic_has_a_form(f in quartic()) {
        let [coarse, fine] = [15, 120].map(|places| form(&f, ["", ""], &options(places, false)).unwrap());
        assert_refines(&json!(coarse), &json!(fine));
        assert_in_gp(&fine.export(Format::Gp), &[IS_THE_FORM]);
    }

    #[test]
    fn nested_ovals_have_eight_real_forms_in_any_coordinates(t in invertible(), k in 1..30) {
        let f = transformed(&format!("(x^2+2y^2-z^2)(2x^2+y^2-z^2) - 1e-{k} z^4"), &t);
        let report = form(&f, ["", ""], &options(60, false)).unwrap();
        prop_assert!(report.real && report.definite.len() == 8);
        let others = "#[S | S <- [S2, S3, S4, S5, S6, S7, S8], imag(S) == 0 && \
            small(pencil(D, S) - pencil(D, R0), pencil(D, R0))] == 7";
        assert_in_gp(&report.export(Format::Gp), &[IS_THE_FORM, "imag(D) == 0 && imag(R0) == 0", others]);
    }

    #[test]
    fn a_sum_of_squares_has_its_certificates(f in sum_of_squares(4)) {
        assert_steiner_graph(&squares(&f));
    }

    #[test]
    fn an_optimum_has_its_certificate(f in sum_of_squares(4), c in prop::array::uniform6(-50..=50i32)) {
        let report = optimize(&f, &format!("{c:?}"));
        prop_assert!(report.rank != Some(5) || report.lambda.as_ref().unwrap().iter().all(|x| x.exact.is_some()));
        assert_optimal(&report);
    }

    #[test]
    fn so_has_one_in_special_position(c in prop::array::uniform6(-1..=1i32)) {
        assert_optimal(&optimize(FERMAT, &format!("{c:?}")));
    }
}
