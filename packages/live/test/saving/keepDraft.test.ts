import { createForm, Interface, keepDraft, Make } from "reliant-type";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";

let stored;
const storage = {
  getItem: (key) => stored.get(key) ?? null,
  setItem: (key, text) => stored.set(key, text),
  removeItem: (key) => stored.delete(key),
};

beforeEach(() => {
  stored = new Map();
  vi.useFakeTimers({ now: new Date("2031-03-07T12:00:00Z") });
});
afterEach(() => void vi.useRealTimers());

const Order = Interface({
  name: "string",
  age: "int?",
  day: "date?",
  plan: "free|team?",
  password: "string?",
  again: "string(8,)?",
  photo: "file?",
  extra: "any?",
  rows: [{ text: "string", password: "string?" }],
}).rule("again", (again, rule) => again === rule.values["pass" + "word"]);

function open(options = {}, schema = Order, draftOptions = {}) {
  const form = createForm(schema, options);
  return { form, draft: keepDraft(form, { key: "order", storage, ...draftOptions }) };
}

function leave(values, options) {
  const { form } = open(options);
  form.setValues(values);
  vi.advanceTimersByTime(500);
}

test("what was entered comes back as edits, invalid text and rows included, over newer initial values", () => {
  const values = { age: "1x", day: new Date("2031-01-02"), extra: { $: "date", n: NaN }, rows: [{ text: "a" }, {}] };
  leave({ ...values, plan: "" }, { initialValues: { name: "Old", plan: "team" } });
  const { form, draft } = open({ initialValues: { name: "New", plan: "team" } });
  expect(form.getState()).toMatchObject({ isDirty: true, errors: {} });
  expect(form.getState().values).toEqual({ ...values, name: "New", plan: "" });
  expect(draft).toMatchObject({ restored: true, savedAt: new Date("2031-03-07T12:00:00.300Z") });
  draft.discard();
  vi.runAllTimers();
  expect([form.getState().isDirty, draft.restored, stored.size]).toEqual([false, false, 0]);
});

test("a draft of version 1 opens", () => {
  stored.set(
    "order",
    '{"version":1,"savedAt":1930651200000,"edits":[{"path":["name"],"value":"Ada"},' +
      '{"path":["day"],"value":{"$":"date","value":"0"}},{"path":["rows"],"value":[{"text":"a"}],"sameRows":false},' +
      '{"path":["extra"],"value":{"$":"object","value":{"$":{"$":"bigint","value":"7"},"n":{"$":"number","value":"NaN"}}}}]}',
  );
  expect(open().form.getState().values).toEqual({
    ...{ name: "Ada", day: new Date(0), rows: [{ text: "a" }] },
    extra: { $: 7n, n: NaN },
  });
});

test("secrets, their confirmations and files are never stored, and a row keeps its own", () => {
  const initialValues = { rows: [{ text: "a", password: "hunter1" }] };
  const { form } = open({ initialValues });
  form.setValues({ password: "hunter22", photo: new File(["x"], "hunter.png") });
  form.setValue("rows.0.text", "b");
  for (const again of ["hunt", "hunter23"]) {
    form.setValue("again", again);
    vi.advanceTimersByTime(500);
    expect(stored.get("order")).not.toMatch(/hunt|photo/);
  }
  expect(open({ initialValues }).form.getState().values).toEqual({ rows: [{ text: "b", password: "hunter1" }] });
});

test("it never comes over newer typing", () => {
  leave({ name: "Stored", age: "3" });
  const form = createForm(Order);
  form.setValue("name", "Typed");
  keepDraft(form, { key: "order", storage }).stop();
  expect(open().form.getState().values).toEqual({ name: "Typed", age: "3" });
});

test("a browser that fills in the first rows again does not keep the others from coming back", () => {
  const options = { initialValues: { rows: [{ text: "old" }] } };
  const rowsAfter = (text) => {
    stored.clear();
    leave({ rows: [{ text: "new" }, { text: "old" }] }, options);
    const form = createForm(Order, options);
    form.setValue("rows.0.text", text);
    keepDraft(form, { key: "order", storage }).stop();
    return form.getState().values.rows;
  };
  expect(rowsAfter("new")).toEqual([{ text: "new" }, { text: "old" }]);
  expect(rowsAfter("typed")).toEqual([{ text: "typed" }]);
});

