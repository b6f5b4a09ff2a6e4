// The orbits of a group on the bitangents, as colours in the grid.

import type { JSX } from "preact";
import { Prose } from "../controls/term";
import { Grid } from "../panels/grid";
import { exact } from "../state/exact";
import { useStore } from "../state/store";
import type { Labels, Summary } from "../wasm/octad.js";

export function GaloisPanel({ summary, labels }: { summary: Summary; labels: Labels }): JSX.Element {
  const { galois, isBusy } = useStore(exact);
  const count = galois?.group.bitangents.length;
  if (!count)
    return <Prose>{isBusy ? "The group comes with the exact answer." : "The group needs the exact answer."}</Prose>;
  if (count === 1) return <Prose>No line stands apart from the others, so the picture has no colours.</Prose>;
  if (count === 28)
    return <Prose>Every line is rational, so the group moves none, and the picture has no colours.</Prose>;
  return (
    <div class="beside">
      <Grid summary={summary} labels={labels} entries={labels.bitangents} />
      <Prose>Conjugate lines share a colour and a letter. A rational line has none.</Prose>
    </div>
  );
}
