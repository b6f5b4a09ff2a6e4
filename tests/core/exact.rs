//! Galois groups, exact values, and Dixon's method.

use octad::Format;
use octad::report::Exact;
use proptest::prelude::*;
use serde_json::json;

use super::command_line::octad;
use super::exports::assert_in_gp;
use super::properties::{assert_refines, invertible};
use super::{EDGE, FERMAT, GENERAL, KLEIN, analyze, digits, exactly, seeded, transformed};

const TROTT: &str = "144(x^4+y^4) - 225(x^2z^2+y^2z^2) + 350x^2y^2 + 81z^4";
const CIANI: &str = "3x^4 + x^2y^2 - 2x^2z^2 + 5y^4 + 11y^2z^2 - 7z^4";
/// The determinant of Example 5.12, which is given there by its Gram matrix.
const EXAMPLE_5_12: &str = "288(45500x^4 + 288y^4 + 3528z^4 + 4440x^2y^2 + 11814x^2z^2 + 3582y^2z^2 \
    + 2x^2(3102y^2 - 9861z^2 + 5718x*y - 9246x*z + 4956y*z) + 2y^2(-747z^2 + 882x*y - 18x*z - 144y*z) \
    + 2z^2(-864x*y - 1170x*z - 504y*z) + 2x*y(1104x*z - 2412y*z) - 10116x*y*z^2)";

fn exact(quartic: &str) -> Exact {
    exactly(quartic, 15).geometry.unwrap().exact.unwrap()
}

#[test]
fn the_fields_of_the_classical_curves() {
    for (quartic, order, polynomial) in [
        (EDGE, 1, Some("t")),
        (EXAMPLE_5_12, 2, Some("t^2+1")),
        (FERMAT, 4, Some("t^4+1")),
        (KLEIN, 6, Some("t^6+t^5+t^4+t^3+t^2+t+1")),
        (GENERAL, 1_451_520, None),
    ] {
        let found = exact(quartic);
        assert_eq!((found.galois_order, found.field.map(|field| field.polynomial).as_deref()), (order, polynomial));
    }
}

/// The quartic whose octad is the points (1 : t : t² : t⁴) at the roots of t⁸ + at² + bt + c. Its Galois group is that
/// of the polynomial (Elsenhans and Jahnel).
fn of_octad([a, b, c]: [i64; 3]) -> String {
    format!("x^3z - x*y^3 + 2({a})x^2z^2 + ({a})^2x*z^3 + 4({c})x*y*z^2 + ({b})^2y*z^3")
}

/// The first two polynomials are t times that of Trinks, with the group L₃(2), and one with the group 2³:L₃(2).
#[test]
fn the_group_of_an_octad_is_that_of_its_polynomial() {
    for (coefficients, order, orbits) in
        [([-7, 3, 0], 168, &[7, 21][..]), ([0, -16, 28], 1344, &[28]), ([0, -1, -1], 40_320, &[28])]
    {
        let found = exact(&of_octad(coefficients));
        assert_eq!((found.galois_order, &found.bitangent_orbits[..]), (order, orbits));
    }
}

/// Its Jacobian has real multiplication by the cubic field of conductor 7, in which 2 is inert. So the group lies in
/// L₂(8), below the maximal subgroup of index 960. That step is the longest proof.
#[test]
fn the_split_cartan_curve_of_level_13() {
    if std::env::var_os("OCTAD_ALL_DATA").is_some() {
        let f = "-x^3y+2x^2y^2-xy^3-x^3z+x^2yz+xy^2z-2xyz^2+2y^2z^2+xz^3-3yz^3";
        assert!(octad(&["analyze", f, "--exact"], b"").1.contains("has order 504."));
    }
}

/// All 28 lines are close to rational ones, and only one is rational.
#[test]
fn a_curve_near_a_special_one_has_its_own_group() {
    let found = exact(&format!("10^9({EDGE}) + (x + 2y)(x^3 + 2y^2z - z^3 + xyz)"));
    assert_eq!((found.galois_order, found.bitangent_orbits), (51_840, vec![1, 27]));
}

