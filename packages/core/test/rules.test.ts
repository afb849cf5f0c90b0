import { Interface, parseFormData, SchemaError } from "reliant-type";
import { expect, test, vi } from "vitest";
import { codesOf } from "./issues";

const Passwords = Interface({ name: "string!", password: "string(8,)", again: "string" }).rule(
  "again",
  (again, { values }) => again === values.password || "The passwords differ",
);

test("a rule runs when its own field is valid, whatever is wrong elsewhere", () => {
  expect(Passwords.safeParse({ password: "12345678", again: "x" }).errors).toMatchObject([
    { path: ["name"] },
    { path: ["again"], code: "custom", message: "The passwords differ" },
  ]);
});

test("a rule that reads an invalid field gives no verdict", () => {
  expect(codesOf(Passwords.safeParse({ name: "a", password: "short", again: "x" }))).toEqual(["password too_small"]);
});

test("a rule is skipped for a missing, null or inactive field", () => {
  const check = vi.fn(() => false);
  const schema = Interface({ a: "int?", b: "int|null", c: "when a *? int : =0" })
    .rule("a", check)
    .rule("b", check)
    .rule("c", check);
  expect(schema.is({ b: null })).toBe(true);
  expect(check).not.toHaveBeenCalled();
  expect(codesOf(schema.safeParse({ a: 1, b: 1, c: 1 }))).toEqual(["a custom", "b custom", "c custom"]);
});

test("* is any row, with its parent, the whole values and the context, valid input or not", () => {
  const Order = Interface({ id: "int", from: "date", rows: [{ max: "int", n: "int" }] }).rule(
    "rows.*.n",
    (n, { parent, values, context }) =>
      n <= parent.max + context.slack || `${values.rows.length} rows since ${values.from.getUTCFullYear()}`,
  );
  for (const id of [1, "bad"]) {
    const { errors } = Order.safeParse(
      {
        id,
        from: "2024-05-03",
        rows: [
          { max: 1, n: 2 },
          { max: 1, n: 3 },
        ],
      },
      { context: { slack: 1 } },
    );
    expect(errors.at(-1)).toMatchObject({ path: ["rows", 1, "n"], message: "2 rows since 2024" });
  }
});

test("what a rule reads behaves as plain data while other fields are invalid", () => {
  let seen;
  const Inner = Interface({ list: "int[]", map: "record<string,int>", n: "int" }).rule("n", (_, { values }) => {
    seen = [JSON.stringify(values), [...values.list], "n" in values, "x" in values.map, { ...values.map }];
  });
  Interface({ bad: "int", inner: Inner }).safeParse({ inner: { list: [1], map: { a: 2 }, n: 3 } });
  expect(seen).toEqual(['{"list":[1],"map":{"a":2},"n":3}', [1], true, false, { a: 2 }]);
});

test('"" is the whole object, once all of it is valid', () => {
  const Range = Interface({ from: "int", to: "int" }).rule("", ({ from, to }) => from <= to);
  expect(codesOf(Range.safeParse({ from: 2, to: 1 }))).toEqual([" custom"]);
  expect(codesOf(Range.safeParse({ from: 2 }))).toEqual(["to required"]);
  expect(codesOf(Range.array().safeParse([{ from: 2, to: 1 }]))).toEqual(["0 custom"]);
});

test("a rule that throws or rejects gives rule_failed, with the cause", async () => {
  const cause = new Error("offline");
  const Name = Interface({ name: "string" });
  const throwing = Name.rule("name", () => {
    throw cause;
  });
  expect(throwing.safeParse({ name: "" }).errors).toMatchObject([{ code: "rule_failed", cause }]);
  expect((await Name.rule("name", () => Promise.reject(cause)).safeParseAsync({ name: "" })).errors).toMatchObject([
    { code: "rule_failed", cause },
  ]);
});

test("async rules wait for their field's other rules, and a synchronous parse names the async method", async () => {
  const lookUp = vi.fn(async (name) => name !== "taken" || "Taken");
  const schema = Interface({ name: "string" })
    .rule("name", lookUp, { async: true })
    .rule("name", (name) => name !== "root");
  expect(codesOf(await schema.safeParseAsync({ name: "root" }))).toEqual(["name custom"]);
  expect(lookUp).not.toHaveBeenCalled();
  expect((await schema.safeParseAsync({ name: "taken" })).errors[0].message).toBe("Taken");
  expect(() => schema.safeParse({ name: "a" })).toThrow(SchemaError);
  expect(() => schema.safeParse({ name: "a" })).toThrow("safeParseAsync");
});

