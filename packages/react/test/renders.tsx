import { act, render, renderHook } from "@testing-library/react";
import { Interface } from "reliant-type";
import {
  Field,
  ReliantFormProvider,
  useField,
  useFieldArray,
  useFormContext,
  useFormState,
  useReliantForm,
} from "reliant-type/react";
import { describe, expect, test } from "vitest";
import { type } from "./setup";

describe.each([10, 1000])("with %i fields", (count) => {
  const names = Array.from({ length: count }, (_, index) => `f${index}`);

  test("mounting is one pass, and a keystroke checks and renders its field and that field's readers", () => {
    const [renders, checks] = [[], []];
    const definition = Object.fromEntries(names.map((name) => [name, "string(2,)"]));
    const schema = names.reduce(
      (sofar, name) => sofar.rule(name, () => void checks.push(name)),
      Interface({ ...definition, extra: "when f0=show *? string" }),
    );
    function Input({ form, name }) {
      const field = useField(form, name);
      renders.push(name);
      return field.active && <input {...field.props} />;
    }
    function Form() {
      const form = useReliantForm(schema, { initialValues: Object.fromEntries(names.map((name) => [name, "ok"])) });
      renders.push("form");
      return [...names, "extra"].map((name) => <Input key={name} form={form} name={name} />);
    }
    render(<Form />);
    expect(renders.splice(0)).toEqual(["form", ...names, "extra"]);
    expect(checks.splice(0)).toEqual(names);
    type("f5", "okay");
    expect([renders.splice(0), checks.splice(0)]).toEqual([["f5"], ["f5"]]);
    type("f0", "show");
    expect([renders, checks]).toEqual([["f0", "extra"], ["f0"]]);
  });

  test("a keystroke in a row renders neither the list nor another row", () => {
    const renders = [];
    const schema = Interface({ rows: [{ name: "string" }] });
    function Form() {
      const form = useReliantForm(schema, { initialValues: { rows: names.map((name) => ({ name })) } });
      renders.push("form");
      return useFieldArray(form, "rows").rows.map(({ key, name }) => (
        <Field key={key} form={form} name={`${name}.name`}>
          {(field) => renders.push(field.name) && <input {...field.props} />}
        </Field>
      ));
    }
    render(<Form />);
    expect(renders.splice(0)).toHaveLength(count + 1);
    type("rows.3.name", "Ada");
    expect(renders).toEqual(["rows.3.name"]);
  });
});

const Account = Interface({ email: "email", kind: "personal|business", vatId: "when kind=business *? string!" });

test("the form renders again only for what was read from it, and is then a new object with the same actions", () => {
  const seen = [];
  renderHook(() => {
    const form = useReliantForm(Account, { mode: "onChange" });
    seen.push({ form, error: form.errors.email, active: form.field("vatId").active });
  });
  const { form } = seen[0];
  act(() => form.setValue("email", "a"));
  act(() => form.setValue("email", "ab"));
  act(() => form.setValue("kind", "business"));
  act(() => form.setValue("vatId", "DE"));
  expect(seen.map(({ error, active }) => [!!error, active])).toEqual([
    [false, false],
    [true, false],
    [true, true],
  ]);
  const same = Object.keys(form).filter((key) => form[key] === seen[2].form[key]);
  expect(Object.keys(form).filter((key) => !same.includes(key))).toEqual(["register", "errorProps", "field"]);
});

test("useFormContext and useFormState confine renders to the child that reads", () => {
  const renders = [];
  function Dirty() {
    renders.push(`dirty ${useFormContext().isDirty}`);
  }
  function Kind() {
    renders.push(`kind ${useFormState(useFormContext(), ({ values }) => ({ kind: values.kind })).kind}`);
  }
  function Form() {
    const form = useReliantForm(Account);
    renders.push("form");
    return (
      <ReliantFormProvider form={form}>
        <input {...form.register("email")} />
        <input {...form.register("kind")} />
        <Dirty />
        <Kind />
      </ReliantFormProvider>
    );
  }
  render(<Form />);
  type("email", "a");
  type("email", "ab");
  type("kind", "b");
  expect(renders).toEqual(["form", "dirty false", "kind undefined", "dirty true", "kind b"]);
});
