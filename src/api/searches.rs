//! Turning a request into a backtrack search, and the search's result into a response.

use super::inputs::{Given, missing, optional};
use super::{Problem, Request, Response};
use crate::chain::{Group, seeded};
use crate::error::{Error, Result};
use crate::graph::ColouredGraph;
use crate::notation::{TypedSet, read_count, read_cycle_type};
use crate::perm::Perm;
use crate::search::properties::{
    Conjugacy, CycleShape, FamilyImage, Isomorphism, Membership, SetImage, SubgroupConjugacy,
};
use crate::search::{Event, Goal, Property, Pruning, Subgroup, Tree, search};
use crate::trace::{Observer, Silent};

/// The most elements that a response lists, and the most that their number × degree may be.
const MAX_LISTED: usize = 10_000;
const MAX_LISTED_POINTS: usize = 2_000_000;

const ALL_PRUNING: Pruning = Pruning {
    node_test: true,
    fitted_base: true,
    subgroup: true,
    partitions: true,
    orbitals: true,
};

/// Something that permutations act on. Most problems ask for its stabilizer or for a transporter.
enum Object {
    Perms(Vec<Perm>),
    Set(TypedSet),
    Graph(ColouredGraph),
    Group(Vec<Perm>, Group),
}

enum Question {
    Stabilizer(Object),
    Transporter(Object, Object),
    Intersection(Group),
    Elements(CycleShape),
}

/// A search problem with its groups built.
pub struct Search<'a> {
    pub given: &'a Given<'a>,
    group: Group,
    question: Question,
}

/// The groups and objects of a search. Making them draws on the request's random numbers.
pub struct Prepared(Group, Question);

impl Prepared {
    /// `None` if the problem is no backtrack search.
    pub fn new(given: &mut Given) -> Result<Option<Self>> {
        let question = match given.request.problem {
            Problem::Elements if given.typed("group")?.points.len() < given.degree() => {
                let message = "The base names a point that the group's text does not.";
                return Err(Error::new(message).in_field("base"));
            }
            Problem::Elements => Question::Elements(cycle_shape(given.request)?),
            Problem::Intersection => Question::Intersection(given.group("other")?),
            Problem::Centralizer => Question::Stabilizer(match given.inputs.group("subgroup") {
                Some(subgroup) => Object::Perms(subgroup.generators.clone()),
                None => object(given, "element")?,
            }),
            Problem::SetStabilizer => Question::Stabilizer(object(given, "set")?),
            Problem::Normalizer => Question::Stabilizer(object(given, "subgroup")?),
            Problem::GraphAutomorphisms => Question::Stabilizer(object(given, "graph")?),
            Problem::Conjugate
            | Problem::SetTransporter
            | Problem::ConjugateSubgroup
            | Problem::GraphIsomorphism => {
                transporter(object(given, "from")?, object(given, "to")?)?
            }
            _ => return Ok(None),
        };
        let group = match given.inputs.group("group") {
            Some(_) => given.group("group")?,
            None => Group::symmetric(given.degree()),
        };
        Ok(Some(Self(group, question)))
    }

    pub fn with<'a>(self, given: &'a Given<'a>) -> Search<'a> {
        Search { given, group: self.0, question: self.1 }
    }
}

