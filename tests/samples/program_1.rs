//! A program that was written against the first release of the crate. It names every function, and the type of what it
//! takes from each report.

use std::ops::ControlFlow;

use octad::jobs::{Hit, Job, Run, Search, Worker};
use octad::report::{self, Number, Primality, RealType};
use octad::{ChowOptions, Error, Format, InputError, Options, PlotOptions, Progress, SpectrahedronOptions, Step};

const KLEIN: &str = "x^3y+y^3z+z^3x";
const FERMAT: &str = "x^4+y^4+z^4";

struct Impatient(usize);

impl Progress for Impatient {
    fn advance(&mut self, Step { task, done, total, bits, .. }: Step) -> ControlFlow<()> {
        assert!(!task.is_empty() && (total == 0 || done <= total) && bits < 1 << 20);
        self.0 -= 1;
        if self.0 == 0 { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    }
}

#[test]
fn the_curve() -> Result<(), Box<dyn std::error::Error + Send + Sync>> {
    let mut options = Options::default();
    (options.digits, options.max_bits, options.exact, options.factoring_milliseconds) = (8, 1 << 16, true, 10);
    let analysis: report::Analysis = octad::analyze(KLEIN, &options, ())?;
    let geometry: &report::Geometry = analysis.geometry.as_ref().unwrap();
    let Number { re, im, radius, exact, .. }: &Number = &geometry.bitangents[0].line[0];
    assert!(re.parse::<f64>()?.hypot(im.parse()?) <= 1.0 + radius.parse::<f64>()? && exact.is_some());
    assert_eq!((geometry.real_type, geometry.exact.as_ref().unwrap().galois_order), (RealType::OneOval, 6));
    assert!(analysis.export("gram:12", "sage".parse::<Format>()?)?.contains("matrix("));
    assert_eq!(serde_json::to_value(&analysis)?["discriminant"], "-823543");
    assert!(analysis.to_string().contains("one oval") && analysis.clone() == analysis);

    let options = Options::default();
    let dixon: report::Dixon = octad::dixon(KLEIN, "12,13,23", &options, |_: Step| ControlFlow::Continue(()))?;
    assert!(!dixon.syzygetic && dixon.export(Format::Gp).contains("v00"));
    let dual: report::Dual = octad::dual("y^2=x^3", &options, ())?;
    assert_eq!((dual.degree, dual.singular_points[0].kind.as_str()), (3, "A2"));
    let mut view = PlotOptions::default();
    (view.size, view.tikz, view.window) = ([200.0, 100.0], true, "0,0,2".into());
    let figure: report::Figure = octad::plot(KLEIN, &view, &options, ())?;
    assert!(figure.to_string().contains("tikzpicture"));
    assert_eq!(octad::discriminant("y^2+y=x^3-x", ())?.discriminant, "37");
    assert_eq!(octad::resultant("x^2, 2y^2, z^2", ())?.resultant, "16");
    let labels: report::Labels = octad::labels();
    assert_eq!(labels.steiner_complexes.len(), 63);
    Ok(())
}

#[test]
fn convexity_and_nets() -> Result<(), Error> {
    let (options, mut choice) = (Options::default(), SpectrahedronOptions::default());
    (choice.representation, choice.point) = ("1358".into(), "9,1,1".into());
    let nested = octad::spectrahedron("2x^4+y^4+z^4-3x^2y^2-3x^2z^2+y^2z^2", &choice, &options, ())?;
    assert_eq!((nested.transform[0][0].as_str(), nested.definite.len()), ("9", 8));
    let squares: report::Squares = octad::squares(FERMAT, &options, ())?;
    assert!(squares.positive && squares.figure("graph", false)?.starts_with("<svg"));
    assert_eq!(octad::optimize(FERMAT, "159,-9,34,73,105,86", &options, ())?.rank, Some(5usize));
    assert_eq!(octad::experiment(5, 1, &options, ())?.ranks.iter().map(|rank| rank.count).sum::<u32>(), 5);
    let seven = "(1:0:0:0),(0:1:0:0),(0:0:1:0),(0:0:0:1),(-1:3:1:-1),(1:-1:3:-1),(1:1:1:3)";
    assert_eq!(octad::points(seven, "", &options, ())?.points[7], ["3", "1", "-1", "-1"]);
    assert!(octad::net("[[x-y,z,y,0],[z,x,z,2z],[y,z,x-z,2y],[0,2z,2y,x+z]]", &options, ())?.smooth);
    assert_eq!(octad::conics("x^2,y^2,z^2", ())?.r, "1");
    Ok(())
}

#[test]
fn arithmetic_and_chow_forms() -> Result<(), Error> {
    let options = Options::default();
    let factor: &report::Factor = &octad::invariants(KLEIN, &options, ())?.factors[0];
    assert_eq!((factor.factor.as_str(), factor.exponent, factor.status), ("7", 7isize, Primality::Prime));
    assert_eq!(octad::count(KLEIN, 5, ())?.primes.iter().map(|count| count.points).collect::<Vec<i64>>(), [3, 4, 6]);
    assert_eq!(octad::lpoly(KLEIN, "2", ())?.primes[0].coefficients, [1i64, 0, 0, 5, 0, 0, 8]);
    assert!(octad::isomorphic(FERMAT, "x^4+y^4+16z^4", &options, ())?.over_q);
    assert_eq!(octad::automorphisms(KLEIN, &options, ())?.small_group, [168, 42]);
    assert_eq!(octad::reduce("(x+y)^4+y^4+z^4", ())?.reduced, FERMAT);
    assert_eq!(octad::classify([FERMAT, KLEIN, FERMAT], &options, ())?.classes[1].lines, [1, 3]);

    let mut chow = ChowOptions::default();
    (chow.variables, chow.ambient, chow.homogenize, chow.space) = ("x,y,z".into(), None, true, "x-z".into());
    let points: report::Chow = octad::chow("x^2+y^2-5,x*y-2", &chow, ())?;
    assert!(points.degree == 4 && points.space.as_ref().unwrap().meets && points.figure(true)?.contains("tikz"));
    assert_eq!(octad::straighten("[03][12]", "", ())?.form, "-[01][23]+[02][13]");
    Ok(())
}

#[test]
fn the_search() -> Result<(), Error> {
    let mut search = Search::new(1, "10^6");
    search.fix = "a400=0,a310=0,a112=0,a121=1,a211=1,a022=0,a013=1,a004=0".into();
    let hits: Vec<Hit> = octad::enumerate(&search, ())?;
    let run = Run::open(&Run::new(&search, 1, Some(2))?.manifest())?;
    let mut worker: Worker<'_> = run.worker(Some("plain"))?;
    let mut finish = |number: u32| -> Result<Job, Error> {
        let mut job = run.job(number)?;
        while !job.is_finished() {
            worker.advance(&mut job, ())?;
        }
        run.resume(&run.checkpoint(&job))
    };
    assert_eq!(run.merge((0..run.jobs()).map(&mut finish).collect::<Result<Vec<_>, _>>()?)?, hits);
    assert_eq!(octad::discriminant(&hits[0].form(), ())?.discriminant, hits[0].discriminant());

    let mut sum = 0;
    let add = |coefficient: i64, _: &[u8]| {
        sum += coefficient.abs();
        ControlFlow::Continue(())
    };
    assert_eq!((octad::discriminant_polynomial(2, add, ())?.terms, sum), (5, 8));
    Ok(())
}

#[test]
fn the_errors() {
    let mut options = Options::default();
    let Err(Error::Input(InputError { message, span, .. })) = octad::analyze("x^4+y^4+z^3", &options, ()) else {
        panic!()
    };
    assert!(message.contains("not homogeneous") && span == Some(8..11));
    let error = octad::isomorphic(FERMAT, "x^4", &options, ()).unwrap_err();
    assert!(error.to_string().starts_with("in G"));
    assert_eq!(octad::analyze(KLEIN, &options, Impatient(2)), Err(Error::Cancelled));
    assert_eq!(octad::count(KLEIN, u32::MAX, ()), Err(Error::PrimeLimit(report::Counts::LIMIT)));
    (options.digits, options.max_bits) = (Options::MAX_DIGITS, 100);
    assert_eq!(octad::analyze(KLEIN, &options, ()), Err(Error::PrecisionLimit(100)));
}
