// What comes from a file, the input or a link stays text, on the page and in what it saves.

import { expect, KLEIN, link, test } from "./workbench.js";

const HTML = "<img src=x onerror=alert(1)>";
const TEX = "\\href{javascript:alert(1)}{x}\\includegraphics{x}";
const MARKUP = HTML + TEX;
const hostile = encodeURIComponent(MARKUP);

/** KaTeX shows a command that it does not trust in a colour of its own, so TeX must not even reach it. */
async function expectOnlyText(page) {
  await expect(page.locator("main :is(img, image, script, a:not(.manual), .katex-error)")).toHaveCount(0);
  expect((await page.locator("annotation").allTextContents()).join()).not.toMatch(/href|includegraphics|onerror/);
}

async function choose(page, name, text) {
  await page.getByLabel("Choose a file").setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
}

for (const [kind, row, header] of [
  ["a table", (label, form) => `"${label}",${form}`, ["name,quartic"]],
  ["lines of JSON", (label, quartic) => JSON.stringify({ label, quartic }), []],
]) {
  test(`the labels in ${kind}, and the name of its file, stay text`, async ({ bench, page }) => {
    await bench.open("#v=1&panel=classify");
    await choose(page, `${HTML}.txt`, [...header, row(MARKUP, KLEIN), row(HTML, "x^4+y^4")].join("\n"));
    await expect(page.getByRole("table", { name: "The classes" })).toContainText(`(${MARKUP})`);
    await expect(page.getByRole("table", { name: "The refused lines" })).toContainText(`(${HTML})`);
    await expect(page.getByRole("heading", { name: `${HTML}.txt` })).toBeVisible();
    await expectOnlyText(page);
    await bench.click("Download");
    const saved = await bench.download("JSON, with all members");
    expect([saved.name, JSON.parse(saved).labels[0].label]).toEqual(["classes.json", MARKUP]);
  });
}

test("a parameter stays text, in its name, its value and its range", async ({ bench, page }) => {
  const family = "x^4+y^4-2x^2+y^2=a";
  for (const rest of [`&set=a=${encodeURIComponent(TEX)}`, `&set=a=2,${encodeURIComponent(`<b>${TEX}`)}=1`]) {
    await page.goto("about:blank");
    await bench.open(link(family, `${rest}&ranges=a=${hostile}&parameter=${hostile}&panel=family`));
    await expect(page.getByRole("slider", { name: "a", exact: true })).toBeVisible();
    await expectOnlyText(page);
  }
  const value = page.getByRole("textbox", { name: "Value of a", exact: true });
  await value.fill("<img src onerror>");
  await value.press("Enter");
  await expect(page.locator(".preview code")).toContainText("<img src onerror>");
  await expectOnlyText(page);
  await bench.field.fill(`x^4+y^4+z^4*${TEX}`);
  await expect(bench.field).toHaveAttribute("aria-invalid", "true");
  await expectOnlyText(page);
});

test("the name of a field stays text, in a link, in its menu and in a script", async ({ bench, page, site }) => {
  // A refusal may quote with an ellipsis, which `open` takes for work under way.
  const open = async (fragment) => {
    await page.goto("about:blank");
    await page.goto(site.url + fragment);
    await expect(bench.status).toHaveText(/[^… ] *$/);
  };
  for (const rest of [`&field=${hostile}`, `&field=t^2-2&root=${hostile}`]) {
    await open(link(KLEIN, rest));
    await expect(bench.status).toHaveClass("problem");
    await expectOnlyText(page);
  }
  const menu = page.getByRole("button", { name: /^Field/ });
  await menu.click();
  await page.getByLabel("Any field").fill(HTML);
  await bench.click("Set the field");
  await expect(menu).toContainText("over <img src=x");
  await expectOnlyText(page);
  for (const text of [`${KLEIN} over ${MARKUP}`, `K.<img> = GF(49, "${MARKUP}")\nR.<x,y,z> = K[]\nx^4+y^4+img*z^4`]) {
    await open(link(text));
    await expect(bench.field).toHaveValue(text);
    await expectOnlyText(page);
  }
});

for (const [kind, rest, title] of [
  ["Q", "&exact=0", "Curve"],
  ["a number field", "&field=t^2-2", "Curve"],
  ["a finite field", "&field=GF(9)", "Points"],
]) {
  test(`what is saved of a curve over ${kind} has none of the markup in its text`, async ({ bench, page }) => {
    await bench.open(link(`# ${MARKUP}\nx^4+y^4-z^4`, `${rest}&panel=bitangents&labels=all`));
    await expectOnlyText(page);
    for (const format of [`${title} as SVG`, `${title} as TikZ`, "LaTeX", "Sage"]) {
      await bench.click("Export");
      const saved = await bench.download(format);
      expect(String(saved), format).not.toMatch(/onerror|href|includegraphics/);
      expect(saved.name).toMatch(/^[\w+.-]+$/);
    }
  });
}

test("the atlas's CSV has only its own cells", async ({ bench, page }) => {
  await bench.open(`#v=1&panel=atlas&atlas-find=${encodeURIComponent(`# ${MARKUP}\n${KLEIN}`)}`);
  await expect(bench.status).toContainText("This is");
  await expectOnlyText(page);
  await bench.click("Download");
  const cells = String(await bench.download("CSV")).split(/[,\n]/);
  expect(cells.filter((cell) => /^[=@+]|[<\\]/.test(cell))).toEqual([]);
});
