//! What a release printed, later releases print too: every key, with the same labels, order and scaling.

use serde_json::Value;

use super::command_line::octad;
use super::properties::assert_refines;

#[test]
fn released_reports_still_hold() {
    for line in include_str!("../samples/reports-1.jsonl").lines() {
        let sample: Value = serde_json::from_str(line).unwrap();
        let arguments: Vec<&str> =
            sample["arguments"].as_array().unwrap().iter().map(|a| a.as_str().unwrap()).collect();
        let report: Value = serde_json::from_str(&octad(&arguments, b"").1).unwrap();
        for (pointer, old) in sample["parts"].as_object().unwrap() {
            assert_refines(old, report.pointer(pointer).unwrap(), true);
        }
    }
}
