import { createForm, Interface, SchemaError } from "reliant-type";
import { describe, expect, test } from "vitest";

const Invoice = Interface({ version: "int?", title: "string?", lines: [{ name: "string!", qty: "int" }] });
const [bolt, nut, pin] = ["Bolt", "Nut", "Pin"].map((name, index) => ({ id: index + 1, name, qty: 1 }));
const withoutId = ({ id, ...row }) => row;
const linesOf = (form) => form.getState().values.lines;

function open(lines, options = {}, schema = Invoice) {
  const saves = [];
  const onSubmit = (data) => new Promise((finish, fail) => saves.push({ data, finish, fail }));
  const form = createForm(schema, { initialValues: { id: 1, lines }, onSubmit, ...options });
  return { form, saves, list: form.array("lines"), load: (record) => form.setInitialValues({ id: 1, ...record }) };
}

describe.each([
  ["id", (row) => row, {}, Invoice],
  ["the option", ({ id, ...row }) => ({ code: id, ...row }), { identity: { lines: "code" } }, Invoice],
  ["a unique key", withoutId, {}, Invoice.unique("name")],
  ["what they hold", withoutId, {}, Invoice],
])("rows that are known by %s", (_name, as, options, schema) => {
  const start = (...rows) => open(rows.map(as), options, schema);

  test("keep their edits, keys and errors in another order", () => {
    const { form, list, load } = start(bolt, nut);
    form.setValue("lines.0.qty", "x");
    form.blur("lines.0.qty");
    const { keys } = list;
    load({ lines: [nut, bolt].map(as) });
    expect(linesOf(form)).toEqual([nut, { ...bolt, qty: "x" }].map(as));
    expect([list.keys, Object.keys(form.getState().errors)]).toEqual([[keys[1], keys[0]], ["lines.1.qty"]]);
  });

  test("are merged with rows that the server added, changed and deleted", () => {
    const { form, list, load } = start(bolt, nut, pin);
    const screw = { id: 4, name: "Screw", qty: 9 };
    form.setValue("lines.0.qty", 5);
    list.append({ name: "Mine", qty: 2 });
    load({ version: 2, lines: [screw, bolt, { ...nut, qty: 7 }].map(as) });
    const merged = [screw, { ...bolt, qty: 5 }, { ...nut, qty: 7 }].map(as);
    expect(form.getState()).toMatchObject({ values: { version: 2 }, conflicts: [] });
    expect(linesOf(form)).toEqual([...merged, { name: "Mine", qty: 2 }]);
  });

  test("stay, with a conflict, if the server deleted them under an edit", () => {
    const { form, load } = start(bolt, nut);
    form.setValue("lines.0.qty", 5);
    for (const version of [2, 3]) load({ version, lines: [{ ...pin, qty: 3 }, nut].map(as) });
    expect(linesOf(form)).toEqual([{ ...pin, qty: 3 }, { ...bolt, qty: 5 }, nut].map(as));
    expect(form.getField("lines.1").conflict).toEqual({ theirs: undefined });
    form.resolveConflict("lines.1", "theirs");
    expect(form.getState()).toMatchObject({ conflicts: [], isDirty: false });
  });

  test("stay removed, with a conflict on the list if the server changed them", () => {
    const { form, list, load } = start(bolt, nut);
    list.remove(0);
    form.setValue("lines.0.qty", 2);
    load({ version: 2, lines: [bolt, nut].map(as) });
    expect([linesOf(form).length, form.getState().conflicts]).toEqual([1, []]);
    load({ lines: [{ ...bolt, qty: 8 }, nut].map(as) });
    expect([linesOf(form).length, form.getState().conflicts]).toEqual([1, ["lines"]]);
    form.resolveConflict("lines", "theirs");
    expect(linesOf(form)).toEqual(
      [
        { ...bolt, qty: 8 },
        { ...nut, qty: 2 },
      ].map(as),
    );
  });

  test("are followed through a list that is set as a whole", () => {
    const { form, load } = start(bolt, nut, pin);
    form.setValue("lines", [pin, { ...bolt, qty: 5 }].map(as));
    load({ lines: [bolt, nut, { ...pin, qty: 4 }].map(as) });
    expect(linesOf(form)).toEqual(
      [
        { ...pin, qty: 4 },
        { ...bolt, qty: 5 },
      ].map(as),
    );
  });

  test("are reset to their own values after a move", () => {
    const { form, list } = start(bolt, nut);
    form.setValue("lines.0.qty", 5);
    list.move(0, 1);
    form.resetField("lines.1");
    expect(linesOf(form)).toEqual([nut, bolt].map(as));
  });
});

