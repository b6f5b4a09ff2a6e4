// The manual as pages of the site. The README is its index, and its tables of pages are the navigation.

import { cpSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join, posix } from "node:path";
import { escaped, rendered, tabled } from "./markdown.js";
import { root } from "./shell.js";

const INDEX = "README.md";

/** @typedef {{ group: string, title: string, path: string }} Entry A path is from the root of the repository. */

/** The name on the site. A host would offer a file like LICENSE for download, so text ends in `.txt`. @param {string} path */
function published(path) {
  if (path === INDEX) return "index.html";
  const name = path.replace(/^docs\/|\/README(?=\.md$)/, "").replace(/^\.|\//g, "_");
  if (name.endsWith(".md")) return name.replace(/md$/, "html");
  return /\.(png|svg|jpg|webp|txt)$/.test(name) ? name : `${name}.txt`;
}

/** @param {Entry} entry @param {string} attributes */
const link = ({ path, title }, attributes) => `<a href="${published(path)}"${attributes}>${title}</a>`;

/** @param {Entry[]} entries @param {string} current */
function pageList(entries, current) {
  /** @param {Entry} entry */
  const item = (entry) => `<li>${link(entry, entry.path === current ? ' aria-current="page"' : "")}</li>`;
  const groups = [...new Set(entries.map(({ group }) => group))].map((group) => {
    const items = entries.filter((entry) => entry.group === group).map(item);
    return `<div>${group && `<p>${group}</p>`}<ul>${items.join("")}</ul></div>`;
  });
  return `<nav class="pages" id="all_pages" aria-label="Pages">${groups.join("")}</nav>`;
}

/** @param {import("./markdown.js").Heading[]} headings */
function outline(headings) {
  const items = headings
    .filter(({ depth }) => depth === 2 || depth === 3)
    .map(({ depth, id, html }) => `<li data-depth="${depth}"><a href="#${id}">${html}</a></li>`);
  if (items.length === 0) return "";
  return `<nav class="outline" aria-label="On this page"><p>On this page</p><ul>${items.join("")}</ul></nav>`;
}

/** @param {Entry[]} entries @param {string} current */
function neighbours(entries, current) {
  const place = entries.findIndex(({ path }) => path === current);
  if (place < 0) return "";
  const [before, after] = [entries[place - 1], entries[place + 1]];
  const links = [before && link(before, ' rel="prev"'), after && link(after, ' rel="next"')];
  return `<nav class="neighbours" aria-label="Previous and next">${links.join("")}</nav>`;
}

/**
 * Renders the README, all of docs/, and every other page that these link to.
 * @param {string} source the repository
 */
function gathered(source) {
  const docs = readdirSync(join(source, "docs")).filter((name) => name.endsWith(".md"));
  const paths = new Set([INDEX, ...docs.sort().map((name) => `docs/${name}`)]);
  const pages = [];
  // The set grows while it is read.
  for (const path of paths) {
    if (!path.endsWith(".md")) continue;
    const page = rendered(readFileSync(join(source, path), "utf8"), (href) => {
      if (/^(#|\w+:)/.test(href)) return href;
      const [file = "", id] = href.split("#");
      const target = posix.join(posix.dirname(path), file);
      if (target.startsWith("..") || !statSync(join(source, target), { throwIfNoEntry: false })?.isFile()) return null;
      paths.add(target);
      return published(target) + (id ? `#${id}` : "");
    });
    pages.push({ path, title: page.headings[0]?.html ?? escaped(path), ...page });
  }
  return { pages, files: [...paths].filter((path) => !path.endsWith(".md")) };
}

/**
 * @param {string} folder where to write
 * @param {string} stylesheet its address from there
 * @param {string} source the repository
 */
export function manual(folder, stylesheet, source = root) {
  const { pages, files } = gathered(source);
  const listed = tabled(readFileSync(join(source, INDEX), "utf8"), "Manual")
    .map(({ group, words, href }) => ({ group: escaped(group), title: escaped(words), path: href }))
    .filter(({ path }) => pages.some((page) => page.path === path));
  const others = pages.filter(({ path }) => path.startsWith("docs/") && !listed.some((entry) => entry.path === path));
  const entries = [
    { group: "", title: "Introduction", path: INDEX },
    ...listed,
    ...others.map(({ title, path }) => ({ group: "Also", title, path })),
  ];
  const template = readFileSync(join(root, "www", "manual.html"), "utf8");
  mkdirSync(folder, { recursive: true });
  for (const { path, title, html, headings } of pages) {
    const [, heading = "", text = html] = /^(<h1.*?<\/h1>)(.*)$/s.exec(html) ?? [];
    const body = `${heading}${outline(headings)}<div class="text">${text}${neighbours(entries, path)}</div>`;
    // A function keeps a `$` in the text from being read as a pattern.
    const page = template
      .replace("<title>", () => `<title>${path === INDEX ? "" : `${title.replace(/<.*?>/g, "")} · `}`)
      .replace("styles/manual.css", stylesheet)
      .replace("<!-- pages -->", () => pageList(entries, path))
      .replace("<!-- page -->", () => body);
    writeFileSync(join(folder, published(path)), page);
  }
  for (const path of files) cpSync(join(source, path), join(folder, published(path)));
}
