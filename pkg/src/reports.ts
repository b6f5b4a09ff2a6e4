// The reports. All but these few are generated from the types of the crate.

import type * as core from "./octad.js";

export type * from "./reports.generated.js";

/** What a smooth quartic has. The keys of `Exact` come with the option `exact`. */
export type Geometry = Omit<core.Geometry, keyof core.Exact> & Partial<core.Exact>;

type Head = Pick<core.Analysis, "quartic" | "notes" | "coefficients" | "discriminant">;

/** The report of `analyze`. That of a singular quartic stops after `smooth`. */
export type Analysis = Head & (({ smooth: true } & Geometry) | ({ smooth: false } & { [K in keyof Geometry]?: never }));

/** The forms of a search, sorted by the size of their exact discriminants. */
export interface Forms {
  forms: { discriminant: string; form: string }[];
}

/** One object of a file, with its name and its other cells, or a row that does not fit its table. */
export type Row = { line: number; label: string | null; cells: Record<string, string> } & (
  | { text: string; error: null }
  | { text: null; error: string }
);
