//! Which of the definitions a script is about.
//!
//! The candidates are those that no later one is built from. The last is taken, unless a command cannot use it or an
//! earlier one has a better claim. Where that leaves a doubt, the refusal lists them.

use std::rc::Rc;

use super::Goal;
use super::run::Definition;
use super::run::Script;
use super::scope::Scope;
use super::value::Irrational;
use super::value::{Entry, Ring, Trace, Value};
use crate::algebra::sparse::total_without;
use crate::error::InputError;
use crate::text::read::Span;
use crate::text::read::field::Declared;
use crate::text::read::lex::{Token, extent};

/// The most names in one message.
const MOST: usize = 6;

/// The object of a script.
pub struct Found {
    pub value: Value,
    /// The tokens that give it.
    pub tokens: Vec<Token>,
    /// Its label, or else its name.
    pub label: Option<String>,
    /// The field that was declared for it. `None` stands for Q.
    pub field: Option<Declared>,
    /// The ring of its variables.
    pub ring: Option<Rc<Ring>>,
    /// The space that a constructor put it in.
    pub ambient: Option<Rc<Ring>>,
    /// All the variables of the script, each with its first place.
    pub variables: Vec<(String, Span)>,
    /// Those among them that stand for numbers.
    pub irrationals: Vec<(usize, Irrational)>,
    /// Those that occur in it, even if they cancel.
    pub mentioned: Vec<usize>,
    /// The names of the variables in the order of their declaration.
    pub declared: Vec<String>,
    /// Its terms as they were written, outside all brackets.
    pub summands: Vec<Entry>,
    pub notes: Vec<String>,
    /// What to add to a refusal of it, when there are other definitions.
    pub advice: String,
}

impl Found {
    pub fn span(&self) -> Span {
        extent(&self.tokens)
    }

    /// A reader that works over Q alone ends with this.
    pub fn over_rationals(self) -> Result<Self, InputError> {
        self.field.as_ref().map(Declared::refusal).map_or(Ok(self), Err)
    }
}

impl Scope<'_> {
    /// For a value that was evaluated outside any script.
    pub fn found(self, value: Value, tokens: Vec<Token>) -> Found {
        let Trace { field, ring, ambient, variables: mentioned, mut notes, .. } = self.statement.trace;
        notes.splice(..0, self.source.noted_values());
        let (variables, declared, (summands, advice)) = (self.variables, self.declared, Default::default());
        Found {
            value,
            tokens,
            label: None,
            field,
            ring,
            ambient,
            variables,
            irrationals: self.irrationals,
            mentioned,
            declared,
            summands,
            notes,
            advice,
        }
    }
}

/// How plainly a definition says that it is a curve or an ideal.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Claim {
    Polynomial,
    List,
    Constructed,
}

impl Definition {
    fn claim(&self) -> Claim {
        match self.value {
            Ok(Value::Ideal(_)) => Claim::Constructed,
            Ok(Value::List(_)) => Claim::List,
            _ => Claim::Polynomial,
        }
    }

    fn entries(&self) -> Option<Vec<Entry>> {
        self.value.as_ref().ok()?.entries(&extent(&self.tokens))
    }

    /// The degree of a single polynomial that could be a plane curve or a helper, and is not a slip.
    fn degree(&self, declared: &dyn Fn(usize) -> bool, constants: &[usize]) -> Option<usize> {
        let Some([(polynomial, _)]) = self.entries().and_then(|entries| <[Entry; 1]>::try_from(entries).ok()) else {
            return self.is_too_high.then_some(usize::MAX);
        };
        let (degree, used) =
            (polynomial.degree_without(constants), self.trace.variables.iter().filter(|&&v| polynomial.has(v)));
        let is_homogeneous = polynomial.terms().all(|(exponents, _)| total_without(exponents, constants) == degree);
        let is_own = |v: &usize| {
            declared(*v)
                || !self.trace.loose.contains(v)
                || matches!(&self.value, Ok(Value::Function(own, _)) if own.contains(v))
        };
        match used.clone().count() {
            _ if !used.clone().all(is_own) => None,
            // A polynomial in one variable is never the curve, when there is a choice.
            0 | 1 => Some(0),
            2 => Some(degree),
            _ => is_homogeneous.then_some(degree),
        }
    }

