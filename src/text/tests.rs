//! The fast ways of writing, against plain ones.

use std::collections::BTreeMap;

use dashu_int::ops::Abs;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde::Serialize;

use super::digits::{decimal, to_places};
use super::json::{json, write_json};
use crate::algebra::ball::{Ball, BigBall};
use crate::algebra::ring::Ring;
use crate::algebra::{Integer, Rational};

/// Every shape that serde knows.
#[derive(Clone, Debug, Serialize)]
enum Shape {
    Unit,
    Text(String),
    Numbers(i8, u64, i128, f32, f64, bool, char),
    Fields { re: Option<String>, im: (), radius: Wrapped },
    List(Vec<Shape>),
    Named(BTreeMap<String, Shape>),
    Numbered(BTreeMap<i32, Shape>),
}

#[derive(Clone, Debug, Serialize)]
struct Wrapped([String; 2], Empty);

#[derive(Clone, Debug, Serialize)]
struct Empty {}

/// Of each length around those of the words, with at most one character that is special or next to such a one.
fn text() -> impl Strategy<Value = String> {
    "[0-9,]{0,17}[\\x00\\n\\x1f !\"#\\[\\\\\\]\\x7f¢Ü∞]?[0-9,]{0,17}"
}

fn shape() -> impl Strategy<Value = Shape> {
    let numbers = any::<(i8, u64, i128, f32, f64, bool, char)>();
    let leaf = prop_oneof![
        Just(Shape::Unit),
        text().prop_map(Shape::Text),
        numbers.prop_map(|(a, b, c, d, e, f, g)| Shape::Numbers(a, b, c, d, e, f, g)),
        (prop::option::of(text()), [text(), text()]).prop_map(|(re, both)| Shape::Fields {
            re,
            im: (),
            radius: Wrapped(both, Empty {})
        }),
    ];
    leaf.prop_recursive(3, 40, 6, |inner| {
        prop_oneof![
            prop::collection::vec(inner.clone(), 0..6).prop_map(Shape::List),
            prop::collection::btree_map(text(), inner.clone(), 0..6).prop_map(Shape::Named),
            prop::collection::btree_map(any::<i32>(), inner, 0..6).prop_map(Shape::Numbered),
        ]
    })
}

/// With long runs of nines and of zeros, which carry.
fn part() -> impl Strategy<Value = Rational> {
    ("-?[0-9]{0,3}(9{200}|0{200}|)[0-9]{1,200}", 0usize..500).prop_map(|(digits, places)| {
        Rational::from_parts_signed(digits.parse().unwrap(), Integer::from(10).pow(places))
    })
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::with_cases(1000) })]

    #[test]
    fn json_is_that_of_serde_json(value in shape()) {
        prop_assert_eq!(json(&value), serde_json::to_string(&value).unwrap());
    }

    #[test]
    fn a_fraction_gives_the_nearest_decimal(parts in [part(), part()], places in 1usize..400, bits in 64usize..2000) {
        let [re, im] = parts.map(|q| BigBall::from_rational(&q, bits).unwrap());
        let ball = re.add(&im.times_i());
        let ((texts, distance), unit) = (to_places(&ball, places), Rational::from(Integer::from(10).pow(places)));
        let mut norm = Rational::ZERO;
        for (text, part) in texts.iter().zip(ball.centre()) {
            let count: Integer = text.split('e').next().unwrap().replace('.', "").parse().unwrap();
            prop_assert_eq!(text, &decimal(&count, -(places as i64)));
            let offset = (part * &unit - count).abs();
            prop_assert!(offset.to_f64().value() <= 0.5 + 1e-12);
            norm += offset.square();
        }
        let bound = Rational::try_from(distance.to_f64_up()).unwrap();
        prop_assert!(norm <= bound.square() && distance.to_f64_up() < 0.71);
    }
}

#[test]
fn a_long_report_comes_in_pieces_and_a_full_disk_is_told() {
    let rows: Vec<Vec<u32>> = (0..100_000).map(|n| (0..n % 3).collect()).collect();
    let mut written = Vec::new();
    write_json(&rows, &mut written).unwrap();
    assert_eq!(written, serde_json::to_vec(&rows).unwrap());
    let error = write_json(&rows, &mut &mut [0; 1000][..]).unwrap_err();
    assert_eq!(error.kind(), std::io::ErrorKind::WriteZero);
}

#[test]
fn decimals_keep_every_digit() {
    let written =
        [(0, 5), (-120, -2), (120, -3), (-120, -8), (120, -9), (7, 0), (-120, 4)].map(|(n, e)| decimal(&n.into(), e));
    assert_eq!(written, ["0", "-1.20", "0.120", "-0.00000120", "1.20e-7", "7e0", "-1.20e6"]);
}
