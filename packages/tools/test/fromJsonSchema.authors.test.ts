import fc from "fast-check";
import { createForm, loadSchema, parseFormData, saveSchema, Smart } from "reliant-type";
import { de } from "reliant-type/locales";
import { afterEach, describe, expect, it, vi } from "vitest";
import { ajvFor } from "./judges";

const ajv = ajvFor("draft-2020-12", { strict: false });

function isValidUnder(json, value) {
  const takes = ajv.compile(json);
  ajv.removeSchema();
  return takes(value);
}

const outcomeOf = ({ success, data, errors }) =>
  success ? data : errors.map(({ path, code }) => `${path.join(".")} ${code}`).sort();

/** Fills a form and posts it. The page, the server and the schema once saved must agree, and Ajv must take the output. */
async function fill(json, typed, { form: forForm, ...options } = {}) {
  const schema = Smart.fromJsonSchema(json, { form: forForm });
  const outcomes = [];
  for (const each of [schema, loadSchema(JSON.stringify(saveSchema(schema)))]) {
    const form = createForm(each, options);
    for (const [name, value] of Object.entries(typed)) form.setValue(name, value);
    const isValid = form.getState().isValid;
    const result = await form.submit();
    expect(isValid).toBe(result.success);
    for (const { path } of result.errors) expect(form.getField(path.join(".")).errors).toHaveLength(1);
    if (result.success) expect(isValidUnder(json, result.data), JSON.stringify(result.data)).toBe(true);
    const entries = Object.entries(typed).filter(([, value]) => value !== false);
    const posted = new URLSearchParams(entries.map(([name, value]) => [name, value === true ? "on" : value]));
    outcomes.push(outcomeOf(result), outcomeOf(parseFormData(each, posted, options)));
  }
  for (const other of outcomes) expect(other).toEqual(outcomes[0]);
  return outcomes[0];
}

const formOf = (json, options) => createForm(Smart.fromJsonSchema(json, { form: true }), options);
const object = (properties, more) => ({ type: "object", properties, ...more });
const is = (key, value) => ({ properties: { [key]: { const: value } }, required: [key] });
const [text, box, integer] = [{ type: "string" }, { type: "boolean" }, { type: "integer" }];
const kind = { enum: ["car", "bike"] };

afterEach(() => void vi.useRealTimers());

describe("an issue of a branch", () => {
  const street = { ...text, title: "Street" };
  const home = object({ street, zip: text });
  const whenCar = (then) => ({ if: is("kind", "car"), then });

  it.each([
    ["then", whenCar({ required: ["street"] }), {}, ["street required"]],
    [
      "else",
      { if: is("kind", "bike"), else: { required: ["street", "seats"] } },
      {},
      ["seats required", "street required"],
    ],
    ["dependentRequired", { dependentRequired: { kind: ["street"] } }, {}, ["street required"]],
    [
      "dependencies",
      { dependencies: { kind: { properties: { seats: { maximum: 4 } } } } },
      { seats: "5" },
      ["seats too_big"],
    ],
    [
      "two that need each other",
      { dependentRequired: { street: ["seats"], seats: ["street"] } },
      { seats: "1" },
      ["street required"],
    ],
    [
      "the same, the other way",
      { dependentRequired: { street: ["seats"], seats: ["street"] } },
      { street: "a" },
      ["seats required"],
    ],
    ["a list and a nullable field", whenCar({ required: ["rows", "maybe"] }), {}, ["maybe required", "rows required"]],
    ["a group that may be blank", whenCar({ required: ["home"] }), { "home.zip": "" }, ["home required"]],
    ["a format", whenCar({ properties: { street: { format: "email" } } }), { street: "a" }, ["street custom"]],
    [
      "a group",
      whenCar({ properties: { home: { required: ["street"] } } }),
      { "home.zip": "1" },
      ["home.street required"],
    ],
    [
      "rows",
      whenCar({ properties: { rows: { items: { required: ["street"] } } } }),
      { "rows.0.zip": "1" },
      ["rows.0.street required"],
    ],
    ["a test of the whole", { if: { type: "object" }, then: { required: ["street"] } }, {}, ["street required"]],
    [
      "a test of the same field",
      { if: is("seats", 5), then: { properties: { seats: { maximum: 4 } } } },
      { seats: "5" },
      ["seats too_big"],
    ],
    ["false", whenCar({ properties: { street: false } }), { street: "a" }, ["street custom"]],
    ["not", whenCar({ not: { required: ["street"] } }), { street: "a" }, ["street custom"]],
    [
      "a oneOf",
      { dependencies: { kind: { oneOf: [{ ...is("kind", "car"), not: is("seats", 1) }, is("kind", "bike")] } } },
      { seats: "1" },
      ["seats custom"],
    ],
    [
      "many branches",
      { allOf: [1, 2, 3, 4].map((minimum) => whenCar({ properties: { seats: { minimum } } })) },
      { seats: "3" },
      ["seats too_small"],
    ],
  ])("is at its field: %s", async (_, branches, typed, expected) => {
    const json = object(
      {
        kind,
        street,
        seats: integer,
        maybe: { type: ["integer", "null"] },
        home,
        rows: { type: "array", items: home },
      },
      branches,
    );
    expect(await fill(json, { kind: "car", ...typed })).toEqual(expected);
  });

  it("has its field's label and the form's language, also where a rule finds it", async () => {
    for (const test of [is("kind", "car"), { type: "object" }]) {
      const form = formOf(object({ kind, street }, { if: test, then: { required: ["street"] } }), { locale: de });
      form.setValue("kind", "car");
      const { errors } = await form.submit();
      expect(errors).toMatchObject([{ label: "Street", message: de.message({ code: "required" }) }]);
      expect([Object.keys(form.getState().errors), form.getState().formError]).toEqual([["street"], undefined]);
    }
  });

  it("makes the field required, and narrows its choices, while the branch applies", () => {
    const titled = (...values) => ({ oneOf: values.map((value) => ({ const: value, title: value.toUpperCase() })) });
    const then = { required: ["fuel", "paid"], properties: { fuel: titled("oil", "gas"), paid: { const: true } } };
    const form = formOf(object({ kind, fuel: titled("oil", "gas", "legs"), paid: box }, whenCar(then)));
    const fields = () =>
      ["fuel", "paid"].map(form.getField).map(({ required, options, kind }) => [required, options ?? kind]);
    expect(fields()).toEqual([
      [false, ["oil", "gas", "legs"]],
      [false, "boolean"],
    ]);
    form.setValue("kind", "car");
    expect(fields()).toEqual([
      [true, ["oil", "gas"]],
      [true, "boolean"],
    ]);
  });
});

