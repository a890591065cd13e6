//! `cosetree batch`: a line in, a line out.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Read, Write};
use std::panic::catch_unwind;
use std::path::PathBuf;

use clap::ArgMatches;
use encoding_rs::{Encoding, UTF_16BE, UTF_16LE};
use serde_json::json;

use super::files::{MOST_BYTES, decode, unreadable};

pub fn run(matches: Option<&ArgMatches>, out: &mut impl Write) -> io::Result<()> {
    let path = matches.and_then(|matches| matches.get_one::<PathBuf>("file"));
    let mut input: Box<dyn Read> = match path.filter(|path| path.as_os_str() != "-") {
        Some(path) => Box::new(File::open(path).map_err(|error| unreadable(path, &error))?),
        None => Box::new(io::stdin().lock()),
    };
    let (start, utf_16) = sniff(&mut input)?;
    let mut input = BufReader::with_capacity(1 << 16, start.as_slice().chain(input));
    let mut line = Vec::new();
    while read_line(&mut input, utf_16, &mut line)? {
        if let Some(response) = respond(&line, utf_16) {
            writeln!(out, "{response}")?;
            out.flush()?;
        }
    }
    Ok(())
}

/// The response to a line, unless it is blank.
fn respond(line: &[u8], utf_16: Option<&'static Encoding>) -> Option<String> {
    let failure = |message: &str| json!({ "error": { "message": message } }).to_string();
    if line.len() > MOST_BYTES {
        return Some(failure(&format!(
            "This line is past the limit of {} MB.",
            MOST_BYTES / 1_000_000
        )));
    }
    let text = decode(line, utf_16, None);
    let text = text.trim_matches(|c: char| c.is_whitespace() || matches!(c, '\u{feff}' | '\u{1a}'));
    if text.is_empty() {
        return None;
    }
    let response = catch_unwind(|| serde_json::to_string(&cosetree::solve_json(text)).ok());
    Some(response.ok().flatten().unwrap_or_else(|| failure("The engine failed on this request.")))
}

/// Tells UTF-16 by the zero byte in the first character. Returns the bytes that this took, which
/// are never more than the first line has: its sender may be waiting for the response.
fn sniff(input: &mut impl Read) -> io::Result<(Vec<u8>, Option<&'static Encoding>)> {
    let mut start = Vec::new();
    input.take(2).read_to_end(&mut start)?;
    if Encoding::for_bom(&start).is_some() {
        input.take(1).read_to_end(&mut start)?;
        if !start.ends_with(b"\n") {
            input.take(1).read_to_end(&mut start)?;
        }
    }
    let utf_16 = match start[..] {
        [0xff, 0xfe, _, 0] | [b'{' | b' ' | b'\r' | b'\n', 0] => Some(UTF_16LE),
        [0xfe, 0xff, 0, _] | [0, b'{' | b' ' | b'\r'] => Some(UTF_16BE),
        _ => None,
    };
    Ok((start, utf_16))
}

/// Reads up to a line feed or carriage return, keeping only the start of a line past the limit.
/// Returns false once the input is used up.
fn read_line(
    input: &mut impl BufRead,
    utf_16: Option<&'static Encoding>,
    line: &mut Vec<u8>,
) -> io::Result<bool> {
    line.clear();
    loop {
        let (ended, used) = match utf_16 {
            Some(encoding) => read_unit(input, encoding, line)?,
            None => {
                let available = input.fill_buf()?;
                let end = available.iter().position(|byte| matches!(byte, b'\n' | b'\r'));
                line.extend(&available[..end.unwrap_or(available.len())]);
                let used = end.map_or(available.len(), |end| end + 1);
                input.consume(used);
                (end.is_some(), used)
            }
        };
        line.truncate(MOST_BYTES + 1);
        if ended || used == 0 {
            return Ok(ended || !line.is_empty());
        }
    }
}

/// Adds one UTF-16 code unit to the line, unless it ends the line. Also returns the bytes read.
fn read_unit(
    input: &mut impl Read,
    encoding: &'static Encoding,
    line: &mut Vec<u8>,
) -> io::Result<(bool, usize)> {
    let mut bytes = [0; 2];
    match input.read_exact(&mut bytes) {
        Err(error) if error.kind() == io::ErrorKind::UnexpectedEof => return Ok((false, 0)),
        other => other?,
    }
    let unit =
        if encoding == UTF_16LE { u16::from_le_bytes(bytes) } else { u16::from_be_bytes(bytes) };
    let ended = matches!(u8::try_from(unit), Ok(b'\n' | b'\r'));
    if !ended {
        line.extend(bytes);
    }
    Ok((ended, 2))
}
