// The view Tools: what is not about the curve in the field.

import type { JSX } from "preact";
import { Entry } from "../panels/entry";
import { Frame } from "../panels/frame";
import { Sheet, useSheet } from "../panels/sheet";
import { answer } from "../state/answer";
import { state, update } from "../state/history";
import type { PanelOf } from "../state/sections";
import { DEFAULT } from "../state/state";
import { useStore } from "../state/store";
import { Chow } from "./chow";
import { Classes, ClassifyControls } from "./classes";
import { FORMS } from "./examples";
import { ExperimentChart, ExperimentControls } from "./experiment";

function Resultant(): JSX.Element {
  const [{ forms }, { digest, isBusy }, shown] = [useStore(state), useStore(answer), useSheet()];
  const input = (
    <Entry
      name="Three forms"
      hint="Three forms, whose degrees add up to 33 at most."
      value={forms}
      placeholder={DEFAULT.forms}
      onType={(typed) => update({ forms: typed }, "forms")}
      examples={FORMS.map(([title, example]) => [title, () => update({ forms: example })])}
      result={digest && !isBusy ? [digest.verdict, "exact"] : null}
    />
  );
  return (
    <Frame input={input}>
      <Sheet shown={shown} />
    </Frame>
  );
}

export function Tools({ panel }: { panel: PanelOf<"tools"> }): JSX.Element {
  if (panel === "resultant") return <Resultant />;
  if (panel === "chow" || panel === "straighten") return <Chow mode={panel} />;
  const [Controls, Answer] = panel === "classify" ? [ClassifyControls, Classes] : [ExperimentControls, ExperimentChart];
  return (
    <Frame controls={<Controls />}>
      <Answer />
    </Frame>
  );
}
