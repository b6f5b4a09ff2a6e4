// A canvas that repaints itself whenever anything it shows has changed, at most once a frame.

import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { answer } from "../state/answer";
import { exact } from "../state/exact";
import { state } from "../state/history";
import type { Side } from "../state/state";
import { draft, hovered, labels, study } from "../state/study";
import { emphases } from "./emphasis";
import type { Point } from "./geometry";
import { attachGestures } from "./gestures";
import { type Painting, paint } from "./paint";
import { motions, pictures, resize } from "./pictures";
import { probe, probeIn } from "./probe";

function painting(side: Side): Painting | null {
  if (!pictures.value || (study.value.understood?.degree ?? 0) > 4) return null;
  return {
    scene: pictures.value.scenes[side],
    isDisc: pictures.value.discs[side],
    motion: motions.value[side],
    emphases: draft.value === null ? emphases(state.value, labels.value) : new Map(),
    hovered: hovered.value,
    probe: probeIn(side),
    pin: side === 0 ? pictures.value.pin : null,
  };
}

function animate(canvas: HTMLCanvasElement, side: Side): () => void {
  const stopper = new AbortController();
  const { signal } = stopper;
  let size: Point = [1, 1];
  let isDue = false;
  let painted: { scene: unknown; key: string } | null = null;
  const repaint = (): void => {
    if (isDue) return;
    isDue = true;
    requestAnimationFrame(() => {
      isDue = false;
      const next = painting(side);
      const { scene, emphases, ...rest } = next ?? {};
      const key = JSON.stringify([rest, [...(emphases ?? [])], size]);
      if (scene !== painted?.scene || key !== painted?.key) paint(canvas, size, next);
      painted = { scene, key };
    });
  };
  const refresh = (): void => {
    painted = null;
    repaint();
  };
  const observer = new ResizeObserver(() => {
    size = [canvas.clientWidth, canvas.clientHeight];
    resize(side, size);
    repaint();
  });
  observer.observe(canvas);
  attachGestures(canvas, side, signal);
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", refresh, { signal });
  addEventListener("resize", refresh, { signal });
  document.fonts.addEventListener("loadingdone", refresh, { signal });
  const stops = [pictures, motions, state, study, exact, answer, labels, hovered, probe].map((store) =>
    store.listen(repaint),
  );
  return () => {
    for (const stop of stops) stop();
    observer.disconnect();
    stopper.abort();
  };
}

export function Canvas({ side, label }: { side: Side; label: string }): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => (canvas.current ? animate(canvas.current, side) : undefined), [side]);
  const keys = "Arrow keys move it, plus and minus zoom, 0 fits, and comma and full stop run along the curve.";
  return <canvas ref={canvas} tabIndex={0} aria-label={`${label}. ${keys}`} />;
}
