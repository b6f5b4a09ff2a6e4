//! What a release printed, later releases print too: every key, with the same labels, order, scaling and exact values.

use std::collections::BTreeSet;

use dashu_ratio::RBig;
use serde_json::{Value, json};

use super::command_line::octad;
use super::decimal;

/// A sample has `arguments`, perhaps `input` and `status`, and either the `text` or some `parts` of the JSON, by their
/// pointers. `RUN` stands for one folder that the samples use in turn.
fn samples() -> impl Iterator<Item = Value> {
    let files = [include_str!("../samples/reports-1.jsonl"), include_str!("../samples/commands-1.jsonl")];
    files.into_iter().flat_map(str::lines).map(|line| serde_json::from_str(line).unwrap())
}

/// A later report may have more keys, and other balls that are as small. Anything else is a difference, at this place.
fn difference(old: &Value, new: &Value) -> Option<String> {
    match (old, new) {
        (Value::Object(old), Value::Object(new)) => {
            let is_ball = old.contains_key("radius") && old["radius"] != "0";
            let in_key = |(key, value): (&String, &Value)| match new.get(key) {
                None => Some(format!("/{key} is missing")),
                Some(_) if is_ball && ["re", "im", "radius"].contains(&key.as_str()) => None,
                Some(other) => difference(value, other).map(|place| format!("/{key}{place}")),
            };
            old.iter().find_map(in_key).or_else(|| is_ball.then(|| between_balls([old, new])).flatten())
        }
        (Value::Array(old), Value::Array(new)) if old.len() == new.len() => {
            (0..old.len()).find_map(|n| difference(&old[n], &new[n]).map(|place| format!("/{n}{place}")))
        }
        _ => (old != new).then(|| format!(" was {old}, and is {new}")),
    }
}

/// A radius is one digit, a place below the last that is shown. So one that proves the same digits is at most a 9 there.
fn between_balls(balls: [&serde_json::Map<String, Value>; 2]) -> Option<String> {
    let [re, im, radius] = ["re", "im", "radius"].map(|key| balls.map(|ball| decimal(ball[key].as_str().unwrap())));
    let widest = decimal(&format!("9{}", &balls[0]["radius"].as_str().unwrap()[1..]));
    let distance = (&re[0] - &re[1]).sqr() + (&im[0] - &im[1]).sqr();
    let meets = distance <= (&radius[0] + &radius[1]).sqr();
    (!meets || radius[1] > widest || radius[1] < RBig::ZERO)
        .then(|| format!(" was {}, and is {}", json!(balls[0]), json!(balls[1])))
}

#[test]
fn released_reports_still_hold() {
    let folder = format!("{}/frozen-{}", env!("CARGO_TARGET_TMPDIR"), std::process::id());
    for sample in samples() {
        let words = sample["arguments"].as_array().unwrap().iter().map(|word| word.as_str().unwrap());
        let arguments: Vec<&str> = words.map(|word| if word == "RUN" { &folder } else { word }).collect();
        let (status, out, error) = octad(&arguments, sample["input"].as_str().unwrap_or_default().as_bytes());
        assert_eq!(i64::from(status), sample["status"].as_i64().unwrap_or(0), "{arguments:?}: {error}");
        if let Some(text) = sample["text"].as_str() {
            let objects = |text: &str| -> serde_json::Result<Vec<Value>> {
                text.lines().map(|line| serde_json::from_str(line).map(Value::Object)).collect()
            };
            match [text, &out].map(objects) {
                [Ok(old), Ok(new)] => assert_eq!(difference(&Value::Array(old), &Value::Array(new)), None, "{out}"),
                [_, _] => assert_eq!(out, text, "{arguments:?}"),
            }
            continue;
        }
        let report: Value = serde_json::from_str(&out).unwrap();
        for (pointer, old) in sample["parts"].as_object().unwrap() {
            let new = report.pointer(pointer).unwrap_or_else(|| panic!("{arguments:?} has lost {pointer}"));
            assert_eq!(difference(old, new), None, "{arguments:?} at {pointer}");
        }
    }
    std::fs::remove_dir_all(folder).unwrap();
}

#[test]
fn every_command_has_a_sample() {
    let sampled: BTreeSet<String> = samples().map(|sample| sample["arguments"][0].as_str().unwrap().into()).collect();
    let help = octad(&["--help"], b"").1;
    let listed = help.lines().skip_while(|line| *line != "Commands:").skip(1).take_while(|line| !line.is_empty());
    let names = listed.filter(|line| !line.starts_with("   ")).filter_map(|line| line.split_whitespace().next());
    assert_eq!(names.filter(|name| !sampled.contains(*name)).collect::<Vec<_>>(), ["completions", "help"]);
}

/// Each way to spoil one place of a value.
fn spoiled(value: &Value) -> Vec<Value> {
    let with = |place: &dyn Fn(&mut Value)| {
        let mut copy = value.clone();
        place(&mut copy);
        copy
    };
    let mut all = Vec::new();
    match value {
        Value::Object(keys) => {
            for (key, inner) in keys {
                all.push(with(&|copy| drop(copy.as_object_mut().unwrap().remove(key))));
                let ways = match (key.as_str(), keys.get("radius").and_then(Value::as_str)) {
                    ("radius", Some("0")) => vec![json!("1e-99")],
                    ("radius", Some(radius)) => vec![json!(format!("10{}", &radius[1..])), json!("1e9")],
                    ("re" | "im", Some(_)) => vec![json!("123456789")],
                    _ => spoiled(inner),
                };
                all.extend(ways.into_iter().map(|way| with(&|copy| copy[key] = way.clone())));
            }
        }
        Value::Array(entries) => {
            all.push(with(&|copy| copy.as_array_mut().unwrap().push(Value::Null)));
            all.extend(
                entries
                    .last()
                    .into_iter()
                    .flat_map(spoiled)
                    .map(|way| with(&|copy| copy[entries.len() - 1] = way.clone())),
            );
        }
        Value::String(text) => all.push(json!(format!("{text}0"))),
        Value::Number(number) => all.push(json!(number.as_f64().unwrap() + 1.0)),
        Value::Bool(truth) => all.push(json!(!truth)),
        Value::Null => all.push(json!(false)),
    }
    all
}

#[test]
fn a_spoiled_report_fails() {
    let parts =
        samples().filter_map(|sample| sample["parts"].as_object().cloned()).flat_map(|parts| parts.into_values());
    let (mut count, mut exact) = (0, 0);
    for part in parts {
        assert_eq!(difference(&part, &part), None);
        for other in spoiled(&part) {
            assert!(difference(&part, &other).is_some(), "{other} passes for {part}");
            count += 1;
            exact += usize::from(
                other.to_string().matches("\"exact\"").count() < part.to_string().matches("\"exact\"").count(),
            );
        }
    }
    assert!(count > 2000 && exact > 50, "{count} spoiled reports, of which {exact} lack an exact value");
}
