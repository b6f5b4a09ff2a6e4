//! Where a released command differs from what its declaration would give. Mostly it writes a file, whose ending
//! chooses between SVG and TikZ. A new operation needs nothing here.

use std::path::{Path, PathBuf};

use clap::{Arg, ArgMatches};
use octad::Format;
use octad::shell::Request;
use serde_json::Value;

use crate::arguments::{INPUT, file, not_an_option};
use crate::cores;

/// Whether its one input may come as several arguments.
pub fn splits_its_input(command: &str) -> bool {
    command == "resultant"
}

/// Whether it goes through many primes.
pub fn has_threads(command: &str) -> bool {
    ["count", "lpoly", "compare"].contains(&command)
}

/// The arguments that stand in the place of a usual one.
pub fn arguments(command: &str, usual: Arg) -> Vec<Arg> {
    let help = usual.get_help().map(ToString::to_string).unwrap_or_default();
    let output = |help: &'static str| file("output").short('o').value_parser(figure_file).help(help);
    let form = |name: &'static str, help: &'static str| {
        Arg::new(name).allow_hyphen_values(true).value_parser(not_an_option).help(help)
    };
    match (command, usual.get_id().as_str()) {
        ("analyze", "show") => vec![usual.help(help + ". May be repeated").conflicts_with(INPUT)],
        ("analyze", "brief") => Vec::new(),
        ("squares", "figure") => vec![usual.conflicts_with_all(["json", "format", INPUT])],
        ("squares", "tikz") => vec![
            output("Write the figure to this file: TikZ if it ends in .tex or .tikz, and otherwise SVG").requires("figure"),
        ],
        ("optimize", "objective") => {
            vec![usual.help(help + ". Without it, each line of --input gives its own, like \"x^4+y^4+z^4 @ 1,2,3,4,5,6\"")]
        }
        ("plot", "tikz") => vec![
            Arg::new("language")
                .long("format")
                .value_name("FORMAT")
                .value_parser(["svg", "tikz"])
                .help("[default: svg, or tikz for a file that ends in .tex or .tikz]"),
            output("Write to this file, and not to standard output").conflicts_with(INPUT),
        ],
        ("resultant", "forms") => vec![
            usual.help("Three forms whose degrees add up to 33 at most, as three arguments or with commas"),
            form("G", "The second, if it is not in F"),
            form("H", "The third"),
        ],
        ("resultant", INPUT) => vec![
            usual.help("Read three forms from each line of FILE (- for standard input), and print a line of JSON for each"),
        ],
        ("isomorphic", INPUT) => vec![usual.help(
            "Compare F with each line of FILE (- for standard input). Without F, each line is a pair, like \"F @ G\"",
        )],
        ("classify", "lines") => vec![usual.help(help.replacen('.', " (- for standard input).", 1))],
        ("discriminant-polynomial", "degree") => vec![
            usual,
            file("output").short('o').help(
                "Write the terms to this file (- for standard output), one in each line. In degree 4 they take 4 GB",
            ),
        ],
        ("discriminant-polynomial", "tree") => vec![usual.conflicts_with("output")],
        ("chow", "homogenize") => vec![usual.alias("homogenise")],
        ("chow", "figure") => vec![
            file("output").long("figure").value_parser(figure_file).conflicts_with_all(["json", "format", INPUT]).help(
                "Draw points or a curve in the plane into this file, in place of the report: TikZ for .tex, and otherwise SVG",
            ),
        ],
        ("chow", "tikz") => Vec::new(),
        ("straighten", "other") => vec![usual.long(None)],
        _ => vec![usual],
    }
}

/// Completes the request from those arguments, and gives the file to write.
pub fn complete(command: &str, matches: &ArgMatches, request: &mut Request) -> Option<PathBuf> {
    let output = matches.try_get_one::<PathBuf>("output").ok().flatten().cloned();
    let is_tikz = matches!(output.as_deref().and_then(Path::extension).and_then(|e| e.to_str()), Some("tikz" | "tex"));
    match command {
        "analyze" => {
            let is_json = matches.get_flag("json") || matches.contains_id(INPUT);
            let format = request.given("format").and_then(|name| name.as_str()?.parse().ok());
            request.set("brief", !is_json && matches!(format, None | Some(Format::Plain)));
        }
        "squares" => request.set("tikz", is_tikz),
        "plot" => request.set("tikz", matches.get_one::<String>("language").map_or(is_tikz, |name| name == "tikz")),
        "chow" => {
            request.set("figure", output.is_some());
            request.set("tikz", is_tikz);
        }
        "resultant" => {
            let forms: Vec<&str> =
                ["forms", "G", "H"].iter().filter_map(|name| matches.get_one::<Value>(name)?.as_str()).collect();
            request.set("forms", (!forms.is_empty()).then(|| forms.join(", ")));
        }
        _ if has_threads(command) && request.given("threads").is_none() => request.set("threads", cores().min(1024)),
        _ => {}
    }
    output
}

fn figure_file(name: &str) -> Result<PathBuf, &'static str> {
    let is_other = [".png", ".pdf", ".jpg", ".jpeg", ".eps"].iter().any(|ending| name.to_lowercase().ends_with(ending));
    if is_other { Err("this command writes SVG or TikZ; the page exports PNG too") } else { Ok(name.into()) }
}
