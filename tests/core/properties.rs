//! What holds for every smooth quartic, on seeded random ones.

use dashu_ratio::RBig;
use octad::report::Number;
use proptest::prelude::*;
use serde_json::{Value, json};

use super::{analyze, decimal, determinant, floats, seeded, transformed};

/// Dense, sparse and so often symmetric, or badly scaled.
pub fn quartic() -> impl Strategy<Value = String> {
    let small = || (-9i32..=9).prop_map(|n| n.to_string());
    let sparse = prop_oneof![3 => Just("0".to_string()), 2 => (-1i32..=2).prop_map(|n| n.to_string())];
    let scaled = (-9i32..=9, -12i32..=12).prop_map(|(n, e)| format!("{n}e{e}"));
    let list =
        |entry: BoxedStrategy<String>| prop::collection::vec(entry, 15).prop_map(|c| format!("[{}]", c.join(",")));
    prop_oneof![list(small().boxed()), list(sparse.boxed()), list(scaled.boxed())]
        .prop_filter_map("singular", |list| octad::discriminant(&list, ()).ok().filter(|d| d.smooth).map(|d| d.form))
}

pub fn invertible() -> impl Strategy<Value = [[i64; 3]; 3]> {
    prop::array::uniform3(prop::array::uniform3(-3i64..=3)).prop_filter("singular", |m| determinant(m) != 0)
}

/// Everything but the numbers is equal, and each of the first balls holds the second.
pub fn assert_refines(coarse: &Value, fine: &Value) {
    match (coarse, fine) {
        (Value::Object(a), Value::Object(b)) if a.contains_key("radius") => {
            let [re, im, radius] = ["re", "im", "radius"].map(|key| [a, b].map(|n| decimal(n[key].as_str().unwrap())));
            let room = &radius[0] - &radius[1];
            let distance = (&re[0] - &re[1]).sqr() + (&im[0] - &im[1]).sqr();
            assert!(room >= RBig::ZERO && distance <= room.sqr(), "{coarse} does not hold {fine}");
        }
        (Value::Object(a), Value::Object(b)) => {
            a.iter().filter(|(key, _)| *key != "digits").for_each(|(key, value)| assert_refines(value, &b[key]));
        }
        (Value::Array(a), Value::Array(b)) if a.len() == b.len() => {
            a.iter().zip(b).for_each(|(a, b)| assert_refines(a, b));
        }
        _ => assert_eq!(coarse, fine),
    }
}

fn assert_digits(entries: &[Number], digits: isize) {
    let largest = entries.iter().map(|n| decimal(&n.re).sqr() + decimal(&n.im).sqr()).max().unwrap();
    assert!(entries.iter().all(|n| (decimal(&n.radius) * RBig::from(10).pow(digits)).sqr() <= largest));
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn balls_at_15_digits_hold_the_values_at_80(f in quartic()) {
        let (coarse, fine) = (analyze(&f, 15), analyze(&f, 80));
        assert_refines(&json!(coarse), &json!(fine));
        let geometry = fine.geometry.unwrap();
        geometry.bitangents.iter().for_each(|b| assert_digits(&b.line, 80));
        geometry.representations.iter().for_each(|r| assert_digits(r.b.as_flattened(), 80));
        geometry.gram_matrices.iter().for_each(|g| assert_digits(g.matrix.as_flattened(), 80));
    }

    #[test]
    fn results_follow_a_change_of_coordinates(f in quartic(), t in invertible()) {
        let (before, after) = (analyze(&f, 20), analyze(&transformed(&f, &t), 20));
        let rational = |text: &str| text.parse::<RBig>().unwrap();
        prop_assert_eq!(rational(&after.discriminant), rational(&before.discriminant) * RBig::from(determinant(&t)).pow(36));
        let (before, after) = (before.geometry.unwrap(), after.geometry.unwrap());
        prop_assert_eq!((before.real_type, before.real_counts), (after.real_type, after.real_counts));
        for old in &before.bitangents {
            let line = old.line.each_ref().map(floats);
            let image = [0, 1, 2].map(|j| (0..3).fold((0.0, 0.0), |(re, im), i| (re + line[i].0 * t[i][j] as f64, im + line[i].1 * t[i][j] as f64)));
            let is_image = |new: &[Number; 3]| (0..3).all(|i| {
                let ((a, b), (c, d), (p, q), (r, s)) = (image[i], image[(i + 1) % 3], floats(&new[i]), floats(&new[(i + 1) % 3]));
                (a * r - b * s - c * p + d * q).hypot(a * s + b * r - c * q - d * p) < 1e-12
            });
            let kind = |b: &octad::report::Bitangent| (b.real, b.real_contacts, b.hyperflex);
            prop_assert!(after.bitangents.iter().any(|new| is_image(&new.line) && kind(new) == kind(old)));
        }
    }

    /// Klein's formula: the real flexes and twice the real bitangents with conjugate contacts make 8. A
    /// hyperflex stands for two flexes, or for one such bitangent.
    #[test]
    fn kleins_formula(f in quartic()) {
        let isolated = analyze(&f, 5).geometry.unwrap().bitangents.iter().filter(|b| b.real && !b.real_contacts).count();
        let flexes = octad::dual(&f, &super::digits(5), ()).unwrap().flexes.unwrap();
        let weight = |real_only: bool| flexes.iter().filter(|p| p.real || !real_only).map(|p| 1 + usize::from(p.hyperflex)).sum::<usize>();
        prop_assert_eq!([weight(false), weight(true) + 2 * isolated], [24, 8]);
    }
}
