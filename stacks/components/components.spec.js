/* global form */
import { parseFormData } from "reliant-type";
import { expect, onReact, press, test } from "../support/test.js";
import { Order } from "./order.ts";

const london = { street: "Fleet Street", city: "London" };
const paris = { street: "Rue Cler", city: "Paris" };
const rome = { street: "Via Appia", city: "Rome" };

function servesEveryAddress() {
  test("one component serves a group and each row, also after rows move", async ({ page, open, site }) => {
    await open("OrderForm", { initialValues: { billing: london, stops: [paris, { street: rome.street }] } });
    const city = (group) => page.getByRole("group", { name: group }).getByRole("textbox", { name: "City" });
    await expect(city("Billing")).toHaveValue("London");

    await press(page, "Send");
    await expect(city("Stop 2")).toBeFocused();
    await expect(page.getByRole("group", { name: "Stop 2" })).toContainText("This field is required");

    await page.evaluate(() => form.array("stops").swap(0, 1));
    await expect(city("Stop 2")).toHaveValue("Paris");
    await press(page, "Send");
    await expect(city("Stop 1")).toBeFocused();
    await page.keyboard.type("Rome");
    await page.getByRole("textbox", { name: "Note" }).fill("Ring twice");
    await press(page, "Send");
    await expect
      .poll(() => site.posts.map((body) => parseFormData(Order, body).data))
      .toEqual([{ note: "Ring twice", billing: london, stops: [rome, paris] }]);
  });
}

test.describe("MUI", () => {
  test.use({ entry: "components/react/page.jsx" });
  onReact(["18", "19.3"], servesEveryAddress);
});

test.describe("Vuetify", () => {
  test.use({ entry: "components/vue/page.js" });
  servesEveryAddress();
});
