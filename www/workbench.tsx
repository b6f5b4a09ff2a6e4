// The view of one curve.

import type { JSX } from "preact";
import { Input } from "./controls/input";
import { vertices } from "./panels/convexity";
import { ExperimentChart } from "./panels/experiment";
import { Panels } from "./panels/panels";
import { Sheet, useSheet } from "./panels/sheet";
import { DiagramFigure } from "./picture/diagram";
import { Figure } from "./picture/figure";
import { state } from "./state/history";
import { useStore } from "./state/store";
import { study } from "./state/study";

/** A positive quartic has no real points, so its Gram spectrahedron is the better picture. */
function Pictures(): JSX.Element {
  const [{ panel }, current] = [useStore(state), useStore(study)];
  const curve = current.understood?.text;
  if ((panel === "positivity" || panel === "optimize") && curve && vertices(current).length > 0) {
    return (
      <>
        <DiagramFigure curve={curve} kind="graph" />
        <DiagramFigure curve={curve} kind="slice" />
      </>
    );
  }
  return (
    <>
      <Figure side={0} />
      <Figure side={1} />
    </>
  );
}

export function Workbench(): JSX.Element {
  const [shown, isExperiment] = [useSheet(), useStore(state).panel === "experiment"];
  return (
    <>
      <Input />
      <div class="workbench">
        {isExperiment ? <ExperimentChart /> : <Pictures />}
        <Panels shown={shown} />
        {!isExperiment && <Sheet shown={shown} />}
      </div>
    </>
  );
}
