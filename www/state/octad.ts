// In the view Octads a bitangent is called by the two points that give it. The state and the core keep the curve's labels.

import { answer } from "./answer";
import { state } from "./history";
import { viewOf } from "./sections";
import { labels } from "./study";

/** The curve's label for each pair of the points. The Cremona transformation acts on them as a bifid substitution. */
export function bitangentsOfPairs(): string[] {
  const [{ digest, question }, combinatorics] = [answer.value, labels.value];
  const own = (viewOf(state.value.panel) === "octads" && digest?.space?.bitangents) || [];
  const cremona = question?.operation === "points" && question.request.cremona;
  if (!cremona || own.length === 0) return own;
  const substitution = combinatorics?.bifid_substitutions.find(({ label }) => label.split("|").includes(cremona));
  return substitution?.images.map((pair) => own[combinatorics?.bitangents.indexOf(pair) ?? 0] ?? "") ?? [];
}

/** What the page calls each bitangent, where that is not the curve's label. */
export function aliases(): Record<string, string> {
  return Object.fromEntries(bitangentsOfPairs().map((label, n) => [label, labels.value?.bitangents[n] ?? label]));
}
