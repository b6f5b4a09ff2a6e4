// How far the exact answer has come.

import type { JSX } from "preact";
import type { Effort } from "../state/exact";

interface Props extends Effort {
  retry(): void;
  stop(): void;
}

/** Nothing once the exact answer is there. */
export function ExactProgress({ isBusy, step, failure, retry, stop }: Props): JSX.Element | null {
  if (failure) {
    return (
      <p class="exact-progress">
        No exact answer: {failure.message}. The certified one stands.{" "}
        {failure.kind !== "refused" && (
          <button type="button" class="link" onClick={retry}>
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
