import { readFileSync } from "node:fs";
import { expect, octad, test } from "./workbench.js";

const click = (page, name) => page.getByRole("button", { name, exact: true }).click();

test("bound 1 gives the list of the command line, and its classes", async ({ bench, page }) => {
  await bench.open();
  await click(page, "Search");
  await expect(bench.status).toContainText("14,348,907 forms.");
  await click(page, "Start");
  await expect(bench.status).toContainText("Complete: 10,222 found");
  expect(String(await bench.download("Download"))).toBe(
    octad("enumerate", "--coefficients", "1", "--discriminant", "1e7"),
  );
  await page.getByRole("row").nth(1).getByRole("button").click();
  await expect(bench.status).toContainText("Smooth");
  await page.goBack();
  await click(page, "Sort into classes");
  await expect(page.getByRole("tabpanel")).toContainText("9,948 classes");
});

test("a search pauses, and resumes after a reload with nothing lost or doubled", async ({ bench, page }) => {
  const fix = "a112=0,a121=1,a211=1,a022=0,a013=1,a004=0,a031=1,a040=0";
  await bench.open(`#v=1&panel=search&coefficients=9&discriminant=10^8&fix=${fix}`);
  await page.getByLabel("Workers").fill("1");
  await click(page, "Start");
  await expect(page.getByRole("table")).toBeVisible();
  await click(page, "Pause");
  await expect(bench.status).toContainText("Paused at");
  await page.reload();
  await click(page, "Resume");
  await expect(bench.status).toContainText("Complete");
  const expected = octad("enumerate", "--coefficients", "9", "--discriminant", "1e8", "--fix", fix);
  expect(String(await bench.download("Download"))).toBe(expected);
  page.on("dialog", (dialog) => dialog.accept());
  await click(page, "Discard the results");
  await expect(page.getByRole("button", { name: "Start" })).toBeEnabled();
  await page.getByLabel("Slice").fill("<b>a5</b>=1");
  await expect(bench.status).toContainText("Cannot fix “<b>a5</b>=1”");
});

test("a search that a release has stored opens", async ({ bench, page }) => {
  const [line] = readFileSync(new URL("../samples/checkpoints-1.jsonl", import.meta.url), "utf8").split("\n");
  const [manifest, , job] = JSON.parse(line);
  await bench.open();
  await page.evaluate(
    (records) =>
      new Promise((resolve) => {
        const opening = indexedDB.open("octad-search", 1);
        opening.onupgradeneeded = () => {
          const store = opening.result.createObjectStore("records");
          for (const [number, record] of records) store.put(JSON.stringify(record), ["1 20000 ", number]);
        };
        opening.onsuccess = () => resolve(opening.result.close());
      }),
    [
      [-1, manifest],
      [job.job, job],
    ],
  );
  await bench.open("#v=1&panel=search&discriminant=20000");
  await expect(bench.status).toContainText(`Paused at 25.0%, with ${job.hits.length} found`);
  await click(page, "Resume");
  await expect(bench.status).toContainText("Complete");
  expect(String(await bench.download("Download"))).toBe(
    octad("enumerate", "--coefficients", "1", "--discriminant", "20000"),
  );
});

test("the count, the rate and the time left agree, and storage is asked to last", async ({ bench, page }) => {
  await page.addInitScript(() => {
    navigator.storage.persist = () => Promise.resolve(false);
  });
  await bench.open("#v=1&panel=search&coefficients=3");
  await click(page, "Start");
  await expect(bench.status).toContainText("forms a second");
  const text = await bench.status.textContent();
  await click(page, "Pause");
  await expect(page.getByText("has not promised to keep it")).toBeVisible();
  const number = (words) => {
    const [digits, power = ""] = words.replaceAll(",", "").split("·10");
    return digits * 10 ** [...power].map((digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹".indexOf(digit)).join("");
  };
  const [, forms, rate, time, unit] = text.match(
    /of (\S+) forms, .*\. (\S+) forms a second, and about (\S+) (\w+) left/,
  );
  const seconds = number(time) * { minutes: 60, hours: 3600, days: 86_400, years: 31_557_600 }[unit];
  expect(Math.abs(Math.log((number(rate) * seconds) / number(forms)))).toBeLessThan(0.2);
});
