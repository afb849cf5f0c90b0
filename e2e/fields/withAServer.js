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

const order = {
  email: "ada@example.com",
  note: "Ring\ntwice",
  size: "L",
  extras: ["card"],
  business: true,
  vatId: "DE123456",
  lines: [{ count: 2 }],
  password: "hush",
};

async function enterOrder(page) {
  await fill(page, { Email: order.email, Note: order.note, Count: "2", Password: order.password });
  await control(page, "Size").selectOption("L");
  for (const box of ["card", "Business"]) await control(page, box).check();
}

/** Posts the form as it stands, past the page's own check. */
async function errorsOnServer(page, request) {
  const data = await page.evaluate(() => `${new URLSearchParams(new FormData(document.forms[0]))}`);
  const headers = { accept: "application/json", "content-type": "application/x-www-form-urlencoded" };
  const { reply } = await (await request.post(page.url(), { data, headers })).json();
  return reply.errors;
}

export function withAServer() {
  test("a schema that is sent as JSON is shown, filled in and checked again", async ({ page, request }) => {
    await open(page, "/survey");
    await control(page, "Role").selectOption("teacher");
    await fill(page, { "Your full name": " A ", From: "2031-03-07", Until: "2031-03-06", Budget: "0.07" });
    for (const row of ["Pupils 1", "Pupils 2"]) {
      await button(page, "Add: Pupils").click();
      await fill(group(page, row), { "Pupil's address": "bo@example.com" });
    }
    await submit(page);
    const errors = await shownErrors(page);
    expect(Object.keys(errors)).toEqual(["name", "school", "until", "budget", "pupils.1.email"]);
    expect(errors.school).toBe("Name your school");
    expect(await errorsOnServer(page, request)).toEqual(errors);

    await fill(page, { "Your full name": " Ada ", School: "Hill", Until: "2031-03-07", Budget: "4.35" });
    await button(page, "Remove: Pupils 2").click();
    const days = { from: "2031-03-07", until: "2031-03-07" };
    const pupils = [{ email: "bo@example.com" }];
    await expectOutput(page, { name: "Ada", role: "teacher", school: "Hill", ...days, budget: 4.35, pupils });
  });

  for (const library of ["zod", "valibot", "arktype"]) {
    test(`a schema of ${library} gives the same form, errors and output, on page and server`, async ({
      page,
      request,
    }) => {
      await open(page, `/${library}?ssr`);
      const types = { Email: "email", Age: "number", News: "checkbox", Start: "date", Nickname: "text" };
      for (const [label, type] of Object.entries(types))
        await expect(control(page, label)).toHaveAttribute("type", type);
      await fill(page, { Email: "ada@example.com", Age: "17", Start: "2031-03-07", Code: "ab" });
      await control(page, "News").check();
      await control(page, "Plan").selectOption("team");
      await button(page, "Add: Guests").click();
      await submit(page);
      const errors = { age: "Adults only", "guests.0.name": "Name the guest" };
      expect([await shownErrors(page), await errorsOnServer(page, request)]).toEqual([errors, errors]);
      await expectAccessible(page);

      await fill(page, { Age: "18", Name: "Bo" });
      await expectOutput(page, {
        email: "ada@example.com",
        age: 18,
        news: true,
        plan: "team",
        start: { date: "2031-03-07T00:00:00.000Z" },
        code: "AB",
        guests: [{ name: "Bo" }],
      });
    });
  }

  test("what is entered before the script has come is kept", async ({ page }) => {
    const script = page.waitForEvent("request", (request) => request.url().endsWith("/client.js"));
    let release;
    const released = new Promise((resolve) => (release = resolve));
    await page.route("/client.js", (route) => released.then(() => route.continue()));
    await page.goto("/order?ssr", { waitUntil: "commit" });
    await script;
    await enterOrder(page);
    release();
    await fill(page, { "Vat id": "DE123456" });
    await expectOutput(page, order);
  });

  test.describe("with JavaScript off", () => {
    test.use({ javaScriptEnabled: false });

    test("the answer to a post keeps all but secrets, shows errors, and brings conditional fields", async ({
      page,
    }) => {
      await page.goto("/order?ssr");
      await expect(control(page, "Size")).toHaveValue("M");
      await expect(control(page, "Vat id")).toHaveCount(0);
      await enterOrder(page);
      await button(page, "Submit").click();

      await expect(control(page, "Vat id")).toHaveAccessibleDescription("This field is required");
      await expect(control(page, "Vat id")).toHaveAttribute("aria-invalid", "true");
      await expect(control(page, "Password")).toHaveValue("");
      await fill(page, { "Vat id": "DE123456", Password: "hush" });
      await button(page, "Submit").click();
      expect(JSON.parse(await page.locator("pre").textContent())).toEqual(order);
    });

    test("the stored times of a JSON Schema show, and are posted as the same instants", async ({ page }) => {
      await page.goto("/imported?ssr");
      await fill(page, { Name: "Ada" });
      await button(page, "Submit").click();
      const times = { start: "2031-03-07T08:00:00Z", call: "07:30:00Z" };
      expect(JSON.parse(await page.locator("pre").textContent())).toEqual({
        name: "Ada",
        seat: "w",
        address: "Ulm\nGermany",
        ...times,
      });
    });

    test("a free object is posted as it shows", async ({ page }) => {
      await page.goto("/settings?ssr");
      await button(page, "Submit").click();
      expect(JSON.parse(await page.locator("pre").textContent())).toEqual({ settings: { retries: 3 } });
    });
  });
}