impl Search<'_> {
    /// The tree that the request's strategy and base give.
    pub fn tree(&self) -> Tree {
        let strategy = self.given.request.strategy.unwrap_or_default();
        let is_listing = matches!(self.question, Question::Elements(_));
        let pruning = Pruning {
            node_test: strategy.node_test,
            fitted_base: strategy.fitted_base,
            subgroup: strategy.subgroup,
            partitions: strategy.partitions && !is_listing,
            orbitals: strategy.orbitals,
        };
        let property: Box<dyn Property> = match &self.question {
            Question::Stabilizer(object) => self.property(object, None),
            Question::Transporter(from, to) => self.property(from, Some(to)),
            Question::Intersection(other) => Box::new(Membership::new(other.clone())),
            Question::Elements(shape) => Box::new(shape.clone()),
        };
        let inputs = &self.given.inputs;
        let typed = inputs.group("group").map_or(&[][..], |typed| &typed.generators);
        Tree::new(
            self.group.clone(),
            typed,
            property,
            pruning,
            inputs.points("base").unwrap_or(&[]),
        )
    }

    /// Runs the search of `tree`. Unless `is_watched`, a listing stops once the count is plain.
    pub fn run<O>(&self, tree: Tree, is_watched: bool, observer: &mut O) -> Response
    where
        O: for<'a> Observer<Event<'a>>,
    {
        let (labels, random) = (&self.given.inputs.labels, self.given.random.clone());
        let mut response = Response::default();
        let subgroup = match &self.question {
            Question::Stabilizer(_) | Question::Intersection(_) => {
                Some(search(tree, Goal::Subgroup, random, observer).subgroup)
            }
            Question::Transporter(from, to) => {
                let goal = Goal::One { symmetries: Box::new(|| self.stabilizer(to)) };
                let element = search(tree, goal, random, observer).solutions.pop();
                response.found = Some(element.is_some());
                response.element = element.as_ref().map(|element| labels.perm(element));
                element
                    .filter(|_| self.given.request.all == Some(true))
                    .map(|_| self.stabilizer(from))
            }
            Question::Elements(shape) => {
                let keep = MAX_LISTED.min(MAX_LISTED_POINTS / labels.len().max(1));
                let count_all = is_watched || !shape.is_unconstrained();
                let found = search(tree, Goal::List { keep, count_all }, random, observer);
                let count = if count_all { found.count.into() } else { self.group.order(0) };
                response.count = Some(count.to_string());
                response.elements = Some(found.solutions.iter().map(|g| labels.perm(g)).collect());
                None
            }
        };
        if let Some(Subgroup { order, generators }) = subgroup {
            response.order = Some(order.to_string());
            response.generators =
                Some(generators.iter().map(|g| labels.perm(&g.to_dense())).collect());
        }
        response
    }

    /// A side search, unwatched and with all pruning.
    fn stabilizer(&self, object: &Object) -> Subgroup {
        let tree =
            Tree::new(self.group.clone(), &[], self.property(object, None), ALL_PRUNING, &[]);
        search(tree, Goal::Subgroup, seeded(0), &mut Silent).subgroup
    }

    /// `to` is of the same kind as `from`.
    fn property(&self, from: &Object, to: Option<&Object>) -> Box<dyn Property> {
        let degree = self.given.degree();
        macro_rules! target {
            ($kind:pat => $value:expr) => {
                to.and_then(|to| if let $kind = to { Some($value) } else { None })
            };
        }
        match from {
            Object::Perms(from) => {
                Box::new(Conjugacy::new(degree, from, target!(Object::Perms(to) => &to[..])))
            }
            Object::Set(TypedSet::Points(from)) => {
                let to = target!(Object::Set(TypedSet::Points(to)) => &to[..]);
                Box::new(SetImage::new(degree, from, to))
            }
            Object::Set(TypedSet::Family(from)) => {
                let to = target!(Object::Set(TypedSet::Family(to)) => &to[..]);
                Box::new(FamilyImage::new(degree, from, to))
            }
            Object::Graph(from) => {
                Box::new(Isomorphism::new(from, target!(Object::Graph(to) => to)))
            }
            Object::Group(generators, from) => Box::new(SubgroupConjugacy::new(
                &self.group,
                generators,
                from,
                target!(Object::Group(_, to) => to),
            )),
        }
    }
}

fn object(given: &mut Given, name: &str) -> Result<Object> {
    let inputs = &given.inputs;
    if let Some(typed) = inputs.group(name) {
        return Ok(Object::Group(typed.generators.clone(), given.group(name)?));
    }
    (inputs.element(name).map(|element| Object::Perms(vec![element.clone()])))
        .or_else(|| inputs.set(name).cloned().map(Object::Set))
        .or_else(|| inputs.graph(name).cloned().map(Object::Graph))
        .ok_or_else(|| missing(name))
}

/// `{}` is read as a set of points, but may be meant as a set of sets.
fn transporter(from: Object, to: Object) -> Result<Question> {
    use TypedSet::{Family, Points};
    let empty = || Object::Set(Family(Vec::new()));
    match (&from, &to) {
        (Object::Set(Points(points)), Object::Set(Family(_))) if points.is_empty() => {
            Ok(Question::Transporter(empty(), to))
        }
        (Object::Set(Family(_)), Object::Set(Points(points))) if points.is_empty() => {
            Ok(Question::Transporter(from, empty()))
        }
        (Object::Set(Points(_)), Object::Set(Family(_)))
        | (Object::Set(Family(_)), Object::Set(Points(_))) => {
            Err(Error::new("One of the two is a set of points, and the other a set of sets.")
                .in_field("to"))
        }
        _ => Ok(Question::Transporter(from, to)),
    }
}

pub fn cycle_shape(request: &Request) -> Result<CycleShape> {
    let count = |name, text| optional(text).map(|text| read_count(name, text)).transpose();
    let order = count("elementOrder", &request.element_order)?;
    if order == Some(0) {
        return Err(Error::new("An element's order is 1 or more.").in_field("elementOrder"));
    }
    let mut cycle_type =
        optional(&request.cycle_type).map(|text| read_cycle_type("cycleType", text)).transpose()?;
    cycle_type.iter_mut().for_each(|lengths| lengths.retain(|&length| length > 1));
    let fixed_points = count("fixedPoints", &request.fixed_points)?;
    let fixed_points = fixed_points.map(|count| usize::try_from(count).unwrap_or(usize::MAX));
    Ok(CycleShape { order, cycle_type, fixed_points })
}
