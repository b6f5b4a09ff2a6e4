//! Each method against brute force, on seeded curves that degenerate in every way.

use std::collections::BTreeSet;

use dashu_int::ops::{Abs, Gcd};

use super::analytic;
use super::analytic::search::{Outcome, Unknown};
use super::analytic::series::Series;
use super::fibre::Fibre;
use super::lattices::restricted;
use super::minimal::Minimal;
use super::points::{has_point, search};
use crate::algebra::Integer;
use crate::algebra::dice::Dice;
use crate::algebra::finite::Field;
use crate::algebra::matrix::{Matrix, compose, determinant};
use crate::algebra::ring::Ring;
use crate::curve::form::Form;
use crate::curve::smooth::SmoothQuartic;
use crate::frobenius::points;

fn random(degree: usize, size: usize, dice: &mut Dice) -> Form<Integer> {
    Form::from_fn(degree, |_| (dice.below(2 * size + 1) as i64 - size as i64).into())
}

fn unimodular(dice: &mut Dice) -> Matrix<Integer> {
    let mut triangle = |is_upper: bool| {
        let mut entry = |i, j| if i == j { 1 } else { i64::from((i < j) == is_upper) * (dice.below(7) as i64 - 3) };
        std::array::from_fn(|i| std::array::from_fn(|j| entry(i, j).into()))
    };
    compose(&triangle(true), &triangle(false))
}

/// A form that is singular over Z.
fn degenerate(dice: &mut Dice) -> Form<Integer> {
    let mut forms = |degree: usize| [(); 2].map(|()| random(degree, 3, dice));
    let ([a, b], [c, d], [q, r], [cubic, _], [quartic, mask]) = (forms(1), forms(1), forms(2), forms(3), forms(4));
    let binary = |f: &Form<Integer>, u: &Form<Integer>, v: &Form<Integer>| {
        let powers = |m: [usize; 3]| [vec![u; m[0]], vec![v; m[1]]].concat();
        let term =
            |(m, c): ([usize; 3], &Integer)| powers(m).into_iter().fold(Form::new(0, vec![c.clone()]), |t, f| t.mul(f));
        f.terms()
            .filter(|(m, _)| m[2] == 0)
            .map(term)
            .fold(Form::from_terms(f.degree() * u.degree(), []), |s, t| s.add(&t))
    };
    // The norm of a line over the algebra of a polynomial.
    let norm = |n: usize| {
        let entry = |i: usize, j: usize| match (i + n - j) % n {
            3 => Form::from_terms(1, []),
            k => Form::from_terms(1, [(std::array::from_fn(|v| usize::from(v == k)), (1 + u8::from(i < j)).into())]),
        };
        let minor = |skip: usize| {
            Form::determinant(&[1, 2, 3].map(|i| [0, 1, 2].map(|j| entry(i % n, (j + usize::from(j >= skip)) % n))))
        };
        if n == 3 {
            minor(3)
        } else {
            (0..4).map(|j| entry(0, j).mul(&minor(j)).times(1 - 2 * (j as i32 % 2))).reduce(|s, t| s.add(&t)).unwrap()
        }
    };
    let weights = [[1, 1, 2], [1, 1, 3], [1, 2, 3], [1, 2, 4], [2, 3, 6], [1, 3, 4], [1, 3, 6]][dice.below(7)];
    let local = Form::from_fn(4, |m| {
        let is_kept = m[1] * weights[0] + m[2] * weights[1] >= weights[2] && !mask.coefficient(m).is_zero();
        quartic.coefficient(m) * u8::from(is_kept)
    });
    let f = match dice.below(14) {
        0 => a.mul(&cubic),
        1 => q.mul(&r),
        2 => binary(&q, &q, &r),
        3 => binary(&r, &a, &b).mul(&q),
        4 => binary(&q, &a, &b).mul(&binary(&r, &c, &d)),
        5 => binary(&quartic, &a, &b),
        6 => norm(3).mul(&a),
        7 => norm(4),
        8 => q.mul(&q).times(1 + dice.below(3) as i32),
        9 => a.mul(&a).mul(&q),
        10 => binary(&r, &q, &a.mul(&b)).add(&a.mul(&a).mul(&c).mul(&d)),
        _ => local,
    };
    f.transformed(&unimodular(dice))
}

