// What is typed, pasted or dropped is read as on the command line, and the page says no more than is known.

import { expect, KLEIN, link, octad, test } from "./workbench.js";

test("a script, a name and a polynomial in one variable", async ({ bench, page }) => {
  await bench.open();
  await bench.field.fill("S<x,y,z> := PolynomialRing(GaloisField(7),3);\ng := x^4+y^4+7*z^4;");
  await expect(bench.status).toContainText("Singular quartic over F₇");
  await bench.field.fill("// my curve\nA := 2*y^4;\nf := x^4+y^4+z^4;\nD := PlaneCurve(x^4+A-3*z^4);");
  await expect(bench.status).toContainText("one oval");
  await expect(page.getByRole("main")).toContainText(/took D \(line 4\), and not f \(line 3\)/i);
  await bench.field.fill("klein");
  await expect(page.getByRole("main")).toContainText("Klein's quartic");
  await bench.field.fill("x^2-3x+2");
  await expect(bench.status).toContainText("Singular plane conic · discriminant 0 · the polynomial's own is 1");
});

test("brackets may have i, and no other letter", async ({ bench, page }) => {
  await bench.open("#v=1&panel=straighten");
  await page.getByRole("button", { name: "Examples" }).click();
  await page.getByRole("button", { name: "A cubic, factored with i" }).click();
  await expect(bench.status).toContainText("the first is -1 times the second");
  await page.getByRole("textbox", { name: "Polynomial", exact: true }).fill("a[01][23]-b[02][13]");
  await expect(bench.status).toContainText("“a”");
});

test("a table keeps its names, in any encoding and under a title", async ({ bench, page }) => {
  await bench.open("#v=1&f=klein&panel=classify");
  const buffer = Buffer.from(`My curves\n\nname;quartic\nCafé;${KLEIN}\n;\nTotal;`, "latin1");
  await page.locator("input[type=file]").setInputFiles({ name: "curves.csv", mimeType: "text/csv", buffer });
  await expect(page.getByRole("table", { name: "The classes" })).toContainText("Café");
  await expect(page.getByRole("table", { name: "The refused lines" })).toContainText("6this row has 1 cell");
});

test("a prime is bad only for the equation", async ({ bench, page }) => {
  await bench.open(link("81x^4+y^4+z^4", "&panel=count&bound=20"));
  await expect(page.getByRole("tabpanel")).toContainText("no plane model is smooth there: 2.");
  await expect(page.getByRole("tabpanel")).not.toContainText("bad reduction");
});

test("a line that is not real looks so", async ({ bench }) => {
  await bench.open(link("x^4+y^4+1e-80*z^4", "&lines=16&exact=0"));
  await expect(bench.sheet.locator("annotation").first()).toContainText(/10\^\{-2[01]\}.*i|0{19}\d+.*i/);
});

test("Export gives a panel's answer, or the whole report, as it says", async ({ bench, page }) => {
  await bench.open(link(KLEIN, "&panel=invariants&exact=0"));
  await page.getByRole("button", { name: "Export" }).click();
  await expect(page.getByText("This section's answer")).toBeVisible();
  expect(String(await bench.download("JSON"))).toBe(octad("invariants", KLEIN, "--json"));
  await page.getByRole("button", { name: "Export" }).click();
  await page.getByLabel("The whole report instead").check();
  expect(String(await bench.download("JSON"))).toBe(octad("analyze", KLEIN, "--json"));
});
