// Pictures that stand still: the thumbnails of the gallery and of the glossary.

import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Quaternion } from "../state/state";
import { Remote } from "../workers/remote";
import { compose } from "./compose";
import type { Point } from "./geometry";
import { paint } from "./paint";

export const miniaturist = new Remote("first");

export interface Sample {
  curve: string;
  chart?: string;
  dual?: boolean;
  turn?: Quaternion;
  /** What stands out: some bitangents with their conic, a contact conic, or the spectrahedron. */
  lines?: string[];
  gram?: string;
  isShaded?: boolean;
  bitangents?: boolean;
  flexes?: boolean;
}

/** It is drawn with this `side` and shown smaller, which makes its lines fine. */
export function Miniature({ sample, side = 170 }: { sample: Sample; side?: number }): JSX.Element {
  const size: Point = [side, side];
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    const {
      curve,
      chart = "",
      dual = false,
      turn = null,
      lines = [],
      gram,
      bitangents = false,
      flexes = false,
    } = sample;
    const show = sample.isShaded
      ? "spectrahedron"
      : gram
        ? `gram:${gram}`
        : lines.length > 0
          ? `bitangents:${lines}`
          : "";
    const draw = async (): Promise<void> => {
      const scene = await miniaturist.call("scene", {
        curve,
        plot: { chart, dual, turn, show, angle: 50, size },
      });
      const layers = { bitangents, flexes, axes: turn !== null, labels: "none" } as const;
      const emphases = new Map(lines.map((label) => [label, "chosen" as const]));
      const drawing = compose({ scene, isDisc: turn !== null, layers, emphases }, size);
      if (canvas.current) paint(canvas.current, drawing, 2 * side);
    };
    // The words stand without their picture.
    draw().catch(() => undefined);
  }, []);
  return <canvas ref={canvas} class="miniature" width={0} height={0} />;
}