test("a list inside a row has an identity of its own", () => {
  const schema = Interface({ lines: [{ parts: [{ code: "string", n: "int" }] }] });
  const [a, b] = [
    { code: "a", n: 1 },
    { code: "b", n: 1 },
  ];
  const { form, load } = open([{ id: 1, parts: [a, b] }], { identity: { "lines.*.parts": "code" } }, schema);
  form.setValue("lines.0.parts.0.n", 5);
  load({
    lines: [
      { id: 2, parts: [] },
      { id: 1, parts: [b, a] },
    ],
  });
  expect(linesOf(form)[1].parts).toEqual([b, { code: "a", n: 5 }]);
  expect(() => open([], { identity: { "lines.*.prats": "code" } }, schema)).toThrow(SchemaError);
});

test.each([undefined, "new-1"])("a row with the id %s gets its own while the next is added", async (id) => {
  const { form, list, saves, load } = open([bolt]);
  list.append({ id, name: " Nut ", qty: "1" });
  const submission = form.submit();
  list.append({ name: "Pin" });
  form.setValue("lines.1.qty", "3");
  const { keys } = list;
  load({ lines: [bolt, nut] });
  saves[0].finish();
  await submission;
  expect(linesOf(form)).toEqual([bolt, { ...nut, qty: "3" }, { name: "Pin" }]);
  expect([list.keys, form.getState().conflicts]).toEqual([keys, []]);
});

test("a colleague's new row is not taken for the one that is being saved", () => {
  const { form, list, load } = open([bolt]);
  list.append({ name: "Nut", qty: 1 });
  void form.submit();
  load({ lines: [bolt, pin] });
  expect(linesOf(form)).toEqual([bolt, pin, { name: "Nut", qty: 1 }]);
});

describe("a record", () => {
  test.each([
    ["id", {}],
    ["uuid", { identity: { "": "uuid" } }],
  ])("with another %s starts afresh, also after a time without any", (key, options) => {
    const form = createForm(Invoice, { initialValues: { [key]: 1, title: "One" }, ...options });
    for (const gap of [false, true]) {
      form.setValue("title", "Edited");
      if (gap) form.setInitialValues(undefined);
      form.setInitialValues({ [key]: gap ? 3 : 2, title: "Other" });
      expect(form.getState()).toMatchObject({ values: { title: "Other" }, isDirty: false, conflicts: [] });
    }
  });

  test.each([undefined, "temporary"])("with the id %s is the same once a save has given it one", (id) => {
    const { form } = open([], { initialValues: { id } });
    form.setValue("title", "New");
    void form.submit();
    form.setValue("title", "Newer");
    form.setInitialValues({ id: 7, title: "New" });
    expect(form.getState()).toMatchObject({ values: { id: 7, title: "Newer" }, conflicts: [] });
  });

  test("that comes during a save of another does not get its edits", () => {
    const { form } = open([]);
    form.setValue("title", "For one");
    void form.submit();
    form.setInitialValues({ id: 2, title: "Two" });
    expect(form.getState()).toMatchObject({ values: { title: "Two" }, isDirty: false });
  });
});

describe("a field that both sides changed", () => {
  function inConflict() {
    const opened = open([], { initialValues: { id: 1, title: "Old" } });
    opened.form.setValue("title", "Mine");
    opened.load({ title: "Theirs" });
    return opened;
  }

  test("keeps the person's value, and says what the other is", () => {
    const { form, load } = inConflict();
    expect(form.getField("title")).toMatchObject({ value: "Mine", conflict: { theirs: "Theirs" } });
    load({ title: "Theirs", version: 3 });
    expect(form.getState()).toMatchObject({ conflicts: ["title"], isValid: true });
    expect(() => form.resolveConflict("title", "ours")).toThrow('"mine" or "theirs"');
  });

  test.each([
    ["mine", ({ form }) => form.resolveConflict("title", "mine"), "Mine"],
    ["theirs", ({ form }) => form.resolveConflict("title", "theirs"), "Theirs"],
    ["an edit", ({ form }) => form.setValue("title", "Both"), "Both"],
    ["the same change", ({ load }) => load({ title: "Mine" }), "Mine"],
    ["their undo", ({ load }) => load({ title: "Old" }), "Mine"],
    ["a reset", ({ form }) => form.reset(), "Theirs"],
  ])("is settled by %s", (_name, settle, value) => {
    const opened = inConflict();
    settle(opened);
    expect(opened.form.getField("title")).toMatchObject({ value, conflict: undefined });
    expect(opened.form.getState().conflicts).toEqual([]);
  });

  test("has a conflict once the save that their value crossed has failed", async () => {
    const { form, saves, load } = open([], { initialValues: { id: 1, title: "Old" } });
    form.setValue("title", "Mine");
    const submission = form.submit().catch(() => {});
    load({ title: "Theirs" });
    saves[0].fail(new Error("409"));
    await submission;
    expect(form.getField("title")).toMatchObject({ value: "Mine", conflict: { theirs: "Theirs" } });
  });
});
