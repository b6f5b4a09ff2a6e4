import { expect, KLEIN, link, test } from "./workbench.js";

const formulas = (bench) => bench.sheet.locator("annotation");

test("the exact answer replaces the certified one, and the user can switch back", async ({ bench, page }) => {
  await bench.open(link("edge", "&panel=bitangents"));
  await expect(bench.status).toContainText("exact over Q");
  await expect(formulas(bench).filter({ hasText: "= 3x + 5y - 5z" })).toHaveCount(1);
  await page.getByRole("checkbox", { name: "Exact" }).uncheck();
  await expect(bench.status).toContainText("certified to 15 digits");
  await expect(formulas(bench).filter({ hasText: "0.600000" })).toHaveCount(12);
  await page.reload();
  await expect(bench.status).toContainText("certified to 15 digits");
  await page.getByRole("checkbox", { name: "Exact" }).check();
  await expect(bench.status).toContainText("exact over Q");
});

test("orbits are coloured in the picture and the grid", async ({ bench, page }) => {
  await bench.open(link(KLEIN, "&panel=galois"));
  await expect(page.getByRole("tabpanel")).toContainText("order 6, and is C₆");
  await expect(bench.sheet).toContainText("is Q(√−7)");
  await expect(page.getByRole("button", { name: /orbit a$/ })).toHaveCount(6);
  await expect.poll(async () => (await bench.pixels(0, "first")).length).toBeGreaterThan(50);
  await page.getByRole("tab", { name: "Bitangents" }).click();
  await expect(formulas(bench).first()).toHaveText("\\zeta = e^{2\\pi i/7}");
});

test("a general curve has no colours, and says its group once", async ({ bench, page }) => {
  await bench.open(link("x^3z+x^2z^2+xy^3-xy^2z+y^2z^2-yz^3+2x^4", "&panel=galois"));
  await expect(bench.sheet).toContainText("All 28 bitangents are conjugate.");
  await expect(page.getByText("order 1451520")).toHaveCount(1);
  expect(await bench.pixels(0, "first")).toEqual([]);
});

test("three lines run Dixon's method, or are found syzygetic", async ({ bench, page }) => {
  await bench.open(link(KLEIN, "&lines=12,13,23"));
  await page.getByRole("checkbox", { name: "Dixon" }).check();
  await expect(bench.sheet).toContainText("equivalent to the representation base");
  await expect(formulas(bench).filter({ hasText: "v_{00}" })).toContainText("\\zeta");
  for (const label of ["23", "24"]) await bench.cell(label).click();
  await expect(bench.sheet).toContainText("det V = 0");
});

test("a limit, or Stop, leaves the certified answer with the reason", async ({ bench }) => {
  await bench.open(link("edge", "&panel=bitangents"));
  await bench.field.fill("x^4 + y^4 + 1e600 z^4 + x^3y + x*y*z^2");
  await expect(bench.sheet).toContainText(/No exact answer: .*bits/);
  await expect(bench.status).toContainText("certified");
  await bench.field.fill("x^4 + 3y^4 - z^4 + 1234567890123456789012345x^3y + x*y*z^2 + y*z^3");
  await bench.sheet.getByRole("button", { name: "Stop" }).click();
  await expect(bench.sheet).toContainText("Stopped. The certified answer stands.");
  await expect(formulas(bench)).toHaveCount(28);
});
