/* global probe */
// After a reset, the screen and the store agree.
import { expect, test } from "../../forms/harness.js";

export function resetting(variant) {
  for (const [name, title] of [
    ...(variant === "dom" ? [] : [["controlled", "beside a control that is given its value"]]),
    ["stoppedReset", "although a listener stops the event"],
  ]) {
    test(`a reset button works ${title}`, async ({ open }) => {
      const { page, control, fill, press, values, submit } = await open(name);
      // The second reset changes nothing in the store, so nothing renders.
      for (const word of ["second", undefined]) {
        if (word) await fill({ word });
        await press("Reset");
        await page.evaluate(() => new Promise((resolve) => setTimeout(resolve)));
        await expect(control("word")).toHaveValue("first");
        await expect.poll(values).toEqual({ word: "first" });
      }
      expect(await submit()).toEqual({ word: "first" });
    });
  }

  test("a dialog's form is blank when it opens again after a submit and a reset", async ({ open }) => {
    const { page, control, error, fill, press, values } = await open("dialogOnly");
    const dialog = page.locator("dialog");
    await press("Submit");
    await expect(error("word")).toHaveText("This field is required");
    await expect(dialog).toHaveJSProperty("open", true);
    for (const reset of [() => probe.store.reset(), () => document.forms[0].reset()]) {
      await fill({ word: "one" });
      await press("Submit");
      await expect(dialog).toHaveJSProperty("open", false);
      await page.evaluate(reset);
      await dialog.evaluate((element) => element.showModal());
      await expect(control("word")).toHaveValue("");
      await expect.poll(values).toEqual({});
      await expect(error("word")).toHaveText("");
    }
  });

  for (const [how, clear] of Object.entries({
    "a reset button": ({ press }) => press("Reset"),
    "reset()": ({ page }) => page.evaluate(() => probe.store.reset()),
    "a blank setValue": ({ page }) => page.evaluate(() => probe.store.setValue("day", "")),
  })) {
    test(`half a date is gone after ${how}`, async ({ open }) => {
      const form = await open("day");
      const isHalf = () => form.control("day").evaluate((input) => input.validity.badInput);
      await form.control("day").pressSequentially("05");
      expect(await form.submit()).toBeUndefined();
      expect(await isHalf()).toBe(true);
      await clear(form);
      await expect.poll(isHalf).toBe(false);
      expect(await form.submit()).toEqual({});

      // Nor is the month still there, for a day and a year to complete.
      await form.control("day").focus();
      for (const key of ["Tab", "1", "Tab", "2", "0", "2", "4"]) await form.page.keyboard.press(key);
      expect(await form.control("day").inputValue()).toBe("");
    });
  }

  test("a date that loses a part is an error, and not the date that it was", async ({ open }) => {
    const { control, error, fill, submit } = await open("day");
    await fill({ day: "2024-05-03" });
    await control("day").press("Backspace");
    expect(await submit()).toBeUndefined();
    await expect(error("day")).toHaveText("Enter a valid date");
  });

  test("reset() in onSubmit does not leave the focused field about to say that it is required", async ({ open }) => {
    const { page, control, error, saved } = await open("word");
    await page.evaluate(() => void (probe.saving = () => probe.store.reset()));
    await control("word").pressSequentially("one");
    await page.keyboard.press("Enter");
    await expect.poll(saved).toEqual([{ word: "one" }]);
    await expect(control("word")).toHaveValue("");
    await page.keyboard.press("Tab");
    await expect(control("word")).not.toBeFocused();
    await page.evaluate(() => new Promise((resolve) => setTimeout(resolve)));
    expect(await error("word").textContent()).toBe("");

    await control("word").focus();
    await page.keyboard.press("Tab");
    await expect(error("word")).toHaveText("This field is required");
  });
}
