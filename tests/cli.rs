//! The `cosetree` command, run as a user runs it.

#![cfg(not(target_arch = "wasm32"))]

use std::io::{BufRead, BufReader, Write};
use std::path::PathBuf;
use std::process::{Child, Command, Stdio};

use serde_json::{Value, json};

const LECTURE: [&str; 3] = ["centralizer", "(1,3,5,7)(2,4,6,8), (1,3,8)(4,5,7)", "(1,2,4)(5,6,8)"];

struct Run {
    code: i32,
    out: String,
    err: String,
}

fn start(arguments: &[&str]) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_cosetree"));
    command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command.spawn().unwrap()
}

fn run_with(arguments: &[&str], input: &[u8]) -> Run {
    let mut child = start(arguments);
    child.stdin.take().unwrap().write_all(input).unwrap();
    let output = child.wait_with_output().unwrap();
    let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Run { code: output.status.code().unwrap(), out, err }
}

fn run(arguments: &[&str]) -> Run {
    run_with(arguments, b"")
}

/// The order in each response, or `error`.
fn batch(input: &[u8]) -> Vec<String> {
    let run = run_with(&["batch"], input);
    assert_eq!((run.code, run.err.as_str()), (0, ""));
    let responses = run.out.lines().map(|line| serde_json::from_str::<Value>(line).unwrap());
    let outcome = |response: Value| match response["error"]["message"].is_string() {
        true => "error".to_owned(),
        false => response["order"].as_str().unwrap().to_owned(),
    };
    responses.map(outcome).collect()
}

fn order_request(group: &str) -> String {
    json!({ "problem": "order", "group": group }).to_string()
}

/// The text in UTF-8 and in UTF-16 of both byte orders, with and without a byte-order mark.
fn unicode_encodings(text: &str) -> Vec<Vec<u8>> {
    let encode = |text: String| {
        let units = |bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
        [text.as_bytes().to_vec(), units(u16::to_le_bytes), units(u16::to_be_bytes)]
    };
    [text.to_owned(), format!("\u{feff}{text}")].into_iter().flat_map(encode).collect()
}

fn saved(name: &str, bytes: &[u8]) -> String {
    let path = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(name);
    std::fs::write(&path, bytes).unwrap();
    format!("@{}", path.display())
}

#[test]
fn batch_goes_on_after_a_bad_line() {
    let good = order_request("S4").into_bytes();
    let lines: [&[u8]; 8] =
        [b"\xff\xfe\xfd", &good, b"{", b"", b"[1]", b"{\"problem\":\"order\"}", b" \t", &good];
    assert_eq!(batch(&lines.join(&b'\n')), ["error", "24", "error", "error", "error", "24"]);
}

#[test]
fn batch_reads_every_encoding_and_line_end() {
    for end in ["\n", "\r\n", "\r"] {
        let text =
            [order_request("⟨(1 2)⟩ # Ċਊ"), String::new(), order_request("A₅")].join(end) + end;
        for bytes in unicode_encodings(&text) {
            assert_eq!(batch(&bytes), ["2", "60"], "{bytes:?}");
        }
    }
    assert_eq!(batch(b"{\"problem\":\"order\",\"group\":\"(1\xa02\xa03)^\x961\"}"), ["3"]);
}

