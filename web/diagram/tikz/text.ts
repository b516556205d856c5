// Any text as LaTeX in a typewriter font. The result is ASCII and needs no package, so it compiles
// with any engine and input encoding. Each character keeps the width that the layout gave it.
import { blankText, charactersOf, columnsOfCharacter } from '../text.ts';

const specials: Record<string, string> = {
  '\\': '\\textbackslash{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  // After ! or ?, a plain one would make a Spanish mark.
  '`': '\\textasciigrave{}',
  '\u00a0': '~',
  ...Object.fromEntries([...'#$%&_{}'].map((character) => [character, `\\${character}`])),
};

/** From a list of words, each of which is a character and then its LaTeX. */
const table = (list: string, wrap: (code: string) => string): [string, string][] =>
  list
    .trim()
    .split(/\s+/)
    .map((word) => [word.slice(0, 1), wrap(word.slice(1))]);

const { raw } = String;

const letters = raw`ß\ss æ\ae Æ\AE œ\oe Œ\OE ø\o Ø\O ı\i ¡\char14 ¿\char15 ‘\char96 ’' “" ”" –- −-`;

/** These come from other fonts, so they must be fitted to a column. */
const signs = raw`…\rmfamily.\kern-.1em.\kern-.1em. —\rmfamily--- ł\rmfamily\l Ł\rmfamily\L
  £\rmfamily\itshape\char36 §$\mathsection$ ¶$\mathparagraph$ †$\dagger$`;

const mathematics = raw`
  α\alpha β\beta γ\gamma δ\delta ε\varepsilon ζ\zeta η\eta θ\theta ι\iota κ\kappa λ\lambda μ\mu
  µ\mu ν\nu ξ\xi οo π\pi ρ\rho ς\varsigma σ\sigma τ\tau υ\upsilon φ\varphi ϕ\phi χ\chi ψ\psi ω\omega
  Γ\Gamma Δ\Delta Θ\Theta Λ\Lambda Ξ\Xi Π\Pi Σ\Sigma Υ\Upsilon Φ\Phi Ψ\Psi Ω\Omega
  ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΧX
  →\rightarrow ←\leftarrow ↑\uparrow ↓\downarrow ↔\leftrightarrow ⇒\Rightarrow ⇐\Leftarrow
  ⇔\Leftrightarrow ↦\mapsto ≤\leq ≥\geq ≠\neq ≈\approx ≡\equiv ±\pm ×\times ÷\div ·\cdot •\bullet
  ∘\circ °^\circ ¹^1 ²^2 ³^3 ₀_0 ₁_1 ₂_2 ₃_3 ′' ∞\infty √\surd ∂\partial ∑\Sigma ∏\Pi ∫\smallint
  ¬\neg ∧\wedge ∨\vee ∀\forall ∃\exists ∈\in ∉\notin ∅\emptyset ∪\cup ∩\cap ⊂\subset ⊆\subseteq
  ⊤\top ⊥\bot ⊢\vdash ⊕\oplus ⊗\otimes ⟨\langle ⟩\rangle «\ll »\gg ★\star
  ♠\spadesuit ♥\heartsuit ♦\diamondsuit ♣\clubsuit ♭\flat ♯\sharp`;

const symbols = new Map([
  ...table(letters, (code) => `{${code}}`),
  ...table(signs, (code) => `\\narrow{${code}}`),
  ...table(mathematics, (code) => `\\narrow{$${code}$}`),
]);

/** Combining marks. The typewriter font has braces and the like in place of the last two. */
const accents: Record<string, string> = {
  '\u0300': '\\`',
  '\u0301': "\\'",
  '\u0302': '\\^',
  '\u0303': '\\~',
  '\u0304': '\\=',
  '\u0306': '\\u',
  '\u0308': '\\"',
  '\u030a': '\\r',
  '\u030c': '\\v',
  '\u0327': '\\c',
  '\u0307': '\\rmfamily\\.',
  '\u030b': '\\rmfamily\\H',
};

function accented(character: string): string | undefined {
  const [, letter, mark = ''] = /^([a-z])(\p{M})$/iu.exec(character.normalize('NFD')) ?? [];
  const accent = accents[mark];
  if (!accent) return undefined;
  const code = `${accent}{${letter === 'i' ? '\\i' : letter}}`;
  return accent.startsWith('\\rmfamily') ? `\\narrow{${code}}` : code;
}

/** What TeX's own fonts lack is shown by its number. */
function numbered(character: string): string {
  const hex = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  const half = Math.floor(hex.length / 2);
  return `\\codepoint{${columnsOfCharacter(character)}}{${hex.slice(0, half)}}{${hex.slice(half)}}`;
}

function escapeCharacter(character: string): string {
  const plain = /^[ -~]$/.test(character) ? character : undefined;
  const symbol = symbols.get(character.replace('\ufe0f', ''));
  return specials[character] ?? plain ?? symbol ?? accented(character) ?? numbered(character);
}

export function escapeTex(text: string): string {
  return (
    text
      .split(blankText)
      .map((piece) => charactersOf(piece).map(escapeCharacter).join(''))
      .join('\\blank{}')
      // TeX would drop these spaces.
      .replace(/^ | $|(?<= ) /g, '~')
  );
}

/** One short line of ASCII. */
export const commentOf = (text: string): string =>
  `% ${text
    .replace(/λ/g, 'lambda')
    .replace(/[^ -~]/gu, '?')
    .slice(0, 90)}`.trimEnd();

/** The commands that `escapeTex` writes, where LaTeX lacks them or would take another font. */
export const definitions: Record<string, string> = {
  '\\_': raw`\chardef\_=95`,
  '\\$': raw`\chardef\$=36`,
  '\\{': raw`\chardef\{=123`,
  '\\}': raw`\chardef\}=125`,
  '\\textbackslash': raw`\chardef\textbackslash=92`,
  '\\textasciigrave': raw`\chardef\textasciigrave=18`,
  '\\blank': raw`\def\blank{\rule[-2pt]{${(blankText.length * 0.5).toFixed(1)}em}{0.4pt}}`,
  '\\narrow': raw`\def\narrow#1{\sbox0{#1}\ifdim\wd0>.6em \resizebox{.5em}{\height}{#1}\else\makebox[.5em]{#1}\fi}`,
  '\\codepoint': raw`\def\codepoint#1#2#3{\raisebox{-1pt}{\resizebox{\dimexpr.5em*#1}{.8em}{\fboxsep=1pt\fbox{\shortstack{#2\\#3}}}}}`,
};
