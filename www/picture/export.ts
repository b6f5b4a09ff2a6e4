// Figures as files.

import { useLayoutEffect, useRef } from "preact/hooks";
import { save } from "../controls/transfer";
import { draughtsman } from "../state/answer";
import { Store } from "../state/store";
import type { Snapshot } from "../wasm/octad.js";
import { type Drawing, paint, palette } from "./paint";

export const FIGURE_FORMATS = ["SVG", "PNG", "TikZ"] as const;

/** The width of a PNG, which is enough for print. */
const PNG_PIXELS = 2400;

interface Exhibit {
  drawing: Drawing | null;
  /** That of the file, without its ending. */
  name: string;
  caption: string;
}

/** The figures that are on the screen, by their titles. */
export const exhibits = new Store<{ title: string; take(): Exhibit }[]>([]);

/** Offers a figure for export while it is shown. */
export function useExport(title: string, take: () => Exhibit): void {
  const latest = useRef(take);
  latest.current = take;
  useLayoutEffect(() => {
    const own = { title, take: () => latest.current() };
    exhibits.set([...exhibits.value, own]);
    return () => exhibits.set(exhibits.value.filter((other) => other !== own));
  }, [title]);
}

export async function exportFigure(
  { drawing, name, caption }: Exhibit,
  format: (typeof FIGURE_FORMATS)[number],
): Promise<void> {
  if (!drawing) throw new Error("there is no picture");
  const { size } = drawing;
  const ground: Drawing["shapes"][0] = ["canvas", { kind: "fill", points: [[0, 0], [size[0], 0], size, [0, size[1]]] }];
  const whole = { size, shapes: [ground, ...drawing.shapes] };
  if (format === "PNG") {
    const canvas = document.createElement("canvas");
    paint(canvas, whole, PNG_PIXELS);
    const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
    if (!blob) throw new Error("this browser gave no image");
    return save(`${name}.png`, blob);
  }
  // A minifier may have shortened #ffffff to #fff.
  const channels = (hex: string): number[] =>
    (hex.length < 7 ? hex.replace(/\w/g, "$&$&") : hex).match(/\w\w/g)?.map((byte) => Number.parseInt(byte, 16)) ?? [];
  const colours = Object.fromEntries(Object.entries(palette(whole)).map(([colour, hex]) => [colour, channels(hex)]));
  const tikz = format === "TikZ";
  const text = await draughtsman.call("snapshot", { ...whole, palette: colours as Snapshot["palette"], caption, tikz });
  save(`${name}.${tikz ? "tex" : "svg"}`, new Blob([text], { type: tikz ? "text/x-tex" : "image/svg+xml" }));
}
