// Handing things to the user: the clipboard and files.

import { notice } from "../state/history";
import { Store } from "../state/store";
import { Failure } from "../workers/remote";

/** The name of each format for a person, and for the core, and the ending of its files. */
export const TEXT_FORMATS = [
  ["Plain text", "plain", "txt"],
  ["LaTeX", "latex", "tex"],
  ["JSON", "json", "json"],
  ["Sage", "sage", "sage"],
  ["Magma", "magma", "magma"],
  ["PARI/GP", "gp", "gp"],
  ["Macaulay2", "macaulay2", "m2"],
  ["Mathematica", "mathematica", "wl"],
  ["OSCAR", "oscar", "jl"],
] as const;

/** A word of confirmation, which fades by itself. */
export const toast = new Store<string>("");
let fading: ReturnType<typeof setTimeout> | undefined;

function confirm(text: string): void {
  toast.set(text);
  clearTimeout(fading);
  fading = setTimeout(() => toast.set(""), 2500);
}

export function save(name: string, blob: Blob): void {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Where the browser withholds the clipboard, the text comes as a file. */
export async function copy(what: string, text: string, fileName: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    confirm(`${what} copied`);
  } catch {
    save(fileName, new Blob([text], { type: "text/plain" }));
    confirm(`The clipboard is not available, so ${fileName} was saved`);
  }
}

/** A handler that runs a task, and says so if it fails. */
export function attempting(task: () => Promise<void>): () => void {
  return () => void task().catch((thrown) => notice.set(`Nothing was exported: ${Failure.from(thrown).message}.`));
}
