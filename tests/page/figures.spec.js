// Pictures that explain themselves, and figures for a lecture.

import { expect, KLEIN, link, TROTT, test, VINNIKOV } from "./workbench.js";

const caption = (page) => page.locator("figcaption").last();

async function exported(bench, name) {
  await bench.click("Export");
  return bench.download(name);
}

test("an oval that passes through infinity is offered whole", async ({ bench, page }) => {
  const isClosed = (path) => Math.hypot(path[0][0] - path.at(-1)[0], path[0][1] - path.at(-1)[1]) < 1e-3;
  for (const [curve, ovals] of [
    [KLEIN, 1],
    [VINNIKOV, 2],
    ["25(x^4+y^4+(z+x)^4) - 34(x^2y^2+(x^2+y^2)(z+x)^2)", 4],
  ]) {
    await bench.open(link(curve, "&panel=deform&exact=0"));
    await expect(caption(page)).toContainText("An oval passes through infinity.");
    await bench.click("Show it whole");
    await expect(caption(page)).not.toContainText(/infinity|Tracing/);
    expect((await bench.scene()).curve.map(isClosed)).toEqual(Array(ovals).fill(true));
  }
  await bench.open(link("y^2 = x^3 - x"));
  await bench.click("Show it whole");
  await expect(page).toHaveURL(/turn=1,0,0,0/);
});

test("a chosen line that is out of view is said to be", async ({ bench, page }) => {
  await bench.open(link(TROTT, "&lines=13&exact=0&picture=dual&dual-window=50,50,1"));
  await expect(caption(page)).toContainText("The point of 13 is out of view.");
  await bench.open(link(TROTT, "&lines=13&exact=0&window=50,-70,1"));
  await expect(caption(page)).toContainText("Bitangent 13 is out of view.");
  await bench.open(link(TROTT, "&lines=13&exact=0"));
  await expect(caption(page)).not.toContainText("out of view");
});

test("each axis can have its own scale", async ({ bench, page }) => {
  const window = async () => (await bench.scene()).window.split(",").map(Number);
  await bench.open(link("x^2 + (y/1000)^2 = 1"));
  await page.getByRole("button", { name: "Chart of the curve" }).click();
  await bench.click("Fit each axis by itself");
  await expect.poll(window).toEqual([0, 0, 1.3, 1300]);
  await bench.canvas(0).press("Shift+ArrowRight");
  await expect(page).toHaveURL(/window=0,0,1.04,1300$/);
  await page.getByRole("button", { name: "Chart of the curve" }).click();
  await page.getByLabel("Least y").fill("-500");
  await page.keyboard.press("Enter");
  await expect.poll(window).toEqual([0, 400, 1.04, 900]);
});

for (const colorScheme of ["light", "dark"]) {
  test(`an export is what is on a ${colorScheme} screen, and is named after the curve`, async ({ bench, page }) => {
    await page.emulateMedia({ colorScheme });
    await bench.open(link("trott", "&lines=12,34,56&labels=all&exact=0"));
    await expect.poll(async () => (await exported(bench, "Curve as SVG")).name).toBe("trott-curve.svg");
    const svg = String(await exported(bench, "Curve as SVG"));
    expect(svg.match(/font-weight="bold"/g)).toHaveLength(28);
    // Fonts and smoothing differ a little, so the two are compared in blocks of 6 pixels.
    const differing = await bench.canvas(0).evaluate(async (canvas, text) => {
      const image = Object.assign(new Image(), {
        src: URL.createObjectURL(new Blob([text], { type: "image/svg+xml" })),
      });
      await image.decode();
      const [first, second] = [canvas, image].map((source) => {
        const full = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
        full.fillStyle = getComputedStyle(canvas).backgroundColor;
        if (source === canvas) full.fillRect(0, 0, canvas.width, canvas.height);
        full.drawImage(source, 0, 0, canvas.width, canvas.height);
        const [sums, { data }] = [[], full.getImageData(0, 0, canvas.width, canvas.height)];
        for (let n = 0; n < data.length / 4; n++) {
          const block = Math.floor(n / canvas.width / 6) * 1000 + Math.floor((n % canvas.width) / 6);
          sums[block] = (sums[block] ?? 0) + data[4 * n + 1] / 36;
        }
        return sums;
      });
      return first.filter((value, n) => Math.abs(value - second[n]) > 60).length;
    }, svg);
    expect(differing).toBeLessThan(5);
    expect(String(await exported(bench, "Curve as TikZ")).match(/boldmath/g)).toHaveLength(28);
    const png = await exported(bench, "Curve as PNG");
    expect([png.toString("latin1", 1, 4), png.readUInt32BE(16)]).toEqual(["PNG", 2400]);
  });
}

test("no label covers a point of contact", async ({ bench }) => {
  await bench.open(link(TROTT, "&panel=squares&exact=0"));
  const svg = String(await exported(bench, "Curve as SVG"));
  const places = (pattern) => [...svg.matchAll(pattern)].map(([, x, y]) => [Number(x), Number(y)]);
  const [labels, dots] = [places(/"bold".* x="(.*?)" y="(.*?)"/g), places(/<circle cx="(.*?)" cy="(.*?)"/g)];
  expect([labels.length, dots.length]).toEqual([12, 24]);
  expect(labels.filter(([x, y]) => dots.some(([u, v]) => Math.hypot(x - u, y - v) < 15))).toEqual([]);
});

test("the switches and the full screen", async ({ bench, page }) => {
  await bench.open(link("x^4 + 2y^4 - x^2 - 2y^2 = 0.1", "&panel=deform&exact=0&labels=all"));
  await bench.click("Full screen");
  await expect.poll(async () => (await bench.canvas(0).boundingBox()).width).toBeGreaterThan(1300);
  for (const [name, colour] of [
    ["Flexes", "flex"],
    ["Axes", "muted"],
    ["Bitangents", "mark"],
  ]) {
    await expect.poll(async () => (await bench.pixels(0, colour)).length).toBeGreaterThan(0);
    await bench.click("Show");
    await page.getByRole("checkbox", { name }).uncheck();
    await page.keyboard.press("Escape");
    await expect.poll(() => bench.pixels(0, colour)).toEqual([]);
  }
  await page.keyboard.press("Escape");
  await expect.poll(async () => (await bench.canvas(0).boundingBox()).width).toBeLessThan(700);
  await expect(page).toHaveURL(/hide=bitangents,flexes,axes/);
  expect((await exported(bench, "Curve as SVG")).name).toBe("x4-x2z2+2y4-2y2z2-1_10z4.svg");
});

test("each example has a picture and a sentence", async ({ bench, page }) => {
  await bench.open();
  await bench.click("Examples");
  const inked = (canvases) =>
    canvases.map(
      (canvas) => canvas.width > 0 && canvas.getContext("2d").getImageData(0, 0, 340, 340).data.some(Boolean),
    );
  await expect.poll(() => page.locator(".gallery canvas").evaluateAll(inked)).toEqual(Array(23).fill(true));
  await expect(page.locator(".gallery button").filter({ hasText: /\w\.$/ })).toHaveCount(23);
});
