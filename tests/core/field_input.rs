//! How a field is named, declared or implied, and what is refused.

use serde_json::{Value, json};

use super::{answer, run};

/// The field and the form, as they were understood.
fn understood(text: &str, field: &str) -> [String; 2] {
    let report = answer("discriminant", json!({ "form": text, "field": field }));
    [report["base_field"]["name"].as_str().unwrap_or("Q"), report["form"].as_str().unwrap()].map(String::from)
}

fn refusal(command: &str, request: Value) -> String {
    match octad::call(command, &request.to_string(), ()) {
        Err(octad::Error::Input(error)) => error.message,
        other => panic!("{request} gave {other:?}"),
    }
}

#[test]
fn the_names_of_fields() {
    let cases = [
        ("GF(7)", "GF(7)|F_7|F7|𝔽₇|\\mathbb{F}_7|Z/7|Z/7Z|ZZ/7|7|mod 7|FiniteField(7)|GF(7, 1)"),
        // Conway's polynomials, as Lübeck lists them.
        ("GF(7, t^2+6*t+3)", "GF(49)|GF(7^2)|GF(7, 2)|F_{7^2}|F_49"),
        ("GF(2, t^8+t^4+t^3+t^2+1)", "GF(256)"),
        ("GF(3, t^6+2*t^4+t^2+2*t+2)", "GF(3, 6)"),
        ("GF(7, t^2+1)", "GF(7, t^2+1)|GF(7, 2x^2+9)"),
        ("t^2+7", "t^2+7|a^2 + 7|Q(sqrt(-7))|Q(√−7)|QuadraticField(-7)|NumberField(x^2+7)|Q[t]/(t^2+7)"),
        ("t^2+1", "Q(i)|Q(zeta_4)|CyclotomicField(4)"),
        ("t^4-10*t^2+1", "Q(sqrt(2), sqrt(3))|Q(sqrt(2), sqrt(8), sqrt(3), sqrt(6))"),
        ("Q", "Q|QQ|Rationals()|t-3|Q(sqrt(4))"),
    ];
    for (name, spellings) in cases {
        spellings.split('|').for_each(|field| assert_eq!(understood("klein", field)[0], name, "{field}"));
    }
}

#[test]
fn declarations_of_each_system() {
    let seven = [
        "P<x,y,z> := PolynomialRing(GF(7), 3); f := x^4 + 10*y^4 - z^4;",
        "R.<x,y,z> = GF(7)[]\nf = x^4 + 3*y^4 + 6*z^4",
        "R = ZZ/7[x,y,z]\nf = x^4 + 3*y^4 - z^4",
        "ring r = 7, (x,y,z), dp; poly f = x4 + 3y4 - z4;",
        "f = Mod(1,7)*(x^4 + 3*y^4 - z^4)",
        "x^4 + y^4/5 = 1 mod 7",
        "Projective Plane Curve over Finite Field of size 7 defined by x^4 + 3*y^4 - z^4",
        "x^4 + 3y^4 - z^4 + 7x^5 over GF(7)",
    ];
    seven.iter().for_each(|text| assert_eq!(understood(text, ""), ["GF(7)", "x^4+3*y^4+6*z^4"], "{text}"));
    let conway = [
        "K<a> := GF(49); P<x,y,z> := PolynomialRing(K, 3); f := x^4 + a^49*y^4 + z^4;",
        "K := GF(7, 2); P<x,y,z> := ProjectiveSpace(K, 2); C := Curve(P, x^4 + K.1*y^4 + z^4);",
        "K.<a> = GF(7^2)\nR.<x,y,z> = K[]\nf = x^4 + a*y^4 + z^4",
        "K, a = finite_field(7, 2, \"a\")\nR, (x, y, z) = polynomial_ring(K, [:x, :y, :z])\nf = x^4 + a*y^4 + z^4",
        "x^4 + t*y^4 + z^4 over GF(49)",
    ];
    conway.iter().for_each(|text| assert_eq!(understood(text, ""), ["GF(7, t^2+6*t+3)", "x^4+t*y^4+z^4"], "{text}"));
    let quadratic = [
        "K<a> := QuadraticField(-7); P<x,y,z> := PolynomialRing(K, 3); f := x^4 - 7/a*y^4 + z^4;",
        "K.<a> = NumberField(x^2 + 7)\nR.<x,y,z> = K[]\nf = x^4 + a*y^4 + z^4",
        "K = toField(QQ[a]/(a^2+7))\nR = K[x,y,z]\nf = x^4 + a*y^4 + z^4",
        "f = x^4 + Mod(t, t^2+7)*y^4 + z^4",
        "x^4 + \\sqrt{-7} y^4 + z^4",
        "x^4 + (-7)^(1/2)*y^4 + z^4",
        "x^4 + Sqrt[-7] y^4 + z^4",
        "Projective Plane Curve over Number Field in a with defining polynomial x^2 + 7 with a = 2.645751311064591?*I defined by x^4 + a*y^4 + z^4",
    ];
    quadratic.iter().for_each(|text| assert_eq!(understood(text, ""), ["t^2+7", "x^4+t*y^4+z^4"], "{text}"));
}

