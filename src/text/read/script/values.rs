//! The values that a text gives its parameters. They hold from its first statement on.

use super::scope::{Binding, Role, Scope, variable_name};
use super::value::Value;
use crate::error::InputError;
use crate::text::read::lex::extent;

impl Scope<'_> {
    /// A value that is not understood is refused where it is used.
    pub(super) fn bind_values(&mut self) {
        for (name, tokens) in &self.source.values {
            let (word, span) = (variable_name(name.name().unwrap_or_default()), extent(tokens));
            let value = self.evaluate(tokens, &span).and_then(|value| match value {
                _ if self.get(&word).is_some() => Err(InputError::at(&name.span, "t is the generator of the field")),
                Value::Polynomial(number) if self.budget.degree(&number) == 0 => Ok(Value::Polynomial(number)),
                _ => Err(InputError::at(&span, format!("the value of {} must be a number", word.replace('_', "")))),
            });
            let binding = Binding { value, trace: std::mem::take(&mut self.statement).trace, role: Role::Value(None) };
            self.bind(&word, binding.clone());
            self.values.insert(word, binding);
        }
    }

    /// A statement may declare a parameter, but not give it another value.
    pub(super) fn check_values(&self) -> Result<(), InputError> {
        let number =
            |binding: &Binding| if let Ok(Value::Polynomial(own)) = &binding.value { Some(own.clone()) } else { None };
        for (name, _) in &self.source.values {
            let word = variable_name(name.name().unwrap_or_default());
            let given = self.values.get(&word).and_then(number);
            let spellings = [word.clone(), word.replace('_', "")];
            if given.is_some() && spellings.iter().any(|own| self.get(own).is_some_and(|now| number(now) != given)) {
                return Err(InputError::at(&name.span, format!("the text gives {} a value of its own", spellings[1])));
            }
        }
        Ok(())
    }
}
