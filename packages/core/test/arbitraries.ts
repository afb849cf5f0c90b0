// Random definitions, with values that pass them and values that may not.
import { treeOf } from "@reliant/core/tree";
import fc from "fast-check";
import { Interface, Make, When } from "reliant-type";

// A counterexample then shows what the schema is.
Object.getPrototypeOf(Interface({}))[fc.toStringMethod] = function () {
  const shown = (_, part) =>
    part instanceof Map ? Object.fromEntries(part) : typeof part === "function" ? `${part}` : part;
  return JSON.stringify(treeOf(this), shown);
};

const text = fc.string({ maxLength: 6 });
const constants = (...values) => fc.constantFrom(...values);

/** Each type string, the values that pass it, and one that does not. */
export const leaves = [
  ["string", text, 1],
  ["string(2,4)", constants("ab", "abcd", "😀😀😀"), "a"],
  ["string!", constants("a", "x y"), ""],
  ["string(/^[a\"'\\\\/`${]+$/)", constants("a", '"', "\\", "`${"), "b"],
  ["int(0,9)", fc.integer({ min: 0, max: 9 }), 10],
  ["number", constants(0, 1, -1.5, 1e21), NaN],
  ["positive", constants(1, 0.5), 0],
  ["boolean", fc.boolean(), "yes!"],
  ["boolean!", constants(true), false],
  ["email", constants("a@b.example", "A+b@ü.example"), "a@b"],
  ["date", constants("2024-05-03", new Date(0)), "2023-02-29"],
  ["date.iso(2020-01-01,)", constants("2024-05-03"), "2019-12-31"],
  ["a|b", constants("a", "b"), "c"],
  ["1|2|true", constants(1, 2, true), 3],
  ["(int)|(email)", constants(1, "a@b.example"), "x"],
  ["email|null", constants(null, "a@b.example"), "x"],
  ["=a", constants("a"), "b"],
  ['={"k":[1]}', fc.constant(null).map(() => ({ k: [1] })), { k: [] }],
  ["int[](,2)", fc.array(fc.nat(9), { maxLength: 2 }), "x"],
  ["(a|b)[]!", fc.array(constants("a", "b"), { minLength: 1, maxLength: 2 }), []],
  ["json", constants("[1]", '{"a":{}}'), "{"],
];

export const plainKeys = ["a", "b", "c", "d"];
export const oddKeys = ["__proto__", "constructor", "toString", "length", 'q"\\\n', "x.y", "${a}", "0", ""];

export const fromEntries = (entries) => Object.fromEntries(entries);

/** A sample is `{ definition, valid, spoil }`. `spoil(value, random)` breaks one leaf, and gives `[value, path]`. */
const leafSample = fc.tuple(constants(...leaves), fc.boolean()).map(([[type, valid, wrong], optional]) => ({
  definition: optional ? `${type}?` : type,
  valid: optional ? fc.oneof(valid, fc.constant(undefined)) : valid,
  spoil: () => [wrong, []],
}));

function objectSample(fields) {
  return {
    definition: fromEntries(fields.map(([key, { definition }]) => [key, definition])),
    valid: fc
      .tuple(...fields.map(([, { valid }]) => valid))
      .map((values) =>
        fromEntries(fields.flatMap(([key], at) => (values[at] === undefined ? [] : [[key, values[at]]]))),
      ),
    spoil(value, random) {
      const [key, field] = fields[random % fields.length];
      const [wrong, path] = field.spoil(Object.hasOwn(value, key) ? value[key] : undefined, random >> 2);
      return [fromEntries([...Object.entries(value), [key, wrong]]), [key, ...path]];
    },
  };
}

const rowsSample = (row) => ({
  definition: [row.definition],
  valid: fc.array(row.valid, { minLength: 1, maxLength: 3 }),
  spoil(rows, random) {
    const index = random % rows.length;
    const [wrong, path] = row.spoil(rows[index], random >> 2);
    return [rows.with(index, wrong), [index, ...path]];
  },
});

const fieldsOf = (keys, field) =>
  fc.uniqueArray(fc.tuple(constants(...keys), field), { minLength: 1, maxLength: 4, selector: ([key]) => key });