#[test]
fn roots_are_principal() {
    assert_eq!(understood("x^4 + sqrt(-7)y^4 + z^4", "t^2+7 with t = -2.6i")[1], "x^4-t*y^4+z^4");
    assert_eq!(understood("x^4 + sqrt(-2)sqrt(-8)y^4 + i^2z^4", "")[1], "x^4-4*y^4-z^4");
    assert_eq!(understood("x^4 + sqrt(3 - 2sqrt(2))y^4 + z^4", ""), ["t^2-2", "x^4+t*y^4-y^4+z^4"]);
    // A generator may be huge, or tiny.
    assert_eq!(understood("x^4 + sqrt(9*10^20+9)y^4 + z^4", "t^2-10^20-1")[1], "x^4+3*t*y^4+z^4");
    assert_eq!(understood("x^4 + sqrt(t^2)y^4 + z^4", "t^6-1000t+1 with t = 0")[1], "x^4+t*y^4+z^4");
    assert_eq!(understood("x^4 + sqrt(9/4)y^4 + z^4", ""), ["Q", "x^4+3/2*y^4+z^4"]);
    assert_eq!(understood("y = x^4 + i*x + t", "t^2+1")[1], "-x^4-t*x*z^3+y*z^3-t*z^4");
}

#[test]
fn an_export_reads_back_with_its_field() {
    for field in ["GF(7)", "GF(7, t^2+1)", "t^2+7"] {
        let form = if field == "GF(7)" { "x^4+3*y^4+z^4" } else { "x^4+3*t*y^4+y^4+z^4" };
        for format in ["sage", "magma", "gp", "macaulay2", "oscar"] {
            let request = json!({ "quartic": form, "field": field, "show": "curve", "format": format });
            let text = octad::call("analyze", &request.to_string(), ()).unwrap();
            let end = text.find("Discriminant of").unwrap();
            assert_eq!(understood(&text[..end], ""), [field, form], "{text}");
        }
    }
}

#[test]
fn what_is_no_field_is_refused_with_the_cause() {
    let cases = [
        ("GF(15)", "composite"),
        ("GF(9, t^2+1)", "composite"),
        ("Z/49", "composite"),
        ("GF(5, t^2+1)", "reducible modulo 5"),
        ("t^4+4", "has the factor"),
        ("(t^2+1)^2", "reducible"),
        ("GF(2^62+135)", "below 2^62"),
        ("GF(2, 17)", "from 1 to 16"),
        ("t^24*t-2", "degree 24"),
        ("RR", "no such field"),
        ("Q(x)", "only numbers"),
    ];
    for (field, cause) in cases {
        let message = refusal("analyze", json!({ "quartic": "klein", "field": field }));
        assert!(message.contains(cause), "{field}: {message}");
    }
}

