import { expect as playwrightExpect } from "@playwright/test";
import { Locator } from "./locator.js";

const isShown = (elements) => elements.some((element) => element.checkVisibility());

const descriptionOf = (element) =>
  (element.getAttribute("aria-describedby") ?? "")
    .split(" ")
    .map((id) => document.getElementById(id)?.textContent)
    .join(" ");

/** Playwright's assertions on a locator, each of which tries again until it holds. */
function assertionsOn(locator, isNot) {
  function eventually(read, expected) {
    const poll = playwrightExpect.poll(read, { message: locator.selector, intervals: [20, 50, 100] });
    return (isNot ? poll.not : poll)[expected instanceof RegExp ? "toMatch" : "toEqual"](expected);
  }
  const has = (read, expected, argument) => eventually(() => locator.evaluate(read, argument), expected);
  return {
    toBeChecked: () => has((box) => box.checked, true),
    toBeDisabled: () => has((control) => control.matches(":disabled"), true),
    toBeEnabled: () => has((control) => control.matches(":disabled"), false),
    toBeFocused: () => has((element) => element.getRootNode().activeElement === element, true),
    toBeHidden: () => eventually(() => locator.evaluateAll(isShown), false),
    toBeVisible: () => eventually(() => locator.evaluateAll(isShown), true),
    toHaveAccessibleDescription: (text) => has(descriptionOf, text),
    toHaveAttribute: (name, value = playwrightExpect.any(String)) =>
      has((element, name) => element.getAttribute(name), value, name),
    toHaveCount: (count) => eventually(locator.count, count),
    toHaveJSProperty: (name, value) => has((element, name) => element[name], value, name),
    toHaveText: (text) => has((element) => element.textContent.replace(/\s+/g, " ").trim(), text),
    toHaveValue: (value) => has((control) => control.value, value),
  };
}

/** Playwright's `expect`, which also takes the locators of Firefox and WebKit. */
export function expect(actual, message) {
  if (!(actual instanceof Locator)) return playwrightExpect(actual, message);
  return { ...assertionsOn(actual, false), not: assertionsOn(actual, true) };
}
for (const name of ["poll", "any", "arrayContaining", "stringContaining", "stringMatching"])
  expect[name] = playwrightExpect[name];
