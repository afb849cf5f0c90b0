import fc from "fast-check";
import { createForm, fromStandard, Interface, parseFormData, parseFormDataAsync } from "reliant-type";
import * as v from "valibot";
import { afterEach, describe, expect, it, vi } from "vitest";
import { z } from "zod";
import * as mini from "zod/mini";
import { z as z3 } from "zod/v3";
import { schemasWithValues } from "./foreignSchemas";

const outcomeOf = ({ success, data, errors }) =>
  success ? { data } : { errors: errors.map(({ path, message }) => `${path.join(".")}: ${message}`).sort() };

/** Types `typed` into a form and sends it to a server, which must agree. */
async function submit(foreign, typed, options = {}) {
  const form = createForm(fromStandard(foreign), options);
  const sent = new FormData();
  for (const [name, value] of Object.entries(typed)) {
    form.setValue(name, value);
    for (const entry of [value].flat()) if (entry !== false) sent.append(name, entry === true ? "on" : entry);
  }
  const outcome = outcomeOf(await form.submit());
  expect(outcomeOf(await parseFormDataAsync(fromStandard(foreign), sent, options))).toStrictEqual(outcome);
  return outcome;
}

const soon = () => new Promise((resolve) => setTimeout(resolve, 2));

afterEach(() => void vi.restoreAllMocks());

describe("an async function", () => {
  // Vitest fails the run for a rejection that nobody handles.
  const fail = () => soon().then(() => Promise.reject(new Error("The database is down")));
  const failAtOnce = () => Promise.reject(new Error("The database is down"));
  const crash = () => {
    throw new Error("The database is down");
  };

  it.each([
    ["refine", (ask) => z.object({ a: z.string().refine(ask) })],
    ["superRefine of the whole", (ask) => z.object({ a: z.string() }).superRefine(ask)],
    ["transform", (ask) => z.object({ a: z.string().transform(ask) })],
    ["z.custom", (ask) => z.object({ a: z.custom(ask) })],
    ["refine in a lazy union", (ask) => z.lazy(() => z.object({ a: z.null().or(z.string().refine(ask)) }))],
    ["transform of Zod Mini", (ask) => mini.object({ a: mini.pipe(mini.string(), mini.transform(ask)) })],
    ["refine of Zod Mini", (ask) => mini.object({ a: mini.string().check(mini.refine(ask)) })],
    ["check of Valibot", (ask) => v.objectAsync({ a: v.pipeAsync(v.string(), v.checkAsync(ask)) })],
  ])("runs once as %s, and its rejection is an issue", async (_, schemaWith) => {
    for (const answer of [fail, () => soon().then(() => true)]) {
      const ask = vi.fn(answer);
      const { errors } = await parseFormDataAsync(fromStandard(schemaWith(ask)), new URLSearchParams("a=x"));
      expect(errors.map(({ code }) => code)).toEqual(answer === fail ? ["rule_failed"] : []);
      expect(ask).toHaveBeenCalledTimes(1);
    }
    await soon();
  });

  it("leaves no promise behind when several fail", async () => {
    const schemas = [
      z.object({ a: z.string().refine(fail).refine(failAtOnce) }),
      z.object({ a: z.string().refine(fail), b: z.string().refine(crash) }),
      z.object({ a: z.string().transform(fail), b: z.string().transform(crash) }),
      z.object({ a: z.string().refine(fail).catch("") }),
      z3.object({ a: z3.lazy(() => z3.string().refine(fail)) }),
    ];
    for (const schema of schemas) {
      const { errors } = await parseFormDataAsync(fromStandard(schema), new URLSearchParams("a=x"));
      expect(errors).toMatchObject([{ code: "rule_failed", cause: { message: "The database is down" } }]);
    }
    await soon().then(soon);
  });

  it("runs once for an edit and the submit after it", async () => {
    const isFree = vi.fn(async () => true);
    const form = createForm(fromStandard(z.object({ name: z.string().refine(isFree) })));
    form.setValue("name", "ada");
    await form.submit();
    expect(isFree.mock.calls.filter(([name]) => name === "ada")).toHaveLength(1);
  });

  it("is not made of a sync one, even one that throws", () => {
    const sized = mini.object({ a: mini.pipe(mini.string(), mini.transform(Number)) });
    expect(parseFormData(fromStandard(sized), new URLSearchParams("a=3")).data).toEqual({ a: 3 });
    const { errors } = parseFormData(fromStandard(z.object({ a: z.string().refine(crash) })), new FormData());
    expect(errors).toMatchObject([{ code: "rule_failed" }]);
  });
});

