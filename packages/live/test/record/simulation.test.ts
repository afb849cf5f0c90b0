import fc from "fast-check";
import { autosave } from "reliant-type";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { actions, simulate } from "./simulation";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const stepBy = (who, kinds) =>
  fc.record({ who: fc.constant(who), action: fc.constantFrom(...kinds), at: fc.nat(5), to: fc.nat(5) });
const step = fc.oneof(
  { arbitrary: stepBy(0, actions.tab), weight: 5 },
  { arbitrary: stepBy(1, actions.tab), weight: 1 },
  { arbitrary: stepBy("colleague", actions.colleague), weight: 1 },
  { arbitrary: stepBy("network", actions.network), weight: 5 },
);
const steps = fc.array(step, { maxLength: 50, size: "max" });

test("whatever happens, nothing typed is lost, nothing is saved unmeant, and saved is true", async () => {
  await fc.assert(fc.asyncProperty(steps, (played) => simulate(played)));
});

const planted = {
  "a refetch replaces the form": [{ receive: (form, record) => form.reset(record) }, /is lost/],
  "rows are merged by position": [
    {
      receive(form, record) {
        const { lines } = form.getState().values;
        const isEdited = (index) => lines[index] && form.getField(`lines.${index}.text`).dirty;
        const edits = record.lines.flatMap((_, index) => (isEdited(index) ? [[index, lines[index].text]] : []));
        form.setInitialValues(record);
        for (const [index, text] of edits)
          if (form.array("lines").keys[index]) form.setValue(`lines.${index}.text`, text);
      },
    },
    /has moved|is lost/,
  ],
  "conflicts are settled in silence": [
    {
      receive(form, record) {
        form.setInitialValues(record);
        for (const path of form.getState().conflicts) form.resolveConflict(path, "mine");
      },
    },
    /overwritten unseen/,
  ],
  "a failed save counts as saved": [
    { autosave: (form, save, options) => autosave(form, (data) => save(data).catch(() => {}), options) },
    /"saved" is not true|is lost|lacks/,
  ],
  "the draft has all values": [
    { stored: (text, form) => text.replace("{", `{"values":${JSON.stringify(form.getState().values)},`) },
    /a secret is stored/,
  ],
};

test.each(Object.keys(planted))("the simulation fails when %s", async (name) => {
  const [faults, complaint] = planted[name];
  const property = fc.asyncProperty(steps, (played) => simulate(played, faults));
  const { errorInstance } = await fc.check(property, { seed: 1, numRuns: 2000, endOnFailure: true });
  expect(errorInstance?.message).toMatch(complaint);
});
