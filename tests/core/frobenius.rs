//! Traces and L-polynomials at many primes and at large ones: as reports, as streams and as stored runs.

use std::fs;
use std::process::{Command, Stdio};
use std::time::Duration;

use octad::jobs::{Row, Survey};
use octad::shell::Shares;
use octad::{Error, Format};
use serde_json::{Value, json};

use super::command_line::octad;
use super::exports::assert_in_gp;
use super::{FERMAT, GENERAL, KLEIN, run, transformed};

/// Sutherland's two curves of discriminant 8233.
const QUARTIC: &str = "x^3z + x^2yz + x^2z^2 + xy^3 - xy^2z + y^4 - y^3z - yz^3";
const PARTNER: &str = "y^2 + (x^4+x^3+x^2+1)y = x^7 - 8x^5 - 4x^4 + 18x^3 - 3x^2 - 16x + 8";

pub fn rows(survey: &Survey, threads: usize) -> Vec<Row> {
    let mut stream = survey.stream(threads);
    std::iter::from_fn(|| stream.advance(()).unwrap()).flat_map(|batch| batch.rows).collect()
}

fn printed(arguments: &[&str]) -> String {
    let (status, out, error) = octad(arguments, b"");
    assert_eq!(status, 0, "{arguments:?}: {error}");
    out
}

fn folder(name: &str) -> String {
    let path = format!("{}/{name}-{}", env!("CARGO_TARGET_TMPDIR"), std::process::id());
    let _ = fs::remove_dir_all(&path);
    path
}

/// At 65537 Frobenius is 1 + 256i up to a unit, and at 65539 it is √−p, so the groups have small exponents.
#[test]
fn fermats_curve_at_large_primes_is_three_elliptic_curves() {
    let primes = "65537, 65539, 1048573, 16777259";
    let code = printed(&["lpoly", "x^4 + y^4 - z^4", "--primes", primes, "--format", "gp"])
        + "L(a, p) = 1 - ellap(ellinit(a), p) * T + p * T^2;\n";
    assert_in_gp(
        &code,
        &[&format!("vecprod([eval(Str(\"L\", p)) == L([4, 0], p)^2 * L([-4, 0], p) | p <- [{primes}]])")],
    );
}

#[test]
fn json_has_strings_where_numbers_would_round() {
    let report: Value =
        serde_json::from_str(&printed(&["lpoly", FERMAT, "--primes", "131101,131071", "--json"])).unwrap();
    let [above, below] = [0, 1].map(|n| &report["primes"][n]);
    assert_eq!((&above["p"], &above["coefficients"]), (&json!(131_101), &Value::Null));
    assert_eq!(below["coefficients"], json!([1, 0, 393_213, 0, 51_538_821_123i64, 0, 131_071i64.pow(3)]));
    let line =
        |row: &Value| format!("{},{}\n", row["p"], ["a1", "a2", "a3"].map(|key| row[key].as_str().unwrap()).join(","));
    assert_eq!(printed(&["lpoly", FERMAT, "--primes", "131101,131071", "--compact"]), line(below) + &line(above));
    assert_eq!(octad::lpoly(FERMAT, "131101", ()).unwrap().primes[0].coefficients[6], 131_101i64.pow(3));
    assert_eq!(octad::lpoly(FERMAT, "2097169", ()), Err(Error::PrimeLimit((1 << 21) - 1)));
}

/// The range is long enough for a forest where the processor has one. The second model is not minimal at 4099.
#[test]
fn a_forest_gives_what_single_primes_give() {
    let all = rows(&Survey::polynomials(QUARTIC, "4000..30000").unwrap(), 2);
    assert!(all.is_sorted_by_key(|row| row.p) && all.len() == 3245 - 550 - 1);
    let some: Vec<Row> = all.iter().copied().filter(|row| row.p == 4099 || row.p % 100 == 1).collect();
    let named: Vec<String> = some.iter().map(|row| row.p.to_string()).collect();
    let curve = transformed(QUARTIC, &[[1, 0, 0], [0, 4099, 0], [0, 0, 1]]);
    assert_eq!(rows(&Survey::polynomials(&curve, &named.join(",")).unwrap(), 1), some);
}

#[test]
fn the_pair_of_discriminant_8233_has_equal_traces() {
    let report = octad::compare(QUARTIC, PARTNER, 10_000, ()).unwrap();
    assert_eq!((report.agree, report.compared, &report.bad_primes[..]), (true, 1228, &[8233][..]));
    assert!(report.to_string().contains("no proof"));
    // A quadratic twist has the opposite trace where 5 is no square.
    let twist = "5y^2 = (x^4+x^3+x^2+1)^2 + 4(x^7 - 8x^5 - 4x^4 + 18x^3 - 3x^2 - 16x + 8)";
    let difference = octad::compare(twist, QUARTIC, 1 << 24, ()).unwrap().difference.unwrap();
    assert!([2, 3].contains(&(difference.p % 5)) && difference.traces[0] == -difference.traces[1]);
}

#[test]
fn hyperelliptic_counts_agree_with_pari() {
    for curve in [PARTNER, "y^2 = 3x^8 - x + 1", "y^2 + x^4y = x^3 + 1", "v^2/2 - v = u^7 + 1/3"] {
        let report = octad::count(curve, 400, ()).unwrap();
        assert!(report.hyperelliptic && report.primes.len() > 70);
        let model = "M = [-polcoef(f, 0, y), polcoef(f, 1, y)];\n";
        let counts =
            "vecprod([c[2] == c[1] + 1 + polcoef(hyperellcharpoly(M * Mod(1, c[1])), 5) | c <- counts[2..12]])";
        let bad = format!("[p | p <- primes([2, 400]), hyperelldisc(M) % p == 0] == {:?}", report.bad_primes);
        assert_in_gp(&(report.export(Format::Gp) + model), &[counts, &bad]);
    }
}

