import { Interface, Make, SchemaError, ValidationError, When } from "reliant-type";
import { describe, expect, test, vi } from "vitest";
import { codesOf } from "./issues";

describe("results", () => {
  const User = Interface({ name: "string(2,)", tags: "string[]", "address?": { zip: "int" } });

  test("a success has a fresh output without unknown keys", () => {
    const input = { name: "Ada", tags: ["a"], extra: 1 };
    const result = User.safeParse(input);
    expect(result).toEqual({ success: true, data: { name: "Ada", tags: ["a"] }, errors: [] });
    expect(result.data.tags).not.toBe(input.tags);
    expect("address" in result.data).toBe(false);
  });

  test("a failure lists every issue, with indexes as numbers", () => {
    const result = User.safeParse({ name: "A", tags: ["a", 2], address: {} });
    expect(result.errors).toEqual([
      {
        path: ["name"],
        code: "too_small",
        message: "Enter at least 2 characters",
        expected: "string",
        received: "A",
        min: 2,
        measure: "length",
      },
      { path: ["tags", 1], code: "invalid_type", message: "Enter text", expected: "string", received: 2 },
      {
        path: ["address", "zip"],
        code: "required",
        message: "This field is required",
        expected: "int",
        received: undefined,
      },
    ]);
    expect(result.error).toBeInstanceOf(ValidationError);
    expect(result.error).toBe(result.error);
    expect(result.error.errors).toBe(result.errors);
    expect(result.error.issues).toBe(result.errors);
    expect(result.error.message).toContain("tags.1: Enter text");
  });

  test("the six methods agree, and work detached", async () => {
    const good = { name: "Ada", tags: [] };
    const { parse, safeParse, safeParseUnknown, parseAsync, safeParseAsync, safeParseUnknownAsync } = User;
    expect([good, good].map(parse)).toEqual([good, good]);
    expect(await parseAsync(good)).toEqual(good);
    for (const method of [safeParse, safeParseUnknown, safeParseAsync, safeParseUnknownAsync]) {
      expect(codesOf(await method(null))).toEqual([" invalid_type"]);
    }
    expect(() => parse({})).toThrow(ValidationError);
    await expect(parseAsync({})).rejects.toThrow(ValidationError);
  });

  test("instanceof holds across copies of the package, and not for other errors", async () => {
    vi.resetModules();
    const other = await import("reliant-type");
    expect(other.ValidationError).not.toBe(ValidationError);
    expect(User.safeParse(1).error).toBeInstanceOf(other.ValidationError);
    expect(new SchemaError("x")).toBeInstanceOf(other.SchemaError);
    expect(new SchemaError("x")).not.toBeInstanceOf(other.ValidationError);
    class Own extends ValidationError {}
    expect(User.safeParse(1).error).not.toBeInstanceOf(Own);
    expect(other.Interface({ user: User }).is({ user: { name: "Ada", tags: [] } })).toBe(true);
  });
});

describe("options", () => {
  const definition = { a: "int", inner: { b: "int" } };
  const input = { a: 1, x: 1, inner: { b: 1, y: 1 } };

  test("unknown keys are dropped, kept or refused, in nested objects too", () => {
    expect(Interface(definition).parse(input)).toEqual({ a: 1, inner: { b: 1 } });
    expect(Interface(definition).allowUnknown().parse(input)).toEqual(input);
    for (const options of [{ strict: true }, { allowUnknown: false }, { strict: true, allowUnknown: true }]) {
      expect(codesOf(Interface(definition, options).safeParse(input))).toEqual([
        "inner.y unknown_key",
        "x unknown_key",
      ]);
      expect(Interface(definition, options).is(input)).toBe(false);
    }
  });

  test("a nested schema keeps the options that it set itself", () => {
    const schema = Interface({ own: Interface({ b: "int" }).allowUnknown(), plain: Interface({ b: "int" }) }).strict();
    expect(codesOf(schema.safeParse({ own: { b: 1, y: 1 }, plain: { b: 1, y: 1 } }))).toEqual(["plain.y unknown_key"]);
  });

  test("abortEarly and maxErrors stop the checking", () => {
    const Rows = Make.field("int[]");
    const bad = Array(500).fill("x");
    expect(Rows.safeParse(bad, { abortEarly: true }).errors).toHaveLength(1);
    expect(Rows.withOptions({ abortEarly: true }).safeParse(bad).errors).toHaveLength(1);
    expect(codesOf(Rows.withOptions({ maxErrors: 3 }).safeParse(bad))).toEqual([
      "0 invalid_type",
      "1 invalid_type",
      "2 too_many_errors",
    ]);
    const { errors } = Rows.safeParse(bad);
    expect([errors.length, errors[99].code]).toEqual([100, "too_many_errors"]);
  });

  test.each([
    [{ strcit: true }, '"strcit" is not an option'],
    [{ messages: { "": { requird: "x" } } }, '"requird" is not an issue code'],
    [{ strict: "yes" }, "true or false"],
    [{ maxErrors: 0 }, "1 or more"],
    [{ locale: "en_GB" }, "not a language tag"],
    [{ labels: { nope: "x" } }, "nope: The schema has no such field"],
  ])("%o is refused", (options, message) => expect(() => Interface(definition, options)).toThrow(message));
});

