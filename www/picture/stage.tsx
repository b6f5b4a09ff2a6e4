// Where the pictures of a section stand: which of them is shown, what is drawn in it, and the full screen.

import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { narrow } from "../controls/hooks";
import { Tool } from "../controls/icon";
import { Menu } from "../controls/menu";
import { Switch } from "../controls/switch";
import { state, update } from "../state/history";
import type { Layers, PictureName } from "../state/state";
import { useStore } from "../state/store";

/** Its name in a link, its title, and itself. */
export type Picture = [PictureName, string, JSX.Element];

function LayersMenu(): JSX.Element {
  const { layers } = useStore(state);
  const set = (change: Partial<Layers>): void => update({ layers: { ...layers, ...change } });
  const box = (key: "bitangents" | "flexes" | "axes", title: string): JSX.Element => (
    <label>
      <input type="checkbox" checked={layers[key]} onChange={() => set({ [key]: !layers[key] })} /> {title}
    </label>
  );
  const options = [
    ["none", "None"],
    ["chosen", "Chosen"],
    ["all", "All"],
  ] as const;
  return (
    <Menu label="Show">
      {box("bitangents", "Bitangents")}
      {box("flexes", "Flexes")}
      {box("axes", "Axes")}
      <p>Labels</p>
      <Switch name="Labels" options={options} chosen={layers.labels} choose={(labels) => set({ labels })} />
    </Menu>
  );
}

/** It covers the window, and the whole screen where the browser allows that. */
function useFullScreen(stage: { current: HTMLElement | null }): [boolean, () => void] {
  const [isFull, setFull] = useState(false);
  useEffect(() => {
    if (!isFull) return undefined;
    const stopper = new AbortController();
    const leave = (event: KeyboardEvent): void => {
      if (event.key !== "Escape" || stage.current?.querySelector(".menu-list")) return;
      event.preventDefault();
      setFull(false);
    };
    document.addEventListener("keydown", leave, { signal: stopper.signal, capture: true });
    document.addEventListener("fullscreenchange", () => document.fullscreenElement ?? setFull(false), stopper);
    return () => {
      stopper.abort();
      if (document.fullscreenElement) void document.exitFullscreen();
    };
  }, [isFull]);
  const toggle = (): void => {
    if (!isFull) document.documentElement.requestFullscreen?.().catch(() => undefined);
    setFull(!isFull);
  };
  return [isFull, toggle];
}

/** "Both" stands for the first two. Unless one was chosen, a phone shows `usual`, and so does a wide screen that is not `paired`. */
export function Stage({
  pictures,
  usual,
  paired,
}: {
  pictures: Picture[];
  usual?: PictureName;
  paired?: boolean;
}): JSX.Element {
  const [{ picture }, isNarrow, stage] = [useStore(state), useStore(narrow), useRef<HTMLDivElement>(null)];
  const [isFull, toggleFull] = useFullScreen(stage);
  const options = pictures.map(([name, title]): [PictureName, string] => [name, title]);
  if (options.length > 1) options.splice(2, 0, ["both", "Both"]);
  const wishes = [picture, paired && !isNarrow && "both", usual, options[0]?.[0]];
  const chosen = wishes.find((wish) => options.some(([name]) => name === wish)) as PictureName;
  const shown = chosen === "both" ? pictures.slice(0, 2) : pictures.filter(([name]) => name === chosen);
  return (
    <div class="stage" ref={stage} data-count={shown.length} data-full={isFull}>
      <div class="stage-bar">
        {options.length > 1 ? (
          <Switch name="Picture" options={options} chosen={chosen} choose={(name) => update({ picture: name })} />
        ) : (
          <h2>{options[0]?.[1]}</h2>
        )}
        {shown.some(([name]) => name === "curve" || name === "dual") && <LayersMenu />}
        <Tool
          icon={isFull ? "close" : "full"}
          label={isFull ? "Leave the full screen" : "Full screen"}
          act={toggleFull}
        />
      </div>
      {shown.map(([name, , content]) => (
        <div key={name} class="exhibit">
          {content}
        </div>
      ))}
    </div>
  );
}
