import fc from "fast-check";
import { Interface, Make, Mod, When } from "reliant-type";

// A random definition is source text, so that the compiler can read it too, and an arbitrary of values that mostly fit.

const quote = JSON.stringify;
const spec = (code, value) => ({ code, value });
const text = (type, ...values) => ({ ...spec(quote(type), fc.constantFrom(...values)), type });

export const stray = fc.constantFrom(
  ...[undefined, undefined, null, true, false, 0, 1, -1, 2.5, 7, "", " ", "x", "y", "z", "xy", "1", "true", "😀"],
  ...[[], ["x"], [1], {}, { a: "x" }, { a: 1, b: "y" }],
);

const exactTypes = [
  text("x|y|z", "x", "y", "z"),
  text("x|y", "x", "y"),
  text("x|y|null", "x", "y", null),
  text("1|2|x", 1, 2, "x"),
  text("string", "", " ", "x", "xy", "1", "y"),
  text("string(1,2)", "x", "y", "xy", "😀😀"),
  text("string!", "x", "y"),
  text("string(/^x+$/i)", "x", "X", "xx"),
  text("string|null", "x", null, ""),
  text("string|number", "x", 1, "1", 0),
  text("number", 0, 1, 2.5, -1),
  text("int(0,5)", 0, 1, 2, 5),
  text("int!", 1, 2),
  text("positive", 1, 2.5),
  text("negative(-5,)", -1, -5),
  text("boolean", true, false),
  text("boolean!", true),
  text("any", "x", 1, null, {}, { a: "x" }, [], false),
  text("object", {}, { a: "x" }, { a: 1 }),
  text("null", null),
  text("date", "2024-02-29", "2024-05-03T09:30+02"),
  text("email", "a@b.example", "é@b.example"),
  text("(x|y)[]", [], ["x"], ["y"], ["x", "y"]),
  text("int[](1,2)", [1], [0, 2]),
  text("record<string, int>", {}, { a: 1 }, { b: 0 }),
  text("record<a|b, x|y>", {}, { a: "x" }, { b: "y" }),
];
const constants = [text("=x", "x"), text("=null", null), text("=1", 1), text("=[]", []), text('={"a":1}', { a: 1 })];
const widerTypes = [
  text("url", "https://a.example", "http://a.localhost"),
  text("json", "{}", [1], "x"),
  text("date(2020-01-01,)", "2024-05-03", "2019-01-01"),
  text("string(/^.{2}$/)", "😀", "xy"),
  text("record<int(0,5), x|y>", {}, { 1: "x" }, { 9: "x" }),
];

const path = fc.oneof(
  { weight: 8, arbitrary: fc.constantFrom("a", "b", "c") },
  fc.constantFrom("a.a", "c.b", "c.a", "d.a", "b.length", "c.length", "c[0]", "d[0].a", "d"),
);
const test = fc.constantFrom(
  ...["=x", "=x", "=y", "!=x", "=1", "=true", "=null", "", ">1", "<=1", "~x", "~/^y/", ".$in(x,1)", ".$between(1,2)"],
  ...[".$exists()", ".$empty()", ".$null()", ".$contains(x)", ".$startsWith(x)", ".$endsWith(y)"],
);
const comparison = fc.tuple(path, test).map((parts) => parts.join(""));
const condition = fc.oneof(
  { weight: 3, arbitrary: comparison },
  fc.tuple(comparison, fc.constantFrom(" && ", " || ", " && !"), comparison).map((parts) => parts.join("")),
);

const either = (...specs) => fc.oneof(...specs.map((each) => each?.value ?? fc.constant(undefined)));
const orMissing = (value) => fc.option(value, { nil: undefined, freq: 3 });
const noisy = (value) => fc.oneof({ weight: 14, arbitrary: value }, stray);

