// The exact answer. It starts by itself after the certified one, in a worker of its own.

import type { Galois, Step } from "../wasm/octad.js";
import type { Subject } from "../workers/protocol";
import { Failure, Remote } from "../workers/remote";
import { state } from "./history";
import type { State } from "./state";
import { Store } from "./store";
import { draft, prover, study, subject } from "./study";

const algebraist = new Remote();

export interface Exact {
  galois: Galois | null;
  isBusy: boolean;
  step: Step | null;
  /** Why there is none. The certified answer stays. */
  failure: Failure | null;
}

const NOTHING: Exact = { galois: null, isBusy: false, step: null, failure: null };
export const exact = new Store<Exact>(NOTHING);

/** Long enough for the next key to come, and for the first picture to be drawn. */
const PAUSE = 150;

let latest = 0;

const isAskedFor = ({ exact, panel }: State): boolean => exact || panel === "galois";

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

/** Which worker has an object as it is to be shown, and what to ask it about. */
export function source(item: string): { worker: Remote; about: Subject } {
  const isGalois = item === "galois" || item === "orbits";
  const isExact = exact.value.galois !== null && item !== "dual" && (state.value.exact || isGalois);
  return { worker: isExact || item.startsWith("dixon") ? algebraist : prover, about: { ...subject(), exact: isExact } };
}

export function followStudy(): void {
  state.listen(
    (previous) => exact.value === NOTHING && !isAskedFor(previous) && isAskedFor(state.value) && void solve(),
  );
  study.listen((previous) => previous.summary !== study.value.summary && void solve());
  draft.listen((previous) => (previous === null) !== (draft.value === null) && void solve());
}
