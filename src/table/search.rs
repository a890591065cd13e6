//! Isomorphism in general: fix a composition series of one group, and run through those of the other.
//!
//! The other's series are built a term at a time, and the lifting goes along, so a bad start is
//! dropped with all its continuations.

use std::rc::Rc;

use super::cayley::Table;
use super::colours;
use super::event::{Event, Side};
use super::fork::Fork;
use super::guide::{Guide, Survey};
use super::invariants::{Difference, census_difference};
use super::layers::outline;
use super::subgroup::Subgroup;
use super::tower::{Automorphisms, on_elements};
use crate::chain::Random;
use crate::perm::{Classes, Perm};
use crate::trace::{Observer, Silent};

/// After so many dead ends it pays to find the automorphisms of the other group.
const PATIENCE: usize = 4;

pub fn isomorphism(
    from: &Table,
    to: &Table,
    random: &mut Random,
    observer: &mut impl Observer<Event>,
) -> Result<Perm, Difference> {
    census_difference([from, to]).map_or(Ok(()), Err)?;
    let surveys = [from, to].map(Survey::new);
    let outlines = surveys.each_ref().map(|survey| outline(&survey.layers));
    if outlines[0] != outlines[1] {
        let orders = outlines.map(|outline| outline.iter().map(|&(order, _)| order).collect());
        return Err(Difference::Layers { orders });
    }
    let [own, other] = &surveys;
    if own.digests != other.digests {
        return Err(Difference::Colours);
    }
    observer.report(|| Event::Alike { colours: colours::count(&own.colours) });
    let guide = Guide::new(own, observer);
    let mut search = Search::new(&guide, other, random, observer);
    let start = Place {
        term: Subgroup::trivial(to),
        colours: other.colours.clone(),
        map: Perm::identity(1),
    };
    search.complete(0, start).ok_or(Difference::Series { tried: search.tried })
}

pub fn automorphisms(
    table: &Table,
    random: &mut Random,
    observer: &mut impl Observer<Event>,
) -> Automorphisms {
    automorphisms_of(&Survey::new(table), random, observer)
}

/// Starts from the automorphisms that keep the series. Then, from the top down, it finds where
/// those that keep the terms below can take each term.
fn automorphisms_of(
    survey: &Survey,
    random: &mut Random,
    observer: &mut impl Observer<Event>,
) -> Automorphisms {
    let guide = Guide::new(survey, observer);
    let mut known = Automorphisms::new(guide.tower.group(), guide.whole().elements());
    let mut search = Search::new(&guide, survey, random, observer);
    for level in (0..guide.choices.len()).rev() {
        let (term, colours) = guide.terms[level].clone();
        let place = Place { map: Perm::identity(term.order()), term, colours };
        let mut rivals = search.rivals(level, &place);
        let own = rivals.branches[0];
        rivals.tried.push(own);
        search.symmetries = vec![known.generators.clone()];
        while let Some(branch) = search.next_branch(level, &mut rivals) {
            if let Some(automorphism) = search.follow(level, &place, &rivals, branch) {
                search.observer.report(|| Event::Automorphism(automorphism.clone()));
                search.symmetries[0].push(automorphism.clone());
                known.generators.push(automorphism);
                rivals.orbits = None;
            }
        }
        let length = rivals.fork.orbits(&known.generators).size(own);
        known.order *= length;
        search.observer.report(|| Event::Orbit { level, length, order: known.order.clone() });
    }
    known
}

/// A term of the other group, the colours with it marked, and a map from it to the guide's term.
struct Place<'a> {
    term: Subgroup<'a>,
    colours: Vec<u64>,
    map: Perm,
}

/// The branches of a fork that look like the guide's next term.
struct Rivals {
    fork: Rc<Fork>,
    branches: Vec<usize>,
    passed: usize,
    tried: Vec<usize>,
    orbits: Option<Classes>,
}

struct Search<'a, O> {
    guide: &'a Guide<'a>,
    other: &'a Survey<'a>,
    /// The branches taken since the search began.
    path: Vec<(Rc<Fork>, usize)>,
    /// Automorphisms of the other group that keep the first so many of those, as far as needed yet.
    symmetries: Vec<Vec<Perm>>,
    tried: usize,
    dead_ends: usize,
    random: &'a mut Random,
    observer: &'a mut O,
}

