//! The program: its output, its messages and its exit statuses.

use serde_json::{Value, json};

use super::{FERMAT, KLEIN, analyze, run};

pub fn octad(arguments: &[&str], input: &[u8]) -> (i32, String, String) {
    let output = run(env!("CARGO_BIN_EXE_octad"), arguments, input);
    let [out, error] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    (output.status.code().unwrap(), out, error)
}

#[test]
fn json_is_the_report_of_the_library() {
    let (status, out, error) = octad(&["analyze", "-x^4-y^4-z^4", "--digits", "20", "--json"], b"");
    assert_eq!((status, error.as_str()), (0, ""));
    assert_eq!(serde_json::from_str::<Value>(&out).unwrap(), json!(analyze("-x^4-y^4-z^4", 20)));
}

#[test]
fn the_default_is_for_a_person() {
    let (_, out, _) = octad(&["analyze", KLEIN], b"");
    for part in ["one oval", "f = x^3*y + x*z^3 + y^3*z", "Delta = -823543", "b78 = ", "(certified)", "(exact)"] {
        assert!(out.contains(part), "{part}");
    }
}

#[test]
fn exit_statuses() {
    for (arguments, status, message) in [
        (&["analyze", "x^4+y^4"][..], 0, ""),
        (&["analyze", "x^4+y^4+z^3"], 2, "not homogeneous"),
        (&["analyze", FERMAT, "--digits", "0"], 2, "--digits"),
        (&["analyze", FERMAT, "--show", "gram:99"], 2, "no such label"),
        (&["analyze", FERMAT, "--format", "maple"], 2, "the formats are"),
        (&["analyze", "--input", "no such file"], 2, "no such file"),
        (&["analyze", "--input", "-"], 2, "no curve"),
        (&["analyze", FERMAT, "--digits", "100", "--max-bits", "200"], 3, "--max-bits"),
        (&["dual", "x^5+y^5+1"], 2, "degree 5"),
        (&["plot", FERMAT, "--window", "0,0,-1"], 2, "positive radius"),
        (&["plot", FERMAT, "--chart", "x^2"], 2, "linear form"),
        (&["plot", FERMAT, "--size", "1x1"], 2, "16384"),
        (&["plot", FERMAT, "--turn", "0,0,0,0"], 2, "quaternion"),
    ] {
        let (found, _, error) = octad(arguments, b"");
        assert!(found == status && error.contains(message), "{arguments:?} gave {found}: {error}");
    }
}

#[test]
fn a_bad_line_stops_nothing_in_any_encoding() {
    let text = "# three curves\r\nx³y + y³z + z³x\r\n\r\nx^5\rx^4+y^4";
    let utf16: Vec<u8> = format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [text.as_bytes(), format!("\u{feff}{text}").as_bytes(), &utf16] {
        let (status, out, _) = octad(&["analyze", "--input", "-", "--digits", "3"], bytes);
        let lines: Vec<Value> = out.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
        assert_eq!((status, lines.len()), (2, 3));
        assert_eq!(
            [&lines[0]["real_type"], &lines[1]["line"], &lines[2]["smooth"]],
            [&json!("one-oval"), &json!(4), &json!(false)]
        );
    }
}
