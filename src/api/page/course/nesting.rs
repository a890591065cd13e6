//! The nested tiling of a stabilizer chain: each coset of one level splits into cosets of the next.

use super::Film;
use super::gather::Gather;
use super::setting::{Setting, within};
use super::slide::{Chip, Diagram, Emphasis, Slide, Tile, card, chip, fact, plain};
use super::tiling::{SMALL_ORDER, checked, is_small, remainder, require};
use crate::api::page::wording::{counted, joined, number, plural, stabilizer};
use crate::chain::{Coset, Group};
use crate::error::Result;
use crate::perm::Point;

const MAX_LEVELS: usize = 100;
/// How many levels of a large group are drawn at once.
const MAX_ROWS: usize = 3;

pub struct NestingFilm(Group);

impl NestingFilm {
    pub fn new(setting: &Setting) -> Result<Self> {
        let mut group = setting.group.clone();
        within("group", group.base_length(), MAX_LEVELS, "base points")?;
        let typed = setting.inputs.points("base").unwrap_or_default();
        let rest = (0..setting.degree()).filter(|point| !typed.contains(point));
        group.set_base(typed.iter().copied().chain(rest));
        let film = Self(group);
        require(film.is_partition(setting))?;
        Ok(film)
    }

    /// Whether each level's representatives lie in its group and in different cosets of the next,
    /// and all counts multiply to |G|. Every other tile is a translate of one of these.
    fn is_partition(&self, setting: &Setting) -> bool {
        let (group, mut coset) = (&self.0, Coset::new(self.0.clone()));
        for level in 0..group.base_length() {
            let (base, images) = (group.base_point(level), self.images(&coset));
            for &image in &images {
                let is_sound = coset.narrow(image)
                    && coset.element().image(base) == image
                    && (0..level).all(|above| coset.element().fixes(group.base_point(above)))
                    && setting.group.contains(coset.element());
                if !is_sound || images.windows(2).any(|pair| pair[0] == pair[1]) {
                    return false;
                }
                coset.widen(level);
            }
            coset.narrow(base);
        }
        group.order(0) == setting.group.order(0)
    }

    #[inline(never)]
    fn images(&self, coset: &Coset) -> Vec<Point> {
        let mut images: Vec<Point> = coset.images().gather();
        images.sort_unstable();
        images
    }

    #[inline(never)]
    fn title(&self, setting: &Setting, level: usize, image: Point) -> String {
        format!("{} ↦ {}", setting.point(self.0.base_point(level)), setting.point(image))
    }

    /// The parts of `coset`, split down to level `depth`, with all their elements.
    fn nested(
        &self,
        setting: &Setting,
        coset: &mut Coset,
        depth: usize,
        hue: Option<usize>,
    ) -> Tile {
        let (level, mut tile) = (coset.level(), Tile::default());
        if level == depth {
            coset.for_each(|element| {
                tile.members.push(plain(setting.full(element)));
                true
            });
            return tile;
        }
        for (place, image) in self.images(coset).into_iter().enumerate() {
            coset.narrow(image);
            let hue = hue.or(Some(place));
            let title = Chip { hue, ..plain(self.title(setting, level, image)) };
            tile.parts.push(Tile { title, ..self.nested(setting, coset, depth, hue) });
            coset.widen(level);
        }
        tile
    }

