// Words that explain themselves. This knows how each is written; the glossary, which loads later, says what it means.

import type { JSX } from "preact";
import { Store } from "../state/store";

/** Each as a pattern. Where two start at one place, the earlier wins. */
const PATTERNS = {
  quartic: "plane quartic",
  smooth: "smooth",
  singular: "singular points?",
  component: "components?",
  doubleTangent: "double tangents?|merged lines",
  wall: "walls?",
  genus: "genus",
  oval: "nested ovals|ovals?",
  infinity: "infinity",
  bitangent: "bitangents?",
  contact: "conjugate contacts|real contacts",
  hyperflex: "hyperflex(?:es)?",
  flex: "flex(?:es)?",
  syzygetic: "syzygetic|azygetic|syzygies",
  octad: "(?:Cayley )?octad",
  representation: "(?:determinantal )?representations?",
  bifid: "bifid substitution",
  dixon: "Dixon's method",
  gramSpectrahedron: "Gram spectrahedron",
  gram: "Gram matri(?:x|ces)",
  squares: "sums? of (?:three )?squares",
  complex: "Steiner complex",
  graph: "Steiner graph",
  contactConic: "contact conics?",
  definite: "semidefinite|indefinite|definite",
  gale: "Gale dual",
  plucker: "(?:dual )?Plücker (?:relations?|coordinates)",
  dual: "dual(?: curve)?",
  node: "nodes?",
  cusp: "cusps?",
  spectrahedron: "spectrahedron|Helton-Vinnikov form",
  discriminant: "discriminants?",
  invariants: "(?:Dixmier-Ohno )?invariants",
  automorphism: "automorphisms?",
  galois: "Galois group",
  symplectic: "Sp₆\\(F₂\\)",
  conjugate: "conjugates?",
  orbit: "orbits?",
  isomorphic: "isomorphic",
  twist: "twists?",
  atlas: "atlas",
  closure: "algebraic closure",
  minimal: "minimal model",
  fibre: "fibres?",
  conductor: "conductor",
  euler: "Euler factors?",
  functional: "functional equation",
  rank: "analytic rank",
  rationalPoint: "rational points?",
  torsion: "torsion",
  image: "Galois image",
  reduction: "(?:good|bad) reduction",
  trace: "trace t",
  lpolynomial: "L-polynomial|zeta function",
  jacobian: "Jacobian",
  endomorphism: "endomorphisms?|real algebra",
  isogeny: "isogeny|isogenous",
  elliptic: "elliptic curves?",
  multiplication: "complex multiplication|CM",
  period: "periods|period matrix",
  cycle: "six cycles|branch points",
  finite: "finite fields?|(?:small|this) characteristic|characteristic 2",
  newton: "p-rank|Newton polygon|supersingular",
  characteristic: "characteristics?|theta constants",
  satoTate: "Sato–Tate conjecture",
  net: "net(?: of quadrics)?",
  cremona: "Cremona transform(?:ation)?",
  twistedCubic: "twisted cubic",
  resultant: "resultant",
  chow: "Chow form",
  variety: "variety|ideal",
  bracket: "brackets",
  certified: "certified",
  conditional: "conditional|numerical",
} as const;

export type TermName = keyof typeof PATTERNS;
const NAMES = Object.keys(PATTERNS) as TermName[];
const ANY = new RegExp(`(?<![\\w-])(?:${NAMES.map((name) => `(${PATTERNS[name]})`).join("|")})(?![\\w-])`, "gi");

/** The term whose explanation is open, and the button that opened it. */
export const explained = new Store<{ name: TermName; opener: HTMLElement } | null>(null);

export function Term({ name, children }: { name: TermName; children: string }): JSX.Element {
  const toggle = ({ currentTarget: opener }: { currentTarget: HTMLElement }): void =>
    explained.set(explained.value?.opener === opener ? null : { name, opener });
  return (
    <button type="button" class="term" aria-haspopup="dialog" onClick={toggle}>
      {children}
    </button>
  );
}

/** The core writes a p-adic field and a power of ten as a terminal would. Here their indices are set. */
export function Indexed({ text }: { text: string }): JSX.Element {
  const piece = (part: string, n: number): JSX.Element | string =>
    n % 2 === 0 ? part : part.startsWith("_") ? <sub key={n}>{part.slice(1)}</sub> : <sup key={n}>{part.slice(1)}</sup>;
  return <>{text.split(/((?<=\bQ)_(?:\d+|p)|(?<=[ ·]10)\^\d+|(?<=\))\^r\b)/).map(piece)}</>;
}

/** A text in which the first mention of each term can be opened. */
export function Explained({ children: text, except }: { children: string; except?: TermName }): JSX.Element {
  const [parts, seen]: [JSX.Element[], Set<unknown>] = [[], new Set([except])];
  let end = 0;
  for (const match of text.matchAll(ANY)) {
    const name = NAMES[match.slice(1).findIndex(Boolean)];
    if (!name || seen.has(name)) continue;
    seen.add(name);
    const [term, after] = [<Term name={name}>{match[0]}</Term>, match.index + match[0].length];
    // A line may break beside a button, and would leave a bracket alone.
    const brackets = Number(text[match.index - 1] === "(" && text[after] === ")");
    parts.push(
      <Indexed text={text.slice(end, match.index - brackets)} />,
      brackets ? <span class="bracketed">({term})</span> : term,
    );
    end = after + brackets;
  }
  return <>{[...parts, <Indexed text={text.slice(end)} />]}</>;
}

/** A paragraph of such text. */
export function Prose({ children }: { children: string }): JSX.Element {
  return (
    <p class="prose">
      <Explained>{children}</Explained>
    </p>
  );
}
