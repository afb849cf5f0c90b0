import fc from "fast-check";
import * as v from "valibot";
import { z } from "zod";
import { z as z3 } from "zod/v3";

// Random schemas of other libraries, each with a valid value. A form cannot tell some values from a blank, and
// docs/guides/switching.md lists those: an optional "", an optional empty list or group, a missing checkbox, and
// digits that may be a number.

const zodKit = (z) => ({
  text: z.string(),
  trimmed: z.string().trim().min(1),
  length: z.string().transform((text) => text.length),
  email: z.string().email(),
  number: z.number(),
  int: z.number().int().min(-5),
  bigint: z.bigint(),
  boolean: z.boolean(),
  date: z.date(),
  day: z.string().date(),
  time: z.string().time({ precision: 0 }),
  instant: z.string().datetime(),
  choice: z.enum(["a", "b", "1"]),
  any: z.any(),
  custom: z.custom((value) => value !== 0),
  either: z.union([z.number(), z.string()]),
  cents: z.preprocess((value) => (typeof value === "string" ? value * 100 : value), z.number()),
  optional: (inner) => inner.optional(),
  nullable: (inner) => inner.nullable(),
  nullish: (inner) => inner.nullish(),
  defaulted: (inner, value) => inner.default(value),
  refined: (inner) => inner.refine(() => true),
  lazy: (inner) => z.lazy(() => inner),
  list: z.array,
  pair: (first, second) => z.tuple([first, second]),
  record: (inner) => z.record(z.string(), inner),
  object: z.object,
  tagged: (first, second) =>
    z.discriminatedUnion("by", [
      z.object({ by: z.literal("x"), a: first }),
      z.object({ by: z.literal("y"), a: second }),
    ]),
});

const kits = {
  zod: {
    ...zodKit(z),
    // This default is an output, and need not be a valid input.
    defaulted: (inner, value) => inner.default(inner.parse(value)),
    switch: z.stringbool().optional().default(false),
    unchecked: z.email().default(""),
  },
  zod3: zodKit(z3),
  valibot: {
    text: v.string(),
    trimmed: v.pipe(v.string(), v.trim(), v.nonEmpty()),
    length: v.pipe(
      v.string(),
      v.transform((text) => text.length),
    ),
    email: v.pipe(v.string(), v.email()),
    number: v.number(),
    int: v.pipe(v.number(), v.integer(), v.minValue(-5)),
    bigint: v.bigint(),
    boolean: v.boolean(),
    date: v.date(),
    day: v.pipe(v.string(), v.isoDate()),
    time: v.pipe(v.string(), v.isoTimeSecond()),
    instant: v.pipe(v.string(), v.isoTimestamp()),
    choice: v.picklist(["a", "b", "1"]),
    any: v.any(),
    custom: v.custom((value) => value !== 0),
    either: v.union([v.number(), v.string()]),
    optional: v.optional,
    nullable: v.nullable,
    nullish: v.nullish,
    defaulted: v.optional,
    refined: (inner) =>
      v.pipe(
        inner,
        v.check(() => true),
      ),
    lazy: (inner) => v.lazy(() => inner),
    list: v.array,
    pair: (first, second) => v.tuple([first, second]),
    record: (inner) => v.record(v.string(), inner),
    object: v.object,
    tagged: (first, second) =>
      v.variant("by", [v.object({ by: v.literal("x"), b: first }), v.object({ by: v.literal("y"), a: second })]),
  },
};

const MISSING = Symbol("missing");

const leafValues = {
  text: ["Ada", " a ", "007", "true", "a\nb", ""],
  trimmed: [" a ", "1"],
  length: ["abc", "12"],
  email: ["ada@example.com"],
  number: [0, -1.5, 1.234, 1e21],
  int: [0, -5, 7],
  bigint: [0n, 2n ** 70n],
  boolean: [true, false],
  date: [new Date(0), new Date("2031-03-07T10:20:30.456Z")],
  day: ["2031-03-07"],
  time: ["09:30:00", "23:59:59"],
  instant: ["2031-03-07T10:20:30Z", "2031-03-07T10:20:30.456789Z"],
  choice: ["a", "1"],
  any: ["1", 1, true, null, undefined, { a: [1] }],
  custom: ["x", undefined],
  either: [1, "x"],
  cents: [12, "12"],
  switch: ["yes", "0", MISSING],
  unchecked: ["ada@example.com", MISSING],
};

