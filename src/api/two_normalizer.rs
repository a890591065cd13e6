//! The `two-normalizer` request, for permutations and for matrices.

use super::inputs::{DEFAULT_SEED, Given, missing, optional};
use super::searches::Prepared;
use super::{Problem, Request, Response};
use crate::blackbox::{
    Acting, Ambient, Doubt, Evidence, Extras, MAX_POINTS, Members, Normalizer, Watcher, normalizer,
};
use crate::chain::seeded;
use crate::error::{Error, Result};
use crate::limits;
use crate::linear::Matrix;
use crate::notation::{
    Field, Kind, are_matrices, matrix_text, meataxe_permutations, read_matrices,
};
use crate::perm::Perm;
use crate::trace::Silent;

const ALL_EXTRAS: Extras = Extras { colours: true, completion: true };

/// A request, read.
pub enum Posed {
    /// With the same question for backtrack.
    Permutations(Question<Perm>, Box<Request>),
    /// With the size of the field.
    Matrices(Question<Matrix>, usize),
}

pub struct Question<E> {
    pub group: Ambient<E>,
    pub subgroup: Vec<E>,
    pub write: Box<dyn Fn(&E) -> String>,
    /// Each field with the way that it was read.
    pub readings: Vec<(String, String)>,
    seed: u64,
}

pub fn solve(request: &Request) -> Result<Response> {
    let confirms = request.confirm == Some(true);
    match Posed::read(request)? {
        Posed::Matrices(..) if confirms => {
            Err(Error::new("Backtrack can confirm only a group of permutations.")
                .in_field("confirm"))
        }
        Posed::Matrices(question, _) => Ok(question.answer(ALL_EXTRAS, &mut Silent)?.1),
        Posed::Permutations(question, for_backtrack) => {
            let response = question.answer(ALL_EXTRAS, &mut Silent)?.1;
            if !confirms || response.proved == Some(true) {
                return Ok(response);
            }
            Ok(confirmed(response, backtrack(&for_backtrack)?))
        }
    }
}

fn backtrack(request: &Request) -> Result<Response> {
    let mut given = Given::read(request)?;
    let search = Prepared::new(&mut given)?.ok_or_else(|| missing("subgroup"))?.with(&given);
    Ok(search.run(search.tree(), false, &mut Silent))
}

/// The method's response in the light of backtrack's.
fn confirmed(found: Response, exact: Response) -> Response {
    let (response, note) = match &found.order {
        Some(order) if found.order != exact.order => (
            exact,
            format!(
                "The method found a subgroup of order {order}, and backtrack the whole normalizer."
            ),
        ),
        Some(_) => (found, "Backtrack confirms that this is the whole normalizer.".to_owned()),
        None => (exact, "Backtrack found the whole normalizer.".to_owned()),
    };
    Response { proved: Some(true), note: Some(note), ..response }
}

impl Posed {
    pub fn read(request: &Request) -> Result<Self> {
        let field = |name, text: &'_ Option<String>| {
            text.as_ref().map(|_| name).ok_or_else(|| missing(name))
        };
        let names = [field("group", &request.group)?, field("subgroup", &request.subgroup)?];
        let texts = [&request.group, &request.subgroup].map(|text| text.as_deref().unwrap_or(""));
        let fields = [0, 1].map(|at| Field { name: names[at], kind: Kind::Group, text: texts[at] });
        let (size, seed) = (optional(&request.field), request.seed.unwrap_or(DEFAULT_SEED));
        if size.is_some() || are_matrices(texts) {
            return matrices(fields, size, seed);
        }
        let text = |field: Field| {
            meataxe_permutations(field).map(|lists| lists.or(Some(field.text.into())))
        };
        let (group, subgroup) = (text(fields[0])?, text(fields[1])?);
        let for_backtrack =
            Request { group, subgroup, seed: Some(seed), ..Request::new(Problem::Normalizer) };
        match permutations(&for_backtrack, seed) {
            // Lists of lists that are no permutations are likely matrices that lack their field.
            Err(_) if texts.iter().all(|text| text.replace(' ', "").contains("[[")) => {
                matrices(fields, size, seed)
            }
            question => Ok(Self::Permutations(question?, Box::new(for_backtrack))),
        }
    }
}

