import { expect, link, test } from "./workbench.js";

const CIANI = "x^4+y^4+z^4+a(x^2y^2+x^2z^2+y^2z^2)";
/** It has a node at the origin for a = 0. */
const NECK = "x^4+y^4-2x^2+y^2+x^3/2=a";

const value = (page, name = "a") => page.getByRole("textbox", { name: `Value of ${name}` });

test("a free letter gets a slider, and a value that can be typed", async ({ bench, page }) => {
  await bench.open(link("edge"));
  await bench.field.fill(CIANI);
  await expect(value(page)).toHaveValue("1");
  await expect(bench.status).toContainText("empty real curve");
  await value(page).fill("-34/25");
  await value(page).press("Enter");
  await expect(bench.status).toContainText("four ovals");
  await expect(bench.panel.getByRole("heading", { level: 2 })).toContainText("Edge");
  await page.reload();
  await expect(value(page)).toHaveValue("-34/25");

  await value(page).fill("<b>1");
  await value(page).press("Enter");
  await expect(bench.status).not.toContainText("ovals");
  await expect(page.locator("main b:text-is('1')")).toHaveCount(0);

  // With three letters in all, the third is a coordinate, as ever.
  await bench.field.fill("x^4+y^4-a^4");
  await expect(bench.status).toContainText("one oval");
  await expect(value(page)).toHaveCount(0);
});

test("the slider marks the walls, steps through them and snaps to them", async ({ bench, page }) => {
  await bench.open(link(CIANI, "&set=a=-3&ranges=a=-4..4"));
  const marks = page.locator(".track .wall");
  await expect(marks).toHaveCount(3);
  for (const wall of ["-2", "-1", "2"]) {
    await bench.click("Next wall of a");
    await expect(value(page)).toHaveValue(wall);
    await expect(bench.status).toContainText("Singular quartic");
  }
  await expect(page.getByRole("button", { name: "Next wall of a" })).toBeDisabled();

  const { x, y, height } = await marks.nth(1).boundingBox();
  await page.mouse.move(x + 40, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + 4, y + height / 2, { steps: 4 });
  await page.mouse.up();
  await expect(value(page)).toHaveValue("-1");
});

test("playing moves the picture, and the proof comes at rest", async ({ bench, page }) => {
  await bench.open(link(NECK, "&set=a=0.1"));
  await bench.click("Play a");
  await expect.poll(async () => Number(await value(page).inputValue())).toBeGreaterThan(0.15);
  await bench.click("Pause a");
  const stopped = await value(page).inputValue();
  await expect(page).toHaveURL((url) => decodeURIComponent(url.hash).includes(`set=a=${stopped}`));
  await expect(bench.status).toContainText("quartic");
});

test("on a wall, twelve bitangents have merged in pairs through the node", async ({ bench, page }) => {
  await bench.open(link(NECK, "&set=a=-0.1&panel=family"));
  await expect(bench.panel).toContainText("two ovals");
  await page.getByRole("button", { name: "a = 0 wall" }).click();
  await expect(bench.status).toContainText("Singular quartic");
  await bench.section("Bitangents");
  await expect(page.getByRole("button", { name: /^Double tangent T/ })).toHaveCount(16);
  await expect(page.getByRole("button", { name: /^Line M\d, for 2 of the 28/ })).toHaveCount(6);
});

test("a wall of degree 3 is taken exactly over its field", async ({ bench, page }) => {
  await bench.open(link("x^4+y^4-2x^2+y^2+x^3/2+x/7=a", "&set=a=0&panel=family"));
  await bench.click("Next wall of a");
  await expect(page.locator(".parameter small")).toHaveText("15 digits of a wall of degree 3");
  await expect(bench.status).toContainText("Smooth quartic");
  await bench.click("Take it exactly, over its field");
  await expect(bench.status).toContainText("Singular quartic");
  await expect(page.getByRole("row", { name: /Singular points/ })).toContainText("node");
});

test("the double tangent of a graph is listed, drawn and can be chosen", async ({ bench, page }) => {
  await bench.open(link("y = x^4 - 2x^3"));
  await expect(page.getByRole("row", { name: /Components/ })).toContainText("one, of genus 0");
  await expect(page.getByRole("row", { name: /Flexes/ })).toContainText("2");
  await expect.poll(async () => (await bench.scene()).bitangents.map((line) => line.label)).toContain("T1");
  await bench.section("Bitangents");
  await expect(bench.panel).toContainText("y = -x - 1/4");
  await page.getByRole("button", { name: /^Double tangent T1/ }).click();
  await expect(page).toHaveURL(/lines=T1/);
  await expect.poll(async () => (await bench.pixels(0, "chosen")).length).toBeGreaterThan(20);
});

test("no singular quartic leaves the overview empty", async ({ bench, page }) => {
  for (const [curve, components] of [
    ["x^4+y^4", "lines"],
    ["(x^2+y^2-1)^2", "conic"],
    ["x^4", "line"],
    ["x(y^2z-x^3-z^3)", "genus 1"],
  ]) {
    await bench.open(link(curve));
    await expect(page.getByRole("row", { name: /Components/ })).toContainText(components);
  }
});
