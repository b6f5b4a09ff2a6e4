// A scene on a canvas.

import type { Mark, Scene } from "../wasm/octad.js";
import type { Emphasis } from "./emphasis";
import { DISC, linePath, type Point, project, type Vector } from "./geometry";
import type { Motion } from "./pictures";

export interface Painting {
  scene: Scene;
  isDisc: boolean;
  motion: Motion;
  emphases: Map<string, Emphasis>;
  hovered: string | null;
  /** A point of the curve, and its tangent. */
  probe: { point: Vector; tangent: Vector } | null;
  /** A point that the panel speaks of. */
  pin: Point | null;
}

const FONT = "KaTeX_Main, serif";

class Brush {
  readonly scale: number;
  private readonly style: CSSStyleDeclaration;

  constructor(
    readonly context: CanvasRenderingContext2D,
    readonly size: Point,
    private readonly motion: Motion,
  ) {
    this.scale = Math.min(...size) / 2;
    this.style = getComputedStyle(context.canvas);
  }

  place([x, y]: Point): Point {
    const [cx, cy, radius] = this.motion;
    return [this.size[0] / 2 + ((x - cx) / radius) * this.scale, this.size[1] / 2 - ((y - cy) / radius) * this.scale];
  }

  /** The colours are those of the style sheet. */
  dip(colour: string, width = 1, dashes: number[] = []): void {
    const { context } = this;
    context.strokeStyle = context.fillStyle = this.style.getPropertyValue(`--${colour}`);
    context.lineWidth = width;
    context.setLineDash(dashes);
    context.beginPath();
  }

  private trace(paths: Point[][]): void {
    for (const path of paths) {
      path.forEach((point, n) => void this.context[n === 0 ? "moveTo" : "lineTo"](...this.place(point)));
    }
  }

  fill(polygons: Point[][], colour: string): void {
    this.dip(colour);
    this.trace(polygons);
    this.context.fill();
  }

  stroke(paths: Point[][], colour: string, width: number, dashes: number[] = []): void {
    this.dip(colour, width, dashes);
    // Round ends hide the seams of the curve. Elsewhere they would only cost time.
    this.context.lineCap = colour === "ink" ? "round" : "butt";
    this.trace(paths);
    this.context.stroke();
  }

  dot([x, y]: Point, radius: number, colour: string, how: "fill" | "stroke", width = 1.3): void {
    this.dip(colour, width);
    this.context.arc(x, y, radius, 0, 2 * Math.PI);
    this.context[how]();
  }

  text(text: string, [x, y]: Point, colour: string, align: CanvasTextAlign, font = `12px ${FONT}`): void {
    Object.assign(this.context, { font, textAlign: align, textBaseline: "middle" });
    if (colour !== "ink") {
      const { actualBoundingBoxLeft: left, width } = this.context.measureText(text);
      this.dip("canvas");
      this.context.fillRect(x - left - 2, y - 7, width + 3, 13);
    }
    this.dip(colour);
    this.context.fillText(text, x, y);
  }
}

export function paint(canvas: HTMLCanvasElement, size: Point, painting: Painting | null): void {
  const [width, height] = [Math.round(size[0] * devicePixelRatio), Math.round(size[1] * devicePixelRatio)];
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const context = canvas.getContext("2d");
  if (!context) return;
  context.setTransform(width / size[0], 0, 0, height / size[1], 0, 0);
  context.clearRect(0, 0, ...size);
  if (!painting) return;
  context.lineJoin = "bevel";
  const { scene, isDisc, probe, pin } = painting;
  const brush = new Brush(context, size, isDisc ? [0, 0, 1] : painting.motion);

  if (isDisc) brush.dot(brush.place([0, 0]), DISC * brush.scale, "rule", "stroke", 1.5);
  brush.fill(scene.shade, "shade");
  brush.stroke(scene.axes, "rule", 1);
  brush.stroke(scene.horizon, "muted", 1, [2, 4]);
  paintBitangents(brush, painting);
  brush.stroke(scene.conic ?? [], "conic", 2);
  brush.stroke(scene.curve, "ink", 2.25);
  for (const mark of scene.marks) paintMark(brush, mark, painting);
  if (!isDisc) paintTicks(brush, scene);
  paintNames(brush, painting);
  if (pin) {
    brush.dot(brush.place(pin), 3, "chosen", "fill");
    brush.dot(brush.place(pin), 7, "chosen", "stroke");
  }
  if (probe) {
    brush.stroke([linePath(probe.tangent, isDisc)], "probe", 1.5);
    brush.dot(brush.place(project(probe.point, isDisc)), 6.5, "canvas", "fill");
    brush.dot(brush.place(project(probe.point, isDisc)), 4.5, "probe", "fill");
  }
}

