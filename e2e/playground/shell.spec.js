import { button, choose, expect, test } from "./fixtures.js";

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

test("an example has an address, and keeps its entries through Back and a reload", async ({ page }) => {
  const shown = (name) => page.locator(`[name="${name}"]:visible`);
  await page.goto("/");
  await shown("email").fill("ada@example.com");
  await shown("password").fill("correct horse");
  await choose(page, "Order");
  await expect(page).toHaveURL(/#\/forms\?example=order$/);
  const quantity = page.locator('[name$=".0.quantity"]');
  await quantity.fill("7");

  await page.getByRole("link", { name: "Schema" }).click();
  await expect(page).toHaveTitle(/^Schema/);
  await page.goBack();
  await expect(quantity).toBeVisible();
  await expect(quantity).toHaveValue("7");
  await page.reload();
  await expect(quantity).toBeVisible();
  await expect(quantity).toHaveValue("7");

  await page.goto("/#/forms?example=sign-up");
  await expect(shown("email")).toHaveValue("ada@example.com");
  expect(await page.evaluate(() => JSON.stringify(sessionStorage))).not.toContain("horse");
});

test("starting the wizard again goes to its first step", async ({ page }) => {
  await page.goto("/#/forms?example=wizard");
  await page.locator("[name=arrival]").fill("2030-05-03");
  await page.locator("[name=departure]").fill("2030-05-06");
  await page.reload();
  await button(page, "Next").click();
  await expect(page.getByRole("heading", { name: "Contact" })).toBeVisible();
  await button(page, "Start again").click();
  await expect(page.getByRole("heading", { name: "Stay" })).toBeFocused();
  await expect(page.locator("[name=arrival]")).toHaveValue("");
});

test("on a phone with large text, no page scrolls sideways", async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 740 });
  const examples = ["sign-up", "order", "wizard", "autosave"].map((name) => `forms?example=${name}`);
  for (const place of [...examples, "schema", "stream", "scale"]) {
    await page.goto(`/#/${place}`);
    await page.reload();
    await expect(page.getByRole("heading", { level: 1 })).toBeVisible();
    if (place === "stream") {
      await page
        .locator("[type=file]")
        .setInputFiles({ name: "a.csv", mimeType: "text/csv", buffer: Buffer.from("a,b\n1,2\n3,4\n5") });
      await expect(button(page, "Download rejected rows")).toBeVisible();
    }
    const overflow = await page.evaluate(() => {
      const { documentElement: html } = document;
      html.style.fontSize = "200%";
      const isClipped = (element) =>
        !!element && (getComputedStyle(element).overflowX !== "visible" || isClipped(element.parentElement));
      const culprits = [...html.querySelectorAll("body *")].filter(
        (element) => element.getBoundingClientRect().right > html.clientWidth + 1 && !isClipped(element.parentElement),
      );
      return {
        by: html.scrollWidth - html.clientWidth,
        culprits: [...new Set(culprits.map(({ localName, className }) => `${localName}.${className}`))],
      };
    });
    expect.soft(overflow, place).toEqual({ by: 0, culprits: [] });
  }
});
