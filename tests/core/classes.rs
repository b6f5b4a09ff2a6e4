//! Sorting files of forms into classes.

use octad::Options;
use octad::report::Classification;
use proptest::prelude::*;

use super::arithmetic::{TABLE_2, TWISTS, invertible, unimodular};
use super::command_line::octad;
use super::{FERMAT, KLEIN, seeded, transformed};

fn classify(text: &str) -> Classification {
    octad::classify(text.lines(), &Options::default(), ()).unwrap()
}

fn members(report: &Classification) -> Vec<Vec<usize>> {
    let mut members: Vec<Vec<usize>> = report.classes.iter().map(|class| class.lines.clone()).collect();
    members.sort();
    members
}

const BOTH: &str = "823543:[x^3*y+x*z^3+y^3*z]\n1099511627776:[x^4+y^4+z^4]\n";

#[test]
fn files_as_people_save_them() {
    let (fermat, klein) = ("1,0,0,0,0,0,0,0,0,0,1,0,0,0,1", "0,1,0,0,0,0,0,0,0,1,0,1,0,0,0");
    let names = "a400,a310,a301,a220,a211,a202,a130,a121,a112,a103,a040,a031,a022,a013,a004";
    for text in [
        format!("# two curves\n\n{FERMAT}  # Fermat\n// and\n{KLEIN};\n"),
        "|Δ|:[form]\n-1099511627776:[x^4+y^4+z^4]\n823543:[x^3*y+y^3*z+z^3*x]:[[2,0,0,5]]".into(),
        format!("{fermat}\n[{klein}],"),
        format!("id,{names},\n7,{fermat},\n,,,,\n8,{klein},"),
        format!("sep=;\n{names}\n{fermat}\n{klein}").replace(',', ";").replace(";1;", ";1,0;"),
        format!("c0 c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13 c14\n{fermat}\n{klein}").replace(',', "  "),
        "z^4\ty^4\tx^4\tname\tx³y\ty3z\txzzz\n2\t2\t2\tFermat\t0\t0\t0\n0\t0\t0\tKlein\t1\t1\t1".into(),
        format!("\"name\",\"quartic\"\n\"Fermat, 1637\",\"{FERMAT}\"\n\"Klein\",\"[{klein}]\""),
        format!("Fermat\t{FERMAT}\nKlein\t{KLEIN}"),
        format!("```\n{{\"quartic\": \"{FERMAT}\"}}\nx³y + y³z + z³x\n```"),
    ] {
        let utf16 = |text: String, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
        for bytes in [
            text.clone().into_bytes(),
            format!("\u{feff}{}", text.replace('\n', "\r")).into_bytes(),
            utf16(format!("\u{feff}{}", text.replace('\n', "\r\n")), u16::to_le_bytes),
            utf16(text.clone(), u16::to_be_bytes),
        ] {
            let (status, out, error) = octad(&["classify", "-"], &bytes);
            assert_eq!((status, out.as_str()), (0, BOTH), "{text}\n{error}");
        }
    }
}

#[test]
fn every_line_is_accounted_for() {
    let text = format!("x^3 + y^3 + z^3\n{FERMAT}\nnonsense\n\nx^4 + y^4\n1,2,3\n{KLEIN}, x^4\n0*x^4\n{KLEIN}");
    let (status, out, error) = octad(&["classify", "-"], text.as_bytes());
    let numbers: Vec<&str> = error.lines().filter_map(|line| line.strip_prefix("line ")?.split(':').next()).collect();
    assert_eq!((status, out.as_str(), numbers), (2, BOTH, vec!["1", "3", "5", "6", "7", "8"]));
    // A cell that has slipped, or lost digits, would give another curve.
    let slips = classify("x^4;y^4;z^4\n1;1;1;1\n1;1\n1;;1\n1;1,000;1\n1;1.2E+20;1\n1;1.234;1\n1;(7);1");
    assert_eq!((slips.forms, slips.errors.len(), slips.headers), (0, 7, vec![1]));
    assert_eq!(octad(&["classify", "-"], b"# nothing\n").0, 2);
}

#[test]
fn the_hard_cases_of_the_paper() {
    let report = classify(&[TWISTS[0], "x^3z+x^2z^2+xy^3-xz^3+y^3z", TWISTS[1], "x^3z+y^4+2y^3z-yz^3"].join("\n"));
    assert!(report.classes.iter().map(|class| &class.discriminant).eq(["324480", "324480", "492075", "492075"]));
    assert_eq!(report.exact_tests, 1);
}

/// Two diagonal forms are isomorphic when their coefficients agree up to order, a common factor and fourth powers.
#[test]
fn twists_of_fermats_quartic() {
    // The powers of −1, 2 and 3 in a coefficient. Many of these curves have the same point counts at every prime.
    let coefficient = |n: u32| [n % 2, n / 2 % 8, n / 16 % 2 * 2];
    let exponents = || (0..128u32).map(|n| [coefficient(n), coefficient(n * 11 / 8), [0; 3]]);
    let value = |[sign, twos, threes]: [u32; 3]| (-1i64).pow(sign) * 2i64.pow(twos) * 3i64.pow(threes);
    let lines: Vec<String> = exponents().map(|[a, b, _]| format!("({})x^4+({})y^4+z^4", value(a), value(b))).collect();
    let key = |form: [[u32; 3]; 3]| {
        let over = |unit: [u32; 3]| {
            let mut ratios = form.map(|c| [0, 1, 2].map(|k| (c[k] + 8 - unit[k]) % [2, 4, 4][k]));
            ratios.sort_unstable();
            ratios
        };
        form.map(over).into_iter().min()
    };
    let keys: Vec<_> = exponents().map(key).collect();
    let mut expected: Vec<Vec<usize>> =
        keys.iter().map(|key| (1..=128).filter(|n| keys[n - 1] == *key).collect()).collect();
    expected.sort();
    expected.dedup();
    assert_eq!(members(&classify(&lines.join("\n"))), expected);
}

proptest! {
    #![proptest_config(seeded(6))]

    #[test]
    fn models_of_one_curve_come_together(small in unimodular(4, 2), large in unimodular(12, 9), other in invertible()) {
        let curves = || TABLE_2.iter().map(|row| row.1).chain(TWISTS);
        let moved = [small, large, other].into_iter().flat_map(|t| curves().map(move |f| format!("-3({})", transformed(f, &t))));
        let report = classify(&moved.chain(curves().map(String::from)).collect::<Vec<_>>().join("\n"));
        assert_eq!(members(&report), (1..=15).map(|n| vec![n, n + 15, n + 30, n + 45]).collect::<Vec<_>>());
        assert!(report.classes.iter().zip(TABLE_2).all(|(class, row)| class.discriminant == row.0.abs().to_string()));
    }
}
