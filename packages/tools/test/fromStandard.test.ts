import { toStandardJsonSchema } from "@valibot/to-json-schema";
import { type } from "arktype";
import fc from "fast-check";
import {
  compile,
  createForm,
  Docs,
  fromStandard,
  Interface,
  Live,
  parseFormData,
  parseFormDataAsync,
  SchemaError,
} from "reliant-type";
import * as v from "valibot";
import { describe, expect, it, vi } from "vitest";
import { z } from "zod";
import * as mini from "zod/mini";

const valibotBooking = v.object({
  name: v.pipe(v.string(), v.minLength(2), v.maxLength(9)),
  email: v.optional(v.pipe(v.string(), v.email())),
  age: v.pipe(v.number(), v.integer(), v.minValue(18)),
  news: v.boolean(),
  plan: v.picklist(["free", "pro"]),
  day: v.date(),
  tags: v.array(v.picklist(["a", "b"])),
  seats: v.pipe(v.array(v.object({ row: v.number() })), v.maxLength(2)),
  note: v.nullable(v.string()),
});

const bookings = {
  Zod: z.object({
    name: z.string().min(2).max(9),
    email: z.email().optional(),
    age: z.int().min(18),
    news: z.boolean(),
    plan: z.enum(["free", "pro"]),
    day: z.date(),
    tags: z.array(z.enum(["a", "b"])),
    seats: z.array(z.object({ row: z.number() })).max(2),
    note: z.string().nullable(),
  }),
  "Zod Mini": mini.object({
    name: mini.string().check(mini.minLength(2), mini.maxLength(9)),
    email: mini.optional(mini.email()),
    age: mini.int().check(mini.gte(18)),
    news: mini.boolean(),
    plan: mini.enum(["free", "pro"]),
    day: mini.date(),
    tags: mini.array(mini.enum(["a", "b"])),
    seats: mini.array(mini.object({ row: mini.number() })).check(mini.maxLength(2)),
    note: mini.nullable(mini.string()),
  }),
  ArkType: type({
    name: "2 <= string <= 9",
    "email?": "string.email",
    age: "number.integer >= 18",
    news: "boolean",
    plan: "'free' | 'pro'",
    day: "Date",
    tags: "('a' | 'b')[]",
    seats: type({ row: "number" }).array().atMostLength(2),
    note: "string | null",
  }),
  Valibot: valibotBooking,
  "Valibot through JSON Schema": toStandardJsonSchema(valibotBooking),
};

const sorted = (issues) =>
  Array.from(
    issues,
    ({ path = [], message }) => `${path.map((step) => step.key ?? step).join(".")}: ${message}`,
  ).sort();
const outcomeOf = ({ success, data, errors }) => (success ? { data } : { errors: sorted(errors) });

function ownOutcome(schema, value) {
  const result = schema["~standard"].validate(value);
  return result.issues ? { errors: sorted(result.issues) } : { data: result.value };
}

/** Types `typed` into a form and sends it to a server, which must agree. */
async function submit(foreign, typed, options = {}) {
  const form = createForm(fromStandard(foreign), options);
  const sent = new FormData();
  for (const [name, value] of Object.entries(typed)) {
    form.setValue(name, value);
    for (const entry of [value].flat()) if (entry !== false) sent.append(name, entry === true ? "on" : entry);
  }
  const outcome = outcomeOf(await form.submit());
  expect(outcomeOf(await parseFormDataAsync(fromStandard(foreign), sent, options))).toEqual(outcome);
  return outcome;
}

