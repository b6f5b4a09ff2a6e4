// The state as the fragment of a link. docs/page.md defines the format; a released version never changes.

import { COMMANDS } from "../wasm/operations";
import { SECTIONS, viewOf } from "./sections";
import {
  type Command,
  CYCLES,
  DEFAULT,
  impliedPanel,
  isOfSingular,
  MAX_BOUND,
  MAX_COEFFICIENTS,
  MAX_DIGITS,
  MAX_ELL,
  MAX_HEIGHT,
  MAX_SAMPLES,
  MAX_SECONDS,
  MAX_SEED,
  MAX_TERMS,
  MIN_TERMS,
  PICTURES,
  type Quaternion,
  SIDES,
  type State,
} from "./state";

const VERSION = 1;
const PREFIXES = ["", "dual-"] as const;
/** What is typed beside the curve. The core judges it. */
const TEXTS = [
  "set",
  "ranges",
  "parameter",
  "field",
  "root",
  "target",
  "point",
  "objective",
  "primes",
  "witnesses",
  "other",
  "partner",
  "forms",
  "discriminant",
  "fix",
  "ideal",
  "variables",
  "subspace",
  "brackets",
  "versus",
  "points",
  "net",
  "conics",
] as const;
const OF_ATLAS = "atlas-";
const HIDDEN = ["bitangents", "flexes", "axes"] as const;
const isText = (key: string): boolean => key === "f" || TEXTS.some((name) => name === key);

/** Only its direction matters, so one that rounding would take out of range is scaled first. */
function rounded(turn: Quaternion | null): string {
  const size = Math.max(...(turn ?? []).map(Math.abs));
  const unit = size < 0.01 || size > 100 ? size : 1;
  return turn?.map((q) => Number((q / unit).toFixed(4))).join(",") ?? "";
}

/** The keys and their values. */
function fields(state: State): [string, string][] {
  const views = SIDES.flatMap((side): [string, string][] => [
    [`${PREFIXES[side]}chart`, state.views[side].chart],
    [`${PREFIXES[side]}window`, state.views[side].window],
    [`${PREFIXES[side]}turn`, rounded(state.views[side].turn)],
  ]);
  return [
    ["digits", String(state.digits)],
    ["shown", String(state.shown)],
    ["exact", state.exact ? "1" : "0"],
    ["panel", state.panel],
    ["lines", state.lines.join(",")],
    ["dixon", state.dixon ? "1" : "0"],
    ["representation", state.representation],
    ["gram", state.gram],
    ["angle", String(state.angle)],
    ...views,
    ["picture", state.picture],
    ["hide", HIDDEN.filter((layer) => !state.layers[layer]).join(",")],
    ["labels", state.layers.labels],
    ...TEXTS.map((key): [string, string] => [key, state[key]]),
    ["class", state.class],
    ["slice", state.slice.join(",")],
    ["samples", String(state.samples)],
    ["seed", String(state.seed)],
    ["seconds", String(state.seconds)],
    ["bound", String(state.bound)],
    ["terms", String(state.terms)],
    ["height", String(state.height)],
    ["ell", String(state.ell)],
    ["cycle", state.cycle],
    ...Object.entries(state.atlas).map(([name, text]): [string, string] => [`${OF_ATLAS}${name}`, text]),
    ["coefficients", String(state.coefficients)],
    ["homogenize", state.homogenize ? "1" : "0"],
    ["cremona", state.cremona],
    ["space", state.space?.map((entry) => Number(entry.toPrecision(6))).join(",") ?? ""],
    ["operation", state.operation],
    ["request", JSON.stringify(state.request)],
  ];
}

