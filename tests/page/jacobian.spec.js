// The sections on the Jacobian and its periods, and their row in the overview.

import { expect, link, octad, test } from "./workbench.js";

/** Sutherland's curve of discriminant −8325. */
const SPLIT = "x^3z + x^2y^2 - 2x^2z^2 + y^3z - 2y^2z^2 + z^4";

test("the overview leads to the factors, and those to the periods and their characteristics", async ({
  bench,
  page,
}) => {
  await bench.open(link(SPLIT));
  const row = page.getByRole("row", { name: /^Jacobian/ });
  await expect(row).toContainText("E × A with the real algebra R × Rexact");
  await row.getByRole("button").last().click();
  const tiles = page.getByRole("list", { name: "The factors over Q" }).getByRole("listitem");
  await expect(tiles).toContainText(["y2 + xy + y = x3 + x2Conductor15", "numericalConductor555"]);

  await bench.click("Its periods and τ");
  const { tau, characteristics } = JSON.parse(octad("periods", SPLIT, "--json"));
  await expect(bench.sheet).toContainText(tau[2][2].im.slice(0, 5));
  const { a, b } = characteristics.find(({ label }) => label === "37");
  await expect(bench.cell("37")).toHaveText(a.join("") + b.join(""));
  const path = page.getByRole("img", { name: "The paths of integration" }).locator("polyline").last();
  const before = await path.getAttribute("points");
  await bench.click("b₃");
  await expect(path).not.toHaveAttribute("points", before);
  await expect(page).toHaveURL(/cycle=b3/);

  for (const label of ["12", "34", "56"]) await bench.cell(label).click();
  await expect(bench.panel).toContainText("It belongs to the fourth line, 78.");
  for (const label of ["56", "15"]) await bench.cell(label).click();
  await bench.click("1678|2345");
  await expect(bench.sheet).toContainText("1678|2345");
});
