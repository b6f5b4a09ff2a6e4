// From a scene and what is chosen in it, to shapes with their colours.

import type { Layers } from "../state/state";
import type { Mark, Scene } from "../wasm/octad.js";
import type { Emphasis } from "./emphasis";
import { DISC, linePath, type Point, project, type Vector } from "./geometry";
import type { Drawing } from "./paint";
import { type Motion, Pen, STILL } from "./pen";

export interface Painting {
  scene: Scene;
  isDisc: boolean;
  layers: Layers;
  emphases: Map<string, Emphasis>;
  motion?: Motion;
  hovered?: string | null;
  /** What the bitangents are called, if not by their labels. */
  aliases?: Record<string, string>;
  /** A point of the curve, and its tangent. */
  probe?: { point: Vector; tangent: Vector } | null;
  /** A point that the section speaks of. */
  pin?: Point | null;
  /** Rational points, with their coordinates. */
  points?: [string, Point][];
  /** Whether tools lie over the top right corner. */
  hasTools?: boolean;
}

/** The labels of more lines than a Steiner complex has would hide the picture, so they wait to be asked for. */
const MOST_NAMED = 12;

/** The centres of those tools, from that corner. */
const TOOLS: Point[] = [[60, 20], ...[20, 52, 84, 116, 148].map((y): Point => [20, y])];

export function compose(painting: Painting, size: Point): Drawing {
  const { scene, isDisc, layers, probe, pin, hasTools } = painting;
  const pen = new Pen(size, isDisc ? STILL : painting.motion);
  if (isDisc) pen.dot(pen.place([0, 0]), DISC * pen.scale, "edge", false);
  for (const polygon of scene.shade)
    pen.fill(
      polygon.map((at) => pen.place(at)),
      "shade",
    );
  if (layers.axes) {
    pen.stroke(scene.axes, "rule", 1);
    pen.stroke(scene.horizon, "edge", 1, true);
  }
  const isFocused =
    Boolean(painting.points?.length) ||
    scene.conic !== null ||
    [...scene.bitangents, ...scene.marks].some(({ label }) => painting.emphases.has(label));
  drawBitangents(pen, painting, isFocused);
  pen.stroke(scene.conic ?? [], "conic", 2);
  pen.stroke(scene.curve, "ink", 2.25);
  for (const mark of scene.marks) drawMark(pen, mark, painting, isFocused);
  if (layers.axes && !isDisc) drawNumbers(pen, scene);
  for (const [x, y] of hasTools ? TOOLS : []) pen.keepClear([size[0] - x, y], 32);
  drawPoints(pen, painting);
  drawLabels(pen, painting);
  if (pin) for (const radius of [3, 7]) pen.dot(pen.place(pin), radius, "chosen", radius === 3);
  if (probe) {
    pen.stroke([linePath(probe.tangent, isDisc)], "probe", 1.5);
    pen.dot(pen.place(project(probe.point, isDisc)), 6.5, "canvas", true);
    pen.dot(pen.place(project(probe.point, isDisc)), 4.5, "probe", true);
  }
  return { size, shapes: pen.shapes };
}

/** The colour of a bitangent that stands out. */
function accent(label: string, { emphases, hovered }: Painting): string | null {
  const emphasis = emphases.get(label);
  return (emphasis === "implied" ? "conic" : emphasis) ?? (label === hovered ? "chosen" : null);
}

/** The other lines fade only when there is something real to see instead. */
function drawBitangents(pen: Pen, painting: Painting, isFocused: boolean): void {
  for (const isAccented of painting.layers.bitangents ? [false, true] : [true]) {
    for (const { label, paths, real_contacts, is_merged } of painting.scene.bitangents) {
      const colour = accent(label, painting);
      if ((colour !== null) !== isAccented) continue;
      const width = label === painting.hovered ? 2.25 : colour ? 1.6 : 0.9;
      pen.stroke(
        paths,
        colour ?? (isFocused && painting.layers.labels !== "all" ? "faded" : is_merged ? "probe" : "line"),
        width,
        !real_contacts,
      );
    }
  }
}

