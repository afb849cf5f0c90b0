/* global probe */
// `control`, `focus`, `scope` and Vue's `values`, on components of a person's own.
import { declareSuites, expect, test } from "../../forms/harness.js";

const untouched = {
  name: "Ada",
  guests: 2,
  day: new Date("2024-05-03"),
  plan: "free",
  extras: [],
  billing: { street: "High St" },
  shipping: { street: "Low St" },
  stops: [{ street: "First" }, { street: "Second" }],
};

const shownBy = (page) => () =>
  page.locator("[role=group] output").evaluateAll((all) => all.map((output) => output.textContent));

const firstButton = (page, name) => page.locator(`[name=${name}] button:first-of-type`);

function controlled() {
  for (const [name, exit] of [
    ["trip", "saved"],
    ["posted", "posted"],
  ]) {
    test(`what is entered in components is ${exit}`, async ({ open }) => {
      const form = await open(name);
      await form.control("name").press("Home");
      await form.page.keyboard.type("Dr ");
      for (const button of ["More", "Later", "Team", "Bike", "Boat"]) await form.press(button);
      await expect.poll(shownBy(form.page)).toEqual(["3", "Sat May 04 2024", "team", "bike,boat"]);
      await form.press("Submit");
      const edits = { name: "Dr Ada", guests: 3, day: new Date("2024-05-04"), plan: "team", extras: ["bike", "boat"] };
      await expect.poll(form[exit]).toEqual([{ ...untouched, ...edits }]);
    });
  }

  test("components show the initial values, setValue, blanks and a reset", async ({ open }) => {
    const { page, control, press } = await open("trip");
    const initial = ["2", "Fri May 03 2024", "free", ""];
    await expect.poll(shownBy(page)).toEqual(initial);
    await page.evaluate(() =>
      probe.store.setValues({ guests: "7", day: "2025-01-31", plan: "team", extras: ["boat"] }),
    );
    await expect.poll(shownBy(page)).toEqual(["7", "Fri Jan 31 2025", "team", "boat"]);
    await page.evaluate(() => probe.store.setValue("", {}));
    await expect.poll(shownBy(page)).toEqual(["null", "No day", "", ""]);
    await expect(control("name")).toHaveValue("");
    await press("Reset");
    await expect.poll(shownBy(page)).toEqual(initial);
    await expect(control("name")).toHaveValue("Ada");
  });

  for (const timezoneId of ["Pacific/Auckland", "America/Los_Angeles"]) {
    test(`the day that a picker shows in ${timezoneId} is the day sent`, async ({ open }) => {
      const { page, press, submit } = await open("trip", { timezoneId });
      await expect(page.locator("[name=day] output")).toHaveText("Fri May 03 2024");
      await press("Later");
      await expect(page.locator("[name=day] output")).toHaveText("Sat May 04 2024");
      expect((await submit()).day).toEqual(new Date("2024-05-04"));
    });
  }

  test("a component shows its error once the focus has left it", async ({ open }) => {
    const { page, control, error } = await open("trip");
    await page.evaluate(() => probe.store.setValue("plan", undefined));
    await firstButton(page, "plan").focus();
    expect(await error("plan").textContent()).toBe("");
    await control("name").focus();
    await expect(control("plan")).toHaveAttribute("aria-invalid", "true");
    await expect(control("plan")).toHaveAccessibleDescription("This field is required");
  });
}

