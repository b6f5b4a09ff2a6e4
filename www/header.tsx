// The name, and the ways to take things away.

import type { JSX } from "preact";
import { Help } from "./controls/help";
import { Menu } from "./controls/menu";
import { attempting, copy, save, TEXT_FORMATS } from "./controls/transfer";
import { exportFigure, FIGURE_FORMATS } from "./picture/export";
import { source } from "./state/exact";
import { link } from "./state/history";
import { SIDES } from "./state/state";
import { useStore } from "./state/store";
import { study } from "./state/study";

function Export(): JSX.Element {
  const { understood, summary, unreadable } = useStore(study);
  const hasCurve = understood !== null && !unreadable && understood.degree <= 4;
  const figures = SIDES.flatMap((side) =>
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
      const item = summary?.real_type ? "all" : "dual";
      const { worker, about } = source(item);
      const text = await worker.call("text", { ...about, item, format });
      save(`octad.${ending}`, new Blob([text], { type: "text/plain" }));
    };
    return (
      <button key={format} type="button" disabled={!hasCurve || !summary} onClick={attempting(task)}>
        {name}
      </button>
    );
  });
  return (
    <Menu label="Export">
      <p>Figure</p>
      {figures}
      <p>The whole report</p>
      {reports}
    </Menu>
  );
}

export function Header(): JSX.Element {
  return (
    <header>
      <h1>Octad</h1>
      <p>Plane quartics, their bitangents and their duals</p>
      <button type="button" onClick={() => void copy("Link", link(), "link.txt")}>
        Share
      </button>
      <Export />
      <Help />
    </header>
  );
}
