import { fileURLToPath } from "node:url";
import { expect, test } from "@playwright/test";
import { build } from "vite";
import * as library from "../../dist/index.js";

const letters = [..."abcdefghijklmnopqrstuvwxyz"];
const languages = Intl.NumberFormat.supportedLocalesOf(letters.flatMap((a) => letters.map((b) => a + b)));
const locales = [...languages, "ar-SA", "de-AT", "de-CH", "es-MX", "oc-ES", "qu-BO", "uz-Cyrl"];
const texts = {
  number: ["1.234", "1,234"],
  int: ["1.000", "1,000"],
  "date.iso": ["03/05/2024", "3.5.2024", "3/5/2567", "1403/2/14", "3 mar 2024", "3 may 2024"],
};
const cases = locales.flatMap((locale) =>
  Object.entries(texts).flatMap(([type, list]) => list.map((text) => ({ locale, type, text }))),
);

/** The value of each case, or `undefined` where it is refused. It runs here and in the page. */
const readAll = (all, { Make } = globalThis.Reliant) =>
  all.map(({ locale, type, text }) => Make.field(type).loose().safeParse(text, { locale }).data);

test("a browser and a server never read one text as two values, whatever locale data each has", async ({ page }) => {
  const entry = fileURLToPath(new URL("../../dist/index.js", import.meta.url));
  const [{ output }] = await build({
    configFile: false,
    logLevel: "silent",
    build: { write: false, lib: { entry, name: "Reliant", formats: ["iife"] } },
  });
  await page.addScriptTag({ content: output[0].code });

  const inBrowser = await page.evaluate(readAll, cases);
  const onServer = readAll(cases, library);
  const readByBoth = cases
    .map((one, index) => ({ ...one, browser: inBrowser[index], server: onServer[index] }))
    .filter(({ browser, server }) => browser !== undefined && server !== undefined);
  expect(readByBoth.length).toBeGreaterThan(cases.length / 3);
  expect(readByBoth.filter(({ browser, server }) => browser !== server)).toEqual([]);
});