#[test]
fn refusals_name_their_cause() {
    for (arguments, status, message) in [
        (&["count", KLEIN, "--bound", "2147483648", "--compact"][..], 3, "2147483647"),
        (&["count", KLEIN, "--bound", "20000000"], 3, "--compact"),
        (&["count", KLEIN, "--primes", "7", "--compact"], 2, "no plane model"),
        (&["count", KLEIN, "--memory", "10"], 2, "300"),
        (&["count", KLEIN, "--compact", "--json"], 2, "cannot be used"),
        (&["count", PARTNER, "--primes", "8233"], 2, "this model is singular modulo 8233"),
        (&["count", "y^2 = x^6 + 1"], 2, "does not have genus 3"),
        (&["count", "y^2 = x^2(x^5 + 1)"], 2, "no multiple root"),
        (&["count", "y^3 = x^7 + 1"], 2, "y^2 + h(x)*y = f(x)"),
        (&["count", "xy^2 = x^7 + 1"], 2, "y^2 + h(x)*y = f(x)"),
        (&["lpoly", PARTNER], 2, "a quartic has degree 4"),
        (&["compare", KLEIN, "x^4+y^4"], 2, "in the second curve, this quartic is singular"),
        (&["jobs", "plan", "nowhere", "--count", KLEIN], 2, "--bound"),
        (&["jobs", "plan", "nowhere", "--count", KLEIN, "--bound", "9", "--discriminant", "9"], 2, "cannot be used"),
    ] {
        let (found, _, error) = octad(arguments, b"");
        assert!(found == status && error.contains(message), "{arguments:?} gave {found}: {error}");
    }
}

#[test]
fn jobs_add_up_to_the_stream() {
    let (path, primes) = (folder("shares"), "2..3000,9001");
    printed(&["jobs", "plan", &path, "--count", GENERAL, "--primes", primes, "--jobs", "3"]);
    printed(&["jobs", "work", &path, "0,2"]);
    assert_eq!(printed(&["jobs", "list", &path]), "1\n");
    let (status, out, error) = octad(&["jobs", "merge", &path], b"");
    assert!(status == 2 && out.is_empty() && error.contains("these 1 are not finished: 1"), "{error}");
    let finished = format!("{path}/jobs/000/0.json");
    fs::write(&finished, fs::read_to_string(&finished).unwrap().replacen("\"11,", "\"13,", 1)).unwrap();
    assert!(printed(&["jobs", "status", &path]).contains("its checksum is wrong"));
    printed(&["jobs", "work", &path]);
    assert_eq!(printed(&["jobs", "merge", &path]), printed(&["count", GENERAL, "--primes", primes, "--compact"]));
    assert!(
        octad(&["lpoly", GENERAL, "--primes", primes, "--run", &path], b"").2.contains("other parameters: --count")
    );
    assert!(octad(&["jobs", "classify", &path], b"").2.contains("a run of count or lpoly"));
    fs::remove_dir_all(path).unwrap();
}

#[test]
fn a_run_that_is_killed_goes_on() {
    let path = folder("killed");
    let arguments = ["count", PARTNER, "--bound", "70000", "--threads", "1"];
    let mut command = Command::new(env!("CARGO_BIN_EXE_octad"));
    let mut child =
        command.args(arguments).args(["--run", &path]).stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap();
    while !fs::exists(format!("{path}/jobs/000/0.part")).unwrap() && child.try_wait().unwrap().is_none() {
        std::thread::sleep(Duration::from_millis(10));
    }
    child.kill().and_then(|()| child.wait()).unwrap();
    let resumed = printed(&[&arguments[..], &["--run", &path]].concat());
    assert_eq!(resumed, printed(&["count", QUARTIC, "--bound", "70000", "--compact"]));
    fs::remove_dir_all(path).unwrap();
}

/// Each line has a manifest, a checkpoint that is not finished, and the rows of its whole job.
#[test]
fn stored_surveys_of_format_2_open_whole() {
    for line in include_str!("../samples/checkpoints-2.jsonl").lines() {
        let sample: Value = serde_json::from_str(line).unwrap();
        let run = Shares::open(&sample["manifest"].to_string()).unwrap();
        let mut job = run.resume(&sample["checkpoint"].to_string()).unwrap();
        assert_eq!(serde_json::from_str::<Value>(&run.checkpoint(&job)).unwrap(), sample["checkpoint"]);
        let mut stream = run.stream(&job, 1);
        while !job.is_finished() {
            job.add(stream.advance(()).unwrap());
        }
        assert_eq!(json!(job.rows.iter().map(Row::to_string).collect::<Vec<_>>()), sample["rows"]);
    }
}

/// The second curve is y² = x⁸ + 1, which is good at 3 as Fermat's is. Only its equation is singular there.
#[test]
fn a_singular_model_is_not_called_bad_reduction() {
    let report = octad::compare(FERMAT, "y^2 = 9x^8 + 9", 3, ()).unwrap();
    assert_eq!((report.compared, &report.bad_primes[..]), (0, &[2, 3][..]));
    assert!(report.to_string().contains("compared at no prime up to 3"));
}

#[test]
fn lines_leave_the_notes_of_the_reader_to_standard_error() {
    let output = run(env!("CARGO_BIN_EXE_octad"), &["count", "y^3 = x^4 + 1", "--primes", "5", "--compact"], b"");
    assert_eq!(output.stdout, b"5,0\n");
    let notes = "note: the right side was subtracted from the left\nnote: homogenised with z\n";
    assert_eq!(String::from_utf8(output.stderr).unwrap(), notes);
}
