// The tabs beside the pictures.

import type { JSX } from "preact";
import { Arithmetic } from "./arithmetic/panel";
import { capitalised } from "./controls/field";
import { Tabs } from "./controls/tabs";
import { Convexity, hasNestedOvals } from "./panels/convexity";
import { Deform } from "./panels/deform";
import { GaloisPanel } from "./panels/galois";
import { Bitangents, Determinants, Squares } from "./panels/lists";
import { Operation } from "./panels/operation";
import type { Shown } from "./panels/sheet";
import { state, update } from "./state/history";
import { ARITHMETIC, isAmong, UNPLACED } from "./state/state";
import { useStore } from "./state/store";
import { labels, study } from "./state/study";

const TABS = [
  "bitangents",
  "determinants",
  "squares",
  "convexity",
  "arithmetic",
  "galois",
  "dual",
  "deform",
  "more",
] as const;
type Tab = (typeof TABS)[number];

const WHY_NOT_SINGULAR =
  "This quartic is singular, so it has no 28 bitangents: as a curve acquires a singular point, bitangents merge into lines through that point. " +
  "The 36 representations and 63 Gram matrices merge with them. Its singular points and its dual are below.";

function DualFacts({ shown }: { shown: Shown }): JSX.Element {
  return (
    <>
      <ul class="facts">
        {shown.isCurrent ? shown.sheet?.facts.map((fact) => <li key={fact}>{fact}</li>) : <li>Computing…</li>}
      </ul>
      <p>Move along either curve: each point of one is a tangent of the other.</p>
      <ul class="key">
        <li data-mark="node">A bitangent with real contacts is a node of the dual.</li>
        <li data-mark="isolated">One with conjugate contacts is an isolated point.</li>
        <li data-mark="flex">A flex is a cusp of the dual.</li>
      </ul>
    </>
  );
}

function Content({ panel, shown }: { panel: Exclude<Tab, "arithmetic">; shown: Shown }): JSX.Element {
  const [{ understood, summary, unreadable, failure }, combinatorics] = [useStore(study), useStore(labels)];
  if (panel === "more") return <Operation />;
  if (unreadable) return <p>Type a polynomial in x, y and z, or an equation in x and y.</p>;
  if (panel === "convexity") return <Convexity />;
  if (understood && understood.degree > 4) return <p>Above degree 4, Octad gives the discriminant alone.</p>;
  const waiting = <p>{failure ? "There is no answer to browse." : "Computing…"}</p>;
  if (panel === "deform") return understood ? <Deform understood={understood} /> : waiting;
  if (!summary || !combinatorics) return waiting;
  if (panel === "dual") return <DualFacts shown={shown} />;
  if (understood?.degree !== 4)
    return (
      <p>A line meets a conic or a cubic too few times to touch it twice. Its discriminant and its dual are below.</p>
    );
  if (!summary.smooth) return <p>{WHY_NOT_SINGULAR}</p>;
  const List = { bitangents: Bitangents, determinants: Determinants, squares: Squares, galois: GaloisPanel }[panel];
  return <List summary={summary} labels={combinatorics} />;
}

export function Panels({ shown }: { shown: Shown }): JSX.Element {
  const { panel } = useStore(state);
  const tab = TABS.find((name) => name === panel) ?? (isAmong(ARITHMETIC, panel) ? "arithmetic" : "convexity");
  const choose = (name: Tab): void => {
    const fitting = hasNestedOvals(study.value) ? "spectrahedron" : "positivity";
    if (name === tab) return;
    if (name === "more") update({ panel: name, operation: UNPLACED[0] ?? state.value.operation });
    else update({ panel: name === "convexity" ? fitting : name === "arithmetic" ? "invariants" : name });
  };
  return (
    <div class="panels">
      <Tabs
        name="What to explore"
        options={TABS.filter((name) => name !== "more" || name === tab || UNPLACED.length > 0).map(
          (name) => [name, capitalised(name)] as const,
        )}
        chosen={tab}
        choose={choose}
      />
      <div id="panel" role="tabpanel" class={tab} aria-labelledby={`tab-${tab}`}>
        {isAmong(ARITHMETIC, panel) && <Arithmetic mode={panel} />}
        {tab !== "arithmetic" && <Content panel={tab} shown={shown} />}
      </div>
    </div>
  );
}
