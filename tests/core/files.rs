//! Files, which `--input` and `classify` read alike.

use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};

use serde_json::{Value, json};

use super::command_line::octad;
use super::scripts::{CURVE, SCRIPTS, assert_all};

const FERMAT: &str = "x^4+y^4+z^4";
const KLEIN: &str = "x^3*y+x*z^3+y^3*z";

fn answers(arguments: &[&str], file: &[u8]) -> (i32, Vec<Value>) {
    let (status, out, _) = octad(&[arguments, &["--input", "-"]].concat(), file);
    (status, out.lines().map(|line| serde_json::from_str(line).unwrap()).collect())
}

/// Each form between its label and any other field than Q, or the line of a refusal.
fn summary(file: &str) -> String {
    let brief = |answer: &Value| {
        let label = answer["input_label"].as_str().map_or(String::new(), |label| format!("{label}="));
        let field = answer["base_field"]["name"].as_str().map_or(String::new(), |name| format!("/{name}"));
        label + &answer["form"].as_str().map_or_else(|| format!("!{}", answer["line"]), String::from) + &field
    };
    answers(&["discriminant"], file.as_bytes()).1.iter().map(brief).collect::<Vec<_>>().join(" ")
}

fn classes(file: &str) -> Vec<String> {
    let report = octad::classify(file.lines(), &octad::Options::default(), ()).unwrap();
    report.classes.into_iter().map(|class| class.form).chain(report.errors.into_iter().map(|bad| bad.error)).collect()
}

#[test]
fn a_list_of_lists_of_coefficients_gives_a_row_for_each() {
    let file = "L := [[1,0,0,2,0,3],\n[1,0,0,1,0,-1]];";
    assert_eq!(summary(file), "x^2+2*y^2+3*z^2 x^2+y^2-z^2");
}

#[test]
fn a_script_is_one_curve() {
    assert_all(SCRIPTS.map(|script| {
        let (batch, classes) = (summary(script), classes(script));
        (batch.split('=').next_back() != Some(CURVE) || batch.contains(' ') || classes != [CURVE])
            .then(|| format!("{script}\n=> {batch}, {classes:?}"))
    }));
}

