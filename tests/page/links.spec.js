import { readFileSync } from "node:fs";
import { expect, KLEIN, link, test } from "./workbench.js";

const samples = [
  "links-1",
  "links-1-pictures",
  "links-1-over-q",
  "links-1-jacobian",
  "links-1-traces",
  "links-1-fields",
  "links-1-families",
  "links-1-atlas",
].flatMap((name) => JSON.parse(readFileSync(new URL(`../samples/${name}.json`, import.meta.url))));

test("links of version 1 open whole", async ({ bench, page }) => {
  for (const { link, field, status, tab, sheet, views = [], values = {}, texts = [] } of samples) {
    await bench.open(link);
    const selected = page.getByRole("tab", { selected: true });
    const panel = link.match(/panel=([\w-]+)/)?.[1] ?? "bitangents";
    // These three were beside the curve, and are now under Tools. The link still holds the curve.
    const isTool = ["experiment", "resultant", "classify"].includes(panel);
    if (tab) await expect(selected).toHaveId(`tab-${panel}`);
    // A tab that had a row of choices under it is now their group.
    if (tab && !isTool)
      await expect(
        selected.filter({ hasText: tab }).or(page.getByRole("tablist", { name: tab }).locator(selected)),
      ).toBeVisible();
    if (sheet) await expect(bench.sheet.getByRole("heading", { level: 2 })).toHaveText(sheet);
    for (const text of texts) await expect(page.getByRole("main")).toContainText(text);
    for (const [side, view] of views.entries()) await expect.poll(() => bench.scene(side)).toMatchObject(view);
    for (const [name, value] of Object.entries(values)) await expect(page.getByLabel(name).first()).toHaveValue(value);
    await expect(page.getByRole("alert")).toHaveCount(0);
    if (isTool) await bench.click("Curve");
    await expect(page.getByRole("textbox").first()).toHaveValue(field);
    await expect(bench.status).toContainText(status);
  }
});

test("a link with only a curve opens its overview, and one with lines opens those", async ({ bench, page }) => {
  for (const [rest, tab] of [
    ["", "Overview"],
    ["&lines=56", "Bitangents"],
    ["&lines=56&panel=overview", "Overview"],
  ]) {
    await bench.open(link(KLEIN, rest));
    await expect(page.getByRole("tab", { selected: true })).toHaveText(tab);
  }
  await bench.open(link(KLEIN, "&lines=56"));
  await bench.click("Clear");
  await page.reload();
  await expect(page.getByRole("tab", { selected: true })).toHaveText("Bitangents");
});

test("Share gives a link that restores the page", async ({ bench, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await bench.open(link(KLEIN, "&panel=bitangents"));
  await bench.cell("56").click();
  await bench.click("Dual");
  await page.getByRole("button", { name: "Zoom in on the dual" }).click();
  await expect(page).toHaveURL(/dual-window/);
  const { window } = await bench.scene(1);
  await page.getByRole("button", { name: "Share" }).click();
  const shared = await page.evaluate(() => navigator.clipboard.readText());
  await page.goto("about:blank");
  await page.goto(shared);
  await expect(bench.cell("56")).toHaveAttribute("aria-pressed", "true");
  await expect.poll(() => bench.scene(1)).toMatchObject({ window });
});

test("Back and Forward step through curves, choices and panels", async ({ bench, page }) => {
  await bench.open(link("edge", "&panel=bitangents"));
  await bench.field.clear();
  await bench.field.pressSequentially(KLEIN);
  await bench.cell("12").click();
  await page.getByRole("tab", { name: "Squares" }).click();
  await page.goBack();
  await expect(bench.cell("12")).toHaveAttribute("aria-pressed", "true");
  await page.goBack();
  await expect(bench.cell("12")).toHaveAttribute("aria-pressed", "false");
  await page.goBack();
  await expect(bench.status).toContainText("four ovals");
  await page.goForward();
  await expect(bench.field).toHaveValue(KLEIN);
});

test("a damaged link, or a newer one, is explained", async ({ bench, page }) => {
  for (const [fragment, explanation, field] of [
    ["#v=1&f=x%5E4%2By%5E4%2", "damaged", "x^4+y^4%2"],
    ["#v=1&f=x^4+y^4=1&lines=19&digits=-1", "“lines” and “digits” could not be read", "x^4+y^4=1"],
    ["#v=1&f=x^4+y^4=2&window=1,2", "a window is two coordinates", "x^4+y^4=2"],
    ["#v=2&f=x^4+y^4=3", "newer version", "x^4+y^4=3"],
    ["#f=x^4+y^4=4", "no version", "x^4+y^4=4"],
    ["#v=1", "names no curve", /^25/],
  ]) {
    await bench.open(fragment);
    await expect(page.getByRole("alert")).toContainText(explanation);
    await expect(bench.field).toHaveValue(field);
  }
});
