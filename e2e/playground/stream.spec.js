import { readFile } from "node:fs/promises";
import { button, choose, editor, expect, expectAccessible, panel, setDefinition, stat, test } from "./fixtures.js";

const status = (page) => panel(page, "Progress").getByRole("status");
const rejected = (page) => page.getByRole("group", { name: "Rejected records" }).locator("tbody tr");
const countOf = async (page, label) => Number((await stat(page, label).textContent()).replaceAll(",", ""));

const pick = (page, name, content) =>
  page.locator("[type=file]").setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) });

async function expectValid(page, records) {
  await choose(page, "Valid");
  await expect(page.getByRole("group", { name: "Valid records" })).toHaveText(records);
}

test.beforeEach(({ page }) => page.goto("/#/stream"));

test("generated records queue during a pause, and none is lost", async ({ page }) => {
  await page.getByLabel("Orders", { exact: true }).selectOption("100,000");
  await page.getByLabel("Orders a second").selectOption("20,000");
  await button(page, "Generate and validate").click();
  await button(page, "Pause").click();
  await expect(status(page)).toContainText("Paused");
  const valid = await countOf(page, "Valid");
  await expect.poll(() => countOf(page, "In the queue")).toBeGreaterThan(2000);
  expect(await countOf(page, "Valid")).toBe(valid);

  await button(page, "Resume").click();
  await expect(status(page)).toContainText("Checked 100,000 records", { timeout: 20_000 });
  expect((await countOf(page, "Valid")) + (await countOf(page, "Invalid"))).toBe(100_000);
  await expect(stat(page, "In the queue")).toHaveText("0");
  await expect(page.getByRole("progressbar")).toHaveJSProperty("value", 1);
  await expect(page.locator(".ranking li").first()).toContainText("email");
  await expect(page.locator(".chart polygon")).toHaveCount(2);
  await expectAccessible(page);

  await button(page, "Generate and validate").click();
  await button(page, "Stop").click();
  await expect(status(page)).toContainText("Stopped after");
});

test("a dropped NDJSON file is checked against the definition, and bad lines are named", async ({ page }) => {
  const order = { id: 1, email: "ada@example.com", country: "FR", total: 5, placed: "2025-01-02" };
  const text = [JSON.stringify(order), "", "{ oops", JSON.stringify({ ...order, total: -1 })].join("\r\n");
  const dataTransfer = await page.evaluateHandle((content) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([content], "export.txt"));
    return transfer;
  }, `\ufeff${text}`);
  await editor(page).dispatchEvent("drop", { dataTransfer });

  await expect(status(page)).toContainText("Checked 3 records");
  await expect(rejected(page)).toHaveText([/^Line 3.*JSON.*oops/, /^Line 4totalEnter 0 or more-1$/]);
  await expect(editor(page)).not.toContainText("ada@example.com");
});

test("a CSV file of another kind gets a definition of its own", async ({ page }) => {
  await pick(page, "rain.csv", 'day,mm,note\n2025-01-02,"1,234.5","a, ""b"""\n\n03/05/2025,2,\n2025-01-04,1');
  await expect(status(page)).toContainText("Checked 3 records");
  await expect(editor(page)).toContainText('day: "date.iso"');
  await expect(rejected(page)).toHaveText([/^Row 4day.*03\/05\/2025/, /^Row 5This row has 2 cells/]);
  await expectValid(page, '[ { day: "2025-01-02", mm: 1234.5, note: "a, \\"b\\"", }, ]');

  await pick(page, "places.csv", ",zip,id\n0,01067,12345678901234567\n");
  await expectValid(page, '[ { zip: "01067", id: "12345678901234567" }, ]');

  await pick(page, "prices.csv", "price;paid\n1.234;Y\n0,5;N\n");
  await expectValid(page, "[ { price: 1234, paid: true }, { price: 0.5, paid: false }, ]");

  await pick(page, "report.csv", "Report\nx,y,z\n1,2,3");
  await expect(status(page)).toContainText("Remove any title above the header");
  await pick(page, "report.csv", "Report,,\nx,y,z\n1,2,3");
  await expectValid(page, "[{ x: 1, y: 2, z: 3 }]");
});

