// The first screen, the way from it to every answer, and the words on the way.

import { expect, KLEIN, link, TROTT, test } from "./workbench.js";

const row = (page, name) => page.getByRole("row", { name: new RegExp(`^${name}`) });

test("Klein's quartic is known in any coordinates, and each row opens its section", async ({ bench, page }) => {
  await bench.open();
  await bench.field.fill("(x+2y)^3(y-z) + (y-z)^3z + z^3(x+2y)");
  await expect(bench.panel).toContainText(
    "Klein's quarticManualA smooth plane quartic, of genus 3. In other coordinates over Q",
  );
  for (const [name, words, section] of [
    ["Real points", "one oval", "Deform"],
    ["Discriminant", "−77 of this equation", "Invariants"],
    ["Automorphisms", "PSL(2,7), of order 168", "Symmetry"],
    ["Galois group", "C₆, of order 6 the bitangents are defined over Q(ζ₇)", "Galois"],
    ["Bitangents", "28 4 of them real", "Bitangents"],
  ]) {
    await expect(row(page, name)).toContainText(words);
    await expect(row(page, name)).toBeInViewport({ ratio: 1 });
    await row(page, name).getByRole("button").last().click();
    await expect(page.getByRole("tab", { selected: true })).toHaveText(section);
    await page.goBack();
  }
  await bench.click("In other coordinates over Q");
  await expect(bench.sheet).toContainText("f(T·(x, y, z)) = c·g");
});

test("a twist, a curve without a name, and other degrees", async ({ bench, page }) => {
  await bench.open(link("x^4+y^4+2z^4"));
  const title = page.getByRole("region", { name: "What this curve is" }).getByRole("heading");
  await expect(title).toHaveText("A twist of Fermat's quartic");
  for (const [curve, heading, words] of [
    ["x^3z+x^2z^2+xy^3-xy^2z+y^2z^2-yz^3", "A smooth plane quartic", "none but the identity"],
    ["(x^2+y^2)^2 = x^2 - y^2", "Bernoulli's lemniscate", "3 × node"],
    ["y^2 + y = x^3 - x", "A smooth plane cubic", "genus 1"],
    ["x^5+y^5+z^5", "A smooth plane curve of degree 5", "genus 6"],
  ]) {
    await bench.field.fill(curve);
    await expect(bench.panel).toContainText(words);
    await expect(title).toHaveText(heading);
  }
});

test("every section has its answer and its controls on the first screen", async ({ bench, page }) => {
  await bench.open(link(TROTT, "&exact=0&bound=100&primes=2..30"));
  for (const view of ["Curve", "Octads", "Tools"]) {
    await page.getByRole("navigation", { name: "Views" }).getByRole("button", { name: view }).click();
    await expect(page.getByRole("tab").first()).toHaveText(
      { Curve: "Overview", Octads: "Points", Tools: "Classify a file" }[view],
    );
    for (const name of await page.getByRole("tab").allTextContents()) {
      await bench.section(name);
      await expect(page.locator("[aria-busy=true]")).toHaveCount(0);
      const bottoms = await page
        .locator(".controls :is(button, input), .answer :is(h2, .proved, .part:first-of-type h3)")
        .evaluateAll((all) => all.map((element) => element.getBoundingClientRect().bottom + scrollY));
      expect(Math.max(...bottoms), name).toBeLessThan(900);
      const words = await page.locator("main").innerText();
      expect(words, name).not.toMatch(
        /the paper|Chp|Chu|21 equations|(Table|Theorem|Example) [\d.]+\b(?![\d.]* (of|in) [A-Z])/,
      );
    }
  }
});

test("a term opens two sentences and a picture, and gives the focus back", async ({ bench, page }) => {
  await bench.open(link(TROTT, "&lines=12,34&exact=0"));
  await bench.click("syzygetic");
  const card = page.getByRole("dialog");
  await expect(card).toContainText("six points of contact lie on one conic");
  await expect(card).toBeInViewport({ ratio: 1 });
  await expect(card.locator("canvas")).toHaveAttribute("width", "340");
  await card.getByRole("button", { name: "bitangents" }).click();
  await expect(card).toContainText("touches the curve at two points");
  await page.keyboard.press("Escape");
  await expect(page.getByRole("button", { name: "syzygetic", exact: true }).first()).toBeFocused();
  await expect(bench.cell("12")).toHaveAttribute("aria-pressed", "true");
});

test("the first picture needs less than 1 MB, and other views load when they are opened", async ({
  bench,
  page,
  context,
}) => {
  const sizes = new Map();
  await context.route("**/octad_bg-*", (route) => route.abort());
  context.on("requestfinished", (request) => sizes.set(request.url(), request.sizes()));
  await bench.open();
  await expect.poll(async () => (await bench.pixels(0, "ink")).length).toBeGreaterThan(500);
  const bytes = (await Promise.all(sizes.values())).reduce((sum, size) => sum + size.responseBodySize, 0);
  expect(bytes).toBeGreaterThan(500_000);
  expect(bytes).toBeLessThan(1_000_000);
  expect([...sizes.keys()].filter((url) => /(view|card|help)-/.test(url))).toEqual([]);
  await expect(row(page, "Galois group")).toContainText("could not be loaded");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("the picture stays above its controls, and the list of sections stays where it is", async ({ bench, page }) => {
    await bench.open(link(TROTT, "&exact=0"));
    await expect(bench.panel.getByRole("heading").first()).toBeInViewport();
    const strip = page.getByRole("navigation", { name: "Sections" });
    for (const [name, control] of [
      ["Bitangents", bench.cell("78")],
      ["Deform", page.getByRole("slider", { name: "z⁴" })],
      ["Squares", page.getByRole("slider", { name: "Contact conic" })],
    ]) {
      const before = await strip.boundingBox();
      await bench.click("All sections");
      await bench.section(name);
      expect(await strip.boundingBox()).toEqual(before);
      await control.scrollIntoViewIfNeeded();
      await expect(bench.canvas(0)).toBeInViewport({ ratio: 1 });
      const [picture, own] = [await bench.canvas(0).boundingBox(), await control.boundingBox()];
      expect(own.y).toBeGreaterThan(picture.y + picture.height);
    }
    await bench.click("Dual");
    await expect(bench.canvas(1)).toHaveAccessibleName(/dual/);
  });

  test("what is cut off has an arrow", async ({ bench, page }) => {
    await bench.open(link(KLEIN, "&panel=determinants&exact=0"));
    const unmarked = (all) =>
      all
        .filter((own) => own.scrollWidth > own.clientWidth + 2 && getComputedStyle(own).overflowX === "auto")
        .map((own) => own.parentElement.querySelector(":scope > .arrow") === null);
    await expect
      .poll(() => page.locator("main :not(.katex *)").evaluateAll(unmarked))
      .toEqual(expect.arrayContaining([false]));
    await expect.poll(() => page.locator("main :not(.katex *)").evaluateAll(unmarked)).not.toContain(true);
  });
});