describe("z.preprocess", () => {
  const same = (value) => value;
  const ifText = (change) => (value) => (typeof value === "string" ? change(value) : value);
  const cents = ifText((text) => Math.round(parseFloat(text) * 100));
  const split = (text) => text.split(",");
  const texts = z.array(z.string());
  const de = { locale: "de" };

  it.each([
    ["a blank to null", (text) => (text === "" ? null : Number(text)), z.number().nullable(), "", null],
    ["nothing typed to null", (text) => (text === "" ? null : Number(text)), z.number().nullable(), undefined, null],
    ["a blank to null, and the rest through", (text) => text || null, z.number().nullable(), "7", 7],
    ["cents", cents, z.int(), "12", 1200],
    ["cents, later", async (text) => cents(text), z.int(), "12", 1200],
    ["a split", split, texts, "a,b", ["a", "b"]],
    ["a split of text alone", ifText(split), z.array(z.number()), "1,2", [1, 2]],
    ["a split, or no rows", (value) => (typeof value === "string" ? split(value) : []), texts, "a,b", ["a", "b"]],
    ["a split of a blank", (text) => split(text).filter(Boolean), texts, "", []],
    ["rows, or none", (value) => (Array.isArray(value) ? value : []), texts, ["ab"], ["ab"]],
    ["distinct rows", (rows) => [...new Set(rows)], texts, ["aab"], ["aab"]],
    ["one row or more", (value) => [value].flat(), z.array(z.enum(["a", "b"])), ["a", "b"], ["a", "b"]],
    ["JSON for a group", ifText(JSON.parse), z.object({ a: z.int() }), '{"a":1}', { a: 1 }],
    ["JSON for a list", ifText(JSON.parse), z.array(z.int()), "[1,2]", [1, 2]],
    ["a sign taken off", (text) => text.replace("$", ""), z.number(), "$12", 12],
    ["no sign to take off", (text) => text.replace("$", ""), z.coerce.number(), "12", 12],
    ["a comma made a dot", (text) => text.replace(",", "."), z.coerce.number(), "1,234", 1.234, de],
    ["a trim", ifText((text) => text.trim()), z.number(), " 1.234,5 ", 1234.5, de],
    ["a day read its own way", (text) => text.split("/").reverse().join("-"), z.iso.date(), "03/05/2031", "2031-05-03"],
    ["a date passed through", same, z.date(), "2031-03-07", new Date("2031-03-07")],
    ["a bigint passed through", same, z.bigint(), "12345678901234567891", 12345678901234567891n],
    ["a blank passed through", same, z.number().optional(), "", undefined],
    ["a blank for a default", (text) => text || undefined, z.number().default(5), "", 5],
    ["the text of a tick", (value) => value === "on", z.boolean(), true, true],
    ["the value of a tick", (value) => value === true, z.boolean(), true, true],
    ["no tick", (value) => value === "on", z.boolean(), false, false],
    ["a function for numbers", (number) => +number.toFixed(1), z.number(), "1.26", 1.3],
  ])("works for %s", async (_, change, target, typed, expected, options) => {
    const schema = z.object({ field: z.preprocess(change, target) });
    const { data, errors } = await submit(schema, typed === undefined ? {} : { field: typed }, options);
    expect([data?.field, errors]).toEqual([expected, undefined]);
  });

  it("calls the function once, with the text, in rows and around a group too", () => {
    const change = vi.fn(same);
    const row = z.object({ size: z.preprocess(change, z.int()) });
    const schema = z.preprocess(change, z.object({ count: z.int(), rows: z.array(row) }));
    const { data } = parseFormData(fromStandard(schema), new URLSearchParams("count=1&rows.0.size=02"));
    expect(data).toEqual({ count: 1, rows: [{ size: 2 }] });
    expect(change.mock.calls.map(([value]) => value)).toEqual([{ count: "1", rows: [{ size: "02" }] }, "02"]);
  });

  it("leaves a stored number, a plain parse and the author's schema as they are", async () => {
    const schema = z.object({ price: z.preprocess(cents, z.int()), size: z.preprocess(same, z.int()).optional() });
    const form = createForm(fromStandard(schema), { initialValues: { price: 1200 } });
    expect((await form.submit()).data).toStrictEqual({ price: 1200 });
    const text = { price: "1", size: "2" };
    expect([fromStandard(schema).is(text), schema.safeParse(text).success]).toEqual([false, false]);
    expect(["price", "size"].map(form.getField)).toMatchObject([
      { kind: "string", required: true },
      { kind: "string", required: false },
    ]);
  });

  it("leaves a blank to an optional or nullable around it", async () => {
    const schema = z.object({
      number: z.preprocess(Number, z.number()).optional(),
      other: z.preprocess(Number, z.number()).nullable(),
      group: z.preprocess(same, z.object({ size: z.int() })).optional(),
    });
    expect(await submit(schema, { number: "", other: "", "group.size": "" })).toEqual({ data: { other: null } });
  });

  it("keeps the function's refusals, and ours of text with two readings", async () => {
    const refuse = (_, context) => context.addIssue({ code: "custom", message: "No" });
    const schema = z.object({
      name: z.preprocess((text) => text || undefined, z.string("Enter a name")),
      code: z.preprocess(refuse, z.int()),
      day: z.preprocess(same, z.date()),
    });
    const { errors } = parseFormData(fromStandard(schema), new URLSearchParams("name=&code=1&day=3/5/2031"));
    expect(errors).toMatchObject([
      { message: "Enter a name" },
      { message: "No" },
      { path: ["day"], code: "ambiguous" },
    ]);
  });
});

