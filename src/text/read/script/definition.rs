//! What a statement defines: a candidate for the object, a helper, or nothing that bears on it.

use super::Goal;
use super::assignment::{has_structure, may_be_ring};
use super::commands::changed;
use super::head::{Head, procedure};
use super::run::{Definition, Script};
use super::scope::{Binding, Progress, Role, variable_name};
use super::value::{Trace, Value};
use crate::error::InputError;
use crate::text::read::lex::{ASSIGN, Dialect, Kind, Token, extent, find, group};

impl Script<'_> {
    /// An assignment, or an expression on its own.
    pub(super) fn define(
        &mut self,
        head: Option<&Head<'_>>,
        body: &[Token],
        whole: &[Token],
        label: Option<String>,
    ) -> Result<(), InputError> {
        let span = extent(whole);
        let is_entry = |name: &str| {
            name.rsplit_once('_')
                .is_some_and(|(stem, _)| matches!(self.scope.value(stem), Some(Value::List(_) | Value::Matrix(_))))
        };
        if head.is_some_and(|head| {
            find(whole, &['=', ASSIGN]).is_some_and(|n| whole[..n].iter().any(|t| t.opens("[")))
                && is_entry(head.name())
        }) {
            return Err(InputError::at(&span, "an assignment to one entry is not understood"));
        }
        let bearing = self.scope.bearing(body);
        let is_question = bearing.has_question && !bearing.is_related;
        let target = head
            .and_then(|head| self.scope.get(head.name()))
            .and_then(|b| if let Role::Value(n) = b.role { n } else { None });
        let other_field = self.scope.other_field.clone();
        self.scope.budget.is_too_high = false;
        let mut value = self.scope.assigned(head, body, whole);
        let is_new = !is_question && value.as_ref().is_ok_and(|value| self.defines(head, value));
        let role = |is_new: bool, count: usize| Role::Value(is_new.then_some(count));
        if let (Some(head), Ok(found)) = (head, &value) {
            value = self.scope.assign(head, found, role(is_new, self.definitions.len()), &span).and(value);
        }
        let is_refused = !self.scope.style.algebraic;
        let refused = self.scope.statement.trace.field.as_ref().filter(|_| is_refused);
        let failure = value.as_ref().err().map(|cause| refused.map_or(cause.clone(), |field| field.refusal()));
        let is_new = failure.as_ref().map_or(is_new, |_| {
            bearing.is_related && head.is_some_and(|head| head.generators.is_none()) || target.is_some()
        });
        if let Some(head) = head {
            self.assigned.extend(
                head.targets
                    .concat()
                    .into_iter()
                    .filter(|name| !self.scope.is_variable(name))
                    .map(|name| (variable_name(&name), span.clone())),
            );
            failure.iter().for_each(|cause| self.scope.spoil_head(head, cause, role(is_new, self.definitions.len())));
        }
        if let Some(cause) = failure.as_ref().filter(|_| !is_question && may_be_ring(head, body)) {
            self.scope.lose_ring(cause, whole);
        }
        // With no way to tell which variables it names, any of them may be over an unknown ring.
        let unnamed = head.and_then(|head| head.generators).and_then(|names| self.scope.names(names).err());
        if is_question {
            self.scope.other_field = other_field;
        }
        let Progress { trace, mut uses, summands, .. } = std::mem::take(&mut self.scope.statement);
        let is_structure = matches!(value, Ok(Value::Field | Value::Ring(_)));
        if is_new || is_structure {
            uses.extend(bearing.uses.into_iter().filter(|_| failure.is_some()));
            let built_from = uses.clone();
            uses.extend(target);
            for used in uses
                .into_iter()
                .filter(|&used| {
                    is_new || !matches!(self.definitions[used].value, Ok(Value::Ideal(_))) || trace.field.is_some()
                })
                .collect::<Vec<_>>()
            {
                self.links.extend(
                    built_from.contains(&used).then(|| [span.start, extent(&self.definitions[used].tokens).start]),
                );
                // A ring is built from a polynomial in one variable, and only looks up a curve.
                self.definitions[used].is_used |= is_new || self.definitions[used].trace.variables.len() < 2;
            }
        }
        let name = head.map(|head| head.name().to_owned());
        let is_too_high = self.scope.budget.is_too_high;
        let definition = Definition {
            name,
            label,
            tokens: body.to_vec(),
            value: failure.clone().map_or(value, Err),
            trace,
            summands,
            is_used: false,
            is_too_high,
        };
        if let Some(cause) = unnamed {
            // Its name is already bound to that place among the definitions.
            self.definitions.extend(is_new.then_some(definition));
            self.machinery.push(span);
            return Err(cause);
        }
        match (failure, head) {
            _ if is_new => {
                self.named = None;
                self.definitions.push(definition);
                return Ok(());
            }
            (Some(cause), None) if !is_question && !self.calls_own(body) => return Err(cause),
            (Some(cause), Some(_)) if !is_question => self.skipped.push((span.clone(), cause)),
            (None, None) if !is_question && matches!(definition.value, Ok(Value::Field)) => {
                return definition.trace.field.filter(|_| is_refused).map_or(Ok(()), |field| Err(field.refusal()));
            }
            (None, _) if !is_question && !is_structure && definition.trace.variables.is_empty() => {
                // A number on a line of its own may be a piece of the line before.
                let is_stray =
                    head.is_none() && !body.iter().any(|token| token.is_name() || matches!(token.kind, Kind::Text(_)));
                self.constants.push(definition);
                if is_stray {
                    return Ok(());
                }
            }
            _ => {}
        }
        self.machinery.push(span);
        Ok(())
    }

    fn defines(&self, head: Option<&Head<'_>>, value: &Value) -> bool {
        let entries = value.entries(&(0..0)).unwrap_or_default();
        let has_variables = !self.scope.statement.trace.variables.is_empty();
        let is_declaration = entries.iter().all(|(entry, _)| entry.as_variable().is_some())
            && match head {
                Some(head) => {
                    !matches!(value, Value::Ideal(_))
                        && (head.targets.concat().len() > 1
                            || has_structure(head.body)
                            || head.body.iter().any(|t| t.is_any(&['\'', '.', '$'])))
                }
                None => self.scope.statement.has_declared,
            };
        match (&self.goal, value) {
            (Goal::Matrix, _) => value.rows().is_some(),
            (_, Value::Ideal(_)) => true,
            (_, Value::Field | Value::Ring(_) | Value::Text(_)) => false,
            (Goal::Curve(_), _)
                if entries.len() > 1 && value.rows().is_some_and(|rows| rows.iter().any(|row| row.len() > 1)) =>
            {
                head.is_none()
            }
            // The value of a polynomial at a point is a number.
            _ => has_variables && !is_declaration && !entries.is_empty(),
        }
    }

    /// Whether the statement is a call of a procedure that the script defines, which changes none of its arguments.
    fn calls_own(&self, body: &[Token]) -> bool {
        let is_procedure = |name: &str| {
            self.scope.get(name).is_some_and(|binding| binding.value.is_err() && binding.role == Role::Value(None))
        };
        let [name, rest @ ..] = body else { return false };
        name.name().is_some_and(is_procedure)
            && group(rest).is_some_and(|(_, rest)| rest.is_empty())
            && !body.iter().any(|token| token.is('~'))
    }

    /// A block is not run. What it changes is no longer known, and a condition may define the object.
    pub(super) fn block(&mut self, tokens: &[Token]) {
        let span = extent(tokens);
        let cause = InputError::at(&tokens[0].span, "loops, conditions and procedures are not run");
        if let Some((name, Some((parameters, body)))) = procedure(tokens)
            && let Ok(value) = self.scope.function(&parameters, body, &span)
        {
            let trace = std::mem::take(&mut self.scope.statement.trace);
            self.scope.bind(
                name,
                Binding {
                    value: Ok(value.clone()),
                    trace: trace.clone(),
                    role: Role::Value(Some(self.definitions.len())),
                },
            );
            std::mem::take(&mut self.scope.statement.uses)
                .into_iter()
                .for_each(|used| self.definitions[used].is_used = true);
            let (name, tokens) = (Some(name.into()), body.to_vec());
            return self.definitions.push(Definition {
                name,
                label: None,
                tokens,
                value: Ok(value),
                trace,
                summands: Vec::new(),
                is_used: false,
                is_too_high: false,
            });
        }
        let names = changed(tokens);
        let is_condition = tokens[0].is_word("if else elif case") && self.scope.source.dialect != Dialect::Plain
            || tokens[0].is_word("if");
        let chooses = is_condition && !names.is_empty() && self.scope.bearing(tokens).is_related;
        for name in names {
            if let Some(Role::Value(Some(n))) = self.scope.get(name).map(|binding| binding.role) {
                self.definitions[n].value = Err(cause.clone());
            } else {
                self.scope.spoil(name, &cause, Trace::default());
                continue;
            }
            self.scope.fail(name, &cause);
        }
        if chooses {
            let (trace, summands) = Default::default();
            self.definitions.push(Definition {
                name: None,
                label: None,
                tokens: tokens.to_vec(),
                value: Err(cause),
                trace,
                summands,
                is_used: false,
                is_too_high: false,
            });
        } else {
            self.skipped.push((span, cause));
        }
    }
}
