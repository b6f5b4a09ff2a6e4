// Beside the pictures: which line is which bitangent, the Cremona transformation, and the ways onwards.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { verdict } from "../controls/input";
import { Grid } from "../panels/grid";
import { Picker } from "../panels/picker";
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
      <p>
        {cremona
          ? "The transform is another octad of the same curve. "
          : "Choose four points for the Cremona transformation."}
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
  const [{ summary }, combinatorics, { panel }] = [useStore(study), useStore(labels), useStore(state)];
  return (
    <>
      {quartic && <p class="curve-verdict">{summary ? verdict(summary, 4) : "Computing…"}</p>}
      {summary?.real_type && combinatorics && entries.length > 0 && (
        <>
          <Grid summary={summary} labels={combinatorics} entries={entries} />
          <p>Row i and column j hold the label of the bitangent that the line through the points i and j gives.</p>
        </>
      )}
      {panel === "points" && space?.is_regular && <Cremona space={space} />}
      <div class="settings">
        {quartic && (
          <button type="button" class="primary" onClick={() => setCurve(quartic, null, "bitangents")}>
            Open the curve
          </button>
        )}
        {ideal && (
          <button type="button" class="primary" onClick={() => setIdeal(ideal, { variables: "x0..x3" })}>
            Chow form of the octad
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
