//! Point counts on the pencil that the cube of a quartic and the square of its Hessian span. They separate twists
//! whose own counts agree at every prime, as those with isogenous Jacobians do.

use crate::algebra::Integer;
use crate::curve::form::Form;

/// Larger primes cost more than the tests that they spare. Up to 128 a sextic's values would fit in a word.
pub const MAX_PRIME: u32 = 73;

/// With H the Hessian, the function H³⁶/(f⁵⁴Δ²) on the plane depends on neither the coordinates nor the scale of f.
/// This gives the number of points over F_p at which it has each value, and then those of the flexes and of the curve's
/// other points. There are none when p divides Δ. It takes O(p²) steps.
///
/// An isomorphism over Q between two forms that are smooth modulo p has a multiple in GL₃(Z_p), so they agree here.
pub fn counts(f: &Form<Integer>, discriminant: &Integer, p: u32) -> Option<Vec<u16>> {
    let p = i64::from(p);
    let power = |base: i64, exponent: i64| (0..exponent.rem_euclid(p - 1)).fold(1, |power, _| power * base % p);
    let scale = power(Some(discriminant % p).filter(|&residue| residue != 0)?, -2);
    let above: Vec<i64> = (0..p).map(|h| if h == 0 { 0 } else { power(h, 36) * scale % p }).collect();
    let below: Vec<i64> = (0..p).map(|value| power(value, -54)).collect();

    let quartic = f.map(|c| (c % p).rem_euclid(p));
    let forms = [quartic.hessian().map(|c| c.rem_euclid(p)), quartic];
    let mut counts = vec![0; p as usize + 2];
    let mut count = |[h, value]: [i64; 2]| {
        let [h, value] = [h, value].map(|n| (n % p) as usize);
        counts[if value == 0 { p as usize + h.min(1) } else { (above[h] * below[value] % p) as usize }] += 1;
    };
    let affine = forms.each_ref().map(|form| form.affine([0, 1, 2]));
    for y in 0..p {
        let rows = affine.each_ref().map(|form| form.map(|c| c.at(&y)));
        (0..p).for_each(|z| count(rows.each_ref().map(|row| row.at(&z))));
    }
    (0..p).map(|z| [0, 1, z]).chain([[0, 0, 1]]).for_each(|point| count(forms.each_ref().map(|form| form.at(&point))));
    Some(counts)
}

#[cfg(test)]
#[test]
fn counts_see_the_curve_and_not_its_equation() {
    let of =
        |f: &Form<Integer>, p| counts(f, &crate::curve::discriminant::integer_discriminant(f, &mut ()).unwrap(), p);
    let f = Form::new(4, [3, -7, 2, 5, -1, 8, -4, 6, -9, 1, -2, 7, -3, 4, -5].map(Integer::from).into());
    let moved = f.transformed(&[[2, 1, 0], [0, 3, -1], [2, 1, 1]].map(|row| row.map(Integer::from))).times(-12);
    for p in [5, 11, 17, 23, 37, MAX_PRIME] {
        assert_eq!(of(&f, p), of(&moved, p));
    }
    // These twists become isomorphic over Q(i), as −4 = (1 + i)⁴.
    let [a, b] = [1, -4].map(|c| Form::from_terms(4, [([4, 0, 0], 1), ([0, 4, 0], 2), ([0, 0, 4], c)]));
    let twists = [a, b].map(|f| f.map(|&c: &i64| Integer::from(c)));
    assert!([7, 11, 19, 23].into_iter().any(|p| of(&twists[0], p) != of(&twists[1], p)));
}
