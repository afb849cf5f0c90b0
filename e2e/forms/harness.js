/* global probe, boot */
import { test as base } from "@playwright/test";
import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect } from "../engines/browsers/expect.js";
import { linesRunIn } from "./coverage.js";
import { serve } from "./server.js";

export { expect };

/** A form on a page, as a scenario handles it. */
function driver(page, server) {
  const control = (name, value) => page.locator(`[name="${name}"]${value === undefined ? "" : `[value="${value}"]`}`);
  const press = (name) => page.getByRole("button", { name, exact: true }).click();
  const saved = () => page.evaluate(() => probe.saved);
  const started = () => page.waitForFunction(() => !!globalThis.probe?.store);
  return {
    page,
    control,
    press,
    saved,
    started,
    error: (name) => page.locator(`[data-error-for="${name}"], [id$="-${name}-error"]`),
    values: () => page.evaluate(() => probe.store.getState().values),
    isDirty: () => page.evaluate(() => probe.store.getState().isDirty),
    async hydrate() {
      await page.evaluate(() => boot());
      await started();
    },
    async reload() {
      await page.reload();
      await started();
    },
    async fill(values) {
      for (const [name, value] of Object.entries(values)) await control(name).fill(value);
    },
    /** Presses Submit, and gives what was saved. */
    async submit() {
      const before = (await saved()).length;
      await press("Submit");
      await page.waitForFunction(() => !probe.store.getState().isSubmitting);
      return (await saved())[before];
    },
    /** What `parseFormData` makes of each body that was posted since the page opened. */
    posted: () => page.evaluate((bodies) => Promise.all(bodies.map(probe.parse)), server.posts),
    /** What the browser would send. */
    sent: () =>
      page.evaluate(() => {
        const entries = [...new FormData(document.forms[0])].filter(([, value]) => typeof value === "string");
        return entries.map((entry) => entry.join("="));
      }),
  };
}

async function launch(playwright, browserName) {
  if (browserName === "chromium") return playwright.chromium.launch();
  const newPage =
    browserName === "firefox"
      ? (await import("../engines/browsers/firefox.js")).openFirefox
      : (await import("../engines/browsers/webKit.js")).openWebKit;
  // Each of these pages is a browser of its own, which ends with it.
  return { newPage, close() {} };
}

export const test = base.extend({
  variant: ["dom", { option: true }],
  pages: [new URL("pages/", import.meta.url).href, { option: true }],

  // Bundles and the plain page are shared by a worker's tests, since making them takes longer than most scenarios.
  shared: [
    async ({ playwright, browserName }, use, { project, workerIndex }) => {
      const servers = {};
      const linesRun = browserName === "chromium" ? new Set() : undefined;
      const serverOf = (pages, variant) =>
        (servers[pages + variant] ??= serve(pages, variant, { countsLines: !!linesRun }));
      const browser = await launch(playwright, browserName);
      const page = await browser.newPage({ timezoneId: "UTC", locale: "en-US" });
      await use({ browser, page, serverOf, linesRun });
      if (linesRun) {
        await mkdir(project.outputDir, { recursive: true });
        await writeFile(join(project.outputDir, `lines-${workerIndex}.json`), JSON.stringify([...linesRun]));
      }
      await page.close();
      await browser.close();
      for (const server of Object.values(servers)) await (await server).close();
    },
    { scope: "worker", timeout: 120_000 },
  ],

  server: [async ({ shared, pages, variant }, use) => use(await shared.serverOf(pages, variant)), { timeout: 120_000 }],

  /** Opens a form, in a browser with these settings if there are any. Any complaint in the console fails the test. */
  async open({ browserName, shared, server }, use) {
    const pages = [];
    const complaints = [];
    async function takeComplaints() {
      // In Firefox and WebKit they come with the answer to a command.
      if (browserName !== "chromium") for (const page of pages) await page.evaluate(() => {});
      return complaints.splice(0);
    }
    await use(async (path, settings) => {
      const page = settings ? await shared.browser.newPage({ locale: "en-US", ...settings }) : shared.page;
      if (!pages.includes(page)) {
        pages.push(page);
        page.on("console", (message) => /error|warning/.test(message.type()) && complaints.push(message.text()));
        page.on("pageerror", (error) => complaints.push(error.message));
      }
      await page.goto(`${server.url}/${path}`);
      server.posts.length = 0;
      const form = { ...driver(page, server), takeComplaints };
      if (!path.includes("ssr")) await form.started();
      return form;
    });
    const unexpected = await takeComplaints();
    for (const page of pages) {
      // A scenario may end while its page is closed or on its way elsewhere. Its lines then go uncounted.
      if (shared.linesRun) for (const line of await linesRunIn(page).catch(() => [])) shared.linesRun.add(line);
      if (page === shared.page) page.removeAllListeners("console").removeAllListeners("pageerror");
      else await page.close();
    }
    // A browser has only a few connections to one server.
    for (const { answer } of server.saves.splice(0)) answer();
    expect(unexpected).toEqual([]);
  },
});

/** Declares the scenarios of each variant. */
export function declareSuites(suites) {
  test.describe.configure({ mode: "parallel" });

  for (const [variant, scenarios] of Object.entries(suites)) {
    test.describe(variant, () => {
      // A variant stays in one worker, so it is bundled once.
      test.describe.configure({ mode: "default" });
      test.use({ variant });
      for (const declare of scenarios) declare(variant);
    });
  }
}
