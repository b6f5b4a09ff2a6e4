// The view of one curve.

import type { JSX } from "preact";
import { Classes } from "./arithmetic/classes";
import { CountTable, Histogram } from "./arithmetic/counts";
import { Input } from "./controls/input";
import { vertices } from "./panels/convexity";
import { ExperimentChart } from "./panels/experiment";
import { Sheet, useSheet } from "./panels/sheet";
import { DiagramFigure } from "./picture/diagram";
import { Figure } from "./picture/figure";
import { state } from "./state/history";
import { isAmong, type Panel } from "./state/state";
import { useStore } from "./state/store";
import { study } from "./state/study";
import { Panels } from "./tabs";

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

/** What stands for the pictures and for the sheet, in the panels that have their own. */
const OWN: Partial<Record<Panel, [() => JSX.Element, (() => JSX.Element | null)?]>> = {
  experiment: [ExperimentChart],
  count: [Histogram, CountTable],
  classify: [Classes],
};

/** The real curve says nothing about these, so their answer comes first. */
const UNILLUSTRATED = ["invariants", "lpoly", "isomorphic", "reduce", "resultant", "more"] as const;

export function Workbench(): JSX.Element {
  const [shown, { panel }] = [useSheet(), useStore(state)];
  const own = OWN[panel];
  const [Above = Pictures, Below] = own ?? [];
  return (
    <>
      <Input />
      <div class="workbench">
        {!isAmong(UNILLUSTRATED, panel) && <Above />}
        <Panels shown={shown} />
        {Below && <Below />}
        {!own && <Sheet shown={shown} />}
      </div>
    </>
  );
}
