// Writing the measured tables into docs/speed.md. Each replaces the first table under its heading.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fail, root } from "../scripts/shell.js";

const PAGE = join(root, "docs", "speed.md");

/** @param {string[][]} rows the first is the head */
export const markdown = ([head = [], ...rows]) =>
  [head, head.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |\n`).join("");

/** @param {string} page @param {string} heading @param {string[][]} rows */
export function withTable(page, heading, rows) {
  const section = new RegExp(`(^## ${heading}\\n(?:(?![#|]).*\\n)*)(?:\\|.*\\n)+`, "m");
  if (!section.test(page)) fail(`docs/speed.md has no table under “${heading}”`);
  return page.replace(section, (_, before) => before + markdown(rows));
}

/** All at once, so that the page never mixes runs. @param {Map<string, string[][]>} tables by their headings */
export function write(tables) {
  const page = readFileSync(PAGE, "utf8");
  writeFileSync(
    PAGE,
    [...tables].reduce((text, [heading, rows]) => withTable(text, heading, rows), page),
  );
}
