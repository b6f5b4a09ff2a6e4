// Which bitangents stand out. The pictures and the grid share this.

import { answer } from "../state/answer";
import { exact } from "../state/exact";
import type { State } from "../state/state";
import type { Labels } from "../wasm/octad.js";

/** A chosen line, the one that completes a syzygetic triple, or a member of a family, in one of six colours. */
export type Emphasis = "chosen" | "implied" | (typeof HUES)[number];
const HUES = ["first", "second", "third", "fourth", "fifth", "sixth"] as const;

export function quadruplesThrough(lines: string[], labels: Labels | null): string[][] {
  return labels?.syzygetic_quadruples.filter((quadruple) => lines.every((line) => quadruple.includes(line))) ?? [];
}

/** The six pairs of a Steiner complex, or the orbits with more than one line, when a panel shows them. */
export function families({ panel, gram }: State, labels: Labels | null): string[][] | null {
  // One orbit of all 28 would colour everything, and tell nothing apart.
  const telling = (orbits: string[][] = []): string[][] => orbits.filter(({ length }) => length > 1 && length < 28);
  if (panel === "galois") return telling(exact.value.galois?.group.bitangents);
  if (panel === "automorphisms") return telling(answer.value.isBusy ? [] : answer.value.digest?.orbits);
  return panel === "squares"
    ? (labels?.steiner_complexes.find((complex) => complex.label === gram)?.pairs ?? [])
    : null;
}

export function emphases(state: State, labels: Labels | null): Map<string, Emphasis> {
  const [{ lines }, shown] = [state, families(state, labels)];
  if (shown)
    return new Map(
      shown.flatMap((family, n) => family.map((label): [string, Emphasis] => [label, HUES[n % 6] ?? "chosen"])),
    );
  const implied = lines.length === 3 ? quadruplesThrough(lines, labels).flat() : [];
  return new Map([
    ...implied.map((label): [string, Emphasis] => [label, "implied"]),
    ...lines.map((label): [string, Emphasis] => [label, "chosen"]),
  ]);
}
