// Bindings that cannot work as written lose nothing in silence.
/* global form */
import { expect, stored, test } from "../support/test.js";

test.use({ entry: "kits/vue/naivePage.js" });

for (const [field, model] of [
  ["name", "value"],
  ["terms", "checked"],
]) {
  test(`control without the model "${model}" gets a warning that names it`, async ({ open, complaints }) => {
    await open("Mistaken", { how: "control", field });
    expect(complaints.splice(0)).toEqual([expect.stringContaining(`control("${field}", { model: "${model}" })`)]);
  });
}

test("register on Naive UI's input loses no text, and gets a warning", async ({ page, open, complaints }) => {
  await open("Mistaken", { how: "register", field: "name" });
  const input = page.getByRole("textbox");
  await input.click();
  await page.keyboard.press("End");
  await page.keyboard.type(" L");
  await input.blur();
  expect([await input.inputValue(), await stored(page, "name")]).toEqual(["Ada L", "Ada L"]);

  await page.evaluate(() => form.setValue("name", "Grace"));
  await input.click();
  await input.blur();
  expect([await input.inputValue(), await stored(page, "name")]).toEqual(["Grace", "Grace"]);
  expect(complaints.splice(0)).toEqual([expect.stringContaining('control("name", { model: "value" })')]);
});