function focusing() {
  test("the part of a component that takes the focus has its error, for as long as it shows", async ({ open }) => {
    const { page, submit, press } = await open("trip");
    await page.evaluate(() => probe.store.setValue("plan", undefined));
    await submit();
    await expect(firstButton(page, "plan")).toHaveAttribute("aria-invalid", "true");
    await expect(firstButton(page, "plan")).toHaveAccessibleDescription("This field is required");
    await press("Team");
    await expect(page.locator("[aria-invalid], [aria-describedby]")).toHaveCount(0);
  });

  test("a failed submit or validate focuses the first invalid component", async ({ open }) => {
    const { page, control, fill, submit } = await open("trip");
    await page.evaluate(() => probe.store.setValue("plan", undefined));
    await fill({ "billing.street": "" });
    expect(await submit()).toBeUndefined();
    await expect(firstButton(page, "plan")).toBeFocused();
    await fill({ name: "" });
    await control("billing.city").focus();
    expect(await page.evaluate(() => probe.store.validate())).toBe(false);
    await expect(control("name")).toBeFocused();
  });

  test("focus goes to a component, a native control or the first of a group, and says so", async ({ open }) => {
    const { page, control } = await open("trip");
    const focus = (path) => page.evaluate((path) => probe.focus(path), path);
    for (const [path, target] of Object.entries({
      guests: firstButton(page, "guests"),
      "billing.city": control("billing.city"),
      shipping: control("shipping.street"),
      "stops.1.street": control("stops.1.street"),
      stops: control("stops.0.street"),
    })) {
      expect(await focus(path), path).toBe(true);
      await expect(target).toBeFocused();
    }
    expect(await focus("note")).toBe(false);
    await expect(control("stops.0.street")).toBeFocused();
  });
}

function scopes() {
  test("one component serves each group, with that group's errors and state", async ({ open }) => {
    const { page, control, error, fill, submit } = await open("trip");
    await fill({ "shipping.street": "", "shipping.city": "Oslo" });
    await expect(error("shipping.street")).toHaveText("This field is required");
    await expect(control("shipping.street")).toHaveAttribute("data-dirty", "true");
    await expect(error("billing.street")).toHaveText("");
    await expect(control("billing.street")).toHaveAttribute("data-dirty", "false");
    expect(await page.evaluate(() => probe.scope("shipping").focus("street"))).toBe(true);
    await page.keyboard.type("Mill Rd");
    expect(await submit()).toEqual({ ...untouched, shipping: { street: "Mill Rd", city: "Oslo" } });
  });

  test("a row's scope moves with its text, its error and the focus", async ({ open }) => {
    const { page, control, error, fill, submit } = await open("trip");
    await fill({ "stops.0.street": "", "stops.0.city": "Os" });
    await page.evaluate(() => probe.store.array("stops").move(0, 1));
    await expect(control("stops.1.city")).toBeFocused();
    await expect(error("stops.1.street")).toHaveText("This field is required");
    await expect(error("stops.0.street")).toHaveText("");
    await page.keyboard.type("lo");
    await page.evaluate(() => probe.store.array("stops").remove(0));
    await expect(control("stops.1.city")).toHaveCount(0);
    await expect(control("stops.0.city")).toHaveValue("Oslo");
    await fill({ "stops.0.street": "Last" });
    expect(await submit()).toEqual({ ...untouched, stops: [{ street: "Last", city: "Oslo" }] });
  });
}

function editableValues() {
  test("v-model on values is an edit at any depth, and a reset undoes it", async ({ open }) => {
    const { page, control, fill, press, isDirty, submit } = await open("values");
    await control("name").press("Home");
    await page.keyboard.type("Dr ");
    await fill({ guests: "5", "billing.city": "Oslo", "stops.1.street": "Other" });
    await control("plan", "team").check();
    await press("Add");
    await press("Remove");
    await expect(control("stops.1.street")).toHaveValue("New");
    expect(await isDirty()).toBe(true);
    expect(await submit()).toEqual({
      ...untouched,
      name: "Dr Ada",
      guests: 5,
      plan: "team",
      billing: { street: "High St", city: "Oslo" },
      stops: [{ street: "Other" }, { street: "New" }],
    });

    await press("Reset");
    const texts = { name: "Ada", guests: "2", "billing.city": "", "stops.0.street": "First" };
    for (const [name, text] of Object.entries(texts)) await expect(control(name)).toHaveValue(text);
    await expect(control("plan", "free")).toBeChecked();
    expect(await submit()).toEqual(untouched);
  });

  test("v-model on checkboxes fills a list that has no value yet", async ({ open }) => {
    const { control, submit } = await open("values");
    await control("extras", "boat").check();
    await expect(control("extras", "bike")).not.toBeChecked();
    expect(await submit()).toEqual({ ...untouched, extras: ["boat"] });
  });
}

const everywhere = [controlled, focusing, scopes];

test.use({ pages: new URL("pages/", import.meta.url).href });
declareSuites({ vue: [...everywhere, editableValues], svelte: everywhere, react: everywhere, "react 18": everywhere });