fn smooth(f: &Form<Integer>) -> Option<SmoothQuartic> {
    SmoothQuartic::test(&f.rational(), &mut ()).unwrap().1
}

#[test]
fn a_fibre_has_the_points_that_its_zeta_function_gives() {
    let (mut dice, mut shapes, mut names) = (Dice(1), BTreeSet::new(), BTreeSet::new());
    for (p, degrees) in [(2, 3), (3, 3), (5, 2), (2, 3), (3, 3), (7, 2), (67, 1)].repeat(60) {
        let (f, field) = (degenerate(&mut dice), Field::prime(&p.into()));
        let is_zero = f.coefficients().iter().all(|c| c % i64::from(p) == 0);
        let Some(fibre) = (!is_zero).then(|| Fibre::new(&f, usize::MAX, &field).unwrap()).flatten() else { continue };
        let factor = fibre.factor(&f, &field).unwrap().unwrap();
        let [a, b, c] = [1, 2, 3].map(|k| i64::try_from(factor.coefficient(k)).unwrap());
        for (k, sum) in (1..=degrees).zip([-a, a * a - 2 * b, 3 * a * b - a.pow(3) - 3 * c]) {
            let rational: usize = fibre.components.iter().filter(|&size| (k as usize).is_multiple_of(*size)).sum();
            assert_eq!(points(&f, p, k), 1 + i64::from(p).pow(k) * rational as i64 - sum, "{f:?} over {p}^{k}");
        }
        names.extend(fibre.singularities.iter().map(|orbit| orbit.name()));
        shapes.insert(fibre.components);
    }
    assert_eq!(shapes.len(), 10, "{shapes:?}");
    assert!(["A1", "A2", "A3", "A4", "A5", "D4", "D5", "X9"].iter().all(|&name| names.contains(name)), "{names:?}");
}

/// By trying every residue of every coordinate, on the chart x = 1.
fn lifts(f: &Form<Integer>, p: i64) -> bool {
    let (small, mut points) = (f.map(|c| c % p), (0..p * p).map(|n| [1, n / p, n % p]));
    points.any(|[x, u, v]| {
        let closer = || restricted(f, &[[1, 0, 0], [u, p, 0], [v, 0, p]].map(|row| row.map(Integer::from))).0;
        small.at(&[x, u, v]) % p == 0
            && (small.gradient().iter().any(|g| g.at(&[x, u, v]) % p != 0) || lifts(&closer(), p))
    })
}

#[test]
fn local_points_agree_with_trying_every_residue() {
    let (mut dice, mut outcomes) = (Dice(2), BTreeSet::new());
    for p in [2, 3, 5, 2, 3, 37, 41].repeat(40) {
        let f = degenerate(&mut dice).add(&degenerate(&mut dice).map(|c| c * i64::pow(p, 1 + dice.below(2) as u32)));
        let Some(quartic) = smooth(&f.add(&random(4, 2, &mut dice).map(|c| c * p.pow(3)))) else { continue };
        let turned = |n: usize| std::array::from_fn(|i| std::array::from_fn(|j| u8::from((i + n) % 3 == j).into()));
        let expected = (0..3).any(|n| lifts(&quartic.primitive().transformed(&turned(n)), p));
        assert_eq!(has_point(quartic.primitive(), &p.into(), &mut ()).unwrap(), Some(expected), "{f:?} at {p}");
        outcomes.insert((p, expected));
    }
    assert_eq!(outcomes.len(), 10);
}

#[test]
fn every_model_of_a_curve_has_the_same_least_discriminant() {
    let mut dice = Dice(3);
    let large = [(1i128 << 61) - 1, (1 << 89) - 1].map(Integer::from);
    let moduli = [2.into(), 3.into(), 2.into(), 5.into(), 101.into(), large[1].clone(), &large[0] * &large[1]];
    for p in moduli.iter().cycle().take(42) {
        let f = degenerate(&mut dice)
            .add(&random(4, 2, &mut dice).map(|c| if *p < 200.into() { c * p.pow(2) } else { c.clone() }));
        let Some(quartic) = smooth(&f) else { continue };
        let weights = [0, dice.below(3), dice.below(4)];
        let stretch = std::array::from_fn(|i| std::array::from_fn(|j| p.pow(weights[i]) * u8::from(i == j)));
        let matrix = compose(&compose(&unimodular(&mut dice), &stretch), &unimodular(&mut dice));
        let disguised = smooth(&f.transformed(&matrix)).unwrap();
        let [own, found] =
            [&quartic, &disguised].map(|curve| Minimal::new(curve, 100, &mut ()).unwrap().reduced(&mut ()).unwrap());
        assert_eq!((found.discriminant.abs(), found.doubt), (own.discriminant.abs(), 1u8.into()), "{f:?} at {p}");
        let model = found.model;
        assert_eq!(disguised.primitive().transformed(&model.matrix), model.form.map(|c| c * &model.scale));
    }
}

