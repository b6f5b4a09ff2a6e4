// The pointer, fingers, wheel and keys on a picture.

import { state, toggleLine, updateView } from "../state/history";
import type { Side } from "../state/state";
import { hovered } from "../state/study";
import { type Point, turned, type Vector } from "./geometry";
import { move, zoomTo } from "./pictures";
import { probe, stepProbe, targetAt } from "./probe";
import { chooseCentre, followPointer } from "./spectrum";

export function fit(side: Side): void {
  updateView(side, { window: "", turn: state.value.views[side].turn && [1, 0, 0, 0] });
}

/** A disc zooms about its centre. */
export function zoom(side: Side, [wider, taller]: Point, at: Point = [0, 0]): void {
  const [x, y] = state.value.views[side].turn ? [0, 0] : at;
  move(side, [x * (1 - wider), y * (1 - taller), wider, taller]);
}

const evenly = (factor: number): Point => [factor, factor];

/** Pans a flat view, and turns a disc. */
function drag(side: Side, [dx, dy]: Point): void {
  const { turn } = state.value.views[side];
  const axis: Vector = [-1.6 * dy, 1.6 * dx, 0];
  if (turn) updateView(side, { turn: turned(turn, axis) }, `view ${side}`);
  else move(side, [-dx, -dy, 1, 1]);
}

function keyActions(side: Side): Record<string, () => void> {
  return {
    ArrowLeft: () => drag(side, [0.15, 0]),
    ArrowRight: () => drag(side, [-0.15, 0]),
    ArrowUp: () => drag(side, [0, -0.15]),
    ArrowDown: () => drag(side, [0, 0.15]),
    ShiftArrowLeft: () => zoom(side, [1.25, 1]),
    ShiftArrowRight: () => zoom(side, [0.8, 1]),
    ShiftArrowUp: () => zoom(side, [1, 0.8]),
    ShiftArrowDown: () => zoom(side, [1, 1.25]),
    "+": () => zoom(side, evenly(0.8)),
    "=": () => zoom(side, evenly(0.8)),
    "-": () => zoom(side, evenly(1.25)),
    "0": () => fit(side),
    ".": () => stepProbe(side, 2),
    ",": () => stepProbe(side, -2),
  };
}

/** Listens until the signal says to stop. */
export function attachGestures(canvas: HTMLCanvasElement, side: Side, signal: AbortSignal): void {
  const pointers = new Map<number, Point>();
  let travel = 0;
  const pixel = (): number => 2 / Math.min(canvas.clientWidth, canvas.clientHeight);
  const locate = ({ clientX, clientY }: MouseEvent): Point => {
    const { left, top, width, height } = canvas.getBoundingClientRect();
    return [(clientX - left - width / 2) * pixel(), (top + height / 2 - clientY) * pixel()];
  };
  const point = (event: PointerEvent): ReturnType<typeof targetAt> => {
    const target = targetAt(side, locate(event), (event.pointerType === "touch" ? 18 : 10) * pixel());
    probe.set(target.place && { ...target.place, side });
    return target;
  };
  const on = <K extends keyof HTMLElementEventMap>(type: K, handle: (event: HTMLElementEventMap[K]) => void): void =>
    canvas.addEventListener(type, handle, { signal, passive: false });

  on("pointerdown", (event) => {
    if (event.button !== 0) return;
    canvas.setPointerCapture(event.pointerId);
    travel = pointers.size > 0 ? Number.POSITIVE_INFINITY : 0;
    pointers.set(event.pointerId, locate(event));
  });
  on("pointermove", (event) => {
    const [from, to] = [pointers.get(event.pointerId), locate(event)];
    if (!from) {
      const { line, oval } = point(event);
      hovered.set(line);
      if (side === 0) void followPointer(to);
      canvas.classList.toggle("pointing", line !== null || oval !== null);
      return;
    }
    travel = Math.max(travel, Math.hypot(to[0] - from[0], to[1] - from[1]) / pixel());
    if (travel < 4) return;
    pointers.set(event.pointerId, to);
    drag(side, [(to[0] - from[0]) / pointers.size, (to[1] - from[1]) / pointers.size]);
    const other = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
    if (other) {
      const span = ([x, y]: Point): number => Math.max(pixel(), Math.hypot(x - other[0], y - other[1]));
      zoom(side, evenly(span(from) / span(to)), [(to[0] + other[0]) / 2, (to[1] + other[1]) / 2]);
    }
  });
  on("pointerup", (event) => {
    if (!pointers.delete(event.pointerId) || travel >= 4) return;
    const { line, oval } = point(event);
    if (oval !== null) zoomTo(side, oval);
    else if (line !== null) toggleLine(line);
    else if (side === 0) void chooseCentre(locate(event));
  });
  on("pointercancel", (event) => pointers.delete(event.pointerId));
  on("pointerleave", (event) => {
    hovered.set(null);
    if (event.pointerType !== "touch") probe.set(null);
  });
  on("blur", () => probe.set(null));
  on("wheel", (event) => {
    event.preventDefault();
    // A pinch on a touchpad comes as a wheel with the control key, in small steps.
    // With Shift, a browser may turn the wheel sideways.
    const amount =
      (event.deltaY || (event.shiftKey ? event.deltaX : 0)) *
      (event.deltaMode === 0 ? 1 : 30) *
      (event.ctrlKey ? 0.01 : 0.002);
    const factor = Math.exp(Math.max(-1, Math.min(1, amount)));
    zoom(side, [event.altKey ? 1 : factor, event.shiftKey ? 1 : factor], locate(event));
  });
  on("keydown", (event) => {
    const name = event.shiftKey && event.key.startsWith("Arrow") ? `Shift${event.key}` : event.key;
    const action = event.ctrlKey || event.metaKey || event.altKey ? undefined : keyActions(side)[name];
    if (!action) return;
    event.preventDefault();
    action();
  });
}
