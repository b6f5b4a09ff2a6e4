// The manual on the site, and the ways to it from the page.

import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { dirname, join } from "node:path";
import AxeBuilder from "@axe-core/playwright";
import sirv from "sirv";
import { manual } from "../../scripts/manual.js";
import { dist } from "../../scripts/site.js";
import { expect, isControlled, KLEIN, link, test } from "./workbench.js";

const PAGES = readdirSync(join(dist, "manual")).filter((name) => name.endsWith(".html"));
const title = (page) => page.getByRole("heading", { level: 1 });
const manualLink = (within) => within.getByRole("link", { name: /^Manual/ });

/** Whether the site has the file, and that the id. */
function leadsSomewhere(folder, href) {
  const [file, id] = href.split("#");
  const path = join(folder, file);
  return existsSync(path) && (id === undefined || readFileSync(path, "utf8").includes(` id="${id}"`));
}

test("every section links to a heading of the manual", async ({ bench, page }) => {
  const places = new Map();
  const note = async (name, within = page) => places.set(name, await manualLink(within).getAttribute("href"));
  await bench.open(link("x^4+y^4+z^4", "&exact=0&bound=100&primes=2..10"));
  for (const view of ["Curve", "Octads", "Tools"]) {
    await bench.click(view);
    await expect(page.getByRole("tab").first()).toHaveText(
      { Curve: "Overview", Octads: "Points", Tools: "Classify a file" }[view],
    );
    for (const name of await page.getByRole("tab").allTextContents()) {
      await bench.section(name);
      await note(name);
    }
  }
  for (const [view, heading] of [
    ["Atlas", "The atlas"],
    ["Search", "Small discriminants"],
  ]) {
    await bench.click(view);
    await expect(page.getByRole("heading", { name: heading, exact: true })).toBeVisible();
    await note(view);
  }
  await bench.click("Help");
  await note("Help", page.getByRole("dialog"));
  expect(places.size).toBeGreaterThan(30);
  expect(places.get("Reduce")).toBe("manual/arithmetic.html#reduction");
  for (const [fragment, place] of [
    [link(KLEIN, "&panel=more"), "command-line.html#the-command-line"],
    [link(KLEIN, "&field=GF(11)"), "fields.html#over-a-finite-field"],
    [link(KLEIN, "&field=GF(11)&panel=reduce"), "fields.html#over-a-finite-field"],
    [link(KLEIN, "&field=t^2-2"), "fields.html#over-a-number-field"],
    [link("x^4+y^4-x^2z^2", "&panel=bitangents"), "singular.html#what-is-listed"],
  ]) {
    await page.goto("about:blank");
    await bench.open(fragment);
    await expect(manualLink(page)).toHaveAttribute("href", `manual/${place}`);
    await note(fragment);
  }
  expect([...places].filter(([, href]) => !href.includes("#") || !leadsSomewhere(dist, href))).toEqual([]);
});

test("a search runs on while its part of the manual is read", async ({ bench, page, context }) => {
  await bench.open("#v=1&panel=search&coefficients=3");
  await bench.click("Start");
  const [tab] = await Promise.all([context.waitForEvent("page"), manualLink(page).click()]);
  await expect(tab.getByRole("heading", { name: "On the page" })).toBeInViewport();
  await expect(tab.getByRole("link", { name: "Workbench", exact: true })).toBeInViewport();
  await bench.click("Pause");
});

test("every page of docs/ is there, and every link of the manual leads somewhere", () => {
  const sources = readdirSync("docs").filter((name) => name.endsWith(".md"));
  expect(PAGES).toEqual(expect.arrayContaining(sources.map((name) => name.replace(/md$/, "html"))));
  const broken = PAGES.flatMap((name) =>
    [...readFileSync(join(dist, "manual", name), "utf8").matchAll(/ (?:href|src)="(?!https:)(.*?)"/g)]
      .map(([, href]) => (href.startsWith("#") ? name + href : href))
      .filter((href) => !leadsSomewhere(join(dist, "manual"), href))
      .map((href) => `${name}: ${href}`),
  );
  expect(broken).toEqual([]);
});