/** The colour of a bitangent that stands out. */
function accent(label: string, { emphases, hovered }: Painting): string | null {
  const emphasis = emphases.get(label);
  return (emphasis === "implied" ? "conic" : emphasis) ?? (label === hovered ? "chosen" : null);
}

/** More than a complex's twelve labels would hide the picture. */
function isNamed(label: string, { emphases, hovered }: Painting): boolean {
  return emphases.size <= 12 || label === hovered;
}

/** The other lines fade only when there is something real to see instead. */
function isFocused({ scene, emphases }: Painting): boolean {
  return scene.conic !== null || [...scene.bitangents, ...scene.marks].some(({ label }) => emphases.has(label));
}

function paintBitangents(brush: Brush, painting: Painting): void {
  const plain = isFocused(painting) ? "faded" : "line";
  for (const isAccented of [false, true]) {
    for (const { label, paths, real_contacts } of painting.scene.bitangents) {
      const colour = accent(label, painting);
      if ((colour !== null) !== isAccented) continue;
      const width = label === painting.hovered ? 2.25 : colour ? 1.6 : 0.9;
      brush.stroke(paths, colour ?? plain, width, real_contacts ? [] : [6, 5]);
    }
  }
}

function paintMark(brush: Brush, { kind, label, at }: Mark, painting: Painting): void {
  const [x, y] = brush.place(at);
  if (kind === "oval") {
    brush.dot([x, y], 10, "probe", "stroke", 1.5);
  } else if (kind === "flex") {
    if (isFocused(painting)) return;
    brush.dip("flex");
    for (const [dx, dy] of [
      [0, -4],
      [4, 0],
      [0, 4],
      [-4, 0],
    ] as const)
      brush.context.lineTo(x + dx, y + dy);
    brush.context.fill();
  } else if (kind === "singular" || label === "") {
    brush.dot([x, y], 4, "ink", "fill");
    brush.text(
      label.replace(/\d/, (digit) => "₀₁₂₃₄₅₆₇₈₉".charAt(Number(digit))),
      [x - 8, y - 12],
      "ink",
      "right",
      `15px ${FONT}`,
    );
  } else {
    const colour = accent(label, painting);
    if (!colour && isFocused(painting) && kind === "contact") return;
    const radius = (kind === "contact" ? 2.2 : 3.2) + (colour ? 1.8 : 0);
    brush.dot([x, y], radius, colour ?? "mark", kind === "isolated" ? "stroke" : "fill", colour ? 2 : 1.3);
    if (colour && kind !== "contact" && isNamed(label, painting))
      brush.text(label, [x + 8, y - 11], colour, "left", `bold 14px ${FONT}`);
  }
}

/** The label of each accented line, near where it leaves the picture. */
function paintNames(brush: Brush, painting: Painting): void {
  const [width, height] = brush.size;
  const taken: Point[] = [];
  for (const { label, paths } of painting.scene.bitangents) {
    const colour = accent(label, painting);
    if (!colour || !isNamed(label, painting)) continue;
    const spots = paths.flatMap((path) =>
      path.slice(1).flatMap(([bx, by], n) => {
        const [ax, ay] = path[n] ?? [bx, by];
        const steps = Math.ceil(Math.hypot(bx - ax, by - ay) / 0.02);
        return Array.from({ length: steps }, (_, k) =>
          brush.place([ax + ((bx - ax) * k) / steps, ay + ((by - ay) * k) / steps]),
        );
      }),
    );
    const isFree = ([x, y]: Point): boolean =>
      x > 44 && x < width - 18 && y > 16 && y < height - 34 && taken.every(([u, v]) => Math.hypot(x - u, y - v) > 24);
    const spot = spots.find(isFree);
    if (!spot) continue;
    taken.push(spot);
    brush.text(label, spot, colour, "center", `bold 14px ${FONT}`);
  }
}

function paintTicks(brush: Brush, { ticks, axis_names }: Scene): void {
  const [width, height] = brush.size;
  const signed = (label: string): string => label.replaceAll("-", "−");
  for (const { at, label } of ticks[0]) {
    const [x] = brush.place([at, 0]);
    if (x > 36 && x < width - 44) brush.text(signed(label), [x, height - 11], "muted", "center");
  }
  for (const { at, label } of ticks[1]) {
    const [, y] = brush.place([0, at]);
    if (y > 30 && y < height - 28) brush.text(signed(label), [7, y], "muted", "left");
  }
  brush.text(axis_names[0], [width - 9, height - 12], "muted", "right", "italic 15px KaTeX_Math, serif");
  brush.text(axis_names[1], [8, 12], "muted", "left", "italic 15px KaTeX_Math, serif");
}
