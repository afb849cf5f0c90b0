/* global probe */
// The recipes of docs/guides/recipes.md, whose code the page imports from there.
import { declareSuites, expect, test } from "../../forms/harness.js";

function editingARecord() {
  const bodiesOf = (server) => () => server.saves.map(({ body }) => body);

  test("a PATCH has only the changes, and the server's copy becomes the clean state", async ({ open, server }) => {
    const { page, control, fill, press } = await open("profile");
    const save = page.getByRole("button", { name: "Save" });
    await expect(save).toBeDisabled();
    await fill({ name: "grace", age: "" });
    await press("Save");
    await expect.poll(bodiesOf(server)).toEqual([{ name: "grace", age: null }]);
    server.saves[0].answer({ name: "Grace", city: "London", age: null });
    await expect(control("name")).toHaveValue("Grace");
    await expect(save).toBeDisabled();
  });

  test("what is typed during a PATCH stays, and is the next one", async ({ open, server }) => {
    const { control, fill, press } = await open("profile");
    await fill({ name: "grace", age: "37" });
    await press("Save");
    await expect.poll(bodiesOf(server)).toEqual([{ name: "grace", age: 37 }]);
    await fill({ city: "", age: "36" });
    server.saves[0].answer({ name: "Grace", city: "London", age: 37 });
    await expect(control("name")).toHaveValue("Grace");
    await expect(control("age")).toHaveValue("36");
    await press("Save");
    await expect.poll(() => server.saves[1]?.body).toEqual({ city: "", age: 36 });
  });

  test("a refused PATCH shows the errors that are still about the form", async ({ open, server }) => {
    const { page, control, error, fill, press, takeComplaints } = await open("profile");
    await fill({ name: "root", city: "Atlantis" });
    await press("Save");
    await expect.poll(bodiesOf(server)).toHaveLength(1);
    await fill({ city: "Athens" });
    server.saves[0].answer({ errors: { name: "That is taken", city: "No such city", tenant: "Suspended" } }, 422);
    await expect(error("name")).toHaveText("That is taken");
    await expect(error("")).toHaveText("Suspended");
    await expect(error("city")).toHaveText("");
    await expect(control("name")).toBeFocused();
    await expect(page.getByRole("button", { name: "Save" })).toBeEnabled();
    // Chromium notes the status in its console.
    expect((await takeComplaints()).filter((text) => !text.includes("422"))).toEqual([]);
  });

  test("a PATCH that gets no answer says so, and loses nothing", { tag: "@chromium" }, async ({ open }) => {
    const { page, control, error, fill, press, takeComplaints } = await open("profile", {});
    await page.context().setOffline(true);
    await fill({ name: "Grace" });
    await press("Save");
    await expect(error("")).toHaveText(/not saved/);
    await expect(control("name")).toHaveValue("Grace");
    await expect(page.getByRole("button", { name: "Save" })).toBeEnabled();
    expect(await takeComplaints()).toEqual([expect.stringContaining("ERR_INTERNET_DISCONNECTED")]);
  });
}

function aGuardAgainstLeaving() {
  // WebDriver answers the browser's question by itself, so only Chromium can show it.
  const inChromium = { tag: "@chromium" };

  /** Opens a page of its own, in which the person says "Stay" whenever the browser asks. */
  async function openGuarded(open, name) {
    const form = await open(name, {});
    const questions = [];
    form.page.on("dialog", (dialog) => (questions.push(dialog.type()), dialog.dismiss()));
    await form.control("name").click();
    const leave = () => form.page.evaluate(() => location.assign("/profile"));
    const expectToStay = async () => {
      await leave();
      await expect.poll(() => questions.splice(0)).toEqual(["beforeunload"]);
    };
    const expectToArrive = async (path) => {
      await form.page.waitForURL(`**/${path}`);
      expect(questions).toEqual([]);
    };
    return { ...form, leave, expectToStay, expectToArrive };
  }

  test("the guard asks while there are edits, and not after a reset", inChromium, async ({ open }) => {
    const { control, fill, press, leave, expectToStay, expectToArrive } = await openGuarded(open, "member");
    await fill({ name: "Ada" });
    await expectToStay();
    await expect(control("name")).toHaveValue("Ada");
    await press("Reset");
    await leave();
    await expectToArrive("profile");
  });

  for (const [name, destination, title] of [
    ["posted", "posts", "goes to an action"],
    ["postedLater", "posts", "goes to an action after an async rule"],
    ["navigating", "profile", "has a handler that navigates"],
  ]) {
    test(`the guard lets through a submit that ${title}`, inChromium, async ({ open }) => {
      const { fill, press, expectToStay, expectToArrive } = await openGuarded(open, name);
      await fill({ name: "Ada", email: "ada@" });
      await press("Submit");
      await expectToStay();
      await fill({ email: "ada@example.com" });
      await press("Submit");
      await expectToArrive(destination);
    });
  }

  test("the guard asks after a failed save, and after an edit to what was saved", inChromium, async ({ open }) => {
    const { page, fill, submit, leave, expectToStay, expectToArrive } = await openGuarded(open, "member");
    await page.evaluate(() => void (probe.saving = () => probe.store.setErrors({ name: "That is taken" })));
    await fill({ name: "Ada" });
    await submit();
    await expectToStay();
    await page.evaluate(() => delete probe.saving);
    await fill({ name: "Grace" });
    await submit();
    await fill({ name: "Grace H" });
    await expectToStay();
    await submit();
    await leave();
    await expectToArrive("profile");
  });

  test("the guard goes with its component", inChromium, async ({ open }) => {
    const { page, fill, leave, expectToArrive } = await openGuarded(open, "member");
    await fill({ name: "Ada" });
    await page.evaluate(() => probe.stop());
    await leave();
    await expectToArrive("profile");
  });
}

function anErrorSummary() {
  const linesOf = (page) => () =>
    page.locator("[role=alert] :is(p, li)").evaluateAll((lines) => lines.map((line) => line.textContent));

  test("the summary lists the errors of a submit in order, and each leads to its field", async ({ open }) => {
    const { page, control, error, fill, submit } = await open("summary");
    await fill({ "address.city": "X", email: "ada@" });
    await expect(error("address.city")).toHaveText("Enter at least 2 characters");
    expect(await linesOf(page)()).toEqual([]);
    await submit();
    const lines = [
      "Name: This field is required",
      "Email: Enter a valid email address",
      "City: Enter at least 2 characters",
    ];
    await expect.poll(linesOf(page)).toEqual(lines);

    await page.locator("li:nth-child(3) a").click();
    await expect(control("address.city")).toBeFocused();
    await page.locator("li:nth-child(2) a").press("Enter");
    await expect(control("email")).toBeFocused();
    expect(await page.evaluate(() => location.hash)).toBe("");
    await fill({ email: "ada@example.com" });
    await expect.poll(linesOf(page)).toEqual([lines[0], lines[2]]);
  });

  test("the summary has a server's errors, also the form's own", async ({ open }) => {
    const { page, fill, submit } = await open("summary");
    await page.evaluate(() => {
      probe.saving = () => probe.store.setErrors({ name: "That is taken", tenant: "Suspended" });
    });
    await fill({ name: "Ada" });
    await submit();
    await expect.poll(linesOf(page)).toEqual(["Suspended", "Name: That is taken"]);
  });
}

test.use({ pages: new URL("pages/", import.meta.url).href });
declareSuites({ react: [editingARecord, aGuardAgainstLeaving, anErrorSummary] });