describe.each(Object.entries(bookings))("a schema of %s", (_, booking) => {
  it("describes its fields", () => {
    const { getField } = createForm(fromStandard(booking));
    expect(["name", "email", "age", "news", "plan", "day", "tags", "seats", "note"].map(getField)).toMatchObject([
      { kind: "string", required: true, constraints: { min: 2, max: 9 } },
      { kind: "email", required: false },
      { kind: "number", required: true, constraints: { min: 18, integer: true } },
      { kind: "boolean", required: false },
      { kind: "choice", required: true, options: ["free", "pro"] },
      { kind: "date", required: true },
      { kind: "array", options: ["a", "b"] },
      { kind: "array", constraints: { max: 2 } },
      { kind: "string", required: false },
    ]);
    expect(getField("age").constraints.max).toBeUndefined();
    expect(() => getField("nmae")).toThrow("no such field");
  });

  it("gives the library's own result for what was typed, in a form and on a server", async () => {
    // Each is what a control holds, and what the library should get for it.
    const entries = fc.record({
      name: fc.constantFrom(["Ada", "Ada"], ["Ada", "Ada"], ["A", "A"], ["", ""]),
      email: fc.constantFrom(["a@b.example", "a@b.example"], ["", undefined], ["a@", "a@"]),
      age: fc.constantFrom(["30", 30], [" 18 ", 18], ["17", 17], ["18.5", 18.5], ["old", "old"], ["", undefined]),
      news: fc.constantFrom([true, true], [false, false]),
      plan: fc.constantFrom(["pro", "pro"], ["free", "free"], ["", undefined], ["gold", "gold"]),
      day: fc.constantFrom(["2031-03-07", new Date("2031-03-07")], ["soon", "soon"]),
      tags: fc.constantFrom(
        [[], []],
        [["a"], ["a"]],
        [
          ["b", "c"],
          ["b", "c"],
        ],
      ),
      note: fc.constantFrom(["", null], ["7", "7"]),
    });
    const rows = fc.array(fc.constantFrom(["1.5", 1.5], ["2", 2], ["x", "x"]), { maxLength: 3 });
    const valid = {
      name: ["Ada", "Ada"],
      age: ["30", 30],
      plan: ["pro", "pro"],
      day: ["2031-03-07", new Date("2031-03-07")],
    };
    const seen = new Set();
    await fc.assert(
      fc.asyncProperty(entries, rows, fc.boolean(), async (drawn, seats, mended) => {
        const fields = Object.entries({ ...drawn, ...(mended && valid) });
        const typed = Object.fromEntries([
          ...fields.map(([name, [text]]) => [name, text]),
          ...seats.map(([text], index) => [`seats.${index}.row`, text]),
        ]);
        const meant = Object.fromEntries(fields.map(([name, [, value]]) => [name, value]));
        if (meant.email === undefined) delete meant.email;
        const outcome = await submit(booking, typed);
        expect(outcome).toEqual(ownOutcome(booking, { ...meant, seats: seats.map(([, row]) => ({ row })) }));
        seen.add("data" in outcome);
      }),
    );
    expect(seen.size).toBe(2);
  });

  it("converts nothing in a plain parse", () => {
    const value = { name: "Ada", age: "30", news: true, plan: "pro", day: new Date(0), tags: [], seats: [], note: "" };
    for (const schema of [fromStandard(booking), compile(fromStandard(booking).optional())]) {
      expect(outcomeOf(schema.safeParse(value))).toEqual(ownOutcome(booking, value));
      expect([schema.is(value), schema.is({ ...value, age: 30 })]).toEqual([false, true]);
      expect(schema.loose().parse(value).age).toBe(30);
    }
    expect(Live.validator(fromStandard(booking)).validateField("age", "30").isValid).toBe(false);
  });

  it("is refused without fromStandard, by an error that names it", () => {
    for (const use of [createForm, Live.form, Live.validator, (schema) => parseFormData(schema, new FormData())]) {
      expect(() => use(booking)).toThrow(SchemaError);
      expect(() => use(booking)).toThrow("fromStandard");
    }
  });
});

it("keeps refinements, transforms and messages of one's own", async () => {
  const differ = { path: ["again"], message: "These differ" };
  const schemas = [
    z
      .object({ pin: z.string().min(1, "Enter a PIN"), again: z.string(), count: z.number("Enter a count") })
      .refine(({ pin, again }) => pin === again, { ...differ })
      .transform(({ count }) => count * 2),
    v.pipe(
      v.object({
        pin: v.pipe(v.string(), v.nonEmpty("Enter a PIN")),
        again: v.string(),
        count: v.number("Enter a count"),
      }),
      v.forward(
        v.check(({ pin, again }) => pin === again, differ.message),
        ["again"],
      ),
      v.transform(({ count }) => count * 2),
    ),
    type({
      pin: type("string > 0").configure({ message: "Enter a PIN" }),
      again: "string",
      count: type("number").configure({ message: "Enter a count" }),
    })
      .narrow(({ pin, again }, context) => pin === again || context.reject(differ))
      .pipe(({ count }) => count * 2),
  ];
  for (const schema of schemas) {
    expect(await submit(schema, {})).toEqual({ errors: ["count: Enter a count", "pin: Enter a PIN"] });
    expect(await submit(schema, { pin: "1", again: "2", count: "4" })).toEqual({ errors: ["again: These differ"] });
    expect(await submit(schema, { pin: "1", again: "1", count: "4" })).toEqual({ data: 8 });
  }
});

