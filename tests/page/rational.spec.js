// The sections about the curve over Q, and their rows in the overview.

import { expect, link, octad, test } from "./workbench.js";

/** Sutherland's curve of conductor 8233, with z doubled. */
const DISGUISED = "2x^3z + 2x^2yz + 4x^2z^2 + xy^3 - 2xy^2z + y^4 - 2y^3z - 8yz^3";
const row = (page, name) => page.getByRole("row", { name: new RegExp(`^${name}`) });

test("the overview leads to the L-function, with its primes, its graph and its export", async ({ bench, page }) => {
  await bench.open(link(DISGUISED));
  await expect(row(page, "Minimal model")).toContainText("a smaller one with |Δ| = 8233");
  await expect(row(page, "Analytic rank")).toContainText("0 the sign is +1numerical");
  await expect(row(page, "Galois image")).toContainText("modulo 5, 7, 11, 13");
  await row(page, "Conductor 8233").getByRole("button").last().click();
  await expect(row(page, "2 ")).toContainText("smooth, 5 points01 + 2T + 4T2 + 5T3");
  await expect(row(page, "8233")).toContainText("a node11 − 43T + 8284T2");
  const { zeros } = JSON.parse(octad("lfunction", DISGUISED, "--json"));
  await expect(page.getByRole("img", { name: "Hardy's function" }).locator("circle")).toHaveCount(zeros.length);
  await expect(bench.sheet).toContainText(zeros[0].t.re);
  await bench.click("Good primes up to 100");
  await expect(page.getByRole("table", { name: "The primes" }).getByRole("row")).toHaveCount(27);
  await bench.section("Minimal model");
  await bench.click("Open the minimal model");
  await expect(bench.field).not.toHaveValue(DISGUISED);
});

test("a conductor out of reach says so, and rational points are drawn", async ({ bench, page }) => {
  await bench.open(link("x^3y+y^3z+z^3x+5x^2yz+3y^4", "&panel=lfunction"));
  await expect(bench.panel).toContainText("The conductor is 4432070770071 (proved). L(s) is out of reach.");
  await expect(page.getByRole("img", { name: "Hardy's function" })).toHaveCount(0);
  await bench.field.fill("x^4 + y^4 = 2");
  await bench.section("Rational points");
  await expect(bench.panel).toContainText("4 rational points have a height up to 1000. There may be larger ones.");
  const quadrants = async () => new Set((await bench.pixels(0, "chosen")).map((at) => String(at.map(Math.sign))));
  await expect.poll(async () => (await quadrants()).size).toBe(4);
  await bench.field.fill("x^4 + y^4");
  await expect(bench.panel).toContainText("singular");
});

test("the density of USp(6) has the moments that stand beside it", async ({ bench, page }) => {
  await bench.open(link(DISGUISED, "&panel=count&bound=300"));
  const points = await page.locator(".histogram polyline").getAttribute("points");
  const samples = points.split(" ").map((point) => point.split(",").map(Number));
  const sum = (power) => samples.reduce((total, [x, y]) => total + (x / 4 - 6) ** power * (1 - y), 0);
  const moments = [2, 4, 6, 8].map((power) => Math.round(sum(power) / sum(0)));
  expect(moments).toEqual([1, 3, 15, 104]);
  await expect(row(page, "USp")).toHaveText(`USp(6)0${moments.join("")}`);
});
