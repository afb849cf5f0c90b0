// How a person reads and works each kit's controls. A driver takes the page and the control's label, and gives:
// - `focusable`, the elements of which one has the focus when the control has it;
// - `read()`, the value on screen, and `enter(value)`. Days are written as 12/31/1990.
import { expect } from "../support/test.js";

const byRole = (page, role, name) => page.getByRole(role, { name, exact: true });
const list = (text) => text.match(/\w+/g) ?? [];

async function retype(page, text) {
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.type(String(text));
}

const typed =
  (role, convert = String) =>
  (page, label) => {
    const input = byRole(page, role, label);
    return {
      focusable: input,
      read: async () => convert(await input.inputValue()),
      async enter(value) {
        await input.focus();
        await retype(page, value);
      },
    };
  };

const ticked = (role) => (page, label) => {
  const box = byRole(page, role, label);
  return { focusable: box, read: () => box.isChecked(), enter: () => box.click() };
};

const radios = (page) => ({
  focusable: page.getByRole("radio"),
  async read() {
    for (const size of ["small", "medium", "large"]) if (await byRole(page, "radio", size).isChecked()) return size;
  },
  enter: (value) => byRole(page, "radio", value).click(),
});

const slider = (page) => {
  const thumb = page.getByRole("slider");
  const read = async () => Number(await thumb.getAttribute("aria-valuenow"));
  return {
    focusable: thumb,
    read,
    async enter(value) {
      for (let steps = value - (await read()); steps > 0; steps--) await thumb.press("ArrowRight");
    },
  };
};

/** A select whose `opener` is clicked, and whose `display` elements show what is chosen. */
const select =
  (partsOf, { multiple, staysOpen = multiple } = {}) =>
  (page, label) => {
    const { focusable, opener = focusable, display = focusable } = partsOf(page, label);
    const chosen = async () => list((await display.allTextContents()).join(" "));
    return {
      focusable,
      read: async () => (multiple ? chosen() : (await chosen())[0]),
      async enter(value) {
        const before = await chosen();
        for (const option of [value].flat().filter((option) => !before.includes(option))) {
          await opener.click();
          await byRole(page, "option", option).click();
          if (staysOpen) await page.keyboard.press("Escape");
          await expect(page.getByRole("option")).toHaveCount(0);
        }
      },
    };
  };

const selects = (partsOf, options) => ({
  select: select(partsOf),
  "multi-select": select(partsOf, { multiple: true, ...options }),
});

const dates = (driver) => ({ date: driver, "date.iso": driver });

const common = {
  text: typed("textbox"),
  checkbox: ticked("checkbox"),
  switch: ticked("switch"),
  "radio group": radios,
  slider,
};

export const mui = {
  ...common,
  number: typed("textbox", Number),
  ...selects((page, label) => ({ focusable: page.getByRole("combobox", { name: label }) })),
  ...dates((page, label) => {
    const sections = byRole(page, "group", label).getByRole("spinbutton");
    return {
      focusable: sections,
      read: async () => (await sections.allTextContents()).join("/"),
      async enter(day) {
        await sections.first().click();
        await page.keyboard.type(day.replaceAll("/", ""));
      },
    };
  }),
};

export const radix = {
  ...common,
  number: typed("spinbutton", Number),
  select: select((page, label) => ({ focusable: byRole(page, "combobox", label) })),
  "multi-select"(page, label) {
    const group = page.getByLabel(label);
    const read = () => group.getByRole("button", { pressed: true }).allTextContents();
    return {
      focusable: group.getByRole("button"),
      read,
      async enter(values) {
        const before = await read();
        for (const value of values) if (!before.includes(value)) await byRole(group, "button", value).click();
      },
    };
  },
  ...dates((page, label) => {
    const trigger = byRole(page, "button", label);
    return {
      focusable: trigger,
      read: () => trigger.textContent(),
      async enter(day) {
        const [month, date, year] = day.split("/");
        await trigger.click();
        await page.locator(`[data-day="${year}-${month}-${date}"] button`).click();
      },
    };
  }),
};

export const reactSelect = selects(
  (page, label) => {
    const focusable = byRole(page, "combobox", label);
    const opener = page.locator("[class$=-control]").filter({ has: focusable });
    return { focusable, opener, display: opener.locator("[class$=-singleValue], [class$=-multiValue]") };
  },
  { staysOpen: false },
);

export const vuetify = {
  ...common,
  number: typed("textbox", Number),
  switch: ticked("checkbox"),
  ...selects((page, label) => {
    const opener = page.locator(".v-select .v-field").filter({ hasText: label });
    return { focusable: opener.locator("input[type=text]"), opener, display: opener.locator(".v-select__selection") };
  }),
  ...dates(typed("textbox")),
};

export const primeVue = {
  ...common,
  number: typed("spinbutton", Number),
  ...selects((page, label) => {
    const focusable = byRole(page, "combobox", label);
    const opener = page.locator(".p-select, .p-multiselect").filter({ has: focusable });
    return { focusable, opener, display: opener.locator("[data-pc-section=label]:not([data-p~=empty])") };
  }),
  ...dates(typed("combobox")),
};

/** An input that takes keys only after a click, as a picker's does. */
const clickedAndTyped = (inputOf) => (page, label) => {
  const input = inputOf(page, label);
  return {
    focusable: input,
    read: () => input.inputValue(),
    async enter(day) {
      await input.click();
      await retype(page, day);
    },
  };
};

/** A select whose options are found by a class, since the kit gives those that show no role. */
const selectByClass = (optionClass, partsOf) => {
  const driver = (multiple) => (page, label) => {
    const { focusable, opener, display } = partsOf(page, label);
    const options = page.locator(optionClass).filter({ visible: true });
    const chosen = async () => list((await display.allTextContents()).join(" "));
    return {
      focusable,
      read: async () => (multiple ? chosen() : (await chosen())[0]),
      async enter(value) {
        const before = await chosen();
        for (const option of [value].flat().filter((option) => !before.includes(option))) {
          await opener.click();
          await options.filter({ hasText: option }).click();
          if (multiple) await page.keyboard.press("Escape");
          await expect(options).toHaveCount(0);
        }
      },
    };
  };
  return { select: driver(false), "multi-select": driver(true) };
};

export const antDesign = {
  ...common,
  number: typed("spinbutton", Number),
  ...selectByClass(".ant-select-item-option", (page, label) => {
    const focusable = byRole(page, "combobox", label);
    const opener = page.locator(".ant-select").filter({ has: focusable });
    return { focusable, opener, display: opener.locator("[title]") };
  }),
  ...dates(clickedAndTyped((page, label) => byRole(page, "textbox", label))),
};

const inLabelled = (page, label, selector) => page.locator(`[aria-label=${label}]`).locator(selector);

export const naive = {
  ...common,
  text: clickedAndTyped((page, label) => inLabelled(page, label, "input")),
  number(page, label) {
    const driver = naive.text(page, label);
    return { ...driver, read: async () => Number(await driver.read()) };
  },
  "radio group": (page) => ({ ...radios(page), enter: (value) => page.getByText(value, { exact: true }).click() }),
  ...selectByClass(".n-base-select-option", (page, label) => ({
    focusable: inLabelled(page, label, "[tabindex='0']"),
    opener: page.locator(`[aria-label=${label}]`),
    display: inLabelled(page, label, ".n-base-selection-input__content, .n-tag__content"),
  })),
  ...dates((page, label) => ({
    ...naive.text(page, label),
    // The Tab key stops at a frame around the input.
    focusable: inLabelled(page, label, "[tabindex='0']"),
  })),
};
