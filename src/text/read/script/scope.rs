//! The names that a script has bound so far, and its variables.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::value::{Entry, Ring, Trace, Value};
use super::value::{IRRATIONALS, Irrational};
use super::vocabulary::{is_imaginary, is_irrational};
use crate::algebra::sparse::Sparse;
use crate::error::InputError;
use crate::text::read::Span;
use crate::text::read::budget::Budget;
use crate::text::read::field::{Declared, not_rational};
use crate::text::read::lex::{Source, shown};

const MAX_VARIABLES: usize = 128;

/// How a reader wants names to be read.
#[derive(Clone, Copy, Default)]
pub struct Style {
    /// Whether `x1*y2` has indices, as in an ideal. Nobody writes the exponent 1.
    pub prefers_indices: bool,
    /// Whether a long word between signs is one variable.
    pub long_names: bool,
    /// Whether `i` is read, as the variable of that name.
    pub imaginary: bool,
    /// Whether radicals and the generators of fields are read, as constants.
    pub algebraic: bool,
    /// Whether t is the generator of a field that was chosen outside the text.
    pub has_generator: bool,
    /// Whether every letter but x, y and z is a parameter, so that `a2` has an index and `y = ax + b` is an equation.
    pub parameters: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Variable,
    /// With its place among the definitions, if it may be what the script is about.
    Value(Option<usize>),
}

#[derive(Clone)]
pub struct Binding {
    /// What was not understood is refused when it is used.
    pub value: Result<Value, InputError>,
    pub trace: Trace,
    pub role: Role,
}

pub struct Scope<'s> {
    pub source: &'s Source,
    pub style: Style,
    pub budget: Budget,
    /// Each variable, and where it first occurs.
    pub variables: Vec<(String, Span)>,
    /// Those among them that stand for numbers.
    pub irrationals: Vec<(usize, Irrational)>,
    /// The variables in the order of the last declaration.
    pub declared: Vec<String>,
    /// The last field other than Q that the text has named.
    pub other_field: Option<Declared>,
    /// The last ring that was declared.
    pub ring: Option<Rc<Ring>>,
    /// The names under which SymPy was imported.
    pub modules: Vec<String>,
    bindings: BTreeMap<String, Binding>,
    /// Those of the parameters that the text gives a value.
    pub(super) values: BTreeMap<String, Binding>,
    pub statement: Progress,
}

/// What the evaluation of one statement has come across.
#[derive(Default)]
pub struct Progress {
    pub trace: Trace,
    /// The definitions that it is built from.
    pub uses: Vec<usize>,
    /// Its terms as they were written, outside all brackets.
    pub summands: Vec<Entry>,
    pub depth: usize,
    pub has_declared: bool,
}

/// `x0` and `x_0` are one variable, which goes by the second name.
pub fn variable_name(name: &str) -> String {
    let plain = name.replace('_', "");
    let stem = plain.trim_end_matches(|c: char| c.is_ascii_digit());
    if stem.len() == plain.len() { plain } else { format!("{stem}_{}", &plain[stem.len()..]) }
}

impl<'s> Scope<'s> {
    pub fn new(source: &'s Source, style: Style) -> Self {
        let (budget, variables, declared, bindings, statement) = Default::default();
        let mut scope = Self {
            source,
            style,
            budget,
            variables,
            declared,
            irrationals: Vec::new(),
            other_field: None,
            ring: None,
            modules: Vec::new(),
            bindings,
            values: BTreeMap::new(),
            statement,
        };
        if style.has_generator {
            let value = scope.irrational(Irrational::Generator(None), &(0..0));
            scope.bind("t", Binding { value, trace: Trace::default(), role: Role::Value(None) });
        }
        scope.bind_values();
        scope
    }

    pub fn get(&self, name: &str) -> Option<&Binding> {
        let respelled = || {
            let variable = self.bindings.get(&variable_name(name)).filter(|binding| binding.role == Role::Variable);
            variable.or_else(|| name.contains('_').then(|| self.bindings.get(&name.replace('_', "")))?)
        };
        self.bindings.get(name).or_else(respelled)
    }

    pub fn value(&self, name: &str) -> Option<&Value> {
        self.get(name)?.value.as_ref().ok()
    }

    pub fn is_variable(&self, name: &str) -> bool {
        self.get(name).is_some_and(|binding| binding.role == Role::Variable)
    }

    pub fn bind(&mut self, name: &str, binding: Binding) -> Option<Binding> {
        self.bindings.insert(name.into(), binding)
    }

    pub fn unbind(&mut self, name: &str) {
        self.bindings.remove(name);
    }

    pub fn unbind_all(&mut self) {
        self.bindings.clone_from(&self.values);
    }

    /// A definition keeps its name, and loses its value.
    pub fn fail(&mut self, name: &str, cause: &InputError) {
        self.bindings.get_mut(name).into_iter().for_each(|binding| binding.value = Err(cause.clone()));
    }

