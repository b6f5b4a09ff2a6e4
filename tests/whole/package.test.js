// The npm package, installed outside the checkout: in Node, under the type checker, and in Chromium.

import assert from "node:assert/strict";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";
import { launchOptions } from "../../scripts/browser.js";
import { crates } from "../../scripts/licences.js";
import { local, root } from "../../scripts/shell.js";
import { dist, serve } from "../../scripts/site.js";
import { commands, inside, octad, scratch } from "./outside.js";

const [FERMAT, KLEIN] = ["x^4+y^4+z^4", "x^3y+y^3z+z^3x"];
const NESTED = "2x^4+y^4+z^4-3x^2y^2-3x^2z^2+y^2z^2";
const SLICE = "a400=0,a310=0,a112=0,a121=1,a211=1,a022=0,a013=1,a004=0";

/** A command with its arguments, and its options as the package names them. */
const CALLS = [
  ["analyze", [FERMAT], {}],
  ["analyze", ["x^4+y^4"], {}],
  ["analyze", [KLEIN], { digits: 30, exact: true, maxBits: 9000 }],
  ["analyze", [KLEIN], { show: "gram:12", format: "gp" }],
  ["dixon", [KLEIN], { triple: "12,34,56" }],
  ["spectrahedron", [NESTED], { representation: "1358", point: "9,1,1" }],
  ["squares", [FERMAT], {}],
  ["squares", [FERMAT], { figure: "graph" }],
  ["experiment", [], { samples: 20, seed: 5 }],
  ["points", ["(1:0:0:0),(0:1:0:0),(0:0:1:0),(0:0:0:1),(-1:3:1:-1),(1:-1:3:-1),(1:1:1:3)"], { cremona: "1234" }],
  ["net", ["[[x-y,z,y,0],[z,x,z,2z],[y,z,x-z,2y],[0,2z,2y,x+z]]"], {}],
  ["conics", ["x^2,y^2,z^2"], {}],
  ["dual", ["y^2=x^4+x^3+x^2"], { digits: 20 }],
  ["plot", ["x^2+2y^2=1"], { dual: true, window: "0,0,2", size: [300, 200] }],
  ["discriminant", ["y^2=x^3-x"], {}],
  ["resultant", ["x^2-yz,y^2+2xz,z^2-3xy"], {}],
  ["invariants", [KLEIN], { factorTime: 0.5 }],
  ["count", [KLEIN], {}],
  ["lpoly", [KLEIN], { primes: [31, 41] }],
  ["count", [KLEIN], { primes: "1500..1700,70001" }],
  ["lpoly", [FERMAT], { primes: [257, 65537, 16777259] }],
  ["compare", [KLEIN, "y^2+y=x^7"], { bound: 300 }],
  ["isomorphic", [FERMAT, "x^4+y^4+4z^4"], {}],
  ["identify", ["x^4+y^4+4z^4"], {}],
  ["automorphisms", [NESTED], {}],
  ["reduce", ["(5x+3y)^4+(8x+5y-z)^4+z^4"], { format: "latex" }],
  ["minimize", ["x^4+y^4+81z^4"], {}],
  ["lfunction", ["x^3z+x^2z^2+xy^3-xy^2z+y^2z^2-yz^3"], { terms: 1000 }],
  ["rational-points", [KLEIN], { height: 50 }],
  ["jacobian", ["x^3z+x^2y^2-2x^2z^2+y^3z-2y^2z^2+z^4"], {}],
  ["periods", [KLEIN], {}],
  ["atlas", [KLEIN], {}],
  ["atlas", [], { discriminant: "9000000..", realType: "one-oval", sort: "points", limit: 3, format: "csv" }],
  ["minimize", ["8233.a"], {}],
  ["enumerate", [], { coefficients: 1, discriminant: 100000, fix: SLICE }],
  ["chow", ["x^2+y^2-5,x*y-2"], { homogenize: true, space: "x-y+z" }],
  ["straighten", ["[03][12]"], {}],
  ["labels", [], {}],
];

const kebab = (name) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
const report = (...words) => JSON.parse(octad(...words, "--json"));

