/* global probe */
import { expect, test } from "../harness.js";

const initialData = {
  ...{ text: "Ada", notes: "One\nTwo", count: 1.5, level: 7, time: "09:30", agree: true, stars: 4, token: "t1" },
  ...{ day: new Date("2024-05-03T00:00:00Z"), moment: new Date("2024-05-03T14:30:00Z") },
  ...{ tags: ["a", "c"], only: ["x"], size: 2, member: false, role: "guest", days: ["tue", "wed"], papers: [] },
};
const initialEntries = [
  ...["text=Ada", "notes=One\nTwo", "count=1.5", "level=7", "day=2024-05-03", "time=09:30", "moment=2024-05-03T14:30"],
  ...["agree=on", "tags=a", "tags=c", "only=x", "size=2", "member=false", "role=guest", "days=tue", "days=wed"],
  "token=t1",
];
const file = (name) => ({ name, mimeType: "text/plain", buffer: Buffer.from("text") });

/** Changes a control of each kind that holds a value. */
async function edit({ fill, control }) {
  await fill({ text: "Bob", notes: "Three", level: "2", day: "2025-01-31" });
  await control("agree").uncheck();
  await control("tags", "b").check();
  await control("tags", "c").uncheck();
  await control("size", 3).check();
  await control("role").selectOption("admin");
  await control("days").selectOption(["mon"]);
}
const editedData = {
  ...{ ...initialData, text: "Bob", notes: "Three", level: 2, day: new Date("2025-01-31T00:00:00Z") },
  ...{ agree: false, tags: ["a", "b"], size: 3, role: "admin", days: ["mon"] },
};