test("Markdown keeps its text, and the README's tables give the navigation", async ({ page, site }) => {
  const source = join(site.folder, "source");
  const table = (name) => `| Page | Covers |\n| --- | --- |\n| [Page ${name}](docs/${name}.md) | [More](docs/c.md) |`;
  const transcript = '$ octad enumerate \\\n  --fix "y<->z"\n<n> forms\n$ true';
  for (const [path, text] of Object.entries({
    "README.md": `# Top\n\n## Manual\n\n### First\n\n${table("b")}\n\n### Second\n\n${table("a")}\n`,
    LICENSE: "The terms",
    "docs/a.md": `# A\n\n<n>\n\nFix y<->z & <b>, for $' or $&.\n\n## L(s) \`--x\`\n\n\`\`\`console\n${transcript}\n\`\`\`\n`,
    "docs/b.md": "# B\n\n[Onward](a.md#ls---x), and [the licence](../LICENSE).\n",
    "docs/c.md": "# Unlisted\n",
  })) {
    mkdirSync(dirname(join(source, path)), { recursive: true });
    writeFileSync(join(source, path), text);
  }
  manual(join(site.folder, "sample"), "none.css", source);
  await page.goto(`${site.url}sample/b.html`);
  const pages = page.getByRole("navigation", { name: "Pages" }).locator("p, a");
  await expect(pages).toHaveText(["Introduction", "First", "Page b", "Second", "Page a", "Also", "Unlisted"]);
  await page.getByRole("link", { name: "the licence" }).click();
  await expect(page.locator("body")).toHaveText("The terms");
  await page.goBack();
  await page.getByRole("link", { name: "Onward" }).click();
  await expect(page.locator(":target")).toHaveText("L(s) --x");
  await expect(page.locator(".text > p")).toHaveText(["<n>", "Fix y<->z & <b>, for $' or $&."]);
  await expect(page.locator("kbd")).toHaveText(['octad enumerate \\\n  --fix "y<->z"', "true"]);
  await expect(page.locator("samp")).toHaveText(["<n> forms"]);
});

test.describe("offline", () => {
  test.use({ serviceWorkers: "allow" });

  /** A host that drops `.html` and `index.html` from its addresses. */
  async function tidyHost() {
    const files = sirv(dist, { dev: true });
    const server = createServer((request, response) => {
      const location = request.url.replace(/(index)?\.html$/, "");
      if (location === request.url) files(request, response);
      else response.writeHead(308, { location }).end();
    });
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    return { url: `http://127.0.0.1:${server.address().port}/`, close: () => server.close().closeAllConnections() };
  }

  for (const [kind, isTidy] of [
    ["a plain host", false],
    ["a host that redirects", true],
  ]) {
    test(`the manual opens after one visit to the page, on ${kind}`, async ({ page, site, context }) => {
      const host = isTidy ? await tidyHost() : site;
      try {
        await page.goto(host.url);
        await expect.poll(() => isControlled(page)).toBe(true);
      } finally {
        host.close();
      }
      const [tab] = await Promise.all([context.waitForEvent("page"), manualLink(page).click()]);
      await expect(tab.locator(":target")).toHaveText("The overview");
      const failures = [];
      // The next address may cut short the request for an icon.
      tab.on("requestfailed", (request) => /ABORTED/.test(request.failure().errorText) || failures.push(request.url()));
      for (const [path, heading] of [
        ["manual/chow", "Chow forms"],
        ["manual/", "Octad"],
        ["manual", "Octad"],
      ]) {
        await tab.goto(host.url + path);
        await expect(title(tab)).toHaveText(heading);
        await tab.evaluate(() => Promise.all([...document.fonts].map((font) => font.load())));
      }
      expect(failures).toEqual([]);
      await tab.getByRole("link", { name: "Workbench", exact: true }).click();
      await expect(tab.getByRole("status")).toContainText("four ovals");
    });
  }
});

for (const [turn, [name, setting]] of [
  ["light, on a desktop", { colorScheme: "light" }],
  ["dark, on a phone", { colorScheme: "dark", viewport: { width: 360, height: 740 } }],
].entries()) {
  test.describe(name, () => {
    test.use(setting);

    test("no page of the manual has an axe violation, or scrolls sideways", async ({ bench: _, page, site }) => {
      for (const [n, file] of PAGES.entries()) {
        await page.goto(`${site.url}manual/${file}`);
        await expect(title(page)).toBeInViewport();
        expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth), file).toBeLessThan(1);
        // Axe takes a few of the pages, except in the release tests.
        if (!process.env.OCTAD_THOROUGH && n % 8 !== turn && file !== "index.html") continue;
        const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
        expect(violations.map(({ id, nodes }) => [file, id, nodes[0].html, nodes[0].failureSummary])).toEqual([]);
      }
    });
  });
}
