// The views of the page and their sections. The navigation, the links and the headings all come from this list.

/** For each view its groups, and in each the sections with their titles and what they are for. */
const VIEWS = {
  curve: {
    "": { overview: ["Overview", ""] },
    Geometry: {
      bitangents: ["Bitangents", "A smooth quartic has 28 bitangents: lines that touch it twice."],
      determinants: ["Determinants", "A smooth quartic has 36 determinantal representations, each with its octad."],
      squares: ["Squares", "A smooth quartic is a sum of three squares in 63 ways, each with a Gram matrix."],
      dual: ["Dual", "The dual curve has a point for each tangent."],
      family: ["Family", "As a parameter moves, the curve changes its shape only at the walls."],
      deform: ["Deform", "Move the coefficients. The picture follows, and the proofs come when you let go."],
    },
    Convexity: {
      spectrahedron: ["Spectrahedron", "The inner of two nested ovals bounds a spectrahedron."],
      positivity: ["Positivity", "A quartic that is never negative is a sum of squares."],
      optimize: ["Optimise", "The best sum of squares, for a linear function on the Gram spectrahedron."],
    },
    Arithmetic: {
      invariants: ["Invariants", "The primes of the discriminant, and 13 invariants that tell curves apart."],
      count: [
        "Point counts",
        "Modulo a prime p of good reduction the curve has p\u00a0+\u00a01\u00a0−\u00a0t points, for a trace t.",
      ],
      lpoly: ["L-polynomials", "An L-polynomial counts the points over every field with a power of p elements."],
      automorphisms: ["Symmetry", "The automorphisms of the curve permute its bitangents."],
      galois: ["Galois", "The Galois group permutes the bitangents as it permutes their coefficients."],
      isomorphic: ["Compare", "Whether two quartics are one curve in different coordinates, or twists."],
      reduce: ["Reduce", "The same curve in coordinates that make its coefficients small."],
    },
    "Over Q": {
      minimize: ["Minimal model", "The equation over Z that has the least discriminant."],
      lfunction: ["L-function", "The bad fibres give the conductor, and all primes together give L(s)."],
      "rational-points": ["Rational points", "A search up to a height, and the places where the curve has no point."],
      "galois-image": ["Galois image", "How Galois acts on the points of order ℓ of the Jacobian."],
      jacobian: ["Jacobian", "The Jacobian as a product of simple factors, up to isogeny, and its endomorphisms."],
      compare: ["Same traces?", "Curves with isogenous Jacobians have equally many points modulo every good prime."],
    },
    "Over C": {
      periods: ["Periods", "The periods are the integrals of three differentials along six cycles of the curve."],
    },
    Other: { more: ["More", "A command of Octad, with a control for each of its options."] },
  },
  octads: {
    "Start from": {
      points: ["Points", "Seven points in space determine an eighth. The eight are a Cayley octad."],
      net: ["Matrix", "A symmetric matrix of linear forms is a net of quadrics, with a quartic as its determinant."],
      conics: ["Conics", "The squares of three conics add up to a quartic."],
    },
  },
  atlas: { "": { atlas: ["Atlas", ""] } },
  search: { "": { search: ["Search", ""] } },
  tools: {
    Quartics: {
      classify: ["Classify a file", "Sort a list of quartics into one class for each curve over Q."],
      experiment: ["Random optima", "How often the best sum of squares of a random quartic has rank 3, 4 or 5."],
    },
    Elimination: {
      resultant: ["Resultant", "The resultant of three forms is zero exactly when they have a common zero."],
      chow: ["Chow form", "The Chow form of a variety tells which linear spaces meet it."],
      straighten: ["Straighten", "The normal form of a polynomial in brackets, under the Plücker relations."],
    },
  },
} as const;

type Keys<T> = T extends unknown ? keyof T : never;
export type ViewName = keyof typeof VIEWS;
export type PanelOf<V extends ViewName> = V extends unknown ? Keys<(typeof VIEWS)[V][keyof (typeof VIEWS)[V]]> : never;
export type Panel = PanelOf<ViewName>;

/** A page of the manual, by its name in docs/, and the id of a heading on it. */
export type Place = `${string}#${string}`;

const MANUAL: Record<Panel, Place> = {
  overview: "page#the-overview",
  bitangents: "page#sections",
  determinants: "page#sections",
  squares: "page#sections",
  dual: "singular#what-is-listed",
  family: "families#on-the-page",
  deform: "page#sections",
  spectrahedron: "convexity#the-helton-vinnikov-form",
  positivity: "convexity#non-negativity",
  optimize: "convexity#optimisation",
  invariants: "arithmetic#the-discriminant-and-the-invariants",
  count: "frobenius#frobenius",
  lpoly: "frobenius#frobenius",
  automorphisms: "arithmetic#automorphisms",
  galois: "exact#exact-answers",
  isomorphic: "arithmetic#isomorphism",
  reduce: "arithmetic#reduction",
  minimize: "lfunctions#minimal-models",
  lfunction: "lfunctions#the-conductor",
  "rational-points": "lfunctions#rational-points",
  "galois-image": "lfunctions#galois-images",
  jacobian: "jacobian#endomorphisms",
  compare: "frobenius#comparing-two-curves",
  periods: "jacobian#periods",
  more: "command-line#the-command-line",
  points: "octads#points",
  net: "octads#nets",
  conics: "octads#the-factors-of-the-discriminant",
  atlas: "atlas#on-the-page",
  search: "search#on-the-page",
  classify: "arithmetic#sorting-a-file-into-classes",
  experiment: "convexity#table-2",
  resultant: "arithmetic#resultants",
  chow: "chow#chow-forms",
  straighten: "chow#straightening",
};

export interface Section {
  panel: Panel;
  view: ViewName;
  group: string;
  title: string;
  lead: string;
  place: Place;
}

export const SECTIONS = Object.entries(VIEWS).flatMap(([view, groups]) =>
  Object.entries<Record<string, readonly [string, string]>>(groups).flatMap(([group, sections]) =>
    Object.entries(sections).map(
      ([panel, [title, lead]]) => ({ panel, view, group, title, lead, place: MANUAL[panel as Panel] }) as Section,
    ),
  ),
);

export const sectionOf = (panel: Panel): Section => SECTIONS.find((section) => section.panel === panel) as Section;
export const viewOf = (panel: Panel): ViewName => sectionOf(panel).view;
export const isIn = <V extends ViewName>(view: V, panel: Panel): panel is PanelOf<V> => viewOf(panel) === view;

const ALWAYS: Panel[] = [
  "overview",
  "bitangents",
  "determinants",
  "squares",
  "invariants",
  "automorphisms",
  "isomorphic",
];

/** The sections of a curve that work over each kind of field besides Q. */
export const OVER: Record<"finite" | "real" | "complex", Panel[]> = {
  finite: [...ALWAYS, "count", "lpoly"],
  real: [...ALWAYS, "periods", "dual", "family", "spectrahedron", "positivity", "optimize"],
  complex: [...ALWAYS, "periods"],
};

/** Without a field it is over Q. The section More says by itself what its command works over. */
export const worksOver = (panel: Panel, field: { kind: keyof typeof OVER } | null | undefined): boolean =>
  !field || panel === "more" || !isIn("curve", panel) || OVER[field.kind].includes(panel);
