//! Binding names, and telling `f = x^4 + 1` from the equation `y = x^4 + 1`.

use std::rc::Rc;

use super::expression::Parsed;
use super::head::{Head, function};
use super::names::is_axes;
use super::scope::{Binding, Role, Scope, variable_name};
use super::value::{Ring, Trace, Value};
use super::vocabulary::{Builtin, builtin, is_imaginary};
use super::{Goal, rings};
use crate::error::InputError;
use crate::text::read::Span;
use crate::text::read::field::Field;
use crate::text::read::lex::{Dialect, Kind, Token, extent, group};

/// Where a statement stands in its script.
pub struct Setting {
    pub is_alone: bool,
    /// Whether a later assignment uses the name.
    pub is_used: bool,
    /// Whether the text has a ring, a constructor or `:=`.
    pub is_program: bool,
}

pub fn has_structure(tokens: &[Token]) -> bool {
    let is_structure = |n: usize| match tokens[n].name().and_then(builtin) {
        Some(Builtin::Rationals) => tokens.get(n + 1).is_some_and(|next| next.opens("[")),
        found => found.is_some_and(|function| function.is_structure()),
    };
    (0..tokens.len()).any(is_structure)
}

/// Whether a statement looks like the declaration of a ring that names no variables on its left.
pub fn may_be_ring(head: Option<&Head<'_>>, body: &[Token]) -> bool {
    let is_ring = |n: usize| match body[n].name().and_then(builtin) {
        Some(Builtin::Ring(_) | Builtin::Plane(_)) => true,
        Some(Builtin::Rationals | Builtin::Field(_)) => body[n..].iter().any(|token| token.opens("[")),
        _ => false,
    };
    head.is_some_and(|head| head.kind == Some("ring")) || (0..body.len()).any(is_ring)
}

