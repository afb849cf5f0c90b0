import { button, choose, editor, expect, expectAccessible, output, panel, setDefinition, test } from "./fixtures.js";

const field = (page, label) => panel(page, "Form").getByLabel(label);
const problem = (page) => panel(page, "Definition").getByRole("status");

test.beforeEach(({ page }) => page.goto("/#/schema"));

test("the first definition makes a form that converts, hides and submits", async ({ page }) => {
  await expect(editor(page).locator(".type-control").first()).toHaveText("when");
  await button(page, "Submit").click();
  await expect(field(page, "Name")).toBeFocused();
  await expectAccessible(page);

  await field(page, "Name").fill("Ada");
  await field(page, "Email").fill("ada@example.com");
  await expect(field(page, "Seats")).toHaveCount(0);
  await field(page, "Ticket").selectOption("team");
  await field(page, "Seats").fill("12");
  await field(page, "streams").check();
  await field(page, "Accept terms").check();
  await button(page, "Submit").click();
  await expect(output(page)).toHaveText(`{
    name: "Ada", email: "ada@example.com", ticket: "team", seats: 12, workshops: ["streams"], acceptTerms: true,
  }`);
});

test("while the definition has an error the last good form stays with its values, and a fix mends it", async ({
  page,
}) => {
  await field(page, "Name").fill("Ada");
  await setDefinition(page, '{ name: "string",\n contact: "emial" }');
  await expect(problem(page)).toContainText("Line 2");
  await expect(page.locator(".cm-lintRange-error")).toHaveText("emial");
  await expect(field(page, "Ticket")).toBeVisible();
  await expect(field(page, "Name")).toHaveValue("Ada");
  await expectAccessible(page);

  await page.locator(".problem button").first().click();
  await expect(field(page, "Contact")).toHaveAttribute("type", "email");
  await expect(field(page, "Ticket")).toHaveCount(0);
  await expect(field(page, "Name")).toHaveValue("Ada");
});

test("completion and hover work, and the generated texts follow", async ({ page }) => {
  await setDefinition(page, '{ id: "" }');
  for (let step = 0; step < 3; step++) await page.keyboard.press("ArrowLeft");
  await page.keyboard.type("uui");
  await page.getByRole("option", { name: /^uuid/ }).click();
  await expect(editor(page)).toHaveText('{ id: "uuid" }');
  await editor(page).locator(".type-keyword").hover();
  await expect(page.locator(".explanation")).toContainText("For example");
  await page.mouse.move(0, 0);

  const generated = panel(page, "Generated").locator("pre");
  await expect(generated).toHaveText("export interface Values { id: string; }");
  await choose(page, "JSON Schema");
  expect(JSON.parse(await generated.textContent())).toMatchObject({ required: ["id"] });
  await choose(page, "OpenAPI");
  expect(JSON.parse(await generated.textContent()).components.schemas.Values.required).toEqual(["id"]);
});

test("a JSON sample gives a definition, whose lists have rows", async ({ page }) => {
  await button(page, "From JSON…").click();
  const sample = page.getByRole("dialog").getByRole("textbox");
  await sample.fill("[1, 2]");
  await button(page, "Infer").click();
  await expect(sample).toHaveAccessibleDescription("Paste an object, or a list of objects");
  await sample.fill('{ "pets": [{ "age": 3 }], "a.b": "https://example.com" }');
  await button(page, "Infer").click();
  await expect(editor(page)).toContainText('pets: [{ age: "positive" }]');

  await button(page, "Add: Pets").click();
  await field(page, "Age").fill("7");
  await panel(page, "Form").locator("[type=url]").fill("https://example.org");
  await button(page, "Submit").click();
  await expect(output(page)).toHaveText('{ pets: [{ age: 7 }], "a.b": "https://example.org", }');
});

test("a link shares the definition, and a reload keeps the edits made since", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const shared = '{ "größe": "S|M+|100%|a&b#c" }';
  await setDefinition(page, shared);
  await button(page, "Copy link").click();
  await expect(button(page, "Copied")).toBeVisible();
  const link = await page.evaluate(() => navigator.clipboard.readText());

  const other = await context.newPage();
  await other.goto(link);
  await expect(editor(other)).toHaveText(shared);
  await setDefinition(other, '{ later: "int" }');
  await expect(field(other, "Later")).toBeVisible();
  await other.reload();
  await expect(editor(other)).toHaveText('{ later: "int" }');
});

test("a definition is data: code is refused, and markup stays text", async ({ page }) => {
  await setDefinition(page, '{ a: (document.title = "ran") }');
  await expect(problem(page)).toContainText("Line 1");
  await expect(page).toHaveTitle("Schema · Reliant playground");

  await setDefinition(page, `{ "<u>": "'<u>a</u>'|b", __proto__: "int" }`);
  await panel(page, "Form").getByRole("combobox").selectOption("<u>a</u>");
  await panel(page, "Form").getByRole("spinbutton").fill("1");
  await button(page, "Submit").click();
  await expect(output(page)).toHaveText('{ "<u>": "<u>a</u>", __proto__: 1 }');
  await expect(page.locator("u")).toHaveCount(0);
});

test("the output clears when a row is removed", async ({ page }) => {
  await setDefinition(page, '{ pets: [{ name: "string" }] }');
  await button(page, "Add: Pets").click();
  await button(page, "Submit").click();
  await expect(output(page)).toContainText("name");
  await page.getByRole("button", { name: /^Remove/ }).click();
  await expect(output(page)).toHaveCount(0);
});

test("the line under the editor names a misspelt word, and what was probably meant", async ({ page }) => {
  for (const [type, word, meant] of [
    ["when knid=firm *? int", "knid", "kind"],
    ["emial|phone", "emial", "email"],
    ["wehn kind=firm *? int", "wehn", "when"],
  ]) {
    await setDefinition(page, `{ kind: "firm|person", v: "${type}" }`);
    await expect(problem(page)).toHaveText(new RegExp(`^Line 1: .*"${word}".*Write ${meant}$`));
    await expect(page.locator(".cm-lintRange")).toHaveText(word);
    await button(page, `Write ${meant}`).click();
    await expect(problem(page)).toContainText("Ctrl+Space");
  }
});

test("broken JSON is refused with its position, and a timestamp gets a control with the time", async ({ page }) => {
  await button(page, "From JSON…").click();
  const sample = page.getByRole("dialog").getByRole("textbox");
  await sample.fill('{\n  "at": oops\n}');
  await button(page, "Infer").click();
  await expect(sample).toHaveAccessibleDescription(/not JSON at line 2, column 9/);
  await sample.fill('{ "at": "2024-05-03T09:30:00Z", "day": "2024-05-03" }');
  await button(page, "Infer").click();
  await expect(field(page, "At")).toHaveAttribute("type", "datetime-local");
  await expect(field(page, "Day")).toHaveAttribute("type", "date");
});
