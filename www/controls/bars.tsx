// A histogram.

import type { JSX } from "preact";
import { grouped } from "./amounts";

interface Props {
  name: string;
  bars: { height: number; title: string; choose?: () => void }[];
  /** The marks on the axis, each at a fraction of its length. */
  marks: [number, string][];
  /** The heights that are expected, evenly spaced from end to end. */
  curve?: number[];
}

export function Bars({ name, bars, marks, curve = [] }: Props): JSX.Element {
  const tallest = Math.ceil(Math.max(1, ...curve, ...bars.map(({ height }) => height)));
  const points = curve.map((height, n) => [(n * bars.length) / (curve.length - 1), 1 - height / tallest]);
  const percent = (fraction: number): string => `${100 * fraction}%`;
  return (
    <svg class="histogram" role="img" aria-label={name}>
      <svg y="8%" height="80%" viewBox={`0 0 ${bars.length} 1`} preserveAspectRatio="none" aria-hidden="true">
        {bars.map(({ height, title, choose }, n) => (
          // biome-ignore lint/a11y/noStaticElementInteractions: a field does the same for the keyboard
          <rect
            key={n}
            x={n + 0.06}
            y={1 - height / tallest}
            width={0.88}
            height={height / tallest}
            onClick={choose}
            cursor={choose && "pointer"}
          >
            <title>{title}</title>
          </rect>
        ))}
        {curve.some(Boolean) && <polyline points={points.join(" ")} />}
      </svg>
      <line x2="100%" y1="8%" y2="8%" class="top" />
      <text y="8%" dy={-6} class="top">
        {bars.some(({ height }) => height > 0) && grouped(tallest)}
      </text>
      <line x2="100%" y1="88%" y2="88%" />
      {marks.map(([place, words]) => (
        <g key={words}>
          <line x1={percent(place)} x2={percent(place)} y1="88%" y2="90%" />
          <text x={percent(place)} y="90%" dy={17}>
            {words}
          </text>
        </g>
      ))}
    </svg>
  );
}
