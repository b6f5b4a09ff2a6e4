//! What is printed claims no more than was proved, and shows what it claims.

use std::collections::BTreeSet;

use octad::report::Number;
use octad::{ChowOptions, Format, PlotOptions, SpectrahedronOptions};

use super::command_line::octad;
use super::{FERMAT, analyze, decimal, digits};

#[test]
fn a_prime_of_the_equation_is_not_called_bad_for_the_curve() {
    // It is Fermat's curve, which is smooth modulo 3.
    let said = |command: &str| octad(&[command, "81x^4+y^4+z^4"], b"").1;
    assert!(
        said("invariants").contains("equation is singular modulo 2, 3")
            && !said("invariants").contains("bad reduction")
    );
    for command in ["count", "lpoly"] {
        assert!(
            said(command).contains("no plane model is smooth there: 2. Such a prime need not be bad for the Jacobian")
        );
    }
    // Δ is −7⁷ for Klein's equation. Doubling z multiplies it by 2³⁶, and a factor of the whole form counts for nothing.
    let said = |form: &str| octad(&["invariants", form], b"").1;
    assert!(said("49(x^3y+y^3z+z^3x)").contains("singular modulo 7. The curve has bad reduction at 7.\n"));
    assert!(said("x^3y+2y^3z+8z^3x").contains("singular modulo 2, 7. The curve has bad reduction at 7; at the others"));
}

#[test]
fn the_first_view_holds_every_oval_and_every_singular_point() {
    for (curve, points) in [
        ("x^2 + 1e-15y^2 = 1", &[["0", "3.16e7"], ["0", "-3.16e7"]][..]),
        ("1e-150x^2 + y^2 = 1", &[["1e75", "0"], ["-1e75", "0"]]),
        ("1e-40(x+y)^4 + (x-y)^4 = 16", &[["1e10", "1e10"], ["-1e10", "-1e10"]]),
        ("(y - x^2 - 1e16)(x^2 + 1e-30y^2 - 1)", &[["0", "-1e15"]]),
        ("(x-1e40)^2 + y^2", &[["1e40", "0"]]),
        ("((x-1e10)^2 + y^2)((x-1e10-5)^2 + y^2)", &[["1e10", "0"], ["10000000005", "0"]]),
        ("(x-1e40)(y-3)", &[["1e40", "3"]]),
    ] {
        let window = octad::plot(curve, &PlotOptions::default(), &digits(5), ()).unwrap().window;
        let numbers: Vec<_> = window.split(',').map(decimal).collect();
        let is_near = |axis: usize, value: &str| {
            let (centre, radius) = (&numbers[axis], numbers.get(2 + axis).unwrap_or(&numbers[2]));
            centre - radius < decimal(value) && decimal(value) < centre + radius
        };
        assert!(points.iter().all(|[a, b]| is_near(0, a) && is_near(1, b)), "{curve}: {window}");
    }
    // A parabola only touches the line at infinity, and its view stays at the vertex.
    let window = octad::plot("y = x^2", &PlotOptions::default(), &digits(5), ()).unwrap().window;
    assert!(window.split(',').all(|number| number.parse::<f64>().unwrap().abs() < 2.0), "{window}");
}

fn printed<'a>(numbers: impl IntoIterator<Item = &'a Number>) -> Vec<(f64, f64)> {
    numbers.into_iter().map(super::floats).collect()
}

/// The midpoints, without the zeros at their ends.
fn key<'a>(numbers: impl IntoIterator<Item = &'a Number>) -> String {
    numbers.into_iter().map(|number| format!("{} {},", decimal(&number.re), decimal(&number.im))).collect()
}

#[test]
fn distinct_things_differ_and_what_is_not_real_looks_so() {
    let looks_real = |numbers: Vec<(f64, f64)>| numbers.iter().all(|(_, im)| *im == 0.0);
    for (quartic, places) in [("x^4+y^4+1e-80*z^4", 15), ("(x^2+y^2-z^2)^2 + 1e-60(x^4-2y^4+xz^3)", 15), (FERMAT, 1)] {
        let report = analyze(quartic, places);
        let text = report.export("bitangents", Format::Plain).unwrap();
        assert_eq!(text.lines().filter_map(|line| Some(line.split_once(" = ")?.1)).collect::<BTreeSet<_>>().len(), 28);
        let geometry = report.geometry.unwrap();
        assert_eq!(
            geometry.gram_matrices.iter().map(|gram| key(gram.matrix.as_flattened())).collect::<BTreeSet<_>>().len(),
            63
        );
        assert!(geometry.gram_matrices.iter().all(|gram| gram.real == looks_real(printed(gram.matrix.as_flattened()))));
        for (line, contacts) in geometry.bitangents.iter().zip(&geometry.contacts) {
            assert_eq!(line.real, looks_real(printed(&line.line)));
            assert!(contacts.points.iter().all(|point| line.real_contacts == looks_real(printed(point))));
        }
        assert!(
            geometry
                .representations
                .iter()
                .all(|found| found.octad.iter().map(key).collect::<BTreeSet<_>>().len() == 8)
        );
        let flexes = octad::dual(quartic, &digits(places), ()).unwrap().flexes.unwrap();
        assert_eq!(flexes.iter().map(|flex| key(&flex.point)).collect::<BTreeSet<_>>().len(), flexes.len());
        assert!(flexes.iter().all(|flex| flex.real == looks_real(printed(&flex.point))));
    }
    let form = octad::spectrahedron("(x-y)^4+1e-80y^4+z^4", &SpectrahedronOptions::default(), &digits(15), ()).unwrap();
    assert!(
        form.d.iter().map(|entry| key([entry])).collect::<BTreeSet<_>>().len() == 4 && !looks_real(printed(&form.d))
    );
}

