import { expect, KLEIN, link, octad, test } from "./workbench.js";

test("the invariants, the group and a small model", async ({ bench, page }) => {
  await bench.open(link("(5x+3y)^4 + (8x+5y-z)^4 + 3z^4"));
  await bench.section("Invariants");
  const panel = page.getByRole("tabpanel");
  await expect(panel).toContainText("This equation is singular modulo 2, 3.");
  await bench.section("Reduce");
  await bench.click("Open the small model");
  await expect(bench.field).toHaveValue("3*x^4+y^4+z^4");
  await bench.section("Symmetry");
  await expect(panel).toContainText("of order 96");
  await expect(panel.getByRole("button", { name: /orbit b/ })).toHaveCount(32);
  await expect.poll(async () => (await bench.pixels(0, "second")).length).toBeGreaterThan(0);
});

test("two curves are compared, and a fault in the second is marked", async ({ bench, page }) => {
  await bench.open(link("x^4+y^4+z^4", "&panel=isomorphic&other=x^4+y^4-z^4"));
  const [panel, other] = [page.getByRole("tabpanel"), page.getByRole("textbox", { name: "The other curve" })];
  await expect(panel).toContainText("are twists");
  await expect(bench.sheet.getByRole("heading", { name: /c·G/ })).toContainText("exact");
  await page.getByLabel("Exact", { exact: true }).uncheck();
  await expect(bench.sheet.getByRole("heading", { name: /c·G/ }).first()).toContainText("certified");
  await other.fill("16x^4+(y+z)^4+z^4");
  await expect(panel).toContainText("isomorphic over Q.");
  await other.fill("x^4+y^4+z^3");
  await expect(panel.locator("mark")).toHaveText("z^3");
});

test("counts stream in, stop, go on, and are those of the command line", async ({ bench, page }) => {
  await page.goto("about:blank");
  await bench.open(link(KLEIN, "&panel=count&bound=100"));
  const [panel, bound] = [page.getByRole("tabpanel"), page.getByLabel("Primes up to")];
  await expect(panel).toContainText("Primes with a smooth plane model, up to 100: 24.");
  await bound.fill("1048576");
  await bound.blur();
  await expect(panel).toContainText(/up to \d+,\d\d\d so far, about .* left/);
  await panel.getByRole("button", { name: "Stop" }).click();
  await expect(panel.getByRole("button", { name: "Go on" })).toBeVisible();
  await bound.fill("6000");
  await bound.blur();
  await expect(panel).toContainText("model, up to 6,000: 782.");
  await page.getByRole("button", { name: "Export" }).click();
  expect(String(await bench.download("JSON"))).toBe(octad("count", KLEIN, "--bound", "6000", "--json"));
  for (const _ of ["ascending", "descending"]) await bench.sheet.getByRole("button", { name: "Points" }).click();
  await expect(bench.sheet.getByRole("row").nth(1)).toContainText(/^5\d\d\d6\d\d\d/);
});

test("L-polynomials stream into a table, and Stop keeps them", async ({ bench, page }) => {
  await bench.open(link(KLEIN, "&panel=lpoly&primes=2"));
  await page.getByLabel("Primes").fill("2, 29, 2147483647, 3");
  const rows = page.getByRole("table", { name: "The L-polynomials" }).locator("tbody tr");
  await expect(rows).toHaveText(["2300514", "2924−699−35621952"]);
  await bench.click("Stop");
  await expect(bench.panel).toContainText("Stopped after 2 of 4 primes.");
  await expect(page.locator(".problem")).toHaveCount(0);
  await bench.click("Export");
  expect(String(await bench.download("JSON"))).toBe(octad("lpoly", KLEIN, "--primes", "2,29", "--json"));
  await bench.click("Go on");
  await expect(bench.panel).toContainText("Prime 3 of 4");
  await expect(rows).toHaveCount(2);
});

