import { expect, KLEIN, link, octad, test } from "./workbench.js";

const ATLAS = "#v=1&panel=atlas";
const listed = (...words) => JSON.parse(octad("atlas", "--json", ...words));
const labels = (page, name = "The curves") => page.getByRole("table", { name }).locator("tbody b");
const disguised = (form) => form.replace(/[xyz]/g, (letter) => ({ x: "(2x+y)", y: "(y-3z)", z: "(x+5z)" })[letter]);
const row = (page) => page.getByRole("row", { name: /^Atlas/ });

test("a filter is a link, and the table is that of the command line", async ({ bench, page }) => {
  await bench.open(ATLAS);
  await expect(bench.status).toHaveText(`${listed("--limit", "0").count.toLocaleString("en")} curves.`);
  await page.getByRole("textbox", { name: "Automorphisms" }).fill("4..");
  await page.getByRole("button", { name: /^two ovals/ }).click();
  await page.getByRole("table").getByRole("button", { name: "Points" }).click();
  const words = ["--automorphisms", "4..", "--real-type", "two-ovals", "--sort", "points"];
  const expected = listed(...words).curves;
  await expect(labels(page)).toHaveText(expected.slice(0, 12).map(({ label }) => label));
  await bench.click("Next");
  await page.reload();
  await expect(labels(page)).toHaveText(expected.slice(12, 24).map(({ label }) => label));
  await expect.poll(() => page.locator(".miniature").last().getAttribute("width")).not.toBe("0");
  await bench.click("Download");
  expect(String(await bench.download("CSV"))).toBe(octad("atlas", ...words, "--format", "csv"));
  await page.getByRole("row").nth(1).getByRole("cell").first().click();
  await expect(bench.field).toHaveValue(expected[12].quartic);
  await expect(page.getByRole("button", { name: `This is ${expected[12].label}` })).toBeVisible();
  await page.goBack();
  await bench.click("A random curve");
  expect(expected.map(({ quartic }) => quartic)).toContain(await bench.field.inputValue());
});

test("the overview names a curve, and the atlas gives the map and the twists", async ({ bench, page, context }) => {
  const parts = new Set();
  context.on("request", (request) => request.url().includes("/atlas-") && parts.add(request.url()));
  await bench.open();
  await expect(row(page)).toContainText("above 10⁷");
  expect(parts.size).toBe(0);
  const { curves, twists } = listed("x^4+y^3*z+y*z^3");
  await bench.field.fill(disguised("x^4+y^3*z+y*z^3"));
  await expect(row(page)).toContainText(new RegExp(`${curves[0].label}\\s*f\\(.*\\) = .*g, for its model g`));
  expect(parts.size).toBe(1);
  await bench.click(`This is ${curves[0].label}`);
  await expect(bench.status).toHaveText(`This is ${curves[0].label}. The atlas has 1 twist of it.`);
  await expect(labels(page, "Its twists")).toHaveText(twists.map(({ label }) => label));
  await expect(page.getByRole("region", { name: "The map" }).locator(".katex")).toHaveCount(3);
  const field = page.getByRole("textbox", { name: "Find a curve" });
  await field.fill(JSON.parse(octad("invariants", "8233.a", "--json")).dixmier_ohno.join(", "));
  await expect(labels(page)).toHaveText(["8233.a"]);
  await field.fill("x^4 + y^4 + <b>");
  await expect(field).toHaveAttribute("aria-invalid", "true");
  await field.fill("");
  await page.getByRole("textbox", { name: "Conductor" }).fill("9..3");
  await expect(bench.status).toContainText("ends before it starts");
});

test("a label can be typed", async ({ bench }) => {
  await bench.open(link("9999999.a"));
  await expect(bench.status).toContainText(/the atlas has no curve 9999999.a/i);
  await bench.field.fill("8233.a");
  await expect(bench.status).toContainText("Smooth quartic");
});

test.describe("offline", () => {
  test.use({ serviceWorkers: "allow" });

  test("the smallest curves are always there, and the rest when it was kept", async ({
    bench,
    page,
    site,
    context,
  }) => {
    await bench.open(link("x^2+y^2-1"));
    await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller !== null)).toBe(true);
    const block = (route) => route.abort();
    await context.route("**/*", block);
    await page.goto(`${site.url}index.html${ATLAS}`);
    await expect(bench.status).toContainText(/curves with \|Δ\| up to 10⁵\. A part of the atlas is not stored/);
    const smallest = listed("--discriminant", "..10^4").curves;
    expect(smallest).toHaveLength(14);
    for (const { label, quartic } of smallest) {
      await page.getByRole("textbox", { name: "Find a curve" }).fill(disguised(quartic));
      await expect(bench.status).toContainText(`This is ${label}.`);
    }
    await context.unroute("**/*", block);
    await bench.click("Keep the whole table offline");
    await expect(page.getByText("The whole table is kept")).toBeVisible();
    site.close();
    await page.goto(`${site.url}index.html${link(disguised("x^3*y+y^3*z+z^3*x"))}`);
    await page.reload();
    await expect(row(page)).toContainText(listed(KLEIN).curves[0].label);
  });
});
