import fc from "fast-check";
import { fields, fieldsWith, isFlag, isList, seatFields } from "./fields.js";

/** Something that a field's control can show. */
function entryOf(field) {
  const { type, options } = field;
  if (isFlag(field)) return fc.boolean();
  if (isList(field)) return fc.subarray(options);
  if (options) return fc.constantFrom(...new Set(["", ...options]));
  if (type === "number") return fc.constantFrom("", "7", "42");
  if (type === "date") return fc.constantFrom("", "2024-05-03", "1999-12-31");
  return fc.constantFrom("", "Ada", "b", "a&b=", '<é">', type === "textarea" ? "One\nTwo" : "1 + 1");
}

const entriesOf = (some) => Object.fromEntries(some.map((field) => [field.name, entryOf(field)]));
const seat = fc.record(entriesOf(seatFields), { noNullPrototype: true });
const seats = fc.array(seat, { maxLength: 3 });
export const formEntries = fc.record({ ...entriesOf(fields), seats }, { noNullPrototype: true });

const all = fieldsWith(3);
const ofType = (...types) => all.filter(({ type }) => types.includes(type));
const index = fc.nat(3);
const part = fc.constantFrom(
  ...fields.map(({ name }) => name),
  "seats",
  ...seatFields.map(({ name }) => `seats.${name}`),
);

const step = (kind, details = {}) => fc.record({ kind: fc.constant(kind), ...details }, { noNullPrototype: true });

/** A step on one of these fields, with details that depend on the field. */
const stepOn = (kind, some, detailsOf) =>
  fc.oneof(...some.map((field) => step(kind, { name: fc.constant(field.name), ...detailsOf(field) })));

const weighted = (...choices) => fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));

const programStep = weighted(
  [5, stepOn("setValue", all, (field) => ({ entry: entryOf(field), typed: fc.boolean() }))],
  [1, step("setSeats", { seats })],
  [1, step("reset", { to: fc.option(formEntries, { nil: undefined, freq: 2 }) })],
  [1, step("resetElement")],
  [2, step("insert", { index, seat })],
  [1, step("append", { seat })],
  [2, step("remove", { index })],
  [2, step("move", { from: index, to: index })],
  [1, step("swap", { from: index, to: index })],
  [4, step("toggle", { list: fc.constantFrom("unmounted", "disabled"), part })],
);

const typing = (field) => ({
  text: fc.string({ unit: fc.constantFrom(...(field.type === "number" ? "123" : "abc")), minLength: 1, maxLength: 3 }),
  // Rewriting a control's text puts the caret at its end.
  where: fc.constantFrom("end", "over", field.capitals ? "end" : "start"),
});

const texts = ofType("text", "textarea", "number");

export const anyStep = weighted(
  [5, stepOn("type", texts, typing)],
  [1, stepOn("erase", texts, () => ({ all: fc.boolean() }))],
  [
    4,
    stepOn("tick", ofType("checkbox", "radio"), ({ options = [undefined] }) => ({
      option: fc.constantFrom(...options),
    })),
  ],
  [2, stepOn("choose", ofType("select", "date"), (field) => ({ entry: entryOf(field) }))],
  [1, step("pressReset")],
  [4, step("submit", { byEnter: fc.boolean() })],
  // A program takes several steps with no render between them.
  [10, step("program", { steps: fc.array(programStep, { minLength: 1, maxLength: 3 }) })],
);
