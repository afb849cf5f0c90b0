import { test as base, expect } from "@playwright/test";
import { bundle } from "./bundle.js";
import { serve } from "./site.js";

export { expect };

// Lit, which Shoelace is made with, says this on each page that has its development checks on.
const isComplaint = (message) => /error|warning/.test(message.type()) && !/^Lit is in dev mode/.test(message.text());

/** A test that fails on any error or warning in the console, unless it has taken that out of `complaints`. */
export const quietTest = base.extend({
  complaints: [
    async ({ page }, use) => {
      const complaints = [];
      const hearMessage = (message) => isComplaint(message) && complaints.push(message.text());
      const hearError = (error) => complaints.push(error.message);
      page.on("console", hearMessage).on("pageerror", hearError);
      await use(complaints);
      page.off("console", hearMessage).off("pageerror", hearError);
      expect(complaints).toEqual([]);
    },
    { auto: true },
  ],
});

/** A test of one of the suite's own pages. */
export const test = quietTest.extend({
  /** The page's module, from the suite's folder. */
  entry: [undefined, { option: true }],
  reactVersion: ["19.3", { option: true }],

  // A worker's tests share bundles and tabs, since making either takes longer than most tests.
  shared: [({ browser }, use) => use({ browser, bundles: {}, tabs: {} }), { scope: "worker" }],

  async page({ shared: { browser, tabs }, timezoneId }, use) {
    const page = (tabs[timezoneId] ??= await browser.newPage({ timezoneId }));
    await use(page);
    await page.goto("about:blank");
  },

  site: [
    async ({ shared: { bundles }, entry, reactVersion }, use) => {
      const site = await serve(await (bundles[`${entry} ${reactVersion}`] ??= bundle(entry, reactVersion)));
      await use(site);
      site.close();
    },
    { timeout: 120_000 },
  ],

  /** Shows one of the page's forms, with these props. */
  async open({ page, site, entry, reactVersion }, use) {
    await use(async (name, props = {}) => {
      await page.goto(`${site.url}/?${new URLSearchParams({ name, props: JSON.stringify(props) })}`);
      await page.locator("form").waitFor({ state: "attached" });
      if (entry.endsWith(".jsx"))
        await expect(page.locator("#app")).toHaveAttribute("data-react", versionOf(reactVersion));
    });
  },

  /** Gives what the server has been sent so far, each body as a query string. */
  posted: ({ site }, use) => use(() => site.posts.map((body) => decodeURIComponent(new URLSearchParams(body)))),
});

const versionOf = (reactVersion) => new RegExp(`^${reactVersion}\\.`);

/** Declares the same tests for each of these versions of React. */
export function onReact(versions, declare) {
  for (const reactVersion of versions) {
    test.describe(`React ${reactVersion}`, () => {
      test.use({ reactVersion });
      declare(reactVersion);
    });
  }
}

export const press = (page, name) => page.getByRole("button", { name, exact: true }).click();

/** What the store of the page's form holds for a field. */
export const stored = (page, path) => page.evaluate((path) => globalThis.form.getField(path).value, path);
