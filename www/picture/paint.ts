// Shapes on a canvas. An export is written from the same shapes.

import type { Shape, Style } from "../wasm/octad.js";
import type { Point } from "./geometry";

/** Each shape has the name of a colour of the theme. Lengths are in pixels, from the top left. */
export interface Drawing {
  size: Point;
  shapes: [string, Shape][];
}

const FONTS: Record<Style, string> = {
  plain: "15px KaTeX_Main, serif",
  italic: "italic 15px KaTeX_Math, serif",
  bold: "bold 14px KaTeX_Main, serif",
  small: "12px KaTeX_Main, serif",
};

/** The colours of a drawing in the present theme, like `#1b2230`. */
export function palette({ shapes }: Drawing): Record<string, string> {
  const style = getComputedStyle(document.documentElement);
  const names = new Set(shapes.map(([name]) => name));
  return Object.fromEntries([...names].map((name) => [name, style.getPropertyValue(`--${name}`)]));
}

function draw(context: CanvasRenderingContext2D, shape: Shape, hasRoundEnds: boolean): void {
  context.beginPath();
  if (shape.kind === "text") {
    Object.assign(context, { font: FONTS[shape.style], textAlign: shape.is_centred ? "center" : "left" });
    context.fillText(shape.text, ...shape.at);
    return;
  }
  if (shape.kind === "dot") context.arc(...shape.at, shape.radius, 0, 2 * Math.PI);
  else for (const [x, y] of shape.points) context.lineTo(x, y);
  if (shape.kind === "fill" || (shape.kind === "dot" && shape.is_filled)) {
    context.fill();
    return;
  }
  context.lineWidth = shape.kind === "dot" ? 1.3 : shape.width;
  context.lineCap = hasRoundEnds ? "round" : "butt";
  context.setLineDash(shape.kind === "stroke" && shape.is_dashed ? [6, 5] : []);
  context.stroke();
}

/** The canvas gets this many of its own pixels across, and in proportion down. */
export function paint(canvas: HTMLCanvasElement, drawing: Drawing, pixels: number): void {
  const [across, down] = drawing.size;
  const [width, height] = [Math.round(pixels), Math.round((pixels * down) / across)];
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const [context, colours] = [canvas.getContext("2d"), palette(drawing)];
  if (!context) return;
  context.setTransform(width / across, 0, 0, height / down, 0, 0);
  context.clearRect(0, 0, across, down);
  Object.assign(context, { lineJoin: "bevel", textBaseline: "middle" });
  for (const [name, shape] of drawing.shapes) {
    context.strokeStyle = context.fillStyle = colours[name] ?? "";
    // Round ends hide the seams of the curve. Elsewhere they would only cost time.
    draw(context, shape, name === "ink");
  }
}