    /// Any use of the name is refused from now on, for this cause.
    pub fn spoil(&mut self, name: &str, cause: &InputError, trace: Trace) {
        self.bind(name, Binding { value: Err(cause.clone()), trace, role: Role::Value(None) });
    }

    /// The variable that carries it.
    pub fn irrational(&mut self, number: Irrational, span: &Span) -> Result<Value, InputError> {
        let known = self.irrationals.iter().position(|(_, own)| *own == number);
        let index = self.index(&format!("#{}", known.unwrap_or(self.irrationals.len())), span)?;
        if known.is_none() {
            self.irrationals.push((index, number));
            self.budget.constants.push(index);
        }
        Ok(Value::Polynomial(Sparse::variable(index)))
    }

    pub fn index(&mut self, name: &str, span: &Span) -> Result<usize, InputError> {
        let index = self.variables.iter().position(|(known, _)| known == name).unwrap_or(self.variables.len());
        if index == MAX_VARIABLES {
            return Err(InputError::at(span, format!("there are more than {MAX_VARIABLES} variables")));
        }
        if index == self.variables.len() {
            self.variables.push((name.into(), span.clone()));
        }
        Ok(index)
    }

    /// A variable of the ring, over the field of this statement. With no ring it is a bare symbol.
    pub fn generator(&mut self, name: &str, ring: Option<&Rc<Ring>>, span: &Span) -> Result<Binding, InputError> {
        if let Some(given) = self.values.get(&variable_name(name)) {
            return Ok(given.clone());
        }
        let index = self.index(&variable_name(name), span)?;
        let field = self.statement.trace.field.clone();
        let loose = if ring.is_none() && field.is_none() { vec![index] } else { Vec::new() };
        let trace = Trace { field, ring: ring.cloned(), variables: vec![index], loose, ..Trace::default() };
        Ok(Binding { value: Ok(Value::Polynomial(Sparse::variable(index))), trace, role: Role::Variable })
    }

    /// Binds the names to those variables. Unless it `overrides`, a name that has a meaning keeps it.
    pub fn declare(
        &mut self,
        names: &[String],
        ring: Option<&Rc<Ring>>,
        overrides: bool,
        span: &Span,
    ) -> Result<(), InputError> {
        for name in names {
            let binding = self.generator(name, ring, span)?;
            if overrides || self.get(name).is_none() {
                self.unbind(name);
                self.bind(&variable_name(name), binding);
            }
        }
        if ring.is_some() {
            self.declared.clear();
            self.ring = ring.cloned();
        }
        self.declared.retain(|name| !names.contains(name));
        self.declared.extend_from_slice(names);
        self.statement.has_declared = true;
        Ok(())
    }

    pub fn take(&mut self, binding: Binding, span: &Span) -> Result<Value, InputError> {
        self.statement.trace.absorb(&binding.trace);
        if let Role::Value(Some(definition)) = binding.role {
            self.statement.uses.push(definition);
        }
        let value = binding.value?;
        self.budget.spend(8 * value.size().0, span)?;
        Ok(value)
    }

    /// What a name stands for. With nothing to define it, a `symbol` is a variable, and a word is refused.
    pub fn look_up(&mut self, name: &str, is_symbol: bool, span: &Span) -> Result<Value, InputError> {
        if let Some(binding) = self.get(name).cloned() {
            return self.take(binding, span);
        }
        if self.style.algebraic && !is_symbol && is_imaginary(name) {
            return self.square_root(Sparse::constant((-1).into()), span);
        }
        let is_imaginary = self.style.imaginary && is_imaginary(name);
        let cause = match self.ring.as_ref().filter(|ring| !ring.names.is_empty()) {
            // A bracket has a symbol of its own, whatever a ring calls it.
            _ if is_imaginary || name.starts_with('[') => None,
            _ if is_irrational(name) && !is_symbol => {
                return Err(match self.style.algebraic {
                    true => InputError::at(span, format!("“{name}” cannot be used; {IRRATIONALS}")),
                    false => not_rational(span, &format!("so “{name}” cannot be used")),
                });
            }
            Some(ring) => Some(format!(
                "“{}” is not defined, and is not among the variables {}",
                shown(name),
                shown(&ring.names.join(", "))
            )),
            None if is_symbol => None,
            None => Some(format!("“{}” is not understood: it is a word, and nothing defines it", shown(name))),
        };
        if let Some(cause) = cause {
            return Err(InputError::at(span, cause));
        }
        let index = self.index(if is_imaginary { "i" } else { name }, span)?;
        self.statement.trace.absorb(&Trace { variables: vec![index], loose: vec![index], ..Trace::default() });
        Ok(Value::Polynomial(Sparse::variable(index)))
    }
}
