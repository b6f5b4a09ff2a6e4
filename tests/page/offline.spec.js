import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { seal } from "../../scripts/bundle.js";
import { expect, isControlled, KLEIN, link, test } from "./workbench.js";

test.use({ serviceWorkers: "allow" });

const lookForUpdate = (page) => page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));

async function release(folder, title) {
  const path = join(folder, "index.html");
  writeFileSync(path, readFileSync(path, "utf8").replace(/<title>.*<\/title>/, `<title>${title}</title>`));
  await seal(folder);
}

test("after one visit everything works offline, and the page can be installed", async ({ bench, page, site }) => {
  await bench.open();
  await expect.poll(() => isControlled(page)).toBe(true);
  const { installabilityErrors } = await (await page.context().newCDPSession(page)).send(
    "Page.getInstallabilityErrors",
  );
  expect(installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito")).toEqual([]);
  site.close();
  const failures = [];
  page.on("requestfailed", (request) => failures.push(request.url()));
  await page.goto(site.url + link(KLEIN, "&panel=determinants"));
  await expect(bench.status).toContainText(/one oval.*exact/);
  await expect(bench.sheet).toContainText("The octad");
  const fonts = await page.evaluate(() =>
    Promise.all([...document.fonts].map(async (font) => (await font.load()).status)),
  );
  expect([new Set(fonts), failures]).toEqual([new Set(["loaded"]), []]);
});

test("an update is offered, and keeps the state", async ({ bench, page, site }) => {
  await bench.open(link(KLEIN, "&lines=56"));
  await expect.poll(() => isControlled(page)).toBe(true);
  await release(site.folder, "Next");
  await lookForUpdate(page);
  await expect(page.getByRole("alert")).toContainText("new version");
  await page.reload();
  await expect(page).toHaveTitle(/Octad/);
  await page.getByRole("button", { name: "Update" }).click();
  await expect(page).toHaveTitle("Next");
  await expect(bench.cell("56")).toHaveAttribute("aria-pressed", "true");
  expect(await page.evaluate(() => caches.keys())).toHaveLength(1);
});

test("a version whose files do not match is never offered", async ({ bench, page, site }) => {
  await bench.open();
  await expect.poll(() => isControlled(page)).toBe(true);
  await release(site.folder, "Torn");
  appendFileSync(join(site.folder, "licences.txt"), "from another version");
  const fate = await page.evaluate(async () => {
    const { installing } = await (await navigator.serviceWorker.ready).update();
    return new Promise((resolve) => installing.addEventListener("statechange", () => resolve(installing.state)));
  });
  expect(fate).toBe("redundant");
  await page.reload();
  await expect(page).toHaveTitle(/Octad/);
});
