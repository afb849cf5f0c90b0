/* global probe */
import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "../harness.js";

export function interaction() {
  test("a click lands although leaving the field shows its error", async ({ open }) => {
    const { page, fill, error, control } = await open("wizard");
    await fill({ first: "" });
    const button = page.getByRole("button", { name: "Submit" });
    const { x, y } = await button.boundingBox();
    await page.mouse.move(x + 5, y + 5);
    await page.mouse.down();
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
    await page.mouse.up();
    expect(await page.evaluate(() => probe.store.getState().submitCount)).toBe(1);
    await expect(error("first")).toHaveText("This field is required");
    expect((await button.boundingBox()).y).toBeGreaterThan(y + 50);
    await expect(control("first")).toBeFocused();
  });

  test("a failed validate focuses the invalid control", async ({ open }) => {
    const { page, control } = await open("wizard");
    expect(await page.evaluate(() => probe.store.validate(["first"]))).toBe(false);
    await expect(control("first")).toBeFocused();
  });

  test("a control's name may hide a method of its form", async ({ open }) => {
    const { page, press } = await open("wizard");
    await page
      .locator("form")
      .evaluate((form) =>
        form.append(Object.assign(document.createElement("input"), { name: "matches", type: "hidden" })),
      );
    await press("Submit");
    await expect.poll(() => page.evaluate(() => probe.store.getState().submitCount)).toBe(1);
  });

  test("a tap lands too", { tag: "@chromium" }, async ({ open }) => {
    const { page, fill, control } = await open("wizard", { hasTouch: true });
    await fill({ first: "" });
    await page.getByRole("button", { name: "Turn" }).tap();
    await expect(control("second")).toBeVisible();
    expect(await page.evaluate(() => probe.store.getField("first").error)).toBe("This field is required");
  });

  test("nothing is judged while Japanese is composed", { tag: "@chromium" }, async ({ open }) => {
    const { page, control, error, values } = await open("word");
    const session = await page.context().newCDPSession(page);
    const compose = (text) =>
      session.send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length });
    await control("word").focus();
    for (const text of ["に", "にほ", "にほん"]) {
      await compose(text);
      await expect(control("word")).toHaveValue(text);
      expect(await error("word").textContent()).toBe("");
    }
    await session.send("Input.insertText", { text: "日本" });
    expect(await values()).toEqual({ word: "日本" });
    await compose("ご");
    await session.send("Input.insertText", { text: "ご" });
    await expect(error("word")).toHaveText("Use the required format");
    await session.detach();
  });

  test("the caret stays in the middle of a word while its error comes and goes", async ({ open }) => {
    const { page, fill, control, error } = await open("word");
    await fill({ word: "word" });
    for (const key of ["ArrowLeft", "ArrowLeft", "1"]) await page.keyboard.press(key);
    await expect(error("word")).toHaveText("Use the required format");
    for (const key of ["Backspace", "a", "b"]) await page.keyboard.press(key);
    await expect(control("word")).toHaveValue("woabrd");
  });

  test("a failed submit focuses the first invalid control, and controls describe their state", async ({ open }) => {
    const { fill, control, error, submit } = await open("signUp");
    const name = control("name");
    await expect(name).toHaveAttribute("aria-required", "true");
    await expect(control("age")).not.toHaveAttribute("aria-required");
    await expect(name).not.toHaveAttribute("maxlength");
    await expect(name).not.toHaveAttribute("aria-invalid");
    await submit();
    await expect(control("email")).toBeFocused();
    await expect(name).toHaveAttribute("aria-invalid", "true");
    await expect(name).toHaveAccessibleDescription("As others will see it This field is required");
    await fill({ name: "ada" });
    await expect(error("name")).toHaveText("");
    await expect(name).not.toHaveAttribute("aria-invalid");
    await expect(name).toHaveAttribute("aria-describedby", "hint");
  });

  test(
    "a control that has left the page is released, and so is a form that has ended",
    { tag: "@chromium" },
    async ({ open }) => {
      const { page, fill, press, control } = await open("wizard");
      const isReleased = (name) => async () => {
        await page.requestGC();
        return page.evaluate((name) => !probe[name].deref(), name);
      };
      await fill({ first: "one" });
      await press("Turn");
      await expect(control("second")).toBeVisible();
      await page.evaluate(() => {
        probe.store.setValue("second", "two");
        probe.form = new WeakRef(probe.store);
        probe.stop();
        probe.store = probe.stop = undefined;
        document.querySelector("[type=button]")?.remove();
      });
      // The browser holds on to what was last under the mouse.
      await page.locator("h1").click();
      await expect.poll(isReleased("form")).toBe(true);

      await open("seats");
      await page.evaluate(() => {
        probe.select = new WeakRef(document.querySelector("select"));
        probe.store.array("seats").remove(0);
      });
      await expect(page.locator("select")).toHaveCount(2);
      // React keeps what it removed until it next renders there.
      await page.evaluate(() => probe.store.array("seats").append());
      await expect.poll(isReleased("select")).toBe(true);
    },
  );
}

export function accessibility() {
  test("axe finds nothing, with errors and without", { tag: "@chromium" }, async ({ open }) => {
    for (const name of ["filled", "account", "seats"]) {
      const { page, submit } = await open(name, {});
      await submit();
      expect((await new AxeBuilder({ page }).setLegacyMode().analyze()).violations).toEqual([]);
    }
  });
}
