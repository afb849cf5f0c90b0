import { button, choose, expect, expectAccessible, panel, test } from "./fixtures.js";

test("the devtools explain a field by keyboard, in the page's theme and in their own styles", async ({ page }) => {
  await page.goto("/");
  const devtools = panel(page, "Reliant devtools");
  await page.addStyleTag({ content: "dt { display: none }" });
  await page.locator('[name="email"]').fill("ada@");
  await page.locator('[name="password"]').fill("Engine1843");
  await page.locator('[name="kind"][value="business"]').check();
  await expect(devtools).toContainText("vatId This field is required (not shown yet)");

  await devtools.getByRole("searchbox").fill("vat");
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await expect(button(devtools, "vatId")).toBeFocused();
  await expect(devtools.getByText("Condition", { exact: true })).toBeVisible();
  await expect(devtools).toContainText(/when kind=business is true\s*It read kind = "business"/);
  await devtools.getByRole("searchbox").fill("");
  await expect(devtools).not.toContainText("Engine");

  for (const [colorScheme, background] of Object.entries({ light: "rgb(255, 255, 255)", dark: "rgb(22, 27, 29)" })) {
    await page.emulateMedia({ colorScheme });
    await expect(devtools).toHaveCSS("background-color", background);
  }
  await expectAccessible(page);

  await devtools.getByRole("searchbox").press("Escape");
  await expect(button(devtools, "Reliant devtools")).toBeFocused();
  await expect(devtools.getByRole("table")).toBeHidden();

  for (const framework of ["Vue", "Svelte", "Plain DOM"]) {
    await choose(page, framework);
    await expect(devtools).toContainText(/Fields without a control: none\s*Controls without a field: none/);
  }
});
