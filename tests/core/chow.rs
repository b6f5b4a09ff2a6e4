//! Chow forms, against published ones, theorems and PARI/GP.

use octad::report::{Chow, LowerComponents};
use octad::{ChowOptions, Format};
use proptest::prelude::*;

use super::command_line::octad;
use super::exports::assert_in_gp;
use super::seeded;

const CUBIC: &str = "x0*x2-x1^2, x0*x3-x1*x2, x1*x3-x2^2";
const EXAMPLE_11: &str = "-[03]^3-[03]^2[12]+2[02][03][13]-[01][13]^2-[02]^2[23]+[01][03][23]+[01][12][23]";

fn with(ideal: &str, set: impl Fn(&mut ChowOptions)) -> Chow {
    let mut options = ChowOptions::default();
    set(&mut options);
    octad::chow(ideal, &options, ()).unwrap_or_else(|error| panic!("{ideal}: {error}"))
}

fn chow(ideal: &str, ambient: usize) -> Chow {
    with(ideal, |options| options.ambient = Some(ambient))
}

fn assert_proportional(a: &str, b: &str) {
    let report = octad::straighten(a, b, ()).unwrap();
    assert!(report.ratio.is_some() && !report.terms.is_empty(), "{a} and {b}");
}

fn normal_curve(degree: usize) -> String {
    let minors = (0..degree).flat_map(|j| (0..j).map(move |i| format!("x{i}*x{} - x{}*x{j}", j + 1, i + 1)));
    minors.collect::<Vec<_>>().join(", ")
}

#[test]
fn examples_11_to_17() {
    for (ideal, ambient, size, printed) in [
        (CUBIC, 3, (1, 3), EXAMPLE_11),
        ("x1^2-x0*x2, x2^2-x1*x3", 3, (1, 4), &format!("[03]({EXAMPLE_11})")),
        ("x0+x1+x2, x1^2+x1*x2+x2^2", 2, (0, 2), "[0]^2-[0][1]+[1]^2-[0][2]-[1][2]+[2]^2"),
        ("x0^3+x1^3+x2^3+x3^3", 3, (2, 3), "[012]^3-[013]^3+[023]^3-[123]^3"),
        (&format!("{CUBIC}, x0+x1+x2+x3"), 3, (0, 3), "([0]-[1]+[2]-[3])(([0]-[2])^2+([1]-[3])^2)"),
        ("(x1-x2)^3-x0*x3*(x0-3x1+3x2-x3)", 3, (2, 3), "-[012][123]([012]+3[013]+3[023]+[123])+([013]+[023])^3"),
        (
            "3x0^3+2x0^2*x1+13x0^2*x2-12x0*x1^2-4x0*x1*x2+13x0*x2^2+8x1^3-12x1^2*x2+2x1*x2^2+3x2^3",
            2,
            (1, 3),
            "3[01]^3-2[01]^2[02]+13[01]^2[12]-12[01][02]^2+4[01][02][12]+13[01][12]^2-8[02]^3-12[02]^2[12]-2[02][12]^2+3[12]^3",
        ),
    ] {
        let report = chow(ideal, ambient);
        assert_eq!((report.dimension, report.degree), size, "{ideal}");
        assert_proportional(&report.form, printed);
        let is_standard =
            |rows: &[Vec<usize>]| rows.windows(2).all(|pair| pair[0].iter().zip(&pair[1]).all(|(a, b)| a <= b));
        assert!(report.terms.iter().chain(&report.dual_terms).all(|term| is_standard(&term.brackets)));
        assert!(report.terms.is_sorted_by_key(|term| &term.brackets) && !report.terms[0].coefficient.starts_with('-'));
    }
}

/// Every coordinate point is on this scheme, so no chart with a unit matrix has good fibres. Its planes are x0 or x1
/// with x2 or x4, and the form of a coordinate plane is the bracket of the other variables.
#[test]
fn a_scheme_through_every_coordinate_point() {
    let form = chow("x0^3*x1*x3, x0*x1*x3*x4, x0*x1^3, x2^2*x4^2, x2*x3*x4", 4).form;
    assert_proportional(&form, "[134][123][034][023]");
}

