import { expect, link, TROTT, test } from "./workbench.js";

const near = (pixels, [x, y], reach = 0.02) => pixels.filter(([a, b]) => Math.hypot(a - x, b - y) < reach).length;
const radius = async (bench) => Number((await bench.scene()).window.split(",")[2]);

test("one selection is shared by the pictures, the grid and the sheet", async ({ bench, page }) => {
  await bench.open(link("edge", "&picture=both"));
  const node = (await bench.scene(1)).marks.find((mark) => mark.kind === "node");
  await page.mouse.click(...(await bench.place(1, node.at)));
  await expect(bench.cell(node.label)).toHaveAttribute("aria-pressed", "true");
  await expect(bench.sheet).toContainText(`Bitangent ${node.label}`);
  const contact = (await bench.scene(0)).marks.find((mark) => mark.label === node.label);
  await expect.poll(async () => near(await bench.pixels(0, "chosen"), contact.at)).toBeGreaterThan(10);
});

test("a syzygetic triple has a conic through its contacts, and an azygetic one has none", async ({ bench }) => {
  await bench.open(link(TROTT, "&panel=bitangents"));
  for (const label of ["12", "34", "56"]) await bench.cell(label).click();
  await expect(bench.sheet).toContainText("Syzygetic: one conic passes through the contacts of 12, 34, 56, 78");
  const contacts = (await bench.scene()).marks.filter((mark) => ["12", "34", "56", "78"].includes(mark.label));
  expect(contacts).toHaveLength(8);
  await expect.poll(async () => (await bench.scene()).conic).not.toBeNull();
  const conic = await bench.pixels(0, "conic");
  for (const { at } of contacts) expect(near(conic, at, 0.06)).toBeGreaterThan(0);
  for (const label of ["34", "56", "13", "23"]) await bench.cell(label).click();
  await expect(bench.sheet).toContainText("Azygetic");
  await expect.poll(async () => (await bench.scene()).conic).toBeNull();
});

test("bifid substitutions move among the 36", async ({ bench, page }) => {
  await bench.open(link(TROTT, "&panel=determinants"));
  await expect(page.getByRole("button", { name: /^Representation / })).toHaveCount(36);
  for (const [points, reached] of [
    ["5678", "1234|5678"],
    ["1256", "1278|3456"],
    ["3456", "base"],
  ]) {
    for (const point of points) await page.getByRole("button", { name: `Point ${point} of` }).click();
    await expect(bench.sheet.getByRole("heading", { level: 2 })).toHaveText(`Representation ${reached}`);
  }
});

test("a Steiner complex shows its six pairs, and a slider runs through its conics", async ({ bench, page }) => {
  await bench.open(link(TROTT, "&panel=squares"));
  await expect(page.getByRole("button", { name: /^Gram matrix / })).toHaveCount(63);
  await expect(page.getByRole("button", { name: /, pair [a-f]/ })).toHaveCount(24);
  const before = (await bench.scene()).conic;
  await page.getByRole("slider", { name: "Contact conic" }).fill("100");
  await expect.poll(async () => (await bench.scene()).conic).not.toEqual(before);
  await bench.field.fill("x^4+y^4+z^4");
  await expect(page.getByRole("button", { name: /, semidefinite/ })).toHaveCount(8);
});

test("moving along the curve moves the matching point of the dual", async ({ bench, page }) => {
  await bench.open(link("x^2/4 + y^2 = 1", "&window=0,0,2.5&dual-window=0,0,2"));
  // The tangent at (6/5, 4/5) is −3x/10 − 4y/5 + 1 = 0.
  await page.mouse.move(...(await bench.place(0, [1.2 / 2.5, 0.8 / 2.5])));
  await expect.poll(async () => near(await bench.pixels(1, "probe"), [-0.3 / 2, -0.8 / 2])).toBeGreaterThan(30);
});