#[test]
fn a_system_with_balls_or_precisions_is_told_the_error() {
    let report = analyze(FERMAT, 15);
    let line = &report.geometry.as_ref().unwrap().bitangents[2].line[1];
    let Number { re, im, radius, .. } = line;
    assert!(
        report
            .export("bitangents", Format::Oscar)
            .unwrap()
            .contains(&format!("K(\"{re} +/- {radius}\", \"{im} +/- {radius}\")"))
    );
    // 0.707106781186548 is known to 0.9 units in its last place, which is 14.89 digits.
    assert!(report.export("bitangents", Format::Mathematica).unwrap().contains("0.707106781186548`14.89"));
}

#[test]
fn code_and_figures_are_well_formed() {
    assert!(octad::straighten("[01]^2", "", ()).unwrap().export(Format::Oscar).contains("R, (b01,) = "));
    let chow = |ideal: &str| octad::chow(ideal, &ChowOptions::default(), ()).unwrap();
    for (ideal, label) in [
        ("X^2+Y^2-Z^2", "{$X/Z$}"),
        ("d^2+e^2-f^2", "{$e/f$}"),
        ("x0^2+x1^2-x2^2", "{$x_{1}/x_{2}$}"),
        ("α^2+β^2-γ^2", "{${\\alpha}/{\\gamma}$}"),
    ] {
        assert!(chow(ideal).figure(true).unwrap().contains(label), "{ideal}");
    }
    // Python nests a sum as deep as it is long.
    let long = chow("x0^2+2x1^2-x2*x3+x0*x3+3x1*x2, x0^3+x1^3+x2^3+x3^3+x0*x1*x2+2x1*x2*x3");
    assert!(long.export(Format::Sage).split(['(', '\n']).all(|run| run.matches(['+', '-']).count() <= 101));
    assert!(long.export(Format::Latex).lines().all(|line| line.len() < 5000));
    // What the user typed cannot end a comment.
    let code = octad::reduce("my \"*) Quit[] (*\" curve é: x^4+y^4+z^4", ()).unwrap().export(Format::Mathematica);
    assert!(code.is_ascii() && code.contains("Quit") && code.lines().all(|line| line.matches("*)").count() <= 1));
}

#[test]
fn every_answer_says_what_was_understood() {
    let (curve, note) = ("a^4+b^4+c^4", "a, b, c became x, y, z");
    for (command, text, understood) in [
        (&["analyze"][..], curve, FERMAT),
        (&["dixon"], curve, FERMAT),
        (&["spectrahedron"], curve, FERMAT),
        (&["squares"], curve, FERMAT),
        (&["optimize", "--objective", "1,2,3,4,5,6"], curve, FERMAT),
        (&["dual"], curve, FERMAT),
        (&["plot"], curve, FERMAT),
        (&["discriminant"], curve, FERMAT),
        (&["invariants"], curve, FERMAT),
        (&["count"], curve, FERMAT),
        (&["lpoly"], curve, FERMAT),
        (&["compare", "klein"], curve, FERMAT),
        (&["isomorphic", "klein"], curve, FERMAT),
        (&["automorphisms"], curve, FERMAT),
        (&["reduce"], curve, FERMAT),
        (&["conics"], "a^2, b^2, c^2", "z^2"),
        (&["resultant"], "a, b, c+a", "x+z"),
        (&["net"], "[[a-b,c,b,0],[c,a,c,2c],[b,c,a-c,2b],[0,2c,2b,a+c]]", "x-y"),
    ] {
        for json in [&[][..], &["--json"]] {
            let out = octad(&[command, &[text], json].concat(), b"").1;
            assert!(
                out.contains(note) && out.replace(' ', "").contains(&understood.replace(' ', "")),
                "{command:?} {json:?}"
            );
        }
    }
    let report = octad::straighten("q03*q12", "", ()).unwrap();
    assert!(report.polynomials == ["[03][12]"] && report.to_string().contains("q was read as the name"));
}
