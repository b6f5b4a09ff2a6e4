//! Pictures have the right topology, and lie on their curves.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::scene::{MarkKind, Scene};
use super::*;
use crate::algebra::Rational;
use crate::algebra::matrix::{adjugate, apply};
use crate::algebra::ring::Ring;
use crate::bitangents::{Bitangents, RealType};
use crate::curve::branches::Plane;
use crate::curve::dual::Dual;
use crate::curve::factors::Reduced;
use crate::curve::form::Form;
use crate::curve::scaled::Scaled;
use crate::curve::smooth::SmoothQuartic;
use crate::text::read::read_form;

const MAX_BITS: usize = 8192;
const PIXEL: f64 = 2.0 / 600.0;

fn form(text: &str) -> Form<Rational> {
    read_form(text, &(2..=4)).unwrap().form
}

fn draw(f: &Form<Rational>, plane: Plane, framing: Framing, turn: Option<[f64; 4]>) -> (Scene, Window) {
    let mut picture = Picture::new(&Scaled::rational(f), MAX_BITS, &mut ()).unwrap();
    picture.add_bitangents(MAX_BITS, &mut ()).unwrap();
    let view =
        View { chart: AffineChart::read("", plane).unwrap(), framing, lens: Lens::new([600.0; 2], 1.0, turn).unwrap() };
    picture.scene(&view, None, &mut ()).unwrap()
}

fn fitted(text: &str, plane: Plane) -> Scene {
    draw(&form(text), plane, Framing::Fit(None), None).0
}

fn count(scene: &Scene, kind: MarkKind) -> usize {
    scene.marks.iter().filter(|mark| mark.kind == kind).count()
}

fn closed_paths(scene: &Scene) -> usize {
    scene.curve.iter().filter(|path| distance(path[0], path[path.len() - 1]) < 1e-4).count()
}

fn distance(a: [f32; 2], b: [f32; 2]) -> f64 {
    f64::from(a[0] - b[0]).hypot(f64::from(a[1] - b[1]))
}

/// The distance from a point to the drawn curve, in pixels.
fn gap(scene: &Scene, p: [f32; 2]) -> f64 {
    let to_segment = |pair: &[[f32; 2]]| {
        let (a, d) = (pair[0], [pair[1][0] - pair[0][0], pair[1][1] - pair[0][1]]);
        let t =
            (((p[0] - a[0]) * d[0] + (p[1] - a[1]) * d[1]) / (d[0] * d[0] + d[1] * d[1]).max(1e-20)).clamp(0.0, 1.0);
        distance(p, [a[0] + t * d[0], a[1] + t * d[1]])
    };
    scene.curve.iter().flat_map(|path| path.windows(2)).map(to_segment).fold(f64::MAX, f64::min) / PIXEL
}

/// Wherever the exact equation changes sign along a grid, the picture has its curve; and a path ends only
/// at the edge or on the curve.
fn assert_nothing_is_missing(f: &Form<Rational>, plane: Plane, framing: Framing) {
    let (scene, window) = draw(f, plane, framing, None);
    let reduced = Reduced::new(&f.primitive(), false);
    let equation = if plane == Plane::Curve { reduced.form } else { Dual::new(&reduced).form };
    let inverse = screen::integral(&adjugate(&window.matrix(&Lens::new([640.0; 2], 1.0, None).unwrap())));
    let sign = |x: i32, y: i32| equation.at(&apply(&inverse, &[x, y, 1 << 12].map(Ring::integer))).signum();
    let (steps, stride) = ((-4001..3600).step_by(500), 500);
    for (line, start) in steps.clone().flat_map(|line| steps.clone().map(move |start| (line, start))) {
        for place in [|a: i32, b: i32| [a, b], |a, b| [b, a]] {
            let sign = |t: i32| sign(place(line, t)[0], place(line, t)[1]);
            let (mut low, mut high) = (start, start + stride);
            if sign(low) != sign(high) {
                while high - low > 1 {
                    let middle = (low + high) / 2;
                    (low, high) = if sign(middle) == sign(low) { (middle, high) } else { (low, middle) };
                }
                let point = place(line, low).map(|c| c as f32 / 4096.0);
                assert!(gap(&scene, point) < 0.6, "{point:?} in {window} is {} pixels off", gap(&scene, point));
            }
        }
    }
    for (n, path) in scene.curve.iter().enumerate() {
        let [start, end] = [path[0], path[path.len() - 1]];
        for tip in [start, end].into_iter().filter(|tip| tip[0].abs().max(tip[1].abs()) < 0.999) {
            let inner = |(m, other): (usize, &Vec<[f32; 2]>)| m != n && other.iter().any(|&p| distance(p, tip) < 1e-4);
            let returns = path.iter().filter(|&&p| distance(p, tip) < 1e-4).count() > 1;
            assert!(returns || scene.curve.iter().enumerate().any(inner), "a path ends at {tip:?} in {window}");
        }
    }
}

