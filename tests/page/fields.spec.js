import { expect, KLEIN, link, test } from "./workbench.js";

const CIANI = "x⁴+y⁴+z⁴+3/2(−1+√−7)(x²y²+y²z²+z²x²)";
const row = (page, title) => page.getByRole("row").filter({ has: page.getByRole("rowheader", { name: title }) });
const points = (page) => page.getByRole("img", { name: "Points" }).locator("circle");

test("the menu puts a curve over a finite field, with its points, lines and exports", async ({ bench, page }) => {
  await bench.open(link(KLEIN));
  await bench.click("Field: over Q");
  await page.getByLabel("Any field").fill("GF(8)");
  await bench.click("Set the field");
  await expect(bench.status).toContainText("Smooth quartic over F₈ · 7 bitangents");
  await expect(page).toHaveURL(/field=GF%288%29/);
  await expect(points(page)).toHaveCount(24);
  await expect(row(page, "Automorphisms")).toContainText("order 168");
  await expect(page.getByRole("tab", { name: "L-function" })).toHaveCount(0);

  await bench.open(link(KLEIN, "&field=GF(29)&panel=bitangents"));
  await expect(bench.sheet).toContainText("Bitangents over F₂₉");
  const before = await points(page).count();
  await bench.cell("12").click();
  await expect(points(page)).toHaveCount(before + 30);
  await bench.section("L-polynomials");
  await expect(bench.panel).toContainText("p-rank 3");
  await bench.click("Export");
  expect(String(await bench.download("Sage"))).toContain("K = GF(29)");
});

test("a prime in a table opens the reduction, of a model that is smooth there", async ({ bench, page }) => {
  await bench.open(link("125x^3y + y^3z + 5z^3x", "&panel=count&bound=30"));
  await page.getByTitle("Open the curve modulo 5").click();
  await expect(bench.status).toContainText("Smooth quartic over F₅");
  await expect(points(page)).toHaveCount(6);
});

test("radicals imply their field, and a curve that is not real claims nothing real", async ({ bench, page }) => {
  await bench.open(link(CIANI));
  await expect(bench.status).toContainText("28 bitangents");
  await expect(page.getByRole("region", { name: "What this curve is" })).toContainText("Klein's quartic");
  await bench.section("Bitangents");
  await expect(bench.sheet).toContainText("With two contacts");
  await expect(bench.panel).not.toContainText(/not real/i);
  await bench.open(link(CIANI, "&panel=dual"));
  await expect(bench.panel).toContainText("needs real coefficients");
});

test("the root chooses the real picture, and a reducible polynomial is refused", async ({ bench }) => {
  await bench.open(link("x^4 + y^4 + t*z^4", "&field=t^2-2&root=-1.4&panel=dual"));
  await expect(bench.status).toContainText("one oval");
  await expect.poll(async () => (await bench.pixels(0, "ink")).length).toBeGreaterThan(300);
  await expect(bench.sheet).toContainText("Hyperflexes");
  await bench.open(link("x^4 + y^4 + t*z^4", "&field=t^2-4"));
  await expect(bench.status).toContainText("reducible");
});
