import fc from "fast-check";
import { chromium } from "playwright-core";
import { Docs, Interface, Make } from "reliant-type";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { findChromium, launchOptions, NO_CHROMIUM } from "../../../tooling/chromium.js";
import { judge } from "./judges";
import { build, definitions } from "./randomSchemas";

const hasChromium = !!findChromium();
if (!hasChromium) console.warn(NO_CHROMIUM);

describe.skipIf(!hasChromium)("in Chromium", () => {
  let browser;
  beforeAll(async () => void (browser = await chromium.launch(launchOptions())), 60_000);
  afterAll(() => browser?.close());

  async function open(html) {
    const page = await browser.newPage();
    const trouble = [];
    page.on("pageerror", (error) => trouble.push(error.message));
    await page.route("**", (route) => (trouble.push(route.request().url()), route.abort()));
    await page.setContent(html);
    return { page, trouble };
  }

  const Account = Interface({
    email: "email",
    kind: "personal|business",
    vatId: "when kind=business *? string(8,14) : =null",
    seats: [{ name: "string(2,50)" }],
  }).rule("email", () => true);

  it("the page of fields shows its table and examples", async () => {
    const { html, examples } = Docs.generate(Account, { title: "Account" });
    const { page, trouble } = await open(html);
    expect(await page.getByRole("heading", { level: 1 }).textContent()).toBe("Account");
    expect(await page.locator("td:first-child").allTextContents()).toEqual([
      "email",
      "kind",
      "vatId",
      "vatId",
      "seats",
      "seats.*.name",
    ]);
    expect((await page.locator("pre").allTextContents()).map((text) => JSON.parse(text))).toEqual(examples);
    expect(trouble).toEqual([]);
  });

  it("the interactive page judges what a reader types", async () => {
    const { html, css, javascript } = Docs.interactive(Account);
    const { page, trouble } = await open(html);
    const [input, status] = [page.getByLabel("Value, as JSON"), page.getByRole("status")];
    expect(await status.textContent()).toBe("No problems found.");

    await input.fill('{ "email": "a", "kind": "business", "seats": [{ "name": "x" }] }');
    expect(await status.getByRole("listitem").allTextContents()).toEqual([
      "email: This is not in the required format",
      "seats.0.name: Expected at least 2 characters",
      "vatId: This field is required",
    ]);
    expect(await input.getAttribute("aria-invalid")).toBe("true");
    await input.pressSequentially(",");
    expect(await status.textContent()).toContain("This is not JSON");
    await page.getByRole("button", { name: "Example 2" }).click();
    expect(await status.textContent()).toBe("No problems found.");

    expect(await page.locator("main > ul").textContent()).toBe("a custom rule");
    expect([await page.locator("style").textContent(), await page.locator("script").textContent()]).toEqual([
      css,
      javascript,
    ]);
    expect(trouble).toEqual([]);
  });

  it("the interactive page agrees with Ajv on random schemas", async () => {
    const { page, trouble } = await open("");
    for (const { code, valuesFor } of fc.sample(definitions(), 40)) {
      const [schema, values] = [build(code), valuesFor(1, 40)];
      await page.setContent(Docs.interactive(schema).html);
      const verdicts = await page.evaluate(
        (texts) => {
          const input = document.querySelector("textarea");
          return texts.map((text) => {
            input.value = text;
            input.dispatchEvent(new Event("input"));
            return input.ariaInvalid === "false";
          });
        },
        values.map((value) => JSON.stringify(value)),
      );
      const takes = judge(Docs.jsonSchema(schema));
      expect(verdicts, code).toEqual(values.map((value) => takes(value)));
    }
    expect(trouble).toEqual([]);
  });

  it.each(["generate", "interactive"])("markup stays text in the page from %s", async (tool) => {
    const markup = "</title></textarea></script><!--<script><b id='made'>&amp;\"</b>";
    const schema = Interface(
      { [markup]: Make.const(markup), ["__proto__"]: "int", other: `when outside=${JSON.stringify(markup)} *? int?` },
      { labels: { other: markup } },
    );
    const { page, trouble } = await open(Docs[tool](schema, { title: markup, description: markup }).html);
    expect(await page.title()).toBe(markup);
    expect(
      await page.locator("h1, h1 + p, tr:first-child td:first-child, tr:last-child td:nth-child(2)").allTextContents(),
    ).toEqual(Array(4).fill(markup));
    if (tool === "interactive") {
      expect(JSON.parse(await page.getByRole("textbox").inputValue())[markup]).toBe(markup);
      await page.getByRole("textbox").fill("{}");
      expect(await page.getByRole("status").getByRole("listitem").allTextContents()).toEqual(
        [markup, "__proto__"].map((key) => `${key}: This field is required`),
      );
    }
    expect(await page.locator("#made").count()).toBe(0);
    expect(trouble).toEqual([]);
  });
});
