import { expect } from "../support/test.js";
import { test, testBookingForm } from "./booking.js";

test.use({ example: "sveltekit" });

testBookingForm({
  // SvelteKit adds this element once it has hydrated the page.
  hydrated: (page) => page.locator("#svelte-announcer").waitFor({ state: "attached" }),
  ticket: {
    choose: (page, name) => page.getByRole("radio", { name }).check(),
    expectChosen: (page, name) => expect(page.getByRole("radio", { name })).toBeChecked(),
  },
});
