// Inputs and definitions far past each limit. Each case builds its input, and gives the work that must refuse it.
import assert from "node:assert/strict";
import { createForm, Interface, Make, parseFormData, SchemaError } from "reliant-type";
import { listOf, nest, objectOf } from "./build.js";

const Tree = Interface({ "next?": Make.lazy(() => Tree), "other?": Make.lazy(() => Tree) });

function circleThrough(...keys) {
  const circle = {};
  for (const key of keys) circle[key] = circle;
  return circle;
}

const tooDeep = (schema, input) => () => assert.equal(schema.safeParse(input).errors[0]?.code, "too_deep");

const tooManyErrors = (schema, input) => () => {
  const { errors } = schema.safeParse(input);
  assert.equal(errors.at(-1)?.code, "too_many_errors");
  assert.ok(errors.length <= 101);
};

const badDefinition = (definition, reason) => () =>
  assert.throws(
    () => Interface({ value: definition }),
    (error) => error instanceof SchemaError && reason.test(error.message),
  );

export const limits = {
  "input nested 200,000 levels": () => tooDeep(Tree, nest(200_000, {})),
  "circular input": () => tooDeep(Tree, circleThrough("next")),
  "circular input that branches": () => tooDeep(Tree, circleThrough("next", "other")),
  "a definition nested 200,000 levels": () => badDefinition(nest(200_000, "int"), /500/),
  "a circular definition": () => badDefinition(circleThrough("next", "other"), /500/),
  "a type string of 40,000 nested brackets": () =>
    badDefinition(`${"(".repeat(40_000)}int${")".repeat(40_000)}`, /500/),
  "a type string of 40,000 nested arrays": () => badDefinition(`int${"[]".repeat(40_000)}`, /500/),
  "a type string of 10 million characters": () => badDefinition(`${"a|".repeat(5_000_000)}b`, /100,?000/),
  "a posted name 200,000 levels deep": () => {
    const data = new URLSearchParams([[`${"next.".repeat(200_000)}next`, ""]]);
    return () => assert.equal(parseFormData(Tree, data).errors[0]?.code, "too_deep");
  },
  "a form of a million rows": () => {
    const initialValues = { tags: listOf(1_000_000, Number) };
    return () => assert.throws(() => createForm(Interface({ tags: "int[]" }), { initialValues }), RangeError);
  },
  "a million wrong items": () => tooManyErrors(Make.field("string[]"), listOf(1_000_000, Number)),
  "an array of four billion holes": () => tooManyErrors(Make.field("string[]"), new Array(2 ** 32 - 1)),
  "100,000 unknown keys": () => tooManyErrors(Interface({ key0: "int" }).strict(), objectOf(100_000, Number)),
};
