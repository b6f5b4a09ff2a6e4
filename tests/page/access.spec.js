import AxeBuilder from "@axe-core/playwright";
import { expect, KLEIN, link, test, VINNIKOV } from "./workbench.js";

const STATES = [
  link("x^4+y^4=1", "&lines=12,34,56"),
  link(KLEIN),
  link(KLEIN, "&panel=lpoly&primes=2..20"),
  link(KLEIN, "&panel=determinants&representation=1234|5678"),
  link("x^4+y^4+z^4", "&panel=squares"),
  link("y^2=(x-1000)*(x+20)*(x+20.01)", "&panel=dual"),
  link(KLEIN, "&panel=deform"),
  link(KLEIN, "&panel=galois"),
  link("x^4+y^4+z^3", "&digits=0"),
  link(VINNIKOV, "&panel=spectrahedron"),
  link("x^4+y^4+z^4", "&panel=optimize"),
  link(KLEIN, "&panel=experiment"),
  link(KLEIN, "&panel=count&bound=500"),
  link(KLEIN, "&panel=isomorphic"),
  link(KLEIN, "&panel=classify"),
  link(KLEIN, "&panel=more&operation=spectrahedron&exact=0"),
  "#v=1&panel=search",
  "#v=1&panel=chow&ideal=x^2+y^2-5z^2,xy-2z^2&subspace=x+y",
  "#v=1&panel=straighten",
  "#v=1&panel=points&cremona=1234",
  "#v=1&panel=conics",
  link(KLEIN, "&panel=lfunction"),
  link(KLEIN, "&panel=galois-image&witnesses=2..20"),
  link(KLEIN, "&panel=rational-points"),
  link(KLEIN, "&panel=periods&lines=12,13,23"),
  link(KLEIN, "&panel=jacobian"),
  link("x^4+y^4-2x^2+y^2=a", "&set=a=0&panel=family"),
  link("x^4+b*y^4-2x^2+y^2=a", "&set=a=0,b=1&lines=T1,M2"),
  "#v=1&panel=atlas&atlas-discriminant=..10^5&atlas-sort=-rank",
  "#v=1&panel=atlas&atlas-find=klein",
];

for (const [turn, [name, setting]] of [
  ["light, on a desktop", { colorScheme: "light" }],
  ["dark, on a phone", { colorScheme: "dark", viewport: { width: 360, height: 740 } }],
].entries()) {
  test.describe(name, () => {
    test.use(setting);

    test("no panel has an axe violation, or scrolls sideways", async ({ bench, page }) => {
      // KaTeX's thousands of elements are all alike, so only the first state has them checked.
      let isFirst = true;
      const check = async () => {
        const axe = new AxeBuilder({ page }).setLegacyMode();
        const { violations } = await (isFirst ? axe : axe.exclude(".katex")).analyze();
        isFirst = false;
        expect(violations.map(({ id, nodes }) => [id, nodes[0].html, nodes[0].failureSummary])).toEqual([]);
        expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
      };
      // Each setting takes a third of the states, except in the release tests.
      for (const fragment of STATES.filter((_, n) => process.env.OCTAD_THOROUGH || n % 3 === turn)) {
        await page.goto("about:blank");
        await bench.open(fragment);
        await check();
      }
      await bench.open(link(KLEIN));
      for (const opener of ["Examples", "Show", "Help", "genus"]) {
        await bench.click(opener);
        await expect(page.locator(".menu-list, dialog[open]")).toBeVisible();
        await check();
        await page.keyboard.press("Escape");
        await expect(page.locator(".menu-list, dialog[open]")).toHaveCount(0);
      }
    });
  });
}