#[test]
fn the_weights_0_1_3_go_down_where_the_others_are_stuck() {
    let mut dice = Dice(4);
    for p in [2, 3, 7, 1_000_003].repeat(4).into_iter().map(Integer::from) {
        let f = Form::from_fn(4, |m| (&p * dice.below(3) + 1) * p.pow(6usize.saturating_sub(m[1] + 3 * m[2])));
        let found = Minimal::new(&smooth(&f.transformed(&unimodular(&mut dice))).unwrap(), 100, &mut ()).unwrap();
        assert!(found.model.scale.abs().pow(3) >= determinant(&found.model.matrix).pow(4) * p.pow(2), "{f:?}");
    }
}

#[test]
fn the_sieve_finds_what_trying_every_point_does() {
    let (mut dice, mut total) = (Dice(5), 0);
    for n in 0..24 {
        let mask = random(4, 1, &mut dice);
        let f = Form::from_fn(4, |m| mask.coefficient(m) * [1, 1, 11 * 13][usize::from(m[1] == 4) * (n % 3)]);
        let f = if n % 2 == 0 { f } else { f.transformed(&unimodular(&mut dice)) };
        let Some(quartic) = smooth(&f) else { continue };
        let (height, small) = ([1, 9, 33][n % 3], f.map(|c| i64::try_from(c).unwrap()));
        let all =
            (0..=height).flat_map(|x| (-height..=height).flat_map(move |y| (-height..=height).map(move |z| [x, y, z])));
        let is_point = |p: &[i64; 3]| {
            *p > [0; 3]
                && small.terms().map(|(m, c)| (0..3).fold(*c, |t, v| t * p[v].pow(m[v] as u32))).sum::<i64>() == 0
        };
        let is_primitive =
            |p: &[i64; 3]| p.iter().filter(|c| **c != 0).fold(0, |g: u64, c| c.unsigned_abs().gcd(g)) == 1;
        let mut found = search(quartic.primitive(), height as u32, &mut ()).unwrap();
        found.sort_unstable();
        assert_eq!(found, all.filter(is_point).filter(is_primitive).collect::<Vec<_>>(), "{f:?}");
        total += found.len();
    }
    assert!(total > 30);
}

#[test]
fn factors_that_the_series_cannot_tell_apart_are_all_kept() {
    // Sutherland's curve of conductor 8233, with its good prime 11 taken for unknown. The coefficient at 11³ is a₃.
    let f = Form::new(4, [0, 0, 1, 0, 1, 1, 1, -1, 0, 0, 1, -1, 0, -1, 0].map(Integer::from).into());
    let curve = Minimal::new(&smooth(&f).unwrap(), 0, &mut ()).unwrap();
    let truth = vec![curve.at(11).unwrap().l_polynomial(&mut |_| Ok(())).unwrap().words().to_vec()];
    let choices = |limit: usize| {
        let mut series = Series::new(&curve, [(11, vec![1, 0, 0, 0, 0, 0, 0])].into());
        let unknown = Unknown { p: 11, divisor: vec![1], ranks: [0, 0] };
        match analytic::search::search(&mut series, 8233.0, &[unknown], limit, &mut ()).unwrap() {
            Outcome::Found { exponents, choices, .. } if exponents == [0] => choices,
            _ => panic!("the conductor was missed"),
        }
    };
    let twins = choices(1000);
    assert!(twins.len() > 1 && twins.contains(&truth) && twins.iter().all(|twin| twin[0][..3] == truth[0][..3]));
    assert_eq!(choices(6000), [truth]);
}
