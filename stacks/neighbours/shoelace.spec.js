import { Interface, parseFormData } from "reliant-type";
import { expect, onReact, press, test } from "../support/test.js";
import { setAndReset, typeAndSend } from "./checks.js";

function followsEachKey() {
  test("sl-input sends what is typed and shows what is set", async ({ page, open, posted }) => {
    await open("Note");
    await typeAndSend({ page, posted });
    await setAndReset(page);
  });
}

test.describe("in React", () => {
  test.use({ entry: "neighbours/pages/shoelaceInReact.jsx" });
  onReact(["18", "19.3"], followsEachKey);
});

test.describe("in Vue", () => {
  test.use({ entry: "neighbours/pages/shoelaceInVue.js" });
  followsEachKey();
});

test.describe("in plain DOM", () => {
  test.use({ entry: "neighbours/pages/shoelace.js" });
  followsEachKey();

  const Order = Interface({
    first: "string!",
    last: "string!",
    terms: "boolean",
    alerts: "boolean",
    plan: "free|team",
  });

  for (const [moment, definedLate] of [
    ["their first render", false],
    ["they are defined", true],
  ]) {
    test(`elements that are bound before ${moment} work`, async ({ page, open, site }) => {
      await open("Order", { definedLate });
      const first = page.getByRole("textbox", { name: "First" });
      const sent = () => site.posts.map((body) => parseFormData(Order, body).data);

      await first.waitFor();
      await press(page, "Send");
      await expect(first).toBeFocused();

      await first.fill("Ada");
      await press(page, "Send");
      const asMarkedUp = { first: "Ada", last: "Lovelace", terms: false, alerts: true, plan: "free" };
      await expect.poll(sent).toEqual([asMarkedUp]);

      await page.getByRole("textbox", { name: "Last" }).fill("King");
      await page.getByText("Terms").click();
      await page.getByText("Alerts").click();
      await page.locator("sl-select").click();
      await page.getByRole("option", { name: "Team" }).click();
      const edited = { first: "Ada", last: "King", terms: true, alerts: false, plan: "team" };
      await expect.poll(() => page.evaluate(() => globalThis.form.getState().values)).toEqual(edited);
      await press(page, "Send");
      await expect.poll(sent).toEqual([asMarkedUp, edited]);
    });
  }
});
