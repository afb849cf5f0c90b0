// The recipes of docs/guides/order-recipes.md.
import { expect, press, test } from "../support/test.js";

test.use({ entry: "recipes/page.jsx" });

async function expectToSave(page, data) {
  await press(page, "Save");
  await expect.poll(() => page.evaluate(() => globalThis.saved)).toEqual([data]);
}

test("totals follow the lines, and wait for one that is invalid", async ({ page, open }) => {
  await open("Totals");
  await page.getByLabel("Quantity").fill("3");
  await expect(page.getByLabel("Total")).toHaveText("€13.50");
  await press(page, "Add a line");
  await expect(page.getByLabel("Amount")).toHaveText(["€13.50", "–"]);
  await expect(page.getByLabel("Total")).toHaveText("–");
  await page.getByLabel("Price").last().fill("1,200.10");
  await expect(page.getByLabel("Total")).toHaveText("€1,213.60");
  await expectToSave(page, {
    lines: [
      { quantity: 3, price: 4.5, total: 13.5 },
      { quantity: 1, price: 1200.1, total: 1200.1 },
    ],
    total: 1213.6,
  });
});

test("another country clears the region, and offers its own", async ({ page, open }) => {
  await open("Destination");
  const region = page.getByLabel("Region");
  await expect(region).toHaveValue("Troms");
  await page.getByLabel("Country").selectOption("Sweden");
  await expect(region.locator("option")).toHaveText(["Choose…", "Gotland", "Skåne"]);
  await press(page, "Save");
  await expect(region).toHaveAccessibleDescription("This field is required");

  await page.getByLabel("Country").selectOption("Norway");
  await expect(region).toHaveValue("");
  await region.selectOption("Oslo");
  await expectToSave(page, { country: "Norway", region: "Oslo" });
});

test("a masked amount is a number", async ({ page, open }) => {
  await open("Budget");
  const amount = page.getByLabel("Amount");
  await amount.clear();
  await press(page, "Save");
  await expect(amount).toHaveAccessibleDescription("This field is required");
  await expect(amount).toBeFocused();
  await press(page, "Reset");
  await expect(amount).toHaveValue("€ 1.200");

  await amount.clear();
  await amount.pressSequentially("12345,05");
  await expect(amount).toHaveValue("€ 12.345,05");
  await expectToSave(page, { amount: 12345.05 });
});

test("an upload is checked first, shows its progress, and can be tried again", async ({
  page,
  open,
  site,
  complaints,
}) => {
  const scan = (size) => ({ name: "scan.pdf", mimeType: "application/pdf", buffer: Buffer.alloc(size) });
  await open("Attachment");
  await page.getByLabel("Scan").setInputFiles(scan(5 * 2 ** 20 + 1));
  await press(page, "Save");
  await expect(page.getByLabel("Scan")).toHaveAccessibleDescription(/5.MB/);

  await page.getByLabel("Scan").setInputFiles(scan(100_000));
  await page.route("**/receipts", (route) => route.fulfill({ status: 503 }), { times: 1 });
  await press(page, "Save");
  await expect(page.getByText("The upload failed. Try again.")).toBeVisible();
  expect(complaints.splice(0)).toEqual([expect.stringContaining("503")]);

  await press(page, "Save");
  await expect(page.getByRole("status")).toHaveText("Uploaded");
  await expect(page.getByRole("progressbar")).toHaveJSProperty("value", 1);
  expect(site.posts.map((body) => body.get("scan").size)).toEqual([100_000]);
});

test("a dialog changes its row only when a valid edit is applied", async ({ page, open }) => {
  const bolt = { item: "Bolt", quantity: 1 };
  await open("Basket", { order: { lines: [bolt, { item: "Nut", quantity: 2 }] } });
  const quantity = page.getByLabel("Quantity");
  await press(page, "2 × Nut");
  await quantity.fill("9");
  await press(page, "Cancel");
  await expect(quantity).toHaveCount(0);

  await press(page, "2 × Nut");
  await expect(quantity).toHaveValue("2");
  await quantity.fill("0");
  await press(page, "Apply");
  await expect(quantity).toHaveAccessibleDescription("Enter 1 or more");
  await quantity.fill("5");
  await press(page, "Apply");
  await expect(page.getByRole("button", { name: "5 × Nut" })).toBeFocused();
  await expectToSave(page, { lines: [bolt, { item: "Nut", quantity: 5 }] });
});

test("the errors that show follow i18next's language", async ({ page, open }) => {
  await open("Translated");
  await page.getByLabel("Quantity").fill("2");
  await page.getByLabel("Coupon").fill("OLD");
  await page.getByLabel("Coupon").blur();
  await expect(page.getByLabel("Quantity")).toHaveAccessibleDescription("Enter 5 or more");
  await expect(page.getByLabel("Coupon")).toHaveAccessibleDescription("That coupon has expired");

  await press(page, "Deutsch");
  await expect(page.getByLabel("Menge")).toHaveAccessibleDescription("Mindestens 5");
  await expect(page.getByLabel("Gutschein")).toHaveAccessibleDescription("Dieser Gutschein ist abgelaufen");
});
