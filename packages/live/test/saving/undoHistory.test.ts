import fc from "fast-check";
import { createForm, Interface, undoHistory } from "reliant-type";
import { expect, test, vi } from "vitest";

const Order = Interface({
  name: "string?",
  country: "NO|SE?",
  region: "string?",
  home: { city: "string?", floor: "int?" },
  lines: [{ sku: "string", qty: "int?" }],
});
const lines = [
  { id: 1, sku: "a" },
  { id: 2, sku: "b" },
];
const initialValues = { name: "", country: "NO", region: "Viken", home: { city: "Oslo" }, lines };

function start(options) {
  const form = createForm(Order, { initialValues, clearOn: { region: ["country"] } });
  return { form, history: undoHistory(form, options), list: form.array("lines"), values: () => form.getState().values };
}

test("a run of typing in one field is one step, until the field is left", () => {
  const { form, history, values } = start();
  const heard = vi.fn();
  history.subscribe(heard);
  for (const text of ["A", "Ad", "Ada"]) form.setValue("name", text);
  form.blur("name");
  form.setValue("name", "Ada L");
  expect([history.undo, history.undo, history.redo].map((step) => (step(), values().name))).toEqual(["Ada", "", "Ada"]);
  form.setValue("name", "Grace");
  expect(heard.mock.calls.map(([{ canUndo, canRedo }]) => `${+canUndo}${+canRedo}`)).toEqual([
    "10",
    "11",
    "01",
    "11",
    "10",
  ]);
});

test("what clearOn has cleared comes back with the edit, and undo clears nothing", () => {
  const { form, history, values } = start();
  form.setValue("country", "SE");
  history.undo();
  expect([values(), history.canUndo, form.getState().isDirty]).toEqual([initialValues, false, false]);
});

test("a removed row comes back with its key, and its earlier edits can be undone", () => {
  const { form, history, list, values } = start();
  const { keys } = list;
  form.setValue("lines.0.qty", "x");
  list.remove(0);
  history.undo();
  expect([list.keys, form.getState().isValid]).toEqual([keys, false]);
  history.undo();
  expect([values().lines, form.getState().isValid]).toEqual([lines, true]);
});

test("a colleague's change is never undone", () => {
  const { form, history, list, values } = start();
  form.setValue("home", { city: "Bergen", floor: 1 });
  form.setValue("name", "Mine");
  list.remove(0);
  const theirs = {
    ...initialValues,
    name: "Theirs",
    region: "Troms",
    lines: [{ id: 3, sku: "c" }, { ...lines[0], qty: 4 }, lines[1]],
  };
  form.setInitialValues(theirs);
  while (history.canUndo) history.undo();
  expect([values(), form.getState().conflicts]).toEqual([theirs, []]);
});

test("a field that a colleague has changed after the save is left alone", async () => {
  const { form, history, values } = start();
  form.setValue("name", "Mine");
  await form.submit();
  for (const name of ["Mine", "Theirs"]) form.setInitialValues({ ...initialValues, name });
  history.undo();
  expect(values().name).toBe("Theirs");
});

test("it keeps no more steps than its limit, and none after a reset or a stop", () => {
  const { form, history, list } = start({ limit: 3 });
  for (let row = 0; row < 10; row++) list.append();
  for (let step = 0; step < 10; step++) history.undo();
  expect(list.keys).toHaveLength(9);
  form.reset();
  expect(history.canRedo).toBe(false);
  history.stop();
  list.append();
  expect(history.canUndo).toBe(false);
  expect(() => undoHistory(form, { limit: 0 })).toThrow("limit");
});

test("undo goes back through every state, and redo forward again", () => {
  const step = fc.record({
    action: fc.constantFrom("name", "cell", "home", "append", "remove", "move", "set", "replace", "grow"),
    at: fc.nat(3),
  });
  fc.assert(
    fc.property(fc.array(step, { maxLength: 10 }), (steps) => {
      const { form, history, list, values } = start();
      const stateNow = () => ({ values: values(), keys: list.keys });
      const states = [stateNow()];
      steps.forEach(({ action, at }, count) => {
        const index = at % list.keys.length;
        const rows = Array.from({ length: at }, (_, row) => ({ sku: `${count}.${row}` }));
        if (action === "name") form.setValue("name", `${count}`);
        else if (action === "home") form.setValue("home", { floor: count });
        else if (action === "append") list.append({ sku: `${count}` });
        else if (action === "set") form.setValue("lines", rows);
        else if (action === "replace") list.replace(rows);
        else if (action === "grow") form.setValue(`lines.${list.keys.length}.sku`, `${count}`);
        else if (Number.isNaN(index)) return;
        else if (action === "cell") form.setValue(`lines.${index}.qty`, count);
        else if (action === "remove") list.remove(index);
        else list.move(index, 0);
        form.blur("");
        if (JSON.stringify(stateNow()) !== JSON.stringify(states.at(-1))) states.push(stateNow());
      });
      for (const state of states.slice(0, -1).reverse()) expect((history.undo(), stateNow())).toEqual(state);
      for (const state of states.slice(1)) expect((history.redo(), stateNow())).toEqual(state);
    }),
  );
});
