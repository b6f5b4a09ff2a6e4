// The 8×8 bitangent matrix, by its labels.

import type { JSX } from "preact";
import { rove } from "../controls/roving";
import { emphases, families, quadruplesThrough } from "../picture/emphasis";
import { answer } from "../state/answer";
import { exact } from "../state/exact";
import { state, toggleLine } from "../state/history";
import { showsOrbits } from "../state/state";
import { useStore } from "../state/store";
import { hovered } from "../state/study";
import type { Labels, LineSummary, Summary } from "../wasm/octad.js";

const POINTS = ["1", "2", "3", "4", "5", "6", "7", "8"];

function kind(line: LineSummary, isReal: boolean): [string, string] {
  if (!isReal) return ["", ""];
  if (line.real_contacts) return ["touching", "real, with real contacts"];
  return line.real ? ["real", "real, with conjugate contacts"] : ["complex", "not real"];
}

interface Props {
  summary: Pick<Summary, "bitangents" | "is_real">;
  labels: Labels;
  /** The line in each place above the diagonal. */
  entries: string[];
  /** Whether a line is called by its place, and not by its label. */
  isByPlace?: boolean;
  /** What stands on the diagonal. */
  diagonal?: (point: string) => JSX.Element;
  /** What a line shows above the diagonal in place of its name, and that in words. */
  above?: (label: string) => [JSX.Element, string] | undefined;
  /** Its style and its words, where those do not tell what is real. */
  look?: (label: string) => [string, string];
}

export function Grid({ summary, labels, entries, isByPlace, diagonal, above, look }: Props): JSX.Element {
  const [current, pointedAt] = [useStore(state), useStore(hovered)];
  useStore(exact);
  useStore(answer);
  const [emphasis, shown] = [emphases(current, labels), families(current, labels) ?? []];
  const hasPair = current.panel === "bitangents" && current.lines.length === 2;
  const partners = hasPair ? quadruplesThrough(current.lines, labels).flat() : [];
  const cell = (row: string, column: string): JSX.Element => {
    const place = [row, column].sort().join("");
    const line = summary.bitangents.find(({ label }) => label === entries[labels.bitangents.indexOf(place)]);
    if (!line) return diagonal?.(row) ?? <span class="diagonal">{row}</span>;
    const [label, name] = [line.label, isByPlace ? place : line.label];
    const [style, words] = look?.(label) ?? kind(line, summary.is_real);
    const accent = emphasis.get(label);
    const pair = "abcdefghijklmn".charAt(shown.findIndex((family) => family.includes(label)));
    const isPartner = partners.includes(label) && !accent;
    const marks = [
      style,
      accent && `accented ${accent}`,
      line.hyperflex && "hyperflex",
      name !== place && "moved",
      label === pointedAt && "hovered",
    ];
    const [face, spoken] = (row < column && above?.(label)) || [name];
    const remarks = [
      spoken,
      words,
      line.hyperflex && "hyperflex",
      pair && `${showsOrbits(current.panel) ? "orbit" : "pair"} ${pair}`,
      isPartner && "syzygetic with the two chosen",
    ];
    const description = remarks.filter(Boolean).join(", ");
    return (
      <button
        type="button"
        class={["cell", ...marks].filter(Boolean).join(" ")}
        data-corner={pair || (isPartner || accent === "implied" ? "●" : undefined)}
        tabIndex={row + column === "12" ? 0 : -1}
        aria-label={`Bitangent ${name}, ${description}`}
        aria-pressed={accent === "chosen"}
        title={description}
        onClick={() => toggleLine(label)}
        onKeyDown={rove}
        onPointerEnter={() => hovered.set(label)}
        onPointerLeave={() => hovered.set(null)}
        onFocus={() => hovered.set(label)}
        onBlur={() => hovered.set(null)}
      >
        {face}
      </button>
    );
  };
  return (
    <fieldset class="grid" aria-label="The bitangent matrix" data-roving>
      {POINTS.flatMap((row) => POINTS.map((column) => cell(row, column)))}
    </fieldset>
  );
}
