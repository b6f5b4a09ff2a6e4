//! Non-negative quartics with real zeros: their optima, and their sums of squares over Q.

use octad::Format;
use octad::report::Number;
use proptest::prelude::*;
use serde_json::json;

use super::convex::{assert_optimal, expansion, optimize, squares};
use super::exports::assert_in_gp;
use super::properties::invertible;
use super::{answer, floats, run, seeded, transformed};

const SCHEIDERER: &str = "x^4 + x*y^3 + y^4 - 3x^2y*z - 4x*y^2z + 2x^2z^2 + x*z^3 + y*z^3 + z^4";

/// For each kind of zeros, a basis of the rational conics that they allow, in the basis of Gram matrices.
#[rustfmt::skip]
const KINDS: [&[[i64; 6]]; 16] = {
    let [xx, yy, xy, xz, yz] = [[1,0,0,0,0,0], [0,1,0,0,0,0], [0,0,0,1,0,0], [0,0,0,0,1,0], [0,0,0,0,0,1]];
    let parabola = [-1,0,0,0,0,1];
    [
        // One to four rational nodes.
        &[xx, yy, xy, xz, yz], &[xx, xy, xz, yz], &[xy, xz, yz], &[[0,0,0,1,-1,0], [0,0,0,0,1,-1]],
        // The nodes (1 : t : t²) at the roots of t² − 2, t³ − 3t − 1, t³ − t − 1 and t⁴ − t − 1.
        &[[-2,1,0,0,0,0], [-4,0,1,0,0,0], [-2,0,0,0,1,0], [0,0,0,-2,0,1]],
        &[[0,1,0,0,-1,0], [-1,0,0,-3,0,1], [0,-3,1,-1,0,0]],
        &[[0,1,0,0,-1,0], [-1,0,0,-1,0,1], [0,-1,1,-1,0,0]],
        &[[0,1,0,0,-1,0], [-1,0,1,-1,0,0]],
        // A3, A5, A7, X9, two conjugate tacnodes, and a tacnode with a node.
        &[xx, xy, yy, yz], &[parabola, xy, yy], &[parabola, yy], &[xx, xy, yy], &[[1,0,-2,0,0,0], yy], &[xx, xy, yz],
        // A double line, and a double conic with no rational point.
        &[xx, xy, xz], &[[1,1,-3,0,0,0]],
    ]
};

fn sum_of_squares(basis: &[[i64; 6]], weights: &[[i64; 5]]) -> String {
    let square = |weights: &[i64; 5]| {
        let [a, b, c, d, e, f] =
            [0, 1, 2, 3, 4, 5].map(|k| basis.iter().zip(weights).map(|(q, w)| q[k] * w).sum::<i64>());
        format!("({a}x^2 + ({b})y^2 + ({c})z^2 + ({d})x*y + ({e})x*z + ({f})y*z)^2")
    };
    weights.iter().map(square).collect::<Vec<_>>().join(" + ")
}

fn diagonal(matrix: &[[Number; 6]; 6]) -> String {
    let entry = |i: usize, j: usize| matrix[i][j].exact.as_deref().unwrap();
    assert!((0..6).all(|i| (0..6).all(|j| i == j || entry(i, j) == "0")));
    [0, 1, 2, 3, 4, 5].map(|k| entry(k, k)).join(",")
}

fn assert_certificate(f: &str) -> usize {
    let report = squares(f);
    assert!(report.sum_over_q == Some(true));
    assert_in_gp(&report.export(Format::Gp), &[&format!("{} == f", expansion(&report).expect(f))]);
    report.certificate.unwrap().len()
}

#[test]
fn a_dual_is_kept_where_there_is_one() {
    let report = optimize("x^4+y^4", "1,0,0,0,0,0");
    assert_eq!((report.value.unwrap().exact.unwrap(), report.reduction), ("0".into(), None));
    assert_eq!([report.matrix, report.dual].map(|m| diagonal(&m.unwrap())), ["1,1,0,0,0,0", "0,0,0,1/2,0,0"]);
    // Here the duals fill a face, with no member of the full rank.
    let report = optimize("(5x^2 - 4x*y + 4x*z + 4y^2 + z^2)^2", "18,10,0,10,10,0");
    assert!(report.dual.is_some());
    assert_optimal(&report);
    // λ₄ is 0 on the spectrahedron. A dual would pair with it through entries beside zeros of its diagonal.
    let report = optimize("x^4", "0,0,0,1,0,0");
    assert!(report.dual.is_none() && report.to_string().contains("facial reduction"));
    assert_optimal(&report);
}

#[test]
fn an_irrational_vertex_has_a_dual_only_for_special_objectives() {
    for (objective, has_dual) in [("2,1,2,0,-2,-1", true), ("2.01,1,2,0,-2,-1", false)] {
        let report = optimize("x^4 - x^2y^2 + 2y^4 + 2z^2(x^2 + y^2)", objective);
        assert_eq!((report.rank, report.dual.is_some()), (Some(3), has_dual));
        assert!(report.value.as_ref().unwrap().exact.is_none());
        assert_optimal(&report);
    }
}

#[test]
fn ties_on_a_face() {
    let node = "x^4 + y^4 + z^2(x^2 + y^2)";
    for (f, objective, expected) in [
        (node, "0,0,0,0,0,0", (5, 3)),
        (node, "0,5,-7,0,0,1", (5, 3)),
        ("x^4 + y^4", "0,1,2,3,4,5", (3, 1)),
        ("x^4 + y^4 + y^2z^2", "0,1,2,3,4,5", (4, 1)),
        ("(x^2 + y^2 - 3z^2)^2", "0,0,0,0,0,0", (1, 0)),
    ] {
        let report = optimize(f, objective);
        assert_eq!((report.rank.unwrap(), report.dimension.unwrap()), expected, "{f}");
        assert_optimal(&report);
    }
}

