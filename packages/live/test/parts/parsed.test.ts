import { createForm, fromStandard, Interface } from "reliant-type";
import { expect, test, vi } from "vitest";
import { z } from "zod";

const Order = Interface({
  price: "number(0,)",
  day: "date?",
  kind: "personal|business",
  vat: "when kind=business *? string! : =null",
  lines: [{ sku: "string!", qty: "int(1,)" }],
});

test("a field's parsed is its output while its check passes", () => {
  const form = createForm(Order, { locale: "de" });
  const parsedOf = (text) => (form.setValue("price", text), form.getField("price").parsed);
  expect(["1.200", "1,5", "-1", "x", ""].map(parsedOf)).toEqual([1200, 1.5, undefined, undefined, undefined]);
});

test("the state's parsed nests them all, with an object for every row", () => {
  const form = createForm(Order, { initialValues: { id: 7, kind: "personal", vat: "left over" } });
  form.array("lines").append();
  form.array("lines").append({ sku: "a", qty: "x" });
  form.setValue("lines.0.qty", "2");
  expect(form.getState().parsed).toStrictEqual({ kind: "personal", vat: null, lines: [{ qty: 2 }, { sku: "a" }] });
  form.array("lines").move(0, 1);
  form.setValue("kind", "business");
  expect(form.getState().parsed).toEqual({ kind: "business", vat: "left over", lines: [{ sku: "a" }, { qty: 2 }] });
  form.array("lines").replace([]);
  expect(form.getState().parsed.lines).toEqual([]);
});

test("what has not changed stays the same object, and one field's parsed follows only that field", () => {
  const form = createForm(Order, { initialValues: { day: "2031-03-07", lines: [{ sku: "a" }, { sku: "b" }] } });
  const heard = vi.fn();
  form.subscribeField("day", heard);
  const before = form.getState().parsed;
  form.setValue("lines.0.qty", "3");
  form.setValue("price", "3");
  expect(form.getState().parsed.lines[1]).toBe(before.lines[1]);
  expect([before.lines[0], heard.mock.calls]).toEqual([{ sku: "a" }, []]);
});

test("an old snapshot gives the parsed of its own time, however late it is read", () => {
  const form = createForm(Order, { initialValues: { price: "1,5" }, locale: "de" });
  const old = form.getState();
  form.setValue("price", "9");
  form.setLocale("en");
  expect([old.parsed.price, form.getState().parsed.price]).toEqual([1.5, 9]);
});

test("a field that another library's schema refuses has none", () => {
  const form = createForm(fromStandard(z.object({ group: z.object({ age: z.number().min(18) }) })));
  const parsedOf = (text) => (form.setValue("group.age", text), form.getState().parsed.group.age);
  expect(["17", "18", "17"].map(parsedOf)).toEqual([undefined, 18, undefined]);
});
