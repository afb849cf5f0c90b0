// <Fields> with its own controls and with MUI's is the same form, so both are held to the same test.
import { parseFormData } from "reliant-type";
import { mui } from "../kits/drivers.js";
import { expect, onReact, press, test } from "../support/test.js";
import { Order } from "./order.ts";

test.use({ entry: "fields/page.jsx", timezoneId: "America/Los_Angeles" });

const looks = {
  Native: {
    enterDay: (page) => page.getByLabel("Delivery").fill("2031-05-01"),
    choose: (_page, select, value) => select.selectOption(value),
    muiControls: 0,
  },
  MUI: {
    enterDay: (page) => mui.date(page, "Delivery").enter("05/01/2031"),
    async choose(page, select, name) {
      await select.click();
      await page.getByRole("option", { name }).click();
      await expect(page.getByRole("option")).toHaveCount(0);
    },
    muiControls: 6,
  },
};

function testLook(look) {
  const { enterDay, choose, muiControls } = looks[look];

  test(`${look}: errors, a condition and moved rows, and then what was entered is sent`, async ({
    page,
    open,
    site,
  }) => {
    await open(look);
    const email = page.getByRole("textbox", { name: "Email" });
    const vatId = page.getByRole("textbox", { name: /vat id/i });
    const product = (row) => page.getByRole("combobox", { name: "Product" }).nth(row);
    const count = (row) => page.getByRole("spinbutton", { name: "Count" }).nth(row);

    await press(page, "Send");
    await expect(email).toBeFocused();
    for (const control of [email, product(0), count(0)]) {
      await expect(control).toHaveAccessibleDescription("This field is required");
      await expect(control).toHaveAttribute("aria-invalid", "true");
    }
    await page.keyboard.type("ada@example.com");

    await expect(vatId).toHaveCount(0);
    await page.getByRole("checkbox", { name: "Business" }).check();
    await vatId.fill("GB123456789");
    await expect(page.locator("[data-part=field] > [class*=Mui]")).toHaveCount(muiControls);
    await enterDay(page);

    await choose(page, product(0), "tea");
    await count(0).fill("2");
    await page.locator("[data-part=add]").click();
    await choose(page, product(1), "coffee");
    await page.locator("[data-part=moveUp]").nth(1).click();
    await expect(count(1)).toHaveValue("2");

    await press(page, "Send");
    await expect(count(0)).toBeFocused();
    await page.keyboard.type("12");
    await page.keyboard.press("Enter");

    const lines = [
      { product: "coffee", count: 12 },
      { product: "tea", count: 2 },
    ];
    await expect
      .poll(() => site.posts.map((body) => parseFormData(Order, body).data))
      .toEqual([{ email: "ada@example.com", business: true, vatId: "GB123456789", delivery: "2031-05-01", lines }]);
  });
}

testLook("Native");
onReact(["18", "19.3"], () => testLook("MUI"));
