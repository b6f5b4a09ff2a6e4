use super::*;

const LARGE: u64 = MAX_CHARACTERISTIC - 57;

#[test]
fn conways_polynomials_are_the_published_ones() {
    for (p, modulus) in [
        (2, &[1, 0, 1, 1, 1, 0, 0, 0, 1][..]),
        (2, &[1, 1, 0, 1, 1, 0, 1]),
        (3, &[2, 2, 1]),
        (3, &[2, 0, 0, 2, 1]),
        (5, &[3, 3, 0, 1]),
        (7, &[3, 6, 1]),
    ] {
        assert_eq!(FiniteField::conway(p, modulus.len() - 1).modulus(), modulus);
    }
}

#[test]
fn a_field_is_the_roots_of_one_polynomial() {
    for (p, degree) in [(2, 4), (3, 3), (7, 2), (37, 1)] {
        let (field, order) = (FiniteField::sparse(p, degree), p.pow(degree as u32));
        let over = |field: &FiniteField| {
            Polynomial::new((0..=order).map(|k| field.small(i64::from(k == order) - i64::from(k == 1))).collect())
        };
        assert!(roots(&over(&field).square(), &field).into_iter().eq((0..order).map(|n| field.numbered(n))));
        let prime = FiniteField::prime(p);
        let all = factors(&over(&prime), &prime);
        assert!(all.iter().all(|factor| degree.is_multiple_of(factor.degree())));
        assert_eq!(all.iter().map(Polynomial::degree).sum::<usize>() as u64, order);
    }
}

#[test]
fn extensions_fit_together() {
    let mut dice = Dice(5);
    for (p, degree) in [(2, 3), (3, 2), (101, 1), (LARGE, 1), (LARGE, 2)] {
        let tower = Extensions::new(&FiniteField::sparse(p, degree));
        let [small, large] = [2, 6].map(|degree| tower.of_degree(degree));
        let (map, c) = (small.inside(&large), tower.base.random(&mut dice));
        let [a, b] = [0; 2].map(|_| small.field().random(&mut dice));
        assert!(map.of(&a.mul(&b)) == map.of(&a).mul(&map.of(&b)));
        assert!(map.of(&small.inclusion.of(&c)) == large.inclusion.of(&c));
        assert!(map.preimage(&map.of(&a)) == Some(a.clone()) && map.preimage(&large.field().generator()).is_none());
        assert!(small.frobenius.of(&a) == a.raised(&tower.base.order()));
        assert_eq!(large.degree_of(&[large.field().generator()]), 6);
        assert!(a.is_zero() || a.mul(&a.inverse().unwrap()) == Fq::one());
    }
}

/// Of degree d there are d times as many as there are irreducible polynomials, which Gauss counted.
#[test]
fn elements_are_counted_by_their_degrees() {
    let extension = Extensions::new(&FiniteField::prime(2)).of_degree(12);
    let mut counts = [0; 13];
    for n in 0..1u64 << 12 {
        let digits: Vec<u64> = (0..12).map(|k| n >> k & 1).collect();
        counts[extension.degree_of(&[Fq::one(), extension.field().element(&digits)])] += 1;
    }
    assert_eq!(counts, [0, 2, 2, 6, 12, 0, 54, 0, 0, 0, 0, 0, 4020]);
}

/// With all coefficients p − 1, the middle one of the square is the largest that a lane has to hold.
#[test]
fn narrow_products_hold_the_largest_sums() {
    for (p, length) in [(3, 720), (89, 8), (97, 8), (17, 255), (17, 256), (23_167, 8), (23_173, 8), (1 << 61, 9)] {
        let digits = vec![p - 1; length];
        let sums = (1..2 * length).map(|k| k.min(2 * length - k) as u128 * u128::from(p - 1).pow(2));
        assert_eq!(super::narrow::product(p, &digits, &digits), (p <= 23_167).then(|| sums.collect()), "{p}");
    }
}
