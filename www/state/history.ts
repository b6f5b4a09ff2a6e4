// The current state, kept in step with the address bar and with Back and Forward.

import { decode, encode } from "./link";
import { isIn, type Panel, type PanelOf } from "./sections";
import { DEFAULT, isOfSingular, PLAIN_VIEW, type Side, type State, showsOrbits, UNPLACED, type View } from "./state";
import { Store } from "./store";

export const state = new Store<State>(DEFAULT);

/** Something the user should know about the link or the page, until it is dismissed. */
export const notice = new Store<string | null>(null);

let lastGesture: string | null = null;
let pending: ReturnType<typeof setTimeout> | undefined;

function flush(): void {
  if (pending === undefined) return;
  clearTimeout(pending);
  pending = undefined;
  history.replaceState(null, "", encode(state.value));
}

/** Successive changes by one named gesture, such as typing or a drag, make one entry in the history. */
export function update(change: Partial<State>, gesture: string | null = null): void {
  const next = { ...state.value, ...change };
  if (gesture !== null && gesture === lastGesture) {
    // Browsers refuse to rewrite the address sixty times a second.
    pending ??= setTimeout(flush, 350);
  } else if (encode(next) !== encode(state.value)) {
    flush();
    history.pushState(null, "", encode(next));
    lastGesture = gesture;
  }
  state.set(next);
}

/** A change that belongs to the last one, and so makes no entry. */
export function amend(change: Partial<State>): void {
  state.set({ ...state.value, ...change });
  history.replaceState(null, "", encode(state.value));
}

export function endGesture(): void {
  flush();
  lastGesture = null;
}

export function updateView(side: Side, change: Partial<View>, gesture: string | null = null): void {
  const views: State["views"] = [...state.value.views];
  views[side] = { ...views[side], ...change };
  update({ views }, gesture);
}

/** Another curve gets windows that fit it, and starts with no lines chosen. */
function afresh(gesture: string | null): Partial<State> {
  const refitted = (view: View): View => (gesture ? { ...view, window: "" } : { ...PLAIN_VIEW, turn: view.turn });
  const [curve, dual] = state.value.views;
  return { lines: [], views: [refitted(curve), refitted(dual)] };
}

export function setCurve(
  f: string,
  gesture: string | null = null,
  panel = state.value.panel,
  more: Partial<State> = {},
): void {
  // What the other views find is over Q.
  const field = !isIn("curve", state.value.panel) && f !== state.value.f && { field: "", root: "" };
  // Typing keeps the values of the parameters, and another curve brings its own.
  const values = !gesture && f !== state.value.f && { set: "", ranges: "", parameter: "" };
  update({ ...afresh(gesture), ...field, ...values, f, panel, class: "", point: "", ...more }, gesture);
}

/** Goes to a panel of the view Octads, with its input. */
export function setOctads(panel: PanelOf<"octads">, text = state.value[panel], gesture: string | null = null): void {
  update({ ...afresh(gesture), panel, [panel]: text, cremona: "", space: null }, gesture);
}

export function openSection(panel: Panel): void {
  if (isIn("octads", panel)) setOctads(panel);
  else update({ panel, ...(panel === "more" && { operation: UNPLACED[0] ?? state.value.operation }) });
}

export function setIdeal(ideal: string, more: Partial<State> = {}): void {
  update({ panel: "chow", ideal, variables: "", homogenize: false, subspace: "", ...more });
}

/** A fifth line starts a new choice. */
export function toggleLine(label: string): void {
  const { panel } = state.value;
  const lines = state.value.lines.filter((line) => isOfSingular(line) === isOfSingular(label));
  const others = lines.filter((line) => line !== label);
  const chosen = others.length < lines.length ? others : [...(lines.length < 4 ? lines : []), label];
  update({
    lines: chosen,
    panel: panel === "overview" || panel === "squares" || showsOrbits(panel) ? "bitangents" : panel,
  });
}

export function link(): string {
  return new URL(encode(state.value), location.href).href;
}

export function followAddress(): void {
  const load = (): void => {
    clearTimeout(pending);
    pending = undefined;
    lastGesture = null;
    const read = decode(location.hash);
    notice.set(read.problem);
    state.set(read.state);
  };
  load();
  addEventListener("hashchange", load);
  addEventListener("beforeunload", flush);
  document.addEventListener("visibilitychange", flush);
}
