// Which bitangents stand out. The pictures and the grid share this.

import { answer } from "../state/answer";
import { exact } from "../state/exact";
import type { State } from "../state/state";
import type { Labels } from "../wasm/octad.js";

/** A chosen line, the one that completes a syzygetic triple, or a member of a family, in one of six colours. */
export type Emphasis = "chosen" | "implied" | `pair-${number}`;

export function quadruplesThrough(lines: string[], labels: Labels | null): string[][] {
  return labels?.syzygetic_quadruples.filter((quadruple) => lines.every((line) => quadruple.includes(line))) ?? [];
}

/** The six pairs of a Steiner complex, or the orbits with more than one line, when a panel shows them. */
export function families({ panel, gram }: State, labels: Labels | null): string[][] | null {
  if (panel === "galois") return exact.value.galois?.group.bitangents.filter((orbit) => orbit.length > 1) ?? [];
  if (panel === "automorphisms")
    return (answer.value.isBusy ? [] : (answer.value.digest?.orbits ?? [])).filter((orbit) => orbit.length > 1);
  return panel === "squares"
    ? (labels?.steiner_complexes.find((complex) => complex.label === gram)?.pairs ?? [])
    : null;
}

export function emphases(state: State, labels: Labels | null): Map<string, Emphasis> {
  const [{ lines }, shown] = [state, families(state, labels)];
  if (shown)
    return new Map(shown.flatMap((family, n) => family.map((label): [string, Emphasis] => [label, `pair-${n % 6}`])));
  const implied = lines.length === 3 ? quadruplesThrough(lines, labels).flat() : [];
  return new Map([
    ...implied.map((label): [string, Emphasis] => [label, "implied"]),
    ...lines.map((label): [string, Emphasis] => [label, "chosen"]),
  ]);
}