const isData = (value) => Array.isArray(value) || value?.constructor === Object;

/** Whether a form would take this for nothing entered. */
const looksBlank = (value) =>
  isData(value) ? Object.values(value).every(looksBlank) : [MISSING, undefined, null, "", false].includes(value);

const present = (value) => (value === MISSING ? undefined : value);

const objectOf = (entries) => Object.fromEntries(entries.filter(([, value]) => value !== MISSING));

/** `{ schema, value }` for an object of random fields. `recipe` says how the schema was made. */
export function schemasWithValues(library) {
  const kit = kits[library];
  const leaves = Object.entries(leafValues)
    .filter(([name]) => kit[name])
    .flatMap(([name, values]) =>
      values.map((value) => ({ recipe: name, schema: kit[name], value, isBox: name === "boolean" })),
    );
  const made = (name, parts, value, ...more) => ({
    recipe: `${name}(${parts.map(({ recipe }) => recipe)})`,
    schema: kit[name](...parts.map(({ schema }) => schema), ...more),
    value,
  });
  const wrapped = (name, inner, value, ...more) => ({ ...made(name, [inner], value, ...more), isBox: inner.isBox });

  const { group } = fc.letrec((tie) => {
    const field = tie("field");
    const filled = field.filter(({ value }) => !looksBlank(value));
    const given = field.filter(({ value }) => value !== MISSING && value !== undefined);
    const omitting = (name, ...blanks) =>
      fc
        .tuple(filled, fc.constantFrom(false, ...blanks))
        .filter(([inner, blank]) => !(inner.isBox && blank === MISSING))
        .map(([inner, blank]) => wrapped(name, inner, blank === false ? inner.value : blank));
    return {
      field: fc.oneof(
        { maxDepth: 3 },
        { weight: 8, arbitrary: fc.constantFrom(...leaves) },
        omitting("optional", MISSING),
        omitting("nullable", null),
        omitting("nullish", null, MISSING),
        fc
          .tuple(filled, fc.boolean())
          .filter(([inner, isLeftOut]) => !(isLeftOut && inner.isBox && /lazy/.test(inner.recipe)))
          .map(([inner, isLeftOut]) => wrapped("defaulted", inner, isLeftOut ? MISSING : inner.value, inner.value)),
        field.map((inner) => wrapped("refined", inner, inner.value)),
        given.map((inner) => wrapped("lazy", inner, inner.value)),
        fc.tuple(field, fc.nat(2)).map(([row, count]) => made("list", [row], Array(count).fill(present(row.value)))),
        fc.tuple(field, field).map((items) =>
          made(
            "pair",
            items,
            items.map(({ value }) => present(value)),
          ),
        ),
        given.map((entry) => made("record", [entry], { key: entry.value })),
        fc.tuple(field, field).map((members) =>
          made(
            "tagged",
            members,
            objectOf([
              ["by", "y"],
              ["a", members[1].value],
            ]),
          ),
        ),
        tie("group"),
      ),
      group: fc.array(field, { minLength: 1, maxLength: 3 }).map((fields) => ({
        recipe: `object(${fields.map(({ recipe }) => recipe)})`,
        schema: kit.object(Object.fromEntries(fields.map(({ schema }, index) => [`f${index}`, schema]))),
        value: objectOf(fields.map(({ value }, index) => [`f${index}`, value])),
      })),
    };
  });
  return group.map((drawn) => ({
    ...drawn,
    [fc.toStringMethod]: () => `${drawn.recipe} ${fc.stringify(drawn.value)}`,
  }));
}
