//! What `plot` shows, and where.

use octad::report::Figure;
use octad::{Options, PlotOptions};
use proptest::prelude::*;

use super::exports::assert_in_gp;
use super::{EDGE, KLEIN, VINNIKOV, determinant, seeded, transformed};

fn plot(curve: &str, set: impl FnOnce(&mut PlotOptions)) -> Result<Figure, octad::Error> {
    let mut view = PlotOptions::default();
    set(&mut view);
    octad::plot(curve, &view, &Options::default(), ())
}

/// The vertices of the curve itself, in pixels.
fn ink(figure: &Figure) -> Vec<[f64; 2]> {
    let lines = figure.figure.lines().filter(|line| line.starts_with("<polyline") && line.contains("#1b2230"));
    let pairs = lines.flat_map(|line| line.split('"').nth(1).unwrap().split(' '));
    pairs.map(|pair| pair.split_once(',').map(|(x, y)| [x, y].map(|c| c.parse().unwrap())).unwrap()).collect()
}

fn bounds(figure: &Figure) -> [[f64; 2]; 2] {
    let points = ink(figure);
    [0, 1].map(|v| [f64::min, f64::max].map(|pick| points.iter().map(|point| point[v]).reduce(pick).unwrap().round()))
}

#[test]
fn thin_ovals_get_a_scale_for_each_axis() {
    let radii = |curve: &str| plot(curve, |_| {}).unwrap().window.split(',').count() - 2;
    assert_eq!(radii("y^2 = -1000(x^2-1)(x^2-200)"), 2);
    // Round ovals stay round, however far apart.
    assert_eq!(radii("((x-100)^2 + y^2 - 1)((x+100)^2 + y^2 - 1)"), 1);
}

#[test]
fn each_axis_can_have_its_own_scale() {
    let ellipse = "(x-1)^2 + (y/1e30)^2 = 1";
    let figure = plot(ellipse, |view| (view.window, view.size) = ("1,0,2,4e30".into(), [800.0, 400.0])).unwrap();
    assert_eq!((&figure.window[..], bounds(&figure)), ("1,0,2,4e30", [[200.0, 600.0], [150.0, 250.0]]));
    assert!(figure.figure.contains("2e30"));
    let fitted = bounds(&plot(ellipse, |view| view.window = "stretch".into()).unwrap());
    assert!(fitted.iter().all(|[low, high]| *low > 0.0 && *high < 640.0 && high - low > 400.0), "{fitted:?}");
    for window in ["0,0,1,0", "0,0,1,-1", "0,0,1,1,1", "0,0,1,1e9999"] {
        assert_eq!(plot(ellipse, |view| view.window = window.into()).unwrap_err().field(), Some("window"));
    }
}

#[test]
fn layers_can_be_switched() {
    let count = |set: fn(&mut PlotOptions), part: &str| plot("trott", set).unwrap().figure.matches(part).count();
    assert_eq!([count(|_| {}, "bold"), count(|view| view.labels = true, "bold")], [0, 28]);
    assert_eq!([count(|_| {}, "#b07a00"), count(|view| view.flexes = true, "#b07a00")], [0, 8]);
    assert!(count(|_| {}, "#3b78b5") > 28 && count(|view| view.bitangents = false, "#3b78b5") == 0);
    assert!(count(|_| {}, "<text") > 4 && count(|view| view.axes = false, "<text") == 0);
}

proptest! {
    #![proptest_config(seeded(24))]

    /// Some real line misses each smooth quartic. PARI/GP counts the real points on the one that is found.
    #[test]
    fn every_smooth_quartic_has_a_bounded_chart(
        curve in prop::sample::select(&[KLEIN, EDGE, VINNIKOV, "y^3z - x^4 - xz^3", "xy(x+y-z)(x-y-2z) + z^4/1000"][..]),
        matrix in any::<[[i8; 3]; 3]>().prop_map(|rows| rows.map(|row| row.map(Into::into))),
    ) {
        prop_assume!(determinant(&matrix) != 0);
        let Figure { form, chart, .. } = plot(&transformed(curve, &matrix), |view| view.bounded = true).unwrap();
        let line = format!("k = matker(Mat([polcoef({chart}, 1, v) | v <- [x,y,z]])); p = substvec({form}, [x,y,z], Vec(k*[t,1]~));");
        assert_in_gp(&line, &["poldegree(p) == 4", "polsturm(p) == 0"]);
    }
}

#[test]
fn a_cubic_has_no_bounded_chart() {
    assert_eq!(plot(KLEIN, |view| view.bounded = true).unwrap().chart, "x+y+z");
    assert_eq!(plot("y^2 = x^3 - x", |view| view.bounded = true).unwrap_err().field(), Some("bounded"));
}

#[test]
fn only_a_flag_that_is_true_excludes_a_chart() {
    let call = |bounded: bool| {
        let request = serde_json::json!({ "curve": "x^2 + y^2 = 1", "chart": "x", "bounded": bounded });
        octad::call("plot", &request.to_string(), ())
    };
    assert!(call(false).unwrap().contains(r#""chart":"x""#));
    assert_eq!(call(true).unwrap_err().field(), Some("bounded"));
}
