//! The keys of a request, read by the declaration of their parameters.

use serde::de::DeserializeOwned;
use serde_json::{Map, Value};

use super::{Kind, Literal, Parameter, Role, SET};
use crate::error::InputError;
use crate::text::read::with_values;

/// How a caller writes `max_bits`. Messages name a key as the caller does.
#[derive(Clone, Copy, Debug, Default)]
pub enum Spelling {
    /// `max_bits`
    #[default]
    Snake,
    /// `maxBits`
    Camel,
}

impl Spelling {
    pub(crate) fn of(self, name: &str) -> String {
        let mut words = name.split('_');
        match (self, words.next()) {
            (Self::Camel, Some(first)) => {
                words.fold(first.into(), |key: String, word| key + &word[..1].to_ascii_uppercase() + &word[1..])
            }
            _ => name.into(),
        }
    }
}

/// What a caller asks, before it is known to fit an operation. A key whose value is null is not given.
#[derive(Clone, Debug, Default)]
pub struct Request {
    keys: Map<String, Value>,
    spelling: Spelling,
}

impl Request {
    /// From a JSON object.
    pub fn parse(json: &str, spelling: Spelling) -> Result<Self, InputError> {
        let keys = serde_json::from_str(json).map_err(|cause| InputError::new(format!("a malformed request: {cause}")));
        Ok(Self::new(keys?, spelling))
    }

    pub(crate) fn new(keys: Map<String, Value>, spelling: Spelling) -> Self {
        Self { keys, spelling }
    }

    /// Gives a parameter its value.
    pub fn set(&mut self, name: &str, value: impl Into<Value>) {
        self.keys.insert(self.spelling.of(name), value.into());
    }

    /// The value that was given for a parameter.
    pub fn given(&self, name: &str) -> Option<&Value> {
        self.keys.get(&self.spelling.of(name)).filter(|value| !value.is_null())
    }

    /// Whether a parameter asks for anything. A flag that is false does not.
    pub(super) fn asks(&self, name: &str) -> bool {
        self.given(name).is_some_and(|value| *value != false)
    }

    /// The value of a parameter, or its default.
    pub fn get<T: DeserializeOwned + Default>(&self, parameter: &Parameter) -> Result<T, InputError> {
        let Some(value) = self.value(parameter)? else { return Ok(T::default()) };
        serde_json::from_value(value).map_err(|cause| self.refusal(parameter, &cause.to_string()))
    }

    /// Refuses a key that is no parameter, since it is a slip and must not be dropped.
    pub(super) fn check(&self, parameters: &[Parameter]) -> Result<(), InputError> {
        let known: Vec<String> = parameters.iter().map(|parameter| self.spelling.of(parameter.name)).collect();
        match self.keys.iter().find(|(key, value)| !known.contains(key) && !value.is_null()) {
            Some((key, _)) => Err(InputError::new(format!("this function has no option `{key}`"))),
            None => Ok(()),
        }
    }

    fn refusal(&self, parameter: &Parameter, cause: &str) -> InputError {
        InputError::new(format!("in `{}`: {cause}", self.spelling.of(parameter.name))).about(parameter.name)
    }

    /// In the one shape that the field of a request has for this kind.
    fn value(&self, parameter: &Parameter) -> Result<Option<Value>, InputError> {
        let given = self.given(parameter.name).cloned();
        if let Some(other) = parameter.excludes.filter(|other| self.asks(parameter.name) && self.asks(other)) {
            return Err(self.refusal(parameter, &format!("it cannot be given with `{}`", self.spelling.of(other))));
        }
        let Some(value) = given.or(parameter.default.map(Literal::value)) else {
            let missing = format!("`{}` is missing", self.spelling.of(parameter.name));
            let is_optional = parameter.role == Role::Optional;
            return if is_optional { Ok(None) } else { Err(InputError::new(missing).about(parameter.name)) };
        };
        let shaped = match (parameter.kind, value) {
            (_, Value::String(text)) if parameter.takes_values() => {
                let values = self.get::<Vec<String>>(&SET)?.join(",");
                let is_plain = values.trim().is_empty() || text.trim().is_empty();
                Ok(if is_plain { text } else { with_values(&text, &values).map_err(|error| error.about(SET.name))? }
                    .into())
            }
            (Kind::List, Value::Array(entries)) => {
                entries.iter().map(rational).collect::<Result<Vec<_>, _>>().map(|entries| entries.join(",").into())
            }
            (Kind::List | Kind::Rational, value) => rational(&value).map(Value::from),
            (Kind::Texts, Value::String(text)) => Ok(vec![text].into()),
            (Kind::Lines, Value::String(text)) => Ok(lines_of(&text).collect()),
            (Kind::Seconds, value) => Kind::seconds(value.as_f64()).map(Value::from),
            (_, value) => Ok(value),
        };
        shaped.map(Some).map_err(|cause| self.refusal(parameter, &cause))
    }
}

/// A float has been rounded on its way, so it is no rational that was meant.
fn rational(value: &Value) -> Result<String, String> {
    match value {
        Value::String(text) => Ok(text.clone()),
        Value::Number(number) if !number.is_f64() => Ok(number.to_string()),
        _ => Err("a rational is a whole number of up to 64 bits, or text like \"-3/4\"".into()),
    }
}

/// They end in LF, CR LF or CR.
pub fn lines_of(text: &str) -> impl Iterator<Item = &str> {
    text.strip_prefix('\u{feff}').unwrap_or(text).lines().flat_map(|line| line.split('\r'))
}
