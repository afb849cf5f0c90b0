// Checks and times one library in jsdom: node measure.js <react or vue> <library> <type or mount> <number of fields>
// Each library's file exports `formOf(names)`, which defines its schema and gives the form's component.
import assert from "node:assert/strict";
import { setImmediate as nextTurn } from "node:timers/promises";
import { JSDOM } from "jsdom";
import { answer } from "../common/processes.js";
import { timeAsync } from "../common/timing.js";
import { INITIAL } from "./rule.js";

const EDITED_FIELDS = 10;
const PATIENCE = 10_000;

assert.equal(process.env.NODE_ENV, "production", "React and Vue must be their production builds");

// The frameworks look for a DOM as they load.
const { window } = new JSDOM("<!doctype html><html lang='en'><body>", { url: "http://localhost/" });
for (const key of Object.getOwnPropertyNames(window)) if (!(key in globalThis)) globalThis[key] = window[key];

const [framework, library, operation, size] = process.argv.slice(2);
const { mount } = await import(`./${framework}/page.js`);
const { formOf } = await import(`./${framework}/${library}.js`);
const names = Array.from({ length: Number(size) }, (_, index) => `field${index}`);
const Form = formOf(names);
const container = document.body.appendChild(document.createElement("main"));

/** Waits one turn of the event loop at least, since a browser paints only after every microtask. */
async function until(isDone) {
  const deadline = performance.now() + PATIENCE;
  do {
    await nextTurn();
    assert.ok(performance.now() < deadline, "The page never showed what it should");
  } while (!isDone());
}

const all = (selector) => [...container.querySelectorAll(selector)];
const shownErrors = () => all("p").filter((paragraph) => paragraph.textContent);

function checkFreshForm() {
  assert.deepEqual(
    all("input").map((input) => input.value),
    names.map(() => INITIAL),
  );
  assert.equal(shownErrors().length, 0);
}

async function timeMount() {
  let unmount;
  return timeAsync(
    async () => {
      unmount = mount(Form, container);
      await nextTurn();
    },
    async () => {
      checkFreshForm();
      unmount();
      await nextTurn();
    },
  );
}

// React watches the `value` of each input, and would take an assignment for its own doing.
const setValue = Object.getOwnPropertyDescriptor(window.HTMLInputElement.prototype, "value").set;

function type(input, text, errorShows) {
  setValue.call(input, text);
  input.dispatchEvent(new window.InputEvent("input", { bubbles: true }));
  return until(() => (input.nextSibling.textContent !== "") === errorShows);
}

async function timeKeystroke() {
  mount(Form, container);
  await nextTurn();
  checkFreshForm();
  const edited = all("input").filter((_, index) => index % (names.length / EDITED_FIELDS) === 0);

  for (const input of [edited[0], edited.at(-1)]) {
    await type(input, "A", true);
    assert.ok(shownErrors().length === 1 && /\b2\b/.test(input.nextSibling.textContent), "One error names the minimum");
    await type(input, "Ad", false);
    assert.equal(input.value, "Ad");
  }

  let turn = 0;
  return timeAsync(
    () => type(edited[turn % edited.length], "A", true),
    async () => {
      await type(edited[turn++ % edited.length], "Ad", false);
      await nextTurn();
    },
  );
}

answer(await { type: timeKeystroke, mount: timeMount }[operation]());
// React's scheduler and the libraries' timers would keep the process alive.
process.exit();
