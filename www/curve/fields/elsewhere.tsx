// What stands in a section that does not work over the field of the curve.

import type { JSX } from "preact";
import { openSection, setCurve, state } from "../../state/history";
import { OVER, SECTIONS } from "../../state/sections";
import { useStore } from "../../state/store";
import { study } from "../../state/study";

export function Elsewhere(): JSX.Element | null {
  const [{ f, panel, field: chosen }, field] = [useStore(state), useStore(study).understood?.field];
  if (!field) return null;
  const sections = SECTIONS.filter((section) => OVER[field.kind].includes(section.panel));
  const needsReal = field.kind === "complex" && OVER.real.includes(panel);
  return (
    <>
      <p>
        This section {needsReal ? "needs real coefficients" : `does not work over ${field.symbol}`}. These work here:
      </p>
      <div class="settings">
        {sections.map((section) => (
          <button key={section.panel} type="button" class="link" onClick={() => openSection(section.panel)}>
            {section.title}
          </button>
        ))}
      </div>
      {chosen && (
        <div class="settings">
          <button type="button" class="primary" onClick={() => setCurve(f, null, panel, { field: "", root: "" })}>
            Go back to Q
          </button>
        </div>
      )}
    </>
  );
}
