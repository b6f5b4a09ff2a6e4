// The name, the views, and the ways to take things away.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Help } from "./controls/help";
import { Menu } from "./controls/menu";
import { attempting, copy, save, TEXT_FORMATS } from "./controls/transfer";
import { exportFigure, FIGURE_FORMATS } from "./picture/export";
import { answer, answerSource, questionOf, refinement } from "./state/answer";
import { counts, countsText } from "./state/counts";
import { exact, objectSource } from "./state/exact";
import { link, setCurve, setOctads, state, update } from "./state/history";
import { SIDES, viewOf } from "./state/state";
import { useStore } from "./state/store";
import { study } from "./state/study";

function Export(): JSX.Element {
  const { understood, summary, unreadable } = useStore(study);
  const hasCurve = understood !== null && !unreadable && understood.degree <= 4;
  const { panel } = useStore(state);
  const [wantsWhole, setWantsWhole] = useState(false);
  useStore(answer);
  useStore(refinement);
  useStore(exact);
  useStore(counts);
  const whole = hasCurve && summary ? objectSource(summary.real_type ? "all" : "dual").text : undefined;
  const hasOwn = panel === "count" || questionOf(state.value) !== null;
  const canChoose = hasOwn && viewOf(panel) === "curve";
  const isWhole = !hasOwn || (canChoose && wantsWhole);
  const text = isWhole ? whole : panel === "count" ? countsText() : answerSource()?.text;
  const figures = SIDES.slice(0, { curve: 2, octads: 1, search: 0, chow: 0 }[viewOf(panel)]).flatMap((side) =>
    FIGURE_FORMATS.map((format) => (
      <button
        key={side + format}
        type="button"
        disabled={!hasCurve}
        onClick={attempting(() => exportFigure(side, format))}
      >
        {side === 0 ? "Curve" : "Dual"} as {format}
      </button>
    )),
  );
  const reports = TEXT_FORMATS.map(([name, format, ending]) => {
    const task = async (): Promise<void> => {
      if (text) save(`octad.${ending}`, new Blob([await text(format)], { type: "text/plain" }));
    };
    return (
      <button key={format} type="button" disabled={!text} onClick={attempting(task)}>
        {name}
      </button>
    );
  });
  return (
    <Menu label="Export">
      {figures.length > 0 && <p>Figure</p>}
      {figures}
      <p>{isWhole ? "The whole report" : "This panel's answer"}</p>
      {canChoose && (
        <label>
          <input type="checkbox" checked={wantsWhole} onChange={() => setWantsWhole(!wantsWhole)} /> The whole report
          instead
        </label>
      )}
      {reports}
    </Menu>
  );
}

export function Header(): JSX.Element {
  const { panel, f } = useStore(state);
  const view = viewOf(panel);
  const views: [typeof view, string, () => void][] = [
    ["curve", "Curve", () => setCurve(f, null, "bitangents")],
    ["octads", "Octads and nets", () => setOctads("points")],
    ["search", "Search", () => update({ panel: "search" })],
    ["chow", "Chow forms", () => update({ panel: "chow" })],
  ];
  return (
    <header>
      <h1>Octad</h1>
      <nav aria-label="Views">
        {views.map(([name, title, open]) => (
          <button key={name} type="button" aria-current={name === view} onClick={() => name !== view && open()}>
            {title}
          </button>
        ))}
      </nav>
      <button type="button" onClick={() => void copy("Link", link(), "link.txt")}>
        Share
      </button>
      {view !== "search" && <Export />}
      <Help />
    </header>
  );
}
