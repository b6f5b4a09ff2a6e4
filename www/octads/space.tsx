// The points in space with the lines through their pairs, as a picture that turns.

import type { JSX } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { narrow } from "../controls/hooks";
import { Tool } from "../controls/icon";
import { emphases } from "../picture/emphasis";
import { useExport } from "../picture/export";
import { Caption } from "../picture/figure";
import type { Point, Vector } from "../picture/geometry";
import { Pen } from "../picture/pen";
import { endGesture, state, toggleLine, update } from "../state/history";
import { fileStem } from "../state/overview";
import { useStore } from "../state/store";
import { hovered, labels, study } from "../state/study";
import type { Space } from "../wasm/octad.js";
import { displaced, dragPoint, dropPoint } from "./drag";
import { anchor, type Frame, fitted, fromEntries, magnified, pointAt, project, rotated } from "./frame";

const PAIRS = [0, 1, 2, 3, 4, 5, 6].flatMap((i) => [1, 2, 3, 4, 5, 6, 7].slice(i).map((j): Point => [i, j]));

const show = (frame: Frame): void => update({ space: frame.flat() }, "space");
const turn = (frame: Frame, [dx, dy]: Point): void => show(rotated(frame, [-1.8 * dy, 1.8 * dx, 0]));

const KEYS: Record<string, (frame: Frame) => void> = {
  ArrowLeft: (frame) => turn(frame, [-0.08, 0]),
  ArrowRight: (frame) => turn(frame, [0.08, 0]),
  ArrowUp: (frame) => turn(frame, [0, 0.08]),
  ArrowDown: (frame) => turn(frame, [0, -0.08]),
  "+": (frame) => show(magnified(frame, 1.25)),
  "=": (frame) => show(magnified(frame, 1.25)),
  "-": (frame) => show(magnified(frame, 0.8)),
  "0": () => update({ space: null }),
};

interface Join {
  /** In the coordinates of a scene. */
  ends: Point[];
  label: string | undefined;
  colour: string;
  width: number;
  isDashed: boolean;
}

/** A line that stands out, or has no real points to end at, runs across the picture. A near one is bolder. */
function joining(
  [a, b]: [Vector, Vector],
  label: string | undefined,
  accent: string | undefined,
  isDashed: boolean,
): Join {
  const reach = accent || isDashed ? 4 / (Math.hypot(b[0] - a[0], b[1] - a[1]) || 1) : 0;
  const ends = [-reach, 1 + reach].map((t): Point => [a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1])]);
  const nearness = Math.max(0, Math.min(1, 0.5 + 0.45 * (a[2] + b[2])));
  const colour = accent === "implied" ? "conic" : (accent ?? (nearness > 0.5 ? "mark" : "line"));
  return { ends, label, colour, width: accent ? 2.2 : 0.7 + 1.1 * nearness, isDashed };
}

function Line({ ends, label, colour, width, isDashed, half }: Join & { half: number }): JSX.Element {
  const path = `M${ends.map(([x, y]) => `${half * x} ${-half * y}`).join("L")}`;
  return (
    <g class={`join ${colour}`} data-line={label}>
      <path d={path} stroke={`var(--${colour})`} stroke-width={width} stroke-dasharray={isDashed ? "6 5" : undefined} />
      <path class="target" d={path} />
    </g>
  );
}

const radius = (depth: number): number => 12 + 2.5 * Math.max(-1, Math.min(1, depth));

function caption({ spots }: Space, isMovable: boolean): string {
  const hidden = spots.filter((spot) => !spot.real).length;
  if (hidden > 0) return `${hidden} points are not real. A dashed line joins two conjugates.`;
  return isMovable ? "Drag to turn, or drag a point." : "Drag to turn.";
}

