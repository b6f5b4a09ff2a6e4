// A slider for each parameter, with the walls at which the curve is singular.

import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { counted } from "../../controls/amounts";
import { Tool } from "../../controls/icon";
import { state, update } from "../../state/history";
import { listOf, pairsOf, without } from "../../state/parameters";
import { useStore } from "../../state/store";
import { PAUSE } from "../../state/study";
import type { WallMark, Walls } from "../../wasm/octad.js";
import { Remote } from "../../workers/remote";
import { decimal } from "../coefficients";
import { move, moving, play, rest } from "./motion";
import { approximately, around, brief, type Range, readRange, rounded, stepOf } from "./scale";

const surveyor = new Remote("whole");
const NONE: WallMark[] = [];

/** A drag that comes within this many pixels of a wall sticks to it. */
const SNAP = 6;

interface Survey {
  walls: WallMark[];
  words: string;
}

const UNKNOWN: Survey = { walls: NONE, words: "walls not known" };

function surveyed({ walls, is_singular }: Walls): Survey {
  return { walls, words: is_singular ? "always singular" : counted(walls.length, "wall") };
}

/** Those of one parameter while the others keep their values. It is null while they are sought. */
function useWalls(name: string): Survey | null {
  const { f: form, set, field } = useStore(state);
  const [found, setFound] = useState<{ key: string; survey: Survey } | null>(null);
  const request = { form, set: without(set, name) };
  const key = JSON.stringify([request, field]);
  useEffect(() => {
    let isWanted = true;
    const show = (survey: Survey): void => void (isWanted && setFound({ key, survey }));
    const ask = (): void =>
      void surveyor.call("digest", { operation: "family", request, digits: 15, exact: false }).then(
        (digest) => show(digest.family ? surveyed(digest.family) : UNKNOWN),
        // The section Family says why.
        () => show(UNKNOWN),
      );
    const timer = setTimeout(field ? () => show(UNKNOWN) : ask, PAUSE);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [key]);
  return found?.key === key ? found.survey : null;
}

/** The one that was typed, or else one around the walls. That grows to hold the value, and does not shrink under a drag. */
function useRange(name: string, walls: WallMark[], at: number): Range {
  const typed = readRange(pairsOf(useStore(state).ranges).get(name));
  const fitted = useMemo(() => ({ range: around(walls.map(({ near }) => approximately(near))) }), [walls]);
  const [least, most] = fitted.range;
  if (Math.abs(at) < 1e100 && (at < least || at > most))
    fitted.range = rounded([Math.min(least, at), Math.max(most, at)]);
  return typed ?? fitted.range;
}

/** It takes a text when it is entered, and keeps what is being typed until then. */
function Entry(props: { label: string; kind: string; text: string; take(text: string): void }): JSX.Element {
  const [typed, setTyped] = useState<string | null>(null);
  const enter = (): void => {
    if (typed?.trim() && !/[,;=\n]/.test(typed)) props.take(typed.trim());
    setTyped(null);
  };
  return (
    <input
      class={props.kind}
      aria-label={props.label}
      spellcheck={false}
      autocomplete="off"
      value={typed ?? props.text}
      onInput={(event) => setTyped(event.currentTarget.value)}
      onBlur={enter}
      onKeyDown={(event) => event.key === "Enter" && enter()}
    />
  );
}

/** What a value is, if it is a wall or stands for one. */
function remark(value: string, walls: WallMark[]): string {
  const wall = walls.find(({ near, exact }) => near === value || exact === value);
  if (!wall) return "";
  return wall.exact === value ? "on a wall" : `15 digits of a wall of degree ${wall.degree}`;
}

function Slider({ name, resting }: { name: string; resting: string }): JSX.Element {
  const found = useWalls(name);
  const last = useRef(NONE);
  last.current = found?.walls ?? last.current;
  const [walls, value] = [found?.walls ?? NONE, useStore(moving).get(name) ?? resting];
  const at = approximately(value, last.current);
  const range = useRange(name, last.current, approximately(resting, last.current));
  const [[least, most], exponent] = [range, stepOf(range)];
  const places = walls.map((wall): [number, WallMark] => [approximately(wall.near), wall]);
  const [isPlaying, setPlaying] = useState(false);
  const isPointed = useRef(false);

  // A wall that needs a square root is passed as a decimal, and taken exactly at rest.
  const settle = (chosen = moving.value.get(name)): void =>
    rest(name, walls.find(({ near }) => near === chosen)?.exact ?? chosen);
  const choose = (chosen?: string): void => {
    setPlaying(false);
    settle(chosen);
  };
  const marks = places.map(([place, { near }]): [number, string] => [place, near]);
  // A plain effect ends only after the next frame, which would move the value on from where Pause left it.
  useLayoutEffect(() => (isPlaying ? play(name, at, range, marks) : undefined), [isPlaying, found, least, most]);
  useEffect(() => () => void (moving.value.has(name) && rest(name)), []);

  const dragged = (track: HTMLInputElement): string => {
    const [count, reach] = [track.valueAsNumber, (SNAP * (most - least)) / track.clientWidth];
    const distance = ([place]: [number, string]): number => Math.abs(place - count * 10 ** exponent);
    const [nearest] = marks.toSorted((a, b) => distance(a) - distance(b));
    return isPointed.current && nearest && distance(nearest) <= reach ? nearest[1] : decimal(count, exponent);
  };
  const setEnd = (side: 0 | 1, text: string): void => {
    const ends = range.map(String).with(side, text).join("..");
    if (readRange(ends)) update({ ranges: listOf(pairsOf(state.value.ranges).set(name, ends)) });
  };
  const [before, after] = [places.findLast(([place]) => place < at), places.find(([place]) => place > at)];
  const [letter, index] = name.split(/(\d+)$/);
  return (
    <fieldset class="parameter" aria-label={`Parameter ${name}`} aria-busy={found === null}>
      <Tool
        icon={isPlaying ? "pause" : "play"}
        label={`${isPlaying ? "Pause" : "Play"} ${name}`}
        act={() => (isPlaying ? choose() : setPlaying(true))}
      />
      <span class="name" aria-hidden="true">
        <i>{letter}</i>
        <sub>{index}</sub> =
      </span>
      <Entry label={`Value of ${name}`} kind="value" text={value} take={choose} />
      <div class="run">
        <Entry label={`Least ${name}`} kind="end" text={String(least)} take={(text) => setEnd(0, text)} />
        <div class="track">
          {places.map(
            ([place, wall]) =>
              place >= least &&
              place <= most && (
                <span
                  key={wall.near}
                  class="wall"
                  title={`A wall at ${brief(wall.exact ?? wall.near, walls)}`}
                  style={{ left: `${(100 * (place - least)) / (most - least)}%` }}
                />
              ),
          )}
          <input
            type="range"
            aria-label={name}
            aria-valuetext={`${brief(value, walls)} ${remark(value, walls)}`}
            min={Math.ceil(least / 10 ** exponent - 1e-6)}
            max={Math.floor(most / 10 ** exponent + 1e-6)}
            value={Math.round((Number.isFinite(at) ? at : (least + most) / 2) / 10 ** exponent)}
            onPointerDown={() => {
              isPointed.current = true;
              setPlaying(false);
            }}
            onKeyDown={() => {
              isPointed.current = false;
            }}
            onInput={(event) => move(name, dragged(event.currentTarget))}
            onChange={() => choose()}
            // A drag that ends where it began brings no change event.
            onPointerUp={() => moving.value.has(name) && choose()}
          />
        </div>
        <Entry label={`Greatest ${name}`} kind="end" text={String(most)} take={(text) => setEnd(1, text)} />
      </div>
      <span class="walls">
        <Tool icon="before" label={`Previous wall of ${name}`} isOff={!before} act={() => choose(before?.[1].near)} />
        <Tool icon="after" label={`Next wall of ${name}`} isOff={!after} act={() => choose(after?.[1].near)} />
        <small>{remark(value, walls) || found?.words}</small>
      </span>
    </fieldset>
  );
}

export function Sliders(): JSX.Element {
  const { f, set } = useStore(state);
  // Walls of an earlier text are of no use, and may take long.
  useEffect(() => surveyor.cancel(), [f]);
  return (
    <div class="parameters">
      {[...pairsOf(set)].map(([name, resting]) => (
        <Slider key={name} {...{ name, resting }} />
      ))}
    </div>
  );
}
