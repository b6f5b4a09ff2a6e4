// The sections on arithmetic whose answer is one sheet.

import type { JSX } from "preact";
import { Prose } from "../controls/term";
import { Whole } from "../controls/whole";
import { Grid } from "../panels/grid";
import { Verdict } from "../panels/question";
import { answer, refinement } from "../state/answer";
import { setCurve, state, update } from "../state/history";
import { member } from "../state/parameters";
import { MAX_SECONDS } from "../state/state";
import { useStore } from "../state/store";
import { labels, study } from "../state/study";
import { OtherCurve } from "./other";

export function FactoringTime(): JSX.Element {
  const set = (seconds: number): void => update({ seconds });
  return <Whole label="Seconds for factoring" value={useStore(state).seconds} limits={[0, MAX_SECONDS]} set={set} />;
}

/** Makes the quartic of the answer the curve. */
export function OpenModel({ children }: { children: string }): JSX.Element {
  const [{ digest, isBusy }, { ready }] = [useStore(answer), useStore(refinement)];
  const open = (): void => setCurve((ready?.digest ?? digest)?.quartic ?? "");
  return (
    <button type="button" class="primary" disabled={isBusy || !digest} onClick={open}>
      {children}
    </button>
  );
}

export function Invariants(): JSX.Element {
  if (useStore(study).understood?.field) return <Verdict />;
  return (
    <>
      <Verdict />
      <div class="settings">
        <FactoringTime />
      </div>
      <Prose>
        Where a prime divides the discriminant fewer than nine times, no other equation in integers is smooth either.
      </Prose>
    </>
  );
}

export function Automorphisms(): JSX.Element {
  const [{ summary }, combinatorics] = [useStore(study), useStore(labels)];
  const count = useStore(answer).digest?.orbits.length ?? 28;
  return (
    <>
      <Verdict />
      {summary?.real_type && combinatorics && count > 1 && count < 28 && (
        <div class="beside">
          <Grid summary={summary} labels={combinatorics} entries={combinatorics.bitangents} />
          <Prose>
            The lines of an orbit share a colour and a letter. A line that every automorphism keeps has none.
          </Prose>
        </div>
      )}
    </>
  );
}

export function Compare(): JSX.Element {
  const { f, set, other } = useStore(state);
  return (
    <>
      <Prose>The curve above is F. Compare it with this G:</Prose>
      <OtherCurve name="other">
        <button
          type="button"
          class="primary"
          onClick={() => setCurve(other, null, "isomorphic", { other: member({ f, set }) })}
        >
          Swap F and G
        </button>
      </OtherCurve>
      <Verdict />
    </>
  );
}

export function Reduce(): JSX.Element {
  return (
    <>
      <Verdict />
      <div class="settings">
        <OpenModel>Open the small model</OpenModel>
      </div>
    </>
  );
}
