import { expect, press, stored, test } from "../support/test.js";
import { expectAdviceToUseControl, setAndReset, typeAndSend } from "./checks.js";

test.use({ entry: "neighbours/pages/vuetify.js" });

for (const control of ["text field", "growing textarea"]) {
  test(`a registered ${control} sends what is typed and shows what is set`, async ({ page, open, posted }) => {
    await open("Note", { control });
    await typeAndSend({ page, posted });
    await setAndReset(page);
  });
}

test("a registered text field with a v-model of its own loses no key", async ({ page, open, posted }) => {
  await open("Note", { control: "own model" });
  await typeAndSend({ page, posted });
  await expect(page.locator("output")).toHaveText("Changed");
});

test('a reset button beside v-model="field.value" resets the screen and the store', async ({ page, open }) => {
  await open("Note", { control: "field model" });
  await page.evaluate(() => globalThis.form.reset({ text: "first" }));
  await page.getByRole("textbox").fill("second");
  await press(page, "Reset");
  await expect.poll(() => stored(page, "text")).toBe("first");
  await expect(page.getByRole("textbox")).toHaveValue("first");
});

test("registering a select warns", async ({ page, open, complaints }) => {
  await open("Note", { control: "select" });
  await page.locator(".v-select .v-field").click();
  await page.getByRole("option", { name: "Second" }).click();
  await press(page, "Send");
  await expectAdviceToUseControl(complaints, "text");
});