describe("definitions", () => {
  test("an optional object has four spellings", () => {
    const Inner = Interface({ n: "int" });
    const schema = Interface({
      "a?": { n: "int" },
      b: Inner["?"],
      c: Inner.optional(),
      d: { optional: true, schema: { n: "int" } },
      "e\\?": "int",
    });
    expect(schema.parse({ "e?": 1 })).toEqual({ "e?": 1 });
    expect(schema.safeParse({ a: {}, b: {}, c: {}, d: {} }).errors).toHaveLength(5);
  });

  test("a definition of strings goes through JSON, also after derivation", () => {
    const Inner = Interface({ n: "int(1,)" });
    const schema = Interface({
      kind: "a|b",
      rows: [Inner],
      inner: Inner.optional(),
      "odd\\?": "when kind=a *? int : =0",
    });
    const again = Interface(JSON.parse(JSON.stringify(schema.definition)));
    expect(again.parse({ kind: "b", rows: [{ n: 1 }] })).toEqual({ kind: "b", rows: [{ n: 1 }], "odd?": 0 });
    expect(again.is({ kind: "b", rows: [], inner: { n: 0 } })).toBe(false);
    expect(Interface({ a: "string", "o?": { n: "int" }, r: [{ n: "int" }] }).min(1).definition).toEqual({
      a: "string(1,)",
      "o?": { n: "int" },
      r: expect.anything(),
    });
    expect(() => JSON.stringify(Interface({ t: Make.tuple("int") }).definition)).toThrow("not JSON");
  });

  test("a mistake names the field, points at its place and suggests the fix", () => {
    const attempt = () => Interface({ seats: [{ name: "when a *? strng" }] });
    expect(attempt).toThrow(
      'seats.*.name: "strng" is not a type. Write string or =strng\n  when a *? strng\n            ^^^^^',
    );
    expect(attempt).toThrow(
      expect.objectContaining({ path: ["seats", "*", "name"], start: 10, end: 15, suggestions: ["string", "=strng"] }),
    );
  });

  test.each([
    [{ a: 3 }, "found number"],
    [{ a: null }, "found null"],
    [{ a: [] }, "one definition"],
    [{ a: "int", "a?": "int" }, "declared twice"],
    ["string", "Make.field"],
    [{ a: "int(9,1)" }, "Write (1,9)"],
    [{ a: "string(/a{2,1}/)" }, "Invalid regular expression"],
    [{ a: "time(25:00,)" }, "a time"],
    [{ a: "={a 1}" }, "Expected"],
    [{ a: "when b.$exits() *? int" }, "$exists"],
    [{ a: "when b.exists() *? int" }, "A method starts with .$"],
    [{ a: "when b.$between(1) *? int" }, "takes 2 values"],
    [{ a: "when b === 1 *? int" }, "not a comparison"],
    [{ a: "when b > c *? int" }, "use a rule"],
    [{ a: When.field("b").is(1) }, "add .then"],
  ])("%o throws at once", (definition, message) => expect(() => Interface(definition)).toThrow(message));
});

