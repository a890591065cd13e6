// Text for pdfLaTeX. What comes out is ASCII, needs no package, and can run no command of the user's.

const pairs = (list: string) =>
  list
    .trim()
    .split(/\s+/)
    .map((pair): [string, string] => [pair.slice(0, 1), pair.slice(1)]);

const IN_MATHS = new Map(
  pairs(String.raw`
    ↦\mapsto →\rightarrow ←\leftarrow ↔\leftrightarrow ⇒\Rightarrow ×\times ·\cdot ÷\div −- ≅\cong
    ≠\neq ≤\leq ≥\geq ≡\equiv ≈\approx ∈\in ∉\notin ∩\cap ∪\cup ⊂\subset ⊆\subseteq ∅\emptyset
    ⟨\langle ⟩\rangle ∞\infty √\surd ✓\surd ✗\times ′' << >> || \\backslash ~\sim {\{ }\} ⊔\sqcup
    •\bullet ●\bullet ∗* ■\rule{1ex}{1ex}
    α\alpha β\beta γ\gamma δ\delta ε\varepsilon ζ\zeta η\eta θ\theta ι\iota κ\kappa λ\lambda μ\mu
    ν\nu ξ\xi οo π\pi ρ\rho σ\sigma τ\tau υ\upsilon φ\varphi χ\chi ψ\psi ω\omega Γ\Gamma Δ\Delta
    Θ\Theta Λ\Lambda Ξ\Xi Π\Pi Σ\Sigma Φ\Phi Ψ\Psi Ω\Omega`),
);

const IN_TEXT = new Map([
  ...pairs(String.raw`
    #\# $\$ %\% &\& _\_ ^\^{} "'' …\dots{} –-- —--- ’' ”'' ß\ss{} ø\o{} Ø\O{} æ\ae{} ł\l{} Ł\L{}`),
  ...pairs("‘` “``"),
]);

/** The combining accents that TeX has a command for. */
const ACCENTS = new Map(
  pairs(
    "\u0300` \u0301' \u0302^ \u0303~ \u0304= \u0306u \u0307. \u0308\" \u030ar \u030bH \u030cv \u0327c",
  ),
);

const RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿⁱᵏˢᴺ";
const LOWERED = "₀₁₂₃₄₅₆₇₈₉₊₋₍₎ₙᵢ";
const LEVEL = "0123456789+-()niksN";
const PIECES = new RegExp(`[${RAISED}]+|[${LOWERED}]+|.`, "gsu");

function piece(sign: string): string {
  for (const [script, mark] of [
    [RAISED, "^"],
    [LOWERED, "_"],
  ] as const)
    if (script.includes(sign.charAt(0)))
      return `$${mark}{${[...sign].map((one) => LEVEL[script.indexOf(one)]).join("")}}$`;
  if (IN_MATHS.has(sign)) return `$${IN_MATHS.get(sign)}$`;
  const text = IN_TEXT.get(sign);
  if (text) return text;
  if (/\s/.test(sign)) return " ";
  if (/[!-~]/.test(sign)) return sign;
  const [letter = "", accent = "", ...more] = sign.normalize("NFD");
  if (/[a-z]/i.test(letter) && ACCENTS.has(accent) && more.length === 0)
    return `\\${ACCENTS.get(accent)}{${letter}}`;
  return `[U+${sign.codePointAt(0)?.toString(16).toUpperCase()}]`;
}

/** A character that TeX's own fonts lack is written as its code point. */
export const texText = (text: string) => text.normalize("NFC").replace(PIECES, piece);
