// Playwright drives Firefox and WebKit only in builds of its own, which no package registry has. So the system's are
// driven by WebDriver clients, and this folder gives them the part of Playwright's interface that the scenarios use.
import { expect } from "@playwright/test";
import { EventEmitter } from "node:events";
import { takeComplaints } from "./complaints.js";
import { Locator } from "./locator.js";

/** A value as JavaScript source, since JSON would lose dates, NaN and undefined. It also runs in the page. */
function sourceOf(value) {
  if (value instanceof Date) return `new Date(${+value})`;
  if (Array.isArray(value)) return `[${value.map(sourceOf)}]`;
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value !== "object" || !value) return `${value}`;
  return `({${Object.entries(value).map(([key, member]) => `[${sourceOf(key)}]: ${sourceOf(member)}`)}})`;
}

/** Stands where Playwright's `Page` does. The keys and clicks of its `client` are real ones. */
export class Page extends EventEmitter {
  constructor(client) {
    super();
    this.client = client;
    this.goto = client.goto;
    this.reload = client.reload;
    this.close = client.close;
    this.mouse = client.mouse;
    this.keyboard = {
      type: client.type,
      press: (chord) => client.press(chord.split("+")),
      insertText: (text) => this.evaluate((text) => document.execCommand("insertText", false, text), text),
    };
  }

  async evaluate(work, argument) {
    const [source, complaints] = await this.client.run(`((result) => {
      const answer = (value) => [(${sourceOf})(value), (${takeComplaints})()];
      return result instanceof Promise ? result.then(answer) : answer(result);
    })((${work})(${sourceOf(argument)}))`);
    for (const message of complaints) this.emit("pageerror", { message });
    return new Function(`return ${source}`)();
  }

  content() {
    return this.evaluate(() => document.documentElement.outerHTML);
  }

  waitForFunction(isReady) {
    return expect(async () => expect(await this.evaluate(isReady)).toBeTruthy()).toPass({ intervals: [20] });
  }

  locator(selector) {
    return new Locator(this, selector);
  }

  getByRole(role, { name } = {}) {
    if (role !== "button") throw new Error(`In this browser only buttons are found by role, and not a ${role}.`);
    return new Locator(this, "button", name);
  }
}