it("shows an error once its field is left, and takes it back when another field mends it", () => {
  const range = z
    .object({ from: z.number(), to: z.number() })
    .refine(({ from, to }) => from < to, { path: ["to"], error: "Too low" });
  const form = createForm(fromStandard(range), { initialValues: { from: 5 } });
  form.setValue("to", "3");
  expect([form.getField("to").error, form.getState().isValid]).toEqual([undefined, false]);
  form.blur("to");
  expect(form.getState().errors).toEqual({ to: "Too low" });
  form.setValue("from", "1");
  expect([form.getState().errors, form.getState().isValid]).toEqual([{}, true]);
});

it("tells only the edited field's listeners of a keystroke", () => {
  const form = createForm(fromStandard(bookings.Zod));
  void form.validate();
  const [name, age] = [vi.fn(), vi.fn()];
  form.subscribeField("name", name);
  form.subscribeField("age", age);
  form.setValue("name", "Ad");
  expect([name.mock.calls.length, age.mock.calls.length]).toEqual([1, 0]);
});

it.each([
  [
    "Zod",
    z.discriminatedUnion("by", [
      z.object({ by: z.literal("card"), cvc: z.int() }),
      z.strictObject({ by: z.literal("cash") }),
    ]),
  ],
  [
    "Valibot",
    v.variant("by", [v.object({ by: v.literal("card"), cvc: v.number() }), v.strictObject({ by: v.literal("cash") })]),
  ],
  ["ArkType", type({ by: "'card'", cvc: "number" }).or({ by: "'cash'" })],
])("shows the fields of the member that a union of %s has picked", async (_, payment) => {
  const form = createForm(fromStandard(payment));
  expect(form.getField("by").options).toEqual(["card", "cash"]);
  const shown = ["", "card", "cash"].map((by) => (form.setValue("by", by), form.getField("cvc").active));
  expect(shown).toEqual([false, true, false]);
  expect(await submit(payment, { by: "card", cvc: "123" })).toEqual({ data: { by: "card", cvc: 123 } });
  expect(await submit(payment, { cvc: "123", by: "cash" })).toEqual({ data: { by: "cash" } });
  expect((await submit(payment, {})).errors).toEqual([expect.stringMatching(/^by: /)]);
});

it("reads a checkbox that must be ticked, and one that picks a member", async () => {
  const terms = z.object({ terms: z.literal(true, "Accept the terms") });
  expect(createForm(fromStandard(terms)).getField("terms")).toMatchObject({ kind: "boolean", required: true });
  expect(await submit(terms, { terms: false })).toEqual({ errors: ["terms: Accept the terms"] });
  expect(await submit(terms, { terms: true })).toEqual({ data: { terms: true } });

  const billing = z.discriminatedUnion("business", [
    z.object({ business: z.literal(true), staff: z.int() }),
    z.object({ business: z.literal(false) }),
  ]);
  expect(await submit(billing, { business: true, staff: "3" })).toEqual({ data: { business: true, staff: 3 } });
  expect(await submit(billing, { business: false, staff: "3" })).toEqual({ data: { business: false } });
  expect(await submit(billing, {})).toEqual({ data: { business: false } });
});

const photo = new File(["x"], "a.png", { type: "image/png" });
const berlin = { timeZone: "Europe/Berlin" };

