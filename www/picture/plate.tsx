// A figure that the core draws whole.

import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { capitalised } from "../controls/field";
import { useTold } from "../controls/hooks";
import { Explained } from "../controls/term";
import { draughtsman } from "../state/answer";
import { fileStem } from "../state/overview";
import type { Diagram, Shape } from "../wasm/octad.js";
import type { Question } from "../workers/protocol";
import { Failure, type Remote } from "../workers/remote";
import { useExport } from "./export";
import { Caption } from "./figure";

/** The colours for print, by those of the theme. */
const COLOURS: Record<string, string> = { bitangent: "mark", guide: "edge", note: "muted", faded: "shade" };

function Element({ colour, shape }: { colour: string; shape: Shape }): JSX.Element {
  const paint = `var(--${colour})`;
  if (shape.kind === "fill") return <polygon points={shape.points.join(" ")} fill={paint} />;
  if (shape.kind === "stroke")
    return (
      <polyline
        points={shape.points.join(" ")}
        stroke={paint}
        stroke-width={shape.width}
        stroke-dasharray={shape.is_dashed ? "6 5" : undefined}
      />
    );
  const [x, y] = shape.at;
  if (shape.kind === "dot")
    return <circle cx={x} cy={y} r={shape.radius} stroke={paint} fill={shape.is_filled ? paint : "none"} />;
  return (
    <text x={x} y={y} fill={paint} class={`${shape.style} ${shape.is_centred ? "" : "starts"}`}>
      {shape.text}
    </text>
  );
}

interface Props {
  question: Question;
  name: string;
  title: string;
  caption: string;
  badge: "exact" | "certified" | "numerical" | "approximate";
  /** One that already holds the answer, and is not the plate's to stop. */
  worker?: Remote;
  /** It replaces the core's words for a refusal. */
  advice?: string | undefined;
  under?: ((diagram: Diagram) => JSX.Element) | undefined;
}

export function Plate({ question, name, title, caption, badge, advice, under, worker }: Props): JSX.Element {
  const key = name + JSON.stringify(question);
  useEffect(() => () => draughtsman.cancel(), [Object.values(question.request)[0]]);
  const found = useTold<{ key: string; diagram?: Diagram; problem?: string }>(
    (tell) => {
      (worker ?? draughtsman).call("diagram", { question, name }).then(
        (diagram) => tell({ key, diagram }),
        (thrown) => tell({ key, problem: advice ?? Failure.from(thrown).message }),
      );
    },
    [key],
  );
  const { diagram, problem } = found ?? {};
  const shapes = diagram?.shapes.map(([colour, shape]): [string, Shape] => [COLOURS[colour] ?? colour, shape]) ?? [];
  useExport(title, () => ({
    drawing: diagram ? { ...diagram, shapes } : null,
    name: `${question.operation === "chow" ? "chow" : fileStem()}-${name.replace(/:.*/, "")}`,
    caption: `${title}. ${caption}`,
  }));
  return (
    <figure class="picture" aria-busy={found?.key !== key} data-stale={found?.key !== key}>
      <svg class="diagram" role="img" aria-label={title} viewBox={`0 0 ${diagram?.size.join(" ") ?? "1 1"}`}>
        {diagram && under?.(diagram)}
        {shapes.map(([colour, shape], n) => (
          <Element key={n} colour={colour} shape={shape} />
        ))}
      </svg>
      <Caption badge={badge}>
        <Explained>{problem ? `${capitalised(problem)}.` : caption}</Explained>
      </Caption>
    </figure>
  );
}

/** It holds the place of a plate whose answer is under way. */
export function PendingPlate(): JSX.Element {
  return (
    <figure class="picture" aria-busy="true">
      <div class="vacant" />
      <figcaption />
    </figure>
  );
}
