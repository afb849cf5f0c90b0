/* global form */
import axe from "axe-core";
import { createForm, parseFormData } from "reliant-type";
import { expect, onReact, press, test } from "../support/test.js";
import * as drivers from "./drivers.js";
import { fields, initialValuesWithout } from "./fields.js";
import { Profile } from "./profile.ts";

test.describe.configure({ mode: "parallel" });

const kits = [
  { kit: "MUI", entry: "kits/react/muiPage.jsx", driver: drivers.mui, react: ["18", "19.3"] },
  { kit: "Radix", entry: "kits/react/radixPage.jsx", driver: drivers.radix, react: ["18", "19.3"] },
  { kit: "react-select", entry: "kits/react/reactSelectPage.jsx", driver: drivers.reactSelect, react: ["18", "19.3"] },
  { kit: "Ant Design", entry: "kits/react/antDesignPage.jsx", driver: drivers.antDesign, react: ["19.3"] },
  { kit: "Vuetify", entry: "kits/vue/vuetifyPage.js", driver: drivers.vuetify },
  { kit: "PrimeVue", entry: "kits/vue/primeVuePage.js", driver: drivers.primeVue },
  { kit: "Naive UI", entry: "kits/vue/naivePage.js", driver: drivers.naive },
];

// In the first, local midnight is the day before in UTC. In the second, midnight UTC is the day before.
const zones = ["Pacific/Kiritimati", "America/Los_Angeles"];

const isDay = (kind) => kind.startsWith("date");
const asWritten = (day) =>
  new Date(day).toLocaleDateString("en-US", { timeZone: "UTC", day: "2-digit", month: "2-digit", year: "numeric" });

/** Clicks beside the form, as a person does to leave a control or to close its popup. */
const leave = (page) => page.mouse.click(750, 10);

function outputOf(body) {
  const { data, reply } = parseFormData(Profile, body, { locale: "en-US" });
  return data ?? reply;
}

const labelOf = (name) => name[0].toUpperCase() + name.slice(1);

function testValues(kit, name, driverOf) {
  const { kind, initial, edited, set } = fields[name];
  const onScreen = isDay(kind) ? asWritten : (value) => value;

  test("shows and sends its initial value, an edit, setValue and reset", async ({ page, open, site }) => {
    await open(kit);
    const control = driverOf(page, labelOf(name));

    async function expectEverywhere(value) {
      await expect.poll(control.read).toEqual(onScreen(value));
      // The boxes have to be ticked, so an unticked one is not sent.
      if (value === false) return expect(await page.evaluate((name) => form.getField(name).value, name)).toBe(false);

      const output = { ...initialValuesWithout(), [name]: value };
      await press(page, "Send");
      await expect.poll(() => site.posts.map(outputOf)).toEqual([output]);
      site.posts.length = 0;
      expect(await page.evaluate(async () => (await form.submit()).data)).toEqual(output);
    }

    await expectEverywhere(initial);

    await control.enter(onScreen(edited));
    await leave(page);
    await expectEverywhere(edited);

    await press(page, "Reset");
    await expectEverywhere(initial);

    await page.evaluate(([name, value]) => form.setValue(name, value), [name, set]);
    await expectEverywhere(set);

    await page.evaluate(() => form.reset());
    await expectEverywhere(initial);
  });
}

function testError(kit, name, driverOf) {
  test("left blank, shows its error and gets the focus", async ({ page, open, site }) => {
    await open(kit, { blank: name });
    const focused = driverOf(page, labelOf(name)).focusable.and(page.locator(":focus"));
    const { message } = (await createForm(Profile, { initialValues: initialValuesWithout(name) }).submit()).errors[0];
    const error = page.getByText(message);

    await page.evaluate((name) => form.focus(name), name);
    await expect(focused).toHaveCount(1);
    await expect(error).toHaveCount(0);

    await leave(page);
    await expect(focused).toHaveCount(0);
    await expect(error).toBeVisible();

    await press(page, "Send");
    await expect(focused).toHaveCount(1);
    await expect(focused).toHaveAttribute("aria-invalid", "true");

    await page.evaluate(([name, value]) => form.setValue(name, value), [name, fields[name].initial]);
    await expect(error).toHaveCount(0);
    await expect(page.locator("[aria-invalid=true]")).toHaveCount(0);
    expect(site.posts).toEqual([]);
  });
}

function testAria(kit) {
  test("gets no ARIA attribute where it is not allowed", async ({ page, open }) => {
    await open(kit);
    await page.evaluate(
      (names) => form.setErrors(Object.fromEntries(names.map((name) => [name, "Refused"]))),
      Object.keys(fields),
    );
    await expect(page.getByText("Refused").first()).toBeVisible();

    await page.addScriptTag({ content: axe.source });
    const { violations } = await page.evaluate(() => globalThis.axe.run("form", { runOnly: ["aria-allowed-attr"] }));
    const faults = violations.flatMap(({ nodes }) => nodes.map(({ failureSummary }) => failureSummary));
    // A kit may misplace attributes of its own.
    expect(faults.filter((fault) => /aria-(required|invalid|describedby)/.test(fault))).toEqual([]);
  });
}

for (const { kit, entry, driver, react } of kits) {
  function testControls() {
    testAria(kit);
    for (const [name, { kind }] of Object.entries(fields).filter(([, { kind }]) => driver[kind])) {
      test.describe(kind, () => {
        testError(kit, name, driver[kind]);
        if (!isDay(kind)) return testValues(kit, name, driver[kind]);
        for (const timezoneId of zones) {
          test.describe(timezoneId, () => {
            test.use({ timezoneId });
            testValues(kit, name, driver[kind]);
          });
        }
      });
    }
  }

  test.describe(kit, () => {
    test.use({ entry });
    if (react) onReact(react, testControls);
    else testControls();
  });
}
