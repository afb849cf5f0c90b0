/* global probe */
import { expect, test } from "../harness.js";

const valid = { email: "ada@example.com", name: "ada", password: "long enough", again: "long enough" };

export function validation() {
  test("a form is filled in with the keyboard, and errors come and go", async ({ open }) => {
    const { page, control, error, saved } = await open("signUp");
    await control("email").focus();
    await page.keyboard.type("ada@");
    await expect(error("email")).toHaveText("");
    await page.keyboard.press("Tab");
    await expect(error("email")).toHaveText("Enter a valid email address");
    await page.keyboard.press("Shift+Tab");
    await page.keyboard.press("End");
    await page.keyboard.type("b.co");
    await expect(error("email")).toHaveText("");
    for (const text of ["ada", "long enough", "long enough", "36"]) {
      await page.keyboard.press("Tab");
      await page.keyboard.insertText(text);
    }
    await page.keyboard.press("Enter");
    await expect.poll(saved).toEqual([{ ...valid, email: "ada@b.co", age: 36 }]);
  });

  test("Enter during a debounce waits for the check, and then refuses", async ({ open }) => {
    const { page, fill, control, error, saved } = await open("signUp");
    await fill({ ...valid, name: "" });
    await expect(page.locator("output")).toHaveText("Idle");
    await page.evaluate(() => void (probe.hold = new Promise((resolve) => (probe.answer = resolve))));
    await control("name").fill("taken");
    expect(await page.locator("output").textContent()).toBe("Checking");
    await page.keyboard.press("Enter");
    expect(await page.evaluate(() => [probe.asked.at(-1), probe.store.getState().isSubmitting])).toEqual([
      "taken",
      true,
    ]);
    await page.evaluate(() => probe.answer());
    await expect(error("name")).toHaveText("That is taken");
    await expect(control("name")).toBeFocused();
    expect(await saved()).toEqual([]);
  });

  test("typing a password runs no email check", async ({ open }) => {
    const { page, fill, control } = await open("signUp");
    await fill({ email: valid.email });
    await control("password").pressSequentially("secret");
    expect(await page.evaluate(() => probe.asked)).toEqual([valid.email]);
  });

  test("a mismatch shows while other fields are invalid, and goes when the first password is fixed", async ({
    open,
  }) => {
    const { fill, error } = await open("signUp");
    await fill({ email: "ada@", password: "long enouhg", again: "long enough", age: "1" });
    await expect(error("again")).toHaveText("The passwords differ");
    await fill({ password: "long enough" });
    await expect(error("again")).toHaveText("");
  });

  test("a blank optional number is absent, and 1e is an error", async ({ open }) => {
    const { fill, control, error, submit } = await open("signUp");
    await fill(valid);
    expect(await submit()).toStrictEqual(valid);
    await control("age").pressSequentially("1e");
    expect(await submit()).toBeUndefined();
    await expect(error("age")).toHaveText("Enter a whole number");
    await control("age").press("End");
    await control("age").press("1");
    expect(await submit()).toEqual({ ...valid, age: 10 });
  });

  test("a hidden field neither blocks nor leaks, and has its text when it comes back", async ({ open }) => {
    const { fill, control, error, submit } = await open("business");
    await expect(control("vatId")).toBeHidden();
    await control("kind", "business").check();
    await fill({ vatId: "DE1" });
    expect(await submit()).toBeUndefined();
    await expect(error("vatId")).toHaveText("Enter at least 8 characters");
    await control("kind", "personal").check();
    await expect(control("vatId")).toBeHidden();
    expect(await submit()).toEqual({ kind: "personal", vatId: null });
    await control("kind", "business").check();
    await expect(control("vatId")).toHaveValue("DE1");
  });

  test("a step that is not mounted still counts, and keeps its value", async ({ open }) => {
    const { fill, control, error, press, submit, takeComplaints } = await open("wizard");
    await press("Turn");
    await fill({ second: "two" });
    expect(await submit()).toBeUndefined();
    await expect.poll(takeComplaints).toEqual([expect.stringContaining('The submit failed on "first"')]);
    await press("Turn");
    await expect(control("first")).toHaveValue("");
    await expect(error("first")).toHaveText("This field is required");
    await fill({ first: "one" });
    await press("Turn");
    await expect(control("second")).toHaveValue("two");
    expect(await submit()).toEqual({ first: "one", second: "two" });
  });

  test("a disabled form whose save fails keeps every value", async ({ open }) => {
    const { page, fill, control, press, submit, takeComplaints } = await open("signUp");
    await fill(valid);
    await page.evaluate(() => void (probe.saving = () => new Promise((_, reject) => (probe.fail = reject))));
    await press("Submit");
    await expect(control("name")).toBeDisabled();
    await page.waitForFunction(() => !!probe.fail);
    await page.evaluate(() => {
      probe.saving = undefined;
      probe.fail(new Error("Offline"));
    });
    await expect(control("name")).toBeEnabled();
    await expect.poll(takeComplaints).toEqual(["Offline"]);
    for (const [name, value] of Object.entries(valid)) await expect(control(name)).toHaveValue(value);
    expect(await submit()).toEqual(valid);
  });

  test("an error from the server shows as text, takes the focus, and goes with the next edit", async ({ open }) => {
    const { page, fill, control, error, submit } = await open("signUp");
    await fill(valid);
    await page.evaluate(() => void (probe.saving = () => probe.store.setErrors({ password: "<b>Leaked</b>" })));
    await submit();
    await expect(error("password")).toHaveText("<b>Leaked</b>");
    await expect(control("password")).toBeFocused();
    await page.keyboard.type("!");
    await expect(error("password")).toHaveText("");
  });

  test("the error, the text and the focus stay with their row", async ({ open }) => {
    const { page, fill, control, error, sent, values } = await open("seats");
    const rows = (action, ...args) =>
      page.evaluate(([action, args]) => probe.store.array("seats")[action](...args), [action, args]);
    await fill({ "seats.0.name": "A" });
    await control("seats.0.kind", "child").check();
    await control("seats.0.age").pressSequentially("1e");
    await control("seats.0.name").focus();
    await page.keyboard.press("Home");

    for (const [index, count, ...action] of [
      [1, 4, "insert", 0, { name: "New" }],
      [3, 4, "move", 1, 3],
      [2, 3, "remove", 1],
      [0, 3, "swap", 0, 2],
    ]) {
      await rows(...action);
      await expect(page.locator("select")).toHaveCount(count);
      await expect(control(`seats.${index}.name`)).toBeFocused();
      await expect(control(`seats.${index}.name`)).toHaveValue("A");
      await expect(error(`seats.${index}.name`)).toHaveText("Enter at least 2 characters");
      await expect(control(`seats.${index}.kind`, "child")).toBeChecked();
      await expect(page.locator("[aria-invalid]")).toHaveCount(2);
    }
    expect(await control("seats.0.age").evaluate((input) => input.validity.badInput)).toBe(true);
    await page.keyboard.type("L");
    expect((await values()).seats).toEqual([
      { name: "LA", age: NaN, kind: "child", role: "guest" },
      { name: "Cy", kind: "adult", role: "guest" },
      { name: "New", role: "admin" },
    ]);
    expect((await sent()).filter((entry) => !entry.endsWith("=")).map((entry) => entry.slice(6))).toEqual([
      ...["0.name=LA", "0.kind=child", "0.role=guest", "1.name=Cy", "1.kind=adult", "1.role=guest"],
      ...["2.name=New", "2.role=admin"],
    ]);
  });

  test("a new row takes no tick from the row whose place it takes", async ({ open }) => {
    const { page, control, submit } = await open("seats");
    await page.evaluate(() => probe.store.array("seats").append({ name: "Di" }));
    await control("seats.3.kind", "adult").check();
    await page.evaluate(() => probe.store.array("seats").insert(3, { name: "New" }));
    await expect(control("seats.4.kind", "adult")).toBeChecked();
    await expect(control("seats.3.kind", "adult")).not.toBeChecked();
    expect((await submit()).seats.slice(3)).toEqual([
      { name: "New", role: "admin" },
      { name: "Di", kind: "adult", role: "admin" },
    ]);
  });

  test("a reset brings removed rows back and takes added ones away", async ({ open }) => {
    const { page, press, sent, isDirty } = await open("seats");
    const before = await sent();
    for (const change of [
      () => probe.store.array("seats").append({ name: "New" }),
      () => probe.store.array("seats").remove(0),
    ]) {
      await page.evaluate(change);
      await expect.poll(sent).not.toEqual(before);
      await press("Reset");
      await expect.poll(sent).toEqual(before);
      expect(await isDirty()).toBe(false);
    }
  });
}
