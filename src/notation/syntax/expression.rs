//! Operators, from the loosest (`×`) to the tightest (`^`), and what they join.

use winnow::Parser;
use winnow::ascii::{Caseless, digit1, space0};
use winnow::combinator::{alt, delimited, fail, not, opt, peek, preceded, terminated};
use winnow::stream::Stream;
use winnow::token::one_of;

use super::brackets::{connective, entries, opened_by};
use super::numbers::{bracketed_numbers, cycles};
use super::phrases::phrase;
use super::tokens::{
    definition, finish, first_defined, first_factor, here, integer, rest, skip_blanks,
    skip_whitespace, unexpected, word,
};
use super::{Bracket, Expr, Input, Item, Node, Operator};
use crate::notation::fault::Outcome;

type Rule<T> = fn(&mut Input) -> Outcome<T>;

pub fn expression(input: &mut Input) -> Outcome<Expr> {
    chain(input, wreath_product, direct_sign)
}

fn wreath_product(input: &mut Input) -> Outcome<Expr> {
    chain(input, product, wreath_sign)
}

fn product(input: &mut Input) -> Outcome<Expr> {
    chain(input, juxtaposition, |input| {
        let times = '*'.value(Operator::Times);
        alt((times, '/'.value(Operator::Over), '∘'.value(Operator::Compose))).parse_next(input)
    })
}

fn juxtaposition(input: &mut Input) -> Outcome<Expr> {
    let first = power(input)?;
    if matches!(first.node, Node::Number(_)) {
        return Ok(first);
    }
    continue_chain(input, first, power, |input| {
        let other_use =
            alt((direct_sign.void(), wreath_sign.void(), definition.void(), connective));
        let factor = (not(other_use), one_of(('(', char::is_alphabetic)));
        alt(('!'.value(Operator::Coerce), peek(factor).value(Operator::Beside))).parse_next(input)
    })
}

fn power(input: &mut Input) -> Outcome<Expr> {
    chain(input, primary, |input| {
        let member = terminated('.', peek(one_of(char::is_alphanumeric))).value(Operator::Member);
        alt((alt(("^", "**")).value(Operator::Power), member)).parse_next(input)
    })
}

fn direct_sign(input: &mut Input) -> Outcome<Operator> {
    let spelled = preceded(not(defined_name), alt(("times", "x", "X")));
    alt(("×", spelled)).value(Operator::Direct).parse_next(input)
}

fn wreath_sign(input: &mut Input) -> Outcome<Operator> {
    let spelled = preceded(not(defined_name), alt((Caseless("wreath"), Caseless("wr"))));
    alt(("≀", spelled)).value(Operator::Wreath).parse_next(input)
}

fn chain(input: &mut Input, operand: Rule<Expr>, sign: Rule<Operator>) -> Outcome<Expr> {
    let first = operand(input)?;
    continue_chain(input, first, operand, sign)
}

fn continue_chain(
    input: &mut Input,
    first: Expr,
    operand: Rule<Expr>,
    sign: Rule<Operator>,
) -> Outcome<Expr> {
    let mut links = Vec::new();
    loop {
        let end = input.checkpoint();
        skip_blanks(input);
        let Some(operator) = opt(sign).parse_next(input)? else {
            input.reset(&end);
            break;
        };
        skip_whitespace(input);
        links.push((operator, operand(input)?));
    }
    if links.is_empty() {
        return Ok(first);
    }
    finish(input, first.span.start, Node::Chain(Box::new(first), links))
}

fn primary(input: &mut Input) -> Outcome<Expr> {
    if let Some(cycles) = cycles(input)? {
        return Ok(cycles);
    }
    let start = here(input);
    let node = if let Some((bracket, close)) = rest(input).chars().next().and_then(opened_by) {
        list(input, bracket, close)?
    } else if opt('~').parse_next(input)?.is_some() {
        let Some(operand) = opt(name_or_call).parse_next(input)? else {
            return Err(unexpected(input));
        };
        let expr = finish(input, start + 1, operand)?;
        Node::Call("Inverse".into(), Bracket::Round, vec![Item { name: None, expr }])
    } else {
        let node = alt((integer.map(Node::Number), residues, phrase, name_or_call));
        opt(node).parse_next(input)?.ok_or_else(|| unexpected(input))?
    };
    let expr = finish(input, start, node)?;
    // SymPy writes further cycles after the call: `Permutation(0, 1)(2, 3)`.
    if matches!(&expr.node, Node::Call(name, ..) if name == "Permutation" || name == "Cycle")
        && let Some(more) = cycles(input)?
    {
        input.state.has_separated_cycle = true;
        return finish(input, start, Node::Chain(Box::new(expr), vec![(Operator::Beside, more)]));
    }
    Ok(expr)
}

fn list(input: &mut Input, bracket: Bracket, close: u8) -> Outcome<Node> {
    if bracket != Bracket::Quotes
        && let Some(numbers) = bracketed_numbers(input, bracket, close)
    {
        return Ok(Node::Numbers(numbers));
    }
    if bracket == Bracket::Quotes
        && let Some((name, _)) = rest(input)[1..].split_once(char::from(close))
        && input.state.names.contains(name)
    {
        input.next_slice(name.len() + 2);
        return Ok(Node::Name(name.to_owned()));
    }
    let items = entries(input, close, false)?;
    let has_range = items.iter().any(|item| matches!(item.expr.node, Node::Dots));
    input.state.has_separated_cycle |= bracket == Bracket::Round && has_range;
    Ok(Node::List(bracket, items))
}

/// `Z/6`, `Z/6Z` or `Z/(6)`.
fn residues(input: &mut Input) -> Outcome<Node> {
    let z = || one_of(['Z', 'z']);
    let modulus = alt((terminated(digit1, opt(z())), delimited('(', digit1, ')')));
    let modulus = preceded((not(defined_name), z(), space0, '/', space0), modulus);
    modulus.map(|n| Node::Name(format!("Z{n}"))).parse_next(input)
}

fn defined_name(input: &mut Input) -> Outcome<()> {
    let whole = word(input)?;
    if first_defined(input, whole).is_some() { Ok(()) } else { fail(input) }
}

fn name_or_call(input: &mut Input) -> Outcome<Node> {
    let whole = peek(word).parse_next(input)?;
    // With `S`, `y` and `m` all defined, `Sym(5)` is still a call.
    let is_call = whole.len() > 2 && rest(input)[whole.len()..].starts_with(['(', '[']);
    let defined = first_defined(input, whole)
        .filter(|&first| first == whole || !(is_call && whole.starts_with(char::is_uppercase)));
    if let Some(name) = defined {
        return Ok(Node::Name(input.next_slice(name.len()).to_owned()));
    }
    let name = input.next_slice(first_factor(whole).len()).to_owned();
    // Copying S₅ out of a PDF gives `S 5`.
    if name.len() == 1
        && name.starts_with(char::is_uppercase)
        && let Some(subscript) = opt(preceded(' ', digit1)).parse_next(input)?
    {
        return Ok(Node::Name(name + subscript));
    }
    let open = opt(preceded(space0, peek(one_of(['(', '[', '<'])))).parse_next(input)?;
    let Some((bracket, close)) = open.and_then(opened_by) else {
        return Ok(Node::Name(name));
    };
    Ok(Node::Call(name, bracket, entries(input, close, bracket == Bracket::Angle)?))
}