#[test]
fn an_object_alone_has_the_values_of_the_whole_report() {
    let whole = super::answer("analyze", json!({"quartic": KLEIN, "exact": true}));
    let alone = |name: &str| super::answer("analyze", json!({"quartic": KLEIN, "exact": true, "show": name}));
    assert_eq!(alone("gram:13"), whole["gram_matrices"][1]);
    assert_eq!(alone("representation:1234"), whole["representations"][1]);
    assert_eq!(alone("bitangents")["bitangents"], whole["bitangents"]);
    assert_eq!(alone("galois")["field"], whole["field"]);
    let plain = octad(&["analyze", KLEIN, "--exact"], b"").1;
    assert!(plain.starts_with(&exactly(KLEIN, 15).to_string()));
}

#[test]
fn a_large_field_is_built_only_for_values_that_are_asked_for() {
    let text = |words: &[&str]| octad(&[&["analyze", "x^3y + y^3z + 2z^3x", "--exact"], words].concat(), b"");
    let text = |words: &[&str]| Some(text(words)).filter(|(status, ..)| *status == 0).unwrap().1;
    let (plain, lines) = (text(&[]), text(&["--show", "bitangents"]));
    assert!(plain.contains("has order 42.") && !plain.contains("K is Q(t)") && plain.contains("--show all"));
    assert!(plain.contains("(certified)") && !lines.contains("(certified)"));
    assert!(text(&["--show", "galois", "--json"]).contains(r#""field":{"polynomial":"t^42"#));
}

#[test]
fn the_polynomial_of_the_field_is_short_in_any_coordinates_and_at_any_digits() {
    let polynomial = |f: &str, places| exactly(f, places).geometry.unwrap().exact.unwrap().field.unwrap().polynomial;
    let moved = transformed(TROTT, &[[2, 1, -1], [0, 1, 2], [1, -1, 5]]);
    assert_eq!(polynomial(&moved, 15), polynomial(&moved, 200));
    assert!(polynomial(&moved, 15).len() <= polynomial(TROTT, 15).len() + 10);
}

#[test]
fn the_certified_values_stay_as_they_are() {
    assert_refines(&json!(analyze(KLEIN, 15)), &json!(exactly(KLEIN, 15)));
}

/// PARI/GP factors the polynomials and checks the identities, on its own.
#[test]
fn orbits_are_irreducible_and_satisfy_their_identities() {
    for quartic in
        [KLEIN, CIANI, "x^3z + x^2y*z + x^2z^2 + x*y^3 - x*y^2z + y^4 - y^3z - y*z^3", "x^4/2 + y^4/3 + x*z^3"]
    {
        let report = exactly(quartic, 40);
        let found = report.geometry.as_ref().unwrap().exact.as_ref().unwrap();
        let (l, g) = (found.exact_bitangents.len(), found.exact_gram_matrices.len().min(3));
        let checks = [
            format!(
                "polisirreducible(Pl{l}) && polisirreducible(Pg{g}) && poldegree(Pl{l}) == {}",
                found.bitangent_orbits[l - 1]
            ),
            format!(
                "L = Mod(Nl{l}, Pl{l}); h = subst(f, z, -(L[1]*x + L[2]*y) / L[3]); h = subst(h, y, 7*x + 11); poldegree(gcd(h, h')) >= 2"
            ),
            format!("G = Mod(Ng{g}, Pg{g}) / Dg{g}; V * G * V~ == f && matrank(G) == 3"),
            format!("small([subst(Pg{g}, t, r) / subst(deriv(Pg{g}), t, r) | r <- Tg{g}], 1 + size(Tg{g}))"),
        ];
        let code = report.export("orbits", Format::Gp).unwrap();
        assert_in_gp(&code, &checks.each_ref().map(String::as_str));
    }
}

#[test]
fn identities_hold_exactly_over_the_field() {
    for quartic in [EDGE, EXAMPLE_5_12, KLEIN, TROTT] {
        let report = exactly(quartic, 15);
        let code = |item: &str| report.export(item, Format::Gp).unwrap();
        let net = "(x*A + y*B + z*C)";
        assert_in_gp(
            &code("representation:1358"),
            &[&format!("c * matdet({net}) == f && octad * {net} * octad~ == M")],
        );
        let gram =
            ["V * G * V~ == f && matrank(G) == 3", "w1*s1^2 + w2*s2^2 + w3*s3^2 == f && c * (q0*q2 - q1^2) == f"];
        assert_in_gp(&code("gram:1246"), &gram);
    }
    let polynomial = exact(TROTT).field.unwrap().polynomial;
    assert_in_gp("", &[&format!("#galoisinit({polynomial}).group == 16")]);
}

/// Some block of some bitangent matrix is the matrix (1.5), up to scaling its rows and columns.
#[test]
fn example_3_6() {
    let report = exactly(EDGE, 15);
    let classes = report.geometry.as_ref().unwrap().representations.iter();
    let matrices = classes
        .map(|r| report.export(&format!("representation:{}", r.label), Format::Gp).unwrap() + "listput(all, M);\n");
    let search = "paper = [0, x+2*y, 2*x+z, y-2*z; x+2*y, 0, y+2*z, -2*x+z; 2*x+z, y+2*z, 0, x-2*y; y-2*z, -2*x+z, x-2*y, 0];
        ratios(N) = [N[1,3] * N[2,4], N[1,4] * N[2,3]] / (N[1,2] * N[3,4]);
        found = 0; foreach(all, M, forsubset([8, 4], s, forperm(s, p, found += ratios(vecextract(M, Vec(p), Vec(p))) == ratios(paper))));\n";
    assert_in_gp(&format!("all = List();\n{}{search}", matrices.collect::<String>()), &["found > 0"]);
}

#[test]
fn example_5_12() {
    let geometry = exactly(EXAMPLE_5_12, 15).geometry.unwrap();
    let rational = |gram: &&octad::report::GramMatrix| {
        gram.matrix.as_flattened().iter().all(|n| !n.exact.as_ref().unwrap().contains('t'))
    };
    let rational: Vec<_> = geometry.gram_matrices.iter().filter(rational).collect();
    assert!(rational.len() == 15 && rational.iter().all(|gram| gram.real));
    let rows = [
        [45500, 3102, -9861, 5718, -9246, 4956],
        [3102, 288, -747, 882, -18, -144],
        [-9861, -747, 3528, -864, -1170, -504],
    ];
    let is_printed = |gram: &&&octad::report::GramMatrix| {
        (0..18).all(|n| gram.matrix[n / 6][n % 6].exact == Some((288 * rows[n / 6][n % 6]).to_string()))
    };
    assert!(rational.iter().find(is_printed).unwrap().semidefinite);
}

#[test]
fn short_values_are_shown_even_when_the_field_is_large() {
    let report = exactly(CIANI, 15);
    let geometry = report.geometry.as_ref().unwrap();
    let exact = geometry.exact.as_ref().unwrap();
    assert_eq!((exact.galois_order, &exact.field), (256, &None));
    let [rational, quadratic] = [0, 1]
        .map(|n| report.export(&format!("gram:{}", exact.galois_group.gram_matrices[n][0]), Format::Plain).unwrap());
    assert!(rational.contains("yz (exact)") && !rational.contains("sqrt") && quadratic.contains("sqrt("));
    let hyperflex = exactly("y^3 = x^4 + x + 1", 15).export("bitangents", Format::Plain).unwrap();
    assert!(hyperflex.contains("(exact)\n  b") && hyperflex.contains(" = z\n"));
}

#[test]
fn a_person_reads_radicals() {
    let lines = |quartic: &str| exactly(quartic, 15).export("bitangents", Format::Plain).unwrap();
    assert!(lines(EDGE).contains(" = 3*x + 5*y - 5*z\n") && !lines(EDGE).contains('/'));
    assert!(lines(EXAMPLE_5_12).contains("*i"));
    assert!(lines(KLEIN).contains("zeta = exp(2*pi*i/7)"));
    assert!(lines(TROTT).contains("r4 = sqrt("));
}

/// In the representation of a class, the kernels at the contacts of ij span the line through the points i and j
/// of its octad. So those of two bitangents are coplanar exactly when they share a point there.
#[test]
fn dixons_method_lands_in_the_predicted_class() {
    let labels = octad::labels();
    for (quartic, is_exact, triple) in
        [(GENERAL, false, "12,13,14"), (GENERAL, false, "25,38,56"), (KLEIN, true, "16,26,34")]
    {
        let mut options = digits(60);
        options.exact = is_exact;
        let report = octad::dixon(quartic, triple, &options, ()).unwrap();
        let cubics = "p = [1/5, -2/7, 3/11]; U = [v00, v01, v02, v03; v01, v11, v12, v13; v02, v12, v22, v23; v03, v13, v23, v33];\n";
        let holds =
            |difference: &str| if is_exact { format!("{difference} == 0") } else { format!("small({difference}, 1)") };
        let identities = [holds("c * matdet(at(W, p)) - at(f, p)"), holds("matadjoint(at(U, p)) - at(f^2 * W, p)")];
        assert_in_gp(&(report.export(Format::Gp) + cubics), &[&identities[0], &identities[1]]);

        options.exact = false;
        let class = &report.representation.as_ref().unwrap().label;
        let images =
            labels.bifid_substitutions.iter().find(|s| &s.label == class).map_or(&labels.bitangents, |s| &s.images);
        let (analysis, mut code) =
            (analyze(quartic, 60), octad::dixon(quartic, triple, &options, ()).unwrap().export(Format::Gp));
        let kernel = |n: usize| {
            analysis.export(&format!("bitangent:{}", images[n]), Format::Gp).unwrap() + "listput(contacts, [P1, P2]);\n"
        };
        code += &format!("contacts = List();\n{}", (0..28).map(kernel).collect::<String>());
        code += cubics;
        code += "span(n) = matconcat([substvec(U * [1, 2, 3, 5]~, [x, y, z], P) | P <- contacts[n]]);\n";
        let shares = |n: &usize| labels.bitangents[*n].contains(['1', '2']);
        let meets =
            |n: usize| format!("small(matdet(matconcat([span(1), span({})])), 1) == {}", n + 1, u8::from(shares(&n)));
        assert_in_gp(&code, &[&(1..28).map(meets).collect::<Vec<_>>().join(" && ")]);
    }
}

#[test]
fn a_syzygetic_triple_gives_a_singular_matrix() {
    let mut options = digits(15);
    options.exact = true;
    let report = octad::dixon(EDGE, "12,34,56", &options, ()).unwrap();
    assert!(report.syzygetic && report.representation.is_none());
    let determinant = "matdet([v00, v01, v02, v03; v01, v11, v12, v13; v02, v12, v22, v23; v03, v13, v23, v33]) == 0";
    assert_in_gp(&report.export(Format::Gp), &[determinant]);
}

proptest! {
    #![proptest_config(seeded(8))]

    #[test]
    fn the_group_does_not_depend_on_the_coordinates(f in prop::sample::select(vec![EDGE, FERMAT, KLEIN, TROTT, CIANI]), t in invertible()) {
        let [before, after] = [exact(f), exact(&transformed(f, &t))].map(|e| (e.galois_order, e.bitangent_orbits, e.gram_orbits));
        prop_assert_eq!(before, after);
    }
}
