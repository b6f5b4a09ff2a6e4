import { expect, KLEIN, link, octad, test } from "./workbench.js";

const centre = async (locator) => {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
};

test("the 28 lines are the bitangents, also after a Cremona transformation", async ({ bench, page }) => {
  await bench.open(link(KLEIN));
  await bench.click("Octads");
  await expect(bench.status).toContainText("A regular Cayley octad");
  const lines = page.locator("[data-line]");
  await expect(lines).toHaveCount(28);
  const { bitangents } = JSON.parse(octad("points", await page.getByRole("textbox").inputValue(), "--json"));
  const labelled = () => lines.evaluateAll((all) => all.map((line) => line.dataset.line));
  expect(await labelled()).toEqual(bitangents);
  // A cell is named by its two points, whatever the curve calls that line.
  await bench.cell("12").click();
  await expect(lines.first()).toHaveClass(/chosen/);
  await expect.poll(async () => (await bench.pixels(0, "chosen")).length).toBeGreaterThan(20);
  for (const point of "1234") await page.getByRole("button", { name: `Point ${point}`, exact: true }).click();
  await expect(bench.sheet).toContainText("Their Cremona transform");
  // The pair 34 is the fourteenth.
  await expect.poll(async () => (await labelled())[0]).toBe(bitangents[13]);
  await page.getByRole("button", { name: "Go on from it" }).click();
  await expect(bench.sheet).not.toContainText("Their Cremona transform");
  await expect(bench.status).toContainText("A regular Cayley octad");
  await bench.click("Curve");
  await expect(bench.field).toHaveValue(KLEIN);
});

test("dragging a point moves the eighth and the curve, and the link restores the view", async ({ bench, page }) => {
  await bench.open("#v=1&panel=points");
  await bench.cell("25").click();
  const chosen = () =>
    page.locator("[data-line]").evaluateAll((all) => all.findIndex((line) => line.matches(".chosen")));
  const [eighth, field] = [page.locator(".follower"), page.getByRole("textbox", { name: "Points" })];
  const [before, { curve }, [x, y]] = [
    await centre(eighth),
    await bench.scene(),
    await centre(page.locator("[data-point='4']")),
  ];
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 15, y + 12, { steps: 5 });
  await expect(bench.status).toContainText("approximate");
  await expect.poll(async () => (await bench.scene()).curve).not.toEqual(curve);
  // The pair 25 is the tenth.
  expect(await chosen()).toBe(9);
  await page.mouse.up();
  await expect(bench.status).toContainText("exact");
  await expect(page.locator("[aria-busy=true]")).toHaveCount(0);
  await expect(bench.cell("25")).toHaveAttribute("aria-pressed", "true");
  expect(await chosen()).toBe(9);
  await expect(field).toHaveValue(/^\(1:0:0:0\), .*\(0:0:0:1\), (?!\(-1:3:1:-1\))[^ ]*, \(1:-1:3:-1\), \(1:1:1:3\)$/);
  const [u, v] = await centre(page.locator("[data-point='4']"));
  expect(Math.hypot(u - x - 15, v - y - 12)).toBeLessThan(3);
  expect(await centre(eighth)).not.toEqual(before);

  await page.getByRole("img", { name: "space" }).press("ArrowLeft");
  await page.getByRole("img", { name: "space" }).blur();
  const turned = await centre(eighth);
  await page.reload();
  await expect(bench.cell("12")).toBeVisible();
  const restored = await centre(eighth);
  expect(Math.hypot(turned[0] - restored[0], turned[1] - restored[1])).toBeLessThan(0.5);
});

test("points lead to their net, and that to its curve", async ({ bench, page }) => {
  await bench.open("#v=1&panel=points");
  await page.getByRole("button", { name: "Open the net" }).click();
  await expect(bench.status).toContainText("Case (a)");
  await page.getByRole("button", { name: "Open the curve" }).click();
  await expect(bench.status).toContainText("four ovals");
  await expect(bench.field).toHaveValue("25*x^4-34*x^2*y^2-34*x^2*z^2+25*y^4-34*y^2*z^2+25*z^4");
});

test("a curve leads to its octad, exactly or rounded", async ({ bench, page }) => {
  await bench.open(link("edge", "&panel=determinants&representation=1234|5678&picture=octad"));
  await expect(page.locator(".spot")).toHaveCount(8);
  await expect(bench.status).toContainText("exact over Q");
  await bench.click("Open its octad");
  await bench.click("Open the curve");
  await expect(bench.panel).toContainText("Edge's quartic");
  for (const [curve, real, shape] of [
    ["(x^2+y^2)^2 - 2.2(x^3-3x*y^2) + 0.3(x^2+y^2) + 0.02", 6, "three ovals"],
    ["(x^2+y^2)^2 - 2(x^2-y^2) + 0.1 + 0.2y^4", 4, "two"],
    [KLEIN, 2, "one oval"],
  ]) {
    await bench.open(link(curve, "&panel=determinants&picture=octad&exact=0"));
    await expect(page.locator(".spot")).toHaveCount(real);
    await bench.click("Open its octad");
    await expect(page.getByRole("alert")).toContainText("rounded");
    await expect(page.locator(".curve-verdict")).toContainText(shape);
  }
});

test("three conics are drawn", async ({ bench }) => {
  await bench.open("#v=1&panel=conics");
  for (const colour of ["first", "second", "third"])
    expect((await bench.pixels(0, colour)).length).toBeGreaterThan(100);
});

test("each example is what its name says, and bad input is explained", async ({ bench, page }) => {
  await bench.open("#v=1&panel=points");
  for (const [tab, name, words] of [
    ["Points", "Conjugate pairs", "A regular Cayley octad"],
    ["Points", "Eight that", "No Cayley octad"],
    ["Points", "Two that meet", "points 1 and 8 meet"],
    ["Points", "Four in a plane", "points 4, 5, 7 and 8 lie in a plane"],
    ["Points", "twisted cubic", "lie on a twisted cubic"],
    ...[..."bcd"].map((letter) => ["Matrix", `(${letter})`, `Case (${letter})`]),
    ...[..."MPQR"].map((factor) => [factor < "Q" ? "Matrix" : "Conics", `${factor} is zero`, `${factor} is zero:`]),
  ]) {
    await page.getByRole("tab", { name: tab }).click();
    await page.getByRole("button", { name: "Examples" }).click();
    await page.getByRole("button", { name }).click();
    await expect(bench.panel).toContainText(words);
  }
  await page.getByRole("tab", { name: "Matrix" }).click();
  await page.getByRole("textbox").fill("[[x,<b>y</b>,0,0],[z,y,0,0],[0,0,z,0],[0,0,0,x]]");
  await expect(page.getByRole("textbox")).toHaveAttribute("aria-invalid", "true");
  await expect(page.locator("b")).toHaveCount(0);
  await page.getByRole("textbox").fill("[[x,y,0,0],[z,y,0,0],[0,0,z,0],[0,0,0,x]]");
  await expect(bench.status).toContainText("not symmetric");
  await expect(bench.sheet).toHaveCount(0);
});
