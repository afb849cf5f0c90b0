import { button, expect, test } from "./fixtures.js";

test("the build forbids eval and inline scripts", async ({ page }) => {
  await page.goto("/");
  const policy = await page.locator("meta[http-equiv=Content-Security-Policy]").getAttribute("content");
  expect(policy.split("; ").filter((rule) => /^(default|script)-src/.test(rule))).toEqual(["default-src 'self'"]);
  // A policy in the page governs only what comes after it.
  await expect(page.locator("meta[http-equiv=Content-Security-Policy] ~ script")).toHaveCount(1);
});

test("the keyboard moves between pages, and the theme outlasts a reload", async ({ page }) => {
  await page.goto("/#/nowhere");
  await expect(page).toHaveTitle("Forms · Reliant playground");
  await page.getByRole("link", { name: "Stream" }).press("Enter");
  await expect(page.getByRole("link", { name: "Stream" })).toHaveAttribute("aria-current", "page");
  await expect(page.getByRole("main")).toBeFocused();

  const html = page.locator("html");
  await expect(html).toHaveCSS("background-color", "rgb(246, 247, 246)");
  await button(page, "Use the dark theme").click();
  await page.reload();
  await expect(html).toHaveCSS("background-color", "rgb(14, 18, 19)");
  await page.goBack();
  await expect(page).toHaveTitle("Forms · Reliant playground");
});
