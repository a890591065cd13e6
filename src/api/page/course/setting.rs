//! The input of a view, read and checked.

use super::gather::Gather;
use super::slide::{Fact, FactCard, card, fact};
use super::{CourseQuery, CourseView};
use crate::api::page::wording::{joined, number};
use crate::chain::{Group, seeded};
use crate::error::{Error, Result};
use crate::group::generated;
use crate::notation::{self, Field, Inputs, Kind, read_count};
use crate::perm::{Perm, Point};

const MAX_DEGREE: usize = 2_000;
const DEFAULT_PRIMES: u64 = 10;
const MAX_PRIMES: u64 = 25;
const MAX_GENERATORS: usize = 200;
/// How many cosets a page lists, and the most pages.
const PAGE: usize = 60;
const MAX_PAGES: usize = 5;
/// The most permutations on a card.
const MAX_LISTED: usize = 60;

const FIELDS: [(&str, Kind); 9] = [
    ("group", Kind::Group),
    ("subgroup", Kind::Group),
    ("other", Kind::Group),
    ("element", Kind::Element),
    ("point", Kind::Points),
    ("pair", Kind::Points),
    ("tuple", Kind::Points),
    ("set", Kind::Set),
    ("base", Kind::Points),
];

pub struct Setting {
    pub inputs: Inputs,
    /// The group as it was typed.
    pub text: String,
    pub group: Group,
    pub generators: Vec<Perm>,
    pub names: Vec<String>,
    /// The most cosets to list.
    pub listed: usize,
}

impl Setting {
    pub fn read(query: &CourseQuery) -> Result<Self> {
        let typed = |name: &str| {
            let field = query.fields.iter().find(|(field, _)| field == name);
            field.map_or(String::new(), |(_, text)| text.clone())
        };
        let mut texts = FIELDS.map(|(name, kind)| match name {
            "subgroup" | "other" => as_fixed_points(typed(name)),
            _ => (kind, typed(name)),
        });
        if query.view == CourseView::Words {
            texts[0].1 = prime_cycles(&typed("primes"))?;
        }
        let mut fields = Vec::new();
        for ((name, _), (kind, text)) in FIELDS.into_iter().zip(&texts) {
            if name == "group" || !text.trim().is_empty() {
                fields.push(Field { name, kind: *kind, text });
            }
        }
        let inputs = notation::read(&fields)?;
        let (degree, typed) = (inputs.labels.len(), inputs.group("group").cloned());
        let Some(typed) = typed.filter(|_| degree > 0) else {
            return Err(refusal("group", "This group has no points to draw. Try (1,2,3), (1,2)."));
        };
        within("group", degree, MAX_DEGREE, "points")?;
        within("group", typed.generators.len(), MAX_GENERATORS, "generators")?;
        let group = generated(degree, &typed.generators, typed.order.as_ref(), &mut seeded(1))
            .map_err(|error| error.in_field("group"))?;
        Ok(Self {
            inputs,
            text: std::mem::take(&mut texts[0].1),
            group,
            names: typed.generator_names(),
            generators: typed.generators,
            listed: PAGE * query.pages.clamp(1, MAX_PAGES),
        })
    }

    /// A subgroup given by the points that it fixes has no reading of its own.
    pub fn readings(&self) -> Vec<(String, String)> {
        let mut readings = self.inputs.readings();
        for (name, text) in &mut readings {
            if matches!(name.as_str(), "subgroup" | "other") && self.inputs.group(name).is_none() {
                text.insert_str(0, "fix ");
            }
        }
        readings
    }

    pub fn degree(&self) -> usize {
        self.group.degree()
    }

    /// |G|, as a sentence gives it.
    #[inline(never)]
    pub fn order(&self) -> String {
        number(&self.group.order(0))
    }

    pub fn can_list_more(&self) -> bool {
        self.listed < PAGE * MAX_PAGES
    }

    /// The first `how_many` points, taking moved points before fixed ones.
    #[inline(never)]
    pub fn first_points(&self, how_many: usize) -> Vec<Point> {
        let (mut points, fixed): (Vec<Point>, Vec<Point>) =
            (0..self.degree()).partition(|&point| self.group.moves(0, point));
        points.extend(fixed);
        points.truncate(how_many);
        points
    }

    /// The points in a field, which must be `how_many`. A blank field has the first points.
    #[inline(never)]
    pub fn points(&self, field: &str, how_many: usize) -> Result<Vec<Point>> {
        let points = self.inputs.points(field).map_or(self.first_points(how_many), <[_]>::to_vec);
        if points.len() != how_many {
            let wanted = if how_many == 1 { "one point" } else { "two different points" };
            return Err(refusal(field, &format!("Give {wanted} here.")));
        }
        Ok(points)
    }

