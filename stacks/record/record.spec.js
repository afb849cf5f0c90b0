// An invoice editor on TanStack Query, against a server that refuses a save of an outdated version.
import { bundle } from "../support/bundle.js";
import { serve } from "../support/site.js";
import { expect, press, quietTest } from "../support/test.js";
import { invoiceServer } from "./server.js";

const test = quietTest.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  bundled: [async ({}, use) => use(await bundle("record/page.jsx", "19.3")), { scope: "worker", timeout: 120_000 }],

  async server({ bundled }, use) {
    const server = invoiceServer();
    const site = await serve(bundled, server.handle);
    await use({ ...server, ...site });
    site.close();
  },

  open: ({ server }, use) =>
    use(async (page, name = "Invoices", props = {}) => {
      await page.goto(`${server.url}/?${new URLSearchParams({ name, props: JSON.stringify(props) })}`);
      await page.locator("form").waitFor();
    }),

  /** A page in another browser, which shares no storage with the first. */
  async colleague({ browser, open }, use) {
    const page = await browser.newPage();
    await open(page);
    await use(page);
    await page.close();
  },
});

const title = (page) => page.getByLabel("Title");
const cell = (page, line, label) => page.getByRole("group", { name: `Line ${line}` }).getByLabel(label);
const expectSaved = (page) => expect(page.getByRole("status")).toHaveText("Saved");
const refetch = (page) => page.evaluate(() => globalThis.refetch());
const drafts = (page) => page.evaluate(() => Object.values(localStorage).join());

/** Takes the complaints that a test has caused on purpose out of the list. */
function excuse(complaints, pattern) {
  complaints.splice(0, Infinity, ...complaints.filter((complaint) => !pattern.test(complaint)));
}

for (const [choice, settled] of [
  ["Keep mine", "Spring"],
  ["Take theirs", "Easter"],
]) {
  test(`two pages change one field, and "${choice}" settles it`, async ({
    page,
    colleague,
    open,
    server,
    complaints,
  }) => {
    await open(page);
    await title(colleague).fill("Easter");
    await expectSaved(colleague);

    await title(page).fill("Spring");
    await expect(page.getByRole("alert")).toContainText("Title: somebody else has entered “Easter”.");
    await expect(title(page)).toHaveValue("Spring");
    await cell(page, 1, "Quantity").fill("4");
    await expect(page.getByRole("status")).toHaveText("Cannot be saved like this");
    expect(server.statuses).toEqual([200, 409]);

    await press(page, choice);
    await expectSaved(page);
    await expect(page.getByRole("alert")).toBeEmpty();
    await expect(title(page)).toHaveValue(settled);
    expect(server.invoices[1]).toMatchObject({ version: 3, title: settled, total: 950 });

    await refetch(colleague);
    await expect(title(colleague)).toHaveValue(settled);
    await expect(colleague.getByLabel("Total").last()).toHaveValue("950");
    excuse(complaints, /409/);
  });
}

test("after a 409, changes to different fields are merged and saved", async ({ page, open, server, complaints }) => {
  await open(page);
  server.change((invoice) => (invoice.lines[1].quantity = 5));
  await cell(page, 1, "Quantity").fill("2");
  await expectSaved(page);
  expect(server.statuses).toEqual([409, 200]);
  expect(server.invoices[1]).toMatchObject({ lines: [{ quantity: 2 }, { quantity: 5 }], total: 650 });
  excuse(complaints, /409/);
});

test("a refetch in another order keeps the edit, the focus and the error on their row", async ({
  page,
  open,
  server,
}) => {
  await open(page);
  await cell(page, 1, "Quantity").fill("-1");
  await cell(page, 1, "Item").fill("Long bolt");
  server.change((invoice) => invoice.lines.reverse());
  await refetch(page);

  await expect(cell(page, 1, "Item")).toHaveValue("Nut");
  await expect(cell(page, 1, "Quantity")).toHaveAccessibleDescription("");
  await expect(cell(page, 2, "Quantity")).toHaveAccessibleDescription("Enter 0 or more");
  await expect(cell(page, 2, "Item")).toBeFocused();
  await page.keyboard.type("s");
  await cell(page, 2, "Quantity").fill("2");
  await expectSaved(page);
  expect(server.invoices[1].lines).toMatchObject([
    { id: 2, item: "Nut", quantity: 3 },
    { id: 1, item: "Long bolts", quantity: 2 },
  ]);
});

