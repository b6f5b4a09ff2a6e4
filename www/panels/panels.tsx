// The tabs beside the pictures.

import type { JSX } from "preact";
import { rove } from "../controls/roving";
import { state, update } from "../state/history";
import { PANELS, type Panel } from "../state/state";
import { useStore } from "../state/store";
import { labels, study } from "../state/study";
import { Deform } from "./deform";
import { GaloisPanel } from "./galois";
import { Bitangents, Determinants, Squares } from "./lists";
import type { Shown } from "./sheet";

const title = (panel: Panel): string => panel.charAt(0).toUpperCase() + panel.slice(1);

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

function Content({ panel, shown }: { panel: Panel; shown: Shown }): JSX.Element {
  const [{ understood, summary, unreadable, failure }, combinatorics] = [useStore(study), useStore(labels)];
  if (unreadable) return <p>Type a polynomial in x, y and z, or an equation in x and y.</p>;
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
  return (
    <div class="panels">
      <div role="tablist" aria-label="What to explore" data-roving>
        {PANELS.map((name) => (
          <button
            key={name}
            id={`tab-${name}`}
            type="button"
            role="tab"
            aria-selected={name === panel}
            aria-controls="panel"
            tabIndex={name === panel ? 0 : -1}
            onClick={() => update({ panel: name })}
            onKeyDown={rove}
          >
            {title(name)}
          </button>
        ))}
      </div>
      <div id="panel" role="tabpanel" class={panel} aria-labelledby={`tab-${panel}`}>
        <Content panel={panel} shown={shown} />
      </div>
    </div>
  );
}
