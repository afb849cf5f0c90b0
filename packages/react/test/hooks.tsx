import { act, fireEvent, render, renderHook, screen, waitFor } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { StrictMode, useEffect } from "react";
import { Interface } from "reliant-type";
import { de } from "reliant-type/locales";
import { Field, useField, useFormContext, useReliantForm, useUndoHistory } from "reliant-type/react";
import { expect, test, vi } from "vitest";
import { control, type } from "./setup";

const Person = Interface({ name: "string(2,)", age: "int?" });

/** Renders `view(form, props)` under StrictMode, with the schema and options that `make(props)` gives on each render. */
function mount(make, view, props = {}) {
  const result = { renders: 0 };
  function Form(given) {
    if (++result.renders > 100) throw new Error("A render loop");
    result.form = useReliantForm(...make(given));
    return view(result.form, given);
  }
  const { rerender, unmount } = render(<Form {...props} />, { wrapper: StrictMode });
  return Object.assign(result, { unmount, update: (next) => rerender(<Form {...next} />) });
}

test("handleSubmit gives the output, and a control keeps its own handlers", async () => {
  const [save, onChange] = [vi.fn(), vi.fn()];
  mount(
    () => [Person],
    (form) => (
      <form onSubmit={form.handleSubmit(save)}>
        <input {...form.register("name")} onChange={onChange} />
        <p {...form.errorProps("name")}>{form.errors.name}</p>
        <button />
      </form>
    ),
  );
  await userEvent.click(screen.getByRole("button"));
  expect(screen.getByRole("textbox", { description: "This field is required" })).toBe(document.activeElement);
  await userEvent.keyboard("Ada{Enter}");
  expect(save.mock.calls).toEqual([[{ name: "Ada" }]]);
  expect(onChange).toHaveBeenCalledTimes(3);
});

test.each(["en", "de", "fr"])(
  "a number component keeps its half-typed text, and means a dot, in %s",
  async (locale) => {
    const view = mount(
      () => [Interface({ price: "number" }), { locale }],
      (form) => {
        const { value, onChange, ...props } = form.control("price", "number");
        return <input {...props} value={value ?? ""} onChange={(event) => onChange(event.target.value)} />;
      },
    );
    for (const text of ["2.500", "-0.05", "1.0", "1.234", ".5", "12"]) {
      await userEvent.clear(control("price"));
      await userEvent.type(control("price"), text);
      expect([control("price").value, view.form.getChanges().price]).toEqual([text, +text]);
    }
    expect(view.form.control("price", "number").value).toBe(12);
    act(() => view.form.setValue("price", "7"));
    expect(view.form.control("price", "number").value).toBe(7);
  },
);

test("a controlled input is edited, left, focused and reset", async () => {
  mount(
    () => [Person, { initialValues: { name: "Ada" } }],
    (form) => (
      <form {...form.formProps}>
        <Field form={form} name="name">
          {({ value, setValue, blur, error }) => (
            <input
              name="kit"
              value={value}
              onChange={(e) => setValue(e.target.value)}
              onBlur={blur}
              aria-invalid={!!error}
            />
          )}
        </Field>
      </form>
    ),
  );
  type("kit", "A");
  fireEvent.blur(control("kit"));
  expect(control("kit").getAttribute("aria-invalid")).toBe("true");
  await act(async () => document.forms[0].requestSubmit());
  expect(document.activeElement).toBe(control("kit"));
  await act(async () => document.forms[0].reset());
  expect(control("kit").value).toBe("Ada");
});

test("a controlled group is left when the focus leaves it, and not when it moves inside", () => {
  const view = mount(
    () => [Person],
    (form) => (
      <form {...form.formProps}>
        <div onBlur={form.control("name").onBlur}>
          <button name="first" />
          <button name="second" />
        </div>
        <button name="outside" />
      </form>
    ),
  );
  act(() => control("first").focus());
  act(() => control("second").focus());
  expect(view.form.getField("name").error).toBeUndefined();
  act(() => control("outside").focus());
  expect(view.form.getField("name").error).toBe("This field is required");
});

test("a ref on a wrapper binds the control inside it", () => {
  const view = mount(
    () => [Person],
    (form) => (
      <div ref={form.register("name").ref}>
        <input name="inner" />
      </div>
    ),
  );
  type("inner", "Ada");
  expect(view.form.getField("name").value).toBe("Ada");
});

test("a schema and options made on each render cause no loop, lose no check, and use the latest functions", async () => {
  const [asked, saved] = [[], []];
  let answer;
  const view = mount(
    ({ round }) => [
      Person.rule("name", async (name, { context }) => {
        asked.push([round, context.round()]);
        await new Promise((resolve) => (answer = resolve));
        return !context.taken.has(name) || "Taken";
      }),
      {
        context: { taken: new Set(["Ada"]), round: () => round },
        initialValues: {},
        locale: { ...de },
        reply: { values: {}, errors: {} },
        onSubmit: () => saved.push(round),
      },
    ],
    (form) => `${form.isValidating} ${form.errors.name}`,
    { round: 1 },
  );
  view.update({ round: 2 });
  act(() => view.form.setValue("name", "Ada"));
  act(() => view.form.blur("name"));
  view.update({ round: 3 });
  await act(async () => answer());
  await screen.findByText("false Taken");
  act(() => view.form.setValue("name", "Bob"));
  await act(async () => void view.form.submit());
  view.update({ round: 4 });
  await act(async () => answer());
  await waitFor(() => expect(saved).toEqual([4]));
  expect(asked).toEqual([
    [2, 2],
    [3, 3],
  ]);
});