it("gives a blank its key, unless the library lets the key be missing", async () => {
  const zod = z.object({
    any: z.any(),
    unknown: z.unknown(),
    either: z.union([z.number(), z.undefined()]),
    pair: z.tuple([z.any(), z.any()]),
    scores: z.record(z.enum(["a"]), z.any()),
    optional: z.any().optional(),
    exact: z.number().exactOptional(),
  });
  const valibot = v.object({
    any: v.any(),
    unknown: v.unknown(),
    either: v.undefinedable(v.number()),
    pair: v.tuple([v.any(), v.any()]),
    scores: v.object({ a: v.any() }),
    optional: v.optional(v.any()),
    exact: v.exactOptional(v.number()),
  });
  const none = undefined;
  for (const schema of [zod, valibot]) {
    const data = { any: none, unknown: none, either: none, pair: [none, none], scores: { a: none } };
    expect(await submit(schema, { any: "" })).toStrictEqual({ data });
  }
  for (const schema of [z.object({ a: z.custom(Boolean, "Pick") }), v.object({ a: v.custom(Boolean, "Pick") })])
    expect(await submit(schema, {})).toEqual({ errors: ["a: Pick"] });
});

it.each([
  ["a stringbool", z.stringbool().optional().default(false)],
  ["a blank address", z.email().default("")],
  ["text that is too short", z.string().min(5).default("none")],
  ["text that would be changed", z.string().toUpperCase().default("none")],
  ["a number out of bounds", z.number().min(1).default(0)],
  ["cents", z.string().transform(Number).nullable().default(3)],
  ["a group that transforms", z.object({ a: z.string().transform(Number) }).default({ a: 1 })],
  ["rows that transform", z.array(z.string().transform(Number)).default([1])],
  ["a blank group", z.object({ a: z.email() }).default({ a: "" })],
  [
    "what a refinement refuses",
    z
      .string()
      .refine(() => false)
      .default("guest"),
  ],
])("gives Zod's default as the output, for %s", async (_, field) => {
  const schema = z.object({ field });
  expect(await submit(schema, {})).toEqual({ data: schema.parse({}) });
});

