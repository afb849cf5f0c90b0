import fc from "fast-check";
import { createForm, Interface, Make, parseFormData } from "reliant-type";
import { describe, expect, test, vi } from "vitest";

const Profile = Interface({ name: "string", news: "boolean", rows: [{ text: "string" }] });
const initialValues = { name: "Ada", news: false, rows: [{ text: "a" }, { text: "b" }, { text: "c" }] };

/** A form whose save lasts until `finish` or `fail` is called. */
function slowForm(schema = Profile, options = { initialValues }) {
  const save = {};
  const onSubmit = (data) => new Promise((finish, fail) => Object.assign(save, { data, finish, fail }));
  return { form: createForm(schema, { ...options, onSubmit }), save };
}

describe("a save that is under way", () => {
  test("keeps an edit that goes back to the old value", async () => {
    const { form, save } = slowForm();
    form.setValue("news", true);
    const submission = form.submit();
    form.setValue("news", false);
    form.setInitialValues(save.data);
    save.finish();
    await submission;
    expect(form.getField("news")).toMatchObject({ value: false, dirty: true });
    form.setInitialValues(save.data);
    expect(form.getField("news")).toMatchObject({ value: false, dirty: true });
  });

  test("shows what the server has tidied, unless it was edited since", async () => {
    const { form, save } = slowForm();
    form.setValues({ name: " bob " });
    form.setValue("rows.0.text", " x ");
    form.array("rows").append({ text: " y " });
    const submission = form.submit();
    form.setValue("rows.1.text", "newer");
    save.finish();
    await submission;
    form.setInitialValues({ name: "Bob", news: false, rows: ["x", "b", "c", "y"].map((text) => ({ text })) });
    expect(form.getState().values.rows.map(({ text }) => text)).toEqual(["x", "newer", "c", "y"]);
    expect(form.getField("name")).toMatchObject({ value: "Bob", dirty: false });
  });

  test("loses nothing to a fetch that began before it, or when it fails", async () => {
    const { form, save } = slowForm();
    form.setValues({ name: "Bob", news: true });
    const submission = form.submit();
    form.setInitialValues({ ...initialValues, name: "Somebody else's edit" });
    expect(form.getField("news").value).toBe(true);
    save.fail(new Error("Offline"));
    await expect(submission).rejects.toThrow("Offline");
    expect(form.getState()).toMatchObject({ values: { name: "Bob", news: true }, submitStatus: "failed" });
  });

  test("errors follow their rows, and go where the value has changed", async () => {
    const { form, save } = slowForm();
    const submission = form.submit();
    form.setValue("name", "Bob");
    form.array("rows").remove(0);
    save.finish();
    await submission;
    form.setErrors({ name: "Taken", "rows.0.text": "Gone", "rows.2.text": "No c", "": "Refused" });
    expect(form.getState()).toMatchObject({ formError: "Refused", submitStatus: "failed" });
    expect(form.getState().errors).toEqual({ "rows.1.text": "No c" });
    form.setErrors({ name: "About Bob" });
    expect(form.getField("name").error).toBe("About Bob");
  });

  test("errors long after it are about the values of their own time", async () => {
    const form = createForm(Profile, { initialValues, onSubmit: async () => {} });
    await form.submit();
    form.setValue("name", "Bob");
    form.setErrors({ name: "Taken" });
    expect(form.getState()).toMatchObject({ errors: { name: "Taken" }, submitStatus: "succeeded" });
  });

  test("no edit is lost, and no error stands on a value that it was not about", async () => {
    const step = fc.record({
      action: fc.constantFrom("type", "type", "rename", "append", "remove", "move", "submit", "save", "fail", "refuse"),
      at: fc.nat(),
      to: fc.nat(),
      text: fc.constantFrom("a", "b", "c", "Ada"),
    });
    await fc.assert(
      fc.asyncProperty(fc.array(step, { maxLength: 30, size: "max" }), async (steps) => {
        const { form, save } = slowForm();
        const list = form.array("rows");
        const expected = structuredClone(initialValues);
        const { rows } = expected;
        let submission;
        let sentKeys;
        for (const { action, at, to, text } of steps) {
          const [from, target] = [at % rows.length, to % rows.length];
          if (action === "rename") form.setValue("name", (expected.name = text));
          else if (action === "append") list.append(rows[rows.push({ text }) - 1]);
          else if (action === "type" && rows.length) form.setValue(`rows.${from}.text`, (rows[from].text = text));
          else if (action === "remove" && rows.splice(from, 1).length) list.remove(from);
          else if (action === "move" && rows.length) {
            rows.splice(target, 0, ...rows.splice(from, 1));
            list.move(from, target);
          } else if (action === "submit" && !submission) {
            submission = form.submit().catch(() => {});
            sentKeys = list.keys;
          } else if (submission && ["save", "fail", "refuse"].includes(action)) {
            const { data } = save;
            if (action === "save") form.setInitialValues(data);
            if (action === "refuse") {
              const errors = data.rows.map((row, index) => [`rows.${index}.text`, `${sentKeys[index]} ${row.text}`]);
              form.setErrors({ name: data.name, ...Object.fromEntries(errors) });
              expect(!!form.getField("name").error).toBe(expected.name === data.name);
              list.keys.forEach((key, index) => {
                const isAsSent = data.rows[sentKeys.indexOf(key)]?.text === rows[index].text;
                expect(!!form.getField(`rows.${index}.text`).error).toBe(isAsSent);
              });
            }
            (action === "fail" ? save.fail : save.finish)();
            await submission;
            submission = undefined;
            expect(form.getState().submitStatus).toBe(action === "save" ? "succeeded" : "failed");
            if (action === "save")
              expect(form.getState().isDirty).toBe(JSON.stringify(data) !== JSON.stringify(expected));
          }

          expect(form.getState().values).toEqual(expected);
          expect([undefined, expected.name]).toContain(form.getField("name").error);
          list.keys.forEach((key, index) =>
            expect([undefined, `${key} ${rows[index].text}`]).toContain(form.getField(`rows.${index}.text`).error),
          );
        }
      }),
    );
  });
});

