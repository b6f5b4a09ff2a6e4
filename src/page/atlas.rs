//! The row of the overview that says which curve of the atlas this is.

use super::fact::{Fact, abridged};
use crate::atlas::MAX_DISCRIMINANT;
use crate::error::Error;
use crate::operations::AnyReport;
use crate::operations::frame::{Answer, Request};
use crate::operations::report::MinimalModel;
use crate::progress::Progress;

/// Like `2x − z`.
fn linear(row: &[String; 3]) -> String {
    let term = |(entry, variable): (&String, char)| match entry.trim_start_matches('-') {
        "0" => None,
        size => {
            let factor = if size == "1" { String::new() } else { abridged(size) };
            Some(format!(" {} {factor}{variable}", if entry.starts_with('-') { '−' } else { '+' }))
        }
    };
    let sum: String = row.iter().zip(['x', 'y', 'z']).filter_map(term).collect();
    sum.strip_prefix(" + ").map_or_else(|| sum.replacen(" − ", "−", 1), String::from)
}

/// The least |Δ| names the one part of the table that can have the curve, and most curves need none.
pub fn fact(curve: &str, minimal: &MinimalModel, progress: &mut dyn Progress) -> Result<Fact, Error> {
    let size = minimal.discriminant.trim_start_matches('-');
    if !size.parse().is_ok_and(|size: u32| size <= MAX_DISCRIMINANT) {
        return Ok(match minimal.proved {
            true => Fact::new("not in it", "the least |Δ| is above 10⁷"),
            false => Fact { badge: Some(""), ..Fact::new("not known", "the minimal model is not proved") },
        });
    }
    let mut request = Request::default();
    request.set("quartic", curve);
    request.set("discriminant", size);
    let AnyReport::Atlas(report) = Answer::new("atlas", &request, progress)?.report else {
        return Err(Error::Contradiction("the atlas gave another report"));
    };
    let (Some(found), Some(transform), Some(scale)) = (report.curves.first(), &report.transform, &report.scale) else {
        return Ok(Fact::new("not in it", "although |Δ| is within its bound: its searches have missed this curve"));
    };
    let images = transform.each_ref().map(linear).join(", ");
    let detail = match scale.as_str() {
        "1" if images == "x, y, z" => "in the model of the table".into(),
        "1" => format!("f({images}) = g, for its model g"),
        "-1" => format!("f({images}) = −g, for its model g"),
        scale => format!("f({images}) = {}·g, for its model g", abridged(scale).replace('-', "−")),
    };
    // The sequel stands under the heading.
    let sequel = Some(Box::new(Fact::new(format!("this is {}", found.label), "")));
    Ok(Fact { sequel, ..Fact::new(&found.label, detail) })
}