test("a longer try at factoring can be stopped, and the quick answer stays", async ({ bench, page }) => {
  await bench.open(link("x^4 + 3y^4 - z^4 + 123456789x^3y + 987654321x*y*z^2 + y*z^3", "&panel=invariants&exact=0"));
  await page.getByLabel("Seconds for factoring").fill("3600");
  await page.keyboard.press("Enter");
  await bench.sheet.getByRole("button", { name: "Stop" }).click();
  await expect(bench.sheet).toContainText(/The quick answer stands.*Factored/);
});

test("a dropped file becomes a sortable table whose rows open", async ({ bench, page }) => {
  await bench.open();
  const lines = ["form", "x^4+y^4+z^4", KLEIN, "<b>x^4</b>", "x^4+(x+y)^4+z^4"];
  const bytes = [...Buffer.from(`\ufeff${lines.join("\r\n")}`, "utf16le")];
  const dataTransfer = await page.evaluateHandle((data) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array(data)], "curves.csv"));
    return transfer;
  }, bytes);
  await page.dispatchEvent("main", "drop", { dataTransfer });
  await expect(page.getByRole("tabpanel")).toContainText("3 forms in 2 classes over Q. 1 line was refused.");
  await expect(page.getByRole("table", { name: "The refused lines" }).getByRole("cell").first()).toHaveText("4");
  const first = page.getByRole("table", { name: "The classes" }).getByRole("row").nth(1);
  await expect(first).toContainText("823543");
  await page.getByRole("button", { name: "Lines" }).click();
  await expect(first).toContainText("2, 5");
  await page.getByRole("button", { name: "Download" }).click();
  expect(String(await bench.download("A line for each class"))).toMatch(
    /^823543:.*\n1099511627776:\[x\^4\+y\^4\+z\^4\]\n$/,
  );
  await first.getByRole("button").click();
  await expect(bench.field).toHaveValue("x^4+y^4+z^4");
  await page.goBack();
  await expect(first).toContainText("2, 5");
});

test("the classes of a long file come as it is read, and Stop keeps them", async ({ bench, page }) => {
  await bench.open("#v=1&panel=classify");
  // Each curve is wrapped, so that the end of a preview falls inside one.
  const curves = Array.from({ length: 300_000 }, (_, n) => `x^3*y + ${n + 2}*x^2*y*z +\n  y^3*z + x*z^3`);
  const buffer = Buffer.from(["# wrapped", "", "", ...curves].join("\n"));
  await page.locator("input[type=file]").setInputFiles({ name: "long.txt", mimeType: "text/plain", buffer });
  await expect(page.getByRole("table", { name: "The classes" })).toBeVisible();
  await bench.click("Stop");
  await expect(bench.status).toHaveText("Stopped.");
  await bench.click("Download");
  const file = await bench.download("JSON");
  const { forms, errors, classes } = JSON.parse(file);
  expect([forms, classes.length, errors]).toEqual([file.name.match(/\d+/)[0] / 2 - 1, forms, []]);
});

test("an L-polynomial past the reach of floats is shown whole", async ({ bench, page }) => {
  await bench.open(link("x^4+y^4+z^4", "&panel=lpoly&primes=1048571"));
  // This prime is 3 modulo 4, so L(T) = (1 + pT²)³.
  const row = page.getByRole("table", { name: "The L-polynomials" }).locator("tbody tr");
  await expect(row).toHaveText(`1048571104857203145713${0}${1048572n ** 3n}`);
});

test("traces are compared with those of a hyperelliptic curve", async ({ bench, page }) => {
  await bench.open(link(KLEIN, "&panel=compare&bound=9000"));
  await expect(bench.panel).toContainText("so the Jacobians are not isogenous over Q.");
  await bench.click("Open Sutherland’s pair of discriminant 8233");
  await expect(bench.panel).toContainText("The traces agree at all 1116 primes up to 9000");
  await expect(bench.sheet).toContainText("no proof");
  await page.getByLabel("The other curve").fill("y^2 = x^6 + 1");
  await expect(bench.panel).toContainText("does not have genus 3");
});
