import { expect } from "../support/test.js";
import { test, testBookingForm } from "./booking.js";

test.use({ example: "next" });

const select = (page) => page.getByRole("combobox");
const isNative = async (page) => (await select(page).getAttribute("name")) === "ticket";

testBookingForm({
  // Next adds this element in an effect, above the page.
  hydrated: (page) => page.locator("next-route-announcer").waitFor({ state: "attached" }),
  ticket: {
    async choose(page, value) {
      if (await isNative(page)) return select(page).selectOption(value);
      await select(page).click();
      await page.getByRole("option", { name: value }).click();
      // Radix gives the focus back once its list has closed.
      await expect(select(page)).toBeFocused();
    },
    async expectChosen(page, value) {
      if (await isNative(page)) await expect(select(page)).toHaveValue(value);
      else await expect(select(page)).toHaveText(value);
    },
  },
});
