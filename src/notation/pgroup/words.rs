//! The text of a presentation, `<a, b | a^4, b^2 = a^2, a^b = a^-1>`, as words in a free group.

use winnow::ascii::{Caseless, digit1, multispace0, space0};
use winnow::combinator::{alt, delimited, opt, preceded};
use winnow::stream::{Location, Stream};
use winnow::token::{one_of, take_while};
use winnow::{LocatingSlice, Parser};

use crate::limits;
use crate::notation::fault::{At, Fault, Outcome, Span, quoted};

/// The most powers of generators in one word, and in all of them.
const LONGEST_WORD: usize = 2_000;
const ALL_WORDS: usize = 1_000_000;

type Input<'a> = LocatingSlice<&'a str>;

/// A generator with an exponent other than zero.
pub type Syllable = (usize, i64);

/// A word that equals the identity, and the relation that says so.
pub struct Relator {
    pub word: Vec<Syllable>,
    pub span: Span,
}

pub struct Parsed<'a> {
    pub names: Vec<&'a str>,
    pub relators: Vec<Relator>,
}

/// The place of the `|`, or of a `:` that stands for it, after a list of names.
pub fn bar(text: &str) -> Option<usize> {
    let colon = || {
        let open = text.find('<')? + 1;
        let at = open + text[open..].find(|c: char| !(is_in_name(c) || ", \t\n".contains(c)))?;
        let is_a_label = text[at..].starts_with(":=") || !text[at..].contains('^');
        (text[at..].starts_with(':') && !is_a_label).then_some(at)
    };
    text.find('|').or_else(colon)
}

pub fn parse(text: &str, bar: usize) -> Outcome<Parsed<'_>> {
    let names = names(text, bar)?;
    let (grammar, mut input) = (Grammar { names: &names }, LocatingSlice::new(text));
    input.next_slice(bar + 1);
    let (mut relators, mut size) = (Vec::new(), 0);
    loop {
        skip(&mut input, |c| c.is_whitespace() || ",;".contains(c))?;
        if input.chars().all(|c| c.is_whitespace() || ">;.".contains(c)) {
            return Ok(Parsed { names, relators });
        }
        let start = input.current_token_start();
        let mut sides = vec![grammar.word(&mut input, 0)?];
        while sign(&mut input, "=")?.is_some() {
            skip(&mut input, |c| c.is_whitespace() || c == '=')?;
            sides.push(grammar.word(&mut input, 0)?);
        }
        let span = Span::of(text[start..input.current_token_start()].trim_end(), text);
        if input.starts_with(|c| !",;\n>.".contains(c)) {
            return Err(unexpected(&input));
        }
        let last = if sides.len() > 1 { sides.pop() } else { None }.unwrap_or_default();
        for side in sides {
            let word = product([side, inverse(&last)]).at(span)?;
            size += word.len() + 1;
            if size > ALL_WORDS {
                return Err(span.fault("This presentation is too long."));
            }
            relators.push(Relator { word, span });
        }
    }
}

fn names(text: &str, bar: usize) -> Outcome<Vec<&str>> {
    let list = text[..bar].rsplit('<').next().unwrap_or_default();
    let mut names: Vec<&str> = Vec::new();
    for name in list.split([',', ' ', '\t', '\n']).filter(|name| !name.is_empty()) {
        let span = Span::of(name, text);
        if !name.starts_with(char::is_alphabetic) || !name.chars().all(is_in_name) {
            let message = "Before the bar, list the name of every generator, as in <a, b, c | …>.";
            return Err(span.fault(message));
        }
        if names.contains(&name) {
            return Err(span.fault(format!("The generator {} is listed twice.", quoted(name))));
        }
        names.push(name);
        limits::check_p_group_length(names.len()).at(span)?;
    }
    Ok(names)
}

struct Grammar<'a> {
    names: &'a [&'a str],
}

