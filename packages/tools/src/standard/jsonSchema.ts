import type { Node } from "@reliant/core/tree";
import type { StandardSchema } from "@reliant/core/types";
import { isPlainObject, readPath, type Bag } from "@reliant/core/values";
import type { LibrarySchema } from "./library";
import * as outline from "./outline";

/** The keywords that an outline reads. The `x-` ones are ours, for what JSON Schema cannot say. */
interface JsonSchema {
  readonly $ref?: string;
  readonly type?: string | string[];
  readonly title?: string;
  readonly default?: unknown;
  readonly const?: unknown;
  readonly enum?: unknown[];
  readonly anyOf?: JsonSchema[];
  readonly oneOf?: JsonSchema[];
  readonly allOf?: JsonSchema[];
  readonly format?: string;
  readonly pattern?: string;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly minimum?: number;
  readonly maximum?: number;
  readonly exclusiveMinimum?: number | boolean;
  readonly exclusiveMaximum?: number | boolean;
  readonly multipleOf?: number;
  readonly minItems?: number;
  readonly maxItems?: number;
  readonly items?: JsonSchema | JsonSchema[] | boolean;
  readonly additionalItems?: JsonSchema | boolean;
  readonly nullable?: boolean;
  readonly prefixItems?: JsonSchema[];
  readonly properties?: Record<string, JsonSchema>;
  readonly required?: string[];
  readonly additionalProperties?: JsonSchema | boolean;
  readonly "x-class"?: string;
  readonly "x-after"?: number;
  readonly "x-before"?: number;
}

interface Describable {
  readonly jsonSchema?: { input(options: { target: string; libraryOptions?: object }): JsonSchema };
}

interface ArkTypeGap {
  readonly code: string;
  readonly base: JsonSchema;
  readonly domain?: string;
  readonly proto?: { name: string };
  readonly after?: Date;
  readonly before?: Date;
}

function describeForArkType({ code, base, domain, proto, after, before }: ArkTypeGap): unknown {
  if (code === "defaultValue") return undefined;
  if (code === "date")
    return { ...base, "x-class": "Date", "x-after": after?.getTime(), "x-before": before?.getTime() };
  return { ...base, "x-class": domain === "bigint" ? "BigInt" : proto?.name };
}

const valibotClasses: Bag = { date: "Date", bigint: "BigInt", file: "File", blob: "Blob" };

function describeForValibot(context: { valibotSchema: Bag; jsonSchema: JsonSchema }): JsonSchema | undefined {
  const { valibotSchema, jsonSchema } = context;
  if (typeof valibotSchema.default === "function") return { ...jsonSchema, default: undefined };
  const name = valibotClasses[valibotSchema.type as string] as string | undefined;
  return name ? { ...jsonSchema, "x-class": name } : undefined;
}

/** By vendor: how to go on past what JSON Schema cannot say, where the default is to throw. */
const libraryOptions = new Map<string, object>([
  ["arktype", { fallback: describeForArkType }],
  ["valibot", { errorMode: "ignore", overrideSchema: describeForValibot }],
  ["zod", { unrepresentable: "any" }],
]);

const formats = new Map([
  ["uri", "url.any"],
  ["date", "date.iso"],
  ["date-time", "datetime"],
  // Our keyword of this name demands a mix of characters.
  ["password", undefined],
]);

function patternOf(source: string | undefined): RegExp | undefined {
  try {
    return source === undefined ? undefined : new RegExp(source);
  } catch {
    // The pattern only tells whether a blank will do. The library still enforces it.
    return undefined;
  }
}

/** In OpenAPI 3.0 it is a flag on the inclusive limit. */
const exclusiveLimit = (stated: number | boolean | undefined, inclusive: number | undefined): number | undefined =>
  stated === true ? inclusive : stated === false ? undefined : stated;

