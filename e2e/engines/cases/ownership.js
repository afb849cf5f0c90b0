/* global probe */
// Something else also writes to a control, or replaces it.
import { expect, test } from "../../forms/harness.js";

export function ownership() {
  test("a control that keeps its own state loses no key", async ({ open }) => {
    const { page, values, submit } = await open("ownState");
    const input = page.locator("input");
    await input.focus();
    for (const text of ["h", "he", "hel", "hell", "hello"]) {
      await page.keyboard.type(text.at(-1));
      await expect.poll(values).toEqual({ word: text });
    }
    await expect(input).toHaveValue("hello");
    expect(await submit()).toEqual({ word: "hello" });
  });

  test("the store has what the control's own handler made of the text", async ({ open }) => {
    const { control, values } = await open("capitals");
    await control("word").pressSequentially("abc");
    await expect(control("word")).toHaveValue("ABC");
    await expect.poll(values).toEqual({ word: "ABC" });
  });

  test("a control that takes another's place inside a wrapper takes over the field", async ({ open }) => {
    const { page, control, press, submit } = await open("swappedInside");
    await control("word").pressSequentially("old");
    await press("Change");
    await expect(page.locator("input:not([type=password])")).toHaveValue("old");
    await control("word").fill("new");
    expect(await submit()).toEqual({ word: "new" });
  });

  test("a control that a wrapper renders later is bound then", async ({ open }) => {
    const { page, control, press, submit, takeComplaints } = await open("lateInside");
    await page.evaluate(() => probe.store.setValue("word", "old"));
    await press("Change");
    await expect(control("word")).toHaveValue("old");
    await control("word").fill("new");
    expect(await submit()).toEqual({ word: "new" });
    // Until then, a warning that the wrapper has no control is fair.
    expect((await takeComplaints()).filter((text) => !text.includes("word"))).toEqual([]);
  });

  test("custom elements may be bound before their first render", async ({ open }) => {
    const { page, submit } = await open("lateElements");
    await expect(page.locator("input.first")).toHaveValue("one");
    await page.locator("input.second").pressSequentially("two");
    expect(await submit()).toEqual({ first: "one", second: "two" });
  });

  test("a custom switch is on when it is `selected`", async ({ open }) => {
    const { page, control, press, submit } = await open("toggle");
    expect(await submit()).toEqual({ agree: false });
    await press("Switch");
    expect(await submit()).toEqual({ agree: true });
    await press("Switch");
    expect(await submit()).toEqual({ agree: false });
    await page.evaluate(() => probe.store.setValue("agree", true));
    await expect(control("agree")).toHaveJSProperty("selected", true);
  });

  test("what the browser restores on Back is taken", { tag: "@chromium" }, async ({ open, server }) => {
    const { page, control, fill, started, values, isDirty } = await open("restored?ssr&boot", {});
    await started();
    await fill({ word: "typed" });
    await control("agree").check();
    await control("role").selectOption("guest");
    await page.evaluate(() => (probe.isFirstVisit = true));
    await page.goto(`${server.url}/word`);
    await page.goBack();
    await started();
    expect(await page.evaluate(() => probe.isFirstVisit)).toBeUndefined();
    await expect(control("word")).toHaveValue("typed");
    await expect.poll(values).toEqual({ word: "typed", agree: true, role: "guest" });
    expect(await isDirty()).toBe(true);
  });

  test("aria-required is on neither radios nor hidden inputs", async ({ open }) => {
    const { control } = await open("required");
    await expect(control("word")).toHaveAttribute("aria-required", "true");
    await expect(control("size")).not.toHaveAttribute("aria-required");
    await expect(control("token")).not.toHaveAttribute("aria-required");
  });
}
