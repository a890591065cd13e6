//! Why a table is no group, in the user's labels and at a cell.

use super::headers::Body;
use crate::notation::fault::Fault;
use crate::table::Flaw;

pub fn fault(flaw: Flaw, body: &Body) -> Fault {
    let name = |element| body.names.label(element);
    let product = |[x, y]: [usize; 2]| format!("{}·{}", name(x), name(y));
    let (cell, reason) = match flaw {
        Flaw::Repeat { cells: [first, second], entry } => {
            let (line, at) =
                if first[0] == second[0] { ("row", first[0]) } else { ("column", first[1]) };
            let (entry, at) = (name(entry), name(at));
            let (one, other) = (product(first), product(second));
            (second, format!("{entry} stands twice in the {line} of {at}, as {one} and as {other}"))
        }
        Flaw::NoIdentity { candidate, cell, entry } => {
            let (only, sample, first) = (name(candidate), product([candidate, 0]), name(0));
            let (broken, entry) = (product(cell), name(entry));
            (
                cell,
                format!(
                    "it has no identity. That could only be {only}, since {sample} = {first}, but {broken} = {entry}"
                ),
            )
        }
        Flaw::NotAssociative { triple: [x, y, z], inner: [xy, yz], left, right } => {
            let left = format!(
                "({})·{} = {} = {}",
                product([x, y]),
                name(z),
                product([xy, z]),
                name(left)
            );
            let right = format!(
                "{}·({}) = {} = {}",
                name(x),
                product([y, z]),
                product([x, yz]),
                name(right)
            );
            ([xy, z], format!("it is not associative. {left}, but {right}"))
        }
    };
    body.span(cell).fault(format!("This is no group: {reason}."))
}
