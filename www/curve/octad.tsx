// The octad of the chosen representation: its picture, and the way to the view in which its points can be moved.

import type { JSX } from "preact";
import { useTold } from "../controls/hooks";
import { realForm, rounded } from "../octads/real";
import { SpaceFigure } from "../octads/space";
import { exact, octadOf } from "../state/exact";
import { notice, setOctads, state, update } from "../state/history";
import { useStore } from "../state/store";
import { study } from "../state/study";
import type { Space } from "../wasm/octad.js";

/** In real coordinates. Unless all eight points are real, conjugation is known to pair them only in the base octad. */
async function realOctad(representation: string): Promise<Space | null> {
  const pairs = (8 - (study.value.summary?.octad_points ?? 0)) / 2;
  const space = pairs === 0 || representation === "base" ? await octadOf(representation) : null;
  const spots = space && realForm(space.spots, pairs);
  return space && spots && { ...space, spots };
}

/** The view Octads takes exact points, so irrational ones are rounded, and the page says so. */
export async function openOctad(): Promise<void> {
  const space = (await realOctad(state.value.representation)) ?? (await realOctad("base"));
  if (space?.typed.length) return setOctads("points", space.typed.slice(0, 7).join(", "));
  const points = space && rounded(space.spots);
  if (!points) return notice.set("This octad has no real point, so no seven of its points lead to a curve over Q.");
  setOctads("points", points);
  notice.set(
    "These are the points of your curve's octad, rounded. They give a curve close to it, in other coordinates.",
  );
}

export function OctadFigure(): JSX.Element {
  const [{ representation }, { summary }, { galois }] = [useStore(state), useStore(study), useStore(exact)];
  const space: Space | null | undefined = useTold<Space | null>(
    (tell) => {
      if (summary?.real_type) realOctad(representation).then(tell, () => undefined);
      else tell(summary ? null : (space ?? null));
    },
    [representation, summary, galois],
  );
  if (space) return <SpaceFigure space={{ ...space, typed: [] }} entries={space.bitangents} />;
  if (space === undefined || !summary) return <p class="vacant" aria-busy="true" />;
  if (!summary.real_type) return <p class="vacant">Only a smooth quartic has an octad.</p>;
  if (representation === "base") return <p class="vacant">This octad lies in no real space, so it cannot be drawn.</p>;
  return (
    <p class="vacant">
      <span>
        Unless a curve has four ovals, only its base octad is drawn.{" "}
        <button type="button" class="link" onClick={() => update({ representation: "base" })}>
          Show that one
        </button>
      </span>
    </p>
  );
}
