import { Interface, Make, Mod } from "reliant-type";
import { expect, test, vi } from "vitest";
import { codesOf } from "./issues";

function counter() {
  let count = 0;
  return vi.fn(() => ++count);
}

test("a function makes a default afresh for each missing value, and at no other time", () => {
  const next = counter();
  const Rows = Interface({ id: Make.field("int").default(next) }).array();
  expect(next).not.toHaveBeenCalled();
  expect(Rows.parse([{}, { id: 9 }, {}])).toEqual([{ id: 1 }, { id: 9 }, { id: 2 }]);
  expect(Mod.defaults(Interface({ id: "int" }), { id: next }).parse({})).toEqual({ id: 3 });
  expect(
    Interface({ id: "int" })
      .default(() => ({ id: next() }))
      .parse(undefined),
  ).toEqual({ id: 4 });
});

test("a condition sees the default that the output gets", () => {
  const Ticket = Interface({ first: "when id=1 *? =yes : =no", id: Make.field("int").default(counter()) });
  expect([Ticket.parse({}), Ticket.parse({})]).toEqual([
    { first: "yes", id: 1 },
    { first: "no", id: 2 },
  ]);
});

test("what it makes is checked, and what it throws is an issue", () => {
  const fail = () => {
    throw new Error("no");
  };
  const Broken = Interface({ a: Make.field("int").default(fail), b: Make.field("int").default(() => "x") });
  expect(codesOf(Broken.safeParse({}))).toEqual(["a rule_failed", "b invalid_type"]);
});

test("where the type takes a function, the function is the default", () => {
  const given = () => 1;
  for (const schema of [Make.field("any"), Make.field("unknown"), Make.lazy(() => Make.field("any"))])
    expect(schema.default(given).parse(undefined)).toBe(given);
  expect(Make.field("fn(() => int)").default(given).parse(undefined)()).toBe(1);
  expect(Interface({ hook: "any?" }).default(given).parse({})).toEqual({ hook: given });
  expect(() => Make.field("fn((a: int, b: int) => int)").default((a) => a)).toThrow("does not pass");
});