test("a schema that really changes keeps the values, and a child may ask for a new field at once", () => {
  const view = mount(
    ({ wide }) => [Interface(wide ? { name: "string(5,)", city: "string" } : { name: "string" }), { mode: "onChange" }],
    (form, { wide }) => (
      <>
        <input {...form.register("name")} />
        {form.errors.name}
        {wide && (
          <Field form={form} name="city">
            {(field) => <input {...field.props} />}
          </Field>
        )}
      </>
    ),
  );
  type("name", "Ada");
  view.update({ wide: true });
  screen.getByText("Enter at least 5 characters");
  type("city", "Oslo");
  expect(view.form.getState().values).toEqual({ name: "Ada", city: "Oslo" });
  view.update({ wide: false });
  expect(view.form.getState().isValid).toBe(true);
});

test("context, locale and mode follow their options, and a call stands until its option changes", () => {
  const schema = Interface({ code: "when plan=pro *? string!" });
  const view = mount(
    (options) => [schema, options],
    (form) => form.field("code").error,
    { context: { plan: "free" } },
  );
  view.update({ context: { plan: "pro" } });
  act(() => view.form.setValue("code", ""));
  expect(document.body.textContent).toBe("");
  view.update({ context: { plan: "pro" }, mode: "onChange", locale: de });
  expect(document.body.textContent).toMatch(/Feld/);
  act(() => view.form.setLocale("en"));
  view.update({ context: { plan: "pro" }, mode: "onChange", locale: de });
  expect(document.body.textContent).toBe("This field is required");
});

test.each([
  [false, ""],
  [true, "36"],
])("with reinitialize %s, late initial values give the age '%s', and keep what was typed", (reinitialize, age) => {
  const view = mount(
    ({ initialValues }) => [Person, { initialValues, reinitialize }],
    (form) => ["name", "age"].map((name) => <input key={name} {...form.register(name)} />),
  );
  type("name", "Bob");
  view.update({ initialValues: { name: "Ada", age: 36 } });
  expect([control("name").value, control("age").value]).toEqual(["Bob", age]);
});

test("a control that comes back shows the store's value, not its first one", () => {
  const view = mount(
    () => [Person, { initialValues: { name: "Ada" } }],
    (form, { hidden }) => !hidden && <input {...form.register("name")} />,
  );
  view.update({ hidden: true });
  act(() => view.form.reset({}));
  view.update({});
  expect([control("name").value, view.form.getField("name").value]).toEqual(["", undefined]);
});

test("a native reset works after handleSubmit has kept a submit from the action, and restores defaultValue", async () => {
  const view = mount(
    () => [Person],
    (form) => (
      <form action="/save" onSubmit={form.handleSubmit(() => {})}>
        <input {...form.register("name")} defaultValue="Ada" />
      </form>
    ),
  );
  type("name", "Bob");
  await act(async () => document.forms[0].requestSubmit());
  await act(async () => document.forms[0].reset());
  expect([control("name").value, view.form.getField("name").value]).toEqual(["Ada", "Ada"]);
});

test("a hidden input keeps its value through a render", async () => {
  const view = mount(
    () => [Person, { initialValues: { name: "Ada" } }],
    (form) => <input type="hidden" {...form.register("name")} />,
  );
  act(() => view.form.setValue("name", "Bob"));
  view.update({});
  await act(async () => {});
  expect(control("name").value).toBe("Bob");
  expect((await view.form.submit()).data).toEqual({ name: "Bob" });
});

test("what a child's effect sets before the form has subscribed is rendered", () => {
  function Child({ setValue }) {
    useEffect(() => setValue("name", "Ada"), [setValue]);
  }
  mount(
    () => [Person],
    (form) => [form.values.name, <Child key="child" setValue={form.setValue} />],
  );
  screen.getByText("Ada");
});

test("unmounting aborts a running check", () => {
  let signal;
  const view = mount(
    () => [Person.rule("name", async (_, context) => new Promise(() => ({ signal } = context)))],
    () => null,
  );
  act(() => view.form.setValue("name", "Ada"));
  expect(signal.aborted).toBe(false);
  view.unmount();
  expect(signal.aborted).toBe(true);
});

test("a wrong path, and a missing provider, are clear errors", () => {
  const { form } = mount(
    () => [Person],
    () => null,
  );
  const quiet = (event) => event.preventDefault();
  window.addEventListener("error", quiet);
  for (const use of [form.register, form.field, form.errorProps]) expect(() => use("nmae")).toThrow(/nmae/);
  expect(() => renderHook(() => useField(form, "nmae"))).toThrow(/nmae/);
  expect(() => renderHook(() => useFormContext())).toThrow(/useReliantForm/);
  window.removeEventListener("error", quiet);
  console.error.mockClear();
});

test("useUndoHistory undoes and redoes a run of typing", async () => {
  function Buttons({ form }) {
    const { undo, redo, canUndo, canRedo } = useUndoHistory(form);
    return (
      <>
        <button name="undo" disabled={!canUndo} onClick={undo} />
        <button name="redo" disabled={!canRedo} onClick={redo} />
      </>
    );
  }
  mount(
    () => [Person, { initialValues: { name: "Ada" } }],
    (form) => [<input key="input" {...form.register("name")} />, <Buttons key="buttons" form={form} />],
  );
  const shown = () => [control("name").value, control("undo").disabled, control("redo").disabled];
  expect(shown()).toEqual(["Ada", true, true]);
  await userEvent.type(control("name"), " Lovelace");
  await userEvent.click(control("undo"));
  expect(shown()).toEqual(["Ada", true, false]);
  await userEvent.click(control("redo"));
  expect(shown()).toEqual(["Ada Lovelace", false, true]);
});