test("a server's word on an unknown path is the form's own, and lists of messages are taken", () => {
  const errors = { name: ["Too short", "Taken"], tenant: "Suspended", "rows.first": [] };
  const form = createForm(Profile);
  form.setErrors(errors);
  for (const { getField, getState } of [form, createForm(Profile, { reply: { values: {}, errors } })])
    expect([getField("name").errors, getState().formError]).toEqual([["Too short", "Taken"], "Suspended"]);
});

test("a blank is a blank, and a default fills only what is missing", async () => {
  const schema = Interface({
    days: Make.field("int").default(30),
    limit: Make.field("int?").default(5),
    note: Make.field("string").default("None"),
  });
  const form = createForm(schema);
  expect(form.getField("days")).toMatchObject({ value: 30, required: true });
  form.setValues({ days: "", limit: "", note: "" });
  for (const { errors } of [await form.submit(), parseFormData(schema, new URLSearchParams("days=&limit=&note="))])
    expect(errors).toMatchObject([{ path: ["days"], code: "required" }]);
  form.setValue("days", "1");
  expect((await form.submit()).data).toEqual({ days: 1, limit: 5, note: "" });
  expect(parseFormData(schema, new URLSearchParams()).data).toEqual({ days: 30, limit: 5, note: "None" });
});

