//! Quartics over number fields, against PARI/GP, against Q, and by reduction.

use serde_json::{Value, json};

use super::exports::assert_in_gp;
use super::finite_fields::TWINS;
use super::{EDGE, FERMAT, KLEIN, VINNIKOV, answer, code};

const CIANI: &str = "x⁴+y⁴+z⁴+3/2(−1+√−7)(x²y²+y²z²+z²x²)";
const GENERAL: &str =
    "3x^4+t*x^3y-2x^3z+(1+t)x^2y^2-x^2yz+4x^2z^2+xy^3-t*xy^2z+2xyz^2+xz^3-y^4+5y^3z+t^2*y^2z^2-yz^3+2z^4";

fn over(field: &str, command: &str, quartic: &str) -> Value {
    answer(command, json!({ "quartic": quartic, "field": field }))
}

/// The form after a change of coordinates that has t in it.
fn moved(form: &str) -> String {
    form.replace('y', "(y+t*z)").replace('x', "(x+(t-1)*y)")
}

fn hyperflexes(report: &Value) -> usize {
    report["bitangents"].as_array().unwrap().iter().filter(|line| line["hyperflex"] == true).count()
}

#[test]
fn cianis_form_is_kleins_quartic() {
    let report = answer("identify", json!({ "quartic": CIANI }));
    assert_eq!([&report["name"], &report["base_field"]["name"]], ["Klein's quartic", "t^2+7"]);
    // Its S₄ permutes and negates the coordinates, and the rest of the group needs only √−7 too.
    let group = answer("automorphisms", json!({ "quartic": CIANI }));
    assert_eq!([&group["order"], &group["rational_order"]], [168, 168]);
    assert_eq!(over("t^2+7", "automorphisms", KLEIN)["rational_order"], 3);
    assert_eq!(over("Q(zeta7)", "automorphisms", KLEIN)["rational_order"], 168);
}

#[test]
fn the_twins_are_isomorphic_over_the_gaussian_numbers() {
    let request = |field: &str| json!({ "f": TWINS[0], "g": TWINS[1], "field": field });
    assert_eq!(answer("isomorphic", request("Q(i)"))["over_field"], true);
    assert_in_gp(&code("isomorphic", request("t^2+1")), &["substvec(F, [x, y, z], [x, y, z] * T~) == c * G"]);
    let report = answer("isomorphic", request("t^2-2"));
    assert_eq!([&report["over_field"], &report["over_closure"]], [false, true]);
    assert_in_gp(
        &code("isomorphic", request("t^2-2")),
        &["normlp(Vec(substvec(substvec(F, [x, y, z], [x, y, z] * T~) - c * G, [y, z], [2, 3]))) < 1e-8"],
    );
}

/// An entry of a map, or the generator itself, is very near a far shorter number.
#[test]
fn a_near_miss_does_not_hide_a_number_of_the_field() {
    let group = over("t^2+t+1", "automorphisms", &EDGE.replace('z', "(z+10^6x+t*y)"));
    assert_eq!([&group["order"], &group["rational_order"]], [24, 24]);
    // The signs and the exchange of x and y are rational, and the rest needs i.
    let group = over("t^2-10^40-1", "automorphisms", "x^4+y^4+z^4+t*x^2*y^2");
    assert_eq!([&group["order"], &group["rational_order"]], [16, 8]);
}

#[test]
fn a_change_of_coordinates_is_found_and_keeps_what_the_curve_has() {
    for field in ["t^2-2", "t^2+t+1", "2t^3-3"] {
        for (quartic, flat, order) in [(FERMAT, 12, 96), (EDGE, 0, 24), (GENERAL, 0, 1)] {
            let other = moved(quartic);
            assert_eq!(hyperflexes(&over(field, "analyze", &other)), flat, "{quartic} over {field}");
            assert_eq!(over(field, "automorphisms", &other)["order"], order);
            assert_eq!(
                over(field, "invariants", &other)["dixmier_ohno"],
                over(field, "invariants", quartic)["dixmier_ohno"]
            );
            let export = code("isomorphic", json!({ "f": quartic, "g": other, "field": field }));
            assert_in_gp(&export, &["substvec(F, [x, y, z], [x, y, z] * T~) == c * G"]);
        }
    }
}

#[test]
fn the_certified_objects_pass_in_pari_in_degrees_up_to_twelve() {
    for (field, root) in [("t^2-2", "-1"), ("t^2+7", "2.6i"), ("t^3-2", "-0.6+i"), ("t^12-t-1", "")] {
        let export = code("analyze", json!({ "quartic": GENERAL, "field": field, "root": root, "digits": 30 }));
        let small = "tiny(g) = abs(substvec(g, [x, y, z], [0.3, -0.7, 0.5])) < 1e-20;\n";
        let checks = [
            &format!("abs({}) < 1e-25", field)[..],
            "prod(n = 1, 36, tiny(scales[n] * matdet(nets[n]) - f))",
            "prod(n = 1, 63, tiny(V * grams[n] * V~ - f))",
        ];
        assert_in_gp(&(export + small), &checks);
    }
}

