// Everything that a link restores.

export const PANELS = ["bitangents", "determinants", "squares", "galois", "dual", "deform"] as const;
export type Panel = (typeof PANELS)[number];

export type Quaternion = [number, number, number, number];

/** The picture of the curve, or that of its dual. */
export type Side = 0 | 1;
export const SIDES = [0, 1] as const;

export interface View {
  /** The linear form that is 1. Empty for the usual chart. */
  chart: string;
  /** The centre and the radius. Empty for one that fits the curve. */
  window: string;
  /** How the disc is turned, or null for a flat view. */
  turn: Quaternion | null;
}

export interface State {
  /** The curve, as it was typed. */
  f: string;
  digits: number;
  /** Whether exact values replace certified ones. */
  exact: boolean;
  panel: Panel;
  /** Up to four labels of bitangents. */
  lines: string[];
  /** Whether three chosen lines show Dixon's method. */
  dixon: boolean;
  representation: string;
  gram: string;
  /** Which contact conic is drawn, in degrees. */
  angle: number;
  /** The other end of the morph. */
  target: string;
  views: [View, View];
}

export const MAX_DIGITS = 20_000;
export const PLAIN_VIEW: View = { chart: "", window: "", turn: null };

export const DEFAULT: State = {
  f: "25(x^4+y^4+z^4) - 34(x^2y^2+x^2z^2+y^2z^2)",
  digits: 15,
  exact: true,
  panel: "bitangents",
  lines: [],
  dixon: false,
  representation: "base",
  gram: "12",
  angle: 0,
  target: "144(x^4+y^4) - 225(x^2+y^2) + 350x^2y^2 + 81",
  views: [PLAIN_VIEW, PLAIN_VIEW],
};

/** The object that the panel shows, in the words of the core. */
export function item({ panel, lines, dixon, representation, gram }: State): string {
  if (panel === "bitangents" && dixon && lines.length === 3) return `dixon:${lines.join(",")}`;
  if (panel === "determinants") return `representation:${representation}`;
  if (panel === "squares") return `gram:${gram}`;
  if (panel === "bitangents") return lines.length > 0 ? `bitangents:${lines.join(",")}` : "bitangents";
  return panel === "deform" ? "curve" : panel;
}

/** The object that the pictures emphasise, or nothing. */
export function emphasised(state: State): string {
  if (state.panel === "squares") return item(state);
  return state.lines.length > 0 && state.panel !== "galois" ? `bitangents:${state.lines.join(",")}` : "";
}
