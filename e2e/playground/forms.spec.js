import { readFile } from "node:fs/promises";
import { button, choose, expect, expectAccessible, output, panel, root, test } from "./fixtures.js";

const control = (page, name) => page.locator(`[name="${name}"]:visible`);
const stateOf = (page, name) => panel(page, "Live state").locator(`tr:has(th button:text-is("${name}")) td`);

test.beforeEach(({ page }) => page.goto("/"));

for (const framework of ["React", "Vue", "Svelte", "Plain DOM"]) {
  test(`${framework}: the sign-up form is filled with the keyboard, its errors come and go, and it submits`, async ({
    page,
  }) => {
    const { keyboard } = page;
    const expectError = (name, message) => expect(control(page, name)).toHaveAccessibleDescription(message);
    const inspector = panel(page, "Live state");
    await choose(page, framework);
    await expect(control(page, "vatId")).toHaveCount(0);

    await page.getByLabel("Language", { exact: true }).press("Tab");
    await keyboard.type("ada");
    await expectError("username", "That name is taken");
    await keyboard.type("_l");
    await expectError("username", "");

    await keyboard.press("Tab");
    await keyboard.type("ada@");
    await expectError("email", "Enter a valid email address");
    await keyboard.type("example.com");
    await expectError("email", "");

    await keyboard.press("Tab");
    await keyboard.type("Engine184");
    await keyboard.press("Tab");
    await keyboard.type("Engine1843");
    await expectError("confirmPassword", "The passwords differ");
    await expect(inspector).not.toContainText("Checking");
    await keyboard.press("Shift+Tab");
    await keyboard.press("End");
    await keyboard.type("3");
    await expectError("confirmPassword", "");
    await expect(inspector).toContainText("checked 2 of 6 fields: password, confirmPassword");
    await expect(inspector).not.toContainText("Engine");

    await expect(stateOf(page, "vatId")).toHaveText(["", "Inactive"]);
    await keyboard.press("Tab");
    await keyboard.press("Tab");
    await keyboard.press("ArrowRight");
    await expect(stateOf(page, "vatId")).toHaveText(["", /^Active, required/]);
    await keyboard.press("Enter");
    await expect(control(page, "vatId")).toBeFocused();
    await expectError("vatId", "This field is required");
    await expect(output(page)).toHaveCount(0);
    await expectAccessible(page);

    await keyboard.type("GB123456789");
    await keyboard.press("Enter");
    await expect(output(page)).toHaveText(`{
      username: "ada_l", email: "ada@example.com", password: "Engine1843", confirmPassword: "Engine1843",
      kind: "business", vatId: "GB123456789",
    }`);
  });
}

test("values go along to another framework, and each speaks the chosen language", async ({ page }) => {
  await control(page, "username").fill("root");
  await control(page, "email").fill("nobody");
  for (const [framework, language, label, taken, invalid] of [
    ["React", "Deutsch", "Benutzername", "Dieser Name ist vergeben", /gültige E-Mail/],
    ["Vue", "日本語", "ユーザー名", "この名前はすでに使われています", /メールアドレス/],
    ["Svelte", "Deutsch", "Benutzername", "Dieser Name ist vergeben", /gültige E-Mail/],
    ["Plain DOM", "Español", "Nombre de usuario", "Ese nombre ya está en uso", /correo/],
  ]) {
    await choose(page, framework);
    await page.getByLabel("Language", { exact: true }).selectOption(language);
    await expect(page.getByLabel(label)).toHaveValue("root");
    await expect(page.getByLabel(label)).toHaveAccessibleDescription(taken);
    await expect(control(page, "email")).toHaveAccessibleDescription(invalid);
  }
});

test("the source on the page is the file that runs", async ({ page }) => {
  await choose(page, "Vue");
  await choose(page, "SignUp.vue");
  const shown = await page.getByRole("group", { name: "SignUp.vue" }).textContent();
  expect(shown).toBe(await readFile(`${root}/src/examples/signUp/SignUp.vue`, "utf8"));
});

test("an order's rows are added, moved and removed, and an error stays with its row", async ({ page }) => {
  const item = (number) => page.getByRole("group", { name: `Item ${number}` });
  await choose(page, "Order");
  await item(1).getByLabel("Quantity").fill("0");
  await button(item(1), "Down").click();
  await expect(item(2).getByLabel("Quantity")).toHaveValue("0");
  await expect(item(2).getByLabel("Quantity")).toHaveAccessibleDescription("Enter 1 or more");
  await expect(item(1).getByLabel("Quantity")).toHaveAccessibleDescription("");
  await expectAccessible(page);

  await button(item(2), "Remove").click();
  await button(item(1), "Remove").click();
  await button(page, "Place order").click();
  await expect(panel(page, "Order")).toContainText("Add at least one item");

  await button(page, "Add an item").click();
  await item(1).getByLabel("Product").selectOption("Shirt");
  await item(1).getByLabel("Size").selectOption("M");
  await item(1).getByLabel("Quantity").fill("3");
  await button(page, "Place order").click();
  await expect(output(page)).toHaveText(
    '{ items: [ { product: "Shirt", quantity: 3, size: "M", total: 60, }, ], delivery: "Pickup", total: 60, }',
  );
});

test("the wizard checks one step at a time, and keeps the steps that are off the page", async ({ page }) => {
  await choose(page, "Wizard");
  await control(page, "arrival").fill("2030-05-03");
  await control(page, "departure").fill("2030-05-01");
  await control(page, "guests").fill("5");
  await button(page, "Next").click();
  await expect(control(page, "departure")).toHaveAccessibleDescription("Leave after you arrive");
  await control(page, "departure").fill("2030-05-06");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("heading", { name: "Contact" })).toBeFocused();

  await control(page, "name").fill("Ada");
  await control(page, "email").fill("ada@example.com");
  await button(page, "Next").click();
  await expect(control(page, "phone")).toHaveAccessibleDescription("This field is required");
  await button(page, "Back").click();
  await expect(control(page, "arrival")).toHaveValue("2030-05-03");
  await control(page, "guests").fill("4");
  await button(page, "Next").click();
  await expect(control(page, "phone")).toHaveAccessibleDescription("");
  await button(page, "Next").click();

  await control(page, "payment").selectOption("Card");
  await button(page, "Book").click();
  await expect(output(page)).toHaveText(`{
    arrival: "2030-05-03", departure: "2030-05-06", guests: 4, name: "Ada", email: "ada@example.com", payment: "Card",
  }`);
  await expectAccessible(page);
});

test("the wizard has what was entered after a reload, until that is discarded", async ({ page }) => {
  await choose(page, "Wizard");
  await control(page, "guests").fill("7");
  await page.reload();
  await choose(page, "Wizard");
  await expect(control(page, "guests")).toHaveValue("7");
  await button(page, "Start again").click();
  await expect(control(page, "guests")).toHaveValue("2");
  await expect(button(page, "Start again")).toHaveCount(0);
});

test("the note saves itself", async ({ page }) => {
  await choose(page, "Autosave");
  await control(page, "title").fill("Errands");
  await expect(output(page)).toHaveText('{ title: "Errands", priority: "Low" }');
  await expect(panel(page, "Autosave").getByText("Saved", { exact: true })).toBeVisible();
  await expectAccessible(page);
});