#[test]
fn tables_as_people_save_them() {
    let (c, f, k) = (CURVE, FERMAT, KLEIN);
    let row = "1,0,0,0,0,0,0,0,0,0,2,0,0,0,3";
    let cases = [
        // Wrapped lines.
        ("x^4 + x^3*y +\n  2*y^4 + 3*z^4".into(), "x^4+x^3*y+2*y^4+3*z^4".into()),
        (format!("{f}\nx^4\n  + 2*y^4\n  - -3*z^4\n{k}"), format!("{f} {c} {k}")),
        (format!("{f}\n + x*y*z^2\n(x^4 + 2*y^4\n  + 3*z^4)"), format!("x^4+x*y*z^2+y^4+z^4 {c}")),
        (format!("{f}\n-x^4+y^4+z^4\n- x^4 - y^4 + z^4\n-z^4"), format!("{f} -x^4+y^4+z^4 -x^4-y^4+z^4 -z^4")),
        (format!("x^4 + frob +\n 2*y^4 + 3*z^4\n(x^4+y^4\n{f}"), format!("!1 !3 {f}")),
        // Each line a whole curve.
        (
            format!("f = {f}\ng := {k};\nMine: {c}\nh = x^4+y^4+z^3\n17:[{f}]"),
            format!("f={f} g={k} Mine={c} !4 17={f}"),
        ),
        (format!("R.<x,y,z> = QQ[]; f = {f}\nR.<x,y,z> = GF(7)[]; g = {k}\nklein"), format!("f={f} {k}/GF(7) {k}")),
        (format!("c1 = [{row}]\nc2 = [{row}]"), format!("c1={c} c2={c}")),
        // Comments and words.
        (format!("// one\n{c} // mine\n/* {f}\n{f} */\n% two\n{k} # Klein"), format!("{c} {k}")),
        (format!("```csv\nname,quartic\nMine,{c}\nTotal\nFermat,\n```"), format!("Mine={c} !4 !5")),
        (format!("nonsense\n{c}\nTotal\nxyz"), format!("!1 {c} !3 x*y*z")),
        // Headers.
        ("z^4,y^4,x^4\n3,2,1".into(), c.into()),
        ("a004;name;a040;a400\n3;Mine;2,0;1\n3;Total;2;1".into(), format!("Mine={c} Total=!3")),
        ("z^4,y^4,x^4\n3,2，5,1".into(), "!2".into()),
        ("1,x^4,y^4\n3,1,2".into(), c.into()),
        ("z^2,x^2,y^2,xy,xz,yz\n3,1,2,0,0,0".into(), "x^2+2*y^2+3*z^2".into()),
        ("z^4,y^4,x^4,x^3\n3,2,1,0".into(), "!1 !2".into()),
        (
            format!("My curves, 2026\n\nid\tname\tquartic\n\t\t\n7\tCurve #1 (50%)\t{c}\n8\tKlein\tklein"),
            format!("Curve #1 (50%)={c} Klein={k}"),
        ),
        (format!("| name | form |\n|---|---|\n| Mine | `{c}` |"), format!("Mine={c}")),
        (format!("name      quartic\nMy curve  {c}"), format!("My curve={c}")),
        (format!("name,quartic\n\"\"\"a\",{c}\nb,{c}\n\"c\"\"\",{c}"), format!("\"a={c} b={c} c\"={c}")),
        (format!("Mine,{row}\n\"A, \"\"B\"\"\";{c};1879\n7,{c}"), format!("Mine={c} A, \"B\"={c} 7={c}")),
        ("0,5x^4+y^4-z^4\nx^4+y^4-0,5".into(), "!1 !2".into()),
        // Other fields.
        (format!("name,field,quartic\nA,Q,{c}\nB,GF(7),{c}\nC,7,{c}"), format!("A={c} B=!3 C=!4")),
        (format!("Curves over GF(7)\nname,quartic\nA,{c}"), "A=!3".into()),
        (format!("R.<x,y,z> = GF(7)[]\n{f}\n{k}"), format!("{f}/GF(7) {k}/GF(7)")),
        (format!("R<x,y,z> := Frob(7);\n{f}\n{k}"), "!1".into()),
        (format!("S<x,y,z> := PolynomialRing(GF(7),3);\ng := {f};"), format!("{f}/GF(7)")),
        (format!("{f}, mod 7\n{{\"quartic\": \"{f}\", \"field\": \"GF(7)\"}}"), "mod 7=!1 !2".into()),
        // Declarations above rows, and lists.
        ("R.<x,y,z> = QQ[]\na = 2\nx^4+a*y^4+3*z^4\nx^4+y^4+z^4".into(), format!("{c} {f}")),
        (format!("R<x,y,z> := PolynomialRing(Rationals(),3);\ncurves := [\n  {f},\n  {k}\n];"), format!("{f} {k}")),
        (format!("curves = [{f},\n  {k}]"), format!("{f} {k}")),
        // JSON.
        (
            r#"{"label": "\"1e3\\", "coefficients": [1.0,0,0,2.00000000000000000001,0,3e0]}"#.into(),
            r#""1e3\=x^2+200000000000000000001/100000000000000000000*y^2+3*z^2"#.into(),
        ),
        (format!(r#"{{"quartic": "{c}", "curves": []}}"#), c.into()),
        (
            format!("{{ \"name\": \"Mine\", \"quartic\": \"{c}\" }}\n{{\"coefficients\": [{row}]}}\n{{\"line\": 3}}"),
            format!("Mine={c} {c} !3"),
        ),
        (
            format!("[\n  {{\n    \"id\": 1,\n    \"form\": \"{c}\"\n  }},\n  {{\"form\": \"{k}\"}}\n]"),
            format!("1={c} {k}"),
        ),
    ];
    assert_all(cases.map(|(file, expected): (String, String)| {
        Some(summary(&file)).filter(|found| *found != expected).map(|found| format!("{file}\n=> {found}"))
    }));
}

#[test]
fn a_label_comes_back_with_its_answer() {
    let file = b"id;name;quartic;note\r\n7;Caf\xe9;x^4+2*y^4+3*z^4;mine\r\n";
    let (status, lines) = answers(&["reduce"], file);
    assert_eq!(
        (status, &lines[0]["input_label"], &lines[0]["input_cells"]),
        (0, &json!("Café"), &json!({"id": "7", "note": "mine"}))
    );
    let report: Value = serde_json::from_str(&octad(&["classify", "-", "--json"], file).1).unwrap();
    assert_eq!((&report["labels"], &report["headers"]), (&json!([{"line": 2, "label": "Café"}]), &json!([1])));
}

#[test]
fn reports_are_read_back() {
    let (net, seven) = (
        "[[x-y,z,y,0],[z,x,z,2z],[y,z,x-z,2y],[0,2z,2y,x+z]]",
        "(1:0:0:0),(0:1:0:0),(0:0:1:0),(0:0:0:1),(-1:3:i:-1),(1:-1:3:-1),(1:1:1:3)",
    );
    for (command, text, key) in [
        ("analyze", CURVE, "quartic"),
        ("dual", CURVE, "form"),
        ("automorphisms", CURVE, "quartic"),
        ("net", net, "matrix"),
        ("points", seven, "points"),
        ("conics", "x^2, y^2, z^2 - xy", "conics"),
        ("resultant", "x, y, z + x", "forms"),
        ("chow", "R = QQ[z,y,x,w]; ideal(x*y - z^2)", "form"),
        ("straighten", "i[03][12]", "form"),
    ] {
        let line = octad(&[command, text, "--json"], b"").1;
        let (status, again) = answers(&[command], line.repeat(2).as_bytes());
        let expected = &serde_json::from_str::<Value>(&line).unwrap()[key];
        assert_eq!(
            (status, again.len(), &again[1][key], &again[1]["input_label"]),
            (0, 2, expected, &Value::Null),
            "{command}"
        );
    }
    let exact = octad(&["analyze", FERMAT, "--exact", "--json"], b"").1;
    assert_eq!(summary(&exact), FERMAT);
    assert_eq!(
        summary(&octad(&["classify", "-", "--json"], format!("{KLEIN}\n{CURVE}").as_bytes()).1),
        format!("{KLEIN} {CURVE}")
    );
}

#[test]
fn other_objects_in_files() {
    let count = |command: &str, file: &str| {
        let (status, lines) = answers(&[command], file.as_bytes());
        (status, lines.len())
    };
    assert_eq!(count("chow", "x0*x2-x1^2,\n  x0*x3-x1*x2\n// a plane\nx0+x3"), (0, 2));
    assert_eq!(count("chow", "R = QQ[a..d]\nM = matrix{{a,b,c},{b,c,d}}\nI = minors(2, M)"), (0, 1));
    assert_eq!(count("chow", "name;ideal\nline;x0, x1 - x3\nconic;x*y - z^2"), (0, 2));
    assert_eq!(count("net", "x-y z y 0\nz x z 2z\ny z x-z 2y\n0 2z 2y x+z"), (0, 1));
    assert_eq!(count("points", "1 0 0 0\n0 1 0 0\n0 0 1 0\n0 0 0 1\n-1 3 1 -1\n1 -1 3 -1\n1 1 1 3"), (0, 1));
    assert_eq!(count("resultant", "x, y, z\nx^2, y^2,\n z^2"), (0, 2));
    assert_eq!(count("straighten", "[03][12]\n[01]^2 +\n [02]^2"), (0, 2));
    assert_eq!(count("isomorphic", &format!("# pairs\n{KLEIN} @ klein\n{CURVE} @ {FERMAT}")), (0, 2));
    assert_eq!(count("optimize", &format!("{FERMAT} @ 1,2,3,4,5,6\nMine,{CURVE} @ 1,0,0,0,0,0")), (0, 2));
    assert!(octad(&["chow", "--input", "-"], b"# nothing").2.contains("no ideal"));
}

#[test]
fn a_program_can_wait_for_each_answer() {
    let mut command = Command::new(env!("CARGO_BIN_EXE_octad"));
    let mut child = command
        .args(["discriminant", "--input", "-"])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::null())
        .spawn()
        .unwrap();
    let (mut input, mut output) = (child.stdin.take().unwrap(), BufReader::new(child.stdout.take().unwrap()).lines());
    for (line, expected) in [
        ("nonsense", "word"),
        (FERMAT, FERMAT),
        (" + x*y*z^2", "continues line 2"),
        ("x^4+y^4+z^3", "homogeneous"),
        (KLEIN, KLEIN),
    ] {
        writeln!(input, "{line}").unwrap();
        assert!(output.next().unwrap().unwrap().contains(expected), "{line}");
    }
    drop(input);
    assert_eq!(child.wait().unwrap().code(), Some(2));
}
