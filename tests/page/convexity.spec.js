import { expect, link, octad, test, VINNIKOV } from "./workbench.js";

const FERMAT = "x^4+y^4+z^4";

test("the spectrahedron is shaded, sounded and recentred", async ({ bench, page }) => {
  await bench.open(link(VINNIKOV, "&chart=x&window=0,0,2"));
  await bench.section("Spectrahedron");
  await expect(page.getByRole("button", { name: /, definite$/ })).toHaveCount(8);
  await expect(bench.sheet.locator("annotation").filter({ hasText: "D = " })).toContainText("\\sqrt{2}");
  const shade = await bench.pixels(0, "shade");
  const value = ([y, z]) => 2 + y ** 4 + z ** 4 - 3 * y * y - 3 * z * z + y * y * z * z;
  expect(shade.length).toBeGreaterThan(20_000);
  expect(shade.filter(([u, v]) => Math.hypot(u, v) > 0.51 || value([2 * u, 2 * v]) < -0.02)).toEqual([]);

  // At (1 : y : 0) the eigenvalues are 1 ± y and 1 ± y/√2.
  const spectrum = page.getByRole("region", { name: "Eigenvalues" });
  await page.mouse.move(...(await bench.place(0, [0.6, 0])));
  await expect(spectrum).toContainText("At (1 : 6/5 : 0) the matrix is not definite");
  await expect(spectrum.getByRole("listitem")).toHaveText([/^−0.2000/, /^0.151/, /^1.84/, /^2.200/]);
  await page.mouse.click(...(await bench.place(0, [0.25, 0.125])));
  await expect(page.getByRole("tabpanel")).toContainText("definite at (4 : 2 : 1)");
  await expect(page).toHaveURL(/point=1,%201%2F2,%201%2F4/);
  await page.getByRole("textbox", { name: "Point" }).fill("0, 1, 0");
  await expect(page.getByRole("tabpanel")).toContainText("not inside the inner oval");
});

test("a positive quartic has its graph and slices, and another a negative point", async ({ bench, page }) => {
  await bench.open(link(FERMAT));
  await bench.section("Positivity");
  const ranks = page.getByRole("img", { name: "Steiner graph" }).locator("text");
  await expect(ranks.filter({ hasText: /^4$/ })).toHaveCount(3);
  await expect(ranks.filter({ hasText: /^5$/ })).toHaveCount(9);
  await page.getByRole("button", { name: "Vertex 1458" }).click();
  await expect(page.getByRole("img", { name: "Slice" }).locator("text")).toHaveText(["1357", "1368", "1458"]);
  await bench.click("Export");
  expect(String(await bench.download("Slice as TikZ"))).toContain("1458");
  await bench.field.fill("x^4 + y^4 - z^4");
  await expect(page.getByRole("tabpanel")).toContainText("Negative somewhere");
  await expect.poll(async () => (await bench.pixels(0, "chosen")).length).toBeGreaterThan(5);
});

test("the optimum is that of the command line, and a bad objective is explained", async ({ bench, page }) => {
  await bench.open(link(FERMAT, "&panel=optimize&exact=0"));
  await expect(page.getByRole("tabpanel")).toContainText("unique, and has rank 5");
  await page.getByRole("button", { name: "Export" }).click();
  expect(String(await bench.download("JSON"))).toBe(
    octad("optimize", FERMAT, "--objective", "159,-9,34,73,105,86", "--json"),
  );
  for (const [objective, words] of [
    ["0,0,0,0,0,0", "every point is optimal"],
    ["1,2", "this has 2"],
  ]) {
    await page.getByLabel("Objective").fill(objective);
    await expect(page.getByRole("tabpanel")).toContainText(words);
  }
});

test("a real zero has its reduction, and a maximum its degree", async ({ bench, page }) => {
  await bench.open(link("x^4+y^4+x^2*z^2+y^2*z^2+x^3*y", "&panel=optimize&exact=0"));
  await page.getByLabel("Objective").fill("1,1,0,0,0,2");
  await expect(page.getByRole("tabpanel")).toContainText("the certificate is a facial reduction");
  await bench.open(link(FERMAT, "&panel=optimize"));
  await page.getByLabel("Objective").fill("3,-1,4,1,-5,9");
  await expect(page.getByRole("tabpanel")).toContainText("algebraic degree 38", { timeout: 60_000 });
});

test("the experiment counts as the command line does, and can be stopped", async ({ bench, page }) => {
  await bench.open(link(FERMAT, "&panel=experiment&samples=250&seed=7"));
  await page.getByRole("button", { name: "Run" }).click();
  await expect(page.getByRole("tabpanel")).toContainText("250 of 250");
  const { ranks } = JSON.parse(octad("experiment", "--samples", "250", "--seed", "7", "--json"));
  await expect(page.locator("tbody td:nth-child(3)")).toHaveText(ranks.map(({ count }) => String(count)));
  await page.getByLabel("Samples").fill("1000000");
  await page.getByLabel("Samples").blur();
  await page.getByRole("button", { name: "Run" }).click();
  await expect(page.getByRole("table")).toBeVisible();
  await page.getByRole("button", { name: "Stop" }).click();
  await expect(page.getByRole("button", { name: "Go on" })).toBeVisible();
});
