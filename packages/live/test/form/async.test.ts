import { createForm, Interface, Make } from "reliant-type";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { z } from "zod";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const pass = (ms) => vi.advanceTimersByTimeAsync(ms);
const delay = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

function signUp(options = {}) {
  const signals = [];
  const isFree = vi.fn(async (name, { signal }) => {
    signals.push(signal);
    await delay(100);
    return name !== "taken" || "Taken";
  });
  const onSubmit = vi.fn();
  const schema = Interface({ name: "string(2,)", other: "string" }).rule("name", isFree, { debounce: 500 });
  return { form: createForm(schema, { mode: "onChange", onSubmit, ...options }), isFree, signals, onSubmit };
}

test("it is validating from the keystroke, through the debounce, until the answer", async () => {
  const { form, isFree } = signUp();
  form.setValue("name", "taken");
  expect([form.getField("name").validating, form.getState()]).toMatchObject([
    true,
    { isValid: false, isValidating: true },
  ]);
  await pass(499);
  expect(isFree).not.toHaveBeenCalled();
  await pass(101);
  expect(form.getField("name")).toMatchObject({ validating: false, error: "Taken" });
});

test("it first runs on an edit or a submit, after the field's other checks pass", async () => {
  const { form, isFree } = signUp({ initialValues: { name: "taken" } });
  form.setValue("other", "x");
  await pass(1000);
  expect([isFree.mock.calls.length, form.getState().isValid]).toEqual([0, true]);
  const submitting = form.submit();
  await pass(100);
  expect((await submitting).errors[0].message).toBe("Taken");
  form.setValue("name", "t");
  await pass(1000);
  expect(isFree).toHaveBeenCalledTimes(1);
});

test("a newer edit aborts the older run, whose answer is dropped", async () => {
  const { form, signals } = signUp();
  form.setValue("name", "taken");
  await pass(550);
  form.setValue("name", "free");
  await pass(100);
  expect([signals[0].aborted, form.getField("name").error]).toEqual([true, undefined]);
  await pass(500);
  expect([signals[1].aborted, form.getState().isValid]).toEqual([false, true]);
});

test("submit skips the wait, and a verdict stands through other edits and submits", async () => {
  const { form, isFree, onSubmit } = signUp();
  form.setValue("name", "free");
  const submitting = form.submit();
  expect(form.submit()).toBe(submitting);
  await pass(100);
  expect(onSubmit).toHaveBeenCalledExactlyOnceWith({ name: "free", other: "" });
  form.setValue("other", "x");
  await form.submit();
  expect([isFree.mock.calls.length, form.getState().submitCount]).toEqual([1, 2]);
});

test("an edit during the wait is checked, and submitted, too", async () => {
  const { form, onSubmit } = signUp();
  form.setValue("name", "taken");
  const both = Promise.all([form.validate(["name"]), form.submit()]);
  await pass(50);
  form.setValue("name", "free");
  await pass(100);
  expect(await both).toMatchObject([true, { success: true }]);
  expect(onSubmit).toHaveBeenCalledExactlyOnceWith({ name: "free", other: "" });
});

test.each(["reset", "destroy"])("%s stops the checks, and a waiting submit gives up", async (action) => {
  const { form, signals, onSubmit } = signUp({ initialValues: { name: "first" } });
  form.setValue("name", "free");
  const submitting = form.submit();
  form[action]();
  await pass(1000);
  expect([(await submitting).success, signals.map(({ aborted }) => aborted), onSubmit.mock.calls]).toEqual([
    false,
    [true],
    [],
  ]);
  expect(form.getState()).toMatchObject({ isSubmitting: false, isValidating: false });
});

test("a rule runs again when what it read changes, also what it read after an await", async () => {
  const schema = Interface({ country: "string", zip: "string" }).rule("zip", async (zip, { values, context }) => {
    await delay(10);
    return `${values.country} ${zip} ${context.year}`;
  });
  const form = createForm(schema, { mode: "onChange", context: { year: 1 } });
  const errorAfter = async (change) => (change(), await pass(10), form.getField("zip").error);
  expect(await errorAfter(() => form.setValue("zip", "1"))).toBe(" 1 1");
  expect(await errorAfter(() => form.setValue("country", "de"))).toBe("de 1 1");
  expect(await errorAfter(() => form.setContext({ year: 2 }))).toBe("de 1 2");
});

test("a rule that failed by itself is tried again on submit", async () => {
  const check = vi.fn().mockRejectedValueOnce(new Error("offline")).mockResolvedValue(true);
  const form = createForm(Interface({ a: "string!" }).rule("a", check), { mode: "onChange" });
  form.setValue("a", "x");
  await pass(0);
  expect(form.getField("a").issues[0].code).toBe("rule_failed");
  expect((await form.submit()).success).toBe(true);
});

test("a pending check travels with its row, and ends with it", async () => {
  const signals = [];
  const schema = Interface({ rows: [{ name: "string" }] }).rule(
    "rows.*.name",
    async (name, { signal }) => (signals.push(signal), await delay(100), name),
  );
  const form = createForm(schema, { initialValues: { rows: [{}, {}] }, mode: "onChange" });
  form.setValue("rows.0.name", "first");
  form.setValue("rows.1.name", "second");
  form.array("rows").remove(0);
  await pass(100);
  expect([form.getState().errors, signals.map(({ aborted }) => aborted)]).toEqual([
    { "rows.0.name": "second" },
    [true, false],
  ]);
});

test("async transforms and foreign schemas are waited for", async () => {
  const schema = Interface({
    n: Make.field("int").transform(async (n) => (await delay(10), n * 2)),
    word: z.string().refine(async (word) => (await delay(10), word !== "no"), "Not that"),
  }).transform(async (data) => (await delay(10), [data]));
  const form = createForm(schema, { mode: "onChange" });
  form.setValues({ n: "2", word: "no" });
  expect(form.getState().isValidating).toBe(true);
  await pass(10);
  expect(form.getState()).toMatchObject({ isValidating: false, errors: { word: "Not that" } });
  form.setValue("word", "yes");
  const submitting = form.submit();
  await pass(20);
  expect((await submitting).data).toEqual([{ n: 4, word: "yes" }]);
});

test("if the handler throws, submit rejects and the values stay", async () => {
  const form = createForm(Interface({ a: "string" }), {
    onSubmit: () => delay(10).then(() => Promise.reject(new Error("down"))),
  });
  form.setValue("a", "x");
  const outcome = expect(form.submit()).rejects.toThrow("down");
  expect(form.getState().isSubmitting).toBe(true);
  await pass(10);
  await outcome;
  expect(form.getState()).toMatchObject({ isSubmitting: false, values: { a: "x" } });
});