export function SpaceFigure({ space, entries }: { space: Space; entries: string[] }): JSX.Element {
  const [current, moved, pointedAt, { summary }] = [
    useStore(state),
    useStore(displaced),
    useStore(hovered),
    useStore(study),
  ];
  const { spots, typed } = space;
  // Half of the side of the picture, in its own units. In a small one the points stay large enough for a finger.
  const half = useStore(narrow) ? 150 : 220;
  const own = useMemo(() => fitted(spots.map(anchor)), [spots]);
  const frame = current.space ? fromEntries(current.space) : own;
  const places = spots.map((spot, n) => project(frame, moved?.[n] ?? anchor(spot)));
  const isMovable = typed.length === 8 && current.cremona === "" && spots.every((spot) => spot.real);
  const emphasis = emphases(current, useStore(labels));
  const grip = useRef<{
    from: Point;
    last: Point;
    point: number;
    depth: number;
    line?: string;
    isDrag: boolean;
  } | null>(null);

  const locate = ({ clientX, clientY, currentTarget }: PointerEvent): Point => {
    const { left, top, width, height } = (currentTarget as Element).getBoundingClientRect();
    const unit = Math.min(width, height) / 2;
    return [(clientX - left - width / 2) / unit, (top + height / 2 - clientY) / unit];
  };
  const under = ({ target }: Event): DOMStringMap => (target as Element).closest("g")?.dataset ?? {};
  const press = (event: PointerEvent): void => {
    if (event.button !== 0 || !event.isPrimary) return;
    const [{ point, line }, from] = [under(event), locate(event)];
    grip.current = {
      from,
      last: from,
      point: Number(point ?? -1),
      depth: places[Number(point)]?.[2] ?? 0,
      line,
      isDrag: false,
    };
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
  };
  const move = (event: PointerEvent): void => {
    const [held, [x, y]] = [grip.current, locate(event)];
    if (!held) hovered.set(under(event).line ?? null);
    if (!held || !event.isPrimary) return;
    held.isDrag ||= Math.hypot(x - held.from[0], y - held.from[1]) > 0.015;
    if (!held.isDrag) return;
    if (held.point < 0)
      turn(state.value.space ? fromEntries(state.value.space) : own, [x - held.last[0], y - held.last[1]]);
    else
      dragPoint(
        held.point,
        pointAt(frame, [x, y, held.depth], 0.005, spots.slice(0, 7).toSpliced(held.point, 1).map(anchor)),
        typed.slice(0, 7),
        frame,
      );
    held.last = [x, y];
  };
  const release = (): void => {
    if (grip.current?.line && !grip.current.isDrag) toggleLine(grip.current.line);
    grip.current = null;
    dropPoint();
    endGesture();
  };
  const key = (event: KeyboardEvent): void => {
    if (event.ctrlKey || event.metaKey || event.altKey || !KEYS[event.key]) return;
    event.preventDefault();
    KEYS[event.key]?.(frame);
  };

  const lines = PAIRS.flatMap(([i, j], n) => {
    const [a, b, label] = [places[i], places[j], entries[n]];
    const joinsConjugates = !(spots[i]?.real && spots[j]?.real);
    if (!a || !b || (joinsConjugates && !summary?.bitangents.some((line) => line.label === label && line.real)))
      return [];
    const accent = label && (emphasis.get(label) ?? (label === pointedAt ? "chosen" : undefined));
    return [joining([a, b], label, accent, joinsConjugates)];
  });
  const points = places
    .map((place, n) => ({ place, n }))
    .filter(({ n }) => spots[n]?.real)
    .sort((a, b) => a.place[2] - b.place[2]);
  const tool = (icon: "plus" | "minus" | "fit", label: string, name: string): JSX.Element => (
    <Tool {...{ icon, label }} act={() => KEYS[name]?.(frame)} />
  );
  const follows = (n: number): boolean => isMovable && n === 7;
  useExport("Octad", () => {
    const pen = new Pen([2 * half, 2 * half]);
    for (const { ends, colour, width, isDashed } of lines) pen.stroke([ends], colour, width, isDashed);
    for (const {
      place: [x, y, z],
      n,
    } of points) {
      const [face, digit] = follows(n) ? (["canvas", "ink"] as const) : (["ink", "canvas"] as const);
      pen.dot(pen.place([x, y]), radius(z), face, true);
      pen.dot(pen.place([x, y]), radius(z), digit, false);
      pen.text(String(n + 1), pen.place([x, y]), digit, "plain");
    }
    return {
      drawing: { size: pen.size, shapes: pen.shapes },
      name: `${fileStem()}-octad`,
      caption: "Real points in space, joined in pairs.",
    };
  });
  const transform = current.cremona && typed.length > 0 ? `Cremona transform at ${current.cremona}. ` : "";
  return (
    <figure class="picture">
      <svg
        class="diagram space"
        role="img"
        aria-label="Picture of the real points in space. Arrow keys turn it, plus and minus zoom, and 0 fits."
        tabindex={0}
        viewBox={`${-half} ${-half} ${2 * half} ${2 * half}`}
        onPointerDown={press}
        onPointerMove={move}
        onPointerUp={release}
        onPointerCancel={release}
        onPointerLeave={() => hovered.set(null)}
        onKeyDown={key}
      >
        {lines.map((line, n) => (
          <Line key={n} {...line} half={half} />
        ))}
        {points.map(({ place: [x, y, z], n }) => (
          <g
            key={n}
            class={`spot ${follows(n) ? "follower" : ""}`}
            data-point={isMovable && n < 7 ? n : undefined}
            transform={`translate(${half * x} ${-half * y})`}
          >
            <circle class="target" r={22} />
            <circle r={radius(z)} />
            <text>{n + 1}</text>
          </g>
        ))}
      </svg>
      <div class="tools">
        {tool("plus", "Zoom in on space", "+")}
        {tool("minus", "Zoom out of space", "-")}
        {tool("fit", "Fit the points", "0")}
      </div>
      <Caption>{transform + caption(space, isMovable)}</Caption>
    </figure>
  );
}
