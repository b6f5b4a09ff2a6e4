//! From the parameters of an operation to the arguments of its command, and from what was typed to a request.

use std::path::PathBuf;

use clap::builder::{RangedU64ValueParser, TypedValueParser, ValueParser};
use clap::parser::ValueSource;
use clap::{Arg, ArgAction, ArgMatches, value_parser};
use octad::Format;
use octad::files::Subject;
use octad::shell::{Declaration, Kind, Parameter, Request, Role, SET};
use serde_json::Value;

/// The option that takes the place of the inputs.
pub const INPUT: &str = "input";

/// That of an input.
pub fn subject(parameter: &Parameter) -> Option<Subject> {
    if let Role::Input(subject) = parameter.role { Some(subject) } else { None }
}

pub fn file(name: &'static str) -> Arg {
    Arg::new(name).long(name).value_name("FILE").value_parser(value_parser!(PathBuf))
}

/// Its values are JSON. Where the command `has_rows`, those can give what is needed, unless that is a single number.
pub fn argument(parameter: &Parameter, has_rows: bool) -> Arg {
    let bare = Arg::new(parameter.name).help(parameter.help());
    let option = bare.clone().long(parameter.name.replace('_', "-"));
    let argument = match (parameter.kind, parameter.role) {
        (Kind::Flag, _) => return option.action(ArgAction::SetTrue),
        (Kind::Lines, _) => return bare.value_name("FILE").value_parser(value_parser!(PathBuf)).required(true),
        (_, Role::Input(_)) => bare.value_parser(not_an_option),
        (kind, Role::Needed) if has_rows && kind != Kind::Bound => {
            option.value_parser(parser(kind)).required_unless_present(INPUT)
        }
        (kind, role) => option.value_parser(parser(kind)).required(role == Role::Needed),
    };
    let excluded: &[&str] = match parameter.kind {
        Kind::Format if has_rows => &["json", INPUT],
        Kind::Format => &["json"],
        _ => parameter.excludes.as_slice(),
    };
    argument
        .value_name(parameter.placeholder)
        .action(if parameter.kind == Kind::Texts { ArgAction::Append } else { ArgAction::Set })
        .allow_hyphen_values(parameter.is_signed)
        .default_values(parameter.default.filter(|_| subject(parameter).is_none()).map(|default| default.to_string()))
        .conflicts_with_all(excluded)
}

fn parser(kind: Kind) -> ValueParser {
    match kind {
        Kind::Whole(0, most) if most == u64::from(u32::MAX) => value_parser!(u32).map(Value::from).into(),
        Kind::Whole(least, most) => RangedU64ValueParser::<u64>::new().range(least..=most).map(Value::from).into(),
        Kind::Bound => saturated.into(),
        Kind::Real => real.into(),
        Kind::Seconds => (|text: &str| Kind::seconds(text.parse().ok()).map(Value::from)).into(),
        Kind::Reals(count) => (move |text: &str| reals(text, count)).into(),
        Kind::Format => (|name: &str| name.parse::<Format>().map(|_| Value::from(name))).into(),
        _ => clap::builder::StringValueParser::new().map(Value::from).into(),
    }
}

/// A form may start with a minus sign, but `--digts` is a slip and no polynomial.
pub fn not_an_option(text: &str) -> Result<Value, &'static str> {
    let is_option =
        text.strip_prefix("--").is_some_and(|name| name.bytes().take_while(u8::is_ascii_alphabetic).count() > 2);
    if is_option { Err("there is no such option") } else { Ok(text.into()) }
}

/// A number of any length, so that the library can name its limit.
fn saturated(digits: &str) -> Result<Value, &'static str> {
    let is_number = !digits.is_empty() && digits.bytes().all(|b| b.is_ascii_digit());
    if is_number { Ok(digits.parse().unwrap_or(u32::MAX).into()) } else { Err("a whole number is needed") }
}

/// JSON has no infinity, and would take it for a value that is not given.
fn real(text: &str) -> Result<Value, String> {
    let number = text.parse::<f64>().map_err(|cause| cause.to_string())?;
    if number.is_finite() { Ok(number.into()) } else { Err("a finite number is needed".into()) }
}

fn reals(text: &str, count: usize) -> Result<Value, String> {
    let numbers = text.split([',', 'x']).map(|part| real(part.trim()).ok()).collect::<Option<Vec<Value>>>();
    numbers.filter(|numbers| numbers.len() == count).map(Value::from).ok_or(format!("{count} numbers are needed"))
}

/// What was typed for these parameters. The library knows the defaults.
pub fn request(parameters: &[Parameter], matches: &ArgMatches) -> Request {
    let mut request = Request::default();
    for Parameter { name, kind, .. } in parameters {
        let is_typed =
            matches.ids().any(|id| id == name) && matches.value_source(name) == Some(ValueSource::CommandLine);
        let mut values = matches.try_get_many::<Value>(name).ok().flatten().into_iter().flatten().cloned();
        match kind {
            _ if !is_typed => {}
            Kind::Flag => request.set(name, true),
            Kind::Texts => request.set(name, values.collect::<Value>()),
            _ => request.set(name, values.next()),
        }
    }
    request
}

/// For a command with code of its own: the parameter of an operation, which that code names rightly.
pub fn parameter(operation: &str, name: &str) -> Parameter {
    let parameters = Declaration::named(operation).expect("it is in the list").parameters();
    parameters.into_iter().find(|parameter| parameter.name == name).expect("the operation declares it")
}

/// The same for its value, or its default.
pub fn value<T: serde::de::DeserializeOwned + Default>(
    operation: &str,
    name: &str,
    matches: &ArgMatches,
) -> Result<T, clap::Error> {
    let parameter = parameter(operation, name);
    let value = request(&[parameter, SET], matches).get(&parameter);
    value.map_err(|error| clap::Error::raw(clap::error::ErrorKind::InvalidValue, error))
}