const TINY_OVAL: &str = "x^4 + x^2 + x*y^2 + y^4 + y^2 - 1e-18";
const FAR_AWAY: &str = "144((x-1e5)^4 + (y+7e4)^4) - 225((x-1e5)^2 + (y+7e4)^2) + 350(x-1e5)^2 (y+7e4)^2 + 81";
const SINGULAR: [&str; 12] = [
    "x^2*y^2-4*x^3-4*y^3+18*x*y-27",
    "y^2=x^4+x^3+x^2",
    "(x^2+y^2-1)^2",
    "x*y*(x+y-1)*(x-y-2)",
    "(x^2+y^2)^2 + 3x^2y - y^3",
    "x^4 + y^4 - x*y^2",
    "y^3 = x^4",
    "(y - x^2)^2 - x^3y",
    "(y - x^2)^2 - x*y^3",
    "(y - x^2)(y - x^2 - y^2)",
    "y(y^2 - x^3)",
    "(y^2-x^2)(x-1)(2x-3) = 4(x^2+y^2-2x)^2",
];

#[test]
fn hard_curves_and_their_duals_are_drawn_whole() {
    for text in SINGULAR.into_iter().chain([TINY_OVAL, FAR_AWAY, "y^2=(x-1000)*(x+20)*(x+20.01)", "y = x^2"]) {
        for plane in [Plane::Curve, Plane::Dual] {
            assert_nothing_is_missing(&form(text), plane, Framing::Fit(None));
        }
    }
}

#[test]
fn there_is_no_end_to_zooming_in() {
    for (text, window) in [("x^2+y^2=1", "0.6,0.8,1e-200"), ("y^2=x^4+x^3+x^2", "0,0,1e-40"), ("y^3=x^4", "0,0,1e-9")] {
        let framing = || Framing::Window(Window::read(window).unwrap());
        assert!(gap(&draw(&form(text), Plane::Curve, framing(), None).0, [0.0; 2]) < 0.3);
        assert_nothing_is_missing(&form(text), Plane::Curve, framing());
    }
}

/// At a smooth point, a node, a cusp, a tacnode and infinity; and in the dual at a smooth point and a cusp.
#[test]
fn the_deepest_windows_are_reached_by_leaps() {
    for (text, plane, window) in [
        ("x^4+y^4=17", Plane::Curve, "1,2,1e-1200"),
        ("y^2=x^4+x^3+x^2", Plane::Curve, "0,0,1e-400"),
        ("y^2=x^3+x^4", Plane::Curve, "0,0,1e-300"),
        ("(y - x^2)(y - x^2 - y^2)", Plane::Curve, "0,0,1e-100"),
        ("x^4-y^4=1+x*y", Plane::Curve, "0,0,1e600"),
        ("x^4+y^4=2", Plane::Dual, "-0.5,-0.5,1e-600"),
        ("y=x^3+1", Plane::Dual, "0,-1,1e-300"),
    ] {
        let framing = || Framing::Window(Window::read(window).unwrap());
        assert!(gap(&draw(&form(text), plane, framing(), None).0, [0.0; 2]) < 0.3, "{text}");
        assert_nothing_is_missing(&form(text), plane, framing());
    }
}

#[test]
fn singular_points_are_marked_and_leave_no_gap() {
    for (text, marks, paths) in [(SINGULAR[0], 1, 2), (SINGULAR[1], 1, 2), (SINGULAR[2], 0, 1), (SINGULAR[3], 6, 4)] {
        let scene = fitted(text, Plane::Curve);
        assert_eq!((count(&scene, MarkKind::Singular), scene.curve.len()), (marks, paths), "{text}");
        assert!(scene.marks.iter().all(|mark| gap(&scene, mark.at) < 0.1), "{text}");
    }
}

#[test]
fn isolated_points_are_marked() {
    let scene = fitted("x^4+y^4+x^2+y^2", Plane::Curve);
    assert_eq!((scene.has_arcs, scene.marks.len(), scene.marks[0].at), (false, 1, [0.0; 2]));
    // The bitangent at the circular points of the deltoid, and the tangent at an isolated tacnode.
    let deltoid = fitted("(x^2+y^2)^2 + 18(x^2+y^2) - 27 = 8(x^3 - 3x*y^2)", Plane::Dual);
    assert_eq!(count(&deltoid, MarkKind::Isolated), 1);
    let tacnode =
        draw(&form("(y-1)^2 + x^4 + x^2(y-1)"), Plane::Dual, Framing::Window(Window::read("0,-1,0.1").unwrap()), None);
    assert!(tacnode.0.marks.iter().any(|mark| mark.kind == MarkKind::Isolated && mark.at == [0.0; 2]));
}