impl<'a, O: Observer<Event>> Search<'a, O> {
    fn new(
        guide: &'a Guide,
        other: &'a Survey,
        random: &'a mut Random,
        observer: &'a mut O,
    ) -> Self {
        let (path, symmetries) = (Vec::new(), Vec::new());
        Self { guide, other, path, symmetries, tried: 0, dead_ends: 0, random, observer }
    }

    /// An isomorphism that takes the guide's series to one through `place`.
    fn complete(&mut self, level: usize, place: Place<'a>) -> Option<Perm> {
        if level == self.guide.choices.len() {
            return Some(on_elements(
                self.guide.whole().elements(),
                place.term.elements(),
                &place.map,
            ));
        }
        let mut rivals = self.rivals(level, &place);
        while let Some(branch) = self.next_branch(level, &mut rivals) {
            if let Some(found) = self.follow(level, &place, &rivals, branch) {
                return Some(found);
            }
        }
        None
    }

    fn rivals(&self, level: usize, place: &Place) -> Rivals {
        let fork = Rc::new(Fork::new(&place.term, &self.other.layers, &place.colours));
        let branches = fork.branches(self.guide.choices[level].look);
        Rivals { fork, branches, passed: 0, tried: Vec::new(), orbits: None }
    }

    /// The next rival that no known automorphism takes to one that was tried.
    fn next_branch(&mut self, level: usize, rivals: &mut Rivals) -> Option<usize> {
        let waiting = &rivals.branches[rivals.passed..];
        if rivals.orbits.is_none() && !rivals.tried.is_empty() && !waiting.is_empty() {
            rivals.orbits = self.symmetries().map(|symmetries| rivals.fork.orbits(symmetries));
        }
        let is_spent = |branch: &&usize| {
            let orbits = rivals.orbits.as_mut();
            orbits.is_some_and(|orbits| {
                rivals.tried.iter().any(|&tried| orbits.together(tried, **branch))
            })
        };
        let spent: Vec<&usize> = waiting.iter().take_while(is_spent).collect();
        let skipped = spent.iter().filter(|branch| !rivals.tried.contains(branch)).count();
        if skipped > 0 {
            self.observer.report(|| Event::Skipped { level, rivals: skipped });
        }
        let branch = *waiting.get(spent.len())?;
        rivals.passed += spent.len() + 1;
        rivals.tried.push(branch);
        Some(branch)
    }

    fn follow(
        &mut self,
        level: usize,
        place: &Place<'a>,
        rivals: &Rivals,
        branch: usize,
    ) -> Option<Perm> {
        self.tried += 1;
        self.path.push((rivals.fork.clone(), branch));
        let term = rivals.fork.term(&place.term, branch);
        self.observer.report(|| Event::Term {
            side: Side::Other,
            level,
            elements: term.elements().to_vec(),
            rivals: rivals.branches.len(),
        });
        let found = self.lift(level, place, term).and_then(|next| self.complete(level + 1, next));
        self.dead_ends += usize::from(found.is_none());
        self.symmetries.truncate(self.path.len());
        self.path.pop();
        found
    }

    fn lift(&mut self, level: usize, below: &Place, term: Subgroup<'a>) -> Option<Place<'a>> {
        let digests = &self.guide.choices[level].digests;
        let Some(colours) =
            self.other.palette.follow(&below.colours, &term, digests, self.dead_ends > 0)
        else {
            self.observer.report(|| Event::Unlike);
            return None;
        };
        let map = self.guide.tower.transport(level, &below.map, &term, &colours, self.observer)?;
        Some(Place { term, colours, map })
    }

    /// Automorphisms of the other group that keep every term on the path.
    fn symmetries(&mut self) -> Option<&[Perm]> {
        if self.symmetries.is_empty() && self.dead_ends >= PATIENCE {
            let all = automorphisms_of(self.other, self.random, &mut Silent);
            self.observer.report(|| Event::Symmetries { order: all.order.clone() });
            self.symmetries.push(all.generators);
        }
        while let Some((fork, branch)) = self.path.get(self.symmetries.len().checked_sub(1)?) {
            let fewer = fork.stabilizer(self.symmetries.last()?, *branch, self.random);
            self.symmetries.push(fewer);
        }
        self.symmetries.last().map(Vec::as_slice)
    }
}
