// The three conics whose squares are added.

import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { watch } from "../picture/canvas";
import { useExport } from "../picture/export";
import { Caption } from "../picture/figure";
import type { Point } from "../picture/geometry";
import { miniaturist } from "../picture/miniature";
import { type Drawing, paint } from "../picture/paint";
import { Pen } from "../picture/pen";
import type { Scene } from "../wasm/octad.js";

const COLOURS = ["first", "second", "third"];

/** In the disc, since a conic may lie wholly at infinity. */
async function drawn(conics: string[], size: Point): Promise<Drawing> {
  const scene = (curve: string): Promise<Scene> =>
    miniaturist.call("scene", { curve, plot: { size, window: "0,0,2", turn: [0.98, 0.14, -0.14, 0] } });
  const [scenes, pen] = [await Promise.all(conics.map(scene)), new Pen(size)];
  pen.dot(pen.place([0, 0]), 0.94 * pen.scale, "edge", false);
  pen.stroke(scenes[0]?.axes ?? [], "rule", 1);
  pen.stroke(scenes[0]?.horizon ?? [], "edge", 1, true);
  for (const [n, { curve, marks, has_arcs }] of scenes.entries()) {
    const colour = COLOURS[n] ?? "ink";
    pen.stroke(curve, colour, 2.25);
    for (const { at } of marks.filter(({ kind }) => kind === "singular" && !has_arcs))
      pen.dot(pen.place(at), 4, colour, true);
    pen.text(`q${"₁₂₃"[n]}`, [18 + 26 * n, 16], colour, "plain");
  }
  return { size, shapes: pen.shapes };
}

export function ConicsFigure({ conics }: { conics: string[] }): JSX.Element {
  const [canvas, [drawing, setDrawing]] = [useRef<HTMLCanvasElement>(null), useState<Drawing | null>(null)];
  useEffect(() => {
    const [element, stopper] = [canvas.current, new AbortController()];
    const show = (found: Drawing): void => {
      if (stopper.signal.aborted || !element) return;
      paint(element, found, element.clientWidth * devicePixelRatio);
      setDrawing(found);
    };
    if (element)
      watch(element, stopper.signal, (size) => void drawn(conics, size).then(show, () => show({ size, shapes: [] })));
    return () => stopper.abort();
  }, [conics.join()]);
  useExport("Conics", () => ({ drawing, name: "conics", caption: `The conics ${conics.join(", ")}.` }));
  return (
    <figure class="picture" aria-busy={!drawing}>
      <canvas ref={canvas} class="still" role="img" aria-label="The real points of the three conics" />
      <Caption>The sum is zero at a real point only where all three meet.</Caption>
    </figure>
  );
}