it("does not bring back a tick or a row that was taken out of a group's default", async () => {
  const mail = z.object({ news: z.boolean(), topics: z.array(z.string()) }).default({ news: true, topics: ["a"] });
  const outcome = await submit(z.object({ mail }), { "mail.news": false, "mail.topics": [] });
  expect(outcome).toEqual({ data: { mail: { news: false, topics: [] } } });
});

it("shows a default that Zod would refuse, takes it back from a post, and checks an edit", async () => {
  const schema = z.object({ size: z.number().min(1, "Too low").default(0) });
  expect(createForm(fromStandard(schema)).getState().values).toEqual({ size: 0 });
  expect(await submit(schema, { size: "0" })).toEqual({ data: { size: 0 } });
  expect(await submit(schema, { size: "-1" })).toEqual({ errors: ["size: Too low"] });
  const prefault = z.object({ size: z.number().min(1, "Too low").prefault(0) });
  expect(await submit(prefault, {})).toEqual({ errors: ["size: Too low"] });
});

it.each([
  [z.iso.time({ precision: 0 }), "09:30", "09:30:00"],
  [z.iso.time({ precision: 3 }), "09:30:15", "09:30:15.000"],
  [z.iso.time({ precision: -1 }), "09:30:00", "09:30"],
  [z.iso.time(), "09:30", "09:30"],
  [v.pipe(v.string(), v.isoTimeSecond()), "9:30 pm", "21:30:00"],
  [z.iso.datetime({ precision: 6 }), "2031-03-07T10:00", "2031-03-07T09:00:00.000000Z"],
  [z.iso.datetime({ precision: 0, local: true }), "2031-03-07T10:00", "2031-03-07T10:00:00"],
  [z3.string().time({ precision: 0 }), "09:30", "09:30:00"],
  [z3.string().datetime({ precision: 0 }), "2031-03-07T10:00", "2031-03-07T09:00:00Z"],
])("gives a time the precision that its schema wants (%#)", async (field, typed, expected) => {
  const object = field._zod ? z.object : field._def ? z3.object : v.object;
  const outcome = await submit(object({ field }), { field: typed }, { timeZone: "Europe/Berlin" });
  expect(outcome).toEqual({ data: { field: expected } });
});

it("cuts no seconds off a time", async () => {
  const { errors } = await submit(z.object({ at: z.iso.time({ precision: -1 }) }), { at: "09:30:15" });
  expect(errors).toEqual([expect.stringMatching(/^at: /)]);
});

it("reads Zod 3, and has the errors of an untouched form at its fields", async () => {
  const schema = z3.object({
    name: z3.string().min(1, "Enter a name"),
    home: z3.object({ floor: z3.number().int() }),
    news: z3.boolean(),
    price: z3.preprocess((text) => text.replace("$", ""), z3.coerce.number()).optional(),
  });
  expect(await submit(schema, {})).toEqual({ errors: ["home.floor: Required", "name: Enter a name"] });
  expect(await submit(schema, { name: "Ada", "home.floor": "2", news: true, price: "$3" })).toEqual({
    data: { name: "Ada", home: { floor: 2 }, news: true, price: 3 },
  });
});

describe("a library that we know only by its Standard JSON Schema", () => {
  const own = z.object({ size: z.int().gt(0), point: z.tuple([z.number(), z.string()]), note: z.string().nullable() });
  const offering = (...targets) => ({
    "~standard": {
      version: 1,
      vendor: "other",
      validate: own["~standard"].validate,
      jsonSchema: {
        input({ target }) {
          if (!targets.includes(target)) throw new Error("No such target");
          return z.toJSONSchema(own, { target, io: "input" });
        },
      },
    },
  });

  it("is asked for another target", async () => {
    expect(await submit(offering("draft-07"), { size: "1", "point.0": "2", "point.1": "3" })).toEqual({
      data: { size: 1, point: [2, "3"], note: null },
    });
    const { getField } = createForm(fromStandard(offering("openapi-3.0")));
    expect([getField("size").constraints.min, getField("note").required]).toEqual([1, false]);
  });

  it("gets the warning if it has none, and still has errors at its fields", async () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    const { errors } = await submit(offering(), {});
    expect(errors.map((error) => error.split(":")[0])).toEqual(["note", "point", "size"]);
    expect(warn.mock.calls).toEqual([[expect.stringContaining("cannot see the fields")]]);
  });
});

