//! The list of commands, with their examples.

use clap::{Arg, ArgAction, Args, Command, Subcommand, value_parser};
use clap_complete::Shell;
use octad::shell::{DECLARATIONS, Declaration};

use crate::arguments;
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
            _ => program.subcommand(arguments::command(declaration)),
        };
    }
    let first_steps = section(FIRST_STEPS.iter().filter_map(|name| examples(name).next()));
    program
        .subcommand(completions())
        .arg(json.help("Print the whole report as one JSON object"))
        .after_help(format!("{first_steps}\n\n{CLOSE}"))
        .mut_subcommands(|command| with_examples(command, ""))
}

fn enumerate(declaration: &Declaration) -> Command {
    Enumerate::augment_args(Command::new(declaration.name)).about(declaration.about())
}

fn streaming(declaration: &Declaration) -> Command {
    Streaming::augment_args(arguments::command(declaration)).about(declaration.about()).long_about(None)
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
