import { button, choose, expect, expectAccessible, panel, test } from "./fixtures.js";

const control = (page, name) => page.locator(`[name="${name}"]:visible`);

test.describe("the note", () => {
  const expectSaved = (page) => expect(panel(page, "Autosave").getByText("Saved", { exact: true })).toBeVisible();
  const storedNote = (page) => page.evaluate(() => JSON.parse(sessionStorage.getItem("note")));

  test.beforeEach(({ page }) => page.goto("/#/forms?example=autosave"));

  test("outlasts a reload, before and after it is saved", async ({ page }) => {
    await control(page, "title").fill("Errands");
    await page.reload();
    await expect(control(page, "title")).toHaveValue("Errands");
    await expect.poll(() => storedNote(page)).toEqual({ title: "Errands", priority: "Low" });

    await control(page, "title").fill("Chores");
    await expectSaved(page);
    await page.reload();
    await expect(control(page, "title")).toHaveValue("Chores");
  });

  test("merges a colleague's change to another field", async ({ page }) => {
    await button(page, "Let a colleague rename it").click();
    await control(page, "priority").selectOption("High");
    await expect(control(page, "title")).toHaveValue("Party food");
    await expect.poll(() => storedNote(page)).toEqual({ title: "Party food", priority: "High" });

    await button(page, "Let a colleague rename it").click();
    await button(page, "Fetch again").click();
    await expect(control(page, "title")).toHaveValue("Picnic");
  });

  for (const [choice, title] of [
    ["Keep mine", "Errands"],
    ["Take theirs", "Party food"],
  ]) {
    test(`shows a conflict, which "${choice}" settles`, async ({ page }) => {
      const conflict = page.getByText("A colleague has entered “Party food”.");
      await button(page, "Let a colleague rename it").click();
      await control(page, "title").fill("Errands");
      await expect(conflict).toBeVisible();
      await expect(control(page, "title")).toHaveValue("Errands");
      if (choice === "Keep mine") await expectAccessible(page);

      await button(page, choice).click();
      await expect(conflict).toBeHidden();
      await expect(control(page, "title")).toHaveValue(title);
      await expect.poll(() => storedNote(page)).toEqual({ title, priority: "Low" });
      await expect(panel(page, "Autosave").getByText(/^(Saved|Nothing to save)$/)).toBeVisible();
    });
  }
});

test.describe("the order", () => {
  const item = (page, number) => page.getByRole("group", { name: `Item ${number}` });

  test.beforeEach(({ page }) => page.goto("/#/forms?example=order"));

  test("computes its totals", async ({ page }) => {
    await expect(control(page, "total")).toHaveValue("28");
    await control(page, "items.0.quantity").fill("5");
    await expect(control(page, "items.0.total")).toHaveValue("20");
    await expect(control(page, "total")).toHaveValue("40");
    await expect(control(page, "total")).not.toBeEditable();
    await control(page, "items.0.quantity").fill("0");
    await expect(control(page, "total")).toHaveValue("");
  });

  for (const [number, left] of [
    [1, "Shirt"],
    [2, "Notebook"],
  ]) {
    test(`loses only item ${number} to a double click, keeps the focus near, and undoes it`, async ({ page }) => {
      await expect(button(page, "Undo")).toBeDisabled();
      await button(item(page, number), "Remove").dblclick();
      await expect(item(page, 2)).toHaveCount(0);
      await expect(control(page, "items.0.product")).toHaveValue(left);
      await expect(control(page, "items.0.product")).toBeFocused();

      await button(page, "Undo").click();
      await expect(control(page, "items.0.product")).toHaveValue("Notebook");
      await expect(control(page, "items.1.product")).toHaveValue("Shirt");
      await expect(control(page, "total")).toHaveValue("28");
    });
  }
});

test("a change of language translates the errors that the plain DOM form shows", async ({ page }) => {
  await page.goto("/");
  await choose(page, "Plain DOM");
  await button(page, "Create account").click();
  await expect(control(page, "email")).toHaveAccessibleDescription("This field is required");
  await control(page, "username").fill("ada");
  await expect(control(page, "username")).toHaveAccessibleDescription("That name is taken");

  await page.getByLabel("Language", { exact: true }).selectOption("Deutsch");
  await expect(control(page, "email")).toHaveAccessibleDescription("Dieses Feld ist erforderlich");
  await expect(control(page, "username")).toHaveAccessibleDescription("Dieser Name ist vergeben");
});
