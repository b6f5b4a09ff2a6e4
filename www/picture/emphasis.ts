// Which bitangents stand out. The pictures and the grid share this.

import type { State } from "../state/state";
import type { Labels } from "../wasm/octad.js";

/** A chosen line, the one that completes a syzygetic triple, or a member of one of the six pairs of a complex. */
export type Emphasis = "chosen" | "implied" | `pair-${number}`;

export function quadruplesThrough(lines: string[], labels: Labels | null): string[][] {
  return labels?.syzygetic_quadruples.filter((quadruple) => lines.every((line) => quadruple.includes(line))) ?? [];
}

export function emphases({ panel, lines, gram }: State, labels: Labels | null): Map<string, Emphasis> {
  if (panel === "squares") {
    const pairs = labels?.steiner_complexes.find((complex) => complex.label === gram)?.pairs ?? [];
    return new Map(pairs.flatMap((pair, n) => pair.map((label): [string, Emphasis] => [label, `pair-${n}`])));
  }
  const implied = lines.length === 3 ? quadruplesThrough(lines, labels).flat() : [];
  return new Map([
    ...implied.map((label): [string, Emphasis] => [label, "implied"]),
    ...lines.map((label): [string, Emphasis] => [label, "chosen"]),
  ]);
}
