//! Inputs that come from files, in whatever encoding they were saved.

use std::borrow::Cow;
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// The most bytes in a file, or in a line of a batch: room for any request within the engine's
/// limits that a person would send, and an end to a stream that has none.
pub const MOST_BYTES: usize = 64_000_000;

/// The text of one input.
pub struct Text {
    pub field: &'static str,
    /// The file that it came from.
    pub file: Option<String>,
    pub content: String,
}

impl Text {
    /// The argument itself, or the contents of `@file`, or for `-` standard input.
    pub fn of_argument(
        field: &'static str,
        argument: &str,
        code_page: Option<&'static Encoding>,
    ) -> io::Result<Self> {
        // `@` alone is the graph6 code of one vertex.
        let (file, bytes) = match argument.strip_prefix('@').filter(|path| !path.is_empty()) {
            Some(path) => (path, File::open(path).and_then(read_all)),
            None if argument == "-" => ("standard input", read_all(io::stdin().lock())),
            None => return Ok(Self { field, file: None, content: argument.to_owned() }),
        };
        let bytes = bytes.map_err(|error| unreadable(Path::new(file), &error))?;
        let content = decode(&bytes, utf_16_in(&bytes), code_page).into_owned();
        if content.contains('\0') {
            let reason = io::Error::other("it is not plain text; save it as text or CSV");
            return Err(unreadable(Path::new(file), &reason));
        }
        Ok(Self { field, file: Some(file.to_owned()), content })
    }
}

pub fn unreadable(path: &Path, reason: &io::Error) -> io::Error {
    io::Error::other(format!("Cannot read {}: {reason}.", path.display()))
}

fn read_all(reader: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    if reader.take(MOST_BYTES as u64 + 1).read_to_end(&mut bytes)? > MOST_BYTES {
        return Err(io::Error::other(format!(
            "it is past the limit of {} MB",
            MOST_BYTES / 1_000_000
        )));
    }
    Ok(bytes)
}

/// UTF-16 shows in a byte-order mark, or else in the zero bytes that plain characters have.
fn utf_16_in(bytes: &[u8]) -> Option<&'static Encoding> {
    let marked =
        Encoding::for_bom(bytes).map(|(encoding, _)| encoding).filter(|&found| found != UTF_8);
    let first_zero = || bytes.iter().take(64).position(|&byte| byte == 0);
    marked.or_else(|| Some(if first_zero()? % 2 == 1 { UTF_16LE } else { UTF_16BE }))
}

/// Decodes UTF-16 if that is known, or UTF-8 if the bytes are valid, or else a code page. The
/// Windows code pages agree on the spaces, dashes and quotes, so a wrong guess only misspells names.
pub fn decode<'b>(
    bytes: &'b [u8],
    utf_16: Option<&'static Encoding>,
    code_page: Option<&'static Encoding>,
) -> Cow<'b, str> {
    let valid_utf_8 = || str::from_utf8(bytes).is_ok().then_some(UTF_8);
    utf_16.or_else(valid_utf_8).or(code_page).unwrap_or(WINDOWS_1252).decode(bytes).0
}
