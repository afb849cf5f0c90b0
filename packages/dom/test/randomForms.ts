// Random schemas, each with values such as a form may hold: mostly valid, as text or typed, and with what was entered
// for other members and branches left in.
import fc from "fast-check";
import { Interface, Make, When } from "reliant-type";

const oneOf = fc.constantFrom;
const mostly = (usual, rare) => fc.oneof({ weight: 7, arbitrary: usual }, { weight: 1, arbitrary: rare });
const blank = oneOf(undefined, "", null);
const day = new Date("2031-03-07");

/** A definition as source text, which shows in a failure, and the values for it. */
const typed = (type, ...values) => ({ code: JSON.stringify(type), values: mostly(oneOf(...values), blank) });

const scalars = [
  typed("string", "a", "007", "false", " a ", 7),
  typed("string!", "a", "1.50"),
  typed("string?", "a", "on", undefined),
  typed("int", "1", 2, "007"),
  typed("int?", "1", 0, undefined, "x"),
  typed("int|null", "1", null),
  typed("number", "1.50", 1.234, "1.234", "1,5"),
  typed("boolean", true, false, "on"),
  typed("boolean?", true, false),
  typed("true|false", true, false, "false"),
  typed("a|b", "a", "b"),
  typed("date", day, "2031-03-07"),
  typed("datetime?", new Date("2031-03-07T18:30Z"), "2031-03-07T18:30"),
];

const otherValues = [
  typed("int|string", "1.50", "007", 7, "a", "1.000"),
  typed("string|int", "7", 7),
  typed("int(,5)|string|number", 7, "7", 1.5, "1.234"),
  typed("boolean|number", true, false, 1, 0, "1", "1.234"),
  typed("string|boolean", "true", true, false),
  typed("string|date", "2031-03-07", day),
  typed("string|string[]", "a", ["a"], [], ["a", "b"]),
  typed("(string|int)[]", ["7", 7], [], [7]),
  typed("string[]", ["a"], [], ["a", ""], ["a", "a"]),
  typed("int[]?", ["1", 2], []),
  typed("boolean[]", [true, false], [false], []),
  typed("(a|b)[]", ["a", "b"], []),
  typed("any", "7", 7, false, day, [7], { n: 7, none: null, empty: "" }, {}, []),
  typed("object?", { n: 7, rows: [{ on: false }, {}] }, {}, '{"n":7}'),
  typed("json", '{"n":7}', { n: 7 }, [1, 2]),
  { code: 'Make.field("int").default(3)', values: oneOf("1", undefined, "") },
  { code: 'Make.field("string?").default("d")', values: oneOf("a", undefined, "") },
  { code: 'Make.field("boolean").default(true)', values: oneOf(true, false, undefined) },
  { code: 'Make.field("a|b").array().default(["a"])', values: oneOf([], ["b"], undefined) },
];

const KEYS = ["p", "q", "r"];
const isGroup = (value) => value?.constructor === Object;

/** The values of one member, over what was entered for another. */
const over = (own, other) =>
  isGroup(own) && isGroup(other)
    ? Object.fromEntries(Object.keys({ ...other, ...own }).map((key) => [key, key in own ? own[key] : other[key]]))
    : own;

const eitherOf = (members) => {
  const any = fc.oneof(...members.map(({ values }) => values));
  return fc.oneof(
    any,
    fc.tuple(any, any).map(([own, other]) => over(own, other)),
  );
};

function objectOf(fields, tag = undefined) {
  const codes = fields.map(({ key, isOptional, field }) => `"${key}${isOptional ? "?" : ""}": ${field.code}`);
  const values = Object.fromEntries(fields.map(({ key, field }) => [key, field.values]));
  return {
    code: `{ ${[...(tag ? [`k: "=${tag}"`] : []), ...codes].join(", ")} }`,
    values: fc.record(
      { ...values, ...(tag && { k: mostly(oneOf(tag), blank) }) },
      {
        noNullPrototype: true,
        requiredKeys: [...fields.flatMap((f) => (f.isOptional ? [] : f.key)), ...(tag ? "k" : "")],
      },
    ),
  };
}

const unionOf = (members) => ({
  code: `Make.union(${members.map(({ code }) => code).join(", ")})`,
  values: eitherOf(members),
});

/** What conditions read. None is in a circle, where they would read what an inactive field holds. */
const switches = [
  { key: "on", isOptional: false, field: typed("boolean", true, false, "on") },
  { key: "n", isOptional: true, field: typed("int", "1", 2) },
  {
    key: "g",
    isOptional: true,
    field: objectOf([
      { key: "on", isOptional: false, field: typed("boolean", true, false) },
      { key: "m", isOptional: true, field: typed("when n=1 *? int", "1", 2) },
    ]),
  },
];

const condition = oneOf(
  ...["on", "g.on"].flatMap((path) => [`When.field("${path}").is(true)`, `When.field("${path}").is(false)`]),
  ...["n", "g.m"].map((path) => `When.field("${path}").is(1)`),
  'When.field("g").exists()',
);

const { top } = fc.letrec((tie) => {
  const fields = fc.uniqueArray(fc.record({ key: oneOf(...KEYS), isOptional: fc.boolean(), field: tie("branching") }), {
    minLength: 1,
    maxLength: 3,
    selector: ({ key }) => key,
  });
  const nested = [
    tie("object"),
    tie("object"),
    fc.tuple(fields, fields).map(([a, b]) => unionOf([objectOf(a, "a"), objectOf(b, "b")])),
    fc.array(tie("object"), { minLength: 2, maxLength: 3 }).map(unionOf),
    tie("field").map(({ code, values }) => ({ code: `[${code}]`, values: fc.array(values, { maxLength: 2 }) })),
    fc.tuple(tie("field"), tie("field")).map(([a, b]) => ({
      code: `Make.tuple(${a.code}, ${b.code})`,
      values: mostly(fc.tuple(a.values, b.values), fc.tuple(a.values)),
    })),
    tie("field").map(({ code, values }) => ({
      code: `Make.record("string", ${code})`,
      values: fc.dictionary(oneOf("p", "0", "x.y"), values, { maxKeys: 2, noNullPrototype: true }),
    })),
  ];
  return {
    top: fields.map((some) =>
      objectOf([...some, ...(some.some(({ field }) => field.code.includes("When")) ? switches : [])]),
    ),
    object: fields.map((some) => objectOf(some)),
    field: fc.oneof(
      { maxDepth: 2, depthIdentifier: "field" },
      { weight: 4, arbitrary: fc.oneof(oneOf(...scalars), oneOf(...otherValues)) },
      ...nested,
    ),
    branching: fc.oneof(
      { weight: 3, arbitrary: tie("field") },
      fc.tuple(condition, tie("field"), fc.option(tie("field"))).map(([test, then, otherwise]) => ({
        code: `${test}.then(${then.code})${otherwise ? `.else(${otherwise.code})` : ""}`,
        values: eitherOf(otherwise ? [then, otherwise] : [then]),
      })),
    ),
  };
});

/** The `code` of a definition, and several sets of values for it. */
export const forms = top.chain(({ code, values }) =>
  fc.record({ code: fc.constant(code), samples: fc.array(values, { minLength: 1, maxLength: 6 }) }),
);

export const schemaOf = (code) => Interface(new Function("Make", "When", `return ${code}`)(Make, When));