test("a signal reaches rules, and makes the parse reject", async () => {
  const controller = new AbortController();
  let given;
  const schema = Interface({ a: "int" }).rule("a", (_, { signal }) => new Promise(() => (given = signal)));
  const parsing = schema.safeParseAsync({ a: 1 }, { signal: controller.signal });
  controller.abort(new Error("enough"));
  await expect(parsing).rejects.toThrow("enough");
  expect(given.aborted).toBe(true);
  await expect(schema.safeParseAsync({ a: 1 }, { signal: controller.signal })).rejects.toThrow("enough");
});

test("a wrong path or argument is refused at once", () => {
  expect(() => Passwords.rule("agian", () => true)).toThrow("agian: The schema has no such field");
  expect(() => Passwords.rule(() => true)).toThrow("a path and a function");
  expect(() => Passwords.transform((user) => user).rule("name", () => true)).toThrow("before transform");
});

test.each([[{ message: "bad" }], [["bad"]], [new Error("bad")], [0]])(
  "a rule that returns %o does not pass",
  async (answer) => {
    const { errors } = Passwords.rule("name", () => answer).safeParse({
      name: "A",
      password: "12345678",
      again: "12345678",
    });
    expect(errors).toMatchObject([
      { code: "rule_failed", cause: { message: expect.stringContaining("A rule returns") } },
    ]);
    const Later = Interface({}).rule("", async () => answer);
    expect(codesOf(await Later.safeParseAsync({}))).toEqual([expect.stringContaining("rule_failed")]);
  },
);

test("a rule that returns null passes", () => {
  expect(
    Interface({})
      .rule("", () => null)
      .is({}),
  ).toBe(true);
});

test("a rule's unknown option is refused", () => {
  expect(() => Passwords.rule("name", () => false, { message: "No" })).toThrow('"message" is not an option');
});

test("a cause can be read, and no serialiser or copy takes it along", () => {
  const cause = Object.assign(new Error("offline"), { host: "db.internal" });
  const fail = () => {
    throw cause;
  };
  const Name = Interface({ name: "string" });
  for (const schema of [Name.rule("name", fail), Name.transform(fail)]) {
    const result = schema.safeParse({ name: "a" });
    const [issue] = result.errors;
    expect(issue.cause).toBe(cause);
    expect(JSON.stringify([result, result.error])).not.toContain("db.internal");
    for (const copy of [{ ...issue }, structuredClone(issue)]) expect(copy).not.toHaveProperty("cause");
  }
});

test("no parse runs a warning, and the field's other rules still count", async () => {
  const advise = vi.fn(async () => "Are you sure?");
  const Advised = Interface({ age: "int" })
    .rule("age", advise, { severity: "warning" })
    .rule("", advise, { severity: "warning" });
  expect(Advised.parse({ age: 120 })).toEqual({ age: 120 });
  expect(Advised.is({ age: 120 })).toBe(true);
  expect(await Advised.parseAsync({ age: 120 })).toEqual({ age: 120 });
  expect(parseFormData(Advised, new URLSearchParams("age=120")).success).toBe(true);
  const Limited = Advised.rule("age", (age) => age < 100, { severity: "error" });
  expect(codesOf(Limited.safeParse({ age: 120 }))).toEqual(["age custom"]);
  expect(advise).not.toHaveBeenCalled();
  expect(() => Advised.rule("age", advise, { severity: "warn" })).toThrow('"error" or "warning"');
});

test("with whenBlank a rule also runs for a missing or null value, but not for an inactive or invalid one", () => {
  const others = vi.fn();
  const Contact = Interface({ email: "email?", phone: "phone|null?", fax: "when email *? phone?" })
    .rule("phone", (phone, { values }) => !!(phone ?? values.email) || "Give one of these", { whenBlank: true })
    .rule("phone", others)
    .rule("fax", () => false, { whenBlank: true });
  for (const input of [{}, { phone: null }]) expect(codesOf(Contact.safeParse(input))).toEqual(["phone custom"]);
  expect(Contact.is({})).toBe(false);
  expect(codesOf(Contact.safeParse({ email: "a@b.de" }))).toEqual(["fax custom"]);
  expect(codesOf(Contact.safeParse({ phone: "x" }))).toEqual(["phone invalid_phone"]);
  expect(others).not.toHaveBeenCalled();
});
