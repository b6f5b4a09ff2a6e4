// The exact answer. It starts by itself after the certified one, in a worker of its own.

import type { Galois, Step } from "../wasm/octad.js";
import { Failure, Remote, type Source } from "../workers/remote";
import { state } from "./history";
import { CONVEXITY, isAmong, OCTADS, type State } from "./state";
import { Store } from "./store";
import { draft, prover, study, subject } from "./study";

const algebraist = new Remote("first");

/** How far exact work has come. */
export interface Effort {
  isBusy: boolean;
  step: Step | null;
  /** Why there is no exact answer. The certified one stays. */
  failure: Failure | null;
}

export interface Exact extends Effort {
  galois: Galois | null;
}

const NOTHING: Exact = { galois: null, isBusy: false, step: null, failure: null };
export const exact = new Store<Exact>(NOTHING);

/** Long enough for the next key to come, and for the first picture to be drawn. */
export const PAUSE = 150;

let latest = 0;

/** The other panels have exact answers of their own, which this would slow down. */
const isAskedFor = ({ exact, panel }: State): boolean =>
  (exact && !isAmong([...CONVEXITY, ...OCTADS], panel)) || panel === "galois";

export async function solve(): Promise<void> {
  const run = ++latest;
  const tell = (news: Partial<Exact>): void => {
    if (run === latest) exact.set({ ...NOTHING, ...news });
  };
  algebraist.cancel();
  const isWanted = Boolean(study.value.summary?.real_type) && draft.value === null && isAskedFor(state.value);
  exact.set(isWanted ? { ...NOTHING, isBusy: true } : NOTHING);
  if (!isWanted) return;
  await new Promise((resolve) => setTimeout(resolve, PAUSE));
  if (run !== latest) return;
  try {
    const { galois } = await algebraist.call("summary", { ...subject(), exact: true }, (step) =>
      tell({ isBusy: true, step }),
    );
    tell({ galois });
  } catch (thrown) {
    tell({ failure: Failure.from(thrown) });
  }
}

export function stop(): void {
  algebraist.cancel();
}

/** An object of the analysis, from the worker that has it as it is to be shown. */
export function objectSource(item: string): Source {
  const isExact = exact.value.galois !== null && item !== "dual" && (state.value.exact || item === "galois");
  const isDixon = item.startsWith("dixon");
  const [worker, request] = [isExact || isDixon ? algebraist : prover, { ...subject(), exact: isExact, item }];
  return {
    // Dixon's method would wait behind the exact answer, and be cancelled with it.
    key: JSON.stringify([request, isDixon && exact.value.isBusy]),
    typeset: (shown) => worker.call("typeset", { ...request, shown }),
    // The group copies with the line and the matrix of every orbit, which are too long to typeset.
    text: (format) => worker.call("text", { ...request, item: item === "galois" ? "orbits" : item, format }),
  };
}

export function followStudy(): void {
  state.listen(
    (previous) => exact.value === NOTHING && !isAskedFor(previous) && isAskedFor(state.value) && void solve(),
  );
  study.listen((previous) => previous.summary !== study.value.summary && void solve());
  draft.listen((previous) => (previous === null) !== (draft.value === null) && void solve());
}
