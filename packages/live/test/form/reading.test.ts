import fc from "fast-check";
import { createForm, Interface, Make } from "reliant-type";
import { expect, test } from "vitest";

const Step = Interface({
  name: "string!",
  kind: "a|b",
  code: "when kind=b *? int",
  scores: Make.record("string", "int"),
  home: Interface({ city: "string!", zip: "int" }).optional(),
  next: Make.lazy(() => Step).optional(),
});
const paths = ["name", "kind", "code", "home.city", "home.zip", "scores.x", "scores.y"].flatMap((path) => [
  path,
  `next.${path}`,
  `next.next.${path}`,
]);

test("reading a form changes nothing", async () => {
  const step = fc.record({
    action: fc.constantFrom("set", "set", "blur", "leaveGroup", "submit", "reset"),
    path: fc.constantFrom(...paths),
    text: fc.constantFrom("", "b", "1"),
    reads: fc.subarray(paths),
  });
  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 8 }), async (steps) => {
      const [read, unread] = [createForm(Step), createForm(Step)];
      for (const { action, path, text, reads } of steps) {
        for (const name of reads) read.getField(name);
        for (const form of [read, unread]) {
          if (action === "set") form.setValue(path, text);
          else if (action === "blur") form.blur(path);
          else if (action === "leaveGroup") form.blur("next");
          else await form[action]();
        }
      }
      const allOf = (form) => [{ ...form.getState() }, form.getChanges(), paths.map((path) => form.getField(path))];
      expect(allOf(read)).toEqual(allOf(unread));
    }),
  );
});

test("an old snapshot keeps its values through more edits than the undo log holds", () => {
  const form = createForm(Interface({ a: "int", rows: "int[]" }), { initialValues: { a: 0, rows: [0] } });
  const snapshots = [];
  for (let edit = 1; edit <= 3000; edit++) {
    snapshots.push(form.getState());
    form.setValues({ a: edit });
    if (edit % 1000 === 0) form.array("rows").append(edit);
  }
  expect([0, 999, 1000, 2999].map((index) => snapshots[index].values)).toEqual([
    { a: 0, rows: [0] },
    { a: 999, rows: [0] },
    { a: 1000, rows: [0, 1000] },
    { a: 2999, rows: [0, 1000, 2000] },
  ]);
});

test("a snapshot that nobody reads does not hold on to the values of all later edits", async () => {
  const form = createForm(Interface({ a: "any" }));
  form.subscribe(() => {});
  const snapshot = form.getState();
  let early;
  for (let edit = 0; edit < 5000; edit++) {
    const value = new Map();
    if (edit === 2500) early = new WeakRef(value);
    form.setValue("a", value);
  }
  await new Promise((resolve) => setTimeout(resolve));
  globalThis.gc();
  expect([early.deref(), snapshot.values]).toEqual([undefined, {}]);
});

test("replacing the only key of a record takes the same work however often it was replaced", () => {
  const form = createForm(Interface({ scores: Make.record("string", "int") }));
  const checked = [];
  form.subscribe((_state, change) => checked.push(change.checked.length));
  let visited = 0;
  for (let turn = 0; turn < 1000; turn++) form.setValue("scores", { [`key${turn}`]: 1 });
  form.subscribe((_state, change) => (visited = change.checked.length));
  form.setLocale("de");
  expect(Math.max(visited, ...checked)).toBeLessThan(100);
  expect(form.getState().values).toEqual({ scores: { key999: 1 } });
});
