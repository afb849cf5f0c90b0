import { readFileSync } from "node:fs";
import { autosave, createForm, fromStandard, Interface, keepDraft, Make } from "reliant-type";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { z } from "zod";

let stored;
const storage = {
  getItem: (key) => stored.get(key),
  setItem: (key, text) => stored.set(key, text),
  removeItem: (key) => stored.delete(key),
};

beforeEach(() => {
  stored = new Map();
  vi.useFakeTimers({ now: new Date("2031-03-07T12:00:00Z") });
});
afterEach(() => void vi.useRealTimers());

const wait = (time = 1000) => vi.advanceTimersByTimeAsync(time);
const Invoice = Interface({
  title: "string",
  note: "string?",
  prices: Make.record("string", "int").optional(),
  lines: [{ name: "string", qty: "int", password: "string?" }],
});
const [bolt, nut, pin] = ["Bolt", "Nut", "Pin"].map((name, at) => ({
  id: at + 1,
  name,
  qty: 1,
  password: `hunter${at}`,
}));
const record = { title: "Old", note: "Note", prices: { a: 1, b: 2 }, lines: [bolt, nut] };

function open(initialValues, { schema = Invoice, draftStorage = storage, ...options } = {}) {
  const form = createForm(schema, { initialValues, ...options });
  const draft = keepDraft(form, { key: "invoice", storage: draftStorage });
  return { form, draft, values: () => form.getState().values };
}

function leave(edit, initialValues = record, options = {}) {
  const { form, draft } = open(initialValues, options);
  edit(form);
  draft.stop();
}

function autosaved(form) {
  const saves = [];
  autosave(form, (data) => saves.push(data), { debounce: 100 });
  return saves;
}

test.each(["a submit", "an autosave"])("the draft goes when %s ends after unmount", async (kind) => {
  const save = () => new Promise((resolve) => setTimeout(resolve, 500));
  const { form, draft } = open(record, { onSubmit: save });
  form.setValue("title", "New");
  void (kind === "a submit" ? form.submit() : autosave(form, save).flush());
  form.destroy();
  draft.stop();
  expect(stored.size).toBe(1);
  await wait();
  expect(stored.size).toBe(0);
});

test("an edit whose base no longer holds is a conflict, over any number of visits, and is not autosaved", async () => {
  leave((form) => form.setValue("title", "Mine"));
  const newer = { ...record, title: "Theirs" };
  leave((form) => form.setValue("note", "Also mine"), newer);
  const { form } = open(newer);
  const saves = autosaved(form);
  await wait();
  expect([form.getField("title").conflict, saves]).toEqual([{ theirs: "Theirs" }, []]);
  form.resolveConflict("title", "mine");
  await wait();
  expect([saves.map(({ title }) => title), stored.size]).toEqual([["Mine"], 0]);
});

test.each([{}, { id: 1 }])("nothing is autosaved before the record %j has loaded", async (id) => {
  leave((form) => form.setValue("note", "Mine"), { ...record, ...id, note: undefined });
  const { form } = open(undefined);
  const saves = autosaved(form);
  await wait();
  expect(saves).toEqual([]);
  form.setInitialValues({ ...record, ...id, note: undefined });
  await wait();
  expect(saves).toMatchObject([{ title: "Old", note: "Mine", lines: [{}, {}] }]);
});

test("a draft stays with its own record when the form goes on to another", async () => {
  const { form, values } = open({ ...record, id: 1 });
  form.setValue("title", "For one");
  form.setInitialValues({ ...record, id: 2 });
  form.setValue("note", "For two");
  await wait();
  expect(values().title).toBe("Old");
  expect(open({ ...record, id: 1 }).values()).toMatchObject({ title: "For one", note: "Note" });
  form.setInitialValues({ ...record, id: 1 });
  expect(values()).toMatchObject({ title: "For one", note: "Note" });
});

test("a key that changes before its record has loaded gets no edits of the last record", async () => {
  const { form, draft } = open({ ...record, id: 1 });
  form.setValue("title", "For one");
  draft.stop();
  keepDraft(form, { key: "next", storage });
  await wait();
  form.setInitialValues({ ...record, id: 2 });
  await wait();
  expect([...stored.keys()]).toEqual(["invoice"]);
  form.setValue("title", "For two");
  await wait();
  expect(stored.get("next")).toContain("For two");
});

test("a draft that comes back into a locked form is not autosaved", async () => {
  leave((form) => form.setValue("title", "Mine"));
  const saves = autosaved(open(record, { readOnly: true }).form);
  await wait();
  expect([saves, stored.size]).toEqual([[], 1]);
});

test("two tabs keep each other's drafts", async () => {
  const [first, second] = [open(record), open(record)];
  first.form.setValue("title", "First");
  second.form.setValue("note", "Second");
  await wait();
  expect(open(record).values()).toMatchObject({ title: "First", note: "Second" });
  await second.form.submit();
  second.form.reset();
  await wait();
  expect(open(record).values()).toMatchObject({ title: "First", note: "Note" });
});

