//! The examples under `--help`.

use clap::{Command, CommandFactory};

use crate::arguments::Arguments;

/// The first of each command also stands in the list for the whole program, if it is in `FIRST_STEPS`.
const EXAMPLES: &str = r#"octad analyze "x^3*y + y^3*z + z^3*x"
octad analyze "y^3 = x^4 + 1" --digits 100 --json
octad analyze "x^4 + y^4 + z^4" --show gram:1357 --format sage
octad analyze "x^3*y + y^3*z + z^3*x" --exact
octad analyze --input curves.txt
octad dixon "x^3*y + y^3*z + z^3*x" --triple 12,13,23 --exact
octad spectrahedron "2x^4 + y^4 + z^4 - 3x^2y^2 - 3x^2z^2 + y^2z^2" --digits 50
octad squares "x^4 + y^4 + z^4"
octad squares "x^4 + y^4 + z^4" --figure graph --output steiner.svg
octad optimize "x^4 + y^4 + z^4" --objective 159,-9,34,73,105,86
octad experiment --samples 1000 --seed 7
octad points "(1:0:0:0), (0:1:0:0), (0:0:1:0), (0:0:0:1), (-1:3:1:-1), (1:-1:3:-1), (1:1:1:3)"
octad net "[[x-y, z, y, 0], [z, x, z, 2z], [y, z, x-z, 2y], [0, 2z, 2y, x+z]]"
octad conics "x^2, y^2, z^2"
octad dual "y^2 = x^4 + x^3 + x^2"
octad plot "144(x^4+y^4) - 225(x^2+y^2) + 350x^2y^2 + 81" --output trott.svg
octad plot "x^3*y + y^3*z + z^3*x" --dual --disc --output dual.tex
octad discriminant "y^2 = x^3 - x"
octad resultant "x^2 - yz" "y^2 + 2xz" "z^2 - 3xy"
octad invariants "x^3*y + y^3*z + z^3*x"
octad count "x^3*y + y^3*z + z^3*x" --bound 2000
octad lpoly "x^3*y + y^3*z + z^3*x" --primes 31,41
octad isomorphic "x^4 + y^4 + z^4" "x^4 + y^4 + 4z^4"
octad automorphisms "x^3*y + y^3*z + z^3*x"
octad reduce "(5x + 3y)^4 + (8x + 5y - z)^4 + z^4"
octad classify curves.csv
octad enumerate --coefficients 1 --discriminant 10^7
octad enumerate --coefficients 3 --discriminant 10^7 --estimate
octad jobs plan small --coefficients 1 --discriminant 10^4 --jobs 16
octad jobs work small 0-7
octad jobs status small
octad jobs list small
octad jobs work small
octad jobs merge small
octad jobs classify small
octad jobs slurm large --coefficients 4 --discriminant 10^7 --time 12:00:00
octad discriminant-polynomial --degree 3 --output cubic.txt
octad chow "x0*x2 - x1^2, x0*x3 - x1*x2, x1*x3 - x2^2"
octad chow "x^2 + y^2 - 5, x*y - 2" --homogenize --space "x - y + z"
octad straighten "[03][12]" "[02][13] - [01][23]"
octad labels --json
octad completions bash > octad.bash
octad completions zsh > _octad
octad completions fish > octad.fish"#;

const FIRST_STEPS: [&str; 8] = ["analyze", "plot", "optimize", "lpoly", "isomorphic", "classify", "enumerate", "chow"];

const CLOSE: &str = "`octad COMMAND --help` has more.

Exit status: 0 done, 1 a failure to write, 2 the input was refused, 3 a limit was reached.";

fn examples(path: &str) -> impl Iterator<Item = &'static str> {
    EXAMPLES
        .lines()
        .filter(move |line| line["octad ".len()..].strip_prefix(path).is_some_and(|rest| rest.starts_with(' ')))
}

fn section(lines: impl Iterator<Item = &'static str>) -> String {
    lines.fold("Examples:".to_owned(), |text, line| text + "\n  " + line)
}

fn with_examples(command: Command, parents: &str) -> Command {
    let path = format!("{parents}{}", command.get_name());
    command.after_help(section(examples(&path))).mut_subcommands(|inner| with_examples(inner, &format!("{path} ")))
}

pub fn program() -> Command {
    let first = section(FIRST_STEPS.iter().filter_map(|name| examples(name).next()));
    Arguments::command().after_help(format!("{first}\n\n{CLOSE}")).mut_subcommands(|command| with_examples(command, ""))
}
