// The Galois group.

import type { JSX } from "preact";
import { exact } from "../state/exact";
import { useStore } from "../state/store";
import type { Labels, Summary } from "../wasm/octad.js";
import { Grid } from "./grid";

export function GaloisPanel({ summary, labels }: { summary: Summary; labels: Labels }): JSX.Element {
  const { galois, isBusy } = useStore(exact);
  return (
    <>
      <Grid summary={summary} labels={labels} entries={labels.bitangents} />
      {galois ? (
        <>
          <p>Conjugate lines share a colour and a letter. A rational line has none.</p>
          <ul>
            {galois.facts.map((fact) => (
              <li key={fact}>{fact}</li>
            ))}
          </ul>
        </>
      ) : (
        <p>{isBusy ? "The group comes with the exact answer." : "The group needs the exact answer."}</p>
      )}
    </>
  );
}
