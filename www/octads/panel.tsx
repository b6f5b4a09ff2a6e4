// Beside the pictures: which line is which bitangent, the Cremona transformation, and the ways onwards.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { useLasting } from "../controls/hooks";
import { Explained, Prose } from "../controls/term";
import { Grid } from "../panels/grid";
import { Picker } from "../panels/picker";
import { verdict } from "../panels/question";
import { setCurve, setIdeal, setOctads, state, update } from "../state/history";
import { useStore } from "../state/store";
import { labels, study } from "../state/study";
import type { Digest, Space } from "../wasm/octad.js";

function Cremona({ space }: { space: Space }): JSX.Element {
  const { cremona } = useStore(state);
  const [few, setFew] = useState<string[]>([]);
  const chosen = cremona ? [...cremona] : few;
  const toggle = (point: string): void => {
    const next = chosen.includes(point)
      ? chosen.filter((other) => other !== point)
      : [...(cremona ? [] : chosen), point].sort();
    setFew(next.length < 4 ? next : []);
    if (cremona || next.length === 4) update({ cremona: next.length === 4 ? next.join("") : "", space: null });
  };
  const options = [..."12345678"].map((label) => ({ label, style: "", description: `Point ${label}` }));
  return (
    <>
      <p class="prose">
        <Explained>
          {cremona
            ? "The transform is another octad of the same curve. "
            : "Choose four points for the Cremona transformation."}
        </Explained>
        {cremona && (
          <button type="button" class="link" onClick={() => setOctads("points", space.typed.slice(0, 7).join(", "))}>
            Go on from it
          </button>
        )}
      </p>
      <Picker name="Base points of the Cremona transformation" options={options} chosen={chosen} choose={toggle} />
    </>
  );
}

export function OctadPanel({
  digest: { quartic, space, ideal },
  entries,
}: {
  digest: Digest;
  entries: string[];
}): JSX.Element {
  const [current, combinatorics, { panel }] = [useStore(study), useStore(labels), useStore(state)];
  const summary = useLasting(current.summary, quartic !== null && !current.failure);
  return (
    <>
      {quartic && <p class="curve-verdict">{current.summary ? verdict(current.summary, 4) : "Computing…"}</p>}
      {summary?.real_type && combinatorics && entries.length > 0 && (
        <div class="lasting" aria-busy={!current.summary}>
          <Grid summary={summary} labels={combinatorics} entries={entries} isByPlace />
          <Prose>The line through the points 1 and 2 gives the bitangent 12, and so on.</Prose>
        </div>
      )}
      {panel === "points" && space?.is_regular && <Cremona space={space} />}
      <div class="settings">
        {quartic && (
          <button type="button" class="primary" onClick={() => setCurve(quartic, null, "overview")}>
            Open the curve
          </button>
        )}
        {ideal && (
          <button type="button" class="primary" onClick={() => setIdeal(ideal, { variables: "x0..x3" })}>
            Its Chow form
          </button>
        )}
        {space?.net && (
          <button type="button" class="primary" onClick={() => setOctads("net", space.net ?? "")}>
            Open the net
          </button>
        )}
      </div>
    </>
  );
}
