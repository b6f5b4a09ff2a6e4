// A canvas that repaints itself whenever anything it shows has changed, at most once a frame.

import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { answer } from "../state/answer";
import { exact } from "../state/exact";
import { state } from "../state/history";
import { aliases } from "../state/octad";
import { fileStem } from "../state/overview";
import type { Side } from "../state/state";
import { draft, hovered, labels, study } from "../state/study";
import { compose, type Painting } from "./compose";
import { emphases } from "./emphasis";
import { useExport } from "./export";
import type { Point } from "./geometry";
import { attachGestures } from "./gestures";
import { type Drawing, paint } from "./paint";
import { motions, type Pictures, pictures, resize } from "./pictures";
import { probe, probeIn } from "./probe";

/** In a picture that is larger than this, as on a projector, the lines and the letters grow with it. */
const LARGEST_SIDE = 640;

function markedPoints({ points }: Pictures): [string, Point][] {
  const names = answer.value.digest?.points.map((point) => `(${point.join(" : ").replaceAll("-", "−")})`) ?? [];
  return points.flatMap((at, n): [string, Point][] => (at && names[n] ? [[names[n], at]] : []));
}

function painting(side: Side): Painting | null {
  const scene = pictures.value?.scenes[side];
  if (!pictures.value || !scene || (study.value.understood?.degree ?? 0) > 4) return null;
  const isDraft = draft.value !== null;
  const { layers } = state.value;
  return {
    scene,
    isDisc: pictures.value.discs[side],
    // A curve that is passed through has labels of its own, which would flicker.
    layers: isDraft && layers.labels === "all" ? { ...layers, labels: "chosen" } : layers,
    motion: motions.value[side],
    emphases: isDraft ? new Map() : emphases(state.value, labels.value),
    hovered: isDraft ? null : hovered.value,
    aliases: aliases(),
    probe: probeIn(side),
    pin: side === 0 ? pictures.value.pin : null,
    points: side === 0 ? markedPoints(pictures.value) : [],
    hasTools: true,
  };
}

/** Repaints when the size, the theme or the fonts change, until the signal says to stop. */
export function watch(canvas: HTMLCanvasElement, signal: AbortSignal, repaint: (size: Point) => void): void {
  let size: Point | null = null;
  const again = (): void => void (size && repaint(size));
  const observer = new ResizeObserver(() => {
    const { clientWidth, clientHeight } = canvas;
    const magnification = Math.max(1, Math.min(clientWidth, clientHeight) / LARGEST_SIDE);
    if (Math.min(clientWidth, clientHeight) >= 16)
      size = [Math.round(clientWidth / magnification), Math.round(clientHeight / magnification)];
    again();
  });
  observer.observe(canvas);
  signal.addEventListener("abort", () => observer.disconnect());
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", again, { signal });
  addEventListener("resize", again, { signal });
  document.fonts.addEventListener("loadingdone", again, { signal });
}

function animate(canvas: HTMLCanvasElement, side: Side, last: { current: Drawing | null }): () => void {
  const stopper = new AbortController();
  let [size, pixels]: [Point | null, number] = [null, 1];
  let isDue = false;
  let painted: { scene: unknown; key: string } | null = null;
  const repaint = (): void => {
    if (isDue) return;
    isDue = true;
    requestAnimationFrame(() => {
      isDue = false;
      const next = painting(side);
      const { scene, emphases, ...rest } = next ?? {};
      const key = JSON.stringify([rest, [...(emphases ?? [])]]);
      if (!size || (painted && scene === painted.scene && key === painted.key)) return;
      last.current = next && compose(next, size);
      paint(canvas, last.current ?? { size, shapes: [] }, pixels);
      painted = { scene, key };
    });
  };
  watch(canvas, stopper.signal, (found) => {
    [size, pixels, painted] = [found, canvas.clientWidth * devicePixelRatio, null];
    resize(side, size);
    repaint();
  });
  attachGestures(canvas, side, stopper.signal);
  const stops = [pictures, motions, state, study, exact, answer, labels, hovered, probe].map((store) =>
    store.listen(repaint),
  );
  return () => {
    for (const stop of stops) stop();
    stopper.abort();
    resize(side, null);
  };
}

export function Canvas({ side, title }: { side: Side; title: string }): JSX.Element {
  const [canvas, last] = [useRef<HTMLCanvasElement>(null), useRef<Drawing | null>(null)];
  useLayoutEffect(() => (canvas.current ? animate(canvas.current, side, last) : undefined), [side]);
  useExport(title, () => ({
    drawing: last.current,
    name: fileStem() + ["", "-dual"][side],
    caption: `The ${["curve", "dual of the curve"][side]} ${pictures.value?.curve} = 0.`,
  }));
  const keys = "Arrow keys move it, plus and minus zoom, 0 fits, and comma and full stop run along the curve.";
  return <canvas ref={canvas} tabIndex={0} aria-label={`Picture of the real ${title.toLowerCase()}. ${keys}`} />;
}