function readType(json: JsonSchema, type: string | undefined, read: (inner: JsonSchema) => Node): Node {
  const { format = "", properties, required = [], additionalProperties: others } = json;
  // Before 2020-12, a tuple's positions are its `items`.
  const [prefixItems, items] = Array.isArray(json.items)
    ? [json.items, json.additionalItems]
    : [json.prefixItems, json.items];
  const range = {
    min: json.minimum,
    max: json.maximum,
    above: exclusiveLimit(json.exclusiveMinimum, json.minimum),
    below: exclusiveLimit(json.exclusiveMaximum, json.maximum),
  };
  const count = { min: json.minItems, max: json.maxItems };
  switch (type) {
    case "string": {
      if (format === "binary") return outline.file({});
      const text = outline.text({
        min: json.minLength,
        max: json.maxLength,
        format: formats.has(format) ? formats.get(format) : format,
        pattern: patternOf(json.pattern),
      });
      return format === "password" ? { ...text, secret: true } : text;
    }
    case "number":
    case "integer":
      return outline.number({ ...range, step: json.multipleOf, whole: type === "integer" });
    case "boolean":
      return outline.boolean();
    case "null":
      return outline.choice([null]);
    case "array": {
      if (!prefixItems) return outline.list(isPlainObject(items) ? read(items) : outline.anything(), count);
      if (isPlainObject(items)) return outline.list(outline.anything(), count);
      const isOptional = (index: number): boolean => index >= (json.minItems ?? Infinity);
      return outline.tuple(
        prefixItems.map((item, at) => (isOptional(at) ? outline.optional(read(item)) : outline.withKey(read(item)))),
      );
    }
    case "object":
      if (!properties) return outline.record(undefined, isPlainObject(others) ? read(others) : outline.anything());
      return outline.object(
        Object.entries(properties).map(([key, field]) => [
          key,
          required.includes(key) ? outline.withKey(read(field)) : outline.optional(read(field)),
        ]),
        !!others,
      );
    default:
      if (json["x-class"] === "BigInt") return outline.bigint(range);
      return outline.instance({ name: json["x-class"] ?? "" }, { min: json["x-after"], max: json["x-before"] });
  }
}

function targetOf(reference: string, root: JsonSchema): JsonSchema {
  const keys = decodeURIComponent(reference).split("/").slice(1);
  const target = readPath(
    root,
    keys.map((key) => key.replace(/~1/g, "/").replace(/~0/g, "~")),
  );
  return reference.startsWith("#") && isPlainObject(target) ? target : {};
}

function readSchema(json: JsonSchema, root: JsonSchema, read: (inner: JsonSchema) => Node): Node {
  if (json.$ref) return read(targetOf(json.$ref, root));
  const choices = json.const === undefined ? json.enum : [json.const];
  if (choices) return outline.choice(choices);
  const own = outline.anyOf([json.type].flat().map((type) => readType(json, type, read)));
  const members = json.anyOf ?? json.oneOf;
  const others = [...(members ? [outline.anyOf(members.map(read))] : []), ...(json.allOf ?? []).map(read)];
  return others.reduce(outline.bothOf, own);
}

/** ArkType writes one result of a default's function as if it were constant. Its own JSON shows the function. */
const hasFreshDefaults = (schema: StandardSchema): boolean =>
  !!JSON.stringify((schema as { json?: unknown }).json)?.includes('"default":"$ark.');

/** A library throws for a target that it does not know, and for a schema that it cannot describe. */
function jsonSchemaOf({ "~standard": standard }: StandardSchema): JsonSchema | undefined {
  for (const target of ["draft-2020-12", "draft-07", "openapi-3.0"]) {
    try {
      return (standard as Describable).jsonSchema?.input({
        target,
        libraryOptions: libraryOptions.get(standard.vendor),
      });
    } catch {
      continue;
    }
  }
}

/** A schema that offers Standard JSON Schema, as ArkType's do. */
export function readByJsonSchema(schema: StandardSchema): LibrarySchema | undefined {
  const root = jsonSchemaOf(schema);
  if (!root) return undefined;
  const isConstant = (value: unknown): boolean =>
    value !== undefined && (typeof value === "boolean" || Array.isArray(value) || !hasFreshDefaults(schema));
  const outlineOf = outline.readerOf<JsonSchema>((json, read) => {
    const typed = readSchema(json, root, read);
    const node = outline.labelled(json.nullable ? outline.nullable(typed) : typed, json.title);
    return isConstant(json.default) ? outline.defaulted(node, json.default) : node;
  });
  return { outline: outlineOf(root), validate: (value) => schema["~standard"].validate(value) };
}
