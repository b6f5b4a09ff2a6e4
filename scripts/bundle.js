// From the sources of the page and the compiled core to a folder for any static host.

import { createHash } from "node:crypto";
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, join, sep } from "node:path";
import { gzipSync } from "node:zlib";
import * as esbuild from "esbuild";
import { licences } from "./licences.js";
import { manual } from "./manual.js";
import { root } from "./shell.js";

/** The oldest that have WebAssembly with SIMD, module workers, nested CSS and `:has`. The manual names them too. */
const BROWSERS = ["chrome120", "firefox121", "safari17.2"];

/**
 * Keeps the fonts that the formulas use, in the one format that every supported browser reads.
 * @type {esbuild.Plugin}
 */
const fewerFonts = {
  name: "fewer-fonts",
  setup(build) {
    build.onLoad({ filter: /katex\.min\.css$/ }, ({ path }) => ({
      loader: "css",
      contents: readFileSync(path, "utf8").replace(/@font-face\{[^}]*\}/g, (face) =>
        /KaTeX_(Main-(Regular|Italic|Bold)|Math-Italic|Size\d-Regular)\.woff2/.test(face)
          ? face.replace(/,url\([^)]*\.(woff|ttf)\) format\("\w+"\)/g, "")
          : "",
      ),
    }));
  },
};

/** @param {string | Buffer} data */
const digest = (data) => createHash("sha256").update(data).digest("base64");

/**
 * Builds one entry point, and gives what it wrote.
 * @param {string} entry @param {esbuild.BuildOptions} options
 */
async function compile(entry, options) {
  const { metafile } = await esbuild.build({
    absWorkingDir: root,
    entryPoints: [entry],
    bundle: true,
    minify: true,
    format: "esm",
    target: BROWSERS,
    metafile: true,
    entryNames: "[name]-[hash]",
    loader: { ".woff2": "file", ".wasm": "file" },
    plugins: [fewerFonts],
    ...options,
  });
  return Object.entries(metafile?.outputs ?? {}).map(([path, output]) => ({ name: basename(path), ...output }));
}

/** Copies the parts of the atlas, and gives the name and the digest of each. @param {string} outdir */
function atlas(outdir) {
  const folder = join(root, "data", "atlas");
  mkdirSync(outdir, { recursive: true });
  return readdirSync(folder)
    .filter((name) => name.endsWith(".tsv"))
    .sort()
    .map((name) => {
      const text = readFileSync(join(folder, name));
      const own = `atlas-${basename(name, ".tsv")}-${digest(text).replace(/\W/g, "").slice(0, 8)}.txt`;
      writeFileSync(join(outdir, own), text);
      return [own, `sha256-${digest(text)}`];
    });
}

/** @param {string} folder where to write; it is emptied first */
export async function bundle(folder) {
  rmSync(folder, { recursive: true, force: true });
  const outdir = join(folder, "assets");
  const ATLAS_PARTS = JSON.stringify(atlas(outdir));
  const [worker] = await compile("www/workers/worker.ts", { outdir, define: { ATLAS_PARTS } });
  const define = { ATLAS_PARTS, WORKER_FILE: JSON.stringify(worker?.name) };
  const written = await compile("www/main.tsx", { outdir, define, splitting: true });
  /** @param {string} start @param {string} ending */
  const asset = (start, ending) => written.find(({ name }) => name.startsWith(start) && name.endsWith(ending));
  // What the first screen shares with the parts that load later is fetched beside it, and not after it.
  const shared = asset("main", ".js")?.imports.filter(({ kind }) => kind === "import-statement") ?? [];
  const preloads = shared.map(({ path }) => `<link rel="modulepreload" href="assets/${basename(path)}" />`);
  const page = readFileSync(join(root, "index.html"), "utf8")
    .replace("<!-- modules -->", preloads.join(""))
    .replace("www/main.tsx", `assets/${asset("main", ".js")?.name}`)
    .replace("www/styles/main.css", `assets/${asset("main", ".css")?.name}`)
    .replace("www/wasm/first.wasm", `assets/${asset("first", ".wasm")?.name}`);
  writeFileSync(join(folder, "index.html"), page);
  cpSync(join(root, "manifest.webmanifest"), join(folder, "manifest.webmanifest"));
  cpSync(join(root, "www", "icons"), join(folder, "www", "icons"), { recursive: true });
  writeFileSync(join(folder, "licences.txt"), licences(["katex", "preact"]));
  const styles = await compile("www/styles/manual.css", { outdir });
  manual(join(folder, "manual"), `../assets/${styles.find(({ name }) => name.endsWith(".css"))?.name}`);
  // For hosts that serve a file's compressed twin, as `npm start` does.
  for (const place of [outdir, join(folder, "manual")]) {
    for (const name of readdirSync(place).filter((name) => !/\.(woff2|png)$/.test(name))) {
      writeFileSync(join(place, `${name}.gz`), gzipSync(readFileSync(join(place, name)), { level: 9 }));
    }
  }
  await seal(folder);
}

/** Writes the service worker, which knows every file of this version by its digest. @param {string} folder */
export async function seal(folder) {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => name !== "service-worker.js" && !name.endsWith(".gz") && statSync(join(folder, name)).isFile())
    // Of the atlas, only the first part is stored unasked.
    .filter((name) => !/^atlas-(?!00)/.test(basename(name)))
    .sort();
  const files = names.map((name) => [name.replaceAll(sep, "/"), `sha256-${digest(readFileSync(join(folder, name)))}`]);
  const define = { FILES: JSON.stringify(files), VERSION: JSON.stringify(digest(files.join())) };
  await compile("service-worker.ts", { outdir: folder, entryNames: "[name]", format: "iife", define });
}
