import { expect } from "@playwright/test";

/** Runs in the page. Like Playwright, it looks into open shadow roots. */
function findAll(selector, text, root = document) {
  const shadows = [...root.querySelectorAll("*")].flatMap((element) => element.shadowRoot ?? []);
  return [...root.querySelectorAll(selector)]
    .filter((element) => text === undefined || element.textContent.trim() === text)
    .concat(shadows.flatMap((shadow) => findAll(selector, text, shadow)));
}

/** Runs in the page. Gives the element's middle, once a click there would reach it. */
function clickablePoint(element) {
  element.scrollIntoView({ block: "nearest" });
  const { x, y, width, height } = element.getBoundingClientRect();
  const point = [x + width / 2, y + height / 2];
  const isReached = element.contains(element.getRootNode().elementFromPoint(...point));
  return isReached && !element.matches(":disabled") && point;
}

/** Runs in the page. Does what Playwright does for a choice that is made in one of the browser's own pop-ups. */
function pick(control, { value, options, files }) {
  if (options) for (const option of control.options) option.selected = options.includes(option.value);
  else if (files) {
    const transfer = new DataTransfer();
    for (const { name, type, text } of files) transfer.items.add(new File([text], name, { type }));
    control.files = transfer.files;
  } else {
    // React has put a setter on the control, so as to ignore what scripts write.
    Reflect.set(Object.getPrototypeOf(control), "value", value, control);
  }
  for (const type of ["input", "change"]) control.dispatchEvent(new Event(type, { bubbles: true }));
}

const soon = { intervals: [20] };

/** The part of Playwright's `Locator` that the scenarios use. An action waits for exactly one element. */
export class Locator {
  constructor(page, selector, text) {
    this.page = page;
    this.selector = selector;
    this.text = text;
  }

  evaluateAll(work, argument) {
    return this.page.evaluate(`([selector, text, argument]) => (${work})((${findAll})(selector, text), argument)`, [
      this.selector,
      this.text,
      argument,
    ]);
  }

  async evaluate(work, argument) {
    const withOne = `(all, argument) => all.length === 1 ? [(${work})(all[0], argument)] : []`;
    for (;;) {
      const results = await this.evaluateAll(withOne, argument);
      if (results.length) return results[0];
      await expect.poll(() => this.count(), { ...soon, message: `Elements that match ${this.selector}` }).toBe(1);
    }
  }

  count = () => this.evaluateAll((all) => all.length);
  inputValue = () => this.evaluate((control) => control.value);
  isChecked = () => this.evaluate((box) => box.checked);
  textContent = () => this.evaluate((element) => element.textContent);
  boundingBox = () => this.evaluate((element) => element.getBoundingClientRect().toJSON());
  focus = () => this.evaluate((element) => element.focus());
  check = () => this.setChecked(true);
  uncheck = () => this.setChecked(false);
  selectOption = (values) => this.evaluate(pick, { options: [values].flat() });

  async click({ clickCount = 1 } = {}) {
    let point;
    const findPoint = async () => (point = await this.evaluate(clickablePoint));
    await expect.poll(findPoint, { ...soon, message: `${this.selector} can be clicked` }).toBeTruthy();
    for (let count = 0; count < clickCount; count++) await this.page.mouse.click(...point);
  }

  async setChecked(checked) {
    if ((await this.isChecked()) !== checked) await this.click();
    expect(await this.isChecked(), `${this.selector} is checked`).toBe(checked);
  }

  async fill(value) {
    const type = await this.evaluate((control) => {
      control.focus();
      control.select();
      return control.type;
    });
    if (/date|time|month|range|color/.test(type)) await this.evaluate(pick, { value });
    else if (value) await this.page.keyboard.insertText(value);
    else await this.page.keyboard.press("Delete");
  }

  async press(key) {
    await this.focus();
    await this.page.keyboard.press(key);
  }

  async pressSequentially(text) {
    await this.focus();
    await this.page.keyboard.type(text);
  }

  setInputFiles(files) {
    const plain = ({ name, mimeType, buffer }) => ({ name, type: mimeType, text: `${buffer}` });
    return this.evaluate(pick, { files: [files].flat().map(plain) });
  }
}
