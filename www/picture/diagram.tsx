// The Steiner graph and a slice of the Gram spectrahedron, which stand in for the pictures of a positive quartic.

import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { capitalised } from "../controls/field";
import { Menu } from "../controls/menu";
import { attempting } from "../controls/transfer";
import { draughtsman } from "../state/answer";
import { state, update } from "../state/history";
import { useStore } from "../state/store";
import type { Diagram, Shape } from "../wasm/octad.js";
import { Failure } from "../workers/remote";
import { exportDiagram, FIGURE_FORMATS } from "./export";

/** A fourth vertex replaces the first. */
export function toggleVertex(vertex: string): void {
  const { slice } = state.value;
  update({ slice: slice.includes(vertex) ? slice.filter((other) => other !== vertex) : [...slice.slice(-2), vertex] });
}

/** The colours for print, by those of the theme. */
const COLOURS: Record<string, string> = { bitangent: "mark", guide: "edge", note: "muted", faded: "shade" };

function Element({ colour, shape }: { colour: string; shape: Shape }): JSX.Element {
  const paint = `var(--${COLOURS[colour] ?? colour})`;
  if (shape.kind === "fill") return <polygon points={shape.points.join(" ")} fill={paint} />;
  if (shape.kind === "stroke")
    return <polyline points={shape.points.join(" ")} stroke={paint} stroke-width={shape.width} />;
  const [x, y] = shape.at;
  if (shape.kind === "dot")
    return <circle cx={x} cy={y} r={shape.radius} stroke={paint} fill={shape.is_filled ? paint : "none"} />;
  return (
    <text x={x} y={y} fill={paint}>
      {shape.text}
    </text>
  );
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

export function DiagramFigure({ curve, kind }: { curve: string; kind: "graph" | "slice" }): JSX.Element {
  const { slice } = useStore(state);
  const isGraph = kind === "graph";
  const name = isGraph ? kind : `slice:${slice.join(",")}`;
  const [found, setFound] = useState<{ key: string; diagram?: Diagram; problem?: string }>();
  const key = name + curve;
  useEffect(() => () => draughtsman.cancel(), [curve]);
  useEffect(() => {
    let isWanted = true;
    const refuse = ({ message }: Failure): string =>
      !isGraph && slice.length < 2 ? "choose two or three vertices" : message;
    draughtsman.call("diagram", { curve, name }).then(
      (diagram) => isWanted && setFound({ key, diagram }),
      (thrown) => isWanted && setFound({ key, problem: refuse(Failure.from(thrown)) }),
    );
    return () => {
      isWanted = false;
    };
  }, [key]);
  const { diagram, problem } = found ?? {};
  const title = isGraph ? "Steiner graph" : "Slice of the Gram spectrahedron";
  const through = [...slice, "the mean of all eight"].slice(0, 3);
  const caption = isGraph
    ? "Each edge has the rank of G + G′."
    : `Through ${through[0]}, ${through[1]} and ${through[2]}.`;
  const badge = isGraph ? "certified" : "approximate";
  return (
    <figure class="picture" aria-busy={found?.key !== key} data-stale={found?.key !== key}>
      <div class="picture-bar">
        <h2>{title}</h2>
        <Menu label="Save" name={title}>
          {FIGURE_FORMATS.map((format) => (
            <button
              key={format}
              type="button"
              disabled={!diagram}
              onClick={attempting(() => exportDiagram(name, format))}
            >
              {format}
            </button>
          ))}
        </Menu>
      </div>
      <svg class="diagram" role="img" aria-label={title} viewBox={`0 0 ${diagram?.size.join(" ") ?? "1 1"}`}>
        {isGraph && diagram && <Targets diagram={diagram} />}
        {diagram?.shapes.map(([colour, shape], n) => (
          <Element key={n} colour={colour} shape={shape} />
        ))}
      </svg>
      <figcaption>
        <span>{problem ? `${capitalised(problem)}.` : caption}</span>
        <span class={`badge ${badge}`}>{badge}</span>
      </figcaption>
    </figure>
  );
}
