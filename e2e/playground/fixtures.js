import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import AxeBuilder from "@axe-core/playwright";
import { test as base, expect } from "@playwright/test";
import { build, preview } from "vite";

export { expect };

export const root = fileURLToPath(new URL("../../playground", import.meta.url));

/** Runs `work` with a new folder, and then removes it. */
export async function withFolder(work) {
  const folder = await mkdtemp(join(tmpdir(), "reliant-playground-"));
  try {
    await work(folder);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** Each test runs on the production build, and fails on a console error or a request to another host. */
export const test = base.extend({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    ({}, use) =>
      withFolder(async (outDir) => {
        // Vite takes its mode from NODE_ENV, which a dev server in this process would have set.
        process.env.NODE_ENV = "production";
        const config = { root, logLevel: "error", build: { outDir }, preview: { host: "127.0.0.1", port: 0 } };
        await build(config);
        const server = await preview(config);
        await use(server.resolvedUrls.local[0]);
        await server.close();
      }),
    { scope: "worker", timeout: 90_000 },
  ],

  baseURL: ({ site }, use) => use(site),

  page: async ({ page, baseURL }, use) => {
    const complaints = [];
    page.on("console", (message) => /error|warning/.test(message.type()) && complaints.push(message.text()));
    page.on("pageerror", (error) => complaints.push(error.stack));
    page.on("request", (request) => request.url().startsWith(baseURL) || complaints.push(`Asked for ${request.url()}`));
    await page.addInitScript(() =>
      addEventListener("securitypolicyviolation", (event) => console.error(`Blocked: ${event.blockedURI}`)),
    );
    await use(page);
    expect(complaints).toEqual([]);
  },
});

/** Runs axe on the page as it stands, in both themes, and checks that nothing sticks out at a phone's width. */
export async function expectAccessible(page) {
  const expectNoViolations = async (axe) => {
    const { violations } = await axe.setLegacyMode().analyze();
    expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
  };
  await page.emulateMedia({ colorScheme: "light" });
  await expectNoViolations(new AxeBuilder({ page }));

  const desktop = page.viewportSize();
  await page.setViewportSize({ width: 360, height: 740 });
  await page.emulateMedia({ colorScheme: "dark" });
  await expectNoViolations(new AxeBuilder({ page }));
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
  await page.setViewportSize(desktop);
}

export const panel = (page, name) => page.getByRole("region", { name, exact: true });
export const button = (scope, name) => scope.getByRole("button", { name, exact: true });
export const choose = (page, name) => page.getByRole("radio", { name, exact: true }).check();
export const output = (page) => page.getByRole("group", { name: "Output" });
export const editor = (page) => page.getByRole("textbox", { name: "Definition" });

/** The figure that stands under `label`. */
export const stat = (page, label) => page.locator(`dt:text-is("${label}") + dd`);

/** Replaces the editor's text as a paste would, so that no bracket is closed for it. */
export async function setDefinition(page, text) {
  await editor(page).press("ControlOrMeta+a");
  await page.keyboard.insertText(text);
}