#[test]
fn invariants_reduce_to_those_over_a_finite_field() {
    let values = |field: &str| {
        let report = over(field, "invariants", GENERAL);
        let all = report["dixmier_ohno"].as_array().unwrap().iter().chain([&report["discriminant"]]);
        format!("[{}]", all.map(|value| value.as_str().unwrap()).collect::<Vec<_>>().join(","))
    };
    let check = format!("({} - {}) * Mod(1, 7) == 0", values("t^3-2"), values("GF(7, t^3-2)"));
    assert_in_gp("", &[&check]);
}

#[test]
fn smoothness_is_decided_in_the_field() {
    // Ciani's x⁴ + y⁴ + z⁴ + a·x²y² is singular just when a² = 4, and a float cannot tell these two apart.
    let is_smooth =
        |a: &str| answer("discriminant", json!({ "form": format!("x^4+y^4+z^4+({a})x^2y^2") }))["smooth"] == true;
    assert!(!is_smooth("(sqrt(2)+sqrt(3))^2 - 2sqrt(6) - 3"));
    assert!(is_smooth("2 + (sqrt(2)-1)^200"));
}

#[test]
fn the_root_chooses_the_real_curve() {
    let at = |command: &str, root: &str| {
        answer(command, json!({ "quartic": "x^4+y^4+t*z^4", "field": "t^2-2", "root": root }))
    };
    assert_eq!([&at("analyze", "1.4")["real_type"], &at("analyze", "-1.4")["real_type"]], ["empty", "one-oval"]);
    let positive = at("squares", "1.4");
    assert_eq!((&positive["positive"], positive["vertices"].as_array().unwrap().len()), (&json!(true), 8));
    // It is Fermat's curve in other real coordinates.
    let flat =
        |report: &Value| report["steiner_graph"].as_array().unwrap().iter().filter(|own| own["rank"] == 4).count();
    assert_eq!(flat(&positive), flat(&answer("squares", json!({ "quartic": FERMAT }))));
    assert_eq!(at("squares", "-1.4")["negative_at"]["value"], "t");
    let unreal = answer("analyze", json!({ "quartic": CIANI }));
    assert!(unreal["real_type"].is_null() && unreal["bitangents"][0]["real"].is_null());
}

#[test]
fn a_real_change_of_coordinates_keeps_the_real_geometry() {
    let quartic = moved(VINNIKOV);
    let report = over("t^2-3", "spectrahedron", &quartic);
    assert_eq!((&report["real_type"], report["definite"].as_array().unwrap().len()), (&json!("nested-ovals"), 8));
    assert_eq!(
        over("t^2-3", "analyze", &moved(EDGE))["real_counts"],
        answer("analyze", json!({ "quartic": EDGE }))["real_counts"]
    );
    let cusp = answer("dual", json!({ "curve": "y^2 = (x - sqrt(2))^3" }));
    assert_eq!((&cusp["singular_points"][0]["type"], &cusp["degree"]), (&json!("A2"), &json!(3)));
    let figure = answer("plot", json!({ "curve": moved(EDGE), "field": "t^2-3" }));
    assert!(figure["figure"].as_str().unwrap().starts_with("<svg"));
}

#[test]
fn scaling_the_form_scales_the_optimum_and_the_periods() {
    let real = |number: &Value| number["re"].as_str().unwrap().parse::<f64>().unwrap();
    let form = "x^4+2y^4+3z^4+x^2y^2-x^2yz";
    let best =
        |form: &str| real(&answer("optimize", json!({ "quartic": form, "objective": "3,-1,4,1,-5,9" }))["value"]);
    assert!((best(&format!("sqrt(2)({form})")) / best(form) - 2f64.sqrt()).abs() < 1e-12);
    // Klein's formula: the product of the 36 theta constants is a constant times Δ²·(det A)¹⁸, in any basis.
    let constant = |quartic: &str, field: &str| {
        let request = json!({ "quartic": quartic, "field": field, "digits": 20 });
        let discriminant = over(field, "invariants", quartic)["discriminant"].clone();
        let thetas = answer("periods", request.clone())["representations"]
            .as_array()
            .unwrap()
            .iter()
            .map(|own| format!("th{}", own["label"].as_str().unwrap().split('|').next().unwrap().replace("base", "0")))
            .collect::<Vec<_>>()
            .join("*");
        format!(
            "{}k = concat(k, abs({thetas} / ({})^2 / matdet(A)^18));\n",
            code("periods", request),
            discriminant.as_str().unwrap()
        )
    };
    let all = [constant(form, "Q"), constant(GENERAL, "t^2+7"), constant(GENERAL, "t^3-2")].concat();
    assert_in_gp(&format!("k = [];\n{all}"), &["abs(k[2] / k[1] - 1) < 1e-12", "abs(k[3] / k[1] - 1) < 1e-12"]);
}