describe("a field that is compared with a secret is a secret", () => {
  const sameAs = (key) => (value, rule) => value === rule.values[key] || "They differ";
  const base = () => Interface({ name: "string", pin: "string(4,)", again: "string(4,)" }, { secrets: ["pin"] });

  test.each(["pin=1234&again=1234", "pin=1234&again=1235", "pin=12&again=1235", "pin=1234&again=12"])("%s", (body) => {
    const result = parseFormData(base().rule("again", sameAs("pin")), new URLSearchParams(`name=Ada&${body}`));
    expect(result.reply.values).toEqual({ name: "Ada" });
    expect(JSON.stringify(result.errors.filter(({ code }) => code === "custom"))).not.toContain("123");
  });

  test("also where its rule has never run, and in safeParse", () => {
    const schema = Interface({ password: "string", again: "string(8,)" }).rule(
      "again",
      (again, { values }) => again === values.password,
    );
    expect(parseFormData(schema, new URLSearchParams("password=abc&again=abd")).reply.values).toEqual({});
    expect(schema.safeParse({ password: "a", again: "long enough" }).errors[0].received).toBeUndefined();
  });

  test("but not one that the secret's rule reads", () => {
    const schema = base().rule("pin", (pin, { values }) => pin !== values.name);
    expect(parseFormData(schema, new URLSearchParams("name=Ada&pin=1234&again=x")).reply.values).toEqual({
      name: "Ada",
      again: "x",
    });
  });
});

test("getChanges gives the converted values of the dirty, active fields", () => {
  const schema = Interface({
    age: "int",
    nick: "string?",
    phone: Make.field("phone").nullable(),
    kind: "a|b",
    code: "when kind=b *? string",
    home: { city: "string", floor: "int?" },
    work: Interface({ city: "string!" }).nullable(),
    rows: [{ n: "int" }],
    when: Make.record("string", "date"),
  });
  const form = createForm(schema, {
    initialValues: {
      ...{ age: 1, nick: "A", phone: "+4712345678", kind: "a", home: { city: "Oslo" }, work: { city: "Rome" } },
      rows: [{ n: 1 }, { n: 2 }],
    },
  });
  expect(form.getChanges()).toStrictEqual({});
  form.setValues({ age: "1", nick: "", phone: "", code: "hidden", home: { floor: "3" }, work: { city: "" } });
  form.setValue("rows.1.n", "5");
  form.setValue("when.due", "2031-03-07");
  expect(form.getChanges()).toStrictEqual({
    ...{ nick: undefined, phone: null, home: { floor: 3 }, work: null, rows: [{ n: 1 }, { n: 5 }] },
    when: { due: new Date("2031-03-07") },
  });
});

test("resetField takes back one field or group, and a change names what was edited", () => {
  const form = createForm(Profile, { initialValues });
  const edited = [];
  form.subscribe((_state, change) => edited.push(change.edited));
  form.setValues({ name: "Bob", news: true });
  form.array("rows").remove(0);
  form.blur("name");
  form.setErrors({ name: "Taken" });
  form.resetField("name");
  form.resetField("rows");
  expect(edited).toEqual([["name", "news"], ["rows"], [], [], ["name"], ["rows"]]);
  expect(form.getField("name")).toMatchObject({ value: "Ada", touched: false, dirty: false, error: undefined });
  expect(form.getChanges()).toEqual({ news: true });
});

test("submitStatus and onInvalid follow a submit", async () => {
  const onInvalid = vi.fn();
  const form = createForm(Interface({ name: "string!" }), { onInvalid, onSubmit: () => form.reset() });
  const statuses = new Set([form.getState().submitStatus]);
  form.subscribe(({ submitStatus }) => statuses.add(submitStatus));
  await form.submit();
  form.setValue("name", "Ada");
  await form.submit();
  expect([...statuses]).toEqual(["idle", "pending", "failed", "succeeded"]);
  expect(onInvalid.mock.calls).toEqual([[{ name: "This field is required" }]]);
  form.reset();
  expect(form.getState().submitStatus).toBe("idle");
});

test("a warning shows when an error would, and blocks nothing, also while it is pending", async () => {
  const schema = Interface({ email: "email" })
    .rule("email", (email) => !email.endsWith(".con") || "Did you mean .com?", { severity: "warning" })
    .rule("email", async () => new Promise(() => {}), { severity: "warning" });
  const form = createForm(schema);
  form.setValue("email", "a@b.con");
  expect(form.getField("email").warning).toBeUndefined();
  form.blur("email");
  expect(form.getField("email")).toMatchObject({ warning: "Did you mean .com?", error: undefined });
  expect((await form.submit()).success).toBe(true);
  form.setValue("email", "a@b.com");
  expect(form.getField("email").warning).toBeUndefined();
});
