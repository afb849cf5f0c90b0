// Checks and times a keystroke in one form: node measure.js <shape> <number of fields>
import assert from "node:assert/strict";
import { createForm, Interface } from "reliant-type";
import { answer } from "../common/processes.js";
import { timeBatch } from "../common/timing.js";

const FIELDS_IN_ROW = 5;
const EDITED_FIELDS = 10;

const namesOf = (count) => Array.from({ length: count }, (_, index) => `field${index}`);
const fill = (names, value) => Object.fromEntries(names.map((name) => [name, value]));

const shapes = {
  flat(count) {
    const paths = namesOf(count);
    return { paths, definition: fill(paths, "string(2,50)"), initialValues: fill(paths, "Ada") };
  },
  rows(count) {
    const names = namesOf(FIELDS_IN_ROW);
    const rows = Array.from({ length: count / FIELDS_IN_ROW }, () => fill(names, "Ada"));
    return {
      paths: rows.flatMap((_, row) => names.map((name) => `rows.${row}.${name}`)),
      definition: { rows: [fill(names, "string(2,50)")] },
      initialValues: { rows },
    };
  },
};

const [shape, size] = process.argv.slice(2);
const { paths, definition, initialValues } = shapes[shape](Number(size));
const form = createForm(Interface(definition), { initialValues, mode: "onChange" });

// Every field has a subscriber, as on a page.
const notices = { withError: 0, without: 0 };
for (const path of paths) form.subscribeField(path, ({ error }) => notices[error ? "withError" : "without"]++);

const edited = namesOf(EDITED_FIELDS).map((_, index) => paths[(index * paths.length) / EDITED_FIELDS]);
for (const path of edited) {
  form.setValue(path, "A");
  assert.deepEqual(Object.keys(form.getState().errors), [path]);
  form.setValue(path, "Ad");
  assert.equal(form.getState().isValid, true);
}

let rounds = 1;
const time = timeBatch(() => {
  rounds++;
  for (const path of edited) {
    form.setValue(path, "A");
    form.setValue(path, "Ad");
  }
}, 2 * edited.length);
assert.deepEqual(notices, { withError: rounds * edited.length, without: rounds * edited.length });

answer(time);
