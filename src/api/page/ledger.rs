//! The account of the whole group: every element is tested, cut for a reason, or still open.

use num_bigint::BigUint;

use super::{Account, Action};
use crate::perm::Point;
use crate::search::{Cause, Event, Happening, Objection, Tree};

const ACCOUNTS: [Account; 6] = [
    Account::Tested,
    Account::NodeTest,
    Account::Refinement,
    Account::FirstHit,
    Account::Known,
    Account::DoubleCoset,
];

/// A number of elements, named by where it comes from so that counting needs no big arithmetic.
#[derive(Clone, Copy)]
enum Lot {
    One,
    /// All under a node at this depth, on arrival.
    Node(usize),
    /// Those that refinement removes on entering a node at this depth.
    Narrowed(usize),
    /// All but one of those left after that.
    Rest(usize),
}

/// What one event does to the tree and to the accounts.
pub struct Entry {
    pub action: Action,
    pub account: Account,
    /// The depth of the nodes concerned, and how many they are.
    pub depth: usize,
    pub nodes: usize,
    lot: Lot,
}

pub struct Ledger {
    /// For each depth, the elements under a node before and after its refinement.
    sizes: Vec<(BigUint, BigUint)>,
    /// For each account, how many of each lot it holds.
    counts: [Vec<u64>; ACCOUNTS.len()],
}

impl Ledger {
    pub fn new(tree: &Tree) -> Self {
        let group = tree.group();
        let (mut order, mut level) = (BigUint::from(1u8), group.base_length());
        let mut order_at = |wanted: usize| {
            while level > wanted {
                level -= 1;
                order *= group.orbit(level).len();
            }
            order.clone()
        };
        let mut sizes = Vec::new();
        for depth in (0..=tree.height()).rev() {
            let after = order_at(tree.level(depth));
            sizes.push((order_at(depth.checked_sub(1).map_or(0, |up| tree.level(up) + 1)), after));
        }
        sizes.reverse();
        Self { counts: ACCOUNTS.map(|_| vec![0; 1 + 3 * sizes.len()]), sizes }
    }

    /// The elements under a node at `depth`, before and after its refinement.
    pub fn sizes(&self, depth: usize) -> &(BigUint, BigUint) {
        &self.sizes[depth]
    }

    /// The entry for `event`, unless it concerns no node.
    pub fn entry(event: &Event) -> Option<Entry> {
        let here = event.path.len();
        let this = |action, account, lot| Entry { action, account, depth: here, nodes: 1, lot };
        let children = |account, nodes| Entry {
            action: Action::Cut,
            account,
            depth: here + 1,
            nodes,
            lot: Lot::Node(here + 1),
        };
        let orbit = || event.tree.group().orbit(event.tree.level(here)).len();
        let entry = match event.happening {
            Happening::Entered => this(Action::Enter, Account::Refinement, Lot::Narrowed(here)),
            Happening::Refused(Objection::Test(_)) => {
                this(Action::Cut, Account::NodeTest, Lot::Node(here))
            }
            Happening::Refused(_) => this(Action::Cut, Account::Refinement, Lot::Node(here)),
            Happening::Tested { verdict: Ok(()), .. } => {
                this(Action::Solution, Account::Tested, Lot::One)
            }
            Happening::Tested { .. } => this(Action::Failure, Account::Tested, Lot::One),
            Happening::Skipped { images, cause } => children(account_for(cause), images.len()),
            Happening::OutsideCell => {
                children(Account::Refinement, orbit() - event.tree.candidate_count(here))
            }
            Happening::RestNotNeeded => {
                Entry { lot: Lot::Rest(here), ..children(Account::FirstHit, orbit()) }
            }
        };
        (entry.nodes > 0).then_some(entry)
    }

    pub fn post(&mut self, entry: &Entry) {
        let index = match entry.lot {
            Lot::One => 0,
            Lot::Node(depth) => 1 + 3 * depth,
            Lot::Narrowed(depth) => 2 + 3 * depth,
            Lot::Rest(depth) => 3 + 3 * depth,
        };
        self.counts[entry.account as usize][index] += entry.lots() as u64;
    }

    /// How many elements `entry` moves.
    pub fn elements(&self, entry: &Entry) -> BigUint {
        self.size(entry.lot) * entry.lots()
    }

    /// The accounts that hold anything, and the number of elements still open.
    pub fn balance(&self) -> (Vec<(Account, BigUint)>, BigUint) {
        let total = |counts: &Vec<u64>| -> BigUint {
            let lots = (0..self.sizes.len())
                .flat_map(|at| [Lot::Node(at), Lot::Narrowed(at), Lot::Rest(at)]);
            let held =
                [Lot::One].into_iter().chain(lots).zip(counts).filter(|(_, count)| **count > 0);
            held.map(|(lot, &count)| self.size(lot) * count).sum()
        };
        let mut accounts: Vec<_> =
            ACCOUNTS.into_iter().zip(self.counts.iter().map(total)).collect();
        accounts.retain(|(_, total)| *total != BigUint::ZERO);
        let closed: BigUint = accounts.iter().map(|(_, total)| total).sum();
        (accounts, &self.sizes[0].0 - closed)
    }

    fn size(&self, lot: Lot) -> BigUint {
        match lot {
            Lot::One => 1u8.into(),
            Lot::Node(depth) => self.sizes[depth].0.clone(),
            Lot::Narrowed(depth) => &self.sizes[depth].0 - &self.sizes[depth].1,
            Lot::Rest(depth) => &self.sizes[depth].1 - 1u8,
        }
    }
}

impl Entry {
    fn lots(&self) -> usize {
        if matches!(self.lot, Lot::Rest(_)) { 1 } else { self.nodes }
    }
}

fn account_for(cause: Cause) -> Account {
    match cause {
        Cause::FirstHit => Account::FirstHit,
        Cause::Known => Account::Known,
        Cause::Unlike { .. } => Account::Refinement,
        Cause::RightOfFailure { .. } | Cause::LeftOfFailure { .. } => Account::DoubleCoset,
    }
}

/// The nodes that `event` is about, by their last base image.
pub fn images(event: &Event) -> Vec<Point> {
    let (tree, depth) = (event.tree, event.path.len());
    let mut images: Vec<Point> = match event.happening {
        Happening::Skipped { images, .. } => images.to_vec(),
        Happening::OutsideCell => {
            tree.coset().images().filter(|&image| !tree.is_candidate(depth, image)).collect()
        }
        Happening::RestNotNeeded => tree.coset().images().collect(),
        _ => event.path.last().map(|&(_, image)| image).into_iter().collect(),
    };
    images.sort_unstable();
    images
}
