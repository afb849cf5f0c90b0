import { createForm, Interface, Make, SchemaError } from "reliant-type";
import { de } from "reliant-type/locales";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";

const Account = Interface({
  email: "email",
  password: "string(8,)",
  again: "string!",
  kind: "personal|business",
  vatId: "when kind=business *? string(8,14) : =null",
  age: "int(18,120)?",
  "address?": { city: "string!", zip: "string(/^\\d{5}$/)" },
  seats: [{ name: "string(2,50)", role: "admin|member" }],
}).rule("again", (again, { values }) => again === values.password || "The passwords differ");
const filled = { email: "a@b.de", password: "12345678", again: "12345678", kind: "personal" };
const output = async (form) => (await form.submit()).data;
const outputOf = (definition, initialValues, options) =>
  output(createForm(Interface(definition), { initialValues, ...options }));

describe("snapshots", () => {
  test("a field describes itself", () => {
    const form = createForm(Account.withOptions({ labels: { vatId: "VAT number" } }), {
      initialValues: { age: 20, seats: [{}] },
    });
    expect(form.getField("age")).toEqual({
      name: "age",
      label: "Age",
      parsed: 20,
      disabled: false,
      readOnly: false,
      value: 20,
      error: undefined,
      errors: [],
      issues: [],
      touched: false,
      dirty: false,
      validating: false,
      active: true,
      required: false,
      kind: "number",
      options: undefined,
      constraints: { min: 18, max: 120, integer: true },
    });
    expect(form.getField("seats[0].role")).toMatchObject({
      name: "seats.0.role",
      kind: "choice",
      options: ["admin", "member"],
      required: true,
    });
    expect(form.getField(["seats", 0, "role"])).toBe(form.getField("seats.0.role"));
    expect(form.getField("vatId")).toMatchObject({
      label: "VAT number",
      active: false,
      required: false,
      kind: "string",
      constraints: { min: 8 },
    });
    form.setValue("kind", "business");
    expect(form.getField("vatId")).toMatchObject({ active: true, required: true });
  });

  test("validity is current from the first snapshot, before any error shows", () => {
    expect(createForm(Account).getState()).toMatchObject({
      isValid: false,
      errors: {},
      values: {},
      isDirty: false,
      submitCount: 0,
    });
    expect(createForm(Account, { initialValues: filled }).getState().isValid).toBe(true);
  });

  test("a snapshot stays the same object until it changes, and stays true when read late", () => {
    const form = createForm(Account, { initialValues: { seats: [{ name: "Al" }] }, mode: "onChange" });
    const email = form.getField("email");
    const states = [form.getState()];
    for (const [path, value] of [
      ["age", "1"],
      ["seats.0.name", "Bo"],
      ["address.city", "Oslo"],
      ["age", "20"],
    ]) {
      form.setValue(path, value);
      states.push(form.getState());
    }
    expect([form.getField("email"), form.getState()]).toSatisfy(
      ([field, state]) => field === email && state === states[4],
    );
    expect(states[1].values).toEqual({ age: "1", seats: [{ name: "Al" }] });
    expect(states[0].values).toEqual({ seats: [{ name: "Al" }] });
    expect(states.map(({ errors }) => errors.age)).toEqual([
      undefined,
      "Enter 18 or more",
      "Enter 18 or more",
      "Enter 18 or more",
      undefined,
    ]);
    expect(states[4].values.seats).toBe(states[3].values.seats);
  });

  test("there is one notice for each change, to the fields that changed", () => {
    const form = createForm(Account);
    const [all, vatId, email] = [vi.fn(), vi.fn(), vi.fn()];
    const stop = form.subscribe(all);
    form.subscribeField("vatId", vatId);
    form.subscribeField("email", email);
    form.setValues({ kind: "business", age: 20, address: { city: "Oslo" } });
    form.setValue("age", 20);
    stop();
    form.setValue("age", 21);
    expect([all, vatId, email].map(({ mock }) => mock.calls.length)).toEqual([1, 1, 0]);
    expect(vatId).toHaveBeenCalledWith(expect.objectContaining({ active: true }));
  });

  test("a listener that throws stops no other, and one may edit the form", () => {
    const form = createForm(Account);
    const seen = [];
    form.subscribeField("email", () => {
      throw new Error("broken");
    });
    form.subscribeField("email", ({ value }) => form.setValue("again", value));
    form.subscribeField("again", ({ value }) => seen.push(value));
    expect(() => form.setValue("email", "x")).toThrow("broken");
    expect(seen).toEqual(["x"]);
  });

  test("a wrong path is an error that names it, and changes nothing", () => {
    const form = createForm(Account);
    for (const use of [form.getField, form.blur, form.array, (path) => form.setValue(path, 1)]) {
      expect(() => use("seats.first.name")).toThrow(
        new SchemaError("The schema has no such field", { path: ["seats", "first", "name"] }),
      );
    }
    expect(() => form.setValues({ age: 20, emial: "x" })).toThrow("emial");
    expect(() => form.array("email")).toThrow("email: This field is not a list");
    expect(() => form.setValue("seats.999999999.name", "x")).toThrow("has 0 rows");
    expect(() => createForm({ email: "email" })).toThrow("Interface");
    expect(() => createForm(Account, { mode: "always" })).toThrow("onTouched");
    expect(form.getState().isDirty).toBe(false);
  });

  test("the schema decides what is an array, and any key is an ordinary key", async () => {
    const form = createForm(Interface({ byYear: "record<string,int>", "a.b": "int", ["__proto__"]: { x: "int" } }));
    form.setValue("byYear.2024", "1");
    form.setValue(["a.b"], "2");
    form.setValue("__proto__.x", "3");
    expect(JSON.stringify(await output(form))).toBe('{"byYear":{"2024":1},"a.b":2,"__proto__":{"x":3}}');
    expect({}.x).toBeUndefined();
  });
});