describe("a record that loads after its draft has come back", () => {
  const Settings = Interface({
    name: "string",
    bio: "string?",
    news: "boolean",
    seats: Make.field("int").default(30),
    tags: "string[]",
    rows: [{ text: "string", password: "string?" }],
  });
  const rows = [
    { text: "a", password: "first" },
    { text: "b", password: "second" },
  ];
  const record = { name: "Ada", bio: "Hello", news: true, seats: 40, tags: ["x"], rows };
  const cleared = { bio: "", news: false, seats: 30, tags: [] };
  const placeholders = [undefined, { name: "", bio: "", news: false, tags: [] }];

  function leaveRecord(edit) {
    const { form, draft } = open({ initialValues: record }, Settings);
    edit(form);
    draft.stop();
  }

  test.each(placeholders)("keeps what was cleared, switched off or emptied, from %j", (initialValues) => {
    leaveRecord((form) => form.setValues(cleared));
    const { form, draft } = open({ initialValues }, Settings);
    form.setInitialValues(record);
    expect(form.getState().values).toEqual({ ...record, ...cleared });
    expect([form.getState().isDirty, draft.restored]).toEqual([true, true]);
  });

  test.each(placeholders)("keeps that over another reload before it has loaded, from %j", (initialValues) => {
    leaveRecord((form) => form.setValues(cleared));
    const early = open({ initialValues }, Settings);
    early.form.setValues({ name: "Grace", seats: 5 });
    early.form.setInitialValues(initialValues);
    early.draft.stop();
    const { form } = open({ initialValues }, Settings);
    form.setInitialValues(record);
    expect(form.getState().values).toEqual({ ...record, ...cleared, name: "Grace", seats: 5 });
  });

  test("does not put the draft over newer typing", () => {
    leaveRecord((form) => form.setValues({ bio: "", tags: ["y"] }));
    const { form } = open({}, Settings);
    form.setValue("bio", "Newer");
    form.setValue("tags.0", "z");
    form.setInitialValues(record);
    expect(form.getState().values).toEqual({ ...record, bio: "Newer", tags: ["z"] });
  });

  test("gives rows their secrets, also when an effect has run twice", () => {
    leaveRecord((form) => (form.setValue("rows.0.text", "c"), form.setValue("bio", "")));
    const { form, draft: first } = open({}, Settings);
    first.stop();
    const second = keepDraft(form, { key: "order", storage });
    expect(second.restored).toBe(true);
    vi.advanceTimersByTime(500);
    form.setInitialValues(record);
    expect(form.getState().values).toEqual({ ...record, bio: "", rows: [{ ...rows[0], text: "c" }, rows[1]] });
  });

  test("never gives a row that has moved the secret of another, however often it reloads", () => {
    leaveRecord((form) => form.array("rows").move(0, 1));
    leaveRecord((form) => form.setValue("rows.0.text", "c"));
    const { form } = open({ initialValues: record }, Settings);
    expect(form.getState().values.rows).toEqual([{ ...rows[1], text: "c" }, rows[0]]);
  });

  test("leaves later initial values alone, once the draft was reset, saved or found to be the record", async () => {
    const bioAfter = async (action) => {
      stored.clear();
      leaveRecord((form) => form.setValue("bio", ""));
      const { form } = open({ initialValues: { ...record, bio: undefined }, onSubmit() {} }, Settings);
      await action(form);
      form.setInitialValues({ ...record, bio: "Later" });
      return form.getField("bio").value;
    };
    expect(await bioAfter(() => {})).toBe("");
    expect(await bioAfter((form) => form.reset())).toBe("Later");
    expect(await bioAfter((form) => form.submit())).toBe("Later");
    expect(await bioAfter((form) => form.setInitialValues({ ...record, bio: "" }))).toBe("Later");
  });
});

test("a group that is set anew replaces what was restored in it, and nothing beside it", () => {
  const Trip = Interface({ home: { city: "string?" }, homeland: "string?" });
  const first = open({}, Trip);
  first.form.setValues({ home: { city: "Oslo" }, homeland: "Norway" });
  first.draft.stop();
  const second = open({}, Trip);
  second.form.setValue("home", { city: "Bergen" });
  second.draft.stop();
  expect(open({}, Trip).form.getState().values).toEqual({ home: { city: "Bergen" }, homeland: "Norway" });
});

test("steady typing is stored within half a second, and not on each key", () => {
  const writes = vi.spyOn(storage, "setItem");
  const { form } = open();
  for (let key = 0; key < 50; key++) {
    form.setValue("name", `${key}`);
    vi.advanceTimersByTime(10);
  }
  expect(writes).toHaveBeenCalledOnce();
  writes.mockRestore();
});

test("it goes on a successful submit, a reset, and with age, but not on a failure or over a newer edit", async () => {
  let whileSaving;
  const { form } = open({ onSubmit: async () => whileSaving?.() });
  const sizeAfter = async (action) => {
    form.setValue("name", `${form.getField("name").value}!`);
    vi.advanceTimersByTime(500);
    await action();
    vi.advanceTimersByTime(500);
    return stored.size;
  };
  expect([await sizeAfter(form.submit), await sizeAfter(() => form.reset())]).toEqual([0, 0]);
  for (whileSaving of [() => form.setErrors({ "": "No" }), () => form.setValue("age", "4")])
    expect(await sizeAfter(form.submit)).toBe(1);

  vi.advanceTimersByTime(60_000);
  expect([open({}, Order, { maxAge: 60_000 }).draft.restored, stored.size]).toEqual([false, 0]);
});

test("under a changed schema, what still fits is kept", () => {
  leave({ name: "Ada", age: "3", plan: "team", day: "2031-01-02", rows: [{ text: "a" }] });
  const Changed = Interface(
    { name: { first: "string" }, age: "number", plan: "free|pro", rows: [{ note: "string" }] },
    { strict: true },
  );
  expect(open({}, Changed).form.getState().values).toEqual({ age: "3", rows: [{}] });
});

test.each(["{", "null", '{"version":2}', '{"version":1,"savedAt":1930651200000,"edits":[{"path":7}]}'])(
  "the rubbish %s stops nothing, and can be noticed",
  (text) => {
    stored.set("order", text);
    const { form, draft } = open();
    expect([draft.restored, draft.error]).toEqual([false, expect.any(Error)]);
    form.setValue("name", "Ada");
    vi.advanceTimersByTime(500);
    expect([draft.error, open().form.getField("name").value]).toEqual([undefined, "Ada"]);
  },
);

test("storage that is full or missing stops nothing, and can be noticed", () => {
  const full = new Error("Quota");
  const setItem = () => {
    throw full;
  };
  const { form, draft } = open({}, Order, { storage: { ...storage, setItem } });
  const heard = vi.fn();
  draft.subscribe(heard);
  form.setValue("name", "Ada");
  vi.advanceTimersByTime(500);
  expect(heard.mock.calls).toMatchObject([[{ error: full }]]);
  expect(() => keepDraft(form, {})).toThrow("takes a key");
});