impl Scope<'_> {
    /// After a ring that is not understood, no variable is known to be over Q that the ring might have taken over.
    pub fn lose_ring(&mut self, cause: &InputError, whole: &[Token]) {
        self.enter(Field::Unknown, whole);
        if !matches!(self.source.dialect, Dialect::Magma | Dialect::Python | Dialect::Julia) {
            self.declared.clone().iter().for_each(|name| self.spoil(&variable_name(name), cause, Trace::default()));
        }
    }

    pub fn is_assignment(&self, head: &Head<'_>, goal: &Goal, setting: &Setting) -> bool {
        let name = head.name();
        let is_list = group(head.body).is_some_and(|(_, rest)| rest.is_empty() && head.body[0].opens("[{<"));
        let is_quoted = head.body.iter().any(|token| matches!(token.kind, Kind::Text(_) | Kind::Sign('\'')));
        if head.is_certain
            || setting.is_used
            || is_quoted
            || has_structure(head.body)
            || self.get(name).is_some() && !self.is_variable(name)
        {
            return true;
        }
        let is_short = |word: &str| {
            word.split(|c: char| !c.is_alphabetic())
                .all(|run| run.chars().count() <= 2 || run.chars().all(|c| "abcuvwxyzXYZ".contains(c)))
        };
        let is_run = |word: &&str| {
            is_short(word)
                && builtin(word).is_none()
                && (self.is_variable(word) || self.get(word).is_none() && self.ring.is_none())
        };
        let is_number = |letter: &str| {
            let is_parameter = self.style.parameters && !is_axes(letter)
                || self.values.keys().any(|name| name.split('_').next() == Some(letter));
            is_parameter && is_axes(name)
                || self.style.algebraic
                    && self.get(letter).map_or(is_imaginary(letter), |own| own.role != Role::Variable)
        };
        let mut letters: Vec<char> = head
            .body
            .iter()
            .filter_map(Token::name)
            .filter(is_run)
            .flat_map(str::chars)
            .filter(|c| c.is_alphabetic() && !is_number(c.encode_utf8(&mut [0; 4])))
            .collect();
        letters.sort_unstable();
        letters.dedup();
        let own: Vec<char> = name.chars().filter(|c| c.is_alphabetic()).collect();
        let is_known = |c: &char| letters.contains(c) || self.is_variable(c.encode_utf8(&mut [0; 4]));
        let others = own.iter().filter(|c| !is_known(c)).count();
        let is_variable = self.is_variable(name) || own.iter().all(|c| is_known(c) || "xyzXYZ".contains(*c));
        let is_usual = |usual: &str| own.first().is_some_and(|c| usual.contains(*c));
        match goal {
            // A fourth variable cannot be meant, and a number is no curve.
            Goal::Curve(_) if is_variable => {
                others > 0 && letters.len() >= 3 || !setting.is_alone && head.body.iter().all(|t| !t.is_name())
            }
            Goal::Curve(_) => {
                let is_near = |c: &char| own.iter().chain(&letters).all(|d| (*d as u32).abs_diff(*c as u32) <= 2);
                let is_product = own.len() > 1 && own.iter().all(is_near) && !is_usual("fghpq")
                    || own.len() == 1 && letters.len() == 1 && !is_usual("fFgGhHpPqQC");
                !(is_product && setting.is_alone && head.parameters.is_none())
            }
            Goal::Ideal if self.is_variable(name) => false,
            Goal::Ideal => {
                let is_word = own.len() > 2 && !own.iter().all(|c| "xyzwuvst".contains(*c)) && others > 2;
                is_list
                    || setting.is_program
                    || is_word
                    || is_usual("IJ")
                    || !is_variable && is_usual("fghqFGHQVC") && letters.iter().all(|c| !"abcde".contains(*c))
            }
            _ => !is_axes(name) || is_list,
        }
    }

    /// The value on the right of an assignment, or that of a statement with no head.
    pub fn assigned(&mut self, head: Option<&Head<'_>>, body: &[Token], whole: &[Token]) -> Parsed {
        let span = extent(whole);
        let kind = head.and_then(|head| head.kind);
        if kind == Some("ring") {
            return self.singular_ring(body, whole);
        }
        let body = self.without_prose(body)?;
        let parameters = head.and_then(|head| head.parameters.clone()).filter(|parameters| !parameters.is_empty());
        if let Some((parameters, body)) = function(body).or(parameters.map(|parameters| (parameters, body))) {
            return self.function(&parameters, body, &span);
        }
        let value = match head.and_then(|head| Some((head.name(), head.operator?))) {
            Some((name, operator)) => {
                let token = |kind: Kind| Token { kind, span: operator.span.clone() };
                let start = [token(Kind::Name(name.into())), operator.clone(), token(Kind::Open('('))];
                self.evaluate(&[&start, body, &[token(Kind::Close(')'))]].concat(), &span)?
            }
            None => self.evaluate(body, &span)?,
        };
        match (kind, head.and_then(|head| head.shape), value) {
            (Some("ideal"), _, value) => self.generators(&value, &extent(body)).map(Value::Ideal),
            (Some("int" | "bigint"), _, value) if rings::integer(&value).is_none() => {
                Err(InputError::at(&span, "this is no whole number"))
            }
            (_, Some([rows, columns]), value) => match self.generators(&value, &span)? {
                entries if entries.len() == rows * columns && columns > 0 => {
                    Ok(Value::Matrix(entries.chunks(columns).map(<[_]>::to_vec).collect()))
                }
                entries => Err(InputError::at(
                    &span,
                    format!("this matrix has {} entries, and not {}", entries.len(), rows * columns),
                )),
            },
            (_, _, Value::Text(text)) if head.is_none() || text.iter().any(|c| "^*".contains(c.character)) => {
                self.quoted(&text, &span)
            }
            (.., Value::List(items)) if items.iter().any(|(item, _)| matches!(item, Value::Field | Value::Ring(_))) => {
                Err(InputError::at(&span, "a ring in a list is not understood"))
            }
            (.., value) => Ok(value),
        }
    }

    /// The body is evaluated at once, with a variable for each parameter.
    pub fn function(&mut self, parameters: &[String], body: &[Token], span: &Span) -> Parsed {
        let (mut indices, mut hidden) = (Vec::new(), Vec::new());
        for name in parameters {
            let binding = self.generator(name, None, span)?;
            indices.extend(&binding.trace.variables);
            hidden.push((name, self.bind(name, binding)));
        }
        let value = self.evaluate(body, span).and_then(|value| self.polynomial(value, body));
        for (name, binding) in hidden.into_iter().rev() {
            self.unbind(name);
            binding.map(|binding| self.bind(name, binding));
        }
        Ok(Value::Function(indices, value?))
    }

    /// Binds the targets of the head. `role` is that of the first.
    pub fn assign(&mut self, head: &Head<'_>, value: &Value, role: Role, span: &Span) -> Result<(), InputError> {
        let mut value = value.clone();
        if let Some(generators) = head.generators {
            value = self.with_generators(&value, generators, span)?;
        }
        let targets = head.targets.concat();
        let values: Vec<Value> = match (&value, &targets[..]) {
            (_, [_]) => vec![value.clone()],
            (Value::List(items), _) if items.len() == targets.len() => {
                items.iter().map(|(item, _)| item.clone()).collect()
            }
            // OSCAR and SymPy give a ring with its variables, and a field with its generator.
            (Value::Ring(ring), [_, names @ ..]) => match self.named(&ring.all_names(), Some(ring), span)? {
                Value::List(items) if items.len() == names.len() => {
                    [value.clone()].into_iter().chain(items.into_iter().map(|(item, _)| item)).collect()
                }
                variables if names.len() == 1 => vec![value.clone(), variables],
                _ => Vec::new(),
            },
            (Value::Field, [_, _]) if self.style.algebraic => vec![value.clone(), self.field_generator(span)?],
            (Value::Field, [_, name]) => vec![value.clone(), self.named(std::slice::from_ref(name), None, span)?],
            _ => Vec::new(),
        };
        if values.len() != targets.len() {
            return Err(InputError::at(span, "the names on the left do not match the values on the right"));
        }
        for (n, (name, value)) in targets.iter().zip(values).enumerate() {
            let mut trace = self.statement.trace.clone();
            let variable = if let Value::Polynomial(p) = &value { p.as_variable() } else { None };
            let is_itself = variable.is_some_and(|v| self.variables[v].0 == variable_name(name));
            if targets.len() > 1 {
                let entries = value.entries(span).unwrap_or_default();
                trace.variables.retain(|&v| entries.iter().any(|(entry, _)| entry.has(v)));
            }
            let role = if is_itself {
                Role::Variable
            } else if n == 0 {
                role
            } else {
                Role::Value(None)
            };
            self.bind(name, Binding { value: Ok(value), trace, role });
        }
        Ok(())
    }

    /// The value once the names between angle brackets are its variables, or the generator of its field.
    fn with_generators(&mut self, value: &Value, generators: &[Token], span: &Span) -> Parsed {
        let mut names = self.names(generators)?;
        match value {
            Value::Ring(ring) => {
                // Magma's `P<[x]>` names them x[1], x[2], ….
                if let (true, [stem]) = (generators.first().is_some_and(|open| open.opens("[")), &names[..]) {
                    names = (1..=ring.size()).map(|n| format!("{stem}{n}")).collect();
                }
                if ring.count.is_some_and(|count| count < names.len()) {
                    return Err(InputError::at(
                        span,
                        format!("this has {} variables, and names {}", ring.size(), names.len()),
                    ));
                }
                self.introduce(Ring { count: ring.count.or(Some(names.len())), names, space: ring.space }, true, span)
            }
            Value::Field if self.style.algebraic && names.len() == 1 => {
                self.bind_generator(&names[0], span);
                Ok(Value::Field)
            }
            Value::Field if self.statement.trace.field.is_some() => {
                let declared = self.declared.clone();
                self.declare(&names, None, true, span)?;
                self.declared = declared;
                Ok(Value::Field)
            }
            // Magma lets a curve name the coordinates of its space.
            Value::Ideal(_) => {
                let ring = Rc::new(Ring { count: Some(names.len()), names, space: None });
                self.declare(&ring.names, Some(&ring), true, span).map(|()| value.clone())
            }
            _ => Err(InputError::at(span, "only a ring or a space has variables to name")),
        }
    }

    /// After an assignment that is not understood, whatever it may have bound is refused.
    pub fn spoil_head(&mut self, head: &Head<'_>, cause: &InputError, role: Role) {
        let trace = Trace { field: self.statement.trace.field.clone(), ..Trace::default() };
        let generators = head.generators.and_then(|names| self.names(names).ok()).unwrap_or_default();
        for name in generators.iter().chain(&self.might_declare(head.body)).chain(head.targets.iter().flatten()) {
            self.unbind(&variable_name(name));
            self.spoil(name, cause, trace.clone());
        }
        self.bind(head.name(), Binding { value: Err(cause.clone()), trace, role });
    }
}