test("a write that failed for lack of room is tried again", async () => {
  const setItem = vi.fn(storage.setItem).mockImplementationOnce(() => {
    throw new Error("Quota");
  });
  const { form, draft } = open(record, { draftStorage: { ...storage, setItem } });
  form.setValue("title", "New");
  await wait(500);
  expect([stored.size, draft.error.message]).toEqual([0, "Quota"]);
  await wait(5000);
  expect([stored.size, draft.error]).toEqual([1, undefined]);
});

describe("a list", () => {
  test("stores only the row that was edited, which comes back among the server's rows of today", () => {
    leave((form) => (form.setValue("lines.0.qty", "5"), form.setValue("prices", { a: 1 })));
    expect(stored.get("invoice")).not.toMatch(/Nut|hunter/);
    const { values, form } = open({ ...record, lines: [pin, { ...nut, qty: 9 }, bolt] });
    expect(values().lines).toEqual([pin, { ...nut, qty: 9 }, { ...bolt, qty: "5" }]);
    expect([values().prices, form.getState().conflicts]).toStrictEqual([{ a: 1 }, []]);
  });

  test.each([false, true])("gets back its new, removed and moved rows (loaded late: %s)", (isLate) => {
    const today = { ...record, lines: [bolt, nut, pin] };
    leave((form) => {
      form.array("lines").remove(1);
      form.array("lines").move(0, 1);
      form.array("lines").insert(1, { name: "Mine" });
    }, today);
    const { form, values } = open(isLate ? undefined : today);
    form.setInitialValues(today);
    expect([values().lines, form.getState().conflicts]).toEqual([[pin, { name: "Mine" }, bolt], []]);
  });

  test("does not get a row twice whose save got through as the page closed", () => {
    const onSubmit = () => new Promise(() => {});
    leave(
      (form) => (form.array("lines").append({ name: "Pin", qty: 1 }), form.submit(), form.setValue("lines.2.qty", 4)),
      record,
      { onSubmit },
    );
    expect(open({ ...record, lines: [bolt, nut, pin] }).values().lines).toEqual([bolt, nut, { ...pin, qty: 4 }]);
  });
});

test("text under a branch for one value comes back, and so does a choice that the schema gets later", () => {
  const schema = Interface({ multi: "boolean", to: "when multi *? email[] : email" });
  leave((form) => form.setValue("to", "ada@"), {}, { schema });
  expect(open({}, { schema }).values().to).toBe("ada@");

  const plans = (choices) => ({ schema: Interface({ plan: choices, note: "string" }) });
  leave((form) => form.setValue("plan", "team"), {}, plans("free|team"));
  leave((form) => form.setValue("note", "Typed while the plans load"), {}, plans("none|free"));
  expect(open({}, plans("free|team")).values().plan).toBe("team");
});

test.each([
  [
    "Zod's refine",
    (name) =>
      fromStandard(
        z
          .object({ user: z.string(), password: z.string(), [name]: z.string() })
          .refine((all) => all.password === all[name]),
      ),
  ],
  [
    "a rule on the whole",
    (name) =>
      Interface({ user: "string", password: "string", [name]: "string" }).rule("", (all) => all.password === all[name]),
  ],
])("a confirmation that differs from its password is not stored, under %s", (_name, schemaWith) => {
  for (const [name, text] of [
    ["confirm", "other-secret"],
    ["second", "hunter-secrte"],
    ["second", "hunt"],
  ]) {
    stored.clear();
    leave(
      (form) => form.setValues({ user: "Ada", password: "hunter-secret", [name]: text }),
      {},
      { schema: schemaWith(name) },
    );
    expect(stored.get("invoice")).toContain("Ada");
    expect(stored.get("invoice")).not.toMatch(/hunt|secr/);
  }
});

test("a storage may answer with promises, in any order", async () => {
  const delays = [90, 10, 70, 5, 50];
  const slow =
    (method) =>
    (...args) =>
      new Promise((resolve) =>
        setTimeout(() => resolve(storage[method](...args)), delays[delays.push(delays.shift()) - 1]),
      );
  const draftStorage = { getItem: slow("getItem"), setItem: slow("setItem"), removeItem: slow("removeItem") };
  leave((form) => form.setValues({ title: "Stored", note: "Stored" }), record, { draftStorage });
  const { form, draft, values } = open(record, { draftStorage });
  form.setValue("note", "Typed meanwhile");
  await wait();
  expect([values().title, values().note, draft.restored]).toEqual(["Stored", "Typed meanwhile", true]);
  form.setValue("title", "Later");
  await wait(300);
  draft.discard();
  await wait();
  expect(stored.size).toBe(0);

  const failing = open(record, { draftStorage: { ...storage, getItem: () => Promise.reject(new Error("Locked")) } });
  await wait();
  expect(failing.draft.error.message).toBe("Locked");
});

test("a draft of version 1 opens whole, and is not autosaved until the person acts", async () => {
  stored.set("invoice", readFileSync(new URL("draft-version-1.json", import.meta.url), "utf8"));
  open(record).draft.stop();
  const { form, values } = open(record);
  const saves = autosaved(form);
  await wait();
  expect([values(), saves]).toEqual([
    { ...record, title: "Mine", note: null, lines: [{ ...bolt, qty: "7" }, nut] },
    [],
  ]);
  form.setValue("note", "Seen");
  await wait();
  expect(saves).toMatchObject([{ title: "Mine", note: "Seen" }]);
});
