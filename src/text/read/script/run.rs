//! Running the statements in order.

use std::collections::BTreeMap;

use super::Goal;
use super::assignment::{Setting, has_structure, may_be_ring};
use super::commands::changed;
use super::head::{Head, label, procedure};
use super::scope::{Binding, Progress, Role, Scope, Style, variable_name};
use super::statements::{Layout, Statement, statements};
use super::value::{Entry, Trace, Value};
use crate::error::InputError;
use crate::text::read::Span;
use crate::text::read::field::Field;
use crate::text::read::lex::{ASSIGN, Dialect, Kind, Prompt, Source, Token, check_brackets, extent, find, group};

const MAX_STATEMENTS: usize = 20_000;

/// A statement that may give the object of the script.
pub struct Definition {
    pub name: Option<String>,
    pub label: Option<String>,
    pub tokens: Vec<Token>,
    pub value: Result<Value, InputError>,
    pub trace: Trace,
    pub summands: Vec<Entry>,
    /// Whether a later definition is built from it, or takes its name.
    pub is_used: bool,
    /// Whether it failed only by its degree.
    pub is_too_high: bool,
}

impl Definition {
    /// Whether it could be a row of a table: it has variables, or is a list of numbers.
    pub fn is_row(&self) -> bool {
        !self.trace.variables.is_empty() || matches!(self.value, Ok(Value::List(_)))
    }
}

pub struct Script<'s> {
    pub scope: Scope<'s>,
    pub goal: Goal,
    pub definitions: Vec<Definition>,
    /// The values that have no variable, which serve when there is no definition.
    pub constants: Vec<Definition>,
    /// The first statement that is neither understood nor beside the point.
    pub fault: Option<InputError>,
    /// The assignments and blocks that were passed over, each with the cause.
    pub skipped: Vec<(Span, InputError)>,
    /// The definition that the last statement names.
    pub(super) named: Option<usize>,
    /// Where each name was last given a value.
    pub assigned: BTreeMap<String, Span>,
    pub statements: usize,
    /// Where the statements are that only make sense as part of a program.
    pub machinery: Vec<Span>,
    /// The places of each definition that is built from another, and of that other.
    pub links: Vec<[usize; 2]>,
}

impl<'s> Script<'s> {
    /// `variables` are declared before it starts. With `joins`, a product may be wrapped between its factors.
    pub fn run(source: &'s Source, goal: Goal, style: Style, variables: &[String], joins: bool) -> Self {
        let is_list = matches!(goal, Goal::Ideal | Goal::Triple);
        let minus_continues = !is_list || source.tokens.iter().any(|token| token.is_any(&[',', ';', ASSIGN]));
        let layout = Layout { minus_continues, joins, reads_output: false };
        let script = Self::with(source, goal.clone(), style, variables, layout);
        // What a system printed is read when nothing that was typed defines the object.
        let has_prompts = source
            .tokens
            .iter()
            .any(|token| matches!(token.kind, Kind::Break(margin) if margin.prompt != Prompt::None));
        match script.definitions.is_empty() && has_prompts {
            true => Self::with(source, goal, style, variables, Layout { reads_output: true, ..layout }),
            false => script,
        }
    }

