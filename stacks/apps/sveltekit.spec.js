import { expect } from "../support/test.js";
import { test, testBookingForm } from "./booking.js";

test.use({ example: "sveltekit" });

// Chromium notes the status with which an action refuses a form.
test.afterEach(({ complaints }) => {
  const others = complaints.splice(0).filter((complaint) => !/responded with a status of (409|422)/.test(complaint));
  complaints.push(...others);
});

testBookingForm({
  // SvelteKit adds this element once it has hydrated the page.
  hydrated: (page) => page.locator("#svelte-announcer").waitFor({ state: "attached" }),
  ticket: {
    choose: (page, name) => page.getByRole("radio", { name }).check(),
    expectChosen: (page, name) => expect(page.getByRole("radio", { name })).toBeChecked(),
  },
});
