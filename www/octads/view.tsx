// The view Octads.

import type { JSX } from "preact";
import { Entry } from "../panels/entry";
import { Frame } from "../panels/frame";
import { Sheet, useSheet } from "../panels/sheet";
import { curvePicture } from "../picture/figure";
import { type Picture, Stage } from "../picture/stage";
import { answer } from "../state/answer";
import { setOctads, state } from "../state/history";
import { bitangentsOfPairs } from "../state/octad";
import type { PanelOf } from "../state/sections";
import { DEFAULT } from "../state/state";
import { useStore } from "../state/store";
import { labels } from "../state/study";
import { ConicsFigure } from "./conics";
import { displaced } from "./drag";
import { EXAMPLES } from "./examples";
import { OctadPanel } from "./panel";
import { SpaceFigure } from "./space";

type Mode = PanelOf<"octads">;

/** The name of each input, and what it takes. */
const INPUTS: Record<Mode, [string, string]> = {
  points: ["Points", "Seven or eight points in space, over Q or Q(i)."],
  net: ["Matrix", "A symmetric 4×4 matrix of linear forms in x, y and z."],
  conics: ["Conics", "Three quadratic forms, whose squares are added."],
};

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

export function Octads({ panel }: { panel: Mode }): JSX.Element {
  const [{ digest }, shown] = [useStore(answer), useSheet()];
  useStore(labels);
  const entries = bitangentsOfPairs();
  const vacancy = (words: string): JSX.Element => <p class="vacant">{digest && words}</p>;
  const space = digest?.space && <SpaceFigure space={digest.space} entries={entries} />;
  const conics = digest?.conics.length ? <ConicsFigure conics={digest.conics} /> : vacancy("All three forms are zero.");
  const pictures: Picture[] = [
    panel === "conics"
      ? ["conics", "Conics", conics]
      : ["octad", "Octad", space ?? vacancy("A singular net has no regular octad to draw.")],
    digest?.quartic ? curvePicture() : ["curve", "Curve", vacancy("There is no quartic over Q to draw.")],
  ];
  return (
    <Frame
      input={<Input mode={panel} />}
      stage={<Stage pictures={pictures} paired={panel !== "conics"} />}
      controls={digest && <OctadPanel digest={digest} entries={entries} />}
    >
      <Sheet shown={shown} />
    </Frame>
  );
}
