// The view of one curve: what each of its sections shows.

import type { JSX } from "preact";
import { useLasting } from "../controls/hooks";
import { lazy } from "../controls/lazy";
import { Prose } from "../controls/term";
import { Frame } from "../panels/frame";
import { Sheet, type Shown, useSheet } from "../panels/sheet";
import { diagrams } from "../picture/diagram";
import { curvePicture, dualPicture } from "../picture/figure";
import { type Picture, Stage } from "../picture/stage";
import { state } from "../state/history";
import { type PanelOf, worksOver } from "../state/sections";
import { PLAIN_VIEW } from "../state/state";
import { useStore } from "../state/store";
import { isSingularQuartic, labels, study, vertices } from "../state/study";
import { Input } from "./input";
import { Bitangents, Determinants, Squares } from "./lists";
import { Overview } from "./overview";

type Panel = PanelOf<"curve">;

const Automorphisms = lazy(() => import("./arithmetic").then((part) => part.Automorphisms));
const Compare = lazy(() => import("./arithmetic").then((part) => part.Compare));
const Invariants = lazy(() => import("./arithmetic").then((part) => part.Invariants));
const Reduce = lazy(() => import("./arithmetic").then((part) => part.Reduce));
const Optimize = lazy(() => import("./convexity").then((part) => part.Optimize));
const Positivity = lazy(() => import("./convexity").then((part) => part.Positivity));
const Spectrahedron = lazy(() => import("./convexity").then((part) => part.Spectrahedron));
const Deform = lazy(() => import("./deform").then((part) => part.Deform));
const Tangents = lazy(() => import("./tangents").then((part) => part.Tangents));
const FamilySection = lazy(() => import("./family/section").then((part) => part.FamilySection));
const GaloisPanel = lazy(() => import("./galois").then((part) => part.GaloisPanel));
const FiniteSection = lazy(() => import("./fields/finite").then((part) => part.FiniteSection));
const Elsewhere = lazy(() => import("./fields/elsewhere").then((part) => part.Elsewhere));
const Operation = lazy(() => import("./operation").then((part) => part.Operation));
const OctadFigure = lazy(() => import("./octad").then((part) => part.OctadFigure));
const CountControls = lazy(() => import("./counts").then((part) => part.CountControls));
const CountTable = lazy(() => import("./counts").then((part) => part.CountTable));
const Histogram = lazy(() => import("./counts").then((part) => part.Histogram));
const ZetaControls = lazy(() => import("./zetas").then((part) => part.ZetaControls));
const ZetaTable = lazy(() => import("./zetas").then((part) => part.ZetaTable));
const Minimize = lazy(() => import("./rational/model").then((part) => part.Minimize));
const GaloisImage = lazy(() => import("./rational/model").then((part) => part.GaloisImage));
const RationalPoints = lazy(() => import("./rational/points").then((part) => part.RationalPoints));
const LFunctionControls = lazy(() => import("./rational/lfunction").then((part) => part.LFunctionControls));
const HardyStage = lazy(() => import("./rational/lfunction").then((part) => part.HardyStage));
const PrimeTable = lazy(() => import("./rational/lfunction").then((part) => part.PrimeTable));
const Decomposition = lazy(() => import("./jacobian/factors").then((part) => part.Decomposition));
const CompareTraces = lazy(() => import("./traces").then((part) => part.CompareTraces));
const PeriodControls = lazy(() => import("./jacobian/periods").then((part) => part.PeriodControls));
const PathStage = lazy(() => import("./jacobian/periods").then((part) => part.PathStage));
const EvenCharacteristics = lazy(() => import("./jacobian/periods").then((part) => part.EvenCharacteristics));

/** The controls of the sections that ask a question of their own, and so tell of their own failures. */
const ASKING = {
  spectrahedron: Spectrahedron,
  positivity: Positivity,
  optimize: Optimize,
  invariants: Invariants,
  count: CountControls,
  lpoly: ZetaControls,
  automorphisms: Automorphisms,
  isomorphic: Compare,
  reduce: Reduce,
  minimize: Minimize,
  lfunction: LFunctionControls,
  "rational-points": RationalPoints,
  "galois-image": GaloisImage,
  jacobian: Decomposition,
  compare: CompareTraces,
  periods: PeriodControls,
  more: Operation,
};
const LISTS = { bitangents: Bitangents, determinants: Determinants, squares: Squares, galois: GaloisPanel };
/** The real curve says nothing about these, so their answer has the whole width. */
const UNILLUSTRATED: Panel[] = [
  "invariants",
  "lpoly",
  "isomorphic",
  "reduce",
  "minimize",
  "galois-image",
  "jacobian",
  "compare",
  "more",
];
/** These have a picture of their own. */
const STAGES: Partial<Record<Panel, JSX.Element>> = {
  count: <Histogram />,
  lfunction: <HardyStage />,
  periods: <PathStage />,
};

