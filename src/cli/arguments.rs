//! From the arguments of a subcommand to a request.

use std::io;
use std::path::PathBuf;

use clap::{Arg, ArgAction, ArgMatches, Command, value_parser};
use cosetree::Request;
use encoding_rs::Encoding;
use serde_json::{Map, Value};

use super::files::Text;
use super::problems::{BASE, Form, Input, PROBLEMS, Subcommand};

/// Each pruning switch: its field in `strategy`, the option that turns it off, and that one's help.
const SWITCHES: [(&str, &str, &str); 5] = [
    ("nodeTest", "no-node-test", "Do not apply the problem's own test at each node"),
    ("fittedBase", "no-fitted-base", "Do not choose the base to suit the problem"),
    ("subgroup", "no-subgroup-pruning", "Do not prune by the subgroup found so far"),
    ("partitions", "no-partitions", "Do not refine ordered partitions: classic backtrack"),
    ("orbitals", "no-orbitals", "Refine partitions by orbits, but not by orbital graphs"),
];

const FILES: &str = "Any input may be @FILE, or - for standard input.";

pub fn command() -> Command {
    let batch = Command::new("batch")
        .about("Answer JSON requests, one a line, from standard input")
        .arg(
            Arg::new("file")
                .value_name("FILE")
                .value_parser(value_parser!(PathBuf))
                .help("Read this file instead"),
        )
        .after_help(
            "Example:\n  echo '{\"problem\":\"order\",\"group\":\"M11\"}' | cosetree batch",
        );
    Command::new("cosetree")
        .version(env!("CARGO_PKG_VERSION"))
        .about("Stabilizer chains and backtrack search in permutation groups, step by step")
        .subcommand_required(true)
        .arg_required_else_help(true)
        .max_term_width(100)
        .subcommands(PROBLEMS.iter().map(subcommand))
        .subcommand(batch)
        .after_help(format!(
            "Examples:\n  cosetree order M24\n  cosetree centralizer S5 \"(1,2)(3,4)\" --trace\n\n\
             {FILES} Permutations multiply left to right, as in GAP."
        ))
}

fn subcommand(problem: &Subcommand) -> Command {
    let quoted = |word: &&str| match word.chars().all(|c| c.is_alphanumeric() || "-@".contains(c)) {
        true => format!(" {word}"),
        false => format!(" \"{word}\""),
    };
    let examples = problem.examples.iter().map(|words| {
        format!("  cosetree {}{}\n", problem.name, words.iter().map(quoted).collect::<String>())
    });
    let seed = Arg::new("seed").long("seed").value_name("NUMBER").value_parser(value_parser!(u64));
    let encoding =
        Arg::new("encoding").long("encoding").value_name("NAME").value_parser(|name: &str| {
            Encoding::for_label_no_replacement(name.as_bytes())
                .ok_or("try a name such as windows-1251 or shift_jis")
        });
    let command = Command::new(problem.name)
        .about(problem.about)
        .args(problem.inputs.iter().map(argument))
        .arg(switch("json", "Print the response as one line of JSON"))
        .arg(seed.help("The seed of every random choice"))
        .arg(encoding.help("The code page of files that are not Unicode [default: windows-1252]"))
        .after_help(format!("Examples:\n{}\n{FILES}", examples.collect::<String>()));
    if !problem.searches {
        return command;
    }
    let steps =
        Arg::new("steps").long("steps").value_name("NUMBER").value_parser(value_parser!(u64));
    command
        .next_help_heading("Search")
        .arg(switch("trace", "Print each step of the search").conflicts_with("json"))
        .arg(steps.default_value("10000").requires("trace").help("The most steps to print"))
        .arg(argument(&BASE))
        .arg(switch("leaves-only", "Turn all pruning off, and test every element"))
        .args(SWITCHES.map(|(_, name, help)| switch(name, help)))
        .args(takes_luks(problem).then(|| {
            switch("luks", "Use Luks's divide and conquer in place of backtrack")
                .conflicts_with_all(["trace", BASE.field])
        }))
}

fn takes_luks(problem: &Subcommand) -> bool {
    ["set-stabilizer", "set-transporter"].contains(&problem.name)
}

fn switch(name: &'static str, help: &'static str) -> Arg {
    Arg::new(name).long(name).action(ArgAction::SetTrue).help(help)
}

fn argument(input: &Input) -> Arg {
    let argument = Arg::new(input.field).help(input.help);
    match input.form {
        Form::Positional => argument.required(true),
        Form::Unless(other) => argument.required_unless_present(other).conflicts_with(other),
        Form::Named(name) => argument.long(name).value_name("TEXT"),
        Form::Switch(name) | Form::Off(name, _) => argument.long(name).action(ArgAction::SetTrue),
    }
}

/// What a subcommand was asked.
pub struct Question {
    pub request: Request,
    /// The request's inputs, for showing a fault in its place.
    pub texts: Vec<Text>,
    pub wants_json: bool,
    /// With `--trace`, the most steps to print.
    pub trace_steps: Option<u64>,
}

impl Question {
    pub fn new(problem: &Subcommand, matches: &ArgMatches) -> io::Result<Self> {
        let mut fields = Map::from_iter([("problem".into(), problem.name.into())]);
        let code_page = matches.get_one::<&Encoding>("encoding").copied();
        let mut texts = Vec::new();
        let mut stdin_is_read = false;
        for input in problem.inputs.iter().chain(problem.searches.then_some(&BASE)) {
            if let Form::Switch(_) = input.form {
                fields.extend(
                    matches.get_flag(input.field).then(|| (input.field.into(), true.into())),
                );
            } else if let Form::Off(_, object) = input.form {
                let switches = fields.entry(object).or_insert(Value::Null);
                switches[input.field] = (!matches.get_flag(input.field)).into();
            } else if let Some(argument) = matches.get_one::<String>(input.field) {
                if argument == "-" && std::mem::replace(&mut stdin_is_read, true) {
                    return Err(io::Error::other("Only one input can come from standard input."));
                }
                let text = Text::of_argument(input.field, argument, code_page)?;
                fields.insert(input.field.into(), text.content.as_str().into());
                texts.push(text);
            }
        }
        fields.extend(matches.get_one::<u64>("seed").map(|&seed| ("seed".into(), seed.into())));
        let is_set = |name| problem.searches && matches.get_flag(name);
        let switched_off =
            SWITCHES.iter().filter(|(_, name, _)| is_set(name) || is_set("leaves-only"));
        let mut strategy: Map<_, _> =
            switched_off.map(|&(field, ..)| (field.into(), false.into())).collect();
        if takes_luks(problem) && is_set("luks") {
            strategy.insert("luks".into(), true.into());
        }
        if !strategy.is_empty() {
            fields.insert("strategy".into(), strategy.into());
        }
        Ok(Self {
            request: serde_json::from_value(Value::Object(fields))?,
            texts,
            wants_json: matches.get_flag("json"),
            trace_steps: is_set("trace").then(|| matches.get_one("steps").copied()).flatten(),
        })
    }
}