function drawMark(pen: Pen, { kind, label, at }: Mark, painting: Painting, isFocused: boolean): void {
  const [[x, y], { layers }] = [pen.place(at), painting];
  if (kind === "oval") {
    pen.dot([x, y], 10, "probe", false);
  } else if (kind === "flex") {
    if (!layers.flexes || painting.points?.length) return;
    pen.fill(
      [
        [x, y - 4],
        [x + 4, y],
        [x, y + 4],
        [x - 4, y],
      ],
      "flex",
    );
  } else if (kind === "singular" || label === "") {
    pen.dot([x, y], 4, "ink", true);
    const type = label.replace(/\d/, (digit) => "₀₁₂₃₄₅₆₇₈₉".charAt(Number(digit)));
    if (type && layers.labels !== "none") pen.text(type, [x - 17, y - 13], "ink", "plain");
  } else {
    const colour = accent(label, painting);
    if (!colour && (!layers.bitangents || (isFocused && kind === "contact"))) return;
    pen.dot([x, y], (kind === "contact" ? 2.2 : 3.2) + (colour ? 1.8 : 0), colour ?? "mark", kind !== "isolated");
  }
  pen.keepClear([x, y], 16);
}

/** The smallest come first, and are named where there is room. */
function drawPoints(pen: Pen, { points = [], layers }: Painting): void {
  const placed = points.map(([name, at]): [string, Point] => [name, pen.place(at)]);
  for (const [, at] of placed) {
    pen.dot(at, 6.5, "canvas", true);
    pen.dot(at, 4.5, "chosen", true);
    pen.keepClear(at, 14);
  }
  for (const [name, [x, y]] of layers.labels === "none" ? [] : placed) {
    const half = 3.2 * name.length;
    const corners = [-17, 17].flatMap((dy) => [half, -half, 0].map((dx): Point => [x + dx, y + dy]));
    pen.caption(name, corners, half, "chosen");
  }
}

function* along(pen: Pen, paths: Point[][]): Generator<Point> {
  for (const path of paths) {
    for (const [n, [bx, by]] of path.slice(1).entries()) {
      const [ax, ay] = path[n] ?? [bx, by];
      const steps = Math.ceil(Math.hypot(bx - ax, by - ay) / 0.02);
      for (let k = 0; k < steps; k++) yield pen.place([ax + ((bx - ax) * k) / steps, ay + ((by - ay) * k) / steps]);
    }
  }
}

function* around([x, y]: Point): Generator<Point> {
  for (const radius of [18, 26]) {
    for (let n = -1; n < 7; n++)
      yield [x + radius * Math.cos((n * Math.PI) / 4), y + radius * Math.sin((n * Math.PI) / 4)];
  }
}

/** A line is named near where it leaves the picture, and a point of the dual beside it. */
function drawLabels(pen: Pen, painting: Painting): void {
  const { scene, layers, emphases, hovered, aliases } = painting;
  const points = scene.marks.filter(({ kind, label }) => label && (kind === "node" || kind === "isolated"));
  const named = [
    ...scene.bitangents.map(({ label, paths }) => ({ label, places: along(pen, paths) })),
    ...points.map(({ label, at }) => ({ label, places: around(pen.place(at)) })),
  ];
  // Those that stand out choose their places first.
  for (const { label, places } of named.toSorted(
    (a, b) => Number(emphases.has(b.label)) - Number(emphases.has(a.label)),
  )) {
    const colour = accent(label, painting);
    const isChosen = colour !== null && (emphases.size <= MOST_NAMED || label === hovered);
    const isNamed = { none: false, chosen: isChosen, all: layers.bitangents || colour !== null }[layers.labels];
    if (isNamed) pen.label(aliases?.[label] ?? label, places, colour ?? "mark");
  }
}

function drawNumbers(pen: Pen, { ticks, axis_names }: Scene): void {
  const [width, height] = pen.size;
  const signed = (label: string): string => label.replaceAll("-", "−");
  for (const { at, label } of ticks[0]) {
    const [x] = pen.place([at, 0]);
    if (x > 36 && x < width - 44) pen.patched(signed(label), [x, height - 11], "muted", "small");
  }
  for (const { at, label } of ticks[1]) {
    const [, y] = pen.place([0, at]);
    if (y > 30 && y < height - 28) pen.patched(signed(label), [7, y], "muted", "small", false);
  }
  pen.patched(axis_names[0], [width - 13, height - 12], "muted", "italic");
  pen.patched(axis_names[1], [12, 12], "muted", "italic");
}
