// The Steiner graph and a slice of the Gram spectrahedron, which stand in for the pictures of a positive quartic.

import type { JSX } from "preact";
import { state, update } from "../state/history";
import { useStore } from "../state/store";
import type { Diagram } from "../wasm/octad.js";
import type { Question } from "../workers/protocol";
import { Plate } from "./plate";
import type { Picture } from "./stage";

/** A fourth vertex replaces the first. */
export function toggleVertex(vertex: string): void {
  const { slice } = state.value;
  update({ slice: slice.includes(vertex) ? slice.filter((other) => other !== vertex) : [...slice.slice(-2), vertex] });
}

/** A disc under each vertex of the graph. The panel has buttons that do the same. */
function Targets({ diagram }: { diagram: Diagram }): JSX.Element {
  const { slice } = useStore(state);
  const vertices = diagram.shapes.flatMap(([, shape]) =>
    shape.kind === "text" && shape.text.length > 1 ? [shape] : [],
  );
  return (
    <>
      {vertices.map(({ at, text }) => (
        <circle
          key={text}
          class="vertex"
          data-chosen={slice.includes(text)}
          cx={at[0]}
          cy={at[1]}
          r={24}
          onPointerUp={() => toggleVertex(text)}
        />
      ))}
    </>
  );
}

function DiagramFigure({ curve, kind }: { curve: string; kind: "graph" | "slice" }): JSX.Element {
  const { slice } = useStore(state);
  const question: Question = { operation: "squares", request: { quartic: curve }, digits: 1, exact: false };
  const through = [...slice, "the mean of all eight"];
  return kind === "graph" ? (
    <Plate
      question={question}
      name={kind}
      title="Steiner graph"
      caption="The Steiner graph, with ranks on its edges."
      badge="certified"
      under={(diagram) => <Targets diagram={diagram} />}
    />
  ) : (
    <Plate
      question={question}
      name={`slice:${slice.join(",")}`}
      title="Slice"
      caption={`Through ${through[0]}, ${through[1]} and ${through[2]}.`}
      badge="approximate"
      advice={slice.length < 2 ? "choose two or three vertices" : undefined}
    />
  );
}

export const diagrams = (curve: string): Picture[] => [
  ["graph", "Graph", <DiagramFigure curve={curve} kind="graph" />],
  ["slice", "Slice", <DiagramFigure curve={curve} kind="slice" />],
];
