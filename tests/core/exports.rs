//! The code for PARI/GP is run there, and the identities are checked by that system.

use octad::Format;

use super::{EDGE, FERMAT, GENERAL, KLEIN, analyze, digits, run};

const PRELUDE: &str = "
    size(p) = normlp(p);
    small(p, unit) = size(p) < 1e-25 * size(unit);
    at(p, P) = substvec(p, [x, y, z], P);
    pencil(D, R) = my(M = x*matid(4) + y*D + z*R); sum(k = 0, 23, my(p = numtoperm(4, k)); permsign(p) * prod(i = 1, 4, M[i, p[i]]));
    V = [x^2, y^2, z^2, x*y, x*z, y*z];
";

/// Each check is an expression that must be 1.
pub fn assert_in_gp(code: &str, checks: &[&str]) {
    let prints: String = checks.iter().map(|check| format!("print({check});\n")).collect();
    let output = run("gp", &["-q", "-f", "-s", "1G"], format!("{code}{PRELUDE}{prints}").as_bytes());
    let (answers, errors) = (String::from_utf8_lossy(&output.stdout), String::from_utf8_lossy(&output.stderr));
    assert_eq!((answers.as_ref(), errors.as_ref()), ("1\n".repeat(checks.len()).as_str(), ""), "{checks:?}");
}

#[test]
fn each_object_satisfies_its_identities() {
    for quartic in [EDGE, KLEIN, FERMAT, GENERAL, "x^4/3 - 1e-3 y^4 + 7/2 x*z^3 + x*y*z^2"] {
        let report = analyze(quartic, 40);
        let code = |item: &str| report.export(item, Format::Gp).unwrap();
        let touches = "small(at(f, P1), f) && small(at(b37, P1), b37)";
        let is_tangent = "small(matdet([deriv(b37, x), deriv(b37, y); at(deriv(f, x), P1), at(deriv(f, y), P1)]), f)";
        assert_in_gp(&code("bitangent:37"), &[touches, is_tangent, "!small(at(f, P1 + [1, 2, 3] / 1e9), f)"]);
        let contacts =
            ["12", "34", "56", "78"].map(|label| code(&format!("bitangent:{label}")) + &format!("Q{label} = P1;\n"));
        let conic = contacts.concat() + &code("bitangents:12,34,56");
        assert_in_gp(&conic, &["small([at(q, P) | P <- [Q12, Q34, Q56, Q78]], q)"]);
        let matrix = "small(octad * (x*A + y*B + z*C) * octad~ - M, M)";
        assert_in_gp(&code("representation:1358"), &["small(c * matdet(x*A + y*B + z*C) - f, f)", matrix]);
        let squares = "small(w1*s1^2 + w2*s2^2 + w3*s3^2 - f, f)";
        assert_in_gp(&code("gram:1246"), &["small(V * G * V~ - f, f)", squares, "small(c * (q0*q2 - q1^2) - f, f)"]);
        let all = [
            "[#bitangents, #nets, #octads, #grams] == [28, 36, 36, 63]",
            "small(vector(36, k, scales[k] * matdet(nets[k]) - f), f)",
            "small([V * G * V~ - f | G <- grams], f)",
        ];
        assert_in_gp(&code("all"), &all);
    }
}

#[test]
fn the_dual_holds_the_tangents_and_the_hessian_the_flexes() {
    let tangents = "substvec(g, [u, v, w], [deriv(f, t) | t <- [x, y, z]]) % f == 0";
    let hessian = "H = matdet(matrix(3, 3, i, j, deriv(deriv(f, [x, y, z][i]), [x, y, z][j])));\n";
    let code = |curve: &str| octad::dual(curve, &digits(40), ()).unwrap().export(Format::Gp) + hessian;
    assert_in_gp(&code(GENERAL), &[tangents, "small([at(f, P1), at(f, P24)], f) && small([at(H, P1), at(H, P24)], H)"]);
    let singular = "small([at(deriv(f, t), P) | t <- [x, y, z]; P <- [S1, S2, S3]], f)";
    assert_in_gp(&code("(x^2+y^2)^2 = x^2 - y^2"), &[tangents, singular]);
}

#[test]
fn code_is_ascii_and_json_is_part_of_the_report() {
    let report = analyze(KLEIN, 15);
    for name in ["latex", "sage", "magma", "gp", "macaulay2", "mathematica", "oscar"] {
        for item in ["all", "curve", "bitangents", "bitangents:12,13,23", "representation:base", "gram:12"] {
            assert!(report.export(item, name.parse().unwrap()).unwrap().is_ascii(), "{item} in {name}");
        }
    }
    let gram: serde_json::Value = serde_json::from_str(&report.export("gram:8765", Format::Json).unwrap()).unwrap();
    assert_eq!(gram, serde_json::json!(report)["gram_matrices"][28]);
}
