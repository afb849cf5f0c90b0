/* global probe */
import AxeBuilder from "@axe-core/playwright";
import { test as base, expect } from "@playwright/test";
import { serve } from "./server.js";

export { expect };

/** Any complaint in the console, such as one of hydration, fails the test. */
export const test = base.extend({
  framework: ["react", { option: true, scope: "worker" }],

  server: [
    async ({ framework }, use) => {
      const server = await serve(framework);
      await use(server);
      server.close();
    },
    { scope: "worker", timeout: 90_000 },
  ],

  baseURL: ({ server }, use) => use(server.url),
  timezoneId: "UTC",

  page: async ({ page }, use) => {
    const complaints = [];
    page.on("console", (message) => /error|warning/.test(message.type()) && complaints.push(message.text()));
    page.on("pageerror", (error) => complaints.push(error.stack));
    await use(page);
    expect(complaints).toEqual([]);
  },
});

export const control = (scope, label) => scope.getByLabel(label, { exact: true });
export const group = (scope, name) => scope.getByRole("group", { name, exact: true });
export const button = (scope, name) => scope.getByRole("button", { name, exact: true });

/** Opens a form, and waits until its script has taken it over. */
export async function open(page, path) {
  await page.goto(path);
  await page.waitForFunction(() => !!globalThis.probe?.store);
}

/** The messages on the page, by the name of their field. */
export const shownErrors = (page) =>
  page
    .locator("[data-part=error]:not(:empty)")
    .evaluateAll((all) =>
      Object.fromEntries(all.map((one) => [one.parentElement.dataset.name ?? "", one.textContent])),
    );

/** Presses Submit. Gives the outputs of the page and of the server, if the page found the form valid. */
export async function submit(page) {
  const count = await page.evaluate(() => probe.store.getState().submitCount);
  await button(page, "Submit").click();
  await page.waitForFunction((before) => {
    const { submitCount, isSubmitting } = probe.store.getState();
    return submitCount > before && !isSubmitting;
  }, count);
  return page.evaluate(() => probe.outputs.pop());
}

/** Submits, and expects the page and the server to come to this output. */
export async function expectOutput(page, output) {
  const outputs = await submit(page);
  expect({ ...outputs, errors: await shownErrors(page) }).toEqual({ page: output, server: output, errors: {} });
}

export async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
}

export async function fill(scope, texts) {
  for (const [label, text] of Object.entries(texts)) await control(scope, label).fill(text);
}