test("an edited line that a colleague has removed stays until the person decides", async ({ page, open, server }) => {
  await open(page);
  await cell(page, 1, "Quantity").fill("many");
  server.change((invoice) => invoice.lines.shift());
  await refetch(page);
  await expect(page.getByRole("alert")).toContainText("somebody else has removed this.");
  await expect(cell(page, 1, "Quantity")).toHaveValue("many");
  await press(page, "Take theirs");
  await expect(page.getByLabel("Item")).toHaveValue("Nut");
});

for (const [label, start, rest, stored] of [
  ["Quantity", "2.0", "5", { quantity: 2.05 }],
  ["Item", "buy ", "milk", { item: "buy milk" }],
]) {
  test(`an answer does not rewrite "${start}" while it is being typed`, async ({ page, open, server }) => {
    await open(page);
    const release = server.holdAnswers();
    await cell(page, 1, label).fill(start);
    await expect.poll(() => server.statuses).toEqual([200]);
    release();
    await expectSaved(page);
    // Once this later change shows, the form has had the answer too.
    server.change((invoice) => (invoice.title = "May"));
    await refetch(page);
    await expect(title(page)).toHaveValue("May");

    await page.keyboard.type(rest);
    await expect(cell(page, 1, label)).toHaveValue(start + rest);
    await expect.poll(() => server.invoices[1].lines[0]).toMatchObject(stored);
  });
}

test("a new line gets its id once, though another is added during its save", async ({ page, open, server }) => {
  await open(page);
  const release = server.holdAnswers();
  await press(page, "Add a line");
  await cell(page, 3, "Item").fill("Washer");
  await expect.poll(() => server.statuses).toEqual([200]);
  await press(page, "Add a line");
  await cell(page, 4, "Item").fill("Screw");
  release();
  await expectSaved(page);
  await expect(cell(page, 4, "Item")).toBeFocused();

  await page.keyboard.type("s");
  await expect
    .poll(() => server.invoices[1].lines.map(({ id, item }) => `${id} ${item}`))
    .toEqual(["1 Bolt", "2 Nut", "4 Washer", "5 Screws"]);
  await expect(page.getByLabel("Item")).toHaveCount(4);
  expect(server.statuses).not.toContain(409);
});

for (const hasKey of [true, false]) {
  test(`an unsaved edit stays with its invoice, ${hasKey ? "with" : "without"} a key`, async ({
    page,
    open,
    server,
  }) => {
    await open(page, "Invoices", { hasKey });
    await cell(page, 1, "Quantity").fill("many");
    await title(page).fill("Spring");
    await press(page, "Other invoice");
    await expect(title(page)).toHaveValue("April");
    await expect(cell(page, 1, "Quantity")).toHaveValue("1");
    await cell(page, 1, "Item").fill("Axe");
    await expectSaved(page);
    expect(server.invoices[2]).toMatchObject({ title: "April", lines: [{ id: 3, item: "Axe", quantity: 1 }] });

    await press(page, "Other invoice");
    await expect(title(page)).toHaveValue("Spring");
    await expect(cell(page, 1, "Quantity")).toHaveValue("many");
    await cell(page, 1, "Quantity").fill("2");
    await expect.poll(() => server.invoices[1]).toMatchObject({ title: "Spring", total: 550 });
    await expect.poll(() => drafts(page)).toBe("");
  });
}

test("an editor that Activity hides saves its edit, and goes on when it shows again", async ({
  page,
  open,
  server,
}) => {
  await open(page);
  await title(page).fill("Spring");
  await press(page, "Hide");
  await expect.poll(() => server.invoices[1].title).toBe("Spring");
  await press(page, "Show");
  await expect(title(page)).toHaveValue("Spring");
  await expect(page.getByRole("status")).toHaveText(/Saved|No changes/);

  await title(page).fill("Summer");
  await expect.poll(() => server.invoices[1].title).toBe("Summer");
  await expectSaved(page);
  expect(server.statuses).toEqual([200, 200]);
});