it.each([
  ["z.coerce.number", z.coerce.number(), "1,5", 1.5, { locale: "de" }],
  ["z.coerce.boolean", z.coerce.boolean(), "false", false],
  ["z.coerce.date", z.coerce.date(), "2031-03-07", new Date("2031-03-07")],
  ["z.stringbool", z.stringbool(), "yes", true],
  ["z.preprocess", z.preprocess((value) => value, z.number()), "3", 3],
  ["text that Zod transforms", z.string().transform((text) => text.length), "007", 3],
  ["text that ArkType parses", type("string.numeric.parse"), "7", 7],
  ["text that Valibot transforms", v.pipe(v.string(), v.transform(Number), v.minValue(5)), "7", 7],
  ["z.bigint", z.bigint(), "12345678901234567891", 12345678901234567891n],
  ["v.bigint", v.bigint(), "3", 3n],
  ["ArkType's bigint", type("bigint"), "3", 3n],
  ["a choice of numbers", z.literal([1, 2]), "2", 2],
  ["a number or a word", z.union([z.number(), z.literal("auto")]), "2", 2],
  ["an address or nothing", z.email().or(z.literal("")), "", ""],
  ["z.iso.date", z.iso.date(), "7.3.2031", "2031-03-07", { locale: "de" }],
  ["z.iso.datetime", z.iso.datetime(), "2031-03-07T10:00", "2031-03-07T09:00:00.000Z", berlin],
  ["whole seconds", z.iso.datetime({ precision: 0 }), "2031-03-07T10:00", "2031-03-07T09:00:00Z", berlin],
  ["a local time", v.pipe(v.string(), v.isoDateTime()), "2031-03-07T10:00", "2031-03-07T10:00", berlin],
  ["z.file", z.file().mime("image/png"), photo, photo],
  ["z.instanceof(File)", z.instanceof(File), photo, photo],
  ["v.file", v.file(), photo, photo],
  ["ArkType's File", type("File"), photo, photo],
  ["what only the library knows", z.custom((value) => value === "3"), "3", "3"],
])("converts for %s", async (_, field, typed, expected, options) => {
  const { vendor } = field["~standard"];
  const schema = { zod: z.object, valibot: v.object, arktype: type }[vendor]({ field });
  expect(await submit(schema, { field: typed }, options)).toEqual({ data: { field: expected } });
});

it("reads tuples, records, intersections and optional groups", async () => {
  const schema = z
    .object({
      point: z.tuple([z.number(), z.number()]),
      scores: z.record(z.string(), z.int()),
      home: z.object({ city: z.string().min(1), floor: z.int() }).optional(),
    })
    .and(z.object({ count: z.int() }));
  const typed = { "point.0": "1", "point.1": "2", "scores.ada": "3", "home.city": "", count: "4" };
  expect(await submit(schema, typed)).toEqual({ data: { point: [1, 2], scores: { ada: 3 }, count: 4 } });
  expect((await submit(schema, { ...typed, "home.floor": "2" })).errors).toEqual([expect.stringMatching(/^home.city/)]);
});

it("follows schemas that hold themselves", async () => {
  const getter = z.object({
    size: z.int(),
    get parts() {
      return z.array(getter);
    },
  });
  const afresh = () => v.object({ size: v.number(), parts: v.array(v.lazy(afresh)) });
  const { folder } = type.module({ folder: { size: "number", parts: "folder[]" } });
  for (const schema of [getter, afresh(), folder]) {
    expect(await submit(schema, { size: "1", "parts.0.size": "2", "parts.0.parts.0.size": "3" })).toEqual({
      data: { size: 1, parts: [{ size: 2, parts: [{ size: 3, parts: [] }] }] },
    });
  }
});

it("starts from defaults, and freezes none that is made afresh", async () => {
  let count = 0;
  const next = () => ++count;
  const constant = [
    z.object({ news: z.boolean().default(true), size: z.int().default(3) }),
    v.object({ news: v.optional(v.boolean(), true), size: v.optional(v.number(), 3) }),
    type({ news: "boolean = true", size: "number = 3" }),
  ];
  for (const schema of constant) {
    expect(createForm(fromStandard(schema)).getState().values).toEqual({ news: true, size: 3 });
    expect(await submit(schema, { news: false, size: "" })).toEqual({ data: { news: false, size: 3 } });
  }
  const numbered = v.object({ id: v.optional(v.number(), next) });
  const fresh = [
    z.object({ id: z.int().default(next) }),
    numbered,
    toStandardJsonSchema(numbered),
    type({ id: ["number", "=", next] }),
  ];
  for (const schema of fresh) {
    const inForm = async () => (await createForm(fromStandard(schema)).submit()).data.id;
    const onServer = () => parseFormData(fromStandard(schema), new FormData()).data.id;
    expect(new Set([await inForm(), await inForm(), onServer(), onServer()]).size).toBe(4);
  }
});

it("reads a default from the clock when a form starts, and not before", () => {
  let now = 1;
  const schema = fromStandard(z.object({ at: z.number().default(() => now), any: z.any().default(() => 0) }));
  now = 2;
  expect(createForm(schema).getState().values).toEqual({ at: 2 });
  expect(parseFormData(schema, new FormData()).data).toEqual({ at: 2, any: 0 });
});

it("learns a step", () => {
  const schemas = [
    z.object({ a: z.int().multipleOf(5) }),
    v.object({ a: v.pipe(v.number(), v.multipleOf(5)) }),
    type({ a: "number % 5" }),
  ];
  expect(schemas.map((schema) => createForm(fromStandard(schema)).getField("a").constraints.step)).toEqual([5, 5, 5]);
});