describe("when errors show", () => {
  test.each([
    ["onTouched", [0, 1, 0, 1, 1]],
    ["onChange", [1, 1, 0, 1, 1]],
    ["onBlur", [0, 1, 0, 0, 1]],
    ["onSubmit", [0, 0, 0, 0, 1]],
  ])("%s", async (mode, expected) => {
    const form = createForm(Account, { mode });
    const steps = [
      () => form.setValue("email", "a"),
      () => form.blur("email"),
      () => form.setValue("email", "a@b.de"),
      () => form.setValue("email", "a@"),
      form.submit,
    ];
    const shown = [];
    for (const step of steps) shown.push((await step(), form.getField("email").errors.length));
    expect(shown).toEqual(expected);
  });

  test("a mismatch shows while other fields are invalid, and goes when the first password is fixed", () => {
    const form = createForm(Account);
    form.setValues({ password: "12345678", again: "123456789" });
    form.blur("again");
    expect(form.getState().errors).toEqual({ again: "The passwords differ" });
    form.setValue("password", "123456789");
    expect(form.getState().errors).toEqual({});
  });

  test("a field that appears after a failed submit starts without an error", async () => {
    const form = createForm(Account);
    await form.submit();
    form.setValue("kind", "business");
    expect(form.getField("vatId").error).toBeUndefined();
  });

  test("validate shows only the fields of one step", async () => {
    const form = createForm(Account, { initialValues: { email: "a@b.de" } });
    expect(await form.validate(["email", "address"])).toBe(true);
    expect(await form.validate(["email", "kind"])).toBe(false);
    expect(Object.keys(form.getState().errors)).toEqual(["kind"]);
    expect(await form.validate()).toBe(false);
  });

  test("a list that is one control shows its rows' errors, and the form's rule is formError", async () => {
    const schema = Interface({ to: "email[]", files: [Make.file({ maxSize: 1 })] }).rule(
      "",
      ({ to }) => to.length > 1 || "Two at least",
    );
    const form = createForm(schema, { initialValues: { files: [new File(["ab"], "a")] } });
    form.setValue("to", ["a@b.de", "x"]);
    await form.submit();
    expect([form.getField("to").error, form.getField("files").error]).toEqual([
      "Enter a valid email address",
      "Choose a file of at most 1 B",
    ]);
    form.setValues({ to: ["a@b.de"], files: [] });
    expect(form.getState()).toMatchObject({ formError: "Two at least", isValid: false });
    expect(form.getState().errors).toEqual({});
  });

  test("a server's error lasts until its field is edited, or the next submit", async () => {
    const form = createForm(Account, { initialValues: filled });
    form.setErrors({ email: "Taken", kind: "Closed", "": "Try again" });
    expect(form.getState()).toMatchObject({
      errors: { email: "Taken", kind: "Closed" },
      formError: "Try again",
      isValid: false,
    });
    form.setValue("email", "c@d.de");
    expect(form.getState().errors).toEqual({ kind: "Closed" });
    expect((await form.submit()).success).toBe(true);
    form.setErrors({ vatId: "Nobody can see this field" });
    expect(form.getState()).toMatchObject({ formError: "Nobody can see this field", isValid: true });
  });
});

