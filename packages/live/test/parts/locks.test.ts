import { createForm, Interface } from "reliant-type";
import { expect, test } from "vitest";

const Order = Interface({ number: "string!", lines: [{ sku: "string", qty: "int" }] });
const initialValues = { number: "A1", lines: [{ sku: "a", qty: 1 }] };
const names = ["number", "lines", "lines.0.sku", "lines.0.qty"];

test.each(["disabled", "readOnly"])("%s locks all fields, or those named and all inside them", (lock) => {
  const lockedBy = (paths) => {
    const form = createForm(Order, { initialValues, [lock]: paths });
    return names.filter((name) => form.getField(name)[lock]);
  };
  expect([true, false, ["lines"], ["number", "lines.*.sku"]].map(lockedBy)).toEqual([
    names,
    [],
    names.slice(1),
    ["number", "lines.0.sku"],
  ]);
  expect(() => lockedBy(["lines.*.price"])).toThrow(lock);
  expect(() => lockedBy("number")).toThrow("a list of paths");
});

test("a locked value is still checked and sent", async () => {
  const form = createForm(Order, { initialValues, disabled: true });
  expect((await form.submit()).data).toEqual(initialValues);
  form.setInitialValues({ ...initialValues, number: "" });
  expect((await form.submit()).errors).toMatchObject([{ path: ["number"] }]);
});
