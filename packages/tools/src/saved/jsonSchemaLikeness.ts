import { isPlainObject, type Bag } from "@reliant/core/values";

// A definition may have fields named `type` and `properties`, as GeoJSON does, and a stored one must go on opening.
// So only what has the structure of a JSON Schema is taken for one.

const jsonTypes = ["null", "boolean", "string", "number", "integer", "array", "object"];

const telltales = ["$ref", "enum", "const", "anyOf", "oneOf", "allOf", "properties", "description", "title", "format"];

function isSubschema(value: unknown): boolean {
  if (!isPlainObject(value)) return typeof value === "boolean";
  if (value.type !== undefined) return [value.type].flat().every((type) => jsonTypes.includes(type as string));
  return !Object.keys(value).length || telltales.some((keyword) => keyword in value);
}

/** Whether `data` is a JSON Schema, and no definition. */
export function looksLikeJsonSchema(data: Bag): boolean {
  const { $schema, $ref, type, properties } = data;
  if (/^https?:\/\/(?:json-schema\.org|spec\.openapis\.org)\//.test(`${$schema}`) || `${$ref}`.startsWith("#/"))
    return true;
  if (type === "array") return true;
  if (type !== undefined && ![type].flat().includes("object")) return false;
  if (isPlainObject(properties)) {
    const fields = Object.values(properties);
    const isTyped = (field: unknown): boolean =>
      isPlainObject(field) && (field.type ?? field.$ref ?? field.enum) !== undefined;
    const hasOnlyKeywords = Object.keys(data).every((key) =>
      /^(?:\$.+|properties|required|title|description|additionalProperties|definitions)$/.test(key),
    );
    return fields.every(isSubschema) && (type !== undefined || (hasOnlyKeywords && fields.some(isTyped)));
  }
  // A list of one is a definition's rows.
  const isMembers = (list: unknown): boolean =>
    Array.isArray(list) && list.length > 1 && list.every((member) => isPlainObject(member) && isSubschema(member));
  return [data.anyOf, data.oneOf, data.allOf].some(isMembers);
}
