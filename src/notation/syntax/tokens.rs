//! Blanks, names and whole numbers.

use num_bigint::BigInt;
use winnow::Parser;
use winnow::ascii::{digit1, space0};
use winnow::combinator::{alt, delimited, not, opt, peek, separated, terminated};
use winnow::stream::{Location, Stream};
use winnow::token::{one_of, take_while};

use super::{Expr, Input, Node};
use crate::limits;
use crate::notation::fault::{Fault, Outcome, Span, quoted};

pub fn rest<'a>(input: &Input<'a>) -> &'a str {
    *input.input
}

pub fn here(input: &Input) -> usize {
    input.current_token_start()
}

/// Wraps up a node that began at `start` and ends here.
pub fn finish(input: &mut Input, start: usize, node: Node) -> Outcome<Expr> {
    let span = Span::new(start, here(input));
    count_terms(input, 1, span)?;
    Ok(Expr { node, span })
}

pub fn count_terms(input: &mut Input, count: usize, span: Span) -> Outcome<()> {
    input.state.terms += count;
    if input.state.terms > limits::TERMS {
        let limit = limits::TERMS;
        return Err(
            span.fault(format!("This is too large: the limit is {limit} cycles and terms."))
        );
    }
    Ok(())
}

pub fn skip_whitespace(input: &mut Input) {
    input.next_slice(rest(input).len() - rest(input).trim_ascii_start().len());
}

/// Skips blanks, and inside brackets line ends too.
pub fn skip_blanks(input: &mut Input) {
    if input.state.depth > 0 {
        return skip_whitespace(input);
    }
    input.next_slice(rest(input).len() - rest(input).trim_start_matches([' ', '\t']).len());
}

/// The fault for a character that nothing can start with.
pub fn unexpected(input: &Input) -> Fault {
    let start = here(input);
    let Some(found) = rest(input).chars().next() else {
        return Span::new(start.saturating_sub(1), start).fault("Something is missing after this.");
    };
    let sign = quoted(&found.to_string());
    Span::new(start, start + found.len_utf8()).fault(match found {
        ')' | ']' | '}' | '>' if input.state.depth == 0 => {
            format!("This {sign} closes a bracket that was never opened.")
        }
        ')' | ']' | '}' | '>' | ',' | ';' => format!("Something is missing before this {sign}."),
        ':' | '⋊' | '⋉' => {
            "A semidirect product depends on an action. Give its generators.".into()
        }
        '|' => "Relations and conditions are not read: list the permutations or sets themselves."
            .into(),
        '-' => "Points are never negative, and a range is written 1..5.".into(),
        '\u{fffd}' => "This character was damaged on its way here. Type it again.".into(),
        _ => format!("{sign} has no meaning here."),
    })
}

pub fn integer(input: &mut Input) -> Outcome<BigInt> {
    let (text, range) = (opt(one_of(['-', '+'])), digit1).take().with_span().parse_next(input)?;
    let number = (text.len() <= limits::DIGITS).then(|| text.parse().ok()).flatten();
    number.ok_or_else(|| {
        let message = format!("This number is too large: the limit is {} digits.", limits::DIGITS);
        Span::new(range.start, range.end).fault(message)
    })
}

fn is_name_character(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

pub fn word<'a>(input: &mut Input<'a>) -> Outcome<&'a str> {
    (one_of(char::is_alphabetic), take_while(0.., is_name_character)).take().parse_next(input)
}

/// The `a =` or `a :=` of a definition. Magma's `G<a,b> :=` names the generators as well.
pub fn definition<'a>(input: &mut Input<'a>) -> Outcome<(&'a str, Vec<&'a str>)> {
    let generators = delimited('<', separated(1.., delimited(space0, word, space0), ','), '>');
    let label = (':', space0, peek(one_of(['(', '[']))).take();
    let sign = (space0, alt((":=", "=", label)), not('='));
    terminated((word, opt(generators).map(Option::unwrap_or_default)), sign).parse_next(input)
}

/// Every name that `text` defines, wherever it does so.
pub fn defined_names(text: &str) -> impl Iterator<Item = &str> {
    let before_signs = text.split_inclusive('=').filter_map(|part| part.strip_suffix('='));
    let before_colons = text.split_inclusive(':').filter_map(|part| part.strip_suffix(':'));
    before_signs.chain(before_colons).flat_map(|before| {
        let before = before.trim_end_matches([':', ' ', '\t']);
        let generators = before.strip_suffix('>').and_then(|inside| inside.rsplit_once('<'));
        let (head, generators) = generators.unwrap_or((before, ""));
        let names = head.rsplit(|c| !is_name_character(c)).take(1);
        names
            .chain(generators.split(',').map(str::trim))
            .filter(|name| name.starts_with(char::is_alphabetic))
    })
}

/// The longest run of names without signs, such as `abab`, that is taken apart.
const LONGEST_WORD: usize = 200;

/// The first name in `word`, if all of it is defined names, as `ab` is after `a` and `b`.
pub fn first_defined<'a>(input: &Input, word: &'a str) -> Option<&'a str> {
    let names = input.state.names;
    if names.contains(word) {
        return Some(word);
    }
    let longest = |text: &'a str| {
        let mut starts = (1..=text.len().min(20)).rev().filter_map(|end| text.get(..end));
        starts.find(|start| names.contains(start))
    };
    let mut left = Some(word).filter(|word| word.len() <= LONGEST_WORD)?;
    while !left.is_empty() {
        left = &left[longest(left)?.len()..];
    }
    longest(word)
}

/// The first factor of a product typed without spaces, such as `S3xS4` or `C2wrS3`.
pub fn first_factor(word: &str) -> &str {
    let stem = word.trim_start_matches(|c: char| !c.is_ascii_digit());
    let after = stem.trim_start_matches(|c: char| c.is_ascii_digit());
    let is_product = after.starts_with(['x', 'X']) || after.starts_with("wr");
    if is_product { &word[..word.len() - after.len()] } else { word }
}
