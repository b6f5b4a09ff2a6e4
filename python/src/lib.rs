//! The compiled part of the Python package: `call`, and an answer as text and as Python's values.

mod values;
mod work;

use octad::shell::{self, Request, Spelling};
use octad::{Error, ErrorKind, Format};
use pyo3::prelude::*;

/// The report of one operation.
#[pyclass(frozen, module = "octad._core")]
struct Answer(shell::Answer);

#[pymethods]
impl Answer {
    fn text(&self, py: Python<'_>, format: &str) -> PyResult<String> {
        py.detach(|| self.0.text(format.parse::<Format>()?)).map_err(|error| exception(py, &error))
    }

    /// With `number` for the class of each certified number.
    fn data<'py>(&self, number: &Bound<'py, PyAny>) -> PyResult<Bound<'py, PyAny>> {
        values::of(&self.0, number)
    }

    /// Its sheet as JSON, which is null when it has none.
    fn typeset(&self, py: Python<'_>, digits: usize) -> String {
        py.detach(|| serde_json::json!(self.0.typeset(digits)).to_string())
    }

    fn figure(&self) -> Option<&str> {
        self.0.figure()
    }
}

/// Its class is written in Python.
fn exception(py: Python<'_>, error: &Error) -> PyErr {
    let class = match error.kind() {
        ErrorKind::Input => "InputError",
        ErrorKind::Limit => "LimitError",
        _ => "FaultError",
    };
    let advice = match error {
        Error::PrecisionLimit(_) | Error::SearchLimit(_) => "; raise it with max_bits",
        Error::SizeLimit(_) => "; leave out exact",
        _ => "",
    };
    let parts = (format!("{error}{advice}"), error.field(), error.span().map(|span| (span.start, span.end)));
    let made = py.import("octad._errors").and_then(|errors| errors.call_method1(class, parts));
    made.map_or_else(|failure| failure, PyErr::from_value)
}

/// Runs an operation on a request in JSON.
#[pyfunction]
fn call(
    py: Python<'_>,
    name: String,
    request: &str,
    on_progress: Option<&Bound<'_, PyAny>>,
    on_term: Option<&Bound<'_, PyAny>>,
) -> PyResult<Answer> {
    let request = Request::parse(request, Spelling::Snake).map_err(|error| exception(py, &error.into()))?;
    work::run(py, name, request, on_progress, on_term)?.map(Answer).map_err(|error| exception(py, &error))
}

/// Every operation with its parameters, as JSON.
#[pyfunction]
fn declarations() -> String {
    shell::described()
}

#[pymodule]
fn _core(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add("__version__", env!("CARGO_PKG_VERSION"))?;
    module.add_class::<Answer>()?;
    module.add_function(wrap_pyfunction!(call, module)?)?;
    module.add_function(wrap_pyfunction!(declarations, module)?)
}