    /// The subgroup that fixes each of `points`.
    #[inline(never)]
    pub fn fixing(&self, points: &[Point]) -> Result<Group> {
        let mut group = self.group.clone();
        let level = group.set_base(points.iter().copied());
        let order = group.order(level);
        Group::new(self.degree(), &generators_of(&group, level), Some(&order), &mut seeded(1))
    }

    /// The subgroup in a field. A blank field has the stabilizer of the first point.
    #[inline(never)]
    pub fn subgroup(&self, field: &str) -> Result<Group> {
        let Some(typed) = self.inputs.group(field) else {
            return self.fixing(self.inputs.points(field).unwrap_or(&self.first_points(1)));
        };
        if let Some(stray) = typed.generators.iter().find(|perm| !self.group.contains(perm)) {
            let message = format!("This is no subgroup: {} does not lie in G.", self.brief(stray));
            return Err(refusal(field, &message));
        }
        generated(self.degree(), &typed.generators, typed.order.as_ref(), &mut seeded(1))
    }

    #[inline(never)]
    pub fn point(&self, point: Point) -> String {
        self.inputs.labels.name(point)
    }

    /// A permutation, short enough for a sentence.
    #[inline(never)]
    pub fn brief(&self, perm: &Perm) -> String {
        self.inputs.labels.perm_short(perm, 36)
    }

    #[inline(never)]
    pub fn full(&self, perm: &Perm) -> String {
        self.inputs.labels.perm_short(perm, 400)
    }

    /// A fact for each named permutation, or for the last few if there are many.
    pub fn list<'a>(&self, named: impl Iterator<Item = (String, &'a Perm)>) -> Vec<Fact> {
        self.listed_facts(named.gather())
    }

    #[inline(never)]
    fn listed_facts(&self, named: Vec<(String, &Perm)>) -> Vec<Fact> {
        let hidden = named.len().saturating_sub(MAX_LISTED);
        let note = (hidden > 0).then(|| fact("", format!("The first {hidden} are left out.")));
        let facts = named.into_iter().skip(hidden).map(|(name, perm)| fact(name, self.full(perm)));
        note.into_iter().chain(facts).gather()
    }

    #[inline(never)]
    pub fn generator_card(&self) -> FactCard {
        card("Generators of G", "", self.list(self.names.iter().cloned().zip(&self.generators)))
    }
}

#[inline(never)]
pub fn generators_of(group: &Group, level: usize) -> Vec<Perm> {
    group.generators(level).iter().map(|generator| (**generator).clone()).gather()
}

#[inline(never)]
pub fn refusal(field: &str, message: &str) -> Error {
    Error::new(message).in_field(field)
}

/// Refuses an input past a limit of the view.
#[inline(never)]
pub fn within(field: &str, size: usize, limit: usize, what: &str) -> Result<()> {
    if size > limit {
        return Err(refusal(field, &format!("This view takes up to {limit} {what}, not {size}.")));
    }
    Ok(())
}

/// Reads `fix 1, 2` as points. Blanking the word keeps the places of any faults.
fn as_fixed_points(mut text: String) -> (Kind, String) {
    let start = text.len() - text.trim_start().len();
    let has_word = text.get(start..start + 3).is_some_and(|word| word.eq_ignore_ascii_case("fix"));
    let opens_list = |c: char| c.is_ascii_digit() || "([{".contains(c);
    if has_word && !text.contains('=') && text[start + 3..].trim_start().starts_with(opens_list) {
        text.replace_range(start..start + 3, "   ");
        return (Kind::Points, text);
    }
    (Kind::Group, text)
}

/// One permutation with a cycle for each of the first so many primes.
fn prime_cycles(how_many: &str) -> Result<String> {
    let how_many =
        if how_many.trim().is_empty() { DEFAULT_PRIMES } else { read_count("primes", how_many)? };
    if !(1..=MAX_PRIMES).contains(&how_many) {
        return Err(refusal("primes", &format!("Give a number from 1 to {MAX_PRIMES}.")));
    }
    let primes = (2usize..).filter(|&n| (2..n).all(|divisor| !n.is_multiple_of(divisor)));
    let mut points = (1usize..).map(|point| point.to_string());
    let cycle = |prime| format!("({})", joined(points.by_ref().take(prime), ","));
    Ok(joined(primes.take(how_many as usize).map(cycle), ""))
}
