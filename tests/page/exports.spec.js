import { expect, KLEIN, link, octad, test } from "./workbench.js";

async function exported({ page, bench }, name) {
  await page.getByRole("button", { name: "Export" }).click();
  return bench.download(name);
}

test("an object copies in every format as the command line writes it", async ({ bench, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await bench.open(link(KLEIN, "&panel=squares&gram=34&exact=0"));
  for (const name of ["Plain text", "LaTeX", "JSON", "Sage", "Magma", "PARI/GP", "Macaulay2", "Mathematica", "OSCAR"]) {
    await page.getByRole("button", { name: "Copy as" }).click();
    await page.getByRole("button", { name }).click();
    const expected = octad("analyze", KLEIN, "--show", "gram:34", "--format", name.split(" ")[0]);
    await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(expected);
  }
});

test("the report is that of the command line, digit for digit", async ({ bench, page }) => {
  await bench.open(link(KLEIN, "&exact=0"));
  expect(String(await exported({ page, bench }, "JSON"))).toBe(octad("analyze", KLEIN, "--json"));
  await bench.open(link(KLEIN));
  expect(String(await exported({ page, bench }, "JSON"))).toBe(octad("analyze", KLEIN, "--json", "--exact"));
});