#[test]
fn a_change_of_scale_by_a_surd_changes_nothing_else() {
    let value = |quartic: &str, objective: &str| {
        let report = answer("optimize", json!({ "quartic": quartic, "objective": objective }));
        (report["value"]["re"].as_str().unwrap().parse::<f64>().unwrap(), report["rank"].as_u64().unwrap() as usize)
    };
    for (n, basis) in KINDS.iter().enumerate().filter(|(n, _)| [0, 1, 6, 8, 9, 14].contains(n)) {
        let f = sum_of_squares(
            basis,
            &[[1, 2, 0, -1, 1], [0, 1, 3, 1, 0], [2, 0, 1, 0, 1], [1, 0, 0, 2, 0], [0, 0, 0, 0, 1]],
        );
        // With √2·z for z, λ₂ and λ₃ are doubled, and so is λ₆.
        let (rational, (moved, rank)) =
            (optimize(&f, "3,-2,8,0,0,2"), value(&f.replace('z', "(sqrt(2)*z)"), "3,-1,4,0,0,1"));
        assert!(
            (floats(rational.value.as_ref().unwrap()).0 - moved).abs() < 1e-10 && rational.rank == Some(rank),
            "{n}"
        );
    }
}

#[test]
fn long_coefficients_have_their_certificates() {
    for (f, count) in [
        ("(x-10000y)^4+(y-10000z)^4", 2),
        ("x^4+1e-100y^4", 2),
        ("(x^2-2e-200*z^2)^2 + 1e300*y^4", 2),
        ("x^4 + y^4 + 1e-500*z^2*(x^2+y^2)", 5),
        ("(x-1e9y)^4 + (y-1e9z)^4 + z^2*((x-1e9y)^2 + (y-1e9z)^2)", 5),
        ("(x^2+y^2-z^2)^2 + 1e-60*(x^2+y^2)^2", 6),
        ("1e300*x^4+y^4+1e-200*z^4", 6),
    ] {
        assert_eq!(assert_certificate(f), count, "{f}");
    }
}

#[test]
fn conjugate_zeros_can_forbid_a_certificate() {
    // Scheiderer's form is the norm of a line, and no conic holds the six nodes of four lines.
    let report = squares(SCHEIDERER);
    assert!(report.nonnegative && report.certificate.is_none() && report.sum_over_q == Some(false));
    assert!(report.to_string().contains("No certificate over Q exists"));
    assert_optimal(&optimize(SCHEIDERER, "3,-1,4,1,-5,9"));
    // It is a sum of squares over Q unless the group is A₄ or S₄. These norms have the groups V₄, C₄, D₄, A₄ and S₄.
    for (polynomial, is_sum) in
        [("t^4+1", true), ("t^4+5*t^2+5", true), ("t^4+2", true), ("t^4+8*t+12", false), ("t^4+t+1", false)]
    {
        let norm = run("gp", &["-q", "-f"], format!("polresultant({polynomial}, x + t*y + t^2*z, t)").as_bytes());
        let norm = String::from_utf8(norm.stdout).unwrap();
        assert_eq!(squares(&norm).sum_over_q, Some(is_sum), "{polynomial}");
        assert!(!is_sum || assert_certificate(&norm) <= 4);
    }
}

fn weights() -> impl Strategy<Value = Vec<[i64; 5]>> {
    prop::collection::vec(prop::array::uniform5(-3..=3i64), 5)
}

proptest! {
    #![proptest_config(seeded(1))]

    #[test]
    fn every_kind_of_zero_has_an_optimum_and_a_certificate(
        mut w in weights(), t in invertible(), c in prop::array::uniform6(-9..=9i32),
    ) {
        w[0][0] = 4;
        for basis in KINDS {
            let f = transformed(&sum_of_squares(basis, &w), &t);
            assert_optimal(&optimize(&f, &format!("{c:?}")));
            prop_assert!(assert_certificate(&f) <= basis.len());
        }
    }

    /// A functional w that kills the conics of a sum of squares gives a dual wwᵀ, and so an objective.
    #[test]
    fn a_planted_dual_is_found(mut w in weights(), free in prop::array::uniform6(-3..=3i64)) {
        w[0][0] = 4;
        for basis in KINDS {
            // Gram and Schmidt's process takes the two conics out of a functional.
            let conic = |w: &[i64; 5]| [0, 1, 2, 3, 4, 5].map(|k| basis.iter().zip(w).map(|(q, w)| i128::from(q[k] * w)).sum());
            let dot = |u: &[i128; 6], v: &[i128; 6]| u.iter().zip(v).map(|(a, b)| a * b).sum::<i128>();
            let without = |u: [i128; 6], v: &[i128; 6]| [0, 1, 2, 3, 4, 5].map(|k| u[k] * dot(v, v).max(1) - v[k] * dot(&u, v));
            let first = conic(&w[0]);
            let [xx, yy, zz, xy, xz, yz] = without(without(free.map(i128::from), &first), &without(conic(&w[1]), &first));
            let minors = [(xy, xy, xx, yy), (xz, xz, xx, zz), (yz, yz, yy, zz), (xy, xz, xx, yz), (xy, yz, yy, xz), (xz, yz, zz, xy)];
            let objective = minors.map(|(a, b, c, d)| (a * b - c * d).to_string()).join(",");
            let report = optimize(&sum_of_squares(basis, &w[..2]), &objective);
            prop_assert!(report.dual.is_some());
            assert_optimal(&report);
        }
    }
}