#[test]
fn a_field_is_never_guessed() {
    let cases = [
        ("x^4 + y^4/7 + z^4", "GF(7)", "no value"),
        ("x^4 + sqrt(2)y^4 + z^4", "GF(7)", "principal"),
        ("x^4 + sqrt(3)y^4 + z^4", "t^2-2", "does not lie"),
        ("x^4 + y^4/(t^2-2) + z^4", "t^2-2", "division by zero"),
        ("x^4 + y^4 + z^4 mod 5", "GF(7)", "another field"),
        ("x^4 + y^4 + z^4 mod 5", "Q", "another field"),
        ("x^4 + ∛2 y^4 + z^4", "", "cannot be used"),
        ("x^4 + \\sqrt[3]{2} y^4 + z^4", "", "only a square root"),
        ("x^4 + \\sqrt23 y^4 + z^4", "", "only a square root"),
        ("x^4 + 2^(1/3)*y^4 + z^4", "", "only a square root"),
        ("x^4 + sqrt(y^8) + z^4", "", "of a variable"),
        ("a := 10 mod 7; f := a*x^4 + y^4 + z^4;", "", "does not settle"),
        (
            "K<a> := QuadraticField(12); P<x,y,z> := PolynomialRing(K, 3); f := x^4 + a*y^4 + z^4;",
            "",
            "does not settle",
        ),
        ("f = Mod[10, 7] x^4 + y^4 + z^4", "", "does not settle"),
        ("f = Mod(1,5)*x^4 + Mod(1,7)*y^4 + z^4", "", "does not settle"),
        ("P<x,y,z> := PolynomialRing(GF(7), 3); f := ChangeRing(x^4+y^4+z^4, Rationals());", "", "does not settle"),
        ("f = x^4 + y^4 + z^4\nK = GF(7)", "", "does not settle"),
        ("K.<a> = GF(1031^2)\nR.<x,y,z> = K[]\nf = x^4 + a*y^4 + z^4", "", "give its polynomial"),
        ("K.<a> = GF(49, modulus='primitive')\nR.<x,y,z> = K[]\nf = x^4 + a*y^4 + z^4", "", "does not settle"),
        ("R.<x,y,z> = RR[]\nf = x^4 + y^4 + z^4", "", "the real numbers"),
    ];
    for (quartic, field, cause) in cases {
        let message = refusal("analyze", json!({ "quartic": quartic, "field": field }));
        assert!(message.contains(cause), "{quartic}: {message}");
    }
}

#[test]
fn a_command_names_those_that_work() {
    let cases = [
        ("lfunction", json!({ "quartic": "klein", "field": "GF(7)" }), "count, lpoly"),
        ("jacobian", json!({ "quartic": "x^4 + i*y^4 + z^4" }), "automorphisms, periods"),
        ("periods", json!({ "quartic": "klein", "field": "GF(5)" }), "count, lpoly"),
        ("count", json!({ "quartic": "klein", "field": "t^2+1" }), "automorphisms, periods"),
        ("dual", json!({ "curve": "x^4 + i*y^4 + z^4" }), "needs real coefficients"),
        ("count", json!({ "quartic": "klein", "field": "GF(5)", "bound": 100 }), "for a curve over Q"),
        ("analyze", json!({ "quartic": "klein", "field": "t^2+1", "exact": true }), "for a curve over Q"),
        ("analyze", json!({ "quartic": "klein", "field": "t^2+1", "root": 3 }), "equally near"),
    ];
    for (command, request, words) in cases {
        let message = refusal(command, request);
        assert!(message.contains(words), "{command}: {message}");
    }
}

#[test]
fn a_report_in_a_file_keeps_its_field() {
    for (field, root) in [("GF(7)", ""), ("GF(9)", ""), ("t^3-2", "-0.6-i")] {
        let form = if field == "GF(7)" { "x^4+y^4+z^4" } else { "x^4+y^4+t*z^4" };
        let first = answer("discriminant", json!({ "form": form, "field": field, "root": root }));
        let output = run(env!("CARGO_BIN_EXE_octad"), &["discriminant", "--input", "-"], first.to_string().as_bytes());
        assert_eq!(serde_json::from_slice::<Value>(&output.stdout).unwrap(), first);
    }
}
