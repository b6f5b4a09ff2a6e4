// Chow forms, and the straightening of brackets.

import type { JSX } from "preact";
import { Field } from "../controls/field";
import { Entry } from "../panels/entry";
import { Frame } from "../panels/frame";
import { Text } from "../panels/question";
import { Sheet, useSheet } from "../panels/sheet";
import { Plate } from "../picture/plate";
import { Stage } from "../picture/stage";
import { answer } from "../state/answer";
import { setIdeal, state, update } from "../state/history";
import { DEFAULT } from "../state/state";
import { useStore } from "../state/store";
import type { Cycle } from "../wasm/octad.js";
import { BRACKETS, IDEALS } from "./examples";

type Mode = "chow" | "straighten";

/** The name of each input, its key, and what it takes. */
const INPUTS = {
  chow: ["Ideal", "ideal", "Homogeneous generators over Q, in any variables."],
  straighten: [
    "Polynomial",
    "brackets",
    "A polynomial in brackets like [01], br[0, 1] or p01. Its coefficients may have i.",
  ],
} as const;

function Input({ mode }: { mode: Mode }): JSX.Element {
  const [[name, key, hint], current, { digest, isBusy, failure }] = [INPUTS[mode], useStore(state), useStore(answer)];
  const examples: [string, () => void][] =
    mode === "chow"
      ? IDEALS.map(([title, ideal, more]) => [title, () => setIdeal(ideal, more)])
      : BRACKETS.map(([title, brackets, versus]) => [title, () => update({ brackets, versus })]);
  const elsewhere: Record<string, string> = {
    other: current.versus,
    space: current.subspace,
    variables: current.variables,
  };
  return (
    <Entry
      {...{ name, hint, examples }}
      value={current[key]}
      placeholder={DEFAULT[key]}
      onType={(typed) => update({ [key]: typed }, key)}
      result={digest && !isBusy ? [digest.verdict, "exact"] : null}
      elsewhere={elsewhere[failure?.field ?? ""]}
    >
      {failure?.reason === "not-homogeneous" && (
        <button type="button" class="primary" onClick={() => update({ homogenize: true })}>
          Homogenise it
        </button>
      )}
    </Entry>
  );
}

function advice({ variables, dimension }: Cycle): string {
  const [equations, points] = [dimension + 1, variables.length - dimension - 1];
  const coordinates = variables.map((_, n) => Number(n === 0)).join(":");
  return `Give ${equations === 1 ? "one linear equation" : `${equations} linear equations`}, or ${points === 1 ? "one point" : `${points} points`} like (${coordinates}), to see whether their space meets the variety.`;
}

const isProper = ({ dimension, variables }: Cycle): boolean => dimension >= 0 && dimension + 1 < variables.length;

function Settings(): JSX.Element {
  const [{ homogenize }, { digest }] = [useStore(state), useStore(answer)];
  const cycle = digest?.cycle;
  const [verdict, value = ""] = cycle?.incidence ?? [];
  return (
    <>
      <div class="settings">
        <Text label="Variables" field="variables" hint={cycle?.variables.join(", ") ?? "x0..x3"} />
        <Text label="Linear space" field="subspace" hint="equations, or points" />
      </div>
      <label>
        <input
          type="checkbox"
          checked={homogenize}
          onChange={(event) => update({ homogenize: event.currentTarget.checked })}
        />{" "}
        Take the projective closure of an affine ideal
      </label>
      <p aria-live="polite" class={verdict ? "incidence" : "prose"}>
        {verdict ?? (cycle && isProper(cycle) && advice(cycle))}{" "}
        {value !== "" && value !== "0" && value.length < 40 && `Its value is ${value.replace("-", "−")}.`}
      </p>
    </>
  );
}

function Versus(): JSX.Element {
  const [{ versus }, { failure }] = [useStore(state), useStore(answer)];
  return (
    <>
      <p class="prose">Compare it with a second polynomial, up to the Plücker relations and a factor:</p>
      <div class="input-row">
        <Field
          name="The second polynomial"
          value={versus}
          placeholder="[02][13] - [01][23]"
          isInvalid={failure?.field === "other"}
          onType={(typed) => update({ versus: typed }, "versus")}
        />
      </div>
    </>
  );
}

export function Chow({ mode }: { mode: Mode }): JSX.Element {
  const [shown, { digest, question }] = [useSheet(), useStore(answer)];
  const cycle = digest?.cycle;
  const title = cycle?.dimension === 0 ? "The real points" : "The real curve";
  const caption =
    cycle?.dimension === 1 && cycle.degree > 4
      ? "Above degree 4 a small oval can be missed."
      : "Multiplicities are not shown.";
  const stage = cycle && question && isProper(cycle) && cycle.variables.length === 3 && (
    <Stage
      pictures={[["cycle", title, <Plate {...{ question, title, caption }} name="cycle" badge="approximate" />]]}
    />
  );
  return (
    <Frame input={<Input mode={mode} />} stage={stage} controls={mode === "chow" ? <Settings /> : <Versus />}>
      <Sheet shown={shown} />
    </Frame>
  );
}
