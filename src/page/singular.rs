//! What the page shows of a singular curve: its rows of the overview, and its lines to choose from.

use serde::Serialize;
use tsify::Tsify;

use super::fact::Fact;
use crate::operations::report::Dual;

/// A double tangent, or a line into which several bitangents have merged.
#[derive(Serialize, Tsify)]
pub struct LineChoice {
    pub label: String,
    pub real: bool,
    pub real_contacts: bool,
    pub hyperflex: bool,
    pub multiplicity: usize,
}

pub fn lines(report: &Dual) -> Vec<LineChoice> {
    let double =
        report.double_tangents.iter().flatten().map(|own| (&own.label, own.real, own.real_contacts, own.hyperflex, 1));
    let merged =
        report.merged_tangents.iter().flatten().map(|own| (&own.label, own.real, false, false, own.multiplicity));
    let choice = |(label, real, real_contacts, hyperflex, multiplicity): (&String, _, _, _, _)| LineChoice {
        label: label.clone(),
        real,
        real_contacts,
        hyperflex,
        multiplicity,
    };
    double.chain(merged).map(choice).collect()
}

fn counted(are_real: impl Iterator<Item = bool>) -> Fact {
    let (all, real) = are_real.fold((0, 0), |(all, real), is_real| (all + 1, real + usize::from(is_real)));
    let detail = match (all, real) {
        (0, _) => String::new(),
        (1, _) => if real == 1 { "real" } else { "not real" }.into(),
        (_, 0) => "none of them real".into(),
        _ if real == all => "all real".into(),
        _ => format!("{real} of them real"),
    };
    Fact {
        badge: Some(if all == 0 { "exact" } else { "certified" }),
        ..Fact::new(if all == 0 { "none".into() } else { all.to_string() }, detail)
    }
}

/// The singular points, and as its sequels the components, the double tangents and the flexes.
pub fn facts(report: &Dual) -> Fact {
    let points = &report.singular_points;
    let mut kinds: Vec<_> = points.iter().map(|point| (&point.kind, &point.description)).collect();
    kinds.sort_unstable();
    let run = |run: &[(&String, &String)]| format!("{} × {} ({})", run.len(), run[0].1, run[0].0);
    let mut parts: Vec<String> = kinds.chunk_by(|a, b| a == b).map(run).collect();
    parts.extend((report.forms[1].degree() < report.forms[0].degree()).then(|| "all of a repeated factor".into()));
    let real = points.iter().filter(|point| point.real).count();
    let detail = if points.is_empty() { String::new() } else { format!("{real} of {} real", points.len()) };

    let components = match &report.components[..] {
        [only] if only.multiplicity == 1 => Fact::new(format!("one, of genus {}", only.genus), "irreducible over C"),
        _ => Fact::new(report.components_in_words(), report.factors_in_words().unwrap_or("over C".into())),
    };
    let mut tangents = counted(report.double_tangents.iter().flatten().map(|own| own.real));
    if let Some(merged) = &report.merged_tangents {
        let (separator, count) = (if tangents.detail.is_empty() { "" } else { "; " }, merged.len());
        let lines = if count == 1 { "one line".into() } else { format!("{count} lines") };
        tangents.detail += &format!(
            "{separator}{} of the 28 merge into {lines}",
            merged.iter().map(|own| own.multiplicity).sum::<usize>()
        );
    }
    let flexes = counted(report.flexes.iter().flatten().map(|own| own.real));
    let listed = |fact: Fact| match report.double_tangents {
        Some(_) => fact,
        None => Fact { badge: Some(""), ..Fact::new("", "not listed, as the coefficients are too long") },
    };
    let rows = [Fact::new(parts.join(", "), detail), components, listed(tangents), listed(flexes)].into_iter().rev();
    rows.reduce(|later, own| Fact { sequel: Some(Box::new(later)), ..own }).unwrap_or_default()
}