describe("derived schemas", () => {
  test("optional, nullable, array and transform leave the original as it was", () => {
    const Int = Make.field("int");
    expect([Int.optional().is(undefined), Int.nullable().is(null), Int.is(null), Int.is(undefined)]).toEqual([
      true,
      true,
      false,
      false,
    ]);
    expect(codesOf(Int.array(1, 2).safeParse([1, 2, "x"]))).toEqual([" too_big", "2 invalid_type"]);
    expect(
      Int.transform((n) => `${n}`)
        .array()
        .parse([1]),
    ).toEqual(["1"]);
  });

  test("a transform sees only valid output, may be async, and fails as an issue", async () => {
    const seen = vi.fn((n) => n);
    Make.field("int").transform(seen).safeParse("x");
    expect(seen).not.toHaveBeenCalled();
    const Doubled = Interface({
      n: Make.field("int")
        .transform(async (n) => n * 2)
        .transform(async (n) => n + 1),
    });
    expect(await Doubled.array().parseAsync([{ n: 1 }, { n: 2 }])).toEqual([{ n: 3 }, { n: 5 }]);
    expect(() => Doubled.parse({ n: 1 })).toThrow("parseAsync");
    const cause = new Error("no");
    const failing = Make.field("int").transform(() => Promise.reject(cause));
    expect((await failing.safeParseAsync(1)).errors).toMatchObject([{ code: "rule_failed", cause }]);
    const defaulted = Interface({ n: "int" })
      .transform(async ({ n }) => n)
      .default({ n: 4 });
    expect(await defaulted.parseAsync(undefined)).toBe(4);
  });

  test("constraints on an object reach plain fields that state none", () => {
    const schema = Interface({
      s: "string",
      own: "string(1,)",
      n: "number",
      list: "int[]",
      mail: "email",
      flag: "boolean",
    })
      .min(2)
      .max(3)
      .unique();
    const result = schema.safeParse({ s: "a", own: "a", n: 4, list: [1, 1], mail: "long@b.de", flag: true });
    expect(codesOf(result)).toEqual(["s too_small", "n too_big", "list.1 not_unique"]);
    expect(Make.field("string[]").pattern(/^a/g).is(["a", "a"])).toBe(true);
    expect(Make.field("string").pattern(/^a/).is("b")).toBe(false);
    expect(() => Make.field("boolean").min(1)).toThrow("does not suit");
    expect(() => Make.field("int(,3)").min(4)).toThrow("out of order");
    expect(() => Make.field("int").min(NaN)).toThrow("takes a number");
  });

  test("rows are unique by structure", () => {
    const Rows = Interface({ at: "date", tags: "string[]" }).array().unique();
    const row = { at: "2024-05-03", tags: ["a"] };
    expect(codesOf(Rows.safeParse([row, { ...row, tags: [] }, { tags: ["a"], at: new Date("2024-05-03") }]))).toEqual([
      "2 not_unique",
    ]);
  });

  test("long rows are unique by all their text", () => {
    const long = "a".repeat(30_000);
    expect(
      codesOf(
        Make.field("string[]")
          .unique()
          .safeParse([`${long}b`, `${long}c`, long, `${long}b`]),
      ),
    ).toEqual(["3 not_unique"]);
  });

  test("a default is fresh each time, and on an object fills the optional fields that accept it", () => {
    const Tags = Make.field("string[]").default(["a"]);
    expect(Tags.parse(undefined)).toEqual(["a"]);
    expect(Tags.parse(undefined)).not.toBe(Tags.parse(undefined));
    expect(Interface({ a: "string?", b: "int?", c: "int" }).default("x").parse({ c: 1 })).toEqual({ a: "x", c: 1 });
    expect(() => Make.field("int").default("x")).toThrow("does not pass");
  });
});