describe("a box that is not ticked", () => {
  const unlessCar = (otherwise) => ({ if: is("kind", "car"), else: otherwise });

  it.each([
    ["false", unlessCar({ properties: { gift: false } })],
    ["not: {}", unlessCar({ properties: { gift: { not: {} } } })],
    ["not required", unlessCar({ not: { required: ["gift"] } })],
    ["false under a test of the whole", { if: { type: "object" }, then: { properties: { gift: false } } }],
    ["dependentRequired", { dependentRequired: { gift: ["note"] } }],
    ["dependentSchemas", { dependentSchemas: { gift: { properties: { wrap: text }, required: ["wrap"] } } }],
    ["if required", { if: { required: ["gift"] }, then: { required: ["note"] } }],
    ["oneOf required", { oneOf: [{ required: ["gift"] }, { required: ["kind"] }] }],
  ])("is not there for %s, and a ticked one is", async (_, branches) => {
    const json = object({ kind, gift: { ...box, default: false }, note: text, news: box }, branches);
    for (const form of [false, true]) {
      expect(await fill(json, { kind: "bike" }, { form })).toEqual({ kind: "bike", news: false });
      expect(await fill(json, { kind: "bike", gift: false }, { form })).toEqual({ kind: "bike", news: false });
      const ticked = await fill(json, { kind: "bike", gift: true }, { form });
      // Without the option, text that only a branch declares may be blank.
      if (form || !branches.dependentSchemas) expect(ticked).toHaveLength(1);
    }
    expect(Smart.fromJsonSchema(json).is({ kind: "bike", gift: false })).toBe(false);
  });

  it("is false where the document allows that, or looks at its value", async () => {
    const forbidden = object({ kind, gift: box }, unlessCar({ properties: { gift: false } }));
    expect(await fill(forbidden, { kind: "car" })).toEqual({ kind: "car", gift: false });
    const members = [{ properties: { gift: { const: false }, why: text } }, { properties: { gift: { const: true } } }];
    const asked = object({ gift: box }, { dependencies: { gift: { oneOf: members } } });
    expect(await fill(asked, { why: "No" })).toEqual({ gift: false, why: "No" });
  });

  it("is not there for a test that looks into its group", async () => {
    const json = object(
      { extras: object({ gift: box }), note: text },
      { required: ["extras"], if: { properties: { extras: { required: ["gift"] } } }, then: { required: ["note"] } },
    );
    expect([await fill(json, {}), await fill(json, { "extras.gift": true })]).toEqual([
      { extras: {} },
      ["note required"],
    ]);
  });

  it("is not there inside a group that a branch speaks of, or where only true is allowed", async () => {
    const json = object(
      { kind, car: object({ electric: box, name: text }), agreed: { const: true } },
      unlessCar({ properties: { car: { properties: { electric: false } } } }),
    );
    const typed = { kind: "bike", "car.name": "a", "car.electric": false, agreed: false };
    expect(await fill(json, typed)).toEqual({ kind: "bike", car: { name: "a" } });
  });
});

