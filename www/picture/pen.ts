// Collects the shapes of a drawing, and keeps its labels apart.

import type { Style } from "../wasm/octad.js";
import type { Point } from "./geometry";
import type { Drawing } from "./paint";

/** The centre and the two radii of the wanted view, in the coordinates of the scene at hand. */
export type Motion = [number, number, number, number];
export const STILL: Motion = [0, 0, 1, 1];

/** No letter of a label is wider, in pixels. */
const LETTER = { small: 6.2, bold: 8.2, italic: 9 };

export class Pen implements Drawing {
  readonly shapes: Drawing["shapes"] = [];
  /** The pixels of one unit of a scene. */
  readonly scale: number;
  /** Discs that a label must keep out of. */
  private readonly taken: [Point, number][] = [];

  constructor(
    readonly size: Point,
    private readonly motion: Motion = STILL,
  ) {
    this.scale = Math.min(...size) / 2;
  }

  /** From a scene to pixels. */
  place([x, y]: Point): Point {
    const [cx, cy, rx, ry] = this.motion;
    return [this.size[0] / 2 + ((x - cx) / rx) * this.scale, this.size[1] / 2 - ((y - cy) / ry) * this.scale];
  }

  fill(points: Point[], colour: string): void {
    this.shapes.push([colour, { kind: "fill", points }]);
  }

  /** These paths are in the coordinates of the scene. All else is in pixels. */
  stroke(paths: Point[][], colour: string, width: number, isDashed = false): void {
    for (const path of paths) {
      this.shapes.push([
        colour,
        { kind: "stroke", points: path.map((at) => this.place(at)), width, is_dashed: isDashed },
      ]);
    }
  }

  dot(at: Point, radius: number, colour: string, isFilled: boolean): void {
    this.shapes.push([colour, { kind: "dot", at, radius, is_filled: isFilled }]);
  }

  text(text: string, at: Point, colour: string, style: Style, isCentred = true): void {
    this.shapes.push([colour, { kind: "text", at, text, style, is_centred: isCentred }]);
  }

  /** Text on a patch of canvas, which no line crosses. */
  patched(text: string, [x, y]: Point, colour: string, style: keyof typeof LETTER, isCentred = true): void {
    const width = LETTER[style] * text.length + 2;
    const left = isCentred ? x - width / 2 : x - 1;
    const corners: Point[] = [
      [left, y - 7],
      [left + width, y - 7],
      [left + width, y + 6],
      [left, y + 6],
    ];
    this.fill(corners, "canvas");
    this.text(text, [x, y], colour, style, isCentred);
  }

  keepClear(at: Point, radius: number): void {
    this.taken.push([at, radius]);
  }

  /** A label that reaches `half` to either side. */
  caption(text: string, places: Point[], half: number, colour: string): void {
    const parts = ([x, y]: Point): Point[] => [-0.8, -0.4, 0, 0.4, 0.8].map((share) => [x + share * half, y]);
    const place = places.find((at) => parts(at).every((part) => this.isFree(part)));
    if (!place) return;
    for (const part of parts(place)) this.keepClear(part, 16);
    this.patched(text, place, colour, "small");
  }

  private isFree([x, y]: Point): boolean {
    const isInside = x > 44 && x < this.size[0] - 18 && y > 16 && y < this.size[1] - 34;
    return isInside && this.taken.every(([[u, v], radius]) => Math.hypot(x - u, y - v) >= radius);
  }

  /** At the first of these places that is clear of the edges, the marks and the other labels. */
  label(text: string, places: Iterable<Point>, colour: string): void {
    for (const [x, y] of places) {
      if (!this.isFree([x, y])) continue;
      this.keepClear([x, y], 22);
      this.patched(text, [x, y], colour, "bold");
      return;
    }
  }
}
