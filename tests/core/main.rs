//! Tests of the public interface. They are one program, so that they link once.

mod arithmetic;
mod atlas;
mod chow;
mod classes;
mod command_line;
mod convex;
mod degrees;
mod dual;
mod exact;
mod exports;
mod families;
mod field_input;
mod figures;
mod files;
mod finite_fields;
mod frobenius;
mod frozen;
mod input;
mod jacobian;
mod lfunction;
mod mangled;
mod names;
mod nets;
mod number_fields;
mod properties;
mod published;
#[path = "../samples/program_1.rs"]
mod released;
mod scripts;
mod search;
mod shared;
mod singular;
mod statements;
mod zeros;

use std::io::Write;
use std::process::{Command, Output, Stdio};

use dashu_ratio::RBig;
use octad::Options;
use octad::report::{Analysis, Geometry, Number};
use proptest::test_runner::{Config, RngSeed};
use serde_json::Value;

const EDGE: &str = "25(x^4+y^4+z^4) - 34(x^2y^2+x^2z^2+y^2z^2)";
const KLEIN: &str = "x^3y + y^3z + z^3x";
const FERMAT: &str = "x^4 + y^4 + z^4";
/// Example 4.1.
const VINNIKOV: &str = "2x^4 + y^4 + z^4 - 3x^2y^2 - 3x^2z^2 + y^2z^2";
/// Example 5.12.
const POSITIVE_NET: &str = "[[52x+12y-60z, -26x-6y+30z, 48z, 48y], [-26x-6y+30z, 26x+6y-30z, -6x+6y-30z, -45x-27y-21z], \
    [48z, -6x+6y-30z, -96x, 48x], [48y, -45x-27y-21z, 48x, -48x]]";
const GENERAL: &str = "[3, -7, 2, 5, -1, 8, -4, 6, -9, 1, -2, 7, -3, 4, -5]";

fn seeded(cases: u32) -> Config {
    Config { rng_seed: RngSeed::Fixed(28), failure_persistence: None, ..Config::with_cases(cases) }
}

fn digits(digits: usize) -> Options {
    let mut options = Options::default();
    options.digits = digits;
    // Far more than any test needs, and little enough that a fault shows at once.
    options.max_bits = 8000 + 4 * digits;
    options
}

fn analyze(quartic: &str, places: usize) -> Analysis {
    octad::analyze(quartic, &digits(places), ()).unwrap_or_else(|error| panic!("{quartic}: {error}"))
}

fn text_of(command: &str, request: &Value) -> String {
    octad::call(command, &request.to_string(), ()).unwrap_or_else(|error| panic!("{command} {request}: {error}"))
}

/// The JSON of any command, which is how other fields than Q are reached.
fn answer(command: &str, request: Value) -> Value {
    serde_json::from_str(&text_of(command, &request)).unwrap()
}

/// Its export for PARI/GP.
fn code(command: &str, mut request: Value) -> String {
    request["format"] = "gp".into();
    text_of(command, &request)
}

fn exactly(quartic: &str, places: usize) -> Analysis {
    let mut options = digits(places);
    (options.exact, options.max_bits) = (true, 1 << 16);
    octad::analyze(quartic, &options, ()).unwrap_or_else(|error| panic!("{quartic}: {error}"))
}

fn geometry(quartic: &str, places: usize) -> Geometry {
    analyze(quartic, places).geometry.unwrap()
}

/// The form at T·(x, y, z), for a text in those variables.
fn transformed(form: &str, matrix: &[[i64; 3]; 3]) -> String {
    let image = |c: char| "xyz".find(c).map(|v| matrix[v]).map(|[a, b, c]| format!("({a}x+({b})y+({c})z)"));
    form.chars().map(|c| image(c).unwrap_or(c.into())).collect()
}

fn determinant([a, b, c]: &[[i64; 3]; 3]) -> i64 {
    (0..3).map(|i| a[i] * (b[(i + 1) % 3] * c[(i + 2) % 3] - b[(i + 2) % 3] * c[(i + 1) % 3])).sum()
}

fn decimal(text: &str) -> RBig {
    let (mantissa, exponent) = text.split_once('e').unwrap_or((text, "0"));
    let exponent = exponent.parse::<isize>().unwrap() - mantissa.split_once('.').map_or(0, |(_, f)| f.len() as isize);
    mantissa.replace('.', "").parse::<RBig>().unwrap() * RBig::from(10).pow(exponent)
}

fn floats(number: &Number) -> (f64, f64) {
    (number.re.parse().unwrap(), number.im.parse().unwrap())
}

fn run(program: &str, arguments: &[&str], input: &[u8]) -> Output {
    let mut command = Command::new(program);
    command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap_or_else(|error| panic!("cannot run {program}: {error}"));
    let mut stdin = child.stdin.take().unwrap();
    std::thread::scope(|scope| {
        scope.spawn(move || stdin.write_all(input).ok());
        child.wait_with_output().unwrap()
    })
}