describe("what a form gives", () => {
  test("an inactive field neither blocks nor leaks, and comes back as it was", async () => {
    const form = createForm(Account.strict(), { initialValues: filled });
    form.setValues({ kind: "business", vatId: "x" });
    form.setValue("kind", "personal");
    expect(await output(form)).toEqual({ ...filled, vatId: null, seats: [] });
    form.setValue("kind", "business");
    expect(form.getField("vatId").value).toBe("x");
  });

  test("an optional object left wholly blank is absent, whatever its hidden fields hold", async () => {
    const gift = { "gift?": { wanted: "boolean", note: "when wanted *? string!", to: "string!" } };
    expect(await outputOf(gift, { gift: { wanted: false, note: "Hello", to: " " } })).toEqual({});
    expect(await outputOf(gift, { gift: { wanted: true } })).toBeUndefined();
    const form = createForm(Interface(gift));
    expect([form.getField("gift.to"), form.getField("gift.note")]).toMatchObject([
      { active: true, required: false },
      { active: false },
    ]);
  });

  test("blanks, checkboxes and lists", async () => {
    const definition = {
      n: "int?",
      s: "string",
      z: "int|null",
      b: "boolean?",
      must: "boolean!?",
      yes: "true|false?",
      list: "int[]",
      maybe: "int[]?",
      inner: { x: "any?" },
    };
    expect(await outputOf(definition, { n: "", maybe: [], inner: { x: "" } })).toEqual({
      s: "",
      z: null,
      b: false,
      list: [],
      inner: {},
    });
  });

  test("a number in a text field is the text that its control shows", async () => {
    expect(await outputOf({ zip: "string(5,5)", either: "string|number" }, { zip: 12345, either: 1 })).toEqual({
      zip: "12345",
      either: 1,
    });
  });

  test("defaults show from the start and in new rows, and an unticked box stays unticked", async () => {
    const Line = Interface({ count: Make.field("int").default(1) });
    const form = createForm(Interface({ news: Make.field("boolean").default(true), lines: [Line] }));
    form.array("lines").append();
    expect(form.getState().values).toEqual({ news: true, lines: [{ count: 1 }] });
    form.setValue("news", undefined);
    expect((await output(form)).news).toBe(false);
  });

  test("a union shows the fields of the member that its tag picks, and leaks no other's", async () => {
    const pay = Make.union({ by: "=card", last4: "string(4,4)" }, { by: "=bank", iban: "string!" });
    const form = createForm(Interface({ pay }).strict());
    const active = () => ["by", "last4", "iban"].filter((key) => form.getField(`pay.${key}`).active);
    expect([active(), form.getField("pay.by").options]).toEqual([["by"], ["card", "bank"]]);
    expect(form.getField("pay.by").required).toBe(true);
    await form.submit();
    expect(form.getState().errors).toEqual({ "pay.by": "This field is required" });
    form.setValues({ pay: { by: "card", last4: "1" } });
    expect(active()).toEqual(["by", "last4"]);
    form.setValues({ pay: { by: "bank", iban: "DE1" } });
    expect(await output(form)).toEqual({ pay: { by: "bank", iban: "DE1" } });
  });

  test("a recursive schema goes as deep as its values", async () => {
    const Step = Interface({ name: "string!", "next?": Make.lazy(() => Step) });
    const form = createForm(Step, { initialValues: { name: "a" } });
    expect(form.getField("next.next.name").active).toBe(true);
    form.setValue("next.next.name", "c");
    expect((await form.submit()).errors.map(({ path }) => path)).toEqual([["next", "name"]]);
  });

  test("a Zod field gets a blank as it wants it, and its issues reach their fields", async () => {
    const definition = {
      mail: z.email().optional(),
      text: z.string(),
      count: z.coerce.number().optional(),
      point: z.object({ x: z.string().min(2, "Short") }),
    };
    expect(await outputOf(definition, { mail: "", count: "", point: { x: "ab" } })).toEqual({
      text: "",
      point: { x: "ab" },
    });
    const form = createForm(Interface(definition), { mode: "onChange" });
    form.setValue("point.x", "a");
    expect(form.getField("point.x").error).toBe("Short");
  });

  test("a day is the same everywhere, and a time without an offset is in the form's zone", async () => {
    const times = { day: "date", at: "datetime", skipped: "datetime", twice: "datetime" };
    const values = {
      day: "2024-05-03",
      at: "2024-05-03T09:30",
      skipped: "2024-03-10T02:30",
      twice: "2024-11-03T01:30",
    };
    expect(JSON.parse(JSON.stringify(await outputOf(times, values, { timeZone: "America/New_York" })))).toEqual({
      day: "2024-05-03T00:00:00.000Z",
      at: "2024-05-03T13:30:00.000Z",
      skipped: "2024-03-10T07:30:00.000Z",
      twice: "2024-11-03T05:30:00.000Z",
    });
    expect((await outputOf(times, values, { timeZone: "Pacific/Auckland" })).at).toEqual(new Date("2024-05-02T21:30Z"));
    expect(() => createForm(Account, { timeZone: "Mars" })).toThrow('"Mars" is not a time zone');
  });

  test("unchecked values keep their identity, and initial values are never changed", async () => {
    const option = { id: 1 };
    const initialValues = Object.freeze({ pick: option, rows: Object.freeze([Object.freeze({ n: 1 })]) });
    const form = createForm(Interface({ pick: "any", rows: [{ n: "int" }] }), { initialValues });
    form.setValue("rows.0.n", "2");
    form.array("rows").append({ n: 3 });
    expect((await output(form)).pick).toBe(option);
  });

  test("a transform of the whole form that throws is shown on submit", async () => {
    const form = createForm(Interface({ a: "string" }).transform(({ a }) => JSON.parse(a)));
    expect((await form.submit()).errors[0].code).toBe("rule_failed");
    expect(form.getState().formError).toContain("could not be checked");
    form.setValue("a", "[1]");
    expect(await output(form)).toEqual([1]);
  });
});

