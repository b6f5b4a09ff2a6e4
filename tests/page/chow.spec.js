import { expect, KLEIN, link, octad, test } from "./workbench.js";

test("every example of the gallery has its Chow form", async ({ bench, page }) => {
  await bench.open();
  await bench.click("Tools");
  await bench.section("Chow form");
  const sizes = [
    [1, 3],
    [1, 4],
    [0, 2],
    [2, 3],
    [0, 3],
    [2, 3],
    [1, 3],
    [0, 4],
    [1, 2],
    [2, 4],
    [1, 5],
    [1, 6],
  ];
  for (const [n, [dimension, degree]] of sizes.entries()) {
    await bench.click("Examples");
    await page.locator(".menu-list button").nth(n).click();
    await expect(bench.status).toContainText(`Dimension ${dimension} and degree ${degree}`);
    await expect(page.locator("[aria-busy=true], .katex-error, .problem")).toHaveCount(0);
  }
  await expect(bench.sheet).toContainText("terms in all");
});

test("an affine ideal is homogenised on request, and a linear space is tested", async ({ bench, page }) => {
  await bench.open("#v=1&panel=chow&ideal=x^2+y^2-5,xy-2");
  await expect(bench.status).toContainText("not homogeneous");
  await bench.click("Homogenise it");
  await expect(page.getByRole("img", { name: "The real points" }).locator("circle")).toHaveCount(4);
  await page.getByRole("textbox", { name: "Linear space" }).fill("x - y + z");
  await expect(page.locator(".incidence")).toContainText("meets the variety");
  await page.getByRole("textbox", { name: "Linear space" }).fill("x - y");
  await expect(page.locator(".incidence")).toContainText("misses the variety");
  await bench.click("Export");
  expect(String(await bench.download("JSON"))).toBe(
    octad("chow", "x^2+y^2-5,xy-2", "--homogenize", "--space", "x-y", "--json"),
  );
});

test("one click leads from a quartic, or from a net, to a Chow form", async ({ bench, page }) => {
  await bench.open(link(KLEIN));
  await bench.click("Its Chow form");
  await expect(bench.status).toContainText("Dimension 1 and degree 4");
  await expect(page.getByRole("img", { name: "The real curve" }).locator("polyline").first()).toBeAttached();
  await bench.open("#v=1&panel=net");
  await bench.click("Its Chow form");
  await expect(bench.status).toContainText("Dimension 0 and degree 8");
});

test("two printed forms are compared", async ({ bench }) => {
  await bench.open("#v=1&panel=straighten");
  await bench.click("Examples");
  await bench.click("The twisted cubic, printed in two ways");
  await expect(bench.status).toContainText("the first is -1 times the second");
});