test("a save that fails is tried again at a press", async ({ page, open, server, complaints }) => {
  await open(page);
  await page.route("**/api/invoices/1", (route) => route.fulfill({ status: 503 }), { times: 1 });
  await title(page).fill("Spring");
  await press(page, "Try again");
  await expectSaved(page);
  expect(server.invoices[1].title).toBe("Spring");
  excuse(complaints, /503/);
});

test("after a reload, a draft meets what a colleague has saved meanwhile", async ({ page, open, server }) => {
  await open(page);
  await cell(page, 1, "Quantity").fill("many");
  await title(page).fill("Spring");
  await press(page, "Add a line");
  await cell(page, 3, "Item").fill("Washer");
  server.change((invoice) => {
    invoice.title = "Easter";
    invoice.lines.reverse();
  });
  await page.reload();

  await expect(page.getByRole("alert")).toContainText("“Easter”");
  await expect(cell(page, 2, "Quantity")).toHaveValue("many");
  await cell(page, 2, "Quantity").fill("2");
  await press(page, "Keep mine");
  await expectSaved(page);
  expect(server.invoices[1]).toMatchObject({
    title: "Spring",
    lines: [
      { id: 2, quantity: 3 },
      { id: 1, quantity: 2 },
      { id: 4, item: "Washer" },
    ],
  });
});

test("a new line is saved once if the page reloads before the answer", async ({ page, open, server }) => {
  await open(page);
  const release = server.holdAnswers();
  await press(page, "Add a line");
  await cell(page, 3, "Item").fill("Washer");
  await expect.poll(() => server.statuses).toEqual([200]);
  await page.reload();
  release();

  await title(page).fill("Spring");
  await expectSaved(page);
  expect(server.invoices[1].lines.map(({ item }) => item)).toEqual(["Bolt", "Nut", "Washer"]);
});

test("two pages that each add a line keep both", async ({ page, colleague, open, server, complaints }) => {
  await open(page);
  await press(colleague, "Add a line");
  await cell(colleague, 3, "Item").fill("Screw");
  await expectSaved(colleague);

  await press(page, "Add a line");
  await cell(page, 3, "Item").fill("Washer");
  await expect(page.getByLabel("Item")).toHaveCount(4);
  await title(page).fill("Spring");
  await expectSaved(page);
  const lines = server.invoices[1].lines.map(({ id, item }) => `${id} ${item}`);
  expect(lines.sort()).toEqual(["1 Bolt", "2 Nut", "4 Screw", "5 Washer"]);
  excuse(complaints, /409/);
});

test("a valid edit is saved when the person opens another invoice at once", async ({ page, open, server }) => {
  await open(page, "Invoices", { hasKey: true });
  await title(page).fill("Spring");
  await press(page, "Other invoice");
  await expect(title(page)).toHaveValue("April");
  await expect.poll(() => server.invoices[1].title).toBe("Spring");
  await expect.poll(() => drafts(page)).toBe("");
  expect(server.invoices[2].version).toBe(1);
});

test.describe("the draft of a form with an action", () => {
  const pin = (page) => page.getByLabel("Signing PIN");

  async function write(page, code) {
    await pin(page).fill(code);
    await page.getByLabel("To").fill("ada@example.com");
    await page.getByLabel("Message").fill("Please pay");
    await expect.poll(() => drafts(page)).toContain("Please pay");
    expect(await drafts(page)).not.toContain("pin");
  }

  test("outlives a refusal, goes with a success, and never holds the PIN", async ({ page, open }) => {
    await open(page, "Sending");
    await write(page, "wrong");
    await press(page, "Send");
    await expect(pin(page)).toHaveAccessibleDescription("That PIN is wrong");

    await page.reload();
    await expect(page.getByLabel("Message")).toHaveValue("Please pay");
    await expect(pin(page)).toHaveValue("");
    expect(await drafts(page)).not.toMatch(/pin|wrong/);

    await pin(page).fill("4711");
    await press(page, "Send");
    await expect.poll(() => drafts(page)).toBe("");
  });

  test("outlives an action that throws", async ({ page, open, complaints }) => {
    await open(page, "Sending", { isDown: true });
    await write(page, "4711");
    await press(page, "Send");
    await expect(page.locator("#app")).toHaveText("The mail server is down");

    await page.reload();
    await expect(page.getByLabel("Message")).toHaveValue("Please pay");
    excuse(complaints, /The mail server is down/);
  });
});