describe("starting again", () => {
  test("dirty means different now, after conversion", () => {
    const form = createForm(Interface({ n: "number", on: "boolean", day: "date", note: "string?", tags: "string[]" }), {
      initialValues: { n: 1.5, day: new Date("2024-05-03") },
    });
    form.setValues({ n: "1,50", on: false, day: "2024-05-03", note: "", tags: [] });
    expect(form.getState().isDirty).toBe(false);
    form.setValue("tags", ["a"]);
    expect([form.getField("tags").dirty, form.getField("n").dirty, form.getState().isDirty]).toEqual([
      true,
      false,
      true,
    ]);
  });

  test("reset clears everything, and may take new initial values", async () => {
    const form = createForm(Account, { initialValues: { age: 20 } });
    form.setValue("age", "1");
    form.blur("age");
    await form.submit();
    form.reset();
    expect(form.getState()).toMatchObject({ values: { age: 20 }, isDirty: false, submitCount: 0 });
    expect([form.getState().errors, form.getField("age").touched]).toEqual([{}, false]);
    form.reset(filled);
    expect(form.getState()).toMatchObject({ values: filled, isDirty: false, isValid: true });
  });

  test("initial values that come late keep what the person has edited", () => {
    const form = createForm(Account);
    form.setValue("address.city", "Oslo");
    form.array("seats").append({ name: "Mine" });
    form.setInitialValues({ email: "a@b.de", address: { city: "Rome", zip: "12345" }, seats: [{ name: "Theirs" }] });
    expect(form.getState().values).toEqual({
      email: "a@b.de",
      address: { city: "Oslo", zip: "12345" },
      seats: [{ name: "Theirs" }, { name: "Mine" }],
    });
    expect([form.getField("email").dirty, form.getField("address.city").dirty]).toEqual([false, true]);
  });

  test("context and locale check again what depends on them", () => {
    const form = createForm(Interface({ n: "number", code: "when admin *? string!" }), { mode: "onChange" });
    form.setValue("n", "1,234");
    form.setContext({ admin: true });
    expect([form.getField("code").active, form.getField("n").issues[0].code]).toEqual([true, "ambiguous"]);
    form.setLocale(de);
    form.setValue("code", "");
    expect(form.getState().errors).toEqual({ code: "Dieses Feld ist erforderlich" });
  });
});

