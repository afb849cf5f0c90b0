import type { Node } from "@reliant/core/tree";
import { andThen, type LibrarySchema } from "./library";
import * as outline from "./outline";
import { withSkippedChecks } from "./valibotChecks";
import { stepsOnInput, stepsOf, type ValibotItem, type ValibotSchema } from "./valibotTypes";

// A Valibot schema offers JSON Schema only through a second package, but is itself plain, public data.

const formats = new Map([
  ["email", "email"],
  ["rfc_email", "email"],
  ["url", "url.any"],
  ["uuid", "uuid"],
  ["iso_date", "date.iso"],
  ["iso_time", "time"],
  ["iso_time_second", "time"],
  ["iso_date_time", "datetime"],
  ["iso_date_time_second", "datetime"],
  ["iso_timestamp", "datetime"],
]);

/** Text has bounds on its length alone: `minValue` compares it with other text. */
function factsOfAction({ type, requirement }: ValibotItem, isText: boolean): outline.Facts {
  const pattern = (requirement as unknown) instanceof RegExp ? requirement : undefined;
  if (formats.has(type)) return { format: formats.get(type), pattern };
  if (isText && type.endsWith("_value")) return {};
  switch (type) {
    case "min_length":
    case "min_size":
    case "min_value":
      return { min: requirement };
    case "max_length":
    case "max_size":
    case "max_value":
      return { max: requirement };
    case "length":
      return { min: requirement, max: requirement };
    case "non_empty":
      return { min: 1 };
    case "gt_value":
      return { above: requirement };
    case "lt_value":
      return { below: requirement };
    case "multiple_of":
      return { step: requirement };
    case "integer":
    case "safe_integer":
      return { whole: true };
    case "mime_type":
      return { accept: requirement };
    default:
      return pattern ? { pattern } : {};
  }
}

const mayLackKey = ({ type }: ValibotItem): boolean => ["optional", "exact_optional", "nullish"].includes(type);

function withDefault(node: Node, fallback: unknown): Node {
  if (typeof fallback !== "function") return outline.defaulted(node, fallback);
  // An async default has no value in time, and the library fills it in by itself.
  return fallback.constructor.name === "AsyncFunction"
    ? outline.optional(node)
    : outline.defaultedAfresh(node, fallback as () => unknown);
}

function readType(schema: ValibotItem, read: (inner: ValibotItem) => Node): Node {
  const readField = (field: ValibotItem): Node => (mayLackKey(field) ? read(field) : outline.withKey(read(field)));
  const actions = stepsOnInput(schema).map((step) => factsOfAction(step, schema.type === "string"));
  const facts: outline.Facts = Object.assign({}, ...actions);
  switch (schema.type) {
    case "string":
      return outline.text(facts);
    case "number":
      return outline.number(facts);
    case "bigint":
      return outline.bigint(facts);
    case "date":
      return outline.date(facts);
    case "file":
    case "blob":
      return outline.file(facts);
    case "boolean":
      return outline.boolean();
    case "instance":
      return outline.instance(schema.class, facts);
    case "literal":
      return outline.choice([schema.literal]);
    case "null":
      return outline.choice([null]);
    case "undefined":
      return outline.choice([undefined]);
    case "picklist":
    case "enum":
      return outline.choice(schema.options);
    case "object":
    case "strict_object":
    case "loose_object":
    case "object_with_rest":
      return outline.object(
        Object.entries(schema.entries).map(([key, field]) => [key, readField(field)]),
        schema.type === "loose_object" || schema.type === "object_with_rest",
      );
    case "array":
      return outline.list(read(schema.item), facts);
    case "tuple":
    case "strict_tuple":
      return outline.tuple(schema.items.map(readField));
    case "loose_tuple":
    case "tuple_with_rest":
      return outline.list(outline.anything(), facts);
    case "record":
      return schema.key.type === "picklist" || schema.key.type === "enum"
        ? outline.record(schema.key.options, outline.optional(read(schema.value)))
        : outline.record(undefined, read(schema.value));
    case "union":
    case "variant":
      return outline.anyOf(schema.options.map(read));
    case "intersect":
      return schema.options.map(read).reduce(outline.bothOf, outline.anything());
    case "optional":
    case "exact_optional":
    case "undefinedable":
      return withDefault(read(schema.wrapped), schema.default);
    case "nullish":
      return withDefault(outline.nullable(read(schema.wrapped)), schema.default);
    case "nullable":
      return outline.nullable(read(schema.wrapped));
    case "non_optional":
      return { ...read(schema.wrapped), optional: false };
    case "non_nullable":
      return { ...read(schema.wrapped), nullable: false };
    case "non_nullish":
      return { ...read(schema.wrapped), optional: false, nullable: false };
    case "lazy":
      // A getter that looks at the input has no one answer.
      return schema.getter.length ? outline.anything() : outline.deferred(() => read(schema.getter()));
    default:
      return outline.anything();
  }
}

/** A schema of Valibot. */
export const readValibot = (schema: ValibotSchema): LibrarySchema => ({
  outline: outline.readerOf<ValibotItem>((one, read) =>
    outline.labelled(readType(one, read), stepsOf(one).find(({ type }) => type === "title")?.title),
  )(schema),
  validate: (value, converting) =>
    andThen(schema["~standard"].validate(value), (result) =>
      converting?.inForm ? withSkippedChecks(schema, result) : result,
    ),
});
