// The view Octads and nets.

import type { JSX } from "preact";
import { Tabs } from "../controls/tabs";
import { Entry } from "../panels/entry";
import { Sheet, useSheet } from "../panels/sheet";
import { Figure } from "../picture/figure";
import { type Answer, answer } from "../state/answer";
import { setOctads, state } from "../state/history";
import { DEFAULT, type OctadPanel as Mode, OCTADS } from "../state/state";
import { useStore } from "../state/store";
import { labels } from "../state/study";
import type { Labels } from "../wasm/octad.js";
import { displaced } from "./drag";
import { EXAMPLES } from "./examples";
import { OctadPanel } from "./panel";
import { SpaceFigure } from "./space";

/** The name of each input, and what it takes. */
const INPUTS: Record<Mode, [string, string]> = {
  points: ["Points", "Seven or eight points in space, over Q or Q(i)."],
  net: ["Matrix", "A symmetric 4×4 matrix of linear forms in x, y and z."],
  conics: ["Conics", "Three quadratic forms, whose squares are added."],
};

/** The bitangent of each pair of the points. The Cremona transformation acts on them as a bifid substitution. */
function bitangentsOfPairs({ digest, question }: Answer, combinatorics: Labels | null): string[] {
  const own = digest?.space?.bitangents ?? [];
  const cremona = question?.operation === "points" && question.request.cremona;
  if (!cremona || own.length === 0) return own;
  const substitution = combinatorics?.bifid_substitutions.find(({ label }) => label.split("|").includes(cremona));
  return substitution?.images.map((pair) => own[combinatorics?.bitangents.indexOf(pair) ?? 0] ?? "") ?? [];
}

function Input({ mode }: { mode: Mode }): JSX.Element {
  const [text, { digest, isBusy }] = [useStore(state)[mode], useStore(answer)];
  const [name, hint] = INPUTS[mode];
  let result: [string, string] | null =
    digest && !isBusy ? [digest.verdict, mode === "net" ? "certified" : "exact"] : null;
  if (useStore(displaced) && !isBusy) result = ["Following the point", "approximate"];
  return (
    <Entry
      {...{ name, hint, result }}
      value={text}
      placeholder={DEFAULT[mode]}
      onType={(typed) => setOctads(mode, typed, "typing")}
      examples={EXAMPLES[mode].map(([title, example]) => [title, () => setOctads(mode, example)])}
    />
  );
}

export function Octads({ mode }: { mode: Mode }): JSX.Element {
  const [current, shown] = [useStore(answer), useSheet()];
  const [{ digest }, entries] = [current, bitangentsOfPairs(current, useStore(labels))];
  const vacancy = (words: string): JSX.Element => <p class="vacant">{digest && words}</p>;
  return (
    <>
      <div class="modes">
        <Tabs
          name="What to start from"
          options={OCTADS.map((name) => [name, INPUTS[name][0]] as const)}
          chosen={mode}
          choose={(name) => name !== mode && setOctads(name)}
        />
      </div>
      <div id="panel" role="tabpanel" class="octads" aria-labelledby={`tab-${mode}`}>
        <Input mode={mode} />
        <div class="workbench">
          {digest?.space ? (
            <SpaceFigure space={digest.space} entries={entries} />
          ) : (
            vacancy(
              mode === "net"
                ? "A singular net has no regular octad to draw."
                : "Three conics have no octad of their own.",
            )
          )}
          {digest?.quartic ? <Figure side={0} /> : vacancy("There is no quartic over Q to draw.")}
          <div class="panels">{digest && <OctadPanel digest={digest} entries={entries} />}</div>
          <Sheet shown={shown} />
        </div>
      </div>
    </>
  );
}
