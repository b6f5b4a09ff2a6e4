// A file of forms, sorted into classes. A link cannot hold a file, so this is no part of the state.

import type { Step, Totals } from "../wasm/octad.js";
import type { List } from "../workers/protocol";
import { Failure, Remote } from "../workers/remote";
import { update } from "./history";
import { Store } from "./store";

const classifier = new Remote("whole");
/** They take turns: one serves the table while the other sorts a longer start of the file. */
const previewers = [new Remote("whole"), new Remote("whole")] as const;

/** The text and the classes must fit in the 4 GB of a WebAssembly memory. */
const MAX_MEGABYTES = 400;
/** A preview holds the text once more, so a larger file has none. */
const MAX_PREVIEWED_MEGABYTES = 100;
const FIRST_PREVIEW = 2000;

interface Census {
  name: string;
  file: Blob | null;
  /** The classes of the file or of its start, with the worker that has them. */
  found: { list: List; totals: Totals; worker: Remote } | null;
  step: Step | null;
  failure: Failure | null;
}

export const census = new Store<Census>({ name: "", file: null, found: null, step: null, failure: null });

let latest = 0;

/** What has been sorted stays. */
export function stopClassifying(): void {
  for (const worker of [classifier, ...previewers]) if (worker !== census.value.found?.worker) worker.close();
}

/** Sorts ever longer starts of a file, until the whole is done or stopped. */
async function preview(whole: List, lines: number): Promise<void> {
  for (let n = 0; FIRST_PREVIEW * 3 ** n < lines; n++) {
    const [list, worker] = [{ ...whole, lastLine: FIRST_PREVIEW * 3 ** n }, previewers[n % 2 ? 1 : 0]];
    const totals = await worker.call("classify", list);
    if (whole.id !== latest || census.value.step === null) return;
    census.set({ ...census.value, found: { list, totals, worker } });
  }
}

export async function classify(name: string, file: Blob): Promise<void> {
  const list = { id: ++latest, file };
  const tell = (news: Partial<Census>): void => {
    if (list.id === latest) census.set({ ...census.value, step: null, ...news });
  };
  tell({ name, file, found: null, failure: null });
  stopClassifying();
  update({ panel: "classify" });
  // The first step counts the lines.
  const follow = (step: Step): void => {
    const isFirst = census.value.step === null;
    tell({ step });
    if (isFirst && file.size <= MAX_PREVIEWED_MEGABYTES * 1e6) preview(list, step.total).catch(() => undefined);
  };
  try {
    if (file.size > MAX_MEGABYTES * 1e6)
      throw new Failure("refused", `files are limited to ${MAX_MEGABYTES} MB here; the command line has no limit`);
    const totals = await classifier.call("classify", list, follow);
    if (totals.forms + totals.errors === 0) throw new Failure("refused", "there is no curve in this file");
    tell({ found: { list, totals, worker: classifier } });
  } catch (thrown) {
    tell({ failure: Failure.from(thrown) });
  }
  if (list.id === latest) stopClassifying();
}

/** Anywhere on the page, since the browser would otherwise leave it for the file. */
export function acceptDrops(): void {
  addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
  addEventListener("drop", (event) => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    void classify(file.name, file);
  });
}
