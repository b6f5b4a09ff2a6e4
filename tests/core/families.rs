//! Forms with parameters: their values, their discriminants and their walls.

use octad::report::{Family, RealType};
use octad::{Error, InputKind};
use proptest::prelude::*;
use serde_json::json;

use super::{answer, digits, floats, geometry, run, seeded};

fn family(form: &str) -> Family {
    octad::family(form, &digits(15), ()).unwrap_or_else(|error| panic!("{form}: {error}"))
}

fn understood(text: &str) -> Result<String, Error> {
    octad::dual(text, &digits(5), ()).map(|report| report.form)
}

fn discriminant(form: &str) -> String {
    octad::discriminant(form, ()).unwrap_or_else(|error| panic!("{form}: {error}")).discriminant
}

/// Example 2.7 of Sutherland.
#[test]
fn the_discriminant_of_weierstrasss_cubic() {
    let report = octad::discriminant("y^2z - x^3 - a2x^2z - a4xz^2 - a6z^3", ()).unwrap();
    assert_eq!(report.parameters, ["a2", "a4", "a6"]);
    assert_eq!(report.discriminant, "-64*a2^3*a6+16*a2^2*a4^2+288*a2*a4*a6-64*a4^3-432*a6^2");
    assert_eq!(discriminant("y^2 = x^3 + a_2 x^2 + a_4 x + a_6"), report.discriminant);
}

#[test]
fn classical_discriminants() {
    assert_eq!(discriminant("ax^4 + by^4 + cz^4"), "-1099511627776*a^9*b^9*c^9");
    assert_eq!(discriminant("ax^2 + bxy + cxz + dy^2 + eyz + fz^2"), "-4*a*d*f+a*e^2+b^2*f-b*c*e+c^2*d");
    let quadratic = octad::discriminant("a*x^2 + b*x + c", ()).unwrap();
    assert_eq!(quadratic.polynomial_discriminant.as_deref(), Some("-4*a*c+b^2"));
    assert_eq!(discriminant("a1*x*y + a2*x*z + a3*y*z"), "-a1*a2*a3");
    assert_eq!(discriminant("x3y + a2*y3z + z3x"), "-823543*a^18");
    // That of the general cubic has 2040 terms.
    let cubic = discriminant("a0x^3 + a1x^2y + a2x^2z + a3xy^2 + a4xyz + a5xz^2 + a6y^3 + a7y^2z + a8yz^2 + a9z^3");
    assert_eq!(cubic.trim_start_matches('-').split(['+', '-']).count(), 2040);
}

#[test]
fn too_many_parameters_are_refused_and_not_tried() {
    let names: Vec<String> = (10..25).map(|n| format!("a_{n}")).collect();
    assert!(matches!(octad::discriminant(&format!("[{}]", names.join(", ")), ()), Err(Error::TooLarge(_))));
}

#[test]
fn the_pencil_of_fermat_and_edge() {
    let report = family("x^4 + y^4 + z^4 + a(x^2y^2 + x^2z^2 + y^2z^2)");
    let factors: Vec<_> = report.factors.iter().map(|own| (own.polynomial.as_str(), own.exponent)).collect();
    assert_eq!(factors, [("a-2", 14), ("a+1", 4), ("a+2", 6)]);
    assert_eq!(
        report.walls.iter().map(|wall| wall.value.exact.as_deref().unwrap()).collect::<Vec<_>>(),
        ["-2", "-1", "2"]
    );
    let types = [RealType::ThreeOvals, RealType::FourOvals, RealType::Empty, RealType::Empty];
    assert_eq!(report.real_types, types.map(Some));
}

#[test]
fn irrational_walls_come_with_their_polynomials() {
    let report = family("x^4 + y^4 + z^4 + t*x*y*z^2");
    let wall = &report.walls[1].value;
    let own = wall.algebraic.as_ref().unwrap();
    assert_eq!((own.polynomial.as_str(), own.radicals.as_deref()), ("t^2-8", Some("2*sqrt(2)")));
    assert!((floats(wall).0 - 8f64.sqrt()).abs() < 1e-14);
    // On the wall the curve is singular, over that field.
    assert_eq!(answer("analyze", json!({"quartic": report.form, "set": "t=2*sqrt(2)"}))["smooth"], false);
    assert_eq!(family("x^4 + y^4 - 2x^2 + y^2 = a").walls.last().unwrap().value.exact.as_deref(), Some("0"));
    // Walls that agree in 30 digits still look different.
    let close = family("(a - 1)x^4 + (a - 1 - 1e-30)y^4 + z^4").walls;
    assert!(close.len() == 2 && close[0].value.re != close[1].value.re);
}

#[test]
fn a_family_that_is_always_singular_has_no_walls() {
    let report = family("(x^2 + y^2)^2 - 2(x^2 - y^2) = a");
    assert!(report.discriminant == "0" && report.walls.is_empty() && report.real_types == [None]);
}