    fn equals(&self, other: &Self) -> bool {
        let polynomials =
            |definition: &Self| Some(definition.entries()?.into_iter().map(|(p, _)| p).collect::<Vec<_>>());
        polynomials(self).is_some_and(|own| Some(own) == polynomials(other))
            && self.trace.field.as_ref().map(|own| &own.field) == other.trace.field.as_ref().map(|own| &own.field)
    }
}

impl Script<'_> {
    pub fn found(mut self) -> Result<Found, InputError> {
        self.fault.take().map_or(Ok(()), Err)?;
        let starts = self.scope.source.line_starts();
        let line = |span: &Span| 1 + starts.partition_point(|&start| start <= span.start);
        let title = |d: &Definition| match (&d.name, line(&extent(&d.tokens))) {
            (Some(name), line) => format!("{} (line {line})", crate::text::read::lex::shown(name)),
            (None, line) => format!("the expression in line {line}"),
        };
        let listed = |all: Vec<String>| {
            let more = all.len().checked_sub(MOST).filter(|&more| more > 0).map(|more| format!("{more} more"));
            all.into_iter().take(MOST).chain(more).collect::<Vec<_>>().join(", ")
        };
        let stray = self.constants.iter().find(|d| {
            d.name.is_none() && !d.tokens.iter().any(Token::is_name) && matches!(d.value, Ok(Value::Polynomial(_)))
        });
        if let Some(stray) = stray.filter(|_| self.definitions.len() + self.constants.len() > 1) {
            return Err(InputError::at(
                &extent(&stray.tokens),
                "this number stands alone; an operator may be missing before it",
            ));
        }
        if self.definitions.is_empty() {
            self.definitions = self.lists()?;
        }
        let roots: Vec<usize> = (0..self.definitions.len()).filter(|&n| !self.definitions[n].is_used).collect();
        let chosen = self.choose(&roots).map_err(|rivals| {
            let (titles, last) = (
                rivals.iter().map(|&n| title(&self.definitions[n])).collect(),
                &self.definitions[rivals[rivals.len() - 1]],
            );
            let advice = if rivals.iter().any(|&n| self.definitions[n].name.is_some()) {
                "end the text with the name of one"
            } else {
                "give one, or read them from a file"
            };
            InputError::at(&extent(&last.tokens), format!("this may mean any of {}; {advice}", listed(titles)))
        })?;
        let others = |among: &mut dyn Iterator<Item = usize>| -> Vec<String> {
            among
                .filter(|n| !chosen.contains(n) && !self.definitions[*n].equals(&self.definitions[chosen[0]]))
                .map(|n| title(&self.definitions[n]))
                .collect()
        };
        let passed = others(&mut roots.iter().copied());
        let sound = others(
            &mut (0..self.definitions.len())
                .rev()
                .filter(|&n| self.definitions[n].value.is_ok() && self.definitions[n].name.is_some()),
        );
        let titles = listed(chosen.iter().map(|&n| title(&self.definitions[n])).collect());
        let advice = if sound.is_empty() {
            String::new()
        } else {
            format!("; this is {titles}, and to choose among {}, end the text with its name", listed(sound))
        };

        let mut trace = Trace::default();
        chosen.iter().for_each(|&n| trace.absorb(&self.definitions[n].trace));
        let definition = &self.definitions[chosen[0]];
        let value = match &chosen[..] {
            [_] => {
                definition.value.clone().map_err(|error| InputError { message: error.message + &advice, ..error })?
            }
            _ => Value::list(chosen.iter().flat_map(|&n| self.definitions[n].entries().unwrap_or_default())),
        };
        // Some systems would put the later value in, and some would not.
        let is_later = |v: &usize| {
            self.assigned
                .get(&self.scope.variables[*v].0)
                .filter(|span| span.start > extent(&definition.tokens).start && trace.loose.contains(v))
        };
        if let Some(span) = trace.variables.iter().find_map(is_later) {
            return Err(InputError::at(
                span,
                "this gives a value to a variable of what was defined before it; move it up",
            ));
        }
        if self.statements > 1 && definition.name.is_some() || !passed.is_empty() {
            let passed = if passed.is_empty() { String::new() } else { format!(", and not {}", listed(passed)) };
            trace.notes.insert(0, format!("took {titles}{passed}"));
        }
        if !self.skipped.is_empty() {
            let mut lines: Vec<String> = self.skipped.iter().map(|(span, _)| line(span).to_string()).collect();
            lines.dedup();
            trace.notes.push(format!(
                "did not evaluate line{} {}, on which it does not depend",
                if lines.len() > 1 { "s" } else { "" },
                listed(lines)
            ));
        }
        trace.notes.splice(..0, self.scope.source.noted_values());
        // Variables that no ring declares may lie over any field that the text names.
        let is_loose =
            trace.ring.is_none() && trace.ambient.is_none() || !trace.loose.is_empty() && trace.ambient.is_none();
        let ring = trace.ambient.clone().filter(|ring| !ring.names.is_empty()).or(trace.ring).or(self.scope.ring);
        let declared = ring
            .as_ref()
            .map(|ring| ring.names.clone())
            .filter(|names| !names.is_empty())
            .unwrap_or(self.scope.declared);
        let definition = self.definitions.swap_remove(chosen[0]);
        let mut named = self.scope.other_field.filter(|_| is_loose);
        named.iter_mut().for_each(|field| field.is_sure &= field.span.start < extent(&definition.tokens).start);
        Ok(Found {
            value,
            tokens: definition.tokens,
            label: definition.label.or(definition.name),
            field: trace.field.or(named),
            ring,
            ambient: trace.ambient,
            variables: self.scope.variables,
            irrationals: self.scope.irrationals,
            mentioned: trace.variables,
            declared,
            summands: definition.summands,
            notes: trace.notes,
            advice,
        })
    }

    /// With no polynomial in the text, its object is a list of coefficients, or else its last value.
    fn lists(&mut self) -> Result<Vec<Definition>, InputError> {
        let mut constants = std::mem::take(&mut self.constants);
        let is_quartic = |d: &Definition| {
            matches!(self.goal, Goal::Curve(_)) && d.entries().is_some_and(|entries| entries.len() == 15)
        };
        if constants.iter().any(is_quartic) {
            constants.retain(is_quartic);
            return Ok(constants);
        }
        let example = match self.goal {
            Goal::Curve(_) => "there is no polynomial; try x^4 + y^4 - z^4",
            Goal::Ideal => "there is no ideal; try x0*x2 - x1^2, x0*x3 - x1*x2, x1*x3 - x2^2",
            Goal::Triple => "there is no polynomial; try x^2, y^2, z^2",
            Goal::Matrix => "there is no matrix",
            Goal::Brackets => "there is no polynomial; try [03][12]",
        };
        // In a longer script, a list of another length is more likely to be something else.
        match (
            self.skipped.pop(),
            constants
                .pop()
                .filter(|d| self.statements == 1 || d.name.is_none() || d.entries().is_some_and(|all| all.len() == 1)),
        ) {
            (Some((_, cause)), _) => Err(cause),
            (_, Some(last)) => Ok(vec![last]),
            _ if self.scope.style.algebraic => Err(InputError::new(example)),
            _ => Err(self.scope.other_field.as_ref().map_or_else(|| InputError::new(example), Declared::refusal)),
        }
    }

    /// The definitions that make up the object, or else those that might be it.
    fn choose(&self, roots: &[usize]) -> Result<Vec<usize>, Vec<usize>> {
        let all = &self.definitions;
        let last = roots.last().copied().unwrap_or(all.len() - 1);
        let having = |test: &dyn Fn(&Definition) -> bool| {
            roots.iter().copied().filter(|&n| test(&all[n])).collect::<Vec<usize>>()
        };
        let plain = having(&|d| d.claim() == Claim::Polynomial);
        let is_bare = |n: &usize| all[*n].name.is_none();
        let chosen = match (&self.goal, self.named) {
            (_, Some(named)) => named,
            _ if all[last].value.is_err() && !all[last].is_too_high => last,
            (Goal::Curve(degrees), _) => self.curve(roots, degrees)?,
            (Goal::Ideal | Goal::Triple, _) => match having(&|d| {
                d.claim() > Claim::Polynomial && d.value.as_ref().is_ok_and(|value| value.rows().is_none())
            })
            .last()
            {
                _ if roots.len() > 1
                    && roots
                        .iter()
                        .all(|n| is_bare(n) && all[*n].value.is_ok() && all[*n].claim() < Claim::Constructed) =>
                {
                    return Ok(roots.to_vec());
                }
                Some(&list) => having(&|d| d.claim() == Claim::Constructed).last().copied().unwrap_or(list),
                None if self.goal == Goal::Triple
                    && roots.len() == 3
                    && plain.iter().all(|&n| all[n].value.is_ok()) =>
                {
                    return Ok(plain);
                }
                None if roots.len() > 1 => return Err(roots.to_vec()),
                None => last,
            },
            _ => last,
        };
        // What has no name can be meant for nothing else, and a failure after the choice may have been meant instead.
        let failed =
            having(&|d| d.value.is_err() && !d.is_too_high).into_iter().rfind(|&n| n > chosen && self.named.is_none());
        let rivals: Vec<usize> = roots
            .iter()
            .copied()
            .filter(|n| *n == chosen || is_bare(n) && all[*n].value.is_ok() && !all[*n].equals(&all[chosen]))
            .collect();
        if rivals.iter().any(|&n| n != chosen) { Err(rivals) } else { Ok(vec![failed.unwrap_or(chosen)]) }
    }

    fn curve(&self, roots: &[usize], degrees: &std::ops::RangeInclusive<usize>) -> Result<usize, Vec<usize>> {
        let all = &self.definitions;
        let is_axis = |v: usize| {
            super::names::is_axes(&self.scope.variables[v].0) || self.scope.is_variable(&self.scope.variables[v].0)
        };
        let degree = |n: usize| all[n].degree(&is_axis, &self.scope.budget.constants);
        let fits = |n: &usize| degree(*n).is_none_or(|d| degrees.contains(&d) || d == usize::MAX);
        let fitting: Vec<usize> = roots.iter().copied().filter(fits).collect();
        let Some(&last) = fitting.last() else { return Ok(roots.last().copied().unwrap_or(all.len() - 1)) };
        let quartics: Vec<usize> =
            fitting.iter().copied().filter(|&n| degree(n) == Some(4) && !all[n].equals(&all[last])).collect();
        let claimed: Vec<usize> = quartics.iter().copied().filter(|&n| all[n].claim() > Claim::Polynomial).collect();
        match (degree(last), all[last].claim(), &quartics[..]) {
            (None, ..) | (_, Claim::Constructed, _) | (_, _, []) | (Some(4), Claim::List, _) => Ok(last),
            (Some(4), ..) if claimed.is_empty() => Ok(last),
            // A download from a database has the model, and then maps to other curves.
            (Some(d), _, &[model]) if d != 4 && claimed == [model] => Ok(model),
            _ => Err(quartics.into_iter().chain([last]).collect()),
        }
    }
}