impl Grammar<'_> {
    fn word(&self, input: &mut Input, depth: usize) -> Outcome<Vec<Syllable>> {
        let (start, mut word) = (input.current_token_start(), self.power(input, depth)?);
        loop {
            let operator = sign(input, "*/")?;
            if operator.is_none() && !input.starts_with(|c: char| is_in_name(c) || "([".contains(c))
            {
                return Ok(word);
            }
            let next = self.power(input, depth)?;
            let next = if operator == Some('/') { inverse(&next) } else { next };
            word = product([word, next]).at(since(start, input))?;
        }
    }

    fn power(&self, input: &mut Input, depth: usize) -> Outcome<Vec<Syllable>> {
        let (start, mut word) = (input.current_token_start(), self.atom(input, depth)?);
        while opt((space0, alt(("^", "**")), space0)).parse_next(input)?.is_some() {
            let integer = || (opt(one_of(['-', '+'])), digit1).take();
            let bracketed = delimited(one_of(['(', '{']), integer(), one_of([')', '}']));
            let raised = match opt(alt((integer(), bracketed))).parse_next(input)? {
                Some(exponent) => power(&word, exponent.parse().unwrap_or(i64::MAX)),
                None => {
                    let by = self.atom(input, depth)?;
                    product([inverse(&by), word, by])
                }
            };
            word = raised.at(since(start, input))?;
        }
        Ok(word)
    }

    fn atom(&self, input: &mut Input, depth: usize) -> Outcome<Vec<Syllable>> {
        skip(input, char::is_whitespace)?;
        let start = input.current_token_start();
        let Some(open) =
            opt(preceded(opt(Caseless("comm")), one_of(['(', '[', '{']))).parse_next(input)?
        else {
            return self.letter(input);
        };
        let opening = since(start, input);
        if depth >= limits::NESTING {
            return Err(opening.fault("These brackets are nested too deeply."));
        }
        let mut word = self.word(input, depth + 1)?;
        while opt((multispace0, ',')).parse_next(input)?.is_some() {
            let other = self.word(input, depth + 1)?;
            word =
                product([inverse(&word), inverse(&other), word, other]).at(since(start, input))?;
        }
        let close = [('(', ')'), ('[', ']')]
            .into_iter()
            .find(|pair| pair.0 == open)
            .map_or('}', |pair| pair.1);
        match opt((multispace0, close)).parse_next(input)? {
            Some(_) => Ok(word),
            None => Err(opening.fault(format!("This needs a closing “{close}”."))),
        }
    }

    /// The longest name that starts the input, so that `ab` is a product; or the identity.
    fn letter(&self, input: &mut Input) -> Outcome<Vec<Syllable>> {
        let is_next = |name: &str| {
            input
                .strip_prefix(name)
                .is_some_and(|rest| !rest.starts_with(|c: char| c.is_numeric() || c == '_'))
        };
        let known = (0..self.names.len()).filter(|&index| is_next(self.names[index]));
        if let Some(index) = known.max_by_key(|&index| self.names[index].len()) {
            input.next_slice(self.names[index].len());
            return Ok(vec![(index, 1)]);
        }
        let start = input.current_token_start();
        match skip(input, is_in_name)? {
            "" => Err(unexpected(input)),
            "1" | "e" | "id" | "Id" => Ok(Vec::new()),
            name => Err(since(start, input)
                .fault(format!("{} is not one of the generators before the bar.", quoted(name)))),
        }
    }
}

pub fn inverse(word: &[Syllable]) -> Vec<Syllable> {
    word.iter().rev().map(|&(generator, exponent)| (generator, -exponent)).collect()
}

/// The freely reduced product.
fn product(words: impl IntoIterator<Item = Vec<Syllable>>) -> Result<Vec<Syllable>, String> {
    let mut product: Vec<Syllable> = Vec::new();
    for (generator, exponent) in words.into_iter().flatten() {
        let before = product.pop_if(|last| last.0 == generator).map_or(0, |last| last.1);
        let exponent = before.saturating_add(exponent);
        if exponent.unsigned_abs() > i32::MAX as u64 {
            return Err("This exponent is too large: it must be below 2^31.".into());
        }
        product.extend((exponent != 0).then_some((generator, exponent)));
    }
    if product.len() > LONGEST_WORD { Err(too_long()) } else { Ok(product) }
}

fn power(word: &[Syllable], exponent: i64) -> Result<Vec<Syllable>, String> {
    match *word {
        [] => Ok(Vec::new()),
        [(generator, own)] => product([vec![(generator, own.saturating_mul(exponent))]]),
        _ if exponent.unsigned_abs() > (LONGEST_WORD / word.len()) as u64 => Err(too_long()),
        _ => {
            let factor = if exponent < 0 { inverse(word) } else { word.to_vec() };
            product(std::iter::repeat_n(factor, exponent.unsigned_abs() as usize))
        }
    }
}

fn too_long() -> String {
    format!("This word is too long: the limit is {LONGEST_WORD} powers of generators.")
}

fn is_in_name(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

fn skip<'a>(input: &mut Input<'a>, wanted: impl Fn(char) -> bool) -> Outcome<&'a str> {
    take_while(0.., wanted).parse_next(input)
}

/// Skips blanks on the line, and takes one of these signs if it is next.
fn sign(input: &mut Input, signs: &str) -> Outcome<Option<char>> {
    preceded(space0, opt(one_of(|c| signs.contains(c)))).parse_next(input)
}

fn since(start: usize, input: &Input) -> Span {
    Span::new(start, input.current_token_start())
}

fn unexpected(input: &Input) -> Fault {
    let here = input.current_token_start();
    match input.chars().next() {
        Some(found) => Span::new(here, here + found.len_utf8())
            .fault(format!("{} does not belong here in a relation.", quoted(&found.to_string()))),
        None => Span::new(here.saturating_sub(1), here).fault("Something is missing after this."),
    }
}
