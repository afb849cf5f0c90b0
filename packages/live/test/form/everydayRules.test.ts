import { parseSync, rootPlace } from "@reliant/core/checks";
import { treeOf } from "@reliant/core/tree";
import { formRoot } from "@reliant/live";
import fc from "fast-check";
import { compile, createForm, Interface, Make } from "reliant-type";
import { afterEach, expect, test, vi } from "vitest";
import { Checker as Graph } from "../../src/store/checker";

afterEach(() => vi.useRealTimers());

const listed = (issues) => issues.map(({ path, message }) => `${path.join(".")} ${message}`).sort();

test("constraints follow the fields that they come from, also while the bounded one is blank", () => {
  const form = createForm(
    Interface({ start: "date.iso?", end: "date.iso(@start,2040-01-01)?", price: "number(0,,0.01)" }),
  );
  const heard = [];
  form.subscribeField("end", ({ constraints }) => heard.push(constraints.min));
  for (const start of ["2031-03-07", "2031-03-08", "soon"]) form.setValue("start", start);
  expect(heard).toEqual(["2031-03-07", "2031-03-08", undefined]);
  expect(form.getField("end").constraints).toEqual({ max: "2040-01-01" });
  expect(form.getField("price").constraints).toEqual({ min: 0, step: 0.01 });
});

test("a submit reads the clock again, in the form's time zone", async () => {
  vi.useFakeTimers({ now: new Date("2031-03-08T07:59Z"), toFake: ["Date"] });
  const options = { initialValues: { day: "2031-03-07" }, timeZone: "America/Los_Angeles" };
  const form = createForm(Interface({ day: "date.iso(today,)" }), options);
  expect([form.getState().isValid, form.getField("day").constraints]).toEqual([true, { min: "2031-03-07" }]);
  vi.setSystemTime(new Date("2031-03-08T08:00Z"));
  expect((await form.submit()).success).toBe(false);
  expect(form.getField("day")).toMatchObject({
    error: "Enter 2031-03-08 or later",
    constraints: { min: "2031-03-08" },
  });
});

test("the copy of a password is a password field, and is wanted once there is one", () => {
  const form = createForm(Interface({ pin: "password?", again: "string(=@pin)" }));
  expect(form.getField("again")).toMatchObject({ kind: "password", required: false });
  form.setValue("pin", "Passw0rdd");
  expect([form.getField("again").required, form.getState().isValid]).toEqual([true, false]);
  form.setValue("again", "Passw0rdd");
  expect(form.getState().isValid).toBe(true);
});

test("each new row gets a default of its own, which is the one that is sent", async () => {
  let count = 0;
  const form = createForm(Interface({ rows: [{ id: Make.field("int").default(() => ++count) }] }));
  form.array("rows").append();
  form.array("rows").append();
  const { rows } = form.getState().values;
  expect(new Set(rows.map(({ id }) => id)).size).toBe(2);
  expect((await form.submit()).data).toEqual({ rows });
});

test("a made default leaves the form clean when initial values come late, and is made again by a reset", () => {
  let count = 0;
  const form = createForm(Interface({ id: Make.field("int").default(() => ++count), name: "string" }));
  form.setInitialValues({ name: "Ada" });
  const { values, isDirty } = form.getState();
  expect(isDirty).toBe(false);
  form.reset();
  expect(form.getState()).toMatchObject({ values: { id: values.id + 1, name: "Ada" }, isDirty: false });
});

test("a keystroke under unique(key) does the same work at 300 and 3,000 rows", () => {
  const workAt = (length) => {
    let checks = 0;
    const sku = Make.field("string").transform((text) => (checks++, text));
    const rows = Array.from({ length }, (_, index) => ({ sku: index % 2 ? "same" : `s${index}` }));
    const form = createForm(Interface({ rows: [{ sku }] }).unique("sku"), { initialValues: { rows } });
    const judged = vi.spyOn(Graph.prototype, "judge");
    checks = 0;
    for (const text of ["s", "s200", "same", "s0", ""]) form.setValue("rows.0.sku", text);
    const work = { checks, verdicts: judged.mock.calls.length };
    judged.mockRestore();
    return work;
  };
  expect(workAt(3000)).toEqual(workAt(300));
  expect(workAt(300).checks).toBe(5);
});

const names = ["a", "b", "c"];

/** A field that may read the other two, so chains and circles of conditions and bounds both come up. */
function fieldBeside(name) {
  const [x, y] = names.filter((other) => other !== name);
  const bounded = fc.constantFrom(
    "int",
    "int(1,)?",
    `int(@${x},)?`,
    `int(@${y},@${x})`,
    `int(=@${y})?`,
    "int(,@rows.length)",
  );
  const conditional = fc
    .tuple(fc.constantFrom(x, y), bounded)
    .map(([other, type]) => `when ${other}>1 *? ${type} : =2`);
  return fc.oneof(bounded, bounded, conditional);
}

const fields = fc.record(Object.fromEntries(names.map((name) => [name, fieldBeside(name)])), { noNullPrototype: true });
const entry = fc.constantFrom(0, 1, 2, 3, "", "x", undefined);
const step = fc.record({
  does: fc.constantFrom("field", "key", "key", "insert", "insert", "remove", "move", "swap"),
  at: fc.nat(),
  to: fc.nat(),
  entry,
});

function schemaOf(definition) {
  const rows = Interface({ key: "int(,@a)?", note: "string?" }).array().unique("key");
  return Interface({ ...definition, rows }).rule("rows.*.note", (_, { parent }) => parent.key !== 1, {
    whenBlank: true,
  });
}

function apply(form, { does, at, to, entry }) {
  const list = form.array("rows");
  const { length } = list.keys;
  if (does === "field") form.setValue(names[at % 3], entry);
  else if (does === "insert" || !length) list.insert(at % (length + 1), { key: entry });
  else if (does === "key") form.setValue(["rows", at % length, "key"], entry);
  else list[does](at % length, to % length);
}

test("after any edits and row moves, a form agrees with a full parse, in either order of declaration", async () => {
  await fc.assert(
    fc.asyncProperty(fields, fc.array(step, { maxLength: 30, size: "max" }), async (definition, steps) => {
      const schema = schemaOf(definition);
      const reversed = schemaOf(Object.fromEntries(Object.entries(definition).reverse()));
      const generated = compile(schemaOf(definition));
      const form = createForm(schema);
      for (const next of steps) {
        apply(form, next);
        await form.validate();
        const { values, errors } = form.getState();
        const shown = Object.entries(errors).map((pair) => pair.join(" "));
        for (const judge of [schema, reversed])
          expect(shown.sort()).toEqual(listed(parseSync(formRoot(treeOf(judge)), values).errors));
        expect(generated.safeParse(values)).toEqual(parseSync(rootPlace(treeOf(schema)), values));
      }
    }),
    { numRuns: 200 },
  );
});
