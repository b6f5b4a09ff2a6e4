// The three panels that browse a smooth quartic: its 28, its 36 and its 63.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { rove } from "../controls/roving";
import { Explained, Prose } from "../controls/term";
import { Grid } from "../panels/grid";
import { Legend, type Option, Picker } from "../panels/picker";
import { quadruplesThrough } from "../picture/emphasis";
import { endGesture, notice, state, update } from "../state/history";
import { useStore } from "../state/store";
import { study } from "../state/study";
import type { Labels, Summary } from "../wasm/octad.js";

interface Props {
  summary: Summary;
  labels: Labels;
}

const isRational = (): boolean => !study.value.understood?.field;

export function verdict(lines: string[], labels: Labels): string {
  const isSyzygetic = quadruplesThrough(lines, labels).length > 0;
  if (lines.length === 0) return "Choose a line. Choose three to see whether a conic passes through their contacts.";
  if (lines.length === 1) return "Choose two more to test a triple.";
  if (lines.length === 2) return "The ten lines marked ● are syzygetic with these two.";
  if (!isSyzygetic)
    return `${lines.length === 3 ? "Azygetic" : "Not syzygetic"}: no conic passes through the contacts.`;
  return `Syzygetic: a conic passes through the contacts${lines.length === 3 ? ", and through those of the line marked ●" : ""}.`;
}

export function Bitangents({ summary, labels }: Props): JSX.Element {
  const { lines, dixon } = useStore(state);
  const legend: [string, string][] = summary.is_real
    ? [
        ["touching", "real contacts"],
        ["real", "conjugate contacts"],
        ["complex", "not real"],
      ]
    : [];
  if (summary.bitangents.some((line) => line.hyperflex)) legend.push(["complex hyperflex", "hyperflex"]);
  // The button goes, so the focus moves to the first line that it cleared.
  const clear = ({ currentTarget }: { currentTarget: HTMLElement }): void => {
    currentTarget.closest(".beside")?.querySelector<HTMLElement>(".cell[aria-pressed=true]")?.focus();
    update({ lines: [] });
  };
  return (
    <div class="beside">
      <Grid summary={summary} labels={labels} entries={labels.bitangents} />
      <div>
        <Legend entries={legend} />
        <p aria-live="polite">
          <Explained>{verdict(lines, labels)}</Explained>{" "}
          {lines.length > 0 && (
            <button type="button" class="link" onClick={clear}>
              Clear
            </button>
          )}
        </p>
        {lines.length === 3 && isRational() && (
          <label>
            <input
              type="checkbox"
              checked={dixon}
              onChange={(event) => update({ dixon: event.currentTarget.checked })}
            />{" "}
            Run Dixon's method on these three
          </label>
        )}
      </div>
    </div>
  );
}

function openOctad(): void {
  import("./octad")
    .then((part) => part.openOctad())
    .catch((cause) => notice.set(`The octad could not be opened (${cause}).`));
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
    <div class="beside even">
      <Grid summary={summary} labels={labels} entries={entries} diagonal={diagonal} />
      <div>
        <Picker
          name="The 36 representations"
          options={options}
          chosen={representation}
          choose={(label) => update({ representation: label })}
        />
        <Prose>Or make a bifid substitution: choose four points on the diagonal. Moved lines are bold.</Prose>
        {isRational() && (
          <div class="settings">
            <button type="button" class="primary" onClick={openOctad}>
              Open its octad
            </button>
          </div>
        )}
      </div>
    </div>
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
    if (!summary.is_real) return { label, style: "", description: `Gram matrix ${label}` };
    return { label, style, description: `Gram matrix ${label}, ${words}` };
  });
  const chosen = summary.grams.find(({ label }) => label === gram);
  const legend: [string, string][] = [
    ["touching", "real, indefinite"],
    ["definite", "semidefinite"],
    ["complex", "not real"],
  ];
  return (
    <div class="beside even">
      <div>
        <Picker
          name="The 63 Gram matrices"
          options={options}
          chosen={gram}
          choose={(label) => update({ gram: label })}
        />
        {summary.is_real && <Legend entries={legend} />}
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
          summary.is_real && <Prose>This one has no real contact conic to draw.</Prose>
        )}
      </div>
      <div>
        <Grid summary={summary} labels={labels} entries={labels.bitangents} />
        <Prose>The six pairs of its Steiner complex.</Prose>
      </div>
    </div>
  );
}
