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

/** It is drawn at this size and shown smaller, which makes its lines fine. */
const SIZE: Point = [170, 170];

export function Miniature({ sample }: { sample: Sample }): JSX.Element {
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
        plot: { chart, dual, turn, show, angle: 50, size: SIZE },
      });
      const layers = { bitangents, flexes, axes: turn !== null, labels: "none" } as const;
      const emphases = new Map(lines.map((label) => [label, "chosen" as const]));
      const drawing = compose({ scene, isDisc: turn !== null, layers, emphases }, SIZE);
      if (canvas.current) paint(canvas.current, drawing, 2 * SIZE[0]);
    };
    // The words stand without their picture.
    draw().catch(() => undefined);
  }, []);
  return <canvas ref={canvas} class="miniature" width={0} height={0} />;
}
