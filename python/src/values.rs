//! A report as dictionaries and lists, with the keys of its JSON. What the report marks as rational is a `Fraction`.

use dashu_ratio::RBig;
use octad::shell::{Answer, INTEGERS, RATIONALS};
use pyo3::IntoPyObjectExt;
use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyInt, PyList};
use serde_content::{Data, Number, Serializer, Value};

/// What the strings in a part of a report are.
#[derive(Clone, Copy)]
enum Strings {
    Text,
    /// Where one has `i` or `t`, it stays text.
    Rationals,
    Integers,
}

struct Builder<'a, 'py> {
    py: Python<'py>,
    fraction: Bound<'py, PyAny>,
    number: &'a Bound<'py, PyAny>,
}

/// `number` is the class, derived from `dict`, of each object that has a `radius`.
pub fn of<'py>(answer: &Answer, number: &Bound<'py, PyAny>) -> PyResult<Bound<'py, PyAny>> {
    let py = number.py();
    let content = py.detach(|| Serializer::new().human_readable().serialize(answer));
    let builder = Builder { py, fraction: py.import("fractions")?.getattr("Fraction")?, number };
    builder.value(content.map_err(|cause| PyRuntimeError::new_err(cause.to_string()))?, Strings::Text)
}

fn unexpected(what: &impl std::fmt::Debug) -> PyErr {
    PyRuntimeError::new_err(format!("a report holds {what:?}; this is a fault in Octad"))
}

impl<'py> Builder<'_, 'py> {
    fn value(&self, value: Value<'_>, strings: Strings) -> PyResult<Bound<'py, PyAny>> {
        let py = self.py;
        match value {
            Value::Unit | Value::Option(None) => py.None().into_bound_py_any(py),
            Value::Option(Some(value)) => self.value(*value, strings),
            Value::Bool(truth) => truth.into_bound_py_any(py),
            Value::Number(number) => self.number(number),
            Value::String(text) => self.string(&text, strings),
            Value::Seq(values) | Value::Tuple(values) => {
                let values = values.into_iter().map(|value| self.value(value, strings));
                PyList::new(py, values.collect::<PyResult<Vec<_>>>()?)?.into_bound_py_any(py)
            }
            Value::Map(pairs) => {
                let named =
                    |(key, value)| if let Value::String(key) = key { Ok((key, value)) } else { Err(unexpected(&key)) };
                self.object(pairs.into_iter().map(named).collect::<PyResult<_>>()?)
            }
            Value::Struct(found) => match (&*found.name, found.data) {
                (RATIONALS, Data::NewType { value }) => self.value(value, Strings::Rationals),
                (INTEGERS, Data::NewType { value }) => self.value(value, Strings::Integers),
                (_, Data::NewType { value }) => self.value(value, strings),
                (_, Data::Struct { fields }) => self.object(fields),
                (_, other) => Err(unexpected(&other)),
            },
            Value::Enum(found) if matches!(found.data, Data::Unit) => found.variant.into_bound_py_any(py),
            other => Err(unexpected(&other)),
        }
    }

    fn object(&self, fields: Vec<(impl AsRef<str>, Value<'_>)>) -> PyResult<Bound<'py, PyAny>> {
        let is_number = fields.iter().any(|(key, _)| key.as_ref() == "radius");
        let object = if is_number { self.number.call0()? } else { PyDict::new(self.py).into_any() };
        for (key, value) in fields {
            let strings = if is_number && key.as_ref() == "exact" { Strings::Rationals } else { Strings::Text };
            object.set_item(key.as_ref(), self.value(value, strings)?)?;
        }
        Ok(object)
    }

    fn number(&self, number: Number) -> PyResult<Bound<'py, PyAny>> {
        let whole: i128 = match number {
            Number::F32(real) => return real.into_bound_py_any(self.py),
            Number::F64(real) => return real.into_bound_py_any(self.py),
            Number::U8(n) => n.into(),
            Number::U16(n) => n.into(),
            Number::U32(n) => n.into(),
            Number::U64(n) => n.into(),
            Number::I8(n) => n.into(),
            Number::I16(n) => n.into(),
            Number::I32(n) => n.into(),
            Number::I64(n) => n.into(),
            other => return Err(unexpected(&other)),
        };
        whole.into_bound_py_any(self.py)
    }

    fn string(&self, text: &str, strings: Strings) -> PyResult<Bound<'py, PyAny>> {
        // Python refuses to read more than 4300 decimal digits, but any number of hexadecimal ones.
        let integer = |hexadecimal: String| self.py.get_type::<PyInt>().call1((hexadecimal, 16));
        let rational = (!matches!(strings, Strings::Text)).then(|| text.parse::<RBig>().ok()).flatten();
        let Some((above, below)) = rational.map(RBig::into_parts) else { return text.into_bound_py_any(self.py) };
        match strings {
            Strings::Integers => integer(format!("{above:x}")),
            _ => self.fraction.call1((integer(format!("{above:x}"))?, integer(format!("{below:x}"))?)),
        }
    }
}
