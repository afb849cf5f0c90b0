import { choose, expect, expectAccessible, stat, test } from "./fixtures.js";

test("a keystroke checks one field of 1,000 and renders one component, and its time shows", async ({ page }) => {
  await page.goto("/#/scale");
  await expect(page.locator("form input")).toHaveCount(1000);
  const age = page.locator('[name="people.199.age"]');
  await age.press("End");
  await page.keyboard.type("00");
  await expect(age).toHaveAccessibleDescription("Enter 99 or less");
  await expect(stat(page, "Fields checked")).toHaveText("1 of 1,000");
  await expect(stat(page, "Components rendered")).toHaveText("1");
  await expect(stat(page, "Median of 2")).toHaveText(/^\d+\.\d\d ms$/);

  // The rows are all alike, and axe takes long over a thousand fields.
  await choose(page, "10 fields");
  await expect(stat(page, "Last keystroke")).toHaveText("–");
  await page.locator('[name="people.0.email"]').press("@");
  await expect(stat(page, "Fields checked")).toHaveText("1 of 10");
  await expectAccessible(page);
});