    fn with(source: &'s Source, goal: Goal, style: Style, variables: &[String], layout: Layout) -> Self {
        let all = statements(source, layout);
        let (definitions, constants, skipped, assigned, machinery, links) = Default::default();
        let scope = Scope::new(source, style);
        let mut script = Self {
            scope,
            goal,
            definitions,
            constants,
            fault: None,
            skipped,
            named: None,
            assigned,
            statements: all.len(),
            machinery,
            links,
        };
        script.fault = script.scope.declare(variables, None, true, &(0..0)).err();
        script.scope.statement = Progress::default();
        if all.len() > MAX_STATEMENTS {
            script.fault =
                Some(InputError::new(format!("there are more than {MAX_STATEMENTS} statements, which is the limit")));
            return script;
        }
        let is_program = source.tokens.iter().any(|token| token.is(ASSIGN)) || has_structure(&source.tokens);
        let mut last_use: BTreeMap<String, usize> = BTreeMap::new();
        for (n, statement) in all.iter().enumerate() {
            // A mention in an equation shows nothing.
            let body = match Head::of(&statement.tokens) {
                Some(head)
                    if head.is_certain
                        || script.goal != Goal::Ideal && !super::names::is_axes(head.name())
                        || has_structure(head.body) =>
                {
                    head.body
                }
                _ if has_structure(&statement.tokens) => &statement.tokens,
                _ => continue,
            };
            last_use.extend(body.iter().filter_map(Token::name).map(|name| (name.into(), n)));
        }
        let is_alone = all.len() == 1;
        let setting = |n: usize, head: &Head<'_>| Setting {
            is_alone,
            is_program,
            is_used: last_use.get(head.name()).is_some_and(|&last| last > n),
        };
        let mut n = 0;
        while n < all.len() {
            // Lines of generators make one list, so that their letters are read alike.
            let is_generator = |n: &usize| {
                let Statement { tokens, is_block, prompt } = &all[*n];
                let is_formula =
                    !is_block && *prompt != Prompt::Type && !is_program && tokens.iter().all(|t| !t.is(':'));
                is_formula
                    && Head::of(tokens)
                        .is_none_or(|head| !script.scope.is_assignment(&head, &script.goal, &setting(*n, &head)))
            };
            let count = if matches!(script.goal, Goal::Ideal | Goal::Triple) {
                (n..all.len()).take_while(is_generator).count()
            } else {
                0
            };
            let outcome = if count > 1 {
                let comma = |s: &Statement| Token {
                    kind: Kind::Sign(','),
                    span: s.tokens[0].span.start..s.tokens[0].span.start,
                };
                let list: Vec<Token> = all[n..n + count]
                    .iter()
                    .flat_map(|s| [vec![comma(s)], s.tokens.clone()])
                    .flatten()
                    .skip(1)
                    .collect();
                all[n..n + count]
                    .iter()
                    .try_for_each(|s| check_brackets(&s.tokens))
                    .and_then(|()| script.define(None, &list, &list, None))
            } else {
                script.statement(&all[n], &|head| setting(n, head))
            };
            script.fault = script.fault.or(outcome.err());
            script.scope.statement = Progress::default();
            n += count.max(1);
        }
        script
    }

    /// Whether the text names a function or a field that is understood.
    pub fn has_call(&self) -> bool {
        let is_call = |token: &Token| {
            token.name().is_some_and(|name| super::vocabulary::builtin(name).is_some()) || token.is_word("over")
        };
        self.scope.source.tokens.iter().any(is_call)
    }

    fn statement(&mut self, statement: &Statement, setting: &dyn Fn(&Head<'_>) -> Setting) -> Result<(), InputError> {
        let (mut tokens, span) = (&statement.tokens[..], extent(&statement.tokens));
        if statement.prompt == Prompt::Type {
            Field::mentioned(tokens).into_iter().for_each(|(field, words)| self.scope.enter(field, words));
            return Ok(());
        }
        check_brackets(tokens)?;
        if statement.is_block {
            self.machinery.push(span);
            self.block(tokens);
            return Ok(());
        }
        tokens = &tokens[usize::from(tokens.len() > 1 && tokens[0].is_word("time elapsedTime"))..];
        // PARI/GP wraps a statement of several lines in braces.
        if let Some((inside, [])) = group(tokens)
            .filter(|(inside, _)| tokens[0].opens("{") && self.goal != Goal::Ideal && Head::of(inside).is_some())
        {
            tokens = &inside[..inside.len() - usize::from(inside[inside.len() - 1].is(';'))];
        }
        let mut name = None;
        for _ in 0..2 {
            let Some((words, rest)) =
                label(tokens).filter(|(words, _)| !words.iter().any(|word| word.is_word("defined")))
            else {
                break;
            };
            Field::mentioned(words).into_iter().for_each(|(field, words)| self.scope.enter(field, words));
            if words.iter().filter(|word| word.is_name()).count() > 1 {
                self.scope.statement.trace.note(format!("“{}” was read as a label", self.scope.source.excerpt(words)));
            }
            (name, tokens) = (name.or(Some(self.scope.source.text(words))), rest);
        }
        if name.is_none() && self.scope.command(tokens).inspect_err(|_| self.machinery.push(span.clone()))? {
            self.machinery.push(span);
            return Ok(());
        }
        if let Some(binding) =
            if let [only] = tokens { only.name().and_then(|name| self.scope.get(name)) } else { None }
            && binding.role != Role::Variable
        {
            self.named = if let Role::Value(definition) = binding.role { definition } else { None }.or(self.named);
            self.machinery.push(span);
            return Ok(());
        }
        // Asking for a name that was defined before the excerpt, whose value is then printed.
        if statement.prompt == Prompt::Input && self.machinery.is_empty() && matches!(tokens, [only] if only.is_name())
        {
            self.machinery.push(span);
            return Ok(());
        }
        let head = Head::of(tokens);
        if let Some(head) = head.as_ref().filter(|head| {
            head.parameters.is_some()
                && !head.is_certain
                && super::names::is_axes(head.name())
                && head.name().starts_with(char::is_lowercase)
        }) {
            return Err(InputError::at(
                &span,
                format!("this may be a function or a product; write {} = … for a graph", head.name()),
            ));
        }
        let head = head.filter(|head| self.scope.is_assignment(head, &self.goal, &setting(head)));
        self.define(head.as_ref(), head.as_ref().map_or(tokens, |head| head.body), tokens, name)
    }

    /// An assignment, or an expression on its own.
    fn define(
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
        let failure = value
            .as_ref()
            .err()
            .map(|cause| self.scope.statement.trace.field.as_ref().map_or(cause.clone(), |field| field.refusal()));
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
        if let Some(Err(cause)) = head.and_then(|head| head.generators).map(|names| self.scope.names(names)) {
            self.machinery.push(span);
            return Err(cause);
        }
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
        match (failure, head) {
            _ if is_new => {
                self.named = None;
                self.definitions.push(definition);
                return Ok(());
            }
            (Some(cause), None) if !is_question && !self.calls_own(body) => return Err(cause),
            (Some(cause), Some(_)) if !is_question => self.skipped.push((span.clone(), cause)),
            (None, None) if !is_question && matches!(definition.value, Ok(Value::Field)) => {
                return definition.trace.field.map_or(Ok(()), |field| Err(field.refusal()));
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
    fn block(&mut self, tokens: &[Token]) {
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
