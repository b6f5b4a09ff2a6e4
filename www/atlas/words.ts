// How the values of the table are written.

import type { RealType } from "../wasm/octad.js";

export const REAL_TYPES: Record<RealType, string> = {
  empty: "empty",
  "one-oval": "one oval",
  "two-ovals": "two ovals",
  "nested-ovals": "nested ovals",
  "three-ovals": "three ovals",
  "four-ovals": "four ovals",
};

export const SIGNS = { "1": "+1", "-1": "−1" };

/** Like M₂(R) × R. */
export const algebra = (name: string): string =>
  name.replaceAll("M2", "M₂").replaceAll("M3", "M₃").replaceAll(" x ", "\u00a0×\u00a0");

/** A value of any filter. */
export function shown(filter: string, value: string): string {
  const names: Record<string, string> = filter === "real_type" ? REAL_TYPES : filter === "sign" ? SIGNS : {};
  return filter === "algebra" ? algebra(value) : (names[value] ?? value);
}
