import fc from "fast-check";
import { autosave, createForm, Interface } from "reliant-type";
import { afterEach, beforeEach, expect, test, vi } from "vitest";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const Note = Interface({ text: "string!", count: "int?" });

function start(schema = Note) {
  const form = createForm(schema, { initialValues: { text: "a" } });
  const saves = [];
  const saving = autosave(form, (data) => new Promise((finish, fail) => saves.push({ data, finish, fail })), {
    debounce: 100,
  });
  return { form, saves, saving };
}

const wait = (time = 0) => vi.advanceTimersByTimeAsync(time);

test("it saves valid, changed output after a pause, which then is the clean state", async () => {
  const { form, saves, saving } = start();
  const statuses = [];
  saving.subscribe(({ status }) => statuses.push(status));
  form.setValue("count", "x");
  await wait(100);
  expect(form.getState().errors).toEqual({});
  form.setValue("count", "1");
  await wait(99);
  form.setValue("count", "12");
  await wait(100);
  saves[0].finish();
  await wait();
  form.setValue("count", "012");
  await wait(100);
  expect(saves.map(({ data }) => data)).toEqual([{ text: "a", count: 12 }]);
  expect(statuses).toEqual(["pending", "invalid", "pending", "saving", "saved", "pending", "saved"]);
  expect(form.getState()).toMatchObject({ isDirty: false, submitCount: 0, submitStatus: "idle" });
});

test("it waits for the save of an autosave that has stopped, as when a component mounts again", async () => {
  const { form, saves, saving } = start();
  form.setValue("text", "b");
  void saving.flush();
  saving.stop();
  const save = vi.fn();
  const next = autosave(form, save, { debounce: 100 });
  form.setValue("text", "c");
  await wait(100);
  expect([next.status, save.mock.calls]).toEqual(["saving", []]);
  saves[0].finish();
  await wait();
  expect([next.status, save.mock.calls]).toEqual(["saved", [[{ text: "c" }]]]);
  expect(form.getState().isDirty).toBe(false);
});

test("a failed save keeps the form dirty, and is tried again by a flush", async () => {
  const { form, saves, saving } = start();
  form.setValue("text", "b");
  const first = saving.flush();
  saves[0].fail(new Error("Offline"));
  expect(await first).toBe(false);
  await wait(10_000);
  expect([saving.status, saving.error.message, form.getState().isDirty, saves.length]).toEqual([
    "failed",
    "Offline",
    true,
    1,
  ]);
  const second = saving.flush();
  saves[1].finish();
  expect([await second, saving.error]).toEqual([true, undefined]);
});

test("a save that sets errors has failed, and one that sets initial values is believed", async () => {
  const { form, saves, saving } = start();
  form.setValue("text", "b");
  await wait(100);
  saves[0].finish(form.setErrors({ text: "No" }));
  await wait();
  expect([saving.status, form.getField("text").error, form.getState().isDirty]).toEqual(["failed", "No", true]);
  form.setValue("text", " c ");
  await wait(100);
  saves[1].finish(form.setInitialValues({ text: "C" }));
  await wait(1000);
  expect([form.getField("text").value, form.getState().isDirty, saves.length]).toEqual(["C", false, 2]);
});

test("it waits for async rules, and stops when told to", async () => {
  const { form, saves, saving } = start(Note.rule("text", async (text) => text !== "taken", { debounce: 5000 }));
  form.setValue("text", "taken");
  expect(await saving.flush()).toBe(false);
  form.setValue("text", "free");
  await wait(100);
  saves[0].finish();
  form.setValue("text", "later");
  saving.stop();
  await wait(10_000);
  expect(saves.map(({ data }) => data.text)).toEqual(["free"]);
});

test("saves never overlap, and the last edit is saved last", async () => {
  const step = fc.constantFrom("a", "b", "c", "", "wait", "flush", "finish", "fail");
  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 25, size: "max" }), fc.constantFrom("a", "b"), async (steps, last) => {
      const { form, saves, saving } = start();
      let [stored, settled] = ["a", 0];
      for (const action of [...steps, last, "finish", "wait", "finish", "wait", "finish"]) {
        const open = saves[settled];
        if (action === "flush") void saving.flush();
        else if (action.length < 2) form.setValue("text", action);
        else if (open && action !== "wait") {
          settled++;
          if (action === "finish") stored = open.data.text;
          open[action]();
        }
        await wait(action === "wait" ? 100 : 0);
        expect(saves.length - settled).toBeLessThan(2);
      }
      const flushed = saving.flush();
      if (saves[settled]) {
        // Only a failure may have left something to try again.
        expect(steps).toContain("fail");
        stored = saves[settled].data.text;
        saves[settled].finish();
      }
      expect([await flushed, stored, form.getField("text").value, form.getState().isDirty]).toEqual([
        true,
        last,
        last,
        false,
      ]);
      saving.stop();
    }),
  );
});

test("what it cannot use is named", () => {
  expect(() => autosave({}, () => {})).toThrow("Expected a whole form");
  expect(() => autosave(createForm(Note), { debounce: 1 })).toThrow("function that saves");
  expect(() => autosave(createForm(Note), () => {}, { delay: 1 })).toThrow("delay");
});