export function controls() {
  test("untouched controls give what they show, and are not dirty", async ({ open }) => {
    const { control, submit, isDirty } = await open("blank");
    // Where a range starts depends on the order in which a framework sets its attributes.
    const level = +(await control("level").inputValue());
    expect(await submit()).toStrictEqual({ level, agree: false, tags: [], only: [], days: [], papers: [] });
    expect(await isDirty()).toBe(false);
  });

  test("every kind of control gives a typed value", async ({ open }) => {
    const { page, fill, control, submit } = await open("blank");
    await fill({ text: "Ada", notes: "One\nTwo", count: "1.5", level: "7" });
    await fill({ day: "2024-05-03", time: "09:30", moment: "2024-05-03T14:30" });
    for (const box of [["agree"], ["tags", "c"], ["tags", "a"], ["only", "x"], ["size", 2], ["member", false]])
      await control(...box).check();
    await control("role").selectOption("guest");
    await control("days").selectOption(["tue", "wed"]);
    await page.getByRole("button", { name: "Add a star" }).click({ clickCount: 4 });
    await control("token").evaluate((input) => (input.value = "t1"));
    expect(await submit()).toEqual(initialData);

    await control("photo").setInputFiles(file("me.txt"));
    await control("papers").setInputFiles([file("a.txt"), file("b.txt")]);
    await submit();
    const names = () => [probe.saved[1].photo, ...probe.saved[1].papers].map(({ name }) => name);
    expect(await page.evaluate(names)).toEqual(["me.txt", "a.txt", "b.txt"]);
  });

  test("every kind of control shows what the store is given", async ({ open }) => {
    const { page, control, sent, submit } = await open("blank");
    await page.evaluate((values) => probe.store.setValues(values), initialData);
    expect(await sent()).toEqual(initialEntries);
    await expect(control("stars")).toHaveJSProperty("value", "4");
    expect(await submit()).toEqual(initialData);
    await page.evaluate(() => probe.store.setValue("photo", new File(["text"], "me.txt")));
    await expect(control("photo")).toHaveValue(/me\.txt$/);
  });

  test("a native reset gives controls and store the initial values", async ({ open }) => {
    const form = await open("filled");
    expect(await form.sent()).toEqual(initialEntries);
    await edit(form);
    await form.page.evaluate(() => probe.store.setValue("token", "t2"));
    expect(await form.submit()).toEqual({ ...editedData, token: "t2" });
    await form.control("photo").setInputFiles(file("me.txt"));
    await form.control("count").pressSequentially("e");
    await form.press("Reset");
    expect(await form.sent()).toEqual(initialEntries);
    expect(await form.isDirty()).toBe(false);
    await expect(form.page.locator("[aria-invalid]")).toHaveCount(0);
    await expect(form.control("photo")).toHaveValue("");
    expect(await form.submit()).toEqual(initialData);
  });

  test("a native reset goes back to the latest initial values, unless it is prevented", async ({ open }) => {
    const { page, fill, control, press, submit } = await open("account");
    const loaded = { name: "Ada", password: "long enough", role: "guest", tags: ["b"], agree: true, size: "m" };
    await page.evaluate((values) => probe.store.reset(values), loaded);
    await fill({ name: "Bob" });
    await page.evaluate(() => document.addEventListener("reset", (event) => event.preventDefault(), { once: true }));
    await press("Reset");
    expect(await submit()).toEqual({ ...loaded, name: "Bob" });
    await press("Reset");
    await expect(control("name")).toHaveValue("Ada");
    expect(await submit()).toEqual(loaded);
  });

  test("values that were set without an event are submitted", async ({ open }) => {
    const { page, submit } = await open("filled");
    await page.evaluate(() => {
      const { text, agree, tags, size, role } = document.forms[0].elements;
      text.value = "Bob";
      agree.checked = false;
      tags[1].checked = size[0].checked = true;
      role.value = "admin";
    });
    const changes = { text: "Bob", agree: false, tags: ["a", "b", "c"], size: 1, role: "admin" };
    expect(await submit()).toEqual({ ...initialData, ...changes });
  });

  test("HTML from the server holds the values, and hydrates without a change", async ({ open }) => {
    const { sent, hydrate, isDirty, submit, control } = await open("filled?ssr", { timezoneId: "America/New_York" });
    expect(await sent()).toEqual(initialEntries);
    await hydrate();
    await expect(control("moment")).toHaveValue("2024-05-03T10:30");
    expect(await isDirty()).toBe(false);
    expect(await submit()).toEqual(initialData);
  });

  test("what is entered before hydration is submitted", async ({ open }) => {
    const form = await open("filled?ssr");
    await edit(form);
    const entered = await form.sent();
    await form.hydrate();
    expect(await form.sent()).toEqual(entered);
    expect(await form.submit()).toEqual(editedData);
  });

  for (const [timezoneId, instant] of [
    ["America/New_York", "2024-05-03T13:00:00Z"],
    ["Pacific/Auckland", "2024-05-02T21:00:00Z"],
  ]) {
    test(`3 May is 3 May in ${timezoneId}, and a time of day is local`, async ({ open }) => {
      const { page, fill, control, error, submit } = await open("trip", { timezoneId });
      await fill({ day: "2024-05-02" });
      await submit();
      await expect(error("day")).toHaveText(/3.* or later/);
      await fill({ day: "2024-05-03", moment: "2024-05-03T09:00" });
      const data = await submit();
      expect(data).toEqual({ day: new Date("2024-05-03T00:00:00Z"), moment: new Date(instant) });
      for (const values of [data, JSON.parse(JSON.stringify(data))]) {
        await page.evaluate((values) => probe.store.reset(values), values);
        await expect(control("day")).toHaveValue("2024-05-03");
        await expect(control("moment")).toHaveValue("2024-05-03T09:00");
      }
    });
  }

  test("half a date or half a time is an error, not a blank", async ({ open }) => {
    const { control, error, submit } = await open("blank");
    await control("day").pressSequentially("05");
    await control("time").pressSequentially("09");
    expect(await submit()).toBeUndefined();
    await expect(error("day")).toHaveText("Enter a valid date");
    await expect(error("time")).toHaveText("Enter a valid time");
  });

  test("text is read in the page's language, and a number control in none", async ({ open }) => {
    const { fill, control, submit } = await open("prices?lang=de");
    await expect(control("typed")).toHaveValue("1,234");
    await fill({ picked: "1.234" });
    expect(await submit()).toEqual({ typed: 1.234, picked: 1.234 });
    await fill({ typed: "1.234" });
    expect(await submit()).toEqual({ typed: 1234, picked: 1.234 });
  });

  test("two controls of one field follow each other", async ({ open }) => {
    const { page } = await open("twins");
    const [number, range] = [page.locator("[type=number]"), page.locator("[type=range]")];
    await range.fill("8");
    await expect(number).toHaveValue("8");
    await number.fill("02");
    await expect(range).toHaveValue("2");
    await expect(number).toHaveValue("02");
  });
}
