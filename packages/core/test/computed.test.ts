import fc from "fast-check";
import { Interface, Make, Mod, parseFormData, saveSchema, SchemaError } from "reliant-type";
import { expect, test, vi } from "vitest";
import { scalars, schemasOver, valuesOver } from "./arbitraries";
import { codesOf } from "./issues";

const lineTotal = ({ parent }) => parent.qty * parent.price;
const grandTotal = ({ values }) => values.lines.reduce((sum, line) => sum + line.total, 0);
const fields = { total: "number(,1000)", lines: [{ total: "number", qty: "int(1,)", price: "number" }] } as const;
const Order = Interface(fields).compute("total", grandTotal).compute("lines.*.total", lineTotal);
const lines = [
  { qty: 2, price: 3 },
  { qty: 1, price: 4 },
];
const posted = (text) => new URLSearchParams(text);

test("a computed field ignores what was sent, in any order of declaration", () => {
  const data = { total: 10, lines: [6, 4].map((total, index) => ({ total, ...lines[index] })) };
  expect(Order.parse({ lines })).toEqual(data);
  expect(Order.strict().parse({ total: "x", lines: lines.map((line) => ({ ...line, total: 1 })) })).toEqual(data);
  expect(Order.is({ lines })).toBe(true);
  expect(Order.is({ total: 1, lines: [{ qty: 2, price: 900, total: 1 }] })).toBe(false);
});

test("the function reads converted values, in a loose parse and in a post", () => {
  expect(Order.loose().parse({ lines: [{ qty: "2", price: "1,5" }] }, { locale: "de" }).total).toBe(3);
  expect(parseFormData(Order, posted("total=1&lines.0.qty=2&lines.0.price=3&lines.0.total=0")).data).toEqual({
    total: 6,
    lines: [{ total: 6, qty: 2, price: 3 }],
  });
});

test("its own type checks the result, which is never converted", () => {
  expect(codesOf(Order.safeParse({ lines: [{ qty: 2, price: 900 }] }))).toEqual(["total too_big"]);
  const Text = Interface({ n: "number" }).compute("n", () => "1" as never);
  expect(codesOf(Text.safeParse({}))).toEqual(["n invalid_type"]);
  expect(codesOf(parseFormData(Text, posted("")))).toEqual(["n invalid_type"]);
});

test("while what it reads is invalid, it has no error of its own, nor have its readers", () => {
  const rule = vi.fn((_, { values }) => values.total < 0);
  const Noted = Mod.extend(Order, { note: "string" }).rule("note", rule);
  expect(codesOf(Noted.safeParse({ note: "", lines: [lines[0], { qty: 0, price: 1 }] }))).toEqual([
    "lines.1.qty too_small",
  ]);
  expect(codesOf(parseFormData(Order, posted("lines.0.qty=&lines.0.price=1")))).toEqual(["lines.0.qty required"]);
  expect(codesOf(Order.safeParse({ lines: [{ qty: 0, price: 1 }] }, { abortEarly: true }))).toEqual([
    "lines.0.qty too_small",
  ]);
  expect(Order.is({ lines: [{ qty: 0, price: 1 }] })).toBe(false);
});

test("a function that hides a failed read still gives no value", () => {
  const Hiding = Interface({ b: "int(,0)", a: "int" }).compute("b", ({ values }) => {
    try {
      return values.a;
    } catch {
      return 1;
    }
  });
  expect(codesOf(Hiding.safeParse({ a: "x" }))).toEqual(["a invalid_type"]);
});

test("each function runs once for each position", () => {
  const [row, sum] = [vi.fn(lineTotal), vi.fn(grandTotal)];
  const Counted = Interface({ code: "when total>5 *? string", ...fields })
    .compute("lines.*.total", row)
    .compute("total", sum)
    .rule("total", (total, { values }) => total === grandTotal({ values }));
  expect(codesOf(Counted.safeParse({ lines }))).toEqual(["code required"]);
  expect([row.mock.calls.length, sum.mock.calls.length]).toEqual([2, 1]);
});

test("conditions and references see the result, and never what was sent", () => {
  const Sale = Interface({
    approver: "when total>100 *? string!",
    paid: "number(,@total)",
    again: "number(=@total)",
    total: "number",
    price: "number",
  }).compute("total", ({ values }) => values.price * 2);
  expect(codesOf(Sale.safeParse({ price: 60, total: 1, paid: 121, again: 1 }))).toEqual([
    "approver required",
    "paid too_big",
    "again not_equal",
  ]);
  expect(Sale.safeParse({ price: 6, total: 500, paid: 12, again: 12 }).success).toBe(true);
});

test("a conditional field is computed where it is active, and ignores its input in every branch", () => {
  const Taxed = Interface({ taxed: "boolean", net: "number", tax: "when taxed=true *? number : =0" }).compute(
    "tax",
    ({ values, context }) => values.net * context.rate,
  );
  const context = { rate: 0.5 };
  expect(Taxed.parse({ taxed: true, net: 8, tax: 1 }, { context }).tax).toBe(4);
  expect(Taxed.parse({ taxed: false, net: 8, tax: 1 }, { context }).tax).toBe(0);
});

