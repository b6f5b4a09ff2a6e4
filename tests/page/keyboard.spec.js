import { expect, KLEIN, link, TROTT, test } from "./workbench.js";

const press = async (page, ...keys) => {
  for (const key of keys) await page.keyboard.press(key);
};

test("the keyboard alone chooses an example, a section and a line", async ({ bench, page }) => {
  await bench.open();
  const tabTo = async (target, key = "Tab") => {
    for (let n = 0; n < 60 && !(await target.evaluate((node) => node === document.activeElement)); n++)
      await press(page, key);
    await expect(target).toBeFocused();
  };
  await tabTo(page.getByRole("button", { name: "Examples" }));
  await press(page, "ArrowDown");
  await expect(page.getByRole("button", { name: /^Edge/ })).toBeFocused();
  await press(page, "ArrowDown", "ArrowDown", "Enter");
  await expect(bench.field).toHaveValue(KLEIN);
  await expect(bench.status).toContainText("one oval");
  await tabTo(page.getByRole("tab", { name: "Overview" }));
  await press(page, "ArrowDown", "Enter");
  await tabTo(bench.canvas(0));
  await press(page, ".");
  await expect.poll(async () => (await bench.pixels(0, "probe")).length).toBeGreaterThan(0);
  await tabTo(bench.cell("12"));
  await press(page, "ArrowRight", "ArrowDown", "Enter");
  await expect(bench.sheet).toContainText("Bitangent 23");
  await tabTo(page.getByRole("tab", { name: "Bitangents" }), "Shift+Tab");
  await press(page, "ArrowDown", "Enter");
  await expect(bench.sheet).toContainText("Representation base");
});

test("Clear keeps the focus, and Escape clears once nothing else is open", async ({ bench, page }) => {
  await bench.open(link(TROTT, "&lines=34&exact=0"));
  await page.getByRole("button", { name: "Clear" }).press("Enter");
  await expect(bench.cell("34")).toBeFocused();
  await press(page, "Enter");
  await bench.click("Export");
  await press(page, "Escape");
  await expect(page.getByRole("button", { name: "Export" })).toBeFocused();
  await expect(bench.cell("34")).toHaveAttribute("aria-pressed", "true");
  await press(page, "Escape");
  await expect(bench.cell("34")).toHaveAttribute("aria-pressed", "false");
});

test("Ctrl+Z takes back an example, and with Shift restores it", async ({ bench, page }) => {
  await bench.open(link("x^4+y^4"));
  await bench.field.press("End");
  await bench.field.pressSequentially("=7");
  await bench.click("Examples");
  await page.getByRole("button", { name: /^Klein/ }).click();
  await press(page, "Control+z");
  await expect(bench.field).toHaveValue("x^4+y^4=7");
  await press(page, "Control+Shift+Z");
  await expect(bench.field).toHaveValue(KLEIN);
});