it("gives email and uri their kinds, and keeps their verdicts", () => {
  const schema = Smart.fromJsonSchema(object({ mail: { ...text, format: "email" }, link: { ...text, format: "uri" } }));
  expect(["mail", "link"].map((name) => createForm(schema).getField(name).kind)).toEqual(["email", "url"]);
  expect([{ link: "urn:isbn:1" }, { mail: "é@example.com" }].map(schema.is)).toEqual([true, false]);
});

it("offers a choice whose values also have a format, and a tag that has a default or is not required", async () => {
  const member = (by, size, more) =>
    object({ by: { const: by, default: by }, size }, { title: by.toUpperCase(), ...more });
  for (const more of [{}, { required: ["by"] }]) {
    const json = object({
      mail: { ...text, format: "email", oneOf: [{ const: "a@b.example", title: "Ada" }, { const: "no" }] },
      pay: { oneOf: [member("card", integer, more), member("cash", text, more)] },
    });
    expect(["mail", "pay.by"].map(formOf(json).getField)).toMatchObject([
      { options: ["a@b.example"], optionLabels: { "a@b.example": "Ada" } },
      { options: ["card", "cash"], optionLabels: { card: "CARD", cash: "CASH" } },
    ]);
    expect(await fill(json, { "pay.by": "card", "pay.size": "1" }, { form: true })).toEqual({
      pay: { by: "card", size: 1 },
    });
  }
});

it("has a tree that grows with the document, for types that all refer to each other", async () => {
  const names = Array.from({ length: 18 }, (_, index) => `t${index}`);
  const typeOf = (own) =>
    object(Object.fromEntries(names.map((name) => [name, name === own ? text : { $ref: `#/$defs/${name}` }])));
  const json = { $ref: "#/$defs/t0", $defs: Object.fromEntries(names.map((name) => [name, typeOf(name)])) };
  const loaded = loadSchema(saveSchema(Smart.fromJsonSchema(json)));
  expect(["a", 1].map((t17) => loaded.is({ t7: { t17: { t17 } } }))).toEqual([true, false]);
});

describe("with the option form", () => {
  const form = true;

  it("preselects the defaults that the document allows", async () => {
    const json = object(
      {
        kind: { ...kind, default: "car" },
        size: { $ref: "#/$defs/size", default: 2 },
        home: object({ city: { ...text, default: "Ulm" } }),
        wrong: { ...integer, default: null },
        again: { $ref: "#/$defs/chain" },
      },
      {
        required: ["kind", "home"],
        $defs: { size: { ...integer, default: 1 }, chain: object({ next: { $ref: "#/$defs/chain", default: {} } }) },
      },
    );
    const values = { kind: "car", size: 2, home: { city: "Ulm" } };
    expect(formOf(json).getState()).toMatchObject({ values, isDirty: false });
    expect(await fill(json, {}, { form })).toEqual(values);
    expect(createForm(Smart.fromJsonSchema(json)).getState().values).toEqual({});
  });

  it("preselects the default of a field that a branch speaks of", () => {
    const json = object(
      { kind, news: { ...box, default: true } },
      { if: is("kind", "car"), then: { required: ["news"] } },
    );
    expect(formOf(json).getState().values).toEqual({ news: true });
  });

  it("preselects the defaults of a group, unless they would leave an optional one invalid", async () => {
    const news = { ...box, default: true };
    const json = object(
      {
        kind,
        mail: object({ news }),
        home: object({ news, city: text }, { required: ["city"] }),
        work: object({ news, city: text }),
      },
      { required: ["work"], if: is("kind", "car"), then: { properties: { work: { required: ["city"] } } } },
    );
    const values = { mail: { news: true }, work: { news: true } };
    expect(formOf(json).getState().values).toEqual(values);
    expect(await fill(json, { "mail.news": true, "work.news": true }, { form })).toEqual(values);
    const unticked = { "mail.news": false, "work.news": false };
    expect(await fill(json, unticked, { form })).toEqual({ mail: { news: false }, work: { news: false } });
  });

  it("wants required text filled in", async () => {
    const json = object(
      { name: text, either: { type: ["string", "number"] }, maybe: { type: ["string", "null"] }, note: text },
      { required: ["name", "either", "maybe"] },
    );
    expect(await fill(json, { name: " " }, { form })).toEqual(["either required", "name required"]);
    expect(await fill(json, { name: "a", either: "b" }, { form })).toEqual({ name: "a", either: "b", maybe: null });
    expect(await fill(json, {})).toEqual({ name: "", either: "", maybe: null });
  });

  const moments = object({ at: { ...text, format: "date-time" }, time: { ...text, format: "time" } });

  it.each([
    [
      "Europe/Berlin",
      { at: "2031-07-07T10:00", time: "09:30" },
      { at: "2031-07-07T08:00:00Z", time: "09:30:00+01:00" },
    ],
    ["America/St_Johns", { time: "9:30:15 pm" }, { time: "21:30:15-03:30" }],
    [undefined, { at: "2031-07-07T10:00:01.5", time: "09:30" }, { at: "2031-07-07T10:00:01.500Z", time: "09:30:00Z" }],
    [
      "Asia/Tokyo",
      { at: "2031-07-07T10:00:00+02:00", time: "09:30:00.5Z" },
      { at: "2031-07-07T10:00:00+02:00", time: "09:30:00.5Z" },
    ],
    ["Asia/Tokyo", { at: "soon", time: "25:00" }, ["at invalid_date", "time invalid_time"]],
  ])("reads dates and times in the zone %s", async (timeZone, typed, expected) => {
    vi.useFakeTimers({ now: new Date("2031-01-15T12:00:00Z"), toFake: ["Date"] });
    expect(await fill(moments, typed, { form, timeZone })).toEqual(expected);
  });

  it("gives dates and times their kinds, and converts nothing in a plain parse", () => {
    const kindsOf = (schema) => ["at", "time"].map((name) => createForm(schema).getField(name).kind);
    const schema = Smart.fromJsonSchema(moments, { form });
    expect([kindsOf(schema), kindsOf(Smart.fromJsonSchema(moments))]).toEqual([
      ["datetime", "time"],
      ["string", "string"],
    ]);
    expect([{ at: "2031-07-07T10:00" }, { time: "09:30" }, { time: "09:30:00Z" }].map(schema.is)).toEqual([
      false,
      false,
      true,
    ]);
  });
});