    /// A row of tiles for each of the last levels down to `depth`, each inside one tile of the row
    /// above: the one that `pick` names, or else the one that holds the representative so far.
    fn rows(
        &self,
        setting: &Setting,
        coset: &mut Coset,
        depth: usize,
        pick: &[usize],
    ) -> Vec<Diagram> {
        let (mut rows, mut path) = (Vec::new(), Vec::new());
        for level in 0..depth {
            let images = self.images(coset);
            let picked = pick.get(level).copied().filter(|image| images.contains(image));
            let opened = picked.unwrap_or(coset.element().image(self.0.base_point(level)));
            let is_last = level + 1 == depth;
            if level + MAX_ROWS >= depth {
                let mut tiles = Vec::new();
                for &image in images.iter().take(setting.listed) {
                    let is_open = image == opened && (!is_last || picked.is_some());
                    let emphasis = if is_open { Emphasis::Chosen } else { Emphasis::Plain };
                    let title = Chip {
                        text: self.title(setting, level, image),
                        emphasis,
                        hue: Some(level),
                    };
                    let mut tile =
                        Tile { title, pick: [&path[..], &[image]].concat(), ..Tile::default() };
                    if is_last {
                        coset.narrow(image);
                        tile.note = setting.inputs.labels.perm_short(coset.element(), 18);
                        coset.widen(level);
                    }
                    tiles.push(tile);
                }
                if images.len() > tiles.len() {
                    tiles.push(remainder(setting, &(images.len() - tiles.len()).into(), "coset"));
                }
                let whole = path.last().map_or("G".to_owned(), |&image| {
                    format!("Inside {}", self.title(setting, level - 1, image))
                });
                let title = format!(
                    "{whole}: {} of {}, each of size {}",
                    plural(images.len(), "coset"),
                    stabilizer(level + 1),
                    number(&self.0.order(level + 1))
                );
                rows.push(Diagram::Tiling { title, tiles });
            }
            if !is_last || picked.is_some() {
                coset.narrow(opened);
                path.push(opened);
            }
        }
        rows
    }
}

impl Film for NestingFilm {
    fn last(&self) -> usize {
        self.0.base_length() - usize::from(self.0.order_up_to(0, SMALL_ORDER).is_none())
    }

    fn slide(&self, setting: &Setting, step: usize, pick: &[usize]) -> Slide {
        let (group, mut coset) = (&self.0, Coset::new(self.0.clone()));
        let levels = group.base_length();
        // A large group has no picture of its own elements, so it starts split once.
        let depth = if is_small(setting) { step } else { step + 1 }.min(levels);
        let diagrams = if is_small(setting) {
            let whole = self.nested(setting, &mut coset, depth, None);
            let (title, tiles) = match depth {
                0 => ("G".to_owned(), vec![whole]),
                _ => (format!("G, in cosets of {}", stabilizer(depth)), whole.parts),
            };
            vec![Diagram::Tiling { title, tiles }]
        } else {
            self.rows(setting, &mut coset, depth, pick)
        };
        let (badge, say) = match depth.checked_sub(1) {
            None => (
                plain("Start"),
                format!(
                    "G has {}. Sort them by where they send one base point after another.",
                    counted(&group.order(0), "element")
                ),
            ),
            Some(level) => {
                let ending = match depth == levels {
                    true => "The base images now tell all elements apart.",
                    false if is_small(setting) => "",
                    false => "Click one to open it.",
                };
                let say = format!(
                    "The image of {} splits {} into {} of {}, with {} each. {ending}",
                    setting.point(group.base_point(level)),
                    if level == 0 {
                        "G".to_owned()
                    } else {
                        format!("each coset of {}", stabilizer(level))
                    },
                    plural(group.orbit(level).len(), "coset"),
                    stabilizer(depth),
                    counted(&group.order(depth), "element")
                );
                (chip("Split", Emphasis::Current), say)
            }
        };
        let lengths = joined((0..levels).map(|level| group.orbit(level).len().to_string()), " × ");
        let facts = vec![fact("", lengths), checked(true)];
        let mut cards = vec![card("Chain", format!("|G| = {}", number(&group.order(0))), facts)];
        if coset.level() > 0 {
            let facts = vec![
                fact("g", setting.full(coset.element())),
                fact("size", group.order(coset.level()).to_string()),
            ];
            cards.push(card("Open tile", stabilizer(coset.level()) + "g", facts));
        }
        let level = |level: usize| {
            let fixed = setting.point(group.base_point(level - 1));
            fact(
                stabilizer(level),
                format!("also fixes {fixed}; order {}", number(&group.order(level))),
            )
        };
        cards.extend([
            card("Stabilizers", "", (1..=levels).map(level).gather()),
            setting.generator_card(),
        ]);
        Slide { badge, say, diagrams, cards }
    }
}
