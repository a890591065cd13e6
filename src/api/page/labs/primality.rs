//! Fermat's test and the Agrawal–Biswas test on one number, told as steps.

use serde::Serialize;

use super::film::{LabFilm, LabQuery, LabTone, Script};
use super::numbers::{self, odds};
use crate::api::page::wording::{joined, plural};
use crate::error::Result;
use crate::labs::primality::{
    Base, Round, agrawal_biswas, binomials, fermat, is_passing_base, passing_bases,
};
use crate::number::factorize;
use crate::trace::Observer;

/// How many bases and coefficients the picture has room for.
const MOST_SHOWN: u64 = 600;

/// Numbers that may pass 2⁵³ are text.
#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct PrimalitySetting {
    pub number: String,
    /// For the first few a from 1, whether aᴺ ≡ a.
    pub bases: Vec<bool>,
    /// For as many k from 1, whether N divides the coefficient of zᵏ in (1 + z)ᴺ.
    pub coefficients: Vec<bool>,
}

#[derive(Clone, Default, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct PrimalityFrame {
    /// Fermat's rounds so far: each base, and its N-th power.
    pub powers: Vec<(String, String)>,
    /// Whether each round of the identity test so far was passed.
    pub rounds: Vec<bool>,
    /// The last remainder's coefficients in thousandths of N, rounded up.
    pub remainder: Vec<usize>,
    /// What each test has concluded.
    pub verdicts: Vec<String>,
}

struct Narrator {
    n: u64,
    script: Script<PrimalityFrame>,
}

pub(super) fn film(query: &LabQuery) -> Result<LabFilm<PrimalitySetting, PrimalityFrame>> {
    let n = numbers::read(query, "number", 2..=u64::MAX, None)?;
    let (rounds, mut random) = (numbers::rounds(query)?, numbers::random(query)?);
    let mut narrator = Narrator { n, script: Script::new(PrimalityFrame::default()) };
    let text = format!(
        "Is {n} prime? If it is, then a^N ≡ a (mod N) for every base a. Fermat's test tries that \
         on random bases."
    );
    narrator.script.say(LabTone::Plain, text);
    let fermat_passes = fermat(n, rounds, &mut random, &mut narrator);
    narrator.conclude("Fermat", fermat_passes);
    narrator.script.say(
        LabTone::Plain,
        "Now a test that no number always fools: N is prime exactly if (1 + z)^N ≡ 1 + z^N (mod \
         N) as polynomials. They are too long to expand, so compare their remainders on division \
         by a random Q.",
    );
    let identity_passes = agrawal_biswas(n, rounds, &mut random, &mut narrator);
    narrator.conclude("Agrawal–Biswas", identity_passes);

    let (answer, closing) = truth(n, fermat_passes, identity_passes);
    narrator.script.say(LabTone::Answer, closing);
    let (shown, tries) = (MOST_SHOWN.min(n - 1), plural(rounds, "round"));
    let bases = (1..=shown).map(|base| is_passing_base(n, base)).collect();
    Ok(LabFilm {
        setting: PrimalitySetting {
            number: n.to_string(),
            bases,
            coefficients: binomials(n, shown),
        },
        steps: narrator.script.steps,
        answer,
        bounds: vec![
            format!(
                "Fermat: a Carmichael number always passes. Any other composite passes {tries} \
                 with chance at most {}.",
                odds(2, 3, rounds)
            ),
            format!(
                "Agrawal–Biswas: any composite passes {tries} with chance at most {}.",
                odds(1, 2, rounds)
            ),
            "A prime always passes both.".to_owned(),
        ],
        readings: vec![("number".to_owned(), n.to_string())],
    })
}

/// The answer, by factoring, and how the tests fared.
fn truth(n: u64, fermat_passes: bool, identity_passes: bool) -> (String, String) {
    let factors = factorize(n);
    if factors.len() == 1 {
        let closing = format!(
            "Neither test can prove it, but an exact check shows that {n} is prime. Both were \
             right."
        );
        return (format!("{n} is prime"), closing);
    }
    let power = |equal: &[u64]| match equal.len() {
        1 => equal[0].to_string(),
        times => format!("{}^{times}", equal[0]),
    };
    let product = format!("{n} = {}", joined(factors.chunk_by(u64::eq).map(power), " × "));
    // The picture leaves out the base 0, which always passes.
    let passing = passing_bases(n, &factors) - 1;
    let fermat = match fermat_passes {
        _ if passing == n - 1 => {
            "It is a Carmichael number: every base passes, so Fermat's test is \
             always fooled."
                .to_owned()
        }
        true => {
            format!("Fermat's test was unlucky: only {passing} of the bases from 1 to N − 1 pass.")
        }
        false => {
            format!("Fermat's test saw it, though {passing} of the bases from 1 to N − 1 pass.")
        }
    };
    let identity = if identity_passes { "was unlucky" } else { "was not fooled" };
    let closing = format!("Factoring shows that {product}. {fermat} The identity test {identity}.");
    (product + if passing == n - 1 { ", a Carmichael number" } else { "" }, closing)
}

impl Narrator {
    fn conclude(&mut self, test: &str, passes: bool) {
        let (verdict, why) = match passes {
            true => ("probably prime", "Every round was passed, which proves nothing"),
            false => ("composite", "One failure is a proof"),
        };
        self.script.frame.verdicts.push(verdict.to_owned());
        self.script.say(
            LabTone::Plain,
            format!("{why}. The {test} test says that {} is {verdict}.", self.n),
        );
        self.script.note(format!("{test}: {verdict}"));
    }
}

impl Observer<Base> for Narrator {
    fn report(&mut self, event: impl FnOnce() -> Base) {
        let (Base { base, power }, n) = (event(), self.n);
        self.script.frame.powers.push((base.to_string(), power.to_string()));
        let outcome =
            if base == power { "a again, as for a prime" } else { "not a, so N is composite" };
        let text = format!("Take a = {base}. Then a^N ≡ {power} (mod {n}). That is {outcome}.");
        self.script.say(LabTone::of(base == power), text);
    }
}

impl Observer<Round> for Narrator {
    fn report(&mut self, event: impl FnOnce() -> Round) {
        let (passes, text) = match event() {
            Round::Power { root, exponent } => (
                false,
                format!(
                    "The test first looks for a perfect power, and finds N = {root}^{exponent}."
                ),
            ),
            Round::Divided { divisor, remainder } => {
                let share =
                    |&part: &u64| (1000 * u128::from(part)).div_ceil(self.n.into()) as usize;
                self.script.frame.remainder = remainder.iter().map(share).collect();
                let top = remainder.iter().rposition(|&coefficient| coefficient != 0);
                let outcome = match top {
                    None => "no remainder, as for a prime".to_owned(),
                    Some(top) => format!(
                        "a remainder with leading term {}z^{top}, so N is composite",
                        remainder[top]
                    ),
                };
                let (degree, constant) = (divisor.len(), divisor[0]);
                (
                    top.is_none(),
                    format!(
                        "Take Q = z^{degree} + … + {constant}. Dividing (1 + z)^N − 1 − z^N by \
                         it leaves {outcome}."
                    ),
                )
            }
        };
        self.script.frame.rounds.push(passes);
        self.script.say(LabTone::of(passes), text);
    }
}
