// The points in space with the lines through their pairs, as a picture that turns.

import type { JSX } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { Icon } from "../controls/icon";
import { emphases } from "../picture/emphasis";
import type { Point, Vector } from "../picture/geometry";
import { endGesture, state, toggleLine, update } from "../state/history";
import { useStore } from "../state/store";
import { hovered, labels, study } from "../state/study";
import type { Space } from "../wasm/octad.js";
import { displaced, dragPoint, dropPoint } from "./drag";
import { anchor, type Frame, fitted, fromEntries, magnified, pointAt, project, rotated } from "./frame";

/** Half of the side of the picture, in its own units. */
const HALF = 240;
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

interface LineProps {
  ends: [Vector, Vector];
  label: string | undefined;
  accent: string | undefined;
  joinsConjugates: boolean;
}

/** A line that stands out, or has no real points to end at, runs across the picture. */
function Line({ ends: [a, b], label, accent, joinsConjugates }: LineProps): JSX.Element {
  const reach = accent || joinsConjugates ? 4 / (Math.hypot(b[0] - a[0], b[1] - a[1]) || 1) : 0;
  const at = (t: number): string => `${HALF * (a[0] + t * (b[0] - a[0]))} ${-HALF * (a[1] + t * (b[1] - a[1]))}`;
  const path = `M${at(-reach)}L${at(1 + reach)}`;
  const nearness = Math.max(0, Math.min(1, 0.5 + 0.45 * (a[2] + b[2])));
  return (
    <g class={`join ${accent ?? ""} ${joinsConjugates ? "conjugate" : ""}`} data-line={label}>
      <path d={path} stroke-width={accent ? 2.2 : 0.7 + 1.1 * nearness} opacity={accent ? 1 : 0.4 + 0.6 * nearness} />
      <path class="target" d={path} />
    </g>
  );
}

function caption({ spots }: Space, isMovable: boolean): string {
  const hidden = spots.filter((spot) => !spot.real).length;
  if (hidden > 0) return `${hidden} points are not real. A dashed line joins two conjugates.`;
  return isMovable ? "Drag to turn, or drag a point: the eighth follows." : "Drag to turn.";
}

export function SpaceFigure({ space, entries }: { space: Space; entries: string[] }): JSX.Element {
  const [current, moved, pointedAt, { summary }] = [
    useStore(state),
    useStore(displaced),
    useStore(hovered),
    useStore(study),
  ];
  const { spots, typed } = space;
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
    const half = Math.min(width, height) / 2;
    return [(clientX - left - width / 2) / half, (top + height / 2 - clientY) / half];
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
    return [<Line key={n} ends={[a, b]} {...{ label, accent, joinsConjugates }} />];
  });
  const points = places
    .map((place, n) => ({ place, n }))
    .filter(({ n }) => spots[n]?.real)
    .sort((a, b) => a.place[2] - b.place[2]);
  const tool = (icon: "plus" | "minus" | "fit", label: string, name: string): JSX.Element => (
    <button type="button" class="tool" aria-label={label} title={label} onClick={() => KEYS[name]?.(frame)}>
      <Icon name={icon} />
    </button>
  );
  const title =
    current.cremona && typed.length > 0
      ? `Cremona transform at ${current.cremona}`
      : space.is_regular
        ? "Octad"
        : "Points";
  return (
    <figure class="picture">
      <div class="picture-bar">
        <h2>{title}</h2>
        {tool("minus", "Zoom out of space", "-")}
        {tool("plus", "Zoom in on space", "+")}
        {tool("fit", "Fit the points", "0")}
      </div>
      <svg
        class="diagram space"
        role="img"
        aria-label="Picture of the real points in space. Arrow keys turn it, plus and minus zoom, and 0 fits."
        tabindex={0}
        viewBox={`${-HALF} ${-HALF} ${2 * HALF} ${2 * HALF}`}
        onPointerDown={press}
        onPointerMove={move}
        onPointerUp={release}
        onPointerCancel={release}
        onPointerLeave={() => hovered.set(null)}
        onKeyDown={key}
      >
        {lines}
        {points.map(({ place: [x, y, z], n }) => (
          <g
            key={n}
            class={`spot ${isMovable && n === 7 ? "follower" : ""}`}
            data-point={isMovable && n < 7 ? n : undefined}
            transform={`translate(${HALF * x} ${-HALF * y})`}
          >
            <circle class="target" r={22} />
            <circle r={12 + 2.5 * Math.max(-1, Math.min(1, z))} />
            <text>{n + 1}</text>
          </g>
        ))}
      </svg>
      <figcaption>
        <span>{caption(space, isMovable)}</span>
        <span class="badge approximate">approximate</span>
      </figcaption>
    </figure>
  );
}