#[test]
fn values_hold_wherever_a_form_is_read() {
    for text in [
        "x^4 + a*y^4 + b*z^4 where a = 2, b = 3",
        "x^4 + ay^4 + bz^4\nwhere a=2, b=a+1",
        "x^4 + y^4/a + b1 where a = 1/2, b1 = 3",
        "x^4 + a2y^4 + a_3z^4 where a_2 = 2, a3 = 3",
        "R<x,y,z,a> := PolynomialRing(Rationals(), 4);\nf := x^4 + a*y^4 + 3*z^4;\nwhere a = 2",
        "x, y, z, a = symbols('x y z a')\nf = x**4 + a*y**4 + 3*z**4 where a = 2",
    ] {
        assert_eq!(understood(text).as_deref(), Ok("x^4+2*y^4+3*z^4"), "{text}");
    }
    assert_eq!(understood("y = x^4 + ax^2 + b where a = -2, b = 1"), understood("y = (x^2 - 1)^2"));
    assert_eq!(answer("resultant", json!({"forms": "ax, y, z", "set": "a=5"}))["resultant"], "5");
    assert_eq!(answer("isomorphic", json!({"f": "x^4 + ay^4 + z^4", "g": "fermat", "set": ["a=16"]}))["over_q"], true);
    let finite = json!({"quartic": "x^4 + ay^4 + z^4", "set": "a=7", "field": "GF(7)"});
    assert_eq!(answer("analyze", finite)["smooth"], false);
    assert_eq!(answer("chow", json!({"ideal": "x0*x2 - k*x1^2", "set": "k=2"}))["degree"], 2);
    let streamed = |arguments: &[&str]| {
        run(env!("CARGO_BIN_EXE_octad"), &[&["count", "--compact"], arguments].concat(), b"").stdout
    };
    let rows = b"first: x^4 + a*y^4 + z^4\nsecond: x^4 + y^4 + a*z^4\n";
    let answers = super::command_line::octad(&["discriminant", "--input", "-", "--set", "a=2"], rows).1;
    assert!(answers.starts_with(r#"{"input_label":"first","form":"x^4+2*y^4+z^4""#), "{answers}");
    let plain = streamed(&["x^4 + y^4 + 16z^4"]);
    assert!(!plain.is_empty() && plain == streamed(&["x^4 + y^4 + a^4", "--set", "a=2"]));
}

#[test]
fn a_curve_keeps_its_meaning_and_a_family_is_no_curve() {
    assert_eq!(understood("x^4 + y^4 + a*x^2*y").as_deref(), Ok("x^4+x^2*y*z+y^4"));
    assert_eq!(discriminant("x^4 + y^4 + w^4"), discriminant("fermat"));
    for text in ["x^4 + y^4 + a*z^4", "y = x^4 + a*x^2 + b", "x^4 + y^4 = r"] {
        assert!(matches!(understood(text), Err(Error::Input(error)) if error.kind == InputKind::Parameters), "{text}");
    }
    for text in [
        "x^4 + a*y^4 + z^4 where a = x",
        "x^4 + a*y^4 + z^4 where a = 1/0",
        "x^4 + a*y^4 + z^4 where a = 1, a = 2",
        "x^4 + a*y^4 + z^4 where b = 1",
        "x^4 + y^4 + z^4 where z = 1",
        "x^4 + y^4 + z^4 where",
        "a = 5\nf = x^4 + a*y^4 + z^4\nwhere a = 1",
    ] {
        assert!(matches!(understood(text), Err(Error::Input(_))), "{text}");
    }
    for set in ["a", "a=1/0", "a=1;x^4"] {
        let request = json!({"quartic": "x^4 + ay^4 + z^4", "set": set}).to_string();
        assert_eq!(octad::call("analyze", &request, ()).unwrap_err().field(), Some("set"), "{set}");
    }
    assert!(
        ["x^4 + y^4 + z^4", "ax^4 + by^4 + z^4", "x^4 + y^4 + e*z^4"].iter().all(|text| octad::family(
            text,
            &digits(5),
            ()
        )
        .is_err())
    );
}

fn pencil(first: &[i64], second: &[i64], name: &str) -> String {
    format!("[{}]", first.iter().zip(second).map(|(a, b)| format!("{a}+({b})*{name}")).collect::<Vec<_>>().join(", "))
}

proptest! {
    #![proptest_config(seeded(6))]

    /// The discriminant commutes with giving a value, and the real type is constant between two walls.
    #[test]
    fn a_member_is_what_its_family_says(first in prop::collection::vec(-4i64..5, 15), second in prop::collection::vec(-2i64..3, 15), value in -30i64..30) {
        let (report, member) = (family(&pencil(&first, &second, "a")), pencil(&first, &second, &format!("({value}/7)")));
        let product: String = report.factors.iter().map(|own| format!("({})^{}", own.polynomial, own.exponent)).collect();
        for polynomial in [report.discriminant.clone(), format!("({}){product}", report.constant)] {
            // This conic has the discriminant −4 times its first coefficient.
            prop_assert_eq!(discriminant(&format!("-({polynomial})/4*x^2 + y^2 + z^2 where a = {value}/7")), discriminant(&member));
        }
        let place = report.walls.iter().filter(|wall| floats(&wall.value).0 < value as f64 / 7.0).count();
        prop_assert_eq!(report.real_types[place], Some(geometry(&member, 5).real_type));
    }
}

#[test]
fn a_greek_parameter_keeps_its_name_in_comments() {
    let latex = family("x^4+y^4+z^4+\\alpha*x^2*y^2").export(octad::Format::Latex);
    assert!(latex.contains("For alpha < -2") && !latex.contains("U03"), "{latex}");
}