/// The form of a rational normal curve is the resultant of two binary forms, and the Veronese's that of three conics.
#[test]
fn resultants_are_chow_forms() {
    let code = chow(&normal_curve(5), 5).export(Format::Gp);
    let resultant =
        "polresultant(Pol([u00, u01, u02, u03, u04, u05], 'x), Pol([u10, u11, u12, u13, u14, u15], 'x), 'x)";
    let minors: String =
        (0..6).flat_map(|j| (0..j).map(move |i| format!("b{i}{j} = u0{i}*u1{j} - u0{j}*u1{i};\n"))).collect();
    assert_in_gp(&(code + &minors), &[&format!("Chu^2 == {resultant}^2"), "eval(Ch) == Chu"]);

    let veronese = "a*d - b^2, a*e - b*c, a*f - c^2, b*e - c*d, b*f - c*e, d*f - e^2";
    let value =
        with(veronese, |options| options.space = "a - 2e + 3f, b + 5d - f, a + 7c - d + e".into()).space.unwrap().value;
    let expected = octad::resultant("x^2 - 2yz + 3z^2, xy + 5y^2 - z^2, x^2 + 7xz - y^2 + yz", ()).unwrap().resultant;
    assert_eq!(value, expected);
}

#[test]
fn multiplicities_count_and_lower_components_do_not() {
    let cubic_with = |other: [&str; 3]| {
        CUBIC.split(',').flat_map(|f| other.map(|g| format!("({f})*({g})"))).collect::<Vec<_>>().join(",")
    };
    for (ideal, form, lower) in [
        ("x0^2, x0*x1, x1^2", "[23]^3", LowerComponents::Absent),
        ("x0^2, x0*x1, x1^2, x0*x2 - x1*x3", "[23]^2", LowerComponents::NotSeen),
        ("x0^2, x0*x1", "[123]", LowerComponents::Seen),
        ("x0*x2, x0*x3, x1*x2, x1*x3", "[01][23]", LowerComponents::NotSeen),
        (&cubic_with(["x0 - x3", "x1", "x2"]), EXAMPLE_11, LowerComponents::Seen),
        ("x0^2, x0*x1, x0*x2, x0*x3, x1", "[23]", LowerComponents::NotSeen),
        // Every coordinate point is an embedded one.
        ("x0^2*x1*x2*x3, x0*x1^2*x2*x3, x0*x1*x2^2*x3^2", "[012][013][023][123]", LowerComponents::Seen),
    ] {
        let report = chow(ideal, 3);
        assert_proportional(&report.form, form);
        assert_eq!(report.lower_components, lower, "{ideal}");
    }
    let space = with("x0*x1, x0*x2", |options| options.space = "(1:0:0)".into()).space.unwrap();
    assert!(space.meets && space.value != "0");
}

#[test]
fn long_coefficients_come_through() {
    let (a, b) = ("3^200", "7^-90");
    let report = chow(&format!("x1 - {a}*x0, x2^2 - {b}*x0^2"), 2);
    assert_proportional(&report.form, &format!("([0] + {a}[1])^2 - {b}[2]^2"));
}

#[test]
fn ideals_as_people_paste_them() {
    let expected = chow(CUBIC, 3).terms;
    for text in [
        "ideal(x_0*x_2-x_1^2, x_0*x_3-x_1*x_2, x_1*x_3-x_2^2)",
        "<x[0]*x[2]-x[1]^2,x[0]*x[3]-x[1]*x[2],x[1]*x[3]-x[2]^2>",
        "I = ⟨x₀x₂ − x₁², x₀x₃ − x₁x₂, x₁x₃ − x₂²⟩.",
        "\\langle x_0x_2 - x_1^2, x_0x_3 - x_1x_2, x_1x_3 - x_2^2 \\rangle",
        "[ac - b^2, ad - bc, bd - c^2]",
        "xz = y^2\nxw = yz\nyw = z^2\n",
        "ring r = 0,(s,p,q,t),dp;\nideal i = sq-p2, st-pq, pt-q2;",
        "sage: R.<w,y,x,z> = QQ[]\nsage: I = R.ideal([w*x-y^2, w*z-y*x, y*z-x^2])",
        "P<a,b,c,d> := PolynomialRing(Rationals(), 4);\nI := ideal<P | a*c-b^2, a*d-b*c, b*d-c^2>;",
        "{alpha*delta - beta^2, alpha*gamma - beta*delta, beta*gamma - delta^2}",
    ] {
        assert_eq!(with(text, |_| ()).terms, expected, "{text}");
    }
    assert_eq!(
        with("x0*x1-x2^2, x0*x3-x2*x1, x2*x3-x1^2", |options| options.variables = "x0, x2, x1, x3".into()).terms,
        expected
    );
    // The generators alone would leave a line at infinity.
    assert_eq!(with("x2 - x1^2, x3 - x1*x2", |options| options.homogenize = true).terms, expected);
}

