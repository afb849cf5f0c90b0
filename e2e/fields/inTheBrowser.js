/* global probe */
import fc from "fast-check";
import {
  button,
  control,
  expect,
  expectAccessible,
  expectOutput,
  fill,
  group,
  open,
  shownErrors,
  submit,
  test,
} from "./harness.js";
import { markup } from "./pages/markup.js";
import { randomForms } from "./randomForms.js";

export function inTheBrowser() {
  test("a form of every kind is accessible while blank, invalid and filled in", async ({ page }) => {
    await open(page, "/everything");
    await expectAccessible(page);

    expect(await submit(page)).toBeUndefined();
    await expect(control(page, "Name")).toBeFocused();
    await expect(control(page, "Email")).toHaveAccessibleDescription("This field is required");
    await expect(group(page, "Guests")).toHaveAccessibleDescription(/at least 1/);
    await expectAccessible(page);

    const texts = {
      Email: "ada@example.com",
      Site: "https://example.com",
      Phone: "030 1234567",
      Password: "Secret123",
    };
    await fill(page, { Name: "admin", ...texts, Bio: "One\nTwo", Age: "36", Born: "1990-12-10", Alarm: "07:30" });
    await expect(control(page, "Name")).toHaveAccessibleDescription("That name may confuse");
    await control(page, "Plan").selectOption("team");
    await control(page, "By").selectOption("card");
    for (const box of ["streams", "Terms"]) await control(page, box).check();
    await fill(page, { Seats: "4", City: "London", Digits: "1234", Text: "First" });

    // An error that no control stands for leads to the button that mends it.
    expect(await submit(page)).toBeUndefined();
    await expect(button(page, "Add: Guests")).toBeFocused();
    await page.keyboard.press("Enter");
    await page.keyboard.type("Bo");
    await control(page, "Name of a new entry").fill("chess");
    await page.keyboard.press("Enter");
    await page.keyboard.type("9");
    await button(page, "Add: Reply").click();
    await page.keyboard.type("Second");
    await expectAccessible(page);
    await expectOutput(page, {
      name: "admin",
      email: "ada@example.com",
      site: "https://example.com",
      phone: "030 1234567",
      password: "Secret123",
      bio: "One\nTwo",
      age: 36,
      born: "1990-12-10",
      alarm: "07:30",
      plan: "team",
      seats: 4,
      topics: ["streams"],
      terms: true,
      address: { city: "London" },
      payment: { by: "card", digits: "1234" },
      guests: [{ guest: "Bo" }],
      scores: { chess: 9 },
      comment: { text: "First", reply: { text: "Second" } },
    });
  });

  test("rows are added, moved and removed by keyboard, and the focus is never lost", async ({ page }) => {
    await open(page, "/rows");
    for (const name of ["Ada", "", "Cy"]) {
      await button(page, "Add: Guests").press("Enter");
      await page.keyboard.type(name);
    }
    await expect(button(page, "Add: Guests")).toBeDisabled();

    await button(page, "Move down: Guests 1").focus();
    for (let presses = 0; presses < 3; presses++) await page.keyboard.press("Enter");
    await expect(button(page, "Move down: Guests 3")).toBeFocused();
    await expect(control(group(page, "Guests 3"), "Name")).toHaveValue("Ada");
    expect(await shownErrors(page)).toEqual({ "guests.0.name": "This field is required" });

    await button(page, "Remove: Guests 1").press("Enter");
    await expect(button(page, "Remove: Guests 1")).toBeFocused();
    await expectOutput(page, { guests: [{ name: "Cy" }, { name: "Ada" }] });
    await button(page, "Remove: Guests 2").press("Enter");
    await page.keyboard.press("Enter");
    await expect(button(page, "Add: Guests")).toBeFocused();
    await expectOutput(page, { guests: [] });
  });

  test("a keystroke renders no field but its own, and one that it calls for", async ({ page }) => {
    await open(page, "/large");
    async function rendersOf(name, key) {
      await page.evaluate(() => (probe.renders.length = 0));
      await page.locator(`[name="${name}"]`).press(key);
      await page.evaluate(() => new Promise(requestAnimationFrame));
      return page.evaluate(() => [...new Set(probe.renders)]);
    }
    for (const name of ["text100", "address.city", "lines.1.product"]) {
      // The error comes, stays and goes.
      const renders = [await rendersOf(name, "a"), await rendersOf(name, "b"), await rendersOf(name, "c")];
      expect(renders).toEqual([[name], [], [name]]);
    }
    expect(await rendersOf("code", "X")).toEqual(["discount"]);
  });

  for (const path of ["/markup", "/markup?ssr"]) {
    test(`labels, choices, words and messages stay text at ${path}`, async ({ page }) => {
      await open(page, path);
      await submit(page);
      for (const text of [
        "label[for]",
        "option",
        "legend",
        "[data-part=option]",
        "[data-part=add]",
        "[data-part=error]",
      ])
        expect(await page.locator(text).allTextContents(), text).toContain(markup);
      await expect(page.locator("img, u")).toHaveCount(0);
      await expect(page).toHaveTitle("Form");

      await page.locator("[name=text]").fill(markup);
      await control(page, "Choice").selectOption({ label: markup });
      await expectOutput(page, { text: markup, choice: markup, boxes: [], rows: [markup] });
    });
  }

  test("a free object is edited as JSON, and keeps its types on the way to the server", async ({ page }) => {
    await open(page, "/settings");
    await expectOutput(page, { settings: { retries: 3 } });
    await fill(page, { Settings: '{ "retries": ' });
    expect(await submit(page)).toBeUndefined();
    await expect(control(page, "Settings")).toBeFocused();
    await fill(page, { Settings: '{ "retries": [1] }' });
    await expectOutput(page, { settings: { retries: [1] } });
  });

  test("a JSON Schema gives the form that its author meant", async ({ page }) => {
    await open(page, "/imported");
    await expect(control(page, "Name")).toHaveAccessibleDescription("As in your passport");
    await expect(control(page, "Seat").locator(":checked")).toHaveText("Window");
    await control(page, "Gift").check();
    await submit(page);
    expect(await shownErrors(page)).toEqual({ name: "This field is required", card: "This field is required" });
    await expectAccessible(page);

    await control(page, "Gift").uncheck();
    await fill(page, { Name: "Ada", Start: "2031-03-08T11:00", Call: "12:15" });
    await control(page, "Address").fill("Ulm");
    await page.keyboard.type("!");
    await expectOutput(page, {
      name: "Ada",
      seat: "w",
      start: "2031-03-08T11:00:00Z",
      call: "12:15:00Z",
      address: "Ulm!",
    });
  });

  for (const path of ["/imported", "/imported?ssr"]) {
    test(`stored times show in the form's zone, and nothing untouched changes, at ${path}`, async ({ page }) => {
      await open(page, path);
      await expect(control(page, "Start")).toHaveValue("2031-03-07T08:00");
      await expect(control(page, "Call")).toHaveValue("07:30");
      await fill(page, { Name: "Ada" });
      const stored = { start: "2031-03-07T10:00:00+02:00", call: "09:30:00+02:00", address: "Ulm\nGermany" };
      expect((await submit(page)).page).toEqual({ name: "Ada", seat: "w", ...stored });
    });
  }

  test("the controls satisfy Zod's precision, its preprocess and a FileList", async ({ page }) => {
    await open(page, "/converted");
    await fill(page, { Alarm: "07:30", Price: "$12" });
    await control(page, "News").check();
    const photo = (name) => ({ name, mimeType: "image/png", buffer: Buffer.from("x") });
    await control(page, "Photos").setInputFiles([photo("a.png"), photo("b.png")]);
    await expectOutput(page, { alarm: "07:30:00", price: 1200, news: true, photos: ["a.png", "b.png"] });
  });

  test("random forms are accessible, and submit exactly what was entered", async ({ page, server }) => {
    const { SEED = 1, RUNS = 12 } = process.env;
    test.setTimeout(RUNS * 20_000);
    page.setDefaultTimeout(10_000);
    const property = fc.asyncProperty(randomForms, fc.boolean(), async ({ saved, enter, output }, isFromServer) => {
      await open(page, `/${server.publish(saved)}${isFromServer ? "?ssr" : ""}`);
      await enter(page);
      await expectAccessible(page);
      await expectOutput(page, output);
    });
    await fc.assert(property, {
      seed: +SEED,
      numRuns: +RUNS,
      endOnFailure: true,
      unbiased: true,
      includeErrorInReport: true,
    });
  });
}