const ON_SINGULAR = "On a singular quartic some of the 28 stay double tangents, and the others merge.";
const WHY_NOT_SINGULAR =
  "This quartic is singular, so it has no 28 bitangents: as a curve acquires a singular point, bitangents merge into lines through that point. " +
  "The 36 representations and 63 Gram matrices merge with them. What it has in their place is below.";

function DualFacts({ shown }: { shown: Shown }): JSX.Element {
  return (
    <>
      <ul class="facts">
        {shown.isCurrent ? shown.sheet?.facts.map((fact) => <li key={fact}>{fact}</li>) : <li>Computing…</li>}
      </ul>
      <p class="prose">Move along either curve: each point of one is a tangent of the other.</p>
      <div class="key">
        <Prose>A bitangent with real contacts is a node of the dual.</Prose>
        <Prose>One with conjugate contacts is an isolated point.</Prose>
        <Prose>A flex is a cusp.</Prose>
      </div>
    </>
  );
}

function Controls({ panel, shown }: { panel: Panel; shown: Shown }): JSX.Element {
  const [current, combinatorics] = [useStore(study), useStore(labels)];
  const { understood, unreadable, failure } = current;
  const summary = useLasting(current.summary, !failure);
  if (panel === "family") return <FamilySection />;
  if (unreadable && panel !== "more") return <Prose>Type a polynomial in x, y and z, or an equation in x and y.</Prose>;
  if (panel in ASKING) {
    const Own = ASKING[panel as keyof typeof ASKING];
    return <Own />;
  }
  const waiting = <Prose>{failure ? "There is no answer to browse." : "Computing…"}</Prose>;
  if (!understood) return waiting;
  if (panel === "overview") return failure ? waiting : <Overview understood={understood} />;
  if (understood.degree > 4) return <Prose>Above degree 4, Octad gives the discriminant alone.</Prose>;
  if (panel === "deform") return <Deform understood={understood} />;
  if (!summary || !combinatorics) return waiting;
  if (!summary.real_type && understood.field?.kind === "complex")
    return (
      <Prose>Only a smooth quartic has these, and the singular points are listed only for real coefficients.</Prose>
    );
  if (panel === "dual") return <DualFacts shown={shown} />;
  if (understood.degree !== 4)
    return (
      <Prose>
        A line meets a conic or a cubic too few times to touch it twice. Its discriminant and its dual are below.
      </Prose>
    );
  if (!summary.real_type && panel === "bitangents") return <Tangents />;
  if (!summary.real_type) return <Prose>{WHY_NOT_SINGULAR}</Prose>;
  const List = LISTS[panel as keyof typeof LISTS];
  return (
    <div class="lasting" aria-busy={!current.summary}>
      <List summary={summary} labels={combinatorics} />
    </div>
  );
}

function Pictures({ panel }: { panel: Panel }): JSX.Element {
  const [{ views }, current] = [useStore(state), useStore(study)];
  const curve = current.understood?.text;
  // A positive quartic has no real points, so its Gram spectrahedron is the better picture.
  if ((panel === "positivity" || panel === "optimize") && curve && vertices(current).length > 0)
    return <Stage pictures={[...diagrams(curve), curvePicture()]} paired />;
  const octad: Picture[] =
    panel === "determinants" && !current.understood?.field ? [["octad", "Octad", <OctadFigure />]] : [];
  const hasDualView = JSON.stringify(views[1]) !== JSON.stringify(PLAIN_VIEW);
  const [usual, paired] = [panel === "dual" ? "dual" : "curve", panel === "dual" || hasDualView] as const;
  if (panel === "rational-points") return <Stage pictures={[curvePicture()]} />;
  return <Stage pictures={[curvePicture(), dualPicture(), ...octad]} {...{ usual, paired }} />;
}

export function Curve({ panel }: { panel: Panel }): JSX.Element {
  const shown = useSheet();
  const current = useStore(study);
  const field = current.understood?.field;
  const lead = panel === "bitangents" && isSingularQuartic(current) ? ON_SINGULAR : undefined;
  const isDrawn = !UNILLUSTRATED.includes(panel) && field?.kind !== "complex";
  const stage = STAGES[panel] ?? (isDrawn && <Pictures panel={panel} />);
  const special = !worksOver(panel, field) ? (
    <Frame controls={<Elsewhere />} />
  ) : (
    field?.kind === "finite" && panel !== "more" && <FiniteSection {...{ panel, shown }} />
  );
  return (
    <>
      <Input />
      {special || (
        <Frame stage={stage} lead={lead} controls={<Controls {...{ panel, shown }} />}>
          {panel === "lfunction" && <PrimeTable />}
          {panel === "count" ? <CountTable /> : panel === "lpoly" ? <ZetaTable /> : <Sheet shown={shown} />}
          {panel === "periods" && <EvenCharacteristics />}
        </Frame>
      )}
    </>
  );
}
