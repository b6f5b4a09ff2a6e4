// The three panels that browse a smooth quartic: its 28, its 36 and its 63.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { rove } from "../controls/roving";
import { quadruplesThrough } from "../picture/emphasis";
import { endGesture, state, update } from "../state/history";
import { useStore } from "../state/store";
import type { Labels, Summary } from "../wasm/octad.js";
import { Grid } from "./grid";
import { Legend, type Option, Picker } from "./picker";

interface Props {
  summary: Summary;
  labels: Labels;
}

function verdict(lines: string[], labels: Labels): string {
  const isSyzygetic = quadruplesThrough(lines, labels).length > 0;
  if (lines.length === 0)
    return "Choose a line here or in a picture. Choose three to see whether a conic passes through their contacts.";
  if (lines.length === 1) return "Choose two more to test a triple.";
  if (lines.length === 2) return "The ten lines marked ● are syzygetic with these two.";
  if (!isSyzygetic)
    return `${lines.length === 3 ? "Azygetic" : "Not syzygetic"}: no conic passes through the contacts.`;
  return `Syzygetic: a conic passes through the contacts${lines.length === 3 ? ", and through those of the line marked ●" : ""}.`;
}

export function Bitangents({ summary, labels }: Props): JSX.Element {
  const { lines, dixon } = useStore(state);
  const legend: [string, string][] = [
    ["touching", "real contacts"],
    ["real", "conjugate contacts"],
    ["complex", "not real"],
  ];
  if (summary.bitangents.some((line) => line.hyperflex)) legend.push(["complex hyperflex", "hyperflex"]);
  return (
    <>
      <Grid summary={summary} labels={labels} entries={labels.bitangents} />
      <Legend entries={legend} />
      <p aria-live="polite">
        {verdict(lines, labels)}{" "}
        {lines.length > 0 && (
          <button type="button" class="link" onClick={() => update({ lines: [] })}>
            Clear
          </button>
        )}
      </p>
      {lines.length === 3 && (
        <label>
          <input type="checkbox" checked={dixon} onChange={(event) => update({ dixon: event.currentTarget.checked })} />{" "}
          Run Dixon's method on these three
        </label>
      )}
    </>
  );
}

export function Determinants({ summary, labels }: Props): JSX.Element {
  const { representation } = useStore(state);
  const [points, setPoints] = useState<string[]>([]);
  const substitutions = labels.bifid_substitutions;
  const classes = ["base", ...substitutions.map(({ label }) => label)];
  const toggle = (point: string): void => {
    const chosen = points.includes(point) ? points.filter((other) => other !== point) : [...points, point].sort();
    const substitution = substitutions.find(({ label }) => label.split("|").includes(chosen.join("")));
    setPoints(substitution ? [] : chosen);
    if (substitution) update({ representation: substitution.classes[classes.indexOf(representation)] });
  };
  const diagonal = (point: string): JSX.Element => (
    <button
      type="button"
      class="diagonal"
      tabIndex={-1}
      aria-label={`Point ${point} of the octad`}
      aria-pressed={points.includes(point)}
      onClick={() => toggle(point)}
      onKeyDown={rove}
    >
      {point}
    </button>
  );
  const entries = substitutions.find(({ label }) => label === representation)?.images ?? labels.bitangents;
  const options = classes.map((label): Option => ({ label, style: "", description: `Representation ${label}` }));
  return (
    <>
      <Grid summary={summary} labels={labels} entries={entries} diagonal={diagonal} />
      <p>
        Choose four points on the diagonal for a bifid substitution, or go straight to one of the 36. Lines that have
        moved are bold.
      </p>
      <Picker
        name="The 36 representations"
        options={options}
        chosen={representation}
        choose={(label) => update({ representation: label })}
      />
    </>
  );
}

export function Squares({ summary, labels }: Props): JSX.Element {
  const { gram, angle } = useStore(state);
  const options = summary.grams.map(({ label, real, semidefinite }): Option => {
    const [style, words] = semidefinite
      ? ["definite", "semidefinite"]
      : real
        ? ["touching", "real"]
        : ["complex", "not real"];
    return { label, style, description: `Gram matrix ${label}, ${words}` };
  });
  const chosen = summary.grams.find(({ label }) => label === gram);
  const legend: [string, string][] = [
    ["touching", "real, indefinite"],
    ["definite", "semidefinite"],
    ["complex", "not real"],
  ];
  return (
    <>
      <Picker name="The 63 Gram matrices" options={options} chosen={gram} choose={(label) => update({ gram: label })} />
      <Legend entries={legend} />
      {chosen?.real && !chosen.semidefinite ? (
        <label class="slider">
          Contact conic
          <input
            type="range"
            min={0}
            max={360}
            step={0.5}
            value={angle}
            onInput={(event) => update({ angle: event.currentTarget.valueAsNumber }, "angle")}
            onChange={endGesture}
          />
          <span>{angle}°</span>
        </label>
      ) : (
        <p>This complex has no real contact conic to draw.</p>
      )}
      <Grid summary={summary} labels={labels} entries={labels.bitangents} />
    </>
  );
}
