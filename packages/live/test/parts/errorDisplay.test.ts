import { createForm, Interface } from "reliant-type";
import { expect, test } from "vitest";

test("translate words every error and warning, and keeps ours where it gives nothing", async () => {
  const schema = Interface({ age: "int(18,)", name: "string!", nick: "string" }, { labels: { age: "Age" } })
    .rule("nick", () => "nick.taken")
    .rule("nick", () => "nick.odd", { severity: "warning" });
  const translate = ({ code, label, min, message }) =>
    code === "too_small" ? `${label} ab ${min}` : { "nick.taken": "Vergeben", "nick.odd": "Seltsam" }[message];
  const form = createForm(schema, { initialValues: { age: 1, nick: "a" }, translate });
  const messages = ["Age ab 18", "This field is required", "Vergeben"];
  expect(form.getIssues().map(({ message }) => message)).toEqual(messages);
  expect((await form.submit()).errors.map(({ message }) => message)).toEqual(messages);
  expect(Object.values(form.getState().errors).sort()).toEqual(messages);
  expect(form.getField("nick").warning).toBe("Seltsam");
});

test("getIssues gives all that makes the form invalid, shown or not", () => {
  const form = createForm(Interface({ name: "string!", email: "email" }), { initialValues: { email: "a@b.co" } });
  form.setErrors({ email: "Taken", "": "Try again" });
  expect(form.getIssues()).toMatchObject([{ code: "required" }, { path: ["email"], message: "Taken" }]);
  expect(form.getState().errors).toEqual({ email: "Taken" });
  form.setValues({ name: "Ada", email: "c@d.co" });
  expect([form.getIssues(), form.getState().isValid]).toEqual([[], true]);
});

test("a group that is left as a whole shows its fields' errors as its own", () => {
  const form = createForm(Interface({ customer: { id: "int", name: "string!" } }));
  form.blur("customer");
  expect(form.getField("customer").error).toBe("This field is required");
  form.setValue("customer", { id: 1, name: "Ada" });
  expect(form.getState().errors).toEqual({});
});