/** Random definitions of objects. `forTypes` leaves out what the tree does not keep the type of. */
export function definitions({ forTypes = false } = {}) {
  const plain = fc.oneof(
    { weight: 12, arbitrary: fc.constantFrom(...exactTypes) },
    fc.constantFrom(...constants, ...widerTypes),
  );
  const leaf = fc.oneof(
    { weight: 3, arbitrary: plain },
    plain.map(({ type, value }) => ({ ...spec(quote(`${type}?`), orMissing(value)), type: `${type}?` })),
  );
  const branch = fc.oneof(leaf, fc.constantFrom(...constants));
  // The compiler keeps two equal array or record types apart in a union, and then finds it unlike a single one.
  const differ = ([, ...branches]) => !forTypes || !branches.every((each) => /\[|record|object|=\{/.test(each?.code));
  const whenText = (otherwise) =>
    fc
      .tuple(condition, branch, fc.option(otherwise, { nil: undefined, freq: 4 }))
      .filter(differ)
      .map(([holds, first, second]) => {
        const type = `when ${holds} *? ${first.type}${second ? ` : ${second.type}` : ""}`;
        return { ...spec(quote(type), orMissing(either(first, second))), type };
      });
  const conditional = fc.oneof({ weight: 4, arbitrary: whenText(branch) }, whenText(whenText(branch)));
  const withDefault = fc.constantFrom(
    spec('Make.field("x|y").default("x")', fc.constantFrom("x", "y", undefined)),
    spec('Make.field("int?").default(2)', fc.constantFrom(0, 1, undefined)),
    spec('Make.field("boolean").default(true)', fc.constantFrom(false, undefined)),
    spec('Make.field("(x|y)[]").default(["x"])', fc.constantFrom([], ["y"], undefined)),
  );
  const options = forTypes
    ? fc.constantFrom("{}", "{ strict: true }")
    : fc.constantFrom(
        "{}",
        "{}",
        "{}",
        "{ strict: true }",
        "{ strict: true }",
        "{ allowUnknown: true }",
        "{ loose: true }",
      );

  const objectOf = (field, requiredKeys) =>
    fc
      .record({ a: fc.oneof(leaf, withDefault, field), b: field, c: field, d: field }, { requiredKeys })
      .map((fields) => {
        const entries = Object.entries(fields);
        const values = Object.fromEntries(entries.map(([key, { value }]) => [key, noisy(value)]));
        const extra = fc.option(stray, { nil: undefined, freq: 2 }).map((value) => (value === "x" ? value : undefined));
        return spec(
          `{ ${entries.map(([key, { code }]) => `${key}: ${code}`).join(", ")} }`,
          fc.record({ ...values, extra }),
        );
      });
  const rows = (value) => fc.array(noisy(value), { maxLength: 2 });

  function fieldAt(depth) {
    const simple = fc.oneof({ weight: 3, arbitrary: leaf }, { weight: 4, arbitrary: conditional }, withDefault);
    if (!depth) return simple;
    const inner = fieldAt(depth - 1);
    const object = objectOf(inner, ["b"]);
    const member = fc.oneof(object, inner);
    const nested = fc.oneof(
      object,
      object.map(({ code, value }) => spec(`[${code}]`, rows(value))),
      object.map(({ code, value }) => spec(`[${code}]`, rows(value))),
      inner.map(({ code, value }) => spec(`[${code}]`, rows(value))),
      (forTypes ? fc.oneof(object, conditional) : member).map(({ code, value }) =>
        spec(`{ optional: true, schema: ${code} }`, orMissing(value)),
      ),
      (forTypes ? object : member).map(({ code, value }) => spec(`Make.field(${code}).nullable()`, fc.option(value))),
      fc.tuple(object, options).map(([{ code, value }, own]) => spec(`Interface(${code}, ${own})`, value)),
      (forTypes ? object : member).map(({ code, value }) =>
        spec(`Make.lazy(((own) => () => own)(Make.field(${code})))`, value),
      ),
      member.map(({ code, value }) => spec(`Make.field(${code}).array(0, 2).unique()`, rows(value))),
      (forTypes ? object : member).map(({ code, value }) =>
        spec(`Make.record("string", ${code})`, fc.dictionary(fc.constantFrom("a", "b"), value)),
      ),
      fc
        .tuple(member, member)
        .map(([x, y]) => spec(`Make.tuple(${x.code}, ${y.code})`, fc.tuple(x.value, noisy(y.value)))),
      fc
        .tuple(object, forTypes ? object : member)
        .map(([x, y]) => spec(`Make.union(${x.code}, Make.field(${y.code}), "x")`, either(x, y, constants[0]))),
      fc
        .tuple(fc.constantFrom("a", "b"), member, fc.option(member, { nil: undefined }))
        .filter(differ)
        .map(([name, x, y]) =>
          spec(`When.field("${name}").is("x").then(${x.code})${y ? `.else(${y.code})` : ""}`, either(x, y)),
        ),
      forTypes
        ? object
        : fc.constantFrom(
            spec('Make.field("x|y").transform((word) => word === "x" ? "y" : "x")', exactTypes[1].value),
            spec('Make.field("int").rule("", (number) => number > 0)', exactTypes[11].value),
            spec('When.field("a").when((value) => value === "x").then("int")', orMissing(exactTypes[11].value)),
          ),
    );
    return fc.oneof({ weight: 3, arbitrary: simple }, { weight: 2, arbitrary: nested });
  }

  return fc
    .tuple(fc.oneof(...[0, 1, 1, 2].map((depth) => objectOf(fieldAt(depth), ["a", "b", "c"]))), options)
    .map(([{ code, value }, own]) => ({
      code: `Interface(${code}, ${own})`,
      valuesFor: (seed, numRuns) => fc.sample(value, { seed, numRuns }).map(asJson),
      [fc.toStringMethod]: () => `Interface(${code}, ${own})`,
    }));
}

export const asJson = (value) => JSON.parse(JSON.stringify(value));

export const build = (code) =>
  new Function("Interface", "Make", "Mod", "When", `return ${code}`)(Interface, Make, Mod, When);
