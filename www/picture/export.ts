// Figures as files.

import { save } from "../controls/transfer";
import { draughtsman } from "../state/answer";
import type { Side } from "../state/state";
import { painter, subject } from "../state/study";
import type { Question } from "../workers/protocol";
import { fixedViews, plotOptions } from "./pictures";

export const FIGURE_FORMATS = ["SVG", "PNG", "TikZ"] as const;

/** The longer side of a PNG, which is enough for print. */
const PNG_PIXELS = 2400;

async function raster(svg: Blob): Promise<Blob> {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(svg) });
  await image.decode();
  const scale = PNG_PIXELS / Math.max(image.width, image.height);
  const canvas = new OffscreenCanvas(Math.round(image.width * scale), Math.round(image.height * scale));
  const context = canvas.getContext("2d");
  if (!context) throw new Error("this browser gave no canvas");
  context.fillStyle = "white";
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  URL.revokeObjectURL(image.src);
  return canvas.convertToBlob({ type: "image/png" });
}

type Format = (typeof FIGURE_FORMATS)[number];

async function saveAs(name: string, format: Format, text: string): Promise<void> {
  const blob = new Blob([text], { type: format === "TikZ" ? "text/x-tex" : "image/svg+xml" });
  save(`${name}.${format === "TikZ" ? "tex" : format.toLowerCase()}`, format === "PNG" ? await raster(blob) : blob);
}

export async function exportFigure(side: Side, format: Format): Promise<void> {
  const plot = { ...plotOptions(side), ...fixedViews()[side], tikz: format === "TikZ" };
  await saveAs(side === 0 ? "curve" : "dual", format, await painter.call("figure", { curve: subject().curve, plot }));
}

/** `name` is `graph` or `cycle`, or like `slice:1357,1368`. */
export async function exportDiagram(question: Question, name: string, format: Format): Promise<void> {
  const text = await draughtsman.call("diagramFile", { question, name, tikz: format === "TikZ" });
  await saveAs(name.replace(/:.*/, ""), format, text);
}
