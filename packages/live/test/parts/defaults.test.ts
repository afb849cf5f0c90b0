import { createForm, Interface, Make } from "reliant-type";
import { expect, test } from "vitest";

const Discount = Interface({
  off: Make.union({ by: "=fixed", n: "number?" }, { by: "=percent", n: Make.field("number").default(10) }),
});

test("only the member in force gives a default", async () => {
  const form = createForm(Discount, { initialValues: { off: { by: "fixed" } } });
  expect((await form.submit()).data).toEqual({ off: { by: "fixed" } });
  form.setValue("off.by", "percent");
  expect(form.getField("off.n")).toMatchObject({ value: 10, dirty: false });
  form.setValue("off.by", "fixed");
  expect([form.getField("off.n").value, form.getState().isDirty]).toEqual([undefined, false]);
  form.setValue("off.n", "10");
  form.setValue("off.by", "percent");
  form.setValue("off.by", "fixed");
  expect((await form.submit()).data).toEqual({ off: { by: "fixed", n: 10 } });
});

test("a value that is set stays, even if it is the default that the field showed", () => {
  const form = createForm(Discount, { initialValues: { off: { by: "percent" } } });
  form.setValues({ off: { n: 10, by: "fixed" } });
  expect(form.getField("off.n").value).toBe(10);
});

test("only the branch in force converts, so 007 to 7 is a change of a text", () => {
  const schema = Interface({ k: "a|b", code: "when k=a *? string : number" });
  const isDirtyUnder = (k) => {
    const form = createForm(schema, { initialValues: { k, code: "007" } });
    form.setValue("code", "7");
    return form.getState().isDirty;
  };
  expect(["a", "b"].map(isDirtyUnder)).toEqual([true, false]);
});

test("what was typed in a field that is inactive again makes no form dirty", () => {
  const form = createForm(Interface({ gift: "boolean", note: "when gift=true *? string" }));
  form.setValues({ gift: true, note: "For Ada" });
  form.setValue("gift", false);
  expect([form.getState().isDirty, form.getField("note").value]).toEqual([false, "For Ada"]);
});

test("an optional field that was cleared shows the default that it is sent with, once it is left", async () => {
  const form = createForm(Interface({ limit: Make.field("int?").default(5) }));
  form.setValue("limit", "");
  expect(form.getField("limit").value).toBe("");
  form.blur("limit");
  expect(form.getField("limit").value).toBe(5);
  form.setValue("limit", "");
  expect([(await form.submit()).data, form.getField("limit").value]).toEqual([{ limit: 5 }, 5]);
});
