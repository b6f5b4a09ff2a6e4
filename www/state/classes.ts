// A file of forms, sorted into classes. A link cannot hold a file, so this is no part of the state.

import type { Step, Totals } from "../wasm/octad.js";
import type { List } from "../workers/protocol";
import { Failure, Remote } from "../workers/remote";
import { update } from "./history";
import { Store } from "./store";

export const classifier = new Remote("whole");

/** The text and the classes must fit in the 4 GB of a WebAssembly memory. */
const MAX_MEGABYTES = 400;

interface Census {
  name: string;
  list: List | null;
  totals: Totals | null;
  step: Step | null;
  failure: Failure | null;
}

export const census = new Store<Census>({ name: "", list: null, totals: null, step: null, failure: null });

let latest = 0;

export async function classify(name: string, file: Blob): Promise<void> {
  const list = { id: ++latest, file };
  const tell = (news: Partial<Census>): void => {
    if (list.id === latest) census.set({ name, list, totals: null, step: null, failure: null, ...news });
  };
  classifier.cancel();
  update({ panel: "classify" });
  tell({});
  try {
    if (file.size > MAX_MEGABYTES * 1e6)
      throw new Failure("refused", `files are limited to ${MAX_MEGABYTES} MB here; the command line has no limit`);
    const totals = await classifier.call("classify", list, (step) => tell({ step }));
    if (totals.forms + totals.errors === 0) throw new Failure("refused", "there is no curve in this file");
    tell({ totals });
  } catch (thrown) {
    tell({ failure: Failure.from(thrown) });
  }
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