describe("Make", () => {
  test("const takes any JSON value, and union takes strings as words", () => {
    expect(Make.const({ a: [1] }).is({ a: [1] })).toBe(true);
    expect(() => Make.const(new Date())).toThrow("JSON");
    expect([
      Make.union("string", "a|b").is("a|b"),
      Make.union("string").is("x"),
      Make.unionOptional(1, null).is(undefined),
    ]).toEqual([true, false, true]);
    expect(() => Make.union()).toThrow("at least one");
  });

  test("a failed union lists its members, or gives the errors of the one that fits", () => {
    const Payment = Make.union({ kind: "=card", last4: "string(4,4)" }, { kind: "cash|cheque" });
    expect(codesOf(Payment.safeParse({ kind: "card", last4: "1" }))).toEqual(["last4 too_small"]);
    expect(Payment.safeParse({ kind: "gold" }).errors).toMatchObject([
      { path: ["kind"], code: "invalid_choice", options: ["card", "cash", "cheque"] },
    ]);
    expect(Payment.parse({ kind: "cheque", last4: "1" })).toEqual({ kind: "cheque" });
    expect(codesOf(Make.field("int(5,)|email").safeParse(1))).toEqual([" too_small"]);
    expect(Make.field("int(5,)|email").safeParse(true).errors[0].message).toBe("Choose one of: int, email");
    const Either = Make.union({ a: "int" }, { b: "int" });
    expect([Either.parse({ b: 1 }), codesOf(Either.safeParse({}))]).toEqual([{ b: 1 }, [" invalid_choice"]]);
  });

  test("tuple, record, lazy and file", () => {
    expect(Make.tuple("int", "string?").parse([1])).toEqual([1]);
    expect(codesOf(Make.tuple("int").safeParse(["a", 2]))).toEqual([" too_big", "0 invalid_type"]);
    expect(codesOf(Make.record("slug", { n: "int" }).safeParse({ A: { n: 1 }, b: {} }))).toEqual([
      "A invalid_slug",
      "b.n required",
    ]);
    expect(() => Make.record("boolean", "int")).toThrow("keys must be");
    const Tree = Interface({ "children?": [Make.lazy(() => Tree)], n: "int" });
    expect(codesOf(Tree.safeParse({ n: 1, children: [{ n: 1, children: [{}] }] }))).toEqual([
      "children.0.children.0.n required",
    ]);
    const Image = Make.file({ accept: "image/*, .PDF", maxSize: "1KB" });
    const file = (name, type, size = 1) => new File([new Uint8Array(size)], name, { type });
    expect([file("a.pdf", ""), file("a", "image/png")].map((one) => Image.is(one))).toEqual([true, true]);
    expect(Image.safeParse(file("a.txt", "text/plain")).errors[0].message).toBe("Choose a file of type image/*, .pdf");
    expect(Image.safeParse(file("a.pdf", "", 1025)).errors[0].message).toBe("Choose a file of at most 1 KB");
  });

  test("a file may be a test environment's own, without the tag of a browser's", () => {
    class HappyFile {
      size = 1;
      type = "image/png";
      arrayBuffer = async () => new ArrayBuffer(1);
      slice = () => this;
    }
    const Upload = Interface({ photo: "file" });
    const photos = [new HappyFile(), { ...new HappyFile() }, new Map()];
    expect(photos.map((photo) => Upload.is({ photo }))).toEqual([true, false, false]);
  });
});

describe("function contracts", () => {
  const wrap = (type, fn) => Interface({ f: type }).parse({ f: fn }).f;

  test("parsing does not call it, and the wrapper keeps this", () => {
    const fn = vi.fn(function (a, b) {
      return this.base + a + (b ?? 0);
    });
    const add = wrap("fn((a: number, b?: number) => number)", fn);
    expect(fn).not.toHaveBeenCalled();
    expect(add.call({ base: 1 }, 2)).toBe(3);
  });

  test("the wrapper refuses a missing argument, a wrong one and a wrong result", async () => {
    const first = wrap("fn((a: int, ...rest: string[]) => boolean)", (a) => (a ? true : "no"));
    expect(() => first()).toThrow("f.a: This field is required");
    expect(() => first(1, "a", 2)).toThrow("f.rest.1: Enter text");
    expect(() => first(0)).toThrow("f.return");
    const later = wrap("fn((a: TYPE) => Promise<int>)", async (a) => a);
    expect(await later(1)).toBe(1);
    await expect(later("x")).rejects.toThrow(ValidationError);
    expect(wrap("fn(() => void)", () => 5)()).toBe(5);
  });
});
