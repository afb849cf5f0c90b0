import type { Place } from "@reliant/core/checks";
import { hasOwn, isEqual, writeKey } from "@reliant/core/values";
import { WIDER } from "../descriptions";
import { withoutRepeats } from "../values";

// Schemas are built in the vocabulary of draft 2020-12, by functions that simplify as they go.

/** The keywords that the export uses. */
export interface Keywords {
  type?: string | string[];
  properties?: Record<string, Draft>;
  required?: string[];
  additionalProperties?: Draft;
  propertyNames?: Draft;
  items?: Draft;
  prefixItems?: Draft[];
  allOf?: Draft[];
  anyOf?: Draft[];
  oneOf?: Draft[];
  not?: Draft;
  if?: Draft;
  then?: Draft;
  else?: Draft;
  /** Stands for `true` or `false`: whether the object at `scope`, this one or one around it, passes `test`. */
  outer?: { scope: Place; test: Draft };
  [keyword: string]: unknown;
}

/** A JSON Schema under construction. */
export type Draft = boolean | Keywords;

const groups = [
  ["if", "then", "else"],
  ["properties", "additionalProperties"],
  ["prefixItems", "items"],
];

/** Whether the keywords of two schemas mean the same in one object as they do apart. */
function canMerge(a: Keywords, b: Keywords): boolean {
  const uses = (schema: Keywords, group: string[]): boolean => group.some((keyword) => keyword in schema);
  return (
    !a.outer &&
    !b.outer &&
    Object.keys(b).every((keyword) => !hasOwn(a, keyword) || (keyword === "type" && isEqual(a.type, b.type))) &&
    !groups.some((group) => uses(a, group) && uses(b, group))
  );
}

function distinct(parts: Draft[], list: "allOf" | "anyOf"): Keywords[] {
  const flat = parts.flatMap((part) => {
    if (typeof part === "boolean") return [];
    return (Object.keys(part).length === 1 && (part[list] as Keywords[] | undefined)) || [part];
  });
  return withoutRepeats(flat);
}

/** Passes what passes every part. */
export function all(...parts: Draft[]): Draft {
  if (parts.includes(false)) return false;
  const [first, ...rest] = distinct(parts, "allOf");
  if (!first || !rest.length) return first ?? true;
  if (first.outer) return { allOf: [first, ...rest] };
  const merged = { ...first };
  const apart: Draft[] = [];
  for (const part of rest) {
    if (!part.if && canMerge(merged, part)) Object.assign(merged, part);
    else apart.push(part);
  }
  if (!apart.length) return merged;
  return merged.if && Object.keys(merged).every((keyword) => groups[0]!.includes(keyword))
    ? { allOf: [merged, ...apart] }
    : { ...merged, allOf: [...(merged.allOf ?? []), ...apart] };
}

/** Passes what passes any part. */
export function any(...parts: Draft[]): Draft {
  if (parts.includes(true)) return true;
  const members = distinct(parts, "anyOf");
  return members.length > 1 ? { anyOf: members } : (members[0] ?? false);
}

/** Passes what `schema` refuses. */
export function not(schema: Draft): Draft {
  if (typeof schema === "boolean") return !schema;
  return schema.not !== undefined && Object.keys(schema).length === 1 ? schema.not : { not: schema };
}

/** `then` for what passes `test`, and `otherwise` for the rest. */
export function choose(test: Draft, then: Draft, otherwise: Draft): Draft {
  if (typeof test === "boolean") return test ? then : otherwise;
  if (isEqual(then, otherwise)) return then;
  if (then === false) return all(not(test), otherwise);
  if (otherwise === false) return all(test, then);
  return { if: test, ...(then !== true && { then }), ...(otherwise !== true && { else: otherwise }) };
}

/** An object from pairs, in which `__proto__` is a key like any other. */
export function objectFrom<Value>(entries: Iterable<readonly [string, Value]>): Record<string, Value> {
  const object = {};
  for (const [key, value] of entries) writeKey(object, key, value);
  return object;
}

/** Exactly these values. */
export function among(listed: readonly unknown[]): Draft {
  const values = withoutRepeats(listed);
  if (!values.length) return false;
  const types = new Set(
    values.map((value) => (Array.isArray(value) ? "array" : value === null ? "null" : typeof value)),
  );
  const [type] = types;
  if (values.length === 1 && type === "null") return { type };
  return { ...(types.size === 1 && { type }), ...(values.length > 1 ? { enum: values } : { const: values[0] }) };
}

/** Also passes `null`: by a second type where that means the same, since more tools read it. */
export function orNull(schema: Draft): Draft {
  const forEveryType = ["allOf", "anyOf", "not", "if", "const"];
  if (typeof schema === "boolean" || typeof schema.type !== "string" || forEveryType.some((name) => name in schema))
    return any(schema, { type: "null" });
  if (schema.type === "null") return schema;
  const listed = schema.enum as unknown[] | undefined;
  return { ...schema, type: [schema.type, "null"], ...(listed && { enum: [...listed, null] }) };
}

/** Adds keywords that change nothing about what passes. */
export function annotate(schema: Draft, extra: Keywords): Draft {
  if (schema === false || !Object.keys(extra).length) return schema;
  return schema === true ? extra : schema.outer ? { allOf: [schema], ...extra } : { ...schema, ...extra };
}

/** Says in the description what `schema` leaves unchecked. */
export function widened(schema: Draft, unchecked: string): Draft {
  const before = typeof schema === "object" ? (schema.description as string | undefined) : undefined;
  if (before?.includes(unchecked)) return schema;
  return annotate(schema, { description: `${before ? `${before.slice(0, -1)}; ` : WIDER}${unchecked}.` });
}

/** A copy of `schema` with `change` applied to each schema directly inside it. */
export function mapSubschemas(schema: Keywords, change: (inner: Draft) => Draft): Keywords {
  const result = { ...schema };
  for (const name of ["additionalProperties", "propertyNames", "items", "not", "if", "then", "else"] as const)
    if (schema[name] !== undefined) result[name] = change(schema[name]);
  for (const name of ["prefixItems", "allOf", "anyOf", "oneOf"] as const)
    if (schema[name]) result[name] = schema[name].map((inner) => change(inner));
  if (schema.properties)
    result.properties = objectFrom(Object.entries(schema.properties).map(([key, inner]) => [key, change(inner)]));
  return result;
}

/** The schemas directly inside `schema`. */
export function subschemasOf(schema: Draft): Draft[] {
  const found: Draft[] = [];
  if (typeof schema === "object") mapSubschemas(schema, (inner) => (found.push(inner), inner));
  return found;
}