#[test]
fn an_empty_curve_shows_its_four_real_bitangents() {
    let scene = fitted("x^4+y^4+z^4", Plane::Curve);
    assert!(!scene.has_arcs && scene.curve.is_empty());
    assert_eq!(scene.bitangents.iter().filter(|line| !line.paths.is_empty()).count(), 4);
}

#[test]
fn every_oval_is_in_view_or_marked_and_can_be_zoomed_to() {
    assert_eq!(closed_paths(&fitted(TINY_OVAL, Plane::Curve)), 1);
    assert_eq!(closed_paths(&fitted(FAR_AWAY, Plane::Curve)), 4);
    for text in ["y^2=(x-1000)*(x+20)*(x+20.01)", "(x^2+y^2-1e-60)(x^2+2y^2-1) + 1e-90"] {
        let scene = fitted(text, Plane::Curve);
        let ovals: Vec<_> = scene.marks.iter().filter(|mark| mark.kind == MarkKind::Oval).collect();
        assert_eq!((ovals.len(), scene.curve.len()), (1, 2), "{text}");
        let (close, _) = draw(&form(text), Plane::Curve, Framing::Fit(ovals[0].label.parse().ok()), None);
        assert_eq!((closed_paths(&close), count(&close, MarkKind::Oval)), (1, 0), "{text}");
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(3), failure_persistence: None, ..ProptestConfig::with_cases(60) })]

    /// The ovals are counted from critical values, and the real type comes from the bitangents.
    #[test]
    fn the_ovals_agree_with_the_real_type(noise in prop::collection::vec(-9i32..=9, 15), weight in prop::sample::select(vec![0, 5, 15, 100])) {
        let ellipses = form("(x^2+4y^2-2)(4x^2+y^2-2)").times(weight);
        let f = ellipses.add(&Form::new(4, noise.into_iter().map(Rational::from).collect()));
        let Some(quartic) = SmoothQuartic::test(&f, &mut ()).unwrap().1 else { return Ok(()) };
        let skeleton = outline::Skeleton::new(&Reduced::new(&f.primitive(), true), &mut ()).unwrap();
        let traced = outline::Outline::<crate::algebra::ball::BigBall>::new(&skeleton, 256, MAX_BITS).unwrap();
        let expected = match Bitangents::solve(&quartic, MAX_BITS, &mut ()).unwrap().real_type().unwrap() {
            RealType::FourOvals => 4,
            RealType::ThreeOvals => 3,
            RealType::TwoOvals | RealType::NestedOvals => 2,
            RealType::OneOval => 1,
            RealType::Empty => 0,
        };
        prop_assert_eq!(traced.curved.unwrap().branches.components, expected);
        assert_nothing_is_missing(&f, Plane::Curve, Framing::Fit(None));
        assert_nothing_is_missing(&f, Plane::Dual, Framing::Fit(None));
    }

    #[test]
    fn singular_curves_are_drawn_whole_in_any_chart(text in prop::sample::select(&SINGULAR[..]), t in prop::array::uniform3(prop::array::uniform3(-2i32..=2))) {
        let matrix = t.map(|row| row.map(Rational::from));
        prop_assume!(!apply(&matrix, &adjugate(&matrix).map(|row| row[0].clone()))[0].is_zero());
        assert_nothing_is_missing(&form(text).transformed(&matrix), Plane::Curve, Framing::Fit(None));
        assert_nothing_is_missing(&form(text).transformed(&matrix), Plane::Dual, Framing::Fit(None));
    }

    #[test]
    fn in_a_disc_every_path_closes_or_reaches_the_rim(text in prop::sample::select(vec!["x^3y+y^3z+z^3x", "y^2=x^3-x", "x*y=1"]), turn in prop::array::uniform4(0.1f64..1.0)) {
        let (scene, _) = draw(&form(text), Plane::Curve, Framing::Fit(None), Some(turn));
        let open: Vec<_> = scene.curve.iter().map(|path| [path[0], path[path.len() - 1]]).filter(|[a, b]| distance(*a, *b) > 1e-4).collect();
        prop_assert!(!scene.curve.is_empty());
        for &[x, y] in open.as_flattened() {
            prop_assert!((distance([x, y], [0.0; 2]) - Lens::DISC).abs() < 1e-4);
            prop_assert!(open.as_flattened().iter().any(|&other| distance(other, [-x, -y]) < 1e-4));
        }
    }
}
