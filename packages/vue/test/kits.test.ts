import { cleanup, fireEvent, render } from "@testing-library/vue";
import { createPinia, defineStore } from "pinia";
import { Interface } from "reliant-type";
import { Field, FieldError, Fields, useAutosave, useFieldArray, useReliantForm } from "reliant-type/vue";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { computed, h, nextTick, reactive, ref } from "vue";

const Person = Interface({ name: "string(2,)", age: "number?", tags: "string[]" });
const control = (name) => document.getElementsByName(name)[0];
const takeWarnings = () => console.warn.mock.calls.splice(0).map(([message]) => message);

beforeEach(() => void vi.spyOn(console, "warn").mockImplementation(() => {}));
afterEach(() => {
  cleanup();
  const warnings = takeWarnings();
  vi.restoreAllMocks();
  expect(warnings).toEqual([]);
});

const inputWith = (model) => ({
  props: [model],
  emits: [`update:${model}`],
  setup:
    (props, { emit }) =>
    () =>
      h("input", { value: props[model], onInput: ({ target }) => emit(`update:${model}`, target.value) }),
});

function mount(view, options) {
  const result = {};
  render({ setup: () => ((result.form = useReliantForm(Person, options)), () => view(result.form)) });
  return result.form;
}

test.each(["value", "text", "modelValue"])(
  "control binds a v-model called %s, also through a wrapper",
  async (model) => {
    const Input = inputWith(model);
    const Wrapper = { props: ["open"], emits: ["update:open"], render: () => h(Input) };
    const form = mount(({ control }) => h(Wrapper, control("name", { model })), { initialValues: { name: "Ada" } });
    expect(control("name").value).toBe("Ada");
    await fireEvent.update(control("name"), "Grace");
    expect(form.getChanges()).toEqual({ name: "Grace" });
  },
);

test.each(["value", "text"])("control warns of a component whose only v-model is %s", (model) => {
  const Input = inputWith(model);
  mount(({ control }) => h(Input, control("name")));
  expect(takeWarnings()).toEqual([expect.stringContaining(`control("name", { model: "${model}" })`)]);
});

test("control refuses an option that it does not have", () => {
  expect(() => useReliantForm(Person).control("name", { modle: "value" })).toThrow(/modle/);
});

test("half a number stays on the screen, and the component gets a number", async () => {
  const Input = inputWith("modelValue");
  const form = mount(({ control }) => h(Input, control("age", "number")));
  await fireEvent.update(control("age"), "1.50");
  expect([control("age").value, form.control("age", "number").modelValue]).toEqual(["1.50", 1.5]);
  form.reset();
  await nextTick();
  expect(control("age").value).toBe("");
});

const newForm = () => useReliantForm(Person, { mode: "onChange", initialValues: { tags: ["a"] } });

test.each([
  ["reactive()", () => reactive(newForm())],
  ["a ref", () => ref(newForm()).value],
  ["a Pinia store", () => defineStore("page", () => ({ form: newForm() }))(createPinia()).form],
  ["a Pinia store of its own", () => defineStore("form", newForm)(createPinia())],
])("a form kept in %s works", async (_, keep) => {
  const [form, save] = [keep(), vi.fn()];
  let saving;
  render({
    setup() {
      const { rows } = useFieldArray(form, "tags");
      saving = useAutosave(form, save);
      return () =>
        h("form", form.formProps, [
          h(Field, { form, name: "name" }, ({ field }) => h("input", field.props)),
          h(FieldError, { form, name: "name", as: "output" }),
          h(Fields, { form, name: "age" }),
          rows.value.map(({ key, name }) => h("input", { key, ...form.register(name) })),
        ]);
    },
  });
  await fireEvent.update(control("name"), "A");
  expect(document.querySelector("output").textContent).toBe("Enter at least 2 characters");
  for (const [name, text] of Object.entries({ name: "Ada", age: "36", "tags.0": "b" }))
    await fireEvent.update(control(name), text);
  expect([await saving.flush(), form.isValid]).toEqual([true, true]);
  expect(save.mock.calls.map(([data]) => data)).toEqual([{ name: "Ada", age: 36, tags: ["b"] }]);
});

test("a component gets the locks of its field as Vue spells them, and follows them", async () => {
  const readOnly = ref(["name"]);
  const { control } = useReliantForm(Person, { readOnly, disabled: () => ["age"] });
  expect([control("name").readonly, control("age").disabled]).toEqual([true, true]);
  readOnly.value = [];
  await nextTick();
  expect(control("name")).not.toHaveProperty("readonly");
});

test("translate is a function or a ref, and never a getter", async () => {
  for (const translate of [({ code }) => code, ref(({ code }) => code)]) {
    const form = useReliantForm(Person, { translate });
    await form.submit();
    expect(form.errors.value.name).toBe("required");
  }
});

test("a field's parsed value is followed by itself", () => {
  const form = useReliantForm(Person);
  const total = computed(() => [form.field("age").parsed, form.parsed.value.age]);
  expect(total.value).toEqual([undefined, undefined]);
  form.setValue("age", "36");
  expect(total.value).toEqual([36, 36]);
});