#[test]
fn batch_answers_each_line_before_the_next_is_sent() {
    let mut child = start(&["batch"]);
    let mut input = child.stdin.take().unwrap();
    let mut responses = BufReader::new(child.stdout.take().unwrap()).lines();
    writeln!(input, "?").unwrap();
    assert!(responses.next().unwrap().unwrap().contains("error"));
    writeln!(input, "{}", order_request("M11")).unwrap();
    assert_eq!(responses.next().unwrap().unwrap(), r#"{"order":"7920"}"#);
    drop(input);
    assert!(child.wait().unwrap().success());
}

#[test]
fn a_closed_pipe_ends_the_command_quietly() {
    let request = order_request("S4");
    for (arguments, input) in
        [(&["batch"][..], request.as_str()), (&["elements", "-", "--trace"], "S6")]
    {
        let mut child = start(arguments);
        drop(child.stdout.take());
        writeln!(child.stdin.take().unwrap(), "{input}").unwrap();
        let output = child.wait_with_output().unwrap();
        assert!(output.status.success() && output.stderr.is_empty(), "{output:?}");
    }
}

#[test]
fn answers_are_plain_text_or_json() {
    assert_eq!(run(&["order", "M24"]).out, "244823040\n");
    assert_eq!(run(&["order", "M11", "--json"]).out, "{\"order\":\"7920\"}\n");
    assert_eq!(run(&["contains", "A5", "(1,2)"]).out, "no\n");
    assert_eq!(run(&["orbits", "(1,2)(5,6), (2,3)"]).out, "{1,2,3}\n{5,6}\n");
    assert_eq!(run(&["blocks", "A5"]).out, "primitive: yes\n");
    assert_eq!(run(&["graph-isomorphism", "a->b", "b->c"]).out, "found: yes\nelement: (a,b,c)\n");
    assert!(run(&LECTURE).out.starts_with("order: 6\ngenerators:"));
}

#[test]
fn the_seed_chooses_the_random_element() {
    let [first, again, other] =
        ["1", "1", "2"].map(|seed| run(&["random-element", "M24", "--seed", seed]).out);
    assert!(first == again && first != other);
}

#[test]
fn every_example_in_the_help_runs() {
    let help = run(&["--help"]).out;
    let commands = help
        .lines()
        .skip_while(|line| *line != "Commands:")
        .skip(1)
        .take_while(|line| !line.is_empty());
    let names: Vec<_> = commands
        .filter(|line| !line.starts_with("   "))
        .flat_map(|line| line.split_whitespace().next())
        .collect();
    assert!(names.contains(&"graph-isomorphism"));
    for name in names.into_iter().filter(|name| !["batch", "help"].contains(name)) {
        let help = run(&[name, "--help"]).out;
        let examples: Vec<_> =
            help.lines().filter_map(|line| line.strip_prefix("  cosetree ")).collect();
        assert!(!examples.is_empty(), "{name}");
        for example in examples {
            let parts = example.split('"').enumerate();
            let words = parts.flat_map(|(i, part)| {
                if i % 2 == 1 { vec![part] } else { part.split_whitespace().collect() }
            });
            let run = run(&words.collect::<Vec<_>>());
            assert_eq!((run.code, run.err.as_str()), (0, ""), "{example}");
        }
    }
}

#[test]
fn a_trace_shows_what_the_switches_save() {
    let trace = |switches: &[&str]| run(&[&LECTURE[..], &["--trace"], switches].concat()).out;
    let count = |text: &str, action| {
        text.lines().filter(|line| line.trim_start().starts_with(action)).count()
    };
    let (plain, pruned) = (trace(&["--leaves-only"]), trace(&["--no-partitions"]));
    assert_eq!(["found [", "fail [", "cut ["].map(|action| count(&plain, action)), [6, 18, 0]);
    assert!(count(&pruned, "cut [") > 0 && pruned.contains("order: 6"));
    assert!(trace(&["--leaves-only", "--steps", "3"]).contains("more steps"));
}

#[test]
fn files_are_read_in_every_encoding() {
    let mut files = unicode_encodings("# générateurs\r\n(1\u{a0}2\u{a0}3)^–1\r\n(1 2)\r\n");
    files.push(b"# g\xe9n\xe9rateurs\r\n(1\xa02\xa03)^\x961\r\n(1 2)\r\n".to_vec());
    for bytes in files {
        assert_eq!(run(&["order", &saved("generators.txt", &bytes)]).out, "6\n", "{bytes:?}");
        assert_eq!(run_with(&["order", "-"], &bytes).out, "6\n", "{bytes:?}");
    }
    let cyrillic =
        run_with(&["graph-automorphisms", "-", "--encoding", "windows-1251"], b"\xe0-\xe1");
    assert!(cyrillic.out.contains("(а,б)"));
}

#[test]
fn a_fault_is_underlined() {
    let run = run(&["contains", "S5", "# 😀\n（1，22，22）"]);
    assert_eq!((run.code, run.out.as_str()), (1, ""));
    let expected = [
        "error: The point 22 appears twice in this cycle.",
        "  in element, line 2, column 7:",
        "    （1，22，22）",
        "             ^^",
    ];
    assert_eq!(run.err.lines().collect::<Vec<_>>(), expected);
}

#[test]
fn misuse_is_explained() {
    let file = saved("group.txt", b"S3");
    let cases: [(&[&str], i32, &str); 5] = [
        (&["order", "@no-such-file"], 1, "Cannot read no-such-file"),
        (&["order", &file[1..]], 1, "write @"),
        (&["intersection", "-", "-"], 1, "Only one input"),
        (&["centralizer", "S5"], 2, "element"),
        (&["order", "S5", "--seed", "many"], 2, "--seed"),
    ];
    for (arguments, code, words) in cases {
        let run = run(arguments);
        assert!(run.code == code && run.err.contains(words), "{arguments:?}: {}", run.err);
    }
}
