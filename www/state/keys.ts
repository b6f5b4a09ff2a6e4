// The keys that work anywhere on the page: Escape clears the choice, and Ctrl+Z takes back an example.

import { state, update } from "./history";
import type { State } from "./state";

const INPUTS = ["f", "points", "net", "conics", "ideal", "brackets"] as const;
const inputs = (current: State): string => JSON.stringify(INPUTS.map((key) => current[key]));

/** A field's own undo knows only what was typed. These are the other changes, each as the states before and after. */
const done: [State, State][] = [];
const undone: [State, State][] = [];
let isStepping = false;

function step(from: typeof done, to: typeof done): boolean {
  const last = from.at(-1);
  if (!last || inputs(last[1]) !== inputs(state.value)) return false;
  from.pop();
  to.push([state.value, last[0]]);
  isStepping = true;
  update(last[0]);
  isStepping = false;
  return true;
}

export function followKeys(): void {
  let isTyping = false;
  const typing = (event: Event): void => {
    isTyping = event.target instanceof HTMLTextAreaElement;
  };
  addEventListener("input", typing, { capture: true });
  addEventListener("input", () => {
    isTyping = false;
  });
  state.listen((previous) => {
    if (isTyping || isStepping || inputs(previous) === inputs(state.value)) return;
    done.push([previous, state.value]);
    undone.length = 0;
  });
  // On the window, so that whatever is open has had its turn.
  addEventListener("keydown", (event) => {
    if (event.defaultPrevented || document.querySelector("dialog[open]")) return;
    if (event.key === "Escape" && state.value.lines.length > 0) update({ lines: [] });
    const isInOtherField = event.target instanceof HTMLInputElement && event.target.selectionStart !== null;
    if (!(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== "z" || isInOtherField) return;
    if (event.shiftKey ? step(undone, done) : step(done, undone)) event.preventDefault();
  });
}
