// Grows forms and posted bodies tenfold, and weighs a long list: node --expose-gc forms.js
import assert from "node:assert/strict";
import { createForm, Interface, Make, parseFormData } from "reliant-type";
import { answer } from "../common/processes.js";
import { timeOnce } from "../common/timing.js";
import { listOf } from "./build.js";
import { measureGrowth } from "./growth.js";

const Row = Interface({ sku: "string", qty: "int" });
const Order = Interface({ title: "string!", items: Row.array() });
const rowsOf = (count) => listOf(count, (index) => ({ sku: `s${index}`, qty: 1 }));
const formOf = (schema, count) => createForm(schema, { initialValues: { title: "a", items: rowsOf(count) } });

function typingIn(form) {
  let keys = 0;
  return () => {
    form.setValue("items.5.sku", `typed${keys++}`);
    assert.ok(form.getState().isValid);
  };
}

const below = Make.lazy(() => Either);
const Either = Make.union({ k: below, a: "int" }, { k: below, b: "int" }, "leaf");
const Nested = Interface({ u: Either });

const shapes = {
  "a posted recursive union: levels": [
    40,
    (depth) => {
      const nameAt = (level) => `u${".k".repeat(level)}`;
      const data = new URLSearchParams([
        ...listOf(depth, (level) => [`${nameAt(level)}.b`, "1"]),
        [nameAt(depth), "leaf"],
      ]);
      return () => assert.ok(parseFormData(Nested, data).success);
    },
  ],
  "`append` in a loop: rows": [
    5000,
    (count) => () => {
      const list = formOf(Order, 0).array("items");
      for (const row of rowsOf(count)) list.append(row);
      assert.equal(list.keys.length, count);
    },
  ],
  "`remove(0)`, and `append`: rows": [
    1000,
    (count) => {
      const list = formOf(Order, count).array("items");
      return () => (list.remove(0), list.append({ sku: "new", qty: 1 }));
    },
  ],
  "`move` from first to last: rows": [
    1000,
    (count) => {
      const list = formOf(Order, count).array("items");
      return () => list.move(0, count - 1);
    },
  ],
  'a keystroke under `unique("sku")`: rows': [
    3000,
    (count) => typingIn(formOf(Interface({ title: "string", items: Row.array().unique("sku") }), count)),
  ],
};

const isSole = (sku, { values }) => values.items.filter((row) => row.sku === sku).length < 2;
const Ruled = Order.rule("items.*.sku", isSole);
const leastOf = (work) => Math.min(...listOf(15, () => timeOnce(work)));

/** The rule's own work is timed first, while it has seen nothing but plain data. */
const ownWork = new Map(
  [300, 1000].map((count) => {
    const values = { items: rowsOf(count) };
    return [count, leastOf(() => assert.ok(values.items.every(({ sku }) => isSole(sku, { values }))))];
  }),
);

function besideOwnWork(name, count, work) {
  const time = leastOf(work);
  return { name, time, ratio: time / ownWork.get(count) };
}

function bytesInRow(count) {
  globalThis.gc();
  const before = process.memoryUsage().heapUsed;
  const form = formOf(Order, count);
  globalThis.gc();
  const bytes = process.memoryUsage().heapUsed - before;
  assert.ok(form.getState().isValid);
  return Math.round(bytes / count);
}

const untitled = { title: "", items: rowsOf(1000) };
answer({
  growth: Object.entries(shapes).map(([name, [size, workFor]]) => ({
    name,
    size,
    ...measureGrowth(workFor(size / 10), workFor(size), 15),
  })),
  work: [
    besideOwnWork("a keystroke at 300 rows", 300, typingIn(formOf(Ruled, 300))),
    besideOwnWork("a keystroke at 1,000 rows", 1000, typingIn(formOf(Ruled, 1000))),
    besideOwnWork("a parse of 1,000 rows, with an error elsewhere", 1000, () =>
      assert.equal(Ruled.safeParse(untitled).errors.length, 1),
    ),
  ],
  bytesInRow: bytesInRow(100_000),
});