test("pan, zoom and fit, by pointer and by keys", async ({ bench, page }) => {
  await bench.open(link(TROTT, "&window=0,0,2"));
  await page.mouse.move(...(await bench.place(0, [0, 0])));
  await page.mouse.down();
  await page.mouse.move(...(await bench.place(0, [0.5, 0])), { steps: 8 });
  await page.mouse.up();
  await expect.poll(async () => Number((await bench.scene()).window.split(",")[0])).toBeCloseTo(-1, 1);
  await page.mouse.wheel(0, -300);
  await expect.poll(() => radius(bench)).toBeCloseTo(2 * Math.exp(-0.6), 2);
  await page.keyboard.press("0");
  await expect(page).not.toHaveURL(/window/);
  await page.keyboard.press("+");
  await expect(page).toHaveURL(/window=0,0,1\.04$/);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, deviceScaleFactor: 3, hasTouch: true, isMobile: true });

  test("the picture is sharp, and a pinch zooms it", async ({ bench, page }) => {
    await bench.open(link(TROTT, "&window=0,0,2"));
    const density = () => bench.canvas(0).evaluate((canvas) => canvas.width / canvas.clientWidth);
    await expect.poll(density).toBe(3);
    const device = await page.context().newCDPSession(page);
    const [x, y] = await bench.place(0, [0, 0]);
    const touch = (type, spreads) =>
      device.send("Input.dispatchTouchEvent", { type, touchPoints: spreads.map((d, id) => ({ x: x + d, y, id })) });
    await touch("touchStart", [-50, 50]);
    for (const spread of [70, 85, 100]) await touch("touchMove", [-spread, spread]);
    await touch("touchEnd", []);
    await expect.poll(() => radius(bench)).toBeCloseTo(1, 1);
  });
});

test("any chart, and a disc that turns", async ({ bench, page }) => {
  await bench.open(link("y = x^2"));
  await page.getByRole("button", { name: "Chart of the curve" }).click();
  await page.getByRole("textbox", { name: "Any linear form" }).fill("y + z");
  await page.keyboard.press("Enter");
  await expect.poll(async () => (await bench.scene()).chart).toBe("y+z");
  const [ellipse] = (await bench.scene()).curve;
  expect(ellipse[0]).toEqual(ellipse.at(-1));
  await page.getByRole("button", { name: "Whole plane of the curve" }).click();
  await page.locator("canvas").first().press("ArrowLeft");
  await expect(page).toHaveURL(/chart=y%20%2B%20z&turn=0\.99\d*,0,0\.1/);
});

test("an oval smaller than a pixel is marked, and a click zooms to it", async ({ bench, page }) => {
  await bench.open(link("y^2=(x-1000)*(x+20)*(x+20.01)"));
  const oval = (await bench.scene()).marks.find((mark) => mark.kind === "oval");
  await page.mouse.click(...(await bench.place(0, oval.at)));
  await expect(page).toHaveURL(/window=-20(\.0\d*)?,0,0\.2/);
});

test("a curve without arcs says what it has", async ({ bench, page }) => {
  await bench.open(link("x^4+y^4+z^4"));
  await expect(page.locator("figcaption").first()).toContainText("No real points; four real bitangents");
  await bench.field.fill("x^4+y^4+x^2+y^2");
  await expect(page.locator("figcaption").first()).toContainText("Only isolated real points");
});

test("the picture follows a slider, and the proof comes on release", async ({ bench, page }) => {
  await bench.open(link(TROTT, "&panel=deform"));
  await expect(page.getByRole("group", { name: "Coefficients" }).getByRole("slider")).toHaveCount(15);
  const box = await page.getByRole("slider", { name: "z⁴" }).boundingBox();
  await page.mouse.move(box.x + box.width * 0.6, box.y + 10);
  await page.mouse.down();
  await page.mouse.move(box.x + box.width * 0.3, box.y + 10, { steps: 5 });
  await expect(bench.status).toContainText("approximate");
  await expect.poll(async () => (await bench.scene()).bitangents.length).toBe(4);
  await expect(bench.field).toHaveValue(/- 2\d\dz\^4$/);
  await page.mouse.up();
  await expect(bench.status).toContainText(/one oval.*(certified|exact)/);
  await expect(bench.field).toHaveValue(/- 2\d\dz\^4$/);
  expect(await page.getByRole("slider", { name: "z⁴" }).boundingBox()).toEqual(box);
  await page.goBack();
  await expect(bench.field).toHaveValue(TROTT);
});

test("a morph runs from one curve to another and back", async ({ bench, page }) => {
  await bench.open(link("x^4+y^4+z^4", "&panel=deform"));
  const morph = page.getByRole("slider", { name: "Morph" });
  for (const [position, shape] of [
    ["1000", "four ovals"],
    ["100", "empty"],
    ["1000", "four ovals"],
    ["0", "empty"],
  ]) {
    await morph.fill(position);
    await expect(bench.status).toContainText(shape);
    await expect(page.locator(".preview annotation")).not.toContainText("frac");
  }
  await expect(bench.field).toHaveValue("x^4+y^4+z^4");
});
