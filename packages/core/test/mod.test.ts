import { Interface, Make, Mod } from "reliant-type";
import { expect, test } from "vitest";
import { codesOf } from "./issues";

const User = Interface(
  { id: "int", name: "string?", kind: "a|b", vat: "when kind=b *? string! : =null", home: { city: "string" } },
  { labels: { id: "Number" }, messages: { id: "Give a number" } },
).rule("id", (id, { values }) => id > 0 || `Not for ${values.kind}`);
const user = { id: 1, kind: "a", vat: null, home: { city: "Oslo" } };
const missing = (schema, input = {}) => schema.safeParse(input).errors.map(({ path }) => path.join("."));

test("partial, makeOptional, required and deepPartial", () => {
  expect(missing(Mod.partial(User))).toEqual([]);
  expect(missing(Mod.partial(User, ["id"]))).toEqual(["kind", "home"]);
  expect(missing(Mod.makeOptional(User, ["kind", "home"]))).toEqual(["id"]);
  expect(missing(Mod.required(User), user)).toEqual(["name"]);
  expect(missing(Mod.partial(User), { home: {} })).toEqual(["home.city"]);
  expect(Mod.deepPartial(User).parse({ home: {} })).toEqual({ home: {} });
  expect(Mod.partial(Interface({ n: Make.field("int").default(1) })).parse({})).toEqual({});
});

test("labels, messages and rules follow their fields", () => {
  const picked = Mod.pick(User, ["id", "kind"]);
  expect(picked.safeParse({ kind: "a" }).errors).toMatchObject([{ label: "Number", message: "Give a number" }]);
  expect(picked.safeParse({ id: 0, kind: "a" }).errors[0].message).toBe("Not for a");
  expect(Mod.omit(User, ["id", "home"]).parse(user)).toEqual({ kind: "a", vat: null });
});

test("rename: conditions follow, and rules go on seeing the old names", async () => {
  const renamed = Mod.rename(User, { kind: "type", id: "key" });
  expect(renamed.safeParse({ key: 0, type: "b", home: user.home }).errors).toMatchObject([
    { path: ["vat"] },
    { path: ["key"], message: "Not for b" },
  ]);
  expect(Mod.info(renamed).types.vat).toBe("when type=b *? string! : =null");

  const Whole = Interface({
    a: "int",
    rows: [{ a: "int", x: 'when a>1 && (!b["c d"].$in(1,2) || b~/x/ || b) *? int' }],
    b: "any?",
  }).rule(
    "",
    async (values, { context, signal }) =>
      Object.keys(values).includes("a") && values.a === context.a && !signal.aborted,
  );
  const moved = Mod.rename(Whole, { a: "z", b: "y" });
  expect(codesOf(await moved.safeParseAsync({ z: 5, rows: [{ a: 1 }] }, { context: { a: 5 } }))).toEqual([]);
  expect(moved.definition.rows[0].x).toBe('when a>1 && ((!(y["c d"].$in(1,2))) || y~/x/ || y) *? int');
  expect(() => Mod.rename(User, { id: "name" })).toThrow("same name");
});

test("extend, merge and mergeDeep", () => {
  const A = Interface({ x: "int", o: { a: "int" } });
  const B = Interface({ x: "string", o: { b: "int" } });
  const input = { o: {} };
  expect(Mod.extend(A, { x: "=1", y: "int?" }).definition).toEqual({ x: "=1", o: { a: "int" }, y: "int?" });
  expect(missing(Mod.merge(A, B), input)).toEqual(["x", "o.b"]);
  expect(missing(Mod.mergeDeep(A, B), input)).toEqual(["x", "o.b"]);
  expect(missing(Mod.mergeDeep(A, B, "first"), input)).toEqual(["x", "o.a"]);
  expect(missing(Mod.mergeDeep(A, B, "merge"), input)).toEqual(["x", "o.a", "o.b"]);
  expect(() => Mod.mergeDeep(A, B, "both")).toThrow('"first"');
});

test("defaults, nullable, strict, passthrough, transform and clone", () => {
  expect(Mod.defaults(User, { name: "Anon" }).parse(user).name).toBe("Anon");
  expect(() => Mod.defaults(User, { id: "x" })).toThrow("id: The default");
  expect(Mod.nullable(User).is({ id: null, name: null, kind: null, vat: null, home: null })).toBe(true);
  const extra = { ...user, x: 1 };
  expect(missing(Mod.strict(User), extra)).toEqual(["x"]);
  expect(Mod.passthrough(User.strict()).parse(extra)).toEqual(extra);
  const loosened = Mod.transform(User, (type, name) => (name === "id" ? `${type}|null` : type));
  expect([loosened.is({ ...user, id: null }), loosened.is({ ...user, id: 0 })]).toEqual([true, false]);
  expect(Mod.clone(User.strict()).is(extra)).toBe(true);
  expect(Mod.clone(User.strict(), { preserveOptions: true }).is(extra)).toBe(false);
  expect(Mod.clone(User).safeParse({}).errors[0].message).toBe("This field is required");
});

test("info, and what Mod refuses", () => {
  expect(Mod.info(Mod.extend(Mod.omit(User, ["vat"]), { rows: [{ n: "int" }] }))).toEqual({
    fieldCount: 5,
    requiredFields: 4,
    optionalFields: 1,
    fields: ["id", "name", "kind", "home", "rows"],
    types: { id: "int", name: "string?", kind: "a|b", home: "object", rows: "array" },
  });
  expect(() => Mod.pick(User, ["nope"])).toThrow("nope: The schema has no such field");
  expect(() => Mod.partial(User.array())).toThrow("this is array");
});