test("a circle is a SchemaError, wherever it is entered", () => {
  const definitions = { a: "number", b: "when a>1 *? number", c: "when b>1 *? number", d: "when a>1 *? number" };
  fc.assert(
    fc.property(
      fc.shuffledSubarray(Object.entries(definitions), { minLength: 4 }),
      fc.constantFrom(..."abc"),
      (entries, read) => {
        const Circle = Interface(Object.fromEntries(entries)).compute("a", ({ values }) => values[read]);
        expect(() => Circle.safeParse({ a: 2, b: 2, c: 2, d: 2 })).toThrow(/circle/);
      },
    ),
  );
  const Pair = Interface({ a: "number", b: "number" })
    .compute("a", ({ values }) => values.b)
    .compute("b", ({ values }) => values.a);
  expect(() => Pair.safeParse({})).toThrow(SchemaError);
});

test("a row may read the rows before it, and its own list is no circle", () => {
  const Ledger = Interface({ rows: Make.field([{ sum: "int", balance: "int" }]).unique() }).compute(
    "rows.*.balance",
    ({ values, parent }) => (values.rows[values.rows.indexOf(parent) - 1]?.balance ?? 0) + parent.sum,
  );
  expect(Ledger.parse({ rows: [{ sum: 1 }, { sum: 2 }, { sum: 4 }] }).rows.map((row) => row.balance)).toEqual([
    1, 3, 7,
  ]);
});

test("a function that throws is an issue, and an async one is a mistake", () => {
  const cause = new Error("no");
  const One = Interface({ a: "any" });
  const Throwing = One.compute("a", () => {
    throw cause;
  });
  expect(Throwing.safeParse({}).errors).toMatchObject([{ path: ["a"], code: "rule_failed", cause }]);
  expect(() => One.compute("a", async () => 1).safeParse({})).toThrow(/cannot be async/);
  expect(() => One.compute("" as never, () => 1 as never)).toThrow(/path of a field/);
  expect(() => One.compute("b" as never, () => 1 as never)).toThrow(/no such field/);
});

test("it waits for an async transform", async () => {
  const Late = Interface({ twice: "number", n: Make.field("number").transform(async (n) => n + 1) });
  expect(await Late.compute("twice", ({ values }) => values.n * 2).parseAsync({ n: 1 })).toEqual({ twice: 4, n: 2 });
});

test("a group may be computed, and is plain data", () => {
  const Copy = Interface({ to: "any", from: { city: "string" } }).compute("to", ({ values }) => values.from);
  expect(structuredClone(Copy.parse({ from: { city: "Ulm" } })).to).toEqual({ city: "Ulm" });
});

test("a computed field does not fill an optional group of a form", () => {
  const Gift = Interface({ "gift?": { price: "number", tax: "number" } }).compute(
    "gift.tax",
    ({ parent }) => parent.price / 2,
  );
  expect(parseFormData(Gift, posted("gift.price=&gift.tax=3"))).toMatchObject({ success: true, data: {} });
  expect(parseFormData(Gift, posted("gift.price=4")).data).toEqual({ gift: { price: 4, tax: 2 } });
});

test("it follows its field through nesting, unions, defaults and Mod", () => {
  const Line = Interface({ qty: "int", price: "number", total: "number" }).compute(
    "total",
    ({ values }) => values.qty * values.price,
  );
  const [line] = lines;
  expect(Interface({ lines: [Line] }).parse({ lines }).lines[1].total).toBe(4);
  expect(Make.union({ n: "int" }, Line).parse(line)).toEqual({ ...line, total: 6 });
  expect(Interface({ line: Line.default(line) }).parse({}).line.total).toBe(6);
  expect(Mod.defaults(Line, { total: 1 }).parse(line).total).toBe(6);
  expect(Mod.rename(Line, { qty: "n", total: "sum" }).parse({ n: 2, price: 3 }).sum).toBe(6);
  expect(Mod.transform(Line, (type) => `${type}?`).parse(line).total).toBe(6);
  expect(Mod.clone(Line).parse(line).total).toBe(6);
  expect(Mod.info(Line).optionalFields).toBe(1);
  expect(() => saveSchema(Line)).toThrow(/total: A computed field is a function/);
});

test("in any schema, what is sent for a computed field changes nothing", () => {
  const outcome = (parse) => {
    try {
      const { data, errors } = parse();
      return { data, codes: codesOf({ errors }).sort() };
    } catch (error) {
      expect(error.message).toMatch(/circle/);
      return "circle";
    }
  };
  const [schemas, values] = [schemasOver(["a", "b", "c"]), valuesOver(["a", "b", "c"]).object];
  const fieldsOf = (schema) => Mod.info(schema).fields;
  fc.assert(
    fc.property(schemas, values, scalars, fc.boolean(), (base, value, sent, isFirst) => {
      const own = Interface({ d: "int" });
      const [read] = fieldsOf(base);
      const schema = (isFirst ? Mod.merge(own, base) : Mod.merge(base, own)).compute(
        "d",
        ({ values }) => JSON.stringify(values[read] ?? null).length,
      );
      const honest = outcome(() => schema.safeParse(value));
      expect(outcome(() => schema.safeParse({ ...value, d: sent }))).toEqual(honest);
      if (honest.data) expect(honest.data.d).toBe(JSON.stringify(honest.data[read] ?? null).length);
      expect(honest.codes?.filter((code) => code.startsWith("d ")) ?? []).toEqual([]);
    }),
  );
});
