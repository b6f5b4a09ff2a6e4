// Figures as files.

import { save } from "../controls/transfer";
import type { Side } from "../state/state";
import { painter, subject } from "../state/study";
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

export async function exportFigure(side: Side, format: (typeof FIGURE_FORMATS)[number]): Promise<void> {
  const plot = { ...plotOptions(side), ...fixedViews()[side], tikz: format === "TikZ" };
  const text = await painter.call("figure", { curve: subject().curve, plot });
  const blob = new Blob([text], { type: plot.tikz ? "text/x-tex" : "image/svg+xml" });
  const name = `${side === 0 ? "curve" : "dual"}.${plot.tikz ? "tex" : format.toLowerCase()}`;
  save(name, format === "PNG" ? await raster(blob) : blob);
}
