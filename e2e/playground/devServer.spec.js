import { createServer } from "vite";
import { button, choose, expect, root, setDefinition, stat, test as base, withFolder } from "./fixtures.js";

// What `npm start` serves. Only here do React's StrictMode and the frameworks' warnings take effect.
const test = base.extend({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    ({}, use) =>
      withFolder(async (cacheDir) => {
        process.env.NODE_ENV = "development";
        const server = await createServer({
          root,
          cacheDir,
          logLevel: "error",
          server: { host: "127.0.0.1", port: 0, watch: null },
        });
        await server.listen();
        await use(server.resolvedUrls.local[0]);
        await server.close();
      }),
    { scope: "worker" },
  ],
});

test("each page works on the dev server from a cold start, without a warning or a reload", async ({ page }) => {
  test.slow();
  const visit = (name) => page.getByRole("link", { name }).click();
  let loads = 0;
  page.on("load", () => loads++);
  await page.goto("/");

  await page.getByLabel("Username").fill("ada");
  for (const framework of ["React", "Vue", "Svelte", "Plain DOM", "React"]) {
    await choose(page, framework);
    await expect(page.getByLabel("Username")).toHaveAccessibleDescription("That name is taken");
  }

  await visit("Schema");
  await setDefinition(page, '{ nickname: "string!" }');
  await button(page, "Submit").click();
  await expect(page.getByLabel("Nickname")).toHaveAccessibleDescription("This field is required");

  await visit("Stream");
  await page.locator("[type=file]").setInputFiles({ name: "a.csv", mimeType: "text/csv", buffer: Buffer.from("a\n1") });
  await expect(stat(page, "Valid")).toHaveText("1", { timeout: 20_000 });

  await visit("Scale");
  await page.locator('[name="people.0.name"]').press("x");
  await expect(stat(page, "Components rendered")).toHaveText("1");
  expect(loads).toBe(1);
});
