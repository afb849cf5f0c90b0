import { mapSubschemas, type Draft, type Keywords } from "./logic";

/** The versions of JSON Schema that can be written. */
export type JsonSchemaTarget = "draft-2020-12" | "draft-07" | "openapi-3.0";

/** Before 2019, whatever stands beside a `$ref` is ignored. */
function isolateReference(schema: Keywords): Keywords {
  const { $ref, ...others } = schema;
  return $ref && Object.keys(others).length ? { ...others, allOf: [{ $ref }, ...(others.allOf ?? [])] } : schema;
}

function toDraft07(schema: Draft): Draft {
  if (typeof schema === "boolean") return schema;
  const { prefixItems, items, ...rest } = isolateReference(mapSubschemas(schema, toDraft07));
  if (!prefixItems) return items === undefined ? rest : { ...rest, items };
  return { ...rest, items: prefixItems, ...(items !== undefined && { additionalItems: items }) } as object as Keywords;
}

function toOpenApi30(schema: Draft): Keywords {
  if (typeof schema === "boolean") return schema ? {} : { not: {} };
  const mapped = isolateReference(mapSubschemas(schema, toOpenApi30));
  const { if: test, then, else: otherwise, const: constant, ...result } = mapped;
  if (schema.additionalProperties === false) result.additionalProperties = false;
  if (constant !== undefined) result.enum = [constant];

  const clauses: Draft[] = [];
  if (then) clauses.push({ anyOf: [{ not: test }, then] });
  if (otherwise) clauses.push({ anyOf: [test!, otherwise] });
  for (const [exclusive, inclusive] of [
    ["exclusiveMinimum", "minimum"],
    ["exclusiveMaximum", "maximum"],
  ] as const) {
    if (result[exclusive] === undefined) continue;
    const bound = { [inclusive]: result[exclusive], [exclusive]: true };
    delete result[exclusive];
    if (inclusive in result) clauses.push(bound);
    else Object.assign(result, bound);
  }
  if (clauses.length) result.allOf = [...(result.allOf ?? []), ...clauses];

  // There is no type for `null`, and `nullable` counts only beside a type.
  if (result.type === "null") return { ...result, type: "string", nullable: true, enum: [null] };
  if (Array.isArray(result.type)) Object.assign(result, { type: result.type[0], nullable: true });
  return result.type === "array" ? { items: {}, ...result } : result;
}

/** A schema of draft 2020-12, in the words of `target`. It is an object, since not every reader takes a boolean. */
export function inDialect(schema: Draft, target: JsonSchemaTarget): Keywords {
  if (typeof schema === "boolean" || target === "openapi-3.0") return toOpenApi30(schema);
  return target === "draft-07" ? isolateRoot(toDraft07(schema) as Keywords) : schema;
}

/** The root gets siblings later, such as its definitions. */
const isolateRoot = (schema: Keywords): Keywords => (schema.$ref ? { allOf: [schema] } : schema);
