// The Galois group, and how far the exact answer has come.

import type { JSX } from "preact";
import { exact, solve, stop } from "../state/exact";
import { useStore } from "../state/store";
import type { Labels, Summary } from "../wasm/octad.js";
import { Grid } from "./grid";

/** Nothing once the exact answer is there. */
export function ExactProgress(): JSX.Element | null {
  const { isBusy, step, failure } = useStore(exact);
  if (failure) {
    return (
      <p class="exact-progress">
        No exact answer: {failure.message}. The certified one stands.{" "}
        {failure.kind !== "refused" && (
          <button type="button" class="link" onClick={() => void solve()}>
            Try again
          </button>
        )}
      </p>
    );
  }
  if (!isBusy) return null;
  return (
    <p class="exact-progress" aria-busy="true">
      <progress
        aria-label="Progress of the exact answer"
        max={step?.total}
        value={step && step.total > 1 ? step.done : undefined}
      />{" "}
      Exact answer: {step?.task ?? "starting"}…{" "}
      {step && (
        <button type="button" class="link" onClick={stop}>
          Stop
        </button>
      )}
    </p>
  );
}

export function GaloisPanel({ summary, labels }: { summary: Summary; labels: Labels }): JSX.Element {
  const { galois, isBusy } = useStore(exact);
  return (
    <>
      <Grid summary={summary} labels={labels} entries={labels.bitangents} />
      {galois ? (
        <>
          <p>Conjugate lines share a colour and a letter. A rational line has none.</p>
          <ul>
            {galois.facts.map((fact) => (
              <li key={fact}>{fact}</li>
            ))}
          </ul>
        </>
      ) : (
        <p>{isBusy ? "The group comes with the exact answer." : "The group needs the exact answer."}</p>
      )}
    </>
  );
}