fn permutations(request: &Request, seed: u64) -> Result<Question<Perm>> {
    let mut given = Given::read(request)?;
    limits::check_black_box_degree(given.degree())
        .map_err(|message| Error::new(message).in_field("group"))?;
    let group = Ambient {
        one: Perm::identity(given.degree()),
        generators: given.typed("group")?.generators.clone(),
        members: Some(Box::new(given.group("group")?)),
    };
    let (subgroup, readings) =
        (given.typed("subgroup")?.generators.clone(), given.inputs.readings());
    let labels = given.inputs.labels;
    Ok(Question { group, subgroup, write: Box::new(move |perm| labels.perm(perm)), readings, seed })
}

fn matrices(fields: [Field; 2], size: Option<&str>, seed: u64) -> Result<Posed> {
    let inputs = read_matrices(fields, size)?;
    let readings = [0, 1].map(|at| (fields[at].name.to_owned(), inputs.reading(at))).to_vec();
    let (scalars, [group, subgroup]) = (inputs.scalars, inputs.groups);
    let group = Ambient {
        one: scalars.matrix(inputs.dimension, |row, column| usize::from(row == column)),
        generators: group.generators,
        members: group.named.map(|named| Box::new(named) as Box<dyn Members<Matrix>>),
    };
    let size = scalars.field().size();
    let write = Box::new(move |matrix: &Matrix| matrix_text(&scalars, matrix));
    let question = Question { group, subgroup: subgroup.generators, write, readings, seed };
    Ok(Posed::Matrices(question, size))
}

impl<E: Acting> Question<E> {
    pub fn answer(
        &self,
        extras: Extras,
        observer: &mut impl Watcher<E>,
    ) -> Result<(Normalizer<E>, Response)> {
        let found =
            normalizer(&self.group, &self.subgroup, extras, &mut seeded(self.seed), observer)
                .map_err(|error| error.in_field("subgroup"))?;
        let response = Response {
            order: found.order.as_ref().map(ToString::to_string),
            generators: Some(found.generators.iter().map(&self.write).collect()),
            proved: Some(matches!(found.evidence, Evidence::Normal { .. } | Evidence::Counted(_))),
            note: Some(note(&found)),
            ..Response::default()
        };
        Ok((found, response))
    }
}

/// What the answer is worth.
fn note<E>(found: &Normalizer<E>) -> String {
    const METHOD: &str = "Every generator normalizes X, but the method is Monte Carlo, and by \
        itself yields O^{2'}(N)·C, the part of the normalizer N that its 2-elements and the \
        centralizer C generate, which can be smaller than N.";
    let mut sentences = vec![match found.evidence {
        Evidence::Normal { .. } => {
            "Every generator of G normalizes X, so the normalizer is G.".to_owned()
        }
        Evidence::Counted(count) => {
            format!(
                "X has {count} conjugates under G, and that is the index of this group, so \
                 it is the whole normalizer."
            )
        }
        Evidence::MonteCarlo => format!(
            "{METHOD} A random search for the rest has been added, so this is very likely N."
        ),
        Evidence::Doubtful(Doubt::Stalled) => format!(
            "{METHOD} This may well be less: an involution has very many conjugates and too few in \
             the odd case of Bray's trick, as happens inside a normal 2-subgroup."
        ),
        Evidence::Doubtful(Doubt::Unfinished { rank }) => {
            format!(
                "{METHOD} This may well be less: a layer of rank {rank} in X was too large \
                 to search in full."
            )
        }
    }];
    match found.is_inside {
        Some(false) => sentences.push("X does not lie in G.".to_owned()),
        None if !matches!(found.evidence, Evidence::Normal { .. }) => {
            sentences.push(
                "G is too large for a test that X lies in it, so that is assumed.".to_owned(),
            );
        }
        _ => {}
    }
    if found.evidence == (Evidence::Normal { is_order_verified: false }) {
        sentences
            .push("Its order comes from a random chain that is too large to verify.".to_owned());
    }
    if found.order.is_none() {
        sentences.push(format!(
            "No order is given: its chain would pass the limit of {MAX_POINTS} points."
        ));
    }
    sentences.join(" ")
}
