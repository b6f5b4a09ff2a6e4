// The section Family: a picture for each wall, and for each interval between two.

import type { JSX } from "preact";
import { Prose } from "../../controls/term";
import { Verdict } from "../../panels/question";
import { Miniature } from "../../picture/miniature";
import { answer } from "../../state/answer";
import { setCurve, state, update } from "../../state/history";
import { listOf, member, pairsOf, varied } from "../../state/parameters";
import { useStore } from "../../state/store";
import type { Walls } from "../../wasm/octad.js";
import { FAMILIES } from "../examples";
import { moving, rest } from "./motion";
import { approximately, brief } from "./scale";

function Members({ name, family: { walls, intervals } }: { name: string; family: Walls }): JSX.Element {
  const { f, set } = useStore(state);
  const value = useStore(moving).get(name) ?? pairsOf(set).get(name) ?? "";
  const at = approximately(value, walls);
  const onWall = walls.findIndex(({ near, exact }) => near === value || exact === value || approximately(near) === at);
  const inside = onWall < 0 && Number.isFinite(at) ? walls.filter(({ near }) => approximately(near) < at).length : -1;
  const card = (near: string, typed: string, words: string, isWall: boolean, isCurrent: boolean): JSX.Element => {
    const curve = member({ f, set: listOf(pairsOf(set).set(name, near)) });
    const label = brief(typed, walls);
    return (
      <button
        key={curve}
        type="button"
        class={isWall ? "wall" : ""}
        aria-pressed={isCurrent}
        onClick={() => rest(name, typed)}
      >
        <Miniature sample={{ curve }} />
        <span>
          <i>{name}</i> {label.startsWith("≈") ? label : `= ${label}`}
        </span>
        <small>{words}</small>
      </button>
    );
  };
  const cards = (
    <fieldset class="members" aria-label="Members of the family">
      {intervals.flatMap(({ sample, real_type }, n) => {
        const wall = walls[n];
        const between = card(
          sample,
          sample,
          real_type?.replace(/^two (?=nested)| real curve$/, "") ?? "",
          false,
          n === inside,
        );
        return wall ? [between, card(wall.near, wall.exact ?? wall.near, "wall", true, n === onWall)] : [between];
      })}
    </fieldset>
  );
  const wall = walls[onWall];
  if (!wall || wall.exact) return cards;
  // The generator of a field is t, so that cannot be a parameter too.
  const field = pairsOf(set).has("t") ? undefined : wall.field;
  const exactly = { root: wall.near, set: listOf(pairsOf(set).set(name, "t")), lines: [], panel: "overview" as const };
  return (
    <>
      {cards}
      <p>
        This wall has degree {wall.degree}. The slider has its first digits, so the curve only looks singular.{" "}
        {field && (
          <button type="button" class="link" onClick={() => update({ ...exactly, field })}>
            Take it exactly, over its field
          </button>
        )}
      </p>
    </>
  );
}

export function FamilySection(): JSX.Element {
  const [current, { digest, isBusy }] = [useStore(state), useStore(answer)];
  const [name, names] = [varied(current), [...pairsOf(current.set).keys()]];
  if (name === undefined)
    return (
      <>
        <Prose>
          This curve has no parameter. Type a letter besides x, y and z, and it gets a slider. Or start from:
        </Prose>
        <div class="settings">
          {FAMILIES.map((example) => (
            <button
              key={example.name}
              type="button"
              class="link"
              onClick={() => setCurve(example.curve, null, "family", { set: example.set, field: "", root: "" })}
            >
              {example.name}
            </button>
          ))}
        </div>
      </>
    );
  return (
    <>
      {names.length > 1 && (
        <label class="named-field">
          Vary
          <select value={name} onChange={(event) => update({ parameter: event.currentTarget.value })}>
            {names.map((own) => (
              <option key={own}>{own}</option>
            ))}
          </select>
        </label>
      )}
      <Verdict />
      {digest?.family && !isBusy && <Members name={name} family={digest.family} />}
    </>
  );
}