it("leaves undeclared keys to the library", async () => {
  const initialValues = { size: "1", id: 7 };
  const results = [z.object, z.looseObject, z.strictObject].map((object) =>
    createForm(fromStandard(object({ size: z.int() })), { initialValues }).submit(),
  );
  expect((await Promise.all(results)).map(outcomeOf)).toEqual([
    { data: { size: 1 } },
    { data: { size: 1, id: 7 } },
    { errors: [': Unrecognized key: "id"'] },
  ]);
});

it("refuses text with two readings before the library can guess", async () => {
  const schema = z.object({ price: z.coerce.number(), day: z.date() });
  const { errors } = await submit(schema, { price: "1", day: "3/5/2031" });
  const ours = parseFormData(Interface({ day: "date" }), new URLSearchParams("day=3/5/2031")).errors;
  expect([ours[0].code, errors]).toEqual(["ambiguous", sorted(ours)]);
});

it("waits for an async schema, and keeps the errors of other fields meanwhile", async () => {
  const isFree = async (name) => (await new Promise((resolve) => setTimeout(resolve, 1)), name !== "ada");
  const schema = z.object({ name: z.string().refine(isFree, "Taken"), age: z.int("Enter your age") });
  expect(await submit(schema, { name: "ada", age: "3" })).toEqual({ errors: ["name: Taken"] });
  expect(() => parseFormData(fromStandard(schema), new FormData())).toThrow("parseFormDataAsync");

  const form = createForm(fromStandard(schema));
  form.setValue("name", "ada");
  expect(await form.validate("name")).toBe(false);
  await form.submit();
  form.setValue("name", "adam");
  expect([form.getState().isValidating, form.getState().errors]).toEqual([true, { age: "Enter your age" }]);
  expect(await form.validate("name")).toBe(true);
});

it("reports a schema that throws, and does not pass", async () => {
  const schema = v.pipe(
    v.object({}),
    v.check(() => JSON.parse("{")),
  );
  expect((await createForm(fromStandard(schema)).submit()).errors).toMatchObject([{ code: "rule_failed" }]);
});

it("takes labels, and keeps secrets out of issues and replies", () => {
  const schema = fromStandard(
    v.object({
      password: v.pipe(v.string(), v.regex(/\d/), v.title("Your password")),
      pin: v.pipe(v.string(), v.digits()),
    }),
  ).withOptions({ secrets: ["pin"], labels: { pin: "PIN" } });
  const { errors, reply } = parseFormData(schema, new URLSearchParams("password=hunter&pin=hunted"));
  expect(errors.map(({ label }) => label)).toEqual(["Your password", "PIN"]);
  expect(JSON.stringify([errors, reply])).not.toContain("hunte");
  expect(createForm(fromStandard(z.object({ a: z.int().meta({ title: "Age" }) }))).getField("a").label).toBe("Age");
});

it("works as a field, beside our own and in rows", async () => {
  const schema = Interface({
    count: fromStandard(z.int().min(1, "Too few")),
    email: fromStandard(z.email().optional()),
    "home?": fromStandard(z.object({ floor: z.int() })),
    seats: [fromStandard(z.object({ row: z.int("No row") }))],
    reason: "when count>5 *? string!",
  });
  expect(await submit(schema, { count: "2", "seats.0.row": "3" })).toEqual({ data: { count: 2, seats: [{ row: 3 }] } });
  expect(await submit(schema, { count: "6", "home.floor": "1", "seats.0.row": "x" })).toEqual({
    errors: ["reason: This field is required", "seats.0.row: No row"],
  });
});

it("judges by a schema that shows no fields, and says that it cannot convert", async () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const { validate } = z.object({ name: z.string().min(2, "Too short") })["~standard"];
  const opaque = { "~standard": { version: 1, vendor: "other", validate } };
  expect(await submit(opaque, { name: "A" })).toEqual({ errors: ["name: Too short"] });
  expect(warn.mock.calls).toEqual([[expect.stringContaining("this other schema")]]);
  warn.mockRestore();
  expect(() => fromStandard({ name: "string" })).toThrow("takes a Standard Schema");
});

it("exports no JSON Schema that refuses what the library takes", () => {
  expect(Docs.jsonSchema(fromStandard(z.object({ size: z.coerce.number() })))).not.toHaveProperty("properties");
});
