// The section on rational points. The picture of the curve marks them.

import type { JSX } from "preact";
import { Prose } from "../../controls/term";
import { Whole } from "../../controls/whole";
import { Verdict } from "../../panels/question";
import { type Pictures, pictures, sizeOf } from "../../picture/pictures";
import { answer } from "../../state/answer";
import { state, update, updateView } from "../../state/history";
import { MAX_HEIGHT } from "../../state/state";
import { useStore } from "../../state/store";

/** How many of the points the flat picture does not show. A scene reaches beyond the edges of its picture. */
function hiddenPoints(shown: Pictures | null, count: number): number {
  if (!shown?.scenes[0] || shown.discs[0] || shown.points.length !== count) return 0;
  const size = sizeOf(0);
  const isInside = (at: number[]): boolean => at.every((c, k) => Math.abs(c) < (size[k] ?? 0) / Math.min(...size));
  return shown.points.filter((at) => !at || !isInside(at)).length;
}

export function RationalPoints(): JSX.Element {
  const [{ height }, { digest }] = [useStore(state), useStore(answer)];
  const hidden = hiddenPoints(useStore(pictures), digest?.points.length ?? 0);
  return (
    <>
      <Verdict />
      <div class="settings">
        <Whole
          label="Height up to"
          value={height}
          limits={[1, MAX_HEIGHT]}
          set={(value) => update({ height: value })}
        />
      </div>
      <Prose>The time grows as the square of the height, and is some seconds at 100,000.</Prose>
      {hidden > 0 && (
        <p class="prose">
          {hidden > 1 ? `${hidden} of the points are` : "One of the points is"} out of view.{" "}
          <button type="button" class="link" onClick={() => updateView(0, { turn: [1, 0, 0, 0] })}>
            Show the whole plane
          </button>
        </p>
      )}
    </>
  );
}
