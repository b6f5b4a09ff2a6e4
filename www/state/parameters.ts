// The parameters of a family. The state has their values as one text, like `a=1,b=1/2`.

import type { Failure, Remote } from "../workers/remote";
import { amend, state } from "./history";
import type { State } from "./state";

/** Each name with its value. */
export const pairsOf = (list: string): Map<string, string> =>
  new Map(
    list
      .split(",")
      .filter((pair) => pair.includes("="))
      .map((pair) => pair.split("=", 2).map((part) => part.trim()) as [string, string]),
  );

export const listOf = (pairs: Iterable<[string, string]>): string => [...pairs].map((pair) => pair.join("=")).join(",");

/** The curve with its values, as the core reads it. */
export const member = ({ f, set }: Pick<State, "f" | "set">): string => (set ? `${f}\nwhere ${set}` : f);

/** The values but for one. */
export const without = (set: string, name: string): string => listOf([...pairsOf(set)].filter(([own]) => own !== name));

/** The parameter that the section Family varies. */
export function varied({ set, parameter }: State): string | undefined {
  const names = [...pairsOf(set).keys()];
  return names.includes(parameter) ? parameter : names[0];
}

/** A letter keeps its value while the text around it is retyped. */
const remembered = new Map<string, string>();

async function isCurve(reader: Remote, { f: text, field, root }: State): Promise<boolean> {
  const refusal = (call: Promise<unknown>): Promise<Failure["reason"] | "none"> =>
    call.then(
      () => "none",
      (failure: Failure) => (failure.kind === "refused" ? failure.reason : Promise.reject(failure)),
    );
  const overQ = field || root ? "not-rational" : await refusal(reader.call("read", text));
  if (overQ !== "not-rational") return overQ === "none";
  reader.widen();
  return (await refusal(reader.call("fieldReading", { text, field, root }))) === "none";
}

/** Gives each parameter of the text a value, and drops the others. Tells whether that changed the state. */
export async function settleValues(reader: Remote): Promise<boolean> {
  const current = state.value;
  for (const [name, value] of pairsOf(current.set)) remembered.set(name, value);
  // A text that is a curve as it stands has no parameters. One that cannot be read keeps those that it had.
  const names =
    current.set && (await isCurve(reader, current))
      ? []
      : await reader.call("parameters", { text: current.f, hasGenerator: current.field !== "" }).catch(() => null);
  if (!names || state.value.f !== current.f || state.value.set !== current.set) return false;
  const set = listOf(names.map((name) => [name, remembered.get(name) ?? "1"]));
  if (set !== current.set) amend({ set });
  return set !== current.set;
}
