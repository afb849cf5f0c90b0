/* global probe */
// A form has one way out.
import { expect, test } from "../../forms/harness.js";

/** Counts the submits that reach other listeners, where routers and htmx put theirs. */
function listenForSubmits() {
  probe.heard = { form: 0, document: 0 };
  document.forms[0].addEventListener("submit", () => probe.heard.form++);
  document.addEventListener("submit", () => probe.heard.document++);
}

export function submitting() {
  test("an invalid submit reaches no listener, and a valid one reaches each once", async ({ open }) => {
    const { page, fill, error, press, posted } = await open("posted");
    await page.evaluate(listenForSubmits);
    await press("Submit");
    await expect(error("word")).toHaveText("This field is required");
    await fill({ word: "one" });
    await press("Submit");
    await expect.poll(posted).toEqual([{ word: "one" }]);
    expect(await page.evaluate(() => probe.heard)).toEqual({ form: 1, document: 1 });
  });

  test("submits that wait for a rule go on once, and only if it passes", async ({ open }) => {
    const { page, fill, error, press, posted } = await open("postedLater");
    await page.evaluate(listenForSubmits);
    await fill({ word: "taken" });
    await press("Submit");
    await expect(error("word")).toHaveText("That is taken");
    await page.evaluate(() => void (probe.hold = new Promise((resolve) => (probe.answer = resolve))));
    await fill({ word: "free" });
    await press("Submit");
    await press("Submit");
    expect(await page.evaluate(() => probe.heard)).toEqual({ form: 0, document: 0 });
    await page.evaluate(() => probe.answer());
    await expect.poll(posted).toEqual([{ word: "free" }]);
    expect(await page.evaluate(() => probe.heard)).toEqual({ form: 1, document: 1 });
  });

  test("a post has the values that no enabled control holds, once, and no inactive field", async ({ open, server }) => {
    const { press, posted } = await open("offPage");
    await press("Submit");
    await expect.poll(posted).toEqual([{ word: "personal", earlier: "step", agree: true, tags: ["a", "b", "c"] }]);
    const names = [...new URLSearchParams(server.posts[0]).keys()];
    expect(names.filter((name) => !name.startsWith("tags")).sort()).toEqual(["agree", "earlier", "word"]);
  });

  test("one control serves a field that is a list only under a condition", async ({ open }) => {
    const { page, fill, error, press, posted } = await open("oneOrMany");
    await press("Submit");
    await expect(error("word")).toHaveText("This field is required");
    await fill({ word: "one" });
    await press("Submit");
    await expect.poll(posted).toEqual([{ many: false, word: "one" }]);
    await page.evaluate(() => probe.store.setValue("many", true));
    await press("Submit");
    await expect.poll(async () => (await posted())[1]).toEqual({ many: true, word: ["one"] });
  });

  for (const [name, exit] of [
    ["intent", "saved"],
    ["postedIntent", "posted"],
  ]) {
    test(`the button's value is its field's for that submit, and is ${exit}`, async ({ open }) => {
      const form = await open(name);
      await form.press("Publish");
      await expect(form.error("summary")).toHaveText("This field is required");
      await form.press("Draft");
      await expect.poll(form[exit]).toEqual([{ intent: "draft" }]);
      await form.fill({ summary: "Short" });
      await form.press("Publish");
      await expect.poll(form[exit]).toEqual([{ intent: "draft" }, { intent: "publish", summary: "Short" }]);
    });
  }

  for (const word of ["", "valid"]) {
    test(`Cancel closes a dialog whose form is ${word || "invalid"}, and saves nothing`, async ({ open }) => {
      const { page, fill, press, saved } = await open("dialog");
      await fill({ word });
      await press("Cancel");
      await expect(page.locator("dialog")).toHaveJSProperty("open", false);
      await expect(page.locator("dialog")).toHaveJSProperty("returnValue", "cancel");
      expect(await saved()).toEqual([]);
    });
  }

  test("a submit that fails on a list without rows brings its error into view", async ({ open }) => {
    const { page, submit } = await open("noRows");
    expect(await submit()).toBeUndefined();
    const errorAt = () =>
      page.evaluate(() => {
        const error = document.querySelector("form p");
        return error.textContent ? Math.round(error.getBoundingClientRect().top) : -1;
      });
    await expect.poll(errorAt).toBeGreaterThanOrEqual(0);
  });

  test("a submit that fails where nothing can show it names the field in a warning", async ({ open }) => {
    const { submit, takeComplaints } = await open("unseen");
    expect(await submit()).toBeUndefined();
    await expect.poll(takeComplaints).toEqual([expect.stringContaining("tenant")]);
  });
}