it("submits only what Ajv takes, and the same on a server, for random forms", async () => {
  const types = {
    a: [box, { ...box, default: true }, { ...box, default: false }],
    b: [text, { ...text, default: "x" }, { ...text, default: 1 }, { type: ["string", "null"], minLength: 2 }],
    c: [kind, { ...kind, default: "car" }, { ...integer, multipleOf: 2, default: 2 }],
    d: [
      { ...text, format: "date-time" },
      { ...text, format: "time" },
      { ...text, format: "email" },
    ],
  };
  const key = fc.constantFrom("a", "b", "c", "d");
  const keys = fc.uniqueArray(key, { maxLength: 2 });
  const some = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true });
  const declared = some(
    Object.fromEntries(Object.entries(types).map(([name, own]) => [name, fc.constantFrom(...own)])),
  );
  const demand = fc.constantFrom(false, { const: true }, { const: "car" }, { maxLength: 1 }, { minimum: 3 });
  const flat = some({ properties: fc.oneof(declared, fc.dictionary(key, demand, { maxKeys: 1 })), required: keys });
  const branching = fc.oneof(
    fc.record({ if: flat, then: flat, else: flat }),
    fc.record({ dependencies: fc.dictionary(key, fc.oneof(keys, flat), { maxKeys: 2 }) }),
    fc.record({ oneOf: fc.tuple(flat, flat) }),
    fc.record({ not: flat }),
  );
  const all = fc.record(
    Object.fromEntries(Object.entries(types).map(([name, own]) => [name, fc.constantFrom(...own)])),
  );
  const documents = fc
    .tuple(all, keys, fc.array(branching, { minLength: 1, maxLength: 2 }))
    .map(([properties, required, allOf]) => JSON.parse(JSON.stringify(object(properties, { required, allOf }))));
  const entries = fc.record({
    a: fc.boolean(),
    b: fc.constantFrom("", "x", "xy"),
    c: fc.constantFrom("", "car", "4"),
    d: fc.constantFrom("", "", "2031-07-07T10:00", "09:30", "ada@example.com"),
  });

  let submitted = 0;
  await fc.assert(
    fc.asyncProperty(
      documents,
      fc.boolean(),
      fc.array(entries, { minLength: 8, maxLength: 8 }),
      async (json, form, sessions) => {
        const schema = Smart.fromJsonSchema(json, { form });
        const takes = ajv.compile(json);
        ajv.removeSchema();
        const options = { timeZone: "Asia/Tokyo" };
        for (const session of sessions) {
          const store = createForm(schema, options);
          store.setValues(session);
          const { a, ...texts } = store.getState().values;
          const result = await store.submit();
          const posted = parseFormData(schema, new URLSearchParams({ ...texts, ...(a && { a: "on" }) }), options);
          expect([posted.success, posted.data]).toEqual([result.success, result.data]);
          if (!result.success) continue;
          submitted++;
          expect(takes(result.data), JSON.stringify(result.data)).toBe(true);
        }
      },
    ),
  );
  expect(submitted).toBeGreaterThan(50);
});
