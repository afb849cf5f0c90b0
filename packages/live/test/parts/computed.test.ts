import fc from "fast-check";
import { createForm, Interface, SchemaError } from "reliant-type";
import { expect, test } from "vitest";

function orderSchema(runs = []) {
  return Interface({
    total: "number(,100000)",
    approver: "when total>1000 *? string!",
    lines: [{ total: "number", qty: "int(0,)", price: "number", note: "string?" }],
  })
    .compute("total", ({ values, context }) => {
      runs.push("total");
      return values.lines.reduce((sum, line) => sum + line.total, context.fee ?? 0);
    })
    .compute("lines.*.total", ({ parent }) => (runs.push("row"), parent.qty * parent.price));
}

const line = (qty, price) => ({ qty, price });

test("a computed field shows its result, is read-only, and makes no form dirty", async () => {
  const form = createForm(orderSchema(), { initialValues: { total: 1, lines: [line(2, 5)] } });
  expect(form.getField("total")).toMatchObject({ value: 10, parsed: 10, readOnly: true, dirty: false });
  expect(form.getState()).toMatchObject({ isDirty: false, values: { total: 10, lines: [{ total: 10 }] } });
  form.setValue("total", 99);
  expect([form.getField("total").value, form.getState().isDirty]).toEqual([10, false]);
  form.setContext({ fee: 1 });
  expect((await form.submit()).data).toEqual({ total: 11, lines: [{ total: 10, qty: 2, price: 5 }] });
  form.reset();
  expect(form.getField("total").value).toBe(11);
});

test("it has no value and no error while something that it reads is invalid, and its own type checks it", async () => {
  const form = createForm(orderSchema(), { initialValues: { lines: [line("x", 5)] } });
  await form.submit();
  expect(form.getField("total")).toMatchObject({ value: undefined, parsed: undefined, error: undefined });
  expect(Object.keys(form.getState().errors)).toEqual(["lines.0.qty"]);
  form.setValue("lines.0.qty", "300");
  expect(form.getField("approver").active).toBe(true);
  form.setValue("lines.0.qty", "30000");
  expect(form.getField("total")).toMatchObject({ value: 150_000, parsed: undefined, error: "Enter 100000 or less" });
});

test("a keystroke under 1,000 rows runs that row's function and the total's, and no others", () => {
  const runs = [];
  const lines = Array.from({ length: 1000 }, () => line(1, 1));
  const form = createForm(orderSchema(runs), { initialValues: { lines } });
  expect(runs).toHaveLength(1001);
  runs.length = 0;
  form.setValue("lines.500.qty", "3");
  expect([runs.splice(0).sort(), form.getField("total").value]).toEqual([["row", "total"], 1002]);
  form.setValue("lines.500.note", "Fragile");
  expect(runs).toEqual([]);
});

test("a circle is a SchemaError", () => {
  const schema = Interface({ a: "number", b: "number" })
    .compute("a", ({ values }) => values.b)
    .compute("b", ({ values }) => values.a);
  expect(() => createForm(schema)).toThrow(SchemaError);
});

test("after any edits and row moves, a form computes what a fresh form does", () => {
  const step = fc.record({
    action: fc.constantFrom("qty", "price", "append", "remove", "move", "reset", "load"),
    at: fc.nat(),
    text: fc.constantFrom("1", "2", "700", "x", ""),
  });
  const schema = orderSchema();
  fc.assert(
    fc.property(fc.array(step, { maxLength: 15 }), (steps) => {
      const form = createForm(schema, { initialValues: { lines: [line(1, 2), line(3, 4)] } });
      const list = form.array("lines");
      for (const { action, at, text } of steps) {
        const index = at % list.keys.length;
        if (action === "append") list.append(line(text, 2));
        else if (action === "reset") form.reset();
        else if (action === "load") form.setInitialValues({ lines: [line(3, 4), line(text, 1)] });
        else if (Number.isNaN(index)) continue;
        else if (action === "remove") list.remove(index);
        else if (action === "move") list.move(index, 0);
        else form.setValue(`lines.${index}.${action}`, text);
        const { values, parsed, isValid } = form.getState();
        const fresh = createForm(schema, { initialValues: values }).getState();
        expect([values, parsed, isValid]).toEqual([fresh.values, fresh.parsed, fresh.isValid]);
      }
    }),
  );
});
