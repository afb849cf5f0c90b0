import { cleanup, fireEvent, render } from "@testing-library/vue";
import { Interface } from "reliant-type";
import { Field, useField, useFieldArray, useFormContext, useReliantForm, useUndoHistory } from "reliant-type/vue";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { effectScope, h, nextTick, reactive, ref, toRefs } from "vue";

const Person = Interface({ name: "string(2,)", age: "int?", tags: "string[]", pets: "string[]" });
const control = (name) => document.getElementsByName(name)[0];
const type = (name, value) => fireEvent.update(control(name), value);

// A warning from Vue fails the test.
beforeEach(() => void vi.spyOn(console, "warn").mockImplementation(() => {}));
afterEach(() => {
  cleanup();
  const { calls } = console.warn.mock;
  vi.restoreAllMocks();
  expect(calls).toEqual([]);
});

describe.each([10, 1000])("with %i fields", (count) => {
  const names = Array.from({ length: count }, (_, index) => `f${index}`);

  test("mounting is one pass, and a keystroke renders only what read what changed", async () => {
    const renders = [];
    const definition = Object.fromEntries(names.map((name) => [name, "string(2,)"]));
    const slot = ({ field }) => renders.push(field.name) && field.active && [h("input", field.props), field.error];
    render({
      setup() {
        useReliantForm(Interface({ ...definition, extra: "when f0=show *? string" }), { mode: "onChange" });
        return () => renders.push("form") && [...names, "extra"].map((name) => h(Field, { name }, slot));
      },
    });
    await nextTick();
    expect(renders.splice(0)).toEqual(["form", ...names, "extra"]);
    await type("f5", "a");
    expect(renders.splice(0)).toEqual(["f5"]);
    await type("f0", "show");
    expect(renders).toEqual(["extra"]);
  });

  test("a keystroke in a row does not render the list", async () => {
    let renders = 0;
    render({
      setup() {
        const { register } = useReliantForm(Person, { initialValues: { tags: names } });
        const { rows } = useFieldArray("tags");
        return () => ++renders && rows.value.map(({ key, name }) => h("input", { key, ...register(name) }));
      },
    });
    await type("tags.3", "Ada");
    expect([renders, control("tags.4").value]).toEqual([1, "f4"]);
  });
});

test("a template uses destructured refs, v-model, a wrapper component and handleSubmit", async () => {
  const save = vi.fn();
  render({
    components: { Wrapped: { template: '<label><input name="inner"></label>' } },
    setup() {
      const form = useReliantForm(Person);
      return { ...form, name: useField(form, "name"), onSubmit: form.handleSubmit(save) };
    },
    template: `<form @submit="onSubmit">
      <input name="kit" v-model="name.value" @blur="name.blur"><Wrapped v-bind="register('age')" />
      <p>{{ errors.name }} {{ field("age").dirty }} {{ isValid }}</p></form>`,
  });
  await type("kit", "A");
  await fireEvent.blur(control("kit"));
  expect(document.querySelector("p").textContent).toBe("Enter at least 2 characters false false");
  await type("kit", "Ada");
  await type("inner", "36");
  expect(document.querySelector("p").textContent).toBe(" true true");
  await fireEvent.submit(document.forms[0]);
  expect(save.mock.calls).toEqual([[{ name: "Ada", age: 36, tags: [], pets: [] }]]);
});

test("paths may be refs or getters, and toRefs takes a field apart", async () => {
  const form = useReliantForm(Person, { initialValues: { name: "Ada", age: 36, tags: ["a"] } });
  const [path, list] = [ref("name"), ref("tags")];
  const { value, name } = toRefs(useField(form, path));
  const { rows, append } = useFieldArray(form.store, () => list.value);
  expect([value.value, rows.value.length]).toEqual(["Ada", 1]);
  path.value = "age";
  list.value = "pets";
  await nextTick();
  value.value = 37;
  append("cat");
  form.setValue("name", "Bob");
  expect([name.value, value.value, rows.value.map((row) => row.name)]).toEqual(["age", 37, ["pets.0"]]);
  expect(form.values.value).toEqual({ name: "Bob", age: 37, tags: ["a"], pets: ["cat"] });
});

test("the schema and the options may be reactive, also deep inside", async () => {
  const [min, initialValues, context] = [ref(2), ref(), reactive({ user: { plan: "free" } })];
  const { field, values, isValid } = useReliantForm(
    () => Interface({ name: `string(${min.value},)`, code: "when user.plan=pro *? string" }),
    { context, initialValues, reinitialize: true },
  );
  initialValues.value = { name: "Ada" };
  await nextTick();
  expect([values.value, isValid.value, field("code").active]).toEqual([{ name: "Ada" }, true, false]);
  context.user.plan = "pro";
  min.value = 5;
  await nextTick();
  expect([values.value, isValid.value, field("code").active]).toEqual([{ name: "Ada" }, false, true]);
});

test("the end of a scope stops a field, and aborts the form's checks", () => {
  let signal;
  const [outer, inner] = [effectScope(), effectScope()];
  const schema = Person.rule("name", async (_, context) => new Promise(() => ({ signal } = context)));
  const form = outer.run(() => useReliantForm(schema));
  const field = inner.run(() => useField(form, "name"));
  inner.stop();
  form.setValue("name", "Ada");
  expect([field.value, signal.aborted]).toEqual([undefined, false]);
  outer.stop();
  expect(signal.aborted).toBe(true);
});

test("a wrong path, and a missing form, are clear errors", () => {
  const form = useReliantForm(Person);
  for (const use of [form.register, form.field, (path) => useField(form, path), (path) => useFieldArray(form, path)])
    expect(() => use("nmae")).toThrow(/nmae/);
  for (const use of [useFormContext, () => useField("name")]) expect(use).toThrow(/useReliantForm/);
});

test("the undo history's state is refs, and it ends with its scope", () => {
  const form = useReliantForm(Person, { initialValues: { name: "Ada" } });
  const scope = effectScope();
  const { undo, redo, canUndo, canRedo } = scope.run(() => useUndoHistory(form));
  form.setValue("name", "Grace");
  expect([canUndo.value, canRedo.value]).toEqual([true, false]);
  undo();
  expect([form.values.value.name, canUndo.value, canRedo.value]).toEqual(["Ada", false, true]);
  scope.stop();
  redo();
  expect(form.values.value.name).toBe("Ada");
});
