import { autosave, createForm, Interface } from "reliant-type";
import { afterEach, beforeEach, expect, test, vi } from "vitest";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const Note = Interface({ text: "string!", other: "string?" });
const wait = (time = 0) => vi.advanceTimersByTimeAsync(time);

/** A note on a server. Each request waits until the test lets it arrive. */
function start({ schema = Note, patches = false, onSubmit } = {}) {
  const server = { text: "A" };
  const requests = [];
  const send = (data) => {
    const body = patches ? form.getChanges() : data;
    return new Promise((resolve, reject) =>
      requests.push(
        (isAnswerLost) => (Object.assign(server, body), isAnswerLost ? reject(new Error("Lost")) : resolve()),
      ),
    );
  };
  const form = createForm(schema, { initialValues: { text: "A" }, onSubmit: onSubmit ?? send });
  const saving = autosave(form, send, { debounce: 100 });
  const arrive = (index = 0, isAnswerLost = false) => (requests.splice(index, 1)[0](isAnswerLost), wait());
  async function flush() {
    const flushed = saving.flush();
    for (await wait(); requests.length; await wait(200)) await arrive();
    return flushed;
  }
  return { form, saving, server, requests, arrive, flush };
}

const races = {
  async "B is submitted"({ form, arrive }) {
    void form.submit();
    await arrive();
  },
  async "B is submitted, and the form reset"({ form, arrive }) {
    void form.submit();
    await arrive();
    form.reset();
  },
  async "the form is reset while B is being saved"({ form }) {
    await wait(100);
    form.reset();
  },
  async "a refetch comes while B is being saved"({ form, arrive }) {
    await wait(100);
    form.setInitialValues({ text: "A", other: "New" });
    await arrive();
  },
  async "a colleague's text comes while B is being saved"({ form, arrive }) {
    await wait(100);
    form.setInitialValues({ text: "C" });
    await wait(10);
    await arrive();
    expect(form.getField("text").value).toBe("B");
  },
  async "B is stored, but its answer is lost"({ arrive }) {
    await wait(100);
    await arrive(0, true);
  },
  async "a submit of A overtakes the save of B"({ form, arrive }) {
    await wait(100);
    form.setValue("text", "A");
    void form.submit();
    await arrive(1);
    await arrive();
  },
};

test.each(
  Object.keys(races).flatMap((race) => [
    [race, false],
    [race, true],
  ]),
)("the server ends up with A after %s (with a PATCH: %s)", async (race, patches) => {
  const note = start({ patches });
  note.form.setValue("text", "B");
  await races[race](note);
  note.form.setValue("text", "A");
  expect([await note.flush(), note.server.text, note.saving.status]).toEqual([true, "A", "saved"]);
});

test("a flush inside onSubmit ends", async () => {
  const note = start({ onSubmit: () => note.saving.flush() });
  note.form.setValue("text", "B");
  const submission = note.form.submit();
  await note.arrive();
  expect([(await submission).success, note.server.text]).toEqual([true, "B"]);
});

test.each([
  ["free", "free"],
  ["taken", "A"],
])("a form that is destroyed during the check of %s leaves %s on the server", async (text, stored) => {
  const check = (value) => new Promise((resolve) => setTimeout(resolve, 50, value !== "taken"));
  for (const order of [
    ["destroy", "flush"],
    ["flush", "destroy"],
  ]) {
    const { form, saving, server, requests, arrive } = start({ schema: Note.rule("text", check, { debounce: 500 }) });
    form.setValue("text", text);
    for (const step of order) void (step === "flush" ? saving.flush() : form.destroy());
    saving.stop();
    await wait(1000);
    if (requests.length) await arrive();
    expect(server.text).toBe(stored);
  }
});

test("a form that unmounts during its submit does not send the same values beside it", async () => {
  const { form, saving, requests, arrive } = start();
  form.setValue("text", "B");
  void form.submit();
  form.destroy();
  const flushed = saving.flush();
  await wait();
  expect(requests).toHaveLength(1);
  form.setInitialValues({ text: "B" });
  await arrive();
  expect([await flushed, requests]).toEqual([true, []]);
});

test.each(["before", "after"])("a newer record that comes %s a save fails is merged and saved", async (when) => {
  const { form, saving, requests, arrive } = start();
  const refetch = () => form.setInitialValues({ text: "A", other: "Theirs" });
  form.setValue("text", "B");
  await wait(100);
  if (when === "before") refetch();
  await arrive(0, true);
  if (when === "after") refetch();
  await wait(100);
  await arrive(0, true);
  await wait(10_000);
  expect([saving.status, requests]).toEqual(["failed", []]);
});

test("a conflict is not saved until the person has settled it", async () => {
  const { form, saving, server, flush, arrive } = start();
  form.setValue("text", "B");
  form.setInitialValues({ text: (server.text = "C") });
  expect([await flush(), saving.status, server.text]).toEqual([false, "invalid", "C"]);
  form.resolveConflict("text", "mine");
  await wait(100);
  await arrive();
  expect([saving.status, server.text]).toEqual(["saved", "B"]);
});

test("an edit of one record is never saved under the next", async () => {
  const save = vi.fn();
  const form = createForm(Interface({ text: "string", other: "string" }), { initialValues: { id: 1, text: "One" } });
  const saving = autosave(form, save, { debounce: 100 });
  form.setValue("other", "For one");
  form.setInitialValues(undefined);
  await wait(1000);
  form.setInitialValues({ id: 2, text: "Two" });
  expect([await saving.flush(), save.mock.calls]).toEqual([true, []]);
});

test("a server that ignores a field is not sent it for good", async () => {
  const form = createForm(Interface({ text: "string", version: "int" }), { initialValues: { text: "A", version: 1 } });
  const save = vi.fn(async ({ version }) => form.setInitialValues({ text: "A", version: version + 1 }));
  autosave(form, save, { debounce: 100 });
  form.setValue("text", "B");
  await wait(60_000);
  expect(save.mock.calls.length).toBeLessThan(3);
});