test("a CSV file with two readings says what to choose", async ({ page }) => {
  await setDefinition(page, '{ payer: "string!", amount: "number" }');
  const text = "Payments\r\nPAYER;Amount\r\nJürgen;1.234\r\n";
  await pick(page, "payments.csv", Buffer.from(text, "latin1"));
  await expect(status(page)).toContainText("The file is not UTF-8 text in row 3");
  await page.getByLabel("CSV encoding").selectOption("windows-1252");
  await expect(rejected(page)).toHaveText([/^Row 3amount.*“CSV locale”/]);
  await page.getByLabel("CSV locale").selectOption("de-DE");
  await expectValid(page, '[{ payer: "Jürgen", amount: 1234 }]');

  await page.getByLabel("CSV percent").selectOption("fraction");
  await pick(page, "payments.csv", Buffer.from(`\ufeff${text.replace("1.234", "50 %")}`, "utf16le"));
  await expectValid(page, '[{ payer: "Jürgen", amount: 0.5 }]');

  for (const [content, message] of [
    ["name,amount\nAda,1", 'The column "payer" is missing'],
    ["payer,amount,amount\nAda,1,2", '"amount" is there twice'],
    ["PK\x03\x04\x14", "workbook"],
    ["", "empty"],
  ]) {
    await pick(page, "payments.csv", content);
    await expect(status(page)).toContainText(message);
  }
  await expectAccessible(page);
});

test("the rejected rows are downloaded, mended and dropped in again", async ({ page }) => {
  await setDefinition(page, '{ payer: "string!", amount: "number" }');
  await pick(page, "payments.csv", `payer,amount\nAda,1\n${"=Zoë,oops\n".repeat(60)}`);
  await expect(status(page)).toContainText("Checked 61 records");
  await expectAccessible(page);
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Download rejected rows").click()]);
  const text = await readFile(await download.path(), "utf8");
  expect(download.suggestedFilename()).toBe("rejected.csv");
  expect(text.split("\r\n").at(-2)).toBe("62,amount: Enter a number,'=Zoë,oops");

  await pick(page, "rejected.csv", text.replaceAll("oops", "2"));
  await expect(stat(page, "Valid")).toHaveText("60");
  await expectValid(page, /payer: "=Zoë", amount: 2/);
  await expect(button(page, "Download rejected rows")).toHaveCount(0);
});

test("the orders' definition is one press away from an edited one", async ({ page }) => {
  await setDefinition(page, '{ payer: "string!" }');
  await button(page, "Use the orders’ definition").click();
  await page.getByLabel("Orders", { exact: true }).selectOption("100,000");
  await button(page, "Generate and validate").click();
  await expect.poll(() => countOf(page, "Valid")).toBeGreaterThan(1000);
  await expect(button(page, "Use the orders’ definition")).toHaveCount(0);
});

test("advice names the page's own controls, and following it works", async ({ page }) => {
  await pick(
    page,
    "paid.csv",
    "paid;sum;day;note\nja;12,50 €;03/05/2024;a\nja;1,00 €;03/05/2024;b\nnein;2,00 €;04/05/2024",
  );
  await expect(stat(page, "Invalid")).toHaveText("3");
  await expect(rejected(page).first()).toContainText("“CSV locale”");
  await expect(page.getByRole("main")).not.toContainText(/the option|It accepts/);
  await page.getByLabel("CSV locale").selectOption("de-DE");
  await expectValid(page, /paid: true,\s+sum: 12.5,\s+day: "2024-05-03"/);

  await setDefinition(page, '{ sum: "number", note: "string?" }');
  await button(page, "Validate again").click();
  await choose(page, "Rejected");
  await expect(rejected(page)).toHaveText([/“CSV short rows”/]);
  await page.getByLabel("CSV short rows").selectOption("read");
  await expect(stat(page, "Valid")).toHaveText("3");
});

test("rows above a bad byte count, an encoding is for one file, and no column is lost", async ({ page }) => {
  await pick(page, "names.csv", Buffer.from(`name,n\n${"Ada,1\n".repeat(3999)}Jürgen,2\n`, "latin1"));
  await expect(status(page)).toContainText("row 4001");
  await expect(status(page)).toContainText("“CSV encoding”");
  await expect(stat(page, "Valid")).toHaveText("3,999");
  await page.getByLabel("CSV encoding").selectOption("windows-1252");
  await expect(status(page)).toContainText("Checked 4,000 records");

  await pick(page, "prices.csv", "Artikel;Preis, netto\nÄpfel;2,50");
  await expectValid(page, '[ { Artikel: "Äpfel", "Preis, netto": 2.5 }, ]');

  await pick(page, "late.csv", `id,note\n${"1,\n".repeat(1000)}2,late\n`);
  await expect(editor(page)).toContainText('note: "string?"');
  await expect(stat(page, "Valid")).toHaveText("1,001");
});
