//! The list of commands, with their examples.

use clap::{Arg, ArgAction, ArgGroup, Args, Command, Subcommand, value_parser};
use clap_complete::Shell;
use octad::files::Subject;
use octad::shell::{DECLARATIONS, Declaration, FIELD};

use crate::arguments::{INPUT, argument, file, subject};
use crate::exceptions;
use crate::jobs::Jobs;
use crate::search::Enumerate;
use crate::survey::Streaming;

/// Those of the commands that are no operations.
const EXAMPLES: [&str; 15] = [
    "octad count klein --bound 2000 --compact",
    "octad lpoly klein --bound 2000 --run klein",
    "octad count klein --bound 100000 --estimate",
    "octad jobs plan traces --count klein --bound 20000 --jobs 4",
    "octad jobs plan small --coefficients 1 --discriminant 10^4 --jobs 16",
    "octad jobs work small 0-7",
    "octad jobs status small",
    "octad jobs list small",
    "octad jobs work small",
    "octad jobs merge small",
    "octad jobs classify small",
    "octad jobs slurm large --coefficients 4 --discriminant 10^7 --time 12:00:00",
    "octad completions bash > octad.bash",
    "octad completions zsh > _octad",
    "octad completions fish > octad.fish",
];

/// The first example of each stands in the help of the whole program.
const FIRST_STEPS: [&str; 9] =
    ["analyze", "plot", "optimize", "lpoly", "isomorphic", "atlas", "classify", "enumerate", "chow"];

const CLOSE: &str = "`octad COMMAND --help` has more.

Exit status: 0 done, 1 a failure to write or a fault in Octad, 2 the input was refused, 3 a limit was reached.";

pub fn program() -> Command {
    let json = Arg::new("json").long("json").global(true).action(ArgAction::SetTrue);
    let mut program = Command::new("octad")
        .about("A workbench for plane quartic curves. Every value is exact, or proved to the digits shown")
        .version(env!("CARGO_PKG_VERSION"))
        .subcommand_required(true)
        .arg_required_else_help(true);
    for declaration in DECLARATIONS.iter().filter(|declaration| !declaration.examples.is_empty()) {
        program = match declaration.name {
            "enumerate" => program.subcommand(enumerate(declaration)).subcommand(jobs()),
            "count" | "lpoly" => program.subcommand(streaming(declaration)),
            _ => program.subcommand(usual(declaration)),
        };
    }
    let first_steps = section(FIRST_STEPS.iter().filter_map(|name| examples(name).next()));
    program
        .subcommand(completions())
        .arg(json.help("Print the whole report as one JSON object"))
        .after_help(format!("{first_steps}\n\n{CLOSE}"))
        .mut_subcommands(|command| with_examples(command, ""))
}

/// The inputs come first and have no flag, and `--input` follows them. Every other parameter is an option.
fn usual(declaration: &Declaration) -> Command {
    let (name, parameters) = (declaration.name, declaration.parameters());
    let subjects: Vec<Subject> = parameters.iter().filter_map(subject).collect();
    let mut all: Vec<Arg> = parameters.iter().map(|parameter| argument(parameter, !subjects.is_empty())).collect();
    let mut command = Command::new(name).about(declaration.about());
    if let Some(last) = subjects.last() {
        let noun = if *last == Subject::Curve { " curve" } else { "" };
        let help = format!(
            "Read a table or a script from FILE (- for standard input), and print a line of JSON for each{noun}"
        );
        all.insert(subjects.len(), file(INPUT).help(help));
        if subjects.len() == 1 && !exceptions::splits_its_input(name) {
            let source = ArgGroup::new("source").args([parameters[0].name, INPUT]);
            command = command.group(source.required(parameters[0].default.is_none()));
        } else {
            all[..subjects.len()].iter_mut().for_each(|input| *input = input.clone().required_unless_present(INPUT));
            all[subjects.len() - 1] = all[subjects.len() - 1].clone().conflicts_with(INPUT);
        }
    }
    // The library says which commands work over the field.
    all.extend(parameters.iter().all(|own| own.name != FIELD.name).then(|| argument(&FIELD, false).hide(true)));
    command.args(all.into_iter().flat_map(|argument| exceptions::arguments(name, argument)))
}

fn enumerate(declaration: &Declaration) -> Command {
    Enumerate::augment_args(Command::new(declaration.name)).about(declaration.about())
}

fn streaming(declaration: &Declaration) -> Command {
    Streaming::augment_args(usual(declaration)).about(declaration.about()).long_about(None)
}

fn jobs() -> Command {
    Jobs::augment_subcommands(Command::new("jobs"))
        .about("The same search, or a long count, as a folder of jobs, for Slurm or GNU parallel")
        .subcommand_required(true)
        .arg_required_else_help(true)
}

fn completions() -> Command {
    Command::new("completions")
        .about("A script that completes the commands and options in a shell")
        .arg(Arg::new("shell").value_name("SHELL").required(true).value_parser(value_parser!(Shell)))
}

fn examples(path: &str) -> impl Iterator<Item = &'static str> {
    let start = format!("octad {path} ");
    let all = DECLARATIONS.iter().flat_map(|declaration| declaration.examples).chain(&EXAMPLES);
    all.copied().filter(move |line| line.starts_with(&start))
}

fn section(lines: impl Iterator<Item = &'static str>) -> String {
    lines.fold("Examples:".to_owned(), |text, line| text + "\n  " + line)
}

fn with_examples(command: Command, parents: &str) -> Command {
    let path = format!("{parents}{}", command.get_name());
    command.after_help(section(examples(&path))).mut_subcommands(|inner| with_examples(inner, &format!("{path} ")))
}