it("gives a FileList for the files of a control, also to an async schema", async () => {
  class FileList {}
  const photos = [new File(["a"], "a.png"), new File(["b"], "b.png")];
  const list = z.instanceof(FileList).refine(async (files) => files.length > 0, "Choose a photo");
  const schema = z.object({ photos: list.transform((files) => [...files].map(({ name }) => name)) });
  expect(await submit(schema, { photos })).toEqual({ data: { photos: ["a.png", "b.png"] } });
  expect(await submit(schema, {})).toEqual({ errors: ["photos: Choose a photo"] });
  expect(createForm(fromStandard(schema)).getField("photos.0").kind).toBe("file");
});

describe("a refinement that the library skips while a later field is blank", () => {
  const match = ({ pin, again }) => pin === again;
  const differ = () => ({ path: ["again"], message: "These differ" });
  const zod = z.object({ pin: z.string(), again: z.string(), age: z.int("Enter your age") });
  const valibot = v.object({ pin: v.string(), again: v.string(), age: v.number("Enter your age") });
  const valibotChecked = v.pipe(valibot, v.forward(v.check(match, "These differ"), ["again"]));

  it.each([
    ["Zod's refine", zod.refine(match, differ()), ""],
    ["Zod's async refine", zod.refine(async (values) => match(values), differ()), ""],
    ["Zod's superRefine", zod.superRefine((values, context) => void (match(values) || context.addIssue(differ()))), ""],
    ["a refine in Zod's rows", z.object({ rows: z.array(zod.refine(match, differ())) }), "rows.0."],
    ["Valibot's check", valibotChecked, ""],
    ["a check in Valibot's rows", v.object({ rows: v.optional(v.array(valibotChecked)) }), "rows.0."],
  ])("stops the step of a wizard: %s", async (_, schema, at) => {
    const form = createForm(fromStandard(schema));
    const step = [`${at}pin`, `${at}again`];
    form.setValue(step[0], "1");
    form.setValue(step[1], "2");
    expect([await form.validate(step), form.getState().errors]).toEqual([false, { [step[1]]: "These differ" }]);
    form.setValue(step[1], "1");
    expect(await form.validate(step)).toBe(true);
    expect(await submit(schema, { [step[0]]: "1", [step[1]]: "2" })).toEqual({
      errors: [`${at}again: These differ`, `${at}age: Enter your age`],
    });
  });

  it("says nothing if it reads an invalid field, or outside a form", async () => {
    const isAdult = ({ age }) => age >= 18;
    for (const schema of [zod.refine(isAdult), v.pipe(valibot, v.check(isAdult))])
      expect(await submit(schema, {})).toEqual({ errors: ["age: Enter your age"] });
    const field = Interface({ account: fromStandard(zod.refine(match, differ())) });
    expect(field.safeParse({ account: { pin: "1", again: "2" } }).errors).toHaveLength(1);
  });
});

it.each(["zod", "zod3", "valibot"])("submits an untouched value as the parse of %s gives it", async (library) => {
  await fc.assert(
    fc.asyncProperty(schemasWithValues(library), async ({ schema, value }) => {
      const own = schema["~standard"].validate(value);
      expect(own.issues).toBeUndefined();
      const form = createForm(fromStandard(schema), { initialValues: value });
      expect(form.getState()).toMatchObject({ isValid: true, isDirty: false });
      expect(outcomeOf(await form.submit())).toEqual({ data: own.value });
    }),
    { numRuns: Math.max(300, fc.readConfigureGlobal().numRuns ?? 0) },
  );
});
