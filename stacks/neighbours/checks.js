import { expect, press, stored } from "../support/test.js";

/** Types key by key into a page's one text control. The screen and the store must agree after each. */
export async function typeAndSend({ page, posted }, keys = "hello", shown = keys) {
  const control = page.getByRole("textbox");
  await control.click();
  for (const [index, key] of [...keys].entries()) {
    await page.keyboard.type(key);
    await expect(control).toHaveValue(shown.slice(0, index + 1));
    await expect.poll(() => stored(page, "text")).toBe(shown.slice(0, index + 1));
  }
  await press(page, "Send");
  await expect.poll(posted).toEqual([`text=${shown}`]);
}

/** `setValue` and `reset` show in a page's one text control. */
export async function setAndReset(page) {
  const control = page.getByRole("textbox");
  await page.evaluate(() => globalThis.form.setValue("text", "from code"));
  await expect(control).toHaveValue("from code");
  await page.evaluate(() => globalThis.form.reset());
  await expect(control).toHaveValue("");
}

/** The console's one complaint names the field, and points to `control`. */
export async function expectAdviceToUseControl(complaints, field) {
  await expect
    .poll(() => complaints)
    .toEqual([expect.stringMatching(new RegExp(`\\b${field}\\b.*\\bcontrol\\(`, "s"))]);
  complaints.length = 0;
}
