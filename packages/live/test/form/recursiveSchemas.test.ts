import fc from "fast-check";
import { createForm, Interface, Make, parseFormData } from "reliant-type";
import { describe, expect, test } from "vitest";
import { entriesOf } from "./entries";

// A plan is two types that may hold each other. Each is one object, or a union of several, which differ
// in the name of their number.
const link = fc.record({ to: fc.nat(1), as: fc.constantFrom("required", "optional", "list", "group") });
const member = fc.record({
  number: fc.constantFrom("a", "b", "c"),
  links: fc.record({ left: link, right: link }, { requiredKeys: [] }),
});
const type = fc.uniqueArray(member, { minLength: 1, selector: ({ number }) => number });
// No value fits an object that always needs another of its kind, and a form refuses such a schema.
const needsItself = (types, index, seen = []) =>
  seen.includes(index) ||
  (types[index].length === 1 &&
    Object.values(types[index][0].links).some(
      ({ to, as }) => as === "required" && needsItself(types, to, [...seen, index]),
    ));
const plan = fc.tuple(type, type).filter((types) => !needsItself(types, 0) && !needsItself(types, 1));

function schemaOf(types) {
  const fieldOf = ({ to, as }) => {
    const target = Make.lazy(() => schemas[to]);
    if (as === "group") return Interface({ inner: target }).optional();
    if (as === "list") return target.array().min(1).optional();
    return as === "optional" ? target.optional() : target;
  };
  const objectOf = ({ number, links }) =>
    Interface({
      ...Object.fromEntries(Object.entries(links).map(([key, one]) => [key, fieldOf(one)])),
      [number]: "int",
    });
  const schemas = types.map((members) => (members[1] ? Make.union(...members.map(objectOf)) : objectOf(members[0])));
  return Interface({ "top?": schemas[0] });
}

/** A value that follows the plan for as many levels as it has. */
function valueOf(types, index, roll, levels = 3) {
  const { number, links } = types[index][roll(types[index].length)];
  const value = { [number]: roll(9) + 1 };
  for (const [key, { to, as }] of Object.entries(levels ? links : {})) {
    if (as !== "required" && roll(2)) continue;
    const below = valueOf(types, to, roll, levels - 1);
    value[key] = as === "group" ? { inner: below } : as === "list" ? [below] : below;
  }
  return value;
}

test("under any recursive schema, a server and a form come to what safeParse makes of the same data", () =>
  fc.assert(
    fc.asyncProperty(plan, fc.infiniteStream(fc.nat(999)), async (types, rolls) => {
      const schema = schemaOf(types);
      const values = { top: valueOf(types, 0, (sides) => rolls.next().value % sides) };
      const { data } = schema.safeParse(values);
      expect(parseFormData(schema, new URLSearchParams(entriesOf(values))).data).toEqual(data);

      const typedInto = createForm(schema);
      for (const [name, text] of entriesOf(values)) typedInto.setValue(name, text);
      for (const form of [createForm(schema, { initialValues: values }), typedInto]) {
        expect(form.getState().isValid).toBe(!!data);
        expect((await form.submit()).data).toEqual(data);
      }
    }),
    { numRuns: 200 },
  ));

describe.each([
  ["first", (branch, leaf) => Make.union(branch, leaf)],
  ["last", (branch, leaf) => Make.union(leaf, branch)],
])("a tree whose branches need two more, and come %s in its union", (_, union) => {
  const below = Make.lazy(() => Sum);
  const Sum = union({ left: below, right: below }, { value: "int" });
  const schema = Interface({ sum: Sum });

  test("is posted", () => {
    const posted = new URLSearchParams("sum.left.value=1&sum.right.value=2");
    expect(parseFormData(schema, posted).data).toEqual({ sum: { left: { value: 1 }, right: { value: 2 } } });
  });

  test("is refused while it is blank, and not for its depth", () => {
    const { errors } = parseFormData(schema, new URLSearchParams());
    expect(errors).toMatchObject([{ path: ["sum"], code: "invalid_choice" }]);
  });

  test("starts blank in a form, and can be filled in", () => {
    const form = createForm(schema);
    form.setValue("sum.left.value", "1");
    expect(form.getState().isValid).toBe(false);
    form.setValue("sum.right.value", "2");
    expect(form.getState().isValid).toBe(true);
  });
});

test("a blank row inside a blank one of its kind has its errors on its fields", () => {
  const Comment = Interface({ text: "string!", replies: Make.lazy(() => Comment).array() });
  const form = createForm(Interface({ comment: Comment }));
  form.array("comment.replies").append();
  form.array("comment.replies.0.replies").append();
  return expect(form.submit()).resolves.toMatchObject({
    errors: ["comment.text", "comment.replies.0.text", "comment.replies.0.replies.0.text"].map((name) => ({
      path: name.split(".").map((key) => (key === "0" ? 0 : key)),
    })),
  });
});

describe("a union whose members each have a condition on the optional one below", () => {
  function countedSchema() {
    const count = { checks: 0 };
    const counted = Make.field("int").transform((value) => (count.checks++, value));
    const next = Make.lazy(() => Step).optional();
    const Step = Make.union(
      { n: counted, note: "when next.$exists() *? string?", next, a: "int" },
      { n: counted, note: "when next.b=1 *? string?", next, b: "int" },
    );
    return [Interface({ "step?": Step }), count];
  }
  const nested = (depth) => ({ n: 1, b: 1, ...(depth > 1 && { next: nested(depth - 1) }) });
  const ways = {
    safeParse: (schema, values) => schema.safeParse(values).data,
    parseFormData: (schema, values) => parseFormData(schema, new URLSearchParams(entriesOf(values))).data,
  };

  test.each(Object.keys(ways))("costs %s the same for each level", (way) => {
    const checksAt = (depth) => {
      const [schema, count] = countedSchema();
      const values = { step: nested(depth) };
      expect(ways[way](schema, values)).toEqual(values);
      return count.checks;
    };
    expect(checksAt(16)).toBeLessThan(2.5 * checksAt(8));
  });

  test("does not double the work of a form with each level", () => {
    const [schema, count] = countedSchema();
    expect(createForm(schema, { initialValues: { step: nested(16) } }).getState().isValid).toBe(true);
    expect(count.checks).toBeLessThan(16 ** 3);
  });

  test("is absent if nothing is posted", () => {
    expect(ways.parseFormData(countedSchema()[0], {})).toEqual({});
  });
});
