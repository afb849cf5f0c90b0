import { autosave, createForm, Interface, keepDraft, undoHistory } from "reliant-type";
import { expect, test } from "vitest";

test("what was typed keeps its meaning when the locale changes", async () => {
  const schema = Interface({ sum: "number", day: "date.iso", old: "number", rows: "number[]", text: "string" });
  const form = createForm(schema, { locale: "en-US", initialValues: { old: "2,500" } });
  form.setValues({ sum: "1,234", day: "03/05/2024", rows: ["1.234", "12"], text: "1,234" });
  form.setLocale("de");
  const output = { sum: 1234, day: "2024-03-05", old: 2500, rows: [1.234, 12], text: "1,234" };
  expect((await form.submit()).data).toEqual(output);
  expect([form.getField("rows.1").value, form.getField("old").dirty]).toEqual(["12", false]);
});

const Order = Interface({ sum: "number", lines: [{ price: "number" }] });
const initialValues = { sum: 1, lines: [{ id: 1, price: 1 }] };

test("so does what undo and redo bring back", () => {
  const form = createForm(Order, { locale: "en", initialValues });
  const { undo, redo } = undoHistory(form);
  form.setValues({ sum: "1,234" });
  form.blur("sum");
  form.setValue("sum", "7");
  form.setValue("lines.0.price", "1.250");
  form.array("lines").remove(0);
  form.setLocale("de");
  const after = (...steps) => (steps.forEach((step) => step()), form.getState().parsed);
  expect([after(undo), after(undo, undo), after(redo, redo)]).toEqual([
    { sum: 7, lines: [{ price: 1.25 }] },
    { sum: 1234, lines: [{ price: 1 }] },
    { sum: 7, lines: [{ price: 1.25 }] },
  ]);
});

test("so does a draft that is opened in another language", () => {
  const stored = new Map();
  const storage = { getItem: (key) => stored.get(key), setItem: (key, text) => stored.set(key, text), removeItem() {} };
  const [english, german] = ["en", "de"].map((locale) => createForm(Order, { locale, initialValues }));
  const draft = keepDraft(english, { key: "order", storage });
  english.setValues({ sum: "1,234" });
  english.setValue("lines.0.price", "1.250");
  english.array("lines").append({ price: "2,500" });
  draft.stop();
  keepDraft(german, { key: "order", storage }).stop();
  expect(german.getState().parsed).toEqual({ sum: 1234, lines: [{ price: 1.25 }, { price: 2500 }] });
});

test("so does what an autosave has made the initial value", async () => {
  const form = createForm(Order, { locale: "en", initialValues });
  const saving = autosave(form, () => {});
  form.setValue("sum", "1,234");
  await saving.flush();
  form.setLocale("de");
  expect(form.getState().isDirty).toBe(false);
  form.reset();
  expect(form.getField("sum").parsed).toBe(1234);
  saving.stop();
});