/** Objects without conditions, for which valid values can be made. */
export const samples = fc.letrec((tie) => ({
  field: fc.oneof({ maxDepth: 3 }, { weight: 4, arbitrary: leafSample }, tie("object"), tie("field").map(rowsSample)),
  object: fieldsOf([...plainKeys, ...oddKeys], tie("field")).map(objectSample),
})).object;

const name = constants(...plainKeys);
const path = fc.oneof(
  { weight: 4, arbitrary: name },
  fc.tuple(name, constants("a", "b", "length")).map((keys) => keys.join(".")),
  name.map((key) => `${key}[0]`),
);
const test = fc
  .tuple(path, constants("", "=a", "!=1", ">0", ".$exists()", ".$empty()", ".$in(a,true)", "~a"))
  .map((parts) => parts.join(""));
const condition = fc.oneof(
  test,
  test,
  fc.tuple(test, constants(" && ", " || ", " && !"), test).map((parts) => parts.join("")),
);
const typeString = leafSample.map(({ definition }) => definition);
const branch = fc.oneof(typeString, constants("=null", "=0", "=[]"));
const whenString = fc
  .tuple(condition, branch, fc.option(branch))
  .map(([when, then, otherwise]) => `when ${when} *? ${then}${otherwise ? ` : ${otherwise}` : ""}`);

/** Rules that read their own value, their neighbours and the root. */
const rules = [
  (value) => value !== "a" || "not a",
  (value, { parent }) => typeof value === "object" || value !== parent.b || "same as b",
  (_, { values }) => JSON.stringify(values.a ?? null).length % 2 === 0 || "odd a",
  (value) => JSON.stringify(value).length % 3 > 0 || "length",
];

function withRule(schema, definition, [pick, rule]) {
  const paths = ["", ...Object.keys(definition).map((key) => [key.replace(/\?$/, "")])];
  return schema.rule(paths[pick % paths.length], rule);
}

/** Schemas with everything in them: conditions, rules, unions, defaults, options. `keys` are the names of their fields. */
export const schemasOver = (keys) =>
  fc.letrec((tie) => ({
    fields: fieldsOf(keys, fc.tuple(tie("field"), fc.nat(4))).map((fields) =>
      fromEntries(fields.map(([key, [field, optional]]) => [optional ? key : `${key}?`, field])),
    ),
    schema: fc
      .tuple(
        tie("fields"),
        constants({}, {}, {}, { strict: true }, { allowUnknown: true }, { loose: true }),
        fc.array(fc.tuple(fc.nat(), constants(...rules)), { maxLength: 2 }),
      )
      .map(([fields, options, added]) =>
        added.reduce((schema, rule) => withRule(schema, fields, rule), Interface(fields, options)),
      ),
    field: fc.oneof(
      { maxDepth: 2 },
      { weight: 6, arbitrary: typeString },
      { weight: 5, arbitrary: whenString },
      { weight: 2, arbitrary: tie("fields") },
      { weight: 2, arbitrary: tie("fields").map((row) => [row]) },
      tie("schema"),
      tie("schema").map((schema) => schema.nullable()),
      constants(
        Make.field("int").default(1),
        Make.field("int[]").unique(),
        Make.field("string").transform((s) => s.length),
        "record<string,int>",
        Make.tuple("int", "a|b?"),
      ),
      fc
        .tuple(tie("fields"), tie("fields"))
        .map(([x, y]) => Make.union({ ...without(x, "a"), a: "=a" }, { ...without(y, "a"), a: "=b" })),
      fc.tuple(name, tie("fields")).map(([key, fields]) => When.field(key).exists().then(fields)),
    ),
  })).schema;

function without(fields, key) {
  return fromEntries(Object.entries(fields).filter(([other]) => other !== key && other !== `${key}?`));
}

export const scalars = constants(
  undefined,
  null,
  "",
  " ",
  "a",
  "b",
  "ab",
  "1",
  "2",
  "1,234",
  "true",
  "off",
  "a@b.example",
  "2024-05-03",
  0,
  1,
  2,
  true,
  false,
);

/** Values that often come close to what `schemasOver(keys)` wants. */
export const valuesOver = (keys) =>
  fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      { weight: 5, arbitrary: scalars },
      tie("object"),
      fc.array(tie("value"), { maxLength: 3 }),
    ),
    object: fc.array(fc.tuple(constants(...keys), tie("value")), { maxLength: 6 }).map(fromEntries),
  }));