/** Brackets are escaped too, since mail and Markdown end a link at them. */
function escaped(text: string): string {
  return encodeURIComponent(text.replace(/\p{Surrogate}/gu, "\uFFFD"))
    .replace(/[()*!']/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`)
    .replaceAll("%2C", ",");
}

export function encode(state: State): string {
  const usual = new Map(fields({ ...DEFAULT, panel: impliedPanel(state) }));
  const pairs = [["f", state.f], ...fields(state).filter(([key, value]) => value !== usual.get(key))];
  return `#v=${VERSION}&${pairs.map(([key, value = ""]) => `${key}=${escaped(value)}`).join("&")}`;
}

const isPair = (label: string): boolean => /^[1-8]{2}$/.test(label) && label.charAt(0) < label.charAt(1);

function isSplit(label: string): boolean {
  const sorted = (text: string): string => [...text].sort().join("");
  return (
    /^1\d{3}\|\d{4}$/.test(label) &&
    sorted(label) === "12345678|" &&
    label.split("|").every((half) => half === sorted(half))
  );
}

function numbers(text: string, count: number): number[] | null {
  const values = text.split(",").map((part) => (part.trim() === "" ? Number.NaN : Number(part)));
  return values.length === count && values.every(Number.isFinite) ? values : null;
}

/** The state with one more key read, or null when its value makes no sense. Unknown keys change nothing. */
function withField(state: State, key: string, value: string): State | null {
  const [number = Number.NaN] = numbers(value, 1) ?? [];
  const list = value === "" ? [] : value.split(",");
  const panel = SECTIONS.find((section) => section.panel === value)?.panel;
  const side = key.startsWith(PREFIXES[1]) ? 1 : 0;
  const viewed = (change: object): State => {
    const views: State["views"] = [...state.views];
    views[side] = { ...views[side], ...change };
    return { ...state, views };
  };
  const whole = (least: number, most: number): State | null =>
    Number.isInteger(number) && number >= least && number <= most ? { ...state, [key]: number } : null;
  const isList = (most: number, test: (label: string) => boolean): boolean =>
    list.length <= most && list.every(test) && new Set(list).size === list.length;
  if (isText(key)) return { ...state, [key]: value };
  if (key.startsWith(OF_ATLAS)) {
    // To drop a filter would show other curves than the sender saw.
    const name = key.slice(OF_ATLAS.length);
    return Object.hasOwn(state.atlas, name) ? { ...state, atlas: { ...state.atlas, [name]: value } } : null;
  }
  switch (key) {
    case "exact":
    case "dixon":
    case "homogenize":
      return value === "0" || value === "1" ? { ...state, [key]: value === "1" } : null;
    case "digits":
      return whole(1, MAX_DIGITS);
    case "shown":
      return whole(1, DEFAULT.digits);
    case "picture": {
      const picture = PICTURES.find((name) => name === value);
      return picture ? { ...state, picture } : null;
    }
    case "cycle": {
      const cycle = CYCLES.find((name) => name === value);
      return cycle ? { ...state, cycle } : null;
    }
    case "hide": {
      const shown = Object.fromEntries(HIDDEN.map((layer) => [layer, !list.includes(layer)]));
      return isList(3, (layer) => Object.hasOwn(shown, layer))
        ? { ...state, layers: { ...state.layers, ...shown } }
        : null;
    }
    case "labels":
      return value === "none" || value === "chosen" || value === "all"
        ? { ...state, layers: { ...state.layers, labels: value } }
        : null;
    case "samples":
      return whole(1, MAX_SAMPLES);
    case "seed":
      return whole(0, MAX_SEED);
    case "seconds":
      return whole(0, MAX_SECONDS);
    case "bound":
      return whole(2, MAX_BOUND);
    case "terms":
      return whole(MIN_TERMS, MAX_TERMS);
    case "height":
      return whole(1, MAX_HEIGHT);
    case "ell":
      return whole(2, MAX_ELL);
    case "coefficients":
      return whole(1, MAX_COEFFICIENTS);
    case "angle":
      return number >= 0 && number <= 360 ? { ...state, angle: number } : null;
    case "panel":
      return panel ? { ...state, panel } : null;
    case "lines":
      return isList(4, isPair) || isList(4, isOfSingular) ? { ...state, lines: list } : null;
    case "slice":
      return isList(3, (label) => /^1[34][56][78]$/.test(label)) ? { ...state, slice: list } : null;
    case "cremona":
      return /^(?=.{4}$)1?2?3?4?5?6?7?8?$/.test(value) ? { ...state, cremona: value } : null;
    case "space": {
      const space = numbers(value, 16);
      return space && { ...state, space };
    }
    case "operation":
      return Object.hasOwn(COMMANDS, value) ? { ...state, operation: value as Command } : null;
    case "request": {
      const request = JSON.parse(value);
      return request?.constructor === Object ? { ...state, request } : null;
    }
    case "class":
    case "representation":
      return value === "base" || isSplit(value) ? { ...state, [key]: value } : null;
    case "gram":
      return isPair(value) || isSplit(value) ? { ...state, gram: value } : null;
    case `${PREFIXES[side]}chart`:
      return viewed({ chart: value });
    case `${PREFIXES[side]}window`:
      return viewed({ window: value });
    case `${PREFIXES[side]}turn`: {
      const turn = numbers(value, 4) as Quaternion | null;
      return turn && Math.hypot(...turn) > 1e-6 && Math.hypot(...turn) < 1e6 ? viewed({ turn }) : null;
    }
    default:
      return state;
  }
}

/** Whatever can be read of a link, and what is wrong with it. */
export function decode(fragment: string): { state: State; problem: string | null } {
  // URLSearchParams would turn the plus signs of a handwritten link into spaces.
  const pairs = fragment
    .replace(/^#/, "")
    .split("&")
    .filter(Boolean)
    .map((pair) => pair.split(/=(.*)/s));
  let state = DEFAULT;
  const damaged = new Set<string>();
  for (const [key = "", value = ""] of pairs) {
    let read: State | null = null;
    try {
      read = withField(state, key, decodeURIComponent(value));
    } catch {
      // A cut can leave half an escape. The text stays as it came, for the user to mend.
      if (isText(key)) state = { ...state, [key]: value.replace(/%[0-7][0-9A-F]/gi, decodeURIComponent) };
    }
    if (read) state = read;
    else damaged.add(key.slice(0, 20));
  }
  if (damaged.has("panel") || !pairs.some(([key]) => key === "panel")) state = { ...state, panel: impliedPanel(state) };
  const version = pairs.find(([key]) => key === "v")?.[1] ?? "";
  const hasCurve = pairs.some(([key]) => key === "f") || viewOf(state.panel) !== "curve";
  let problem: string | null = null;
  if (/^\d+$/.test(version) && Number(version) > VERSION) {
    problem = `This link comes from a newer version of Octad (link format ${version.slice(0, 9)}). What is shown may differ from what its sender saw; update the page to be sure.`;
  } else if (pairs.length > 0 && !hasCurve) {
    problem = "This link is damaged: it names no curve, so the Edge quartic is shown.";
  } else if (damaged.size > 0) {
    problem = `This link is damaged: its ${[...damaged].map((key) => `“${key}”`).join(" and ")} could not be read. The rest is shown.`;
  } else if (pairs.length > 0 && version !== String(VERSION)) {
    problem = `This link is damaged: it gives no version, and was read as version ${VERSION}.`;
  }
  return { state, problem };
}
