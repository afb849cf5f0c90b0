import { Interface } from "reliant-type";
import * as entry from "reliant-type/svelte";
import { describe, expect, test } from "vitest";
import Input from "./Input.svelte";
import Inputs from "./Inputs.svelte";
import { act, deepState, show } from "./page.svelte.js";
import Rows from "./Rows.svelte";

const { useField, useFieldArray } = entry;
const Tags = Interface({ tags: "string(2,)[]" });
const control = (name) => document.getElementsByName(name)[0];
const type = (name, value) =>
  act(() => {
    control(name).value = value;
    control(name).dispatchEvent(new Event("input", { bubbles: true }));
  });

describe.each([10, 300])("with %i fields", (count) => {
  const names = Array.from({ length: count }, (_, index) => `f${index}`);

  test("a keystroke runs only what read what changed", async () => {
    const runs = [];
    const definition = Object.fromEntries(names.map((name) => [name, "string(2,)"]));
    const schema = Interface({ ...definition, extra: "when f0=show *? string" });
    show({ schema, options: { mode: "onChange" }, content: Inputs, props: { names: [...names, "extra"], runs } });
    runs.length = 0;
    await type("f5", "a");
    expect(runs.splice(0)).toEqual(["f5"]);
    expect(document.querySelector("output").textContent).toBe('{"f5":"Enter at least 2 characters"}');
    await type("f0", "show");
    expect(new Set(runs)).toEqual(new Set(["extra"]));
  });

  test("a keystroke in a row does not run the list", async () => {
    const runs = [];
    show({
      schema: Tags,
      options: { initialValues: { tags: names }, mode: "onChange" },
      content: Rows,
      props: { runs },
    });
    await type("tags.3", "A");
    expect([runs, [...document.querySelectorAll("span.error")].find((one) => one.textContent).id]).toEqual([
      ["list"],
      control("tags.3").getAttribute("aria-describedby"),
    ]);
    await act(() => document.querySelector("button").click());
    expect(control(`tags.${count}`).value).toBe("new");
  });
});

test("the options are followed, also deep inside", async () => {
  const context = deepState({ user: { plan: "free" } });
  const schema = Interface({ name: "string", code: "when user.plan=pro *? string" }, { context: ["user"] });
  const options = { context, reinitialize: true };
  const { update } = show({ schema, options, content: Inputs, props: { names: ["name", "code"] } });
  await update({ options: { ...options, initialValues: { name: "Ada" } } });
  expect([control("name").value, control("code")]).toEqual(["Ada", undefined]);
  await act(() => (context.user.plan = "pro"));
  expect(control("code")).toBeDefined();
});

test("a field may come with its schema, in one change", async () => {
  const { form, update } = show({ schema: Interface({ a: "string" }), content: Inputs, props: { names: ["a"] } });
  await type("a", "one");
  await update({ schema: Interface({ a: "string", b: "int" }), props: { names: ["a", "b"] } });
  await type("b", "2");
  expect((await form.submit()).data).toEqual({ a: "one", b: 2 });
});

test("the undo history is reactive, and a row comes back with its control's text", async () => {
  const { form } = show({ schema: Tags, options: { initialValues: { tags: ["aa"] } }, content: Rows });
  const undo = document.getElementById("undo");
  expect(undo.disabled).toBe(true);
  await type("tags.0", "one");
  await act(() => form.array("tags").remove(0));
  await act(() => undo.click());
  expect([control("tags.0").value, undo.disabled]).toEqual(["one", false]);
  await act(() => undo.click());
  expect([control("tags.0").value, undo.disabled]).toEqual(["aa", true]);
});

test("a draft follows its key", async () => {
  const stored = new Map();
  const storage = { getItem: (key) => stored.get(key), setItem: (...entry) => stored.set(...entry), removeItem() {} };
  const propsWith = (key) => ({ draftOptions: { key, storage } });
  const options = { initialValues: { tags: ["aa"] } };
  const { update, stop } = show({ schema: Tags, options, content: Rows, props: propsWith("first") });
  await type("tags.0", "one");
  await update({ props: propsWith("second") });
  await type("tags.0", "two");
  await act(stop);
  expect([stored.get("first"), stored.get("second")]).toEqual([
    expect.stringContaining("one"),
    expect.stringContaining("two"),
  ]);
});

test("a component that drops the attachment gets a warning", async () => {
  const props = (form) => ({ given: form, propsOf: () => ({ name: form.register("name").name }) });
  await act(() => show({ schema: Interface({ name: "string" }), content: Input, props }));
  await type("name", "Ada");
  expect(console.warn.mock.calls.splice(0)).toEqual([[expect.stringContaining('control("name")')]]);
});

test("the end of the component aborts the form's checks, and frees its ids", () => {
  let signal;
  const schema = Interface({ name: "string" }).rule("name", async (_, rule) => new Promise(() => ({ signal } = rule)));
  const [first, second] = [show({ schema }), show({ schema })];
  const ids = [first, second].map(({ form }) => form.errorProps("name").id);
  expect(ids[0]).not.toBe(ids[1]);
  first.form.setValue("name", "Ada");
  first.stop();
  expect([signal.aborted, show({ schema }).form.errorProps("name").id]).toEqual([true, ids[0]]);
});

test("a wrong path, and a missing form, are clear errors", () => {
  const { form } = show({ schema: Tags });
  for (const use of [form.register, form.field, (path) => useField(form, path), (path) => useFieldArray(form, path)])
    expect(() => use("tgas")).toThrow(/tgas/);
  expect(() => useField(undefined, "tags")).toThrow(/useReliantForm/);
});

// Node cannot load this entry by itself, so it is not among those of e2e/package.
test("the exports are those that are promised", () => {
  expect(Object.keys(entry).sort().join(" ")).toBe(
    "FieldError Fields useAutosave useDraft useField useFieldArray useFormContext useReliantForm useUndoHistory",
  );
});
