// The tab Arithmetic.

import type { JSX } from "preact";
import { Excerpt, Field } from "../controls/field";
import { Switch } from "../controls/tabs";
import { Whole } from "../controls/whole";
import { Grid } from "../panels/grid";
import { Text, Verdict } from "../panels/question";
import { answer } from "../state/answer";
import { setCurve, state, update } from "../state/history";
import { type ARITHMETIC, DEFAULT, MAX_SECONDS } from "../state/state";
import { useStore } from "../state/store";
import { labels, study } from "../state/study";
import { ClassifyControls } from "./classes";
import { CountControls } from "./counts";

type Mode = (typeof ARITHMETIC)[number];

function Invariants(): JSX.Element {
  const { seconds } = useStore(state);
  return (
    <>
      <Verdict />
      <div class="settings">
        <Whole
          label="Seconds for factoring"
          value={seconds}
          limits={[0, MAX_SECONDS]}
          set={(value) => update({ seconds: value })}
        />
      </div>
      <p>Where a prime divides the discriminant fewer than nine times, no other plane model over Z is smooth either.</p>
    </>
  );
}

function LPolynomials(): JSX.Element {
  return (
    <>
      <Text label="Primes" field="primes" hint="31, 41, 100..200" />
      <Verdict />
      <p>Primes and ranges up to 8192. The time grows as the square of the prime, and is about a second near 1000.</p>
    </>
  );
}

function Automorphisms(): JSX.Element {
  const [{ summary }, combinatorics] = [useStore(study), useStore(labels)];
  return (
    <>
      <Verdict />
      {summary?.real_type && combinatorics && (
        <>
          <Grid summary={summary} labels={combinatorics} entries={combinatorics.bitangents} />
          <p>The lines of an orbit share a colour and a letter. A line that every automorphism keeps has none.</p>
        </>
      )}
    </>
  );
}

/** A second input, with the place of a fault in it. */
function Second({ name, field }: { name: string; field: "other" | "forms" }): JSX.Element {
  const [text, { failure }] = [useStore(state)[field], useStore(answer)];
  const isOurs = failure?.kind === "refused" && (field === "forms" || failure.field === "g");
  return (
    <>
      <div class="input-row">
        <Field
          name={name}
          value={text}
          placeholder={DEFAULT[field]}
          isInvalid={isOurs}
          onType={(typed) => update({ [field]: typed }, field)}
        />
      </div>
      {isOurs && failure.span && (
        <p class="preview">
          <Excerpt text={text} span={failure.span} />
        </p>
      )}
      <Verdict />
    </>
  );
}

function Compare(): JSX.Element {
  const { f, other } = useStore(state);
  const swap = (): void => setCurve(other, null, "isomorphic", { other: f });
  return (
    <>
      <p>The curve above is F. Compare it with this G:</p>
      <Second name="The other curve" field="other" />
      <div class="settings">
        <button type="button" class="primary" onClick={swap}>
          Swap F and G
        </button>
      </div>
    </>
  );
}

function Reduce(): JSX.Element {
  const { digest, isBusy } = useStore(answer);
  return (
    <>
      <Verdict />
      <div class="settings">
        <button
          type="button"
          class="primary"
          disabled={isBusy || !digest}
          onClick={() => setCurve(digest?.quartic ?? "")}
        >
          Open the small model
        </button>
      </div>
    </>
  );
}

function Resultant(): JSX.Element {
  return (
    <>
      <p>Three forms of one degree, from 1 to 11. The curve above plays no part.</p>
      <Second name="Three forms" field="forms" />
    </>
  );
}

const MODES: [Mode, string, () => JSX.Element][] = [
  ["invariants", "Invariants", Invariants],
  ["count", "Points", CountControls],
  ["lpoly", "L-polynomials", LPolynomials],
  ["automorphisms", "Symmetry", Automorphisms],
  ["isomorphic", "Compare", Compare],
  ["reduce", "Reduce", Reduce],
  ["resultant", "Resultant", Resultant],
  ["classify", "Classify", ClassifyControls],
];

export function Arithmetic({ mode }: { mode: Mode }): JSX.Element {
  const Controls = MODES.find(([name]) => name === mode)?.[2] ?? Invariants;
  const options = MODES.map(([name, title]) => [name, title] as const);
  return (
    <>
      <Switch name="Topic" options={options} chosen={mode} choose={(panel) => update({ panel })} />
      <Controls />
    </>
  );
}
