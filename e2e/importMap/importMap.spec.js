// The built files in a page with no bundler, and so with no `process`, as docs/guides/dom.md has it.
import { expect, test } from "@playwright/test";
import { fileURLToPath } from "node:url";

const html = `<!doctype html>
<script type="importmap">{ "imports": { "reliant-type": "/dist/index.js" } }</script>
<form><input name="age" aria-label="Age"><p data-error-for="age"></p><button>Save</button><output></output></form>
<script type="module">
  import { fromStandard, Interface, liveForm } from "reliant-type";
  const onSubmit = (data) => void (document.querySelector("output").value = JSON.stringify(data));
  liveForm(Interface({ age: "int(18,)" }), { onSubmit }).bindForm(document.querySelector("form"));
  fromStandard({ "~standard": { version: 1, vendor: "homemade", validate: (value) => ({ value }) } });
</script>`;

test("a form works through an import map, from a few files, and warnings show", async ({ page }) => {
  const scripts = [];
  const warnings = [];
  page.on("console", (message) => message.type() === "warning" && warnings.push(message.text()));
  await page.route("**/*", (route) => {
    const { pathname } = new URL(route.request().url());
    if (!pathname.startsWith("/dist/")) return route.fulfill({ contentType: "text/html", body: html });
    scripts.push(pathname);
    return route.fulfill({ path: fileURLToPath(new URL(`../..${pathname}`, import.meta.url)) });
  });
  // Every request is answered above, so there is no server.
  await page.goto("http://localhost/");

  await page.getByLabel("Age").fill("17");
  await page.keyboard.press("Enter");
  await expect(page.locator("p")).toHaveText("Enter 18 or more");
  await page.getByLabel("Age").fill("18");
  await page.keyboard.press("Enter");
  await expect(page.locator("output")).toHaveText('{"age":18}');

  expect(warnings).toEqual([expect.stringContaining("homemade")]);
  expect(scripts.length).toBeLessThanOrEqual(3);
});
