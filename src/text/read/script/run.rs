//! Running the statements in order.

use std::collections::BTreeMap;

use super::Goal;
use super::assignment::{Setting, has_structure};
use super::head::{Head, label};
use super::scope::{Progress, Role, Scope, Style};
use super::statements::{Layout, Statement, statements};
use super::value::{Entry, Trace, Value};
use crate::error::InputError;
use crate::text::read::Span;
use crate::text::read::lex::{ASSIGN, Kind, Prompt, Source, Token, check_brackets, extent, group};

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
            script.fault = script.fault.or(outcome.and_then(|()| script.scope.check_values()).err());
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
            self.scope.mention(tokens);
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
            self.scope.mention(words);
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
}