#[test]
fn edge_cases_and_refusals() {
    let [empty, whole] = [chow("x0, x1^2, x2", 2), chow("0", 2)];
    assert_eq!((empty.dimension, empty.degree, empty.form.as_str()), (-1, 0, "1"));
    assert_eq!((whole.dimension, whole.degree, whole.form.as_str()), (2, 1, "[012]"));
    for (arguments, status, message) in [
        (&["chow", "x0^2 - x1"][..], 2, "--homogenize"),
        (&["chow", "0"], 2, "--ambient"),
        (&["chow", CUBIC, "--ambient", "2"], 2, "dimension 3 or more"),
        (&["chow", "x0, x99"], 2, "16 variables"),
        (&["chow", CUBIC, "--variables", "x0,x1,x2"], 2, "“x3” is not among"),
        (&["chow", CUBIC, "--space", "x0"], 2, "must be 2"),
        (&["chow", CUBIC, "--space", "x0, 2x0"], 2, "not independent"),
        (&["chow", "x0^2 + sqrt(2)*x1^2"], 2, "rational"),
        (&["chow", &normal_curve(10)], 3, "degree 10 in P^10"),
        (&["straighten", "[01][234]"], 2, "3 indices"),
        (&["straighten", "[01] + x"], 2, "no bracket"),
    ] {
        let (found, _, error) = octad(arguments, b"");
        assert!(found == status && error.contains(message), "{arguments:?} gave {found}: {error}");
    }
}

fn linear(coefficients: &[i32]) -> String {
    format!("({})", coefficients.iter().enumerate().map(|(n, c)| format!("({c})*x{n}")).collect::<Vec<_>>().join("+"))
}

fn rows(count: usize, columns: usize) -> impl Strategy<Value = Vec<Vec<i32>>> {
    prop::collection::vec(prop::collection::vec(-9..=9, columns), count)
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn the_form_vanishes_on_spaces_through_a_point(forms in rows(8, 5), point in rows(1, 5), others in rows(2, 5)) {
        // Each quadric is a·b − c·d, with the factors that make it zero at the point.
        let at = |form: &[i32]| form.iter().zip(&point[0]).map(|(a, b)| a * b).sum::<i32>();
        let quadric = |f: &[Vec<i32>]| format!("({})*{}*{} - ({})*{}*{}", at(&f[2]) * at(&f[3]), linear(&f[0]), linear(&f[1]), at(&f[0]) * at(&f[1]), linear(&f[2]), linear(&f[3]));
        let ideal = forms.chunks(4).map(quadric).collect::<Vec<_>>().join(", ");
        let test = |points: [&Vec<i32>; 2]| with(&ideal, |options| options.space = format!("{points:?}"));
        let through = test([&point[0], &others[0]]);
        assert_eq!((through.dimension, through.degree, through.space.unwrap().value.as_str()), (2, 4, "0"));
        assert!(!test([&others[1], &others[0]]).space.unwrap().meets);
    }

    #[test]
    fn the_form_is_multiplicative_on_unions(f in rows(5, 4)) {
        let conic = [linear(&f[0]), format!("{}*{} - {}^2", linear(&f[1]), linear(&f[2]), linear(&f[3]))];
        let line = [linear(&f[4]), "(x0 - 11x3)".into()];
        let parts = [CUBIC.split(',').map(String::from).collect(), conic.to_vec(), line.to_vec()];
        for [a, b] in [[&parts[0], &parts[1]], [&parts[1], &parts[2]]] {
            let union: Vec<String> = a.iter().flat_map(|f| b.iter().map(move |g| format!("({f})*({g})"))).collect();
            let [a, b, union] = [a, b, &union].map(|ideal| chow(&ideal.join(","), 3).form);
            assert_proportional(&union, &format!("({a})({b})"));
        }
    }

    #[test]
    fn straightening_keeps_the_value(size in 2..=4usize, columns in prop::collection::vec(Just((0..8).collect::<Vec<usize>>()).prop_shuffle(), 3)) {
        let brackets = columns.iter().map(|order| &order[..size]);
        let report = octad::straighten(&brackets.clone().map(|b| format!("{b:?}")).collect::<String>(), "", ()).unwrap();
        let product = |brackets: &mut dyn Iterator<Item = &[usize]>| brackets.map(|b| format!("m({b:?})")).collect::<Vec<_>>().join("*");
        let terms = report.terms.iter().map(|term| format!("({})*{}", term.coefficient, product(&mut term.brackets.iter().map(Vec::as_slice))));
        let code = format!("M = matrix({size}, 8, i, j, random(10^6));\nm(b) = matdet(matconcat([M[, j + 1] | j <- b]));\n");
        assert_in_gp(&code, &[&format!("{} == {}", product(&mut brackets.clone()), terms.collect::<Vec<_>>().join("+"))]);
        assert_eq!(octad::straighten(&report.form, "", ()).unwrap(), report);
    }
}
