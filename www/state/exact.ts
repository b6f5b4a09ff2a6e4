// The exact answer. It starts by itself after the certified one, in a worker of its own.

import type { Galois, Space } from "../wasm/octad.js";
import { Failure, Remote, type Source } from "../workers/remote";
import { questionSource } from "./answer";
import { state } from "./history";
import { sectionOf } from "./sections";
import type { State } from "./state";
import { Store } from "./store";
import { draft, type Effort, PAUSE, prover, study, subject } from "./study";

const algebraist = new Remote("whole");
const dualist = new Remote("whole");

interface Exact extends Effort {
  galois: Galois | null;
}

const NOTHING: Exact = { galois: null, isBusy: false, step: null, failure: null };
export const exact = new Store<Exact>(NOTHING);

let latest = 0;

/** The other panels have exact answers of their own, which this would slow down. */
function isAskedFor({ exact, panel }: State): boolean {
  const { view, group } = sectionOf(panel);
  return (exact && view === "curve" && group !== "Convexity") || panel === "galois" || panel === "overview";
}

export async function solve(): Promise<void> {
  const run = ++latest;
  const tell = (news: Partial<Exact>): void => {
    if (run === latest) exact.set({ ...NOTHING, ...news });
  };
  algebraist.cancel();
  const { summary, understood } = study.value;
  const isWanted = Boolean(summary?.real_type) && !understood?.field && draft.value === null && isAskedFor(state.value);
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
  const isExact = exact.value.galois !== null && (state.value.exact || item === "galois");
  const [kind, triple] = item.split(":");
  if (kind === "dual") {
    const { curve, digits } = subject();
    return questionSource({ operation: "dual", request: { curve }, digits, exact: false }, dualist);
  }
  if (kind === "dixon") {
    const { curve: quartic, digits } = subject();
    const source = questionSource(
      { operation: "dixon", request: { quartic, triple }, digits, exact: isExact },
      algebraist,
    );
    // It would wait behind the exact answer, and be cancelled with it.
    return { ...source, key: source.key + exact.value.isBusy };
  }
  const [worker, request] = [isExact ? algebraist : prover, { ...subject(), exact: isExact, item }];
  return {
    key: JSON.stringify(request),
    typeset: (shown) => worker.call("typeset", { ...request, shown }),
    text(format) {
      worker.widen();
      // The group copies with the line and the matrix of every orbit, which are too long to typeset.
      return worker.call("text", { ...request, item: item === "galois" ? "orbits" : item, format });
    },
  };
}

/** It has exact points when all are rational. */
export function octadOf(representation: string): Promise<Space | null> {
  const isExact = exact.value.galois?.order === 1;
  return (isExact ? algebraist : prover).call("octad", { ...subject(), exact: isExact, representation });
}

export function followStudy(): void {
  state.listen(
    (previous) => exact.value === NOTHING && !isAskedFor(previous) && isAskedFor(state.value) && void solve(),
  );
  study.listen((previous) => {
    if (previous.summary === study.value.summary) return;
    dualist.cancel();
    void solve();
  });
  draft.listen((previous) => (previous === null) !== (draft.value === null) && void solve());
}
