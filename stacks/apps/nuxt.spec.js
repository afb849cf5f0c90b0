import { expect } from "../support/test.js";
import { test, testBookingForm } from "./booking.js";

test.use({ example: "nuxt" });

testBookingForm({
  hydrated: (page) => page.waitForFunction(() => globalThis.useNuxtApp?.().isHydrating === false),
  ticket: {
    choose: (page, name) => page.getByRole("radio", { name }).check(),
    expectChosen: (page, name) => expect(page.getByRole("radio", { name })).toBeChecked(),
  },
});
