import type { Node } from "@reliant/core/tree";
import type { LibrarySchema } from "./library";
import * as outline from "./outline";
import { zodParser } from "./zodParse";
import { innerKeys, isPreprocess, unwrapped, type ZodCheckDefinition, type ZodSchema } from "./zodTypes";

// Zod's JSON Schema has no dates, freezes a default that is made afresh, and is absent from Zod Mini. So this reads
// `_zod.def`.

const formats = new Map([
  ["url", "url.any"],
  ["date", "date.iso"],
  ["e164", "phone"],
]);

function factsOfCheck(check: ZodCheckDefinition): outline.Facts {
  const { value, format, pattern } = check;
  switch (check.check) {
    case "min_length":
    case "min_size":
      return { min: check.minimum };
    case "max_length":
    case "max_size":
      return { max: check.maximum };
    case "length_equals":
      return { min: check.length, max: check.length };
    case "greater_than":
      return check.inclusive ? { min: value } : { above: value };
    case "less_than":
      return check.inclusive ? { max: value } : { below: value };
    case "multiple_of":
      return { step: value as number };
    case "number_format":
      return { whole: format!.includes("int") };
    case "mime_type":
      return { accept: check.mime };
    case "string_format":
      if (["regex", "lowercase", "uppercase", "includes", "starts_with", "ends_with"].includes(format!))
        return { pattern };
      return { format: formats.get(format!) ?? format, pattern };
    default:
      return {};
  }
}

/** Whether the output of a schema may be another thing than its input. */
function holdsPipe(schema: ZodSchema): boolean {
  const found = new Set([schema]);
  // The set grows as it is walked. A `z.lazy` may make new schemas without end, so it is not followed.
  for (const { _zod: zod } of found) {
    const { def } = zod;
    if (def.type === "pipe" || def.type === "transform") return true;
    for (const inner of [...innerKeys.flatMap((key) => def[key] ?? []), ...Object.values(def.shape ?? {})])
      found.add(inner);
  }
  return false;
}

/** Zod gives its default as the output, unchecked. */
function withDefault(inner: ZodSchema, node: Node, makeDefault: () => unknown): Node {
  if (holdsPipe(inner)) return outline.optional(node);
  const defaulted = outline.defaultedAfresh(node, makeDefault);
  // A choice takes its own default, and a union may need it as its tag.
  return unwrapped(inner).type === "boolean" || inner._zod.values ? defaulted : outline.defaultedByLibrary(defaulted);
}

/** A `refine` of `z.instanceof` gives a new schema, and only the first one knows the class. */
const classOf = ({ _zod: zod }: ZodSchema): { name: string } | undefined =>
  zod.bag.Class ?? (zod.parent && classOf(zod.parent));

function readType(schema: ZodSchema, read: (inner: ZodSchema) => Node): Node {
  const zod = schema._zod;
  const { def } = zod;
  const readField = (field: ZodSchema): Node => (field._zod.optin ? read(field) : outline.withKey(read(field)));
  // A format such as `z.email()` is a check itself.
  const checks = [def, ...(def.checks ?? []).map((check) => check._zod.def)];
  const facts: outline.Facts = Object.assign({}, ...checks.map(factsOfCheck));
  switch (def.type) {
    case "string":
    case "template_literal":
      return outline.text(facts);
    case "number":
      return outline.number(facts);
    case "bigint":
      return outline.bigint(facts);
    case "date":
      return outline.date(facts);
    case "file":
      return outline.file(facts);
    case "boolean":
      return outline.boolean();
    case "custom":
      return outline.instance(classOf(schema), facts);
    case "enum":
    case "literal":
    case "null":
    case "undefined":
      return outline.choice([...zod.values!]);
    case "object":
      return outline.object(
        Object.entries(def.shape).map(([key, field]) => [key, readField(field)]),
        !!def.catchall && def.catchall._zod.def.type !== "never",
      );
    case "array":
      return outline.list(read(def.element), facts);
    case "tuple":
      return def.rest ? outline.list(outline.anything(), facts) : outline.tuple(def.items.map(readField));
    case "record": {
      const keys = def.keyType._zod.values;
      const item = read(def.valueType);
      return outline.record(keys && [...keys], def.partial ? outline.optional(item) : readField(def.valueType));
    }
    case "union":
      return outline.anyOf(def.options.map(read));
    case "intersection":
      return outline.bothOf(read(def.left), read(def.right));
    case "optional":
    case "catch":
      return outline.optional(read(def.innerType));
    case "nonoptional":
      return { ...read(def.innerType), optional: false };
    case "nullable":
      return outline.nullable(read(def.innerType));
    case "readonly":
      return read(def.innerType);
    case "default":
      return withDefault(def.innerType, read(def.innerType), () => def.defaultValue);
    case "prefault":
      return outline.defaultedAfresh(read(def.innerType), () => def.defaultValue);
    case "pipe":
      // `z.preprocess` starts with a function, and only what follows says what the field is.
      return isPreprocess(def) ? outline.entered(read(def.out)) : read(def.in);
    case "lazy":
      return outline.deferred(() => read(zod.innerType));
    default:
      return outline.anything();
  }
}

/** A schema of Zod 4 or of Zod Mini. */
export function readZod(schema: ZodSchema): LibrarySchema {
  const outlineOf = outline.readerOf<ZodSchema>((one, read) =>
    outline.labelled(readType(one, read), one.meta?.()?.title),
  );
  return { outline: outlineOf(schema), validate: zodParser(schema, outlineOf) };
}