describe("rows", () => {
  const names = (form) => form.getState().values.seats.map(({ name }) => name);

  test("a row's key, error and touched state travel with it", () => {
    const form = createForm(Account, { initialValues: { seats: [{ name: "x" }, { name: "Bo" }, { name: "Cy" }] } });
    const seats = form.array("seats");
    const [first] = seats.keys;
    form.blur("seats.0.name");
    seats.insert(0, { name: "Di" });
    seats.move(1, 3);
    seats.remove(1);
    seats.swap(0, 2);
    seats.append({ name: "Ed" });
    expect([names(form), seats.keys[0], new Set(seats.keys).size]).toEqual([["x", "Cy", "Di", "Ed"], first, 4]);
    seats.move(0, 1);
    expect(form.getState().errors).toEqual({ "seats.1.name": "Enter at least 2 characters" });
    expect([form.getField("seats.1.name").issues[0].path, form.getField("seats.0.name").touched]).toEqual([
      ["seats", 1, "name"],
      false,
    ]);
    const { keys } = seats;
    form.setValue("seats.0.name", "Cyd");
    expect(seats.keys).toBe(keys);
    seats.replace([{ name: "Fay" }]);
    expect([names(form), keys.includes(seats.keys[0]), form.getState().errors]).toEqual([["Fay"], false, {}]);
  });

  test("a wrong position is refused, and a row that is gone is an inactive field", () => {
    const form = createForm(Interface({ tags: "string[](1,)" }), { initialValues: { tags: ["a"] } });
    const tags = form.array("tags");
    for (const attempt of [() => tags.remove(1), () => tags.move(0, 1), () => tags.swap(0, -1), () => tags.insert(2)])
      expect(attempt).toThrow("no position");
    tags.remove(0);
    expect([form.getField("tags.0").active, form.getField("tags").error]).toEqual([false, "Add at least 1 item"]);
  });
});

describe.each([10, 1000])("with %i fields", (size) => {
  const indexes = Array.from({ length: size }, (_, index) => index);
  function checkedBy(form, edit) {
    const listener = vi.fn();
    const stop = form.subscribe(listener);
    edit();
    stop();
    return [...listener.mock.calls[0][1].checked].sort();
  }

  test("starting is one pass, and a keystroke checks one field and its readers", () => {
    const transform = vi.fn((text) => text);
    const fields = Object.fromEntries(indexes.map((index) => [`f${index}`, Make.field("string").transform(transform)]));
    const schema = Interface({ ...fields, kind: "string", shown: "when kind=a *? int", twin: "string" })
      .strict()
      .rule("twin", (twin, { values }) => twin === values.kind);
    const form = createForm(schema);
    expect(transform).toHaveBeenCalledTimes(size);
    expect(checkedBy(form, () => form.setValue("f5", "a"))).toEqual(["f5"]);
    expect(checkedBy(form, () => form.setValue("kind", "a"))).toEqual(["kind", "shown", "twin"]);
    expect(transform).toHaveBeenCalledTimes(size + 1);
  });

  test("a keystroke in a row stays in that row, and a new row checks no other", () => {
    const schema = Interface({ rows: [{ kind: "string", note: "when kind=a *? string!" }] });
    const form = createForm(schema, { initialValues: { rows: indexes.map(() => ({})) } });
    expect(checkedBy(form, () => form.setValue("rows.5.kind", "a"))).toEqual(["rows.5.kind", "rows.5.note"]);
    expect(checkedBy(form, () => form.array("rows").append())).toEqual([
      "rows",
      `rows.${size}`,
      `rows.${size}.kind`,
      `rows.${size}.note`,
    ]);
  });
});

test("removed rows and destroyed forms are released", async () => {
  const schema = Interface({ on: "boolean", rows: [{ data: "when on *? any" }] });
  const form = createForm(schema, { initialValues: { on: true } });
  const held = (() => {
    const [data, listener] = [{}, () => {}];
    form.array("rows").append({ data });
    form.subscribe(listener);
    form.subscribeField("on", listener);
    return [data, listener].map((target) => new WeakRef(target));
  })();
  form.array("rows").remove(0);
  form.destroy();
  await new Promise((resolve) => setTimeout(resolve));
  gc();
  expect([...held.map((ref) => ref.deref()), form.getState().isValid]).toEqual([undefined, undefined, true]);
});

test("habits from other form libraries are refused, with what to write", () => {
  expect(() => createForm(Account, { defaultValues: {} })).toThrow(/"defaultValues" is not an option.*initialValues/);
  const form = createForm(Account);
  expect(() => form.setErrors({ kind: "No", email: { message: "Taken" } })).toThrow("email: setErrors takes a message");
  expect(form.getState().errors).toEqual({});
});
