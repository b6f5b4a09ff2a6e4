//! The singular quartics that their invariants determine.

use crate::algebra::coefficient::Coefficient;
use crate::curve::dual::Dual;
use crate::curve::factors::Reduced;
use crate::curve::form::Form;
use crate::curve::singularity::Singularity;

/// Whether its only singular points are nodes and cusps. Such a quartic is stable (Mumford), so every quartic with its
/// invariants is the same over the closure.
pub fn is_stable<R: Coefficient>(form: &Form<R>) -> bool {
    let curve = Reduced::new(form, false);
    curve.form.degree() == 4 && Dual::new(&curve).pencils.iter().all(|(kind, _)| matches!(kind, Singularity::A(1 | 2)))
}
