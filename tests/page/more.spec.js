import { expect, KLEIN, link, octad, test } from "./workbench.js";

test("any operation has a panel that is made from its declaration", async ({ bench, page }) => {
  await bench.open(link(KLEIN, "&panel=more&operation=dixon&exact=0"));
  await expect(bench.sheet).toContainText("Dixon's method on 12, 13, 23");
  const triple = page.getByRole("textbox", { name: "Triple" });
  await triple.fill("12,34");
  await expect(triple).toHaveAttribute("aria-invalid", "true");
  await expect(page.getByRole("tabpanel")).toContainText("Choose three bitangents");
  await triple.fill("12,34,56");
  await triple.blur();
  await page.reload();
  await expect(bench.sheet).toContainText("Dixon's method on 12, 34, 56");
  await page.getByRole("button", { name: "Export" }).click();
  expect(String(await bench.download("Sage"))).toBe(octad("dixon", KLEIN, "--triple", "12,34,56", "--format", "sage"));
});

test("a report without a sheet is shown as text", async ({ bench, page }) => {
  await bench.open(link(KLEIN, "&panel=more&operation=discriminant-polynomial"));
  await expect(page.getByRole("tabpanel")).toContainText("is missing");
  await page.getByRole("textbox", { name: "Degree" }).fill("3");
  await expect(bench.sheet).toContainText("2040");
});
