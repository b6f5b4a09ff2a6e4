//! The algebraic degrees of Table 2, with each minimal polynomial checked by PARI/GP.

use octad::Format;

use super::FERMAT;
use super::convex::options;
use super::exports::assert_in_gp;

const POSITIVE: &str = "[7, 1, -2, 5, 1, 8, -4, 3, -2, 1, 9, 2, 6, 4, 5]";

/// The polynomial is irreducible and primitive, and Newton's step from the 100 digits of the maximum is nothing.
fn assert_degree(f: &str, objective: &str, rank: usize, degree: usize) {
    let report = octad::optimize(f, objective, &options(100, true), ()).unwrap();
    assert_eq!(report.rank, Some(rank), "{f}");
    let polynomial = &report.value.as_ref().unwrap().algebraic.as_ref().unwrap().polynomial;
    let code = format!(
        "{}default(realprecision, 400); P = {polynomial}; M = bestappr(m, 10^60);\n",
        report.export(Format::Gp)
    );
    let checks: [&str; 3] = [
        &format!("poldegree(P) == {degree} && polisirreducible(P) && content(P) == 1 && pollead(P) > 0"),
        "abs(subst(P, t, M)) <= 1e-90 * abs(subst(P', t, M))",
        if degree > 1 { "p == P" } else { "subst(P, t, m) == 0" },
    ];
    assert_in_gp(&code, &checks);
    assert!(report.to_string().lines().all(|line| !line.starts_with("  p =") || line.len() < 60 * degree));
}

fn is_thorough() -> bool {
    std::env::var_os("OCTAD_ALL_DATA").is_some()
}

#[test]
fn rank_5_has_degree_1() {
    assert_degree(FERMAT, "159,-9,34,73,105,86", 5, 1);
}

#[test]
fn ranks_4_and_3_have_degrees_38_and_63() {
    assert_degree(POSITIVE, "3/2,-1/2,2,1/2,-5/2,9/2", 4, 38);
    if is_thorough() {
        assert_degree(POSITIVE, "1,2,3,0,0,1", 3, 63);
    }
}

#[test]
fn special_data_have_lower_degrees() {
    assert_degree("x^4 + y^4", "1,0,0,0,0,0", 2, 1);
    assert_degree("x^4 + x^3y + y^4 + z^4", "1,0,0,0,0,0", 5, 3);
    assert_degree("(9x^2 + 16x*y - 16x*z + 9y^2 - 16y*z + 9z^2)^2", "5,-8,-3,1,6,-8", 3, 3);
    // A node leaves a curve of genus 2, with its 16 points of order 2.
    assert_degree("x^4 + 2y^4 + z^2(x^2 + x*y + 3y^2) + x^3y + x*y^2z", "3,-1,4,1,-5,9", 3, 16);
    // One real node of three that are conjugate.
    assert_degree("(y^2-x*z)^2 + 2(y*z-2x^2)^2 + (z^2-2x*y+y^2-x*z)^2", "1,1,0,0,0,2", 3, 12);
    if is_thorough() {
        // Two conjugate nodes lose critical points, and a form near a double conic crowds them together.
        assert_degree("(x^2+y^2)^2 + (x*z+y*z)^2 + (z^2+x*z-x^2-y^2)^2 + y^2z^2", "1,1,0,0,0,2", 4, 26);
        assert_degree("(x^2+y^2-z^2)^2 + 1e-6(x^4 + 2y^4 + 3z^4 + x*y^3)", "3,-1,4,1,-5,9", 4, 38);
    }
}

#[test]
fn with_too_few_bits_the_maximum_is_still_certified() {
    let mut few = options(15, true);
    for bits in [1024, 2048] {
        few.max_bits = bits;
        let report = octad::optimize(POSITIVE, "3,-1,4,1,-5,9", &few, ()).unwrap();
        assert!(report.inexact.is_some() && report.dual.is_some() && report.value.unwrap().algebraic.is_none());
    }
}