const TYPED = `import { analyze, atlas, OctadError, optimize, type RealType, squares } from "octad";
const report = await analyze("${FERMAT}", { digits: 20 });
if (report.smooth) {
  const facts: [RealType, string | undefined, number | undefined] = [report.real_type, report.bitangents[0]?.line[2].re, report.galois_order];
  console.log(facts);
}
const texts: string[] = [await analyze("${FERMAT}", { format: "sage" }), await squares("${FERMAT}", { figure: "graph" })];
const rank: number | null = (await optimize("${FERMAT}", [1, 2, 3, 4, 5, "1/2"])).rank;
console.log((await atlas({ limit: 1 })).curves[0]?.label, (await atlas("8233.a", { format: "csv" })).trim());
console.log(texts, rank, (await analyze("${FERMAT}")).bitangents?.length, new OctadError("input", "").kind);
// @ts-expect-error
await analyze("${FERMAT}", { digits: "many" });
// @ts-expect-error
await analyze("${FERMAT}", { digts: 5 });
// @ts-expect-error
console.log(report.bitangents.length);
`;

test("the npm package", async (t) => {
  const folder = scratch(t);
  inside(root, "node", "scripts/pack.js", "--compiled");
  const archive = inside(join(root, "pkg"), "npm", "pack", "--ignore-scripts", "--pack-destination", folder).trim();
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  inside(folder, "npm", "install", "--offline", "--no-audit", "--no-fund", `./${archive}`);
  const script = (name, code) => {
    writeFileSync(join(folder, name), code);
    return join(folder, name);
  };
  const api = await import(pathToFileURL(script("all.js", 'export * from "octad";')));

  await t.test("each function gives what its command prints", async () => {
    for (const [name, words, options] of CALLS) {
      const flags = Object.entries(options).map(
        ([key, value]) => `--${kebab(key)}${value === true ? "" : `=${value}`}`,
      );
      const command = [name, ...words, ...flags];
      const expected = options.format || options.figure ? octad(...command) : report(...command);
      assert.deepEqual(
        await api[name.replace(/-./g, (dash) => dash[1].toUpperCase())](...words, options),
        expected,
        command.join(" "),
      );
    }
    assert.deepEqual(
      await api.optimize(FERMAT, [159, -9, 34n, 73, 105, "86"]),
      report("optimize", FERMAT, "--objective=159,-9,34,73,105,86"),
    );
    assert.deepEqual(
      await api.galoisImage(KLEIN, 5, { primes: [31, 41] }),
      report("galois-image", KLEIN, "--ell=5", "--primes=31,41"),
    );
    const list = `\uFEFF${FERMAT}\r\n\r${KLEIN}\nx^4+y^4+16z^4`;
    assert.deepEqual(await api.classify(list), report("classify", script("list.txt", list)));
    const table = `name;quartic;note\nMine;${KLEIN};old\nTotal`;
    const [mine, total] = await api.rows(table);
    assert.deepEqual(mine, { line: 2, label: "Mine", cells: { note: "old" }, text: KLEIN, error: null });
    assert.deepEqual([total.line, total.text], [3, null]);
    const terms = [];
    const polynomial = await api.discriminantPolynomial(2, {
      onTerm: (coefficient) => terms.push(Math.abs(coefficient)),
    });
    assert.deepEqual([polynomial, terms.sort()], [report("discriminant-polynomial", "--degree=2"), [1, 1, 1, 1, 4]]);
    assert.deepEqual(
      commands().filter((name) => !Object.keys(api).map(kebab).includes(name)),
      ["completions", "help"],
    );
  });

  await t.test("it and the site have the notice of every crate in the core", () => {
    const names = crates().map(({ name, version }) => `== ${name} ${version} `);
    assert.ok(names.some((name) => name.includes("dashu-int")));
    for (const place of [join(folder, "node_modules", "octad", "dist"), dist]) {
      const notices = readFileSync(join(place, "licences.txt"), "utf8").split(/^(?===)/m);
      const lacks = (name) => !notices.some((text) => text.startsWith(name) && /permission|licen[cs]ed/i.test(text));
      assert.deepEqual(names.filter(lacks), []);
    }
  });

  await t.test("jobs share a run with the command line", async () => {
    const search = { coefficients: 1, discriminant: "10^5", fix: SLICE };
    const manifest = await api.jobs.plan({ ...search, jobs: 3 });
    const numbers = [...Array(JSON.parse(manifest).jobs).keys()];
    const checkpoints = await Promise.all(numbers.map((job) => api.jobs.work(manifest, job)));
    const whole = await api.enumerate(search);
    assert.ok(whole.forms.length > 0);
    assert.deepEqual(await api.jobs.merge(manifest, checkpoints), whole);
    await assert.rejects(api.jobs.merge(manifest, checkpoints.slice(1)), /not finished: 0/);
    mkdirSync(join(folder, "run", "jobs", "000"), { recursive: true });
    script("run/manifest.json", manifest);
    for (const job of numbers) script(`run/jobs/000/${job}.json`, checkpoints[job]);
    assert.deepEqual(report("jobs", "merge", join(folder, "run")), whole);
  });

  await t.test("refusals name their cause, and a listener can cancel", async () => {
    await assert.rejects(api.analyze("x^4+y^4+z^3"), { name: "OctadError", kind: "input", span: [8, 11] });
    await assert.rejects(api.analyze(KLEIN, { digits: 100, maxBits: 200 }), { kind: "limit", field: "maxBits" });
    await assert.rejects(api.isomorphic(KLEIN, "x^4+y^4+z^3"), { field: "g", span: [8, 11] });
    await assert.rejects(api.analyze(KLEIN, { digts: 5 }), /no option `digts`/);
    await assert.rejects(api.analyze(), /`quartic` is missing/);
    await assert.rejects(api.analyze(KLEIN, 30), /must be an object/);
    await assert.rejects(api.analyze("\uD800"), { kind: "input" });
    for (const digits of [-1, 1.5, 1e30, "5", Number.NaN])
      await assert.rejects(api.analyze(KLEIN, { digits }), /`digits`/);
    const onProgress = () => assert.fail("enough");
    await assert.rejects(api.count(KLEIN, { bound: 200_000, onProgress }), /enough/);
    assert.equal((await api.discriminant(KLEIN)).discriminant, "-823543");
  });

  await t.test("it recovers when its memory runs out", () => {
    const code = `import { analyze } from "octad";
      console.log(await analyze("${KLEIN}", { digits: 1000 }).catch((error) => error.kind), (await analyze("${KLEIN}")).real_type);`;
    assert.equal(inside(folder, "node", "--wasm-max-mem-pages=200", script("small.js", code)), "fault one-oval\n");
  });

  await t.test("the examples of the manual run", () => {
    const manuals = ["README.md", "pkg/README.md"].map((page) => readFileSync(join(root, page), "utf8")).join("");
    const outputs = [...manuals.matchAll(/^```js\n(.*?)^```/gms)].map(([, code]) =>
      inside(folder, "node", script("example.js", code)),
    );
    assert.match(outputs.join(""), /empty 28.*out of time/s);
  });

  await t.test("its types hold, with no other library", () => {
    const compilerOptions = { strict: true, noEmit: true, module: "nodenext", target: "es2022", types: [] };
    script("typed.ts", TYPED);
    inside(
      folder,
      local("tsc"),
      "--project",
      script("tsconfig.json", JSON.stringify({ compilerOptions, files: ["typed.ts"] })),
    );
  });

  await t.test("a program for the first release still compiles and runs", () => {
    const compilerOptions = { strict: true, module: "nodenext", target: "es2022", types: [] };
    script("released.ts", readFileSync(join(root, "tests", "samples", "program-1.ts")));
    inside(
      folder,
      local("tsc"),
      "--project",
      script("released.json", JSON.stringify({ compilerOptions, files: ["released.ts"] })),
    );
    inside(folder, "node", "released.js");
  });

  await t.test("it works in a browser", async (t) => {
    script(
      "index.html",
      '<script type="importmap">{"imports": {"octad": "./node_modules/octad/dist/index.js"}}</script>',
    );
    const [server, browser] = [await serve(folder, 0), await chromium.launch(launchOptions())];
    t.after(() => browser.close().finally(server.close));
    const page = await browser.newPage();
    await page.goto(server.url);
    const text = await page.evaluate(
      `import("octad").then(({ analyze }) => analyze("${FERMAT}")).then(JSON.stringify)`,
    );
    assert.deepEqual(JSON.parse(text), report("analyze", FERMAT));
  });
});
