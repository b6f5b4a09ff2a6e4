//! In an odd characteristic, an isomorphism takes a syzygetic quadruple of bitangents in general position to another.

use super::{Maps, extension, normalised};
use crate::algebra::fq::{Extensions, Fq, lcm};
use crate::algebra::ring::{Ring, Scalar};
use crate::algebra::vector::cross;
use crate::arithmetic::isomorphism::frames::{determinants, fitting, matching_matrix, products};
use crate::arithmetic::isomorphism::ratio;
use crate::error::Error;
use crate::finite::Smooth;
use crate::finite::bitangents::Bitangents;
use crate::progress::{Progress, Task};
use crate::theta::{Label, syzygetic_quadruples};

/// `None` when there are no maps.
pub fn search([f, g]: [&Smooth; 2], fields: &Extensions, progress: &mut dyn Progress) -> Result<Option<Maps>, Error> {
    let own = Bitangents::new(f, fields, progress)?;
    let other = (f.form() != g.form()).then(|| Bitangents::new(g, fields, progress)).transpose()?;
    let other = other.as_ref().unwrap_or(&own);
    let line = |label: Label| &other.all[label.index()].line;
    let is_general = |weights: &[Fq; 4]| !weights.iter().any(Fq::is_zero);
    // Each concurrent quadruple belongs to an involution, and there are at most 63 of those.
    let base = syzygetic_quadruples().find(|labels| is_general(&determinants(labels.map(line))));
    let base = base.ok_or(Error::Contradiction("no four bitangents are in general position"))?;
    let form = g.form().map(|c| other.extension.inclusion.of(c));
    let wanted = products(|a, b| form.at(&cross(line(a), line(b))), base);
    // The ratios must lie in the field of f's bitangents too, which spares most large fields.
    let ratios: Vec<Fq> = wanted.iter().filter_map(|product| product.over(&wanted[0]).ok()).collect();
    if !own.extension.degree.is_multiple_of(other.extension.degree_of(&ratios)) {
        return Ok(None);
    }

    let extension = extension(fields, lcm(own.extension.degree, other.extension.degree))?;
    let [from_f, from_g] = [&own, other].map(|bitangents| bitangents.extension.inside(&extension));
    let [f, g] = [f, g].map(|curve| curve.form().map(|c| extension.inclusion.of(c)));
    let lines: Vec<[Fq; 3]> = own.all.iter().map(|bitangent| bitangent.line.each_ref().map(|c| from_f.of(c))).collect();
    let base = base.map(|label| line(label).each_ref().map(|c| from_g.of(c)));
    let at_meeting = |a: Label, b: Label| f.at(&cross(&lines[a.index()], &lines[b.index()]));
    let quadruples = fitting(at_meeting, &wanted.map(|product| from_g.of(&product)), Fq::is_zero);
    let (mut matrices, mut task) = (Vec::new(), Task::new(progress, "matching the bitangents", quadruples.len(), 0));
    for labels in quadruples {
        task.tick()?;
        let both = [labels.map(|label| &lines[label.index()]), base.each_ref()];
        let weights = both.map(determinants);
        let t = is_general(&weights[0]).then(|| matching_matrix(both, &weights));
        matrices.extend(t.filter(|t| ratio(&f, &g, t).is_some()).map(|t| normalised(&t)));
    }
    Ok(Some(Maps { extension, matrices }))
}
