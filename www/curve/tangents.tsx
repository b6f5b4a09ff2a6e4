// The lines of a singular quartic: its double tangents, and those into which the other bitangents have merged.

import type { JSX } from "preact";
import { Prose } from "../controls/term";
import { Legend, type Option, Picker } from "../panels/picker";
import { Verdict } from "../panels/question";
import { answer } from "../state/answer";
import { state, toggleLine, update } from "../state/history";
import { useStore } from "../state/store";
import { hovered } from "../state/study";
import type { LineChoice } from "../wasm/octad.js";

function option({ label, real, real_contacts, hyperflex, multiplicity }: LineChoice, pointedAt: string | null): Option {
  const [style, words] = !real
    ? ["complex", "not real"]
    : multiplicity > 1
      ? ["merged", "real"]
      : real_contacts
        ? ["touching", "real, with real contacts"]
        : ["real", "real, with conjugate contacts"];
  const name = multiplicity > 1 ? `Line ${label}, for ${multiplicity} of the 28` : `Double tangent ${label}`;
  return {
    label,
    style: [style, hyperflex && "hyperflex", label === pointedAt && "hovered"].filter(Boolean).join(" "),
    description: [name, words, hyperflex && "hyperflex"].filter(Boolean).join(", "),
    corner: multiplicity > 1 ? String(multiplicity) : undefined,
  };
}

export function Tangents(): JSX.Element {
  const [{ lines: chosen }, { digest }, pointedAt] = [useStore(state), useStore(answer), useStore(hovered)];
  const lines = digest?.lines ?? [];
  const list = (name: string, own: LineChoice[]): JSX.Element | false =>
    own.length > 0 && (
      <div class="tangents">
        <Prose>{name}</Prose>
        <Picker
          name={name}
          options={own.map((line) => option(line, pointedAt))}
          chosen={chosen}
          choose={toggleLine}
          point={(label) => hovered.set(label)}
        />
      </div>
    );
  const legend: [string, string][] = [
    ["touching", "real contacts"],
    ["real", "conjugate contacts"],
    ["merged", "real, through a singular point"],
    ["complex", "not real"],
  ];
  if (lines.some((line) => line.hyperflex)) legend.push(["complex hyperflex", "hyperflex"]);
  return (
    <>
      <Verdict />
      {list(
        "Double tangents",
        lines.filter((line) => line.multiplicity === 1),
      )}
      {list(
        "Merged lines, each with its share of the 28",
        lines.filter((line) => line.multiplicity > 1),
      )}
      {lines.length > 0 && <Legend entries={legend} />}
      {lines.length > 0 && (
        <p aria-live="polite">
          {chosen.length === 0 ? "Choose a line to see where it touches." : `Chosen: ${chosen.join(", ")}.`}{" "}
          {chosen.length > 0 && (
            <button type="button" class="link" onClick={() => update({ lines: [] })}>
              Clear
            </button>
          )}
        </p>
      )}
    </>
  );
}
