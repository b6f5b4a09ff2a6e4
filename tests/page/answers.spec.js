import { expect, KLEIN, link, test } from "./workbench.js";

const SLOW = "(x^2+y^2-z^2)^2 + 1e-2000(x^4+3y^3z+x*z^3)";

test("the first screen shows the Edge quartic with its 28 bitangents", async ({ bench }) => {
  await bench.open();
  await expect(bench.status).toContainText("four ovals · 28 real bitangents");
  expect((await bench.scene()).bitangents.filter((line) => line.paths.length > 0)).toHaveLength(28);
  await expect.poll(async () => (await bench.pixels(0, "ink")).length).toBeGreaterThan(500);
  await bench.section("Bitangents");
  await expect(bench.sheet.locator(".katex")).toHaveCount(28);
});

test("a typed quartic is shown as understood, and answered", async ({ bench, page }) => {
  await bench.open();
  await bench.field.clear();
  await bench.field.pressSequentially("y³ = x⁴ + 0.5");
  await expect(bench.status).toContainText("one oval · 4 real bitangents of 28");
  await expect(page.locator(".preview annotation")).toHaveText("f = -x^{4} + y^{3}z - \\tfrac{1}{2}z^{4}");
  await expect(page).toHaveURL(/f=y%C2%B3%20%3D%20x%E2%81%B4%20%2B%200.5$/);
});

test("an error names its cause and marks its place", async ({ bench, page }) => {
  await bench.open(link("𝑥^4+y^4+z^3"));
  await expect(bench.status).toContainText("not homogeneous");
  await expect(page.locator(".preview mark")).toHaveText("z^3");
  await expect(bench.field).toHaveAttribute("aria-invalid", "true");
});

test("singular curves and other degrees are answers", async ({ bench, page }) => {
  await bench.open(link("x^2*y^2-4*x^3-4*y^3+18*x*y-27"));
  await expect(bench.status).toContainText("Singular quartic");
  await expect(bench.panel).toContainText("3 × cusp (A2) 1 of 3 real");
  await bench.section("Bitangents");
  await expect(bench.panel).toContainText("1 double tangent, 1 real");
  await bench.section("Determinants");
  await expect(bench.panel).toContainText("no 28 bitangents");
  await expect(bench.sheet).toContainText("A2: cusp, not real");
  await expect(bench.sheet.locator("annotation").last()).toHaveText("g = u^{3} - uvw + v^{3}");
  await bench.field.fill("y^2 + y = x^3 - x");
  await expect(bench.status).toContainText("Smooth cubic");
  await expect(bench.sheet.locator("annotation").first()).toHaveText("\\Delta = 37");
  await bench.field.fill("x^5+y^5+z^5");
  await expect(page.locator(".sheet")).toContainText(`-${5n ** 35n}`);
});

test("long work shows progress, and typing cancels it", async ({ bench, page }) => {
  await bench.open();
  await bench.field.fill(SLOW);
  await expect(page.getByRole("progressbar")).toBeVisible();
  await bench.field.fill(KLEIN);
  await expect(bench.status).toContainText("one oval");
  await expect.poll(async () => (await bench.scene()).bitangents.length).toBe(4);
  await expect.poll(() => page.workers().length).toBe(4);
});

test("a crashed worker is replaced, and the input is kept", async ({ bench, page }) => {
  await bench.open();
  await page.evaluate(() => {
    for (const worker of window.workers) {
      worker.postMessage = () => worker.dispatchEvent(new ErrorEvent("error", { message: "out of memory" }));
    }
  });
  await bench.field.fill(KLEIN);
  await expect(bench.status).toContainText("one oval");
  await expect.poll(async () => (await bench.scene()).bitangents.length).toBe(4);
  await expect(bench.field).toHaveValue(KLEIN);
});

test("more digits can be asked for", async ({ bench, page }) => {
  await bench.open(link("x^4+y^4+z^4", "&lines=13"));
  const digits = page.getByRole("spinbutton", { name: "Digits" });
  await expect(digits).toHaveValue("6");
  await digits.fill("15");
  await page.keyboard.press("Enter");
  await expect(bench.sheet.locator("annotation").last()).toContainText(/\.\d{14}/);
  await digits.fill("300");
  await page.keyboard.press("Enter");
  await expect(bench.status).toContainText("certified to 300 digits");
  await expect(bench.sheet.locator("pre")).toContainText(/\.\d{299}/);
});

test("markup stays text, in the field and in a link", async ({ bench, page }) => {
  const markup = '<img src=x onerror="document.title=1">\\href{javascript:1}{x}';
  const hostile = encodeURIComponent(markup);
  await bench.open(link(markup, `&target=${hostile}&panel=${hostile}`));
  await expect(bench.field).toHaveValue(markup);
  await bench.open(link(KLEIN, `&chart=${hostile}&window=${hostile}&target=${hostile}&panel=deform`));
  await expect(page.getByRole("alert")).toContainText("view cannot be shown");
  await expect(page.locator("main img, main a:not(.manual)")).toHaveCount(0);
});
