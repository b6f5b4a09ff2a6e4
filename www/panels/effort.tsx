// How far the better answer has come.

import type { JSX } from "preact";
import type { Effort } from "../state/study";

interface Props extends Effort {
  /** Whether it is a longer try at factoring. Otherwise it is the exact answer. */
  isFactoring?: boolean;
  retry(): void;
  stop(): void;
}

/** Its line stays when it has nothing to say, so that the answer below does not move. */
export function EffortLine({ isBusy, step, failure, isFactoring, retry, stop }: Props): JSX.Element {
  const button = (words: string, act: () => void): JSX.Element => (
    <button type="button" class="link" onClick={act}>
      {words}
    </button>
  );
  if (failure) {
    const cause =
      failure.kind === "cancelled"
        ? "Stopped."
        : `No ${isFactoring ? "more factors" : "exact answer"}: ${failure.message}.`;
    return (
      <p class="effort">
        {cause} The {isFactoring ? "quick" : "certified"} answer stands.{" "}
        {failure.kind !== "refused" && button("Try again", retry)}
      </p>
    );
  }
  if (!isBusy) return <p class="effort" />;
  return (
    <p class="effort" aria-busy="true">
      <progress
        aria-label="Progress of the better answer"
        max={step?.total}
        value={step && step.total > 1 ? step.done : undefined}
      />{" "}
      {isFactoring ? "A longer try" : "Exact answer"}: {step?.task ?? "starting"}… {step && button("Stop", stop)}
    </p>
  );
}
