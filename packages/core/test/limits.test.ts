import { Interface, Make, SchemaError } from "reliant-type";
import { expect, onTestFinished, test } from "vitest";
import { codesOf } from "./issues";

const nested = (depth, wrap, inside) => Array.from({ length: depth }).reduce(wrap, inside);
const lastCode = (result) => result.errors.at(-1)?.code;
const Chain = Interface({ next: Make.lazy(() => Chain).optional() });

test("input may nest 500 levels; deeper or circular input is too_deep", () => {
  expect(Chain.is(nested(499, (next) => ({ next }), {}))).toBe(true);
  expect(lastCode(Chain.safeParse(nested(500, (next) => ({ next }), {})))).toBe("too_deep");
  expect(lastCode(Chain.withOptions({ maxDepth: 2 }).safeParse({ next: { next: {} } }))).toBe("too_deep");
  const circle = {};
  circle.next = circle;
  for (const schema of [Chain, Make.field("json"), Chain.withOptions({ maxDepth: 1e9 })])
    expect(lastCode(schema.safeParse(circle))).toBe("too_deep");
  expect(lastCode(Make.field("json").safeParse("[".repeat(1e5) + "]".repeat(1e5)))).toBe("too_deep");
});

test("a definition may nest 500 levels, and a string have 100,000 characters", () => {
  const circle = {};
  circle.self = circle;
  for (const field of [
    circle,
    "(".repeat(9999),
    `int${"[]".repeat(9999)}`,
    `when ${"!".repeat(9999)}a *? int`,
    `=${"[".repeat(9999)}`,
    "when a *? ".repeat(999),
    "a".repeat(100_001),
  ]) {
    expect(() => Interface({ field })).toThrow(SchemaError);
  }
  const deep = Interface(nested(499, (next) => ({ next }), { n: "int" }));
  expect(deep.is(nested(499, (next) => ({ next }), { n: 1 }))).toBe(true);
});

test("a recursive union reads a faulty value once a level, not once for each level above", () => {
  const Node = Make.union({ left: Make.lazy(() => Node), a: "int" }, { left: Make.lazy(() => Node), b: "int" }, null);
  let reads = 0;
  const level = (left) => ({
    get left() {
      reads++;
      return left;
    },
  });
  expect(Node.safeParse(nested(40, level, 1)).success).toBe(false);
  expect(reads).toBeLessThan(400);
});

test("checking stops at the hundredth error, however long the list", () => {
  expect(Make.field("int[]").safeParse(new Array(2 ** 32 - 1)).errors).toHaveLength(100);
});

test("data that throws when read is an issue", () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const getter = {
    get a() {
      throw new Error("no");
    },
  };
  for (const value of [proxy, getter])
    expect(codesOf(Interface({ a: "int" }).safeParse(value))).toEqual([" invalid_type"]);
});

test("__proto__ is an ordinary key, and nothing is read from Object.prototype", () => {
  const input = JSON.parse('{"__proto__":{"admin":true}}');
  for (const schema of [
    Interface({}).allowUnknown(),
    Make.field("record<string,any>"),
    Make.field("json"),
    Interface({ ["__proto__"]: { admin: "boolean" } }),
  ]) {
    const output = schema.parse(input);
    expect([Object.keys(output), output.admin]).toEqual([["__proto__"], undefined]);
  }
  const schema = Interface({ role: "string?", constructor: "int?" });
  expect(schema.parse({})).toEqual({});
  Object.prototype.role = "admin";
  onTestFinished(() => delete Object.prototype.role);
  expect(Object.keys(schema.parse({}))).toEqual([]);
});
