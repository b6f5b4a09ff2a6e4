// The name, the views, and the ways to take things away.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { lazy } from "./controls/lazy";
import { Menu } from "./controls/menu";
import { attempting, copy, save, TEXT_FORMATS } from "./controls/transfer";
import { exhibits, exportFigure, FIGURE_FORMATS } from "./picture/export";
import { answer, answerSource, draughtsman, questionOf, questionSource, refinement } from "./state/answer";
import { exact, objectSource } from "./state/exact";
import { link, setCurve, setOctads, state, update } from "./state/history";
import { fileStem } from "./state/overview";
import { type ViewName, viewOf } from "./state/sections";
import { useStore } from "./state/store";
import { study } from "./state/study";
import { TABLES, tableTexts } from "./state/tables";
import type { Question } from "./workers/protocol";

const Help = lazy(() => import("./glossary/help").then((part) => part.Help));

function Figures(): JSX.Element {
  const shown = useStore(exhibits);
  const buttons = shown.flatMap(({ title, take }) =>
    FIGURE_FORMATS.map((format) => (
      <button
        key={title + format}
        type="button"
        disabled={!take().drawing}
        onClick={attempting(() => exportFigure(take(), format))}
      >
        {title} as {format}
      </button>
    )),
  );
  return <>{shown.length > 0 && [<p key="heading">The picture, as shown</p>, buttons]}</>;
}

function Reports(): JSX.Element {
  const [{ text: curve, understood, summary, finite, unreadable }, { panel, digits }] = [
    useStore(study),
    useStore(state),
  ];
  const [wantsWhole, setWantsWhole] = useState(false);
  useStore(answer);
  useStore(refinement);
  useStore(exact);
  const tables = useStore(tableTexts);
  const hasCurve = understood !== null && !unreadable && understood.degree <= 4;
  const analysis: Question = { operation: "analyze", request: { quartic: curve }, digits, exact: false };
  const own = summary && (summary.real_type || understood?.field?.kind !== "complex");
  const source = own ? objectSource(summary.real_type ? "all" : "dual") : questionSource(analysis, draughtsman);
  const whole = hasCurve && (summary || finite) ? source.text : undefined;
  const table = TABLES.some((name) => name === panel) && !understood?.field;
  const [hasOwn, isOfCurve] = [table || questionOf(state.value) !== null, viewOf(panel) === "curve"];
  const isWhole = !hasOwn || (isOfCurve && wantsWhole);
  const text = isWhole ? whole : table ? tables[panel] : answerSource()?.text;
  const stem = [isOfCurve && fileStem(), !isWhole && panel].filter(Boolean).join("-");
  const reports = TEXT_FORMATS.map(([name, format, ending]) => {
    const task = async (): Promise<void> => {
      if (text) save(`${stem}.${ending}`, new Blob([await text(format)], { type: "text/plain" }));
    };
    return (
      <button key={format} type="button" disabled={!text} onClick={attempting(task)}>
        {name}
      </button>
    );
  });
  return (
    <>
      <p>{isWhole ? "The whole report" : "This section's answer"}</p>
      {hasOwn && isOfCurve && (
        <label>
          <input type="checkbox" checked={wantsWhole} onChange={() => setWantsWhole(!wantsWhole)} /> The whole report
          instead
        </label>
      )}
      {reports}
    </>
  );
}

export function Header(): JSX.Element {
  const [{ panel, f }, [needsHelp, setNeedsHelp]] = [useStore(state), useState(false)];
  const view = viewOf(panel);
  const views: [ViewName, string, () => void][] = [
    ["curve", "Curve", () => setCurve(f, null, "overview")],
    ["octads", "Octads", () => setOctads("points")],
    ["atlas", "Atlas", () => update({ panel: "atlas" })],
    ["search", "Search", () => update({ panel: "search" })],
    ["tools", "Tools", () => update({ panel: "classify" })],
  ];
  // The atlas, the search, a file's classes and the experiment have buttons of their own.
  const canExport = view === "curve" || questionOf(state.value) !== null;
  return (
    <header>
      <h1>
        Octad <small>a workbench for plane quartic curves</small>
      </h1>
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
      <Menu label="Export" isOff={!canExport}>
        <Figures />
        <Reports />
      </Menu>
      <button type="button" onClick={() => setNeedsHelp(true)}>
        Help
      </button>
      {needsHelp && <Help onClose={() => setNeedsHelp(false)} />}
    </header>
  );
}
