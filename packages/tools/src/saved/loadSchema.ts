import { Interface, SchemaError, type InterfaceSchema } from "@reliant/core";
import { schemaOf } from "@reliant/core/language";
import type { Node } from "@reliant/core/tree";
import { copy, isPlainObject, refuseUnknown, type Bag } from "@reliant/core/values";
import { MAX_LAZY_TARGETS } from "../roots";
import { ROOT, VERSION } from "./format";
import { looksLikeJsonSchema } from "./jsonSchemaLikeness";
import { refuseRunaway, refuseUnlessJson } from "./limits";
import { readNode } from "./readNode";

function parseText(text: string): unknown {
  try {
    // Windows tools start a file with a byte-order mark.
    return JSON.parse(text.replace(/^\uFEFF/, ""));
  } catch (error) {
    const cause = text.includes("\0") ? "it looks like UTF-16 that was read as UTF-8" : (error as Error).message;
    throw new SchemaError(`This text is not JSON: ${cause}`);
  }
}

/** A plain definition may have a field of that name. A version that some store has turned into text is not one. */
const isSaved = ({ reliantSchema: version, schema }: Bag): boolean =>
  typeof version === "number" || (typeof version === "string" && /^\d+$/.test(version) && schema !== undefined);

function readSaved(saved: Bag): Node {
  const { reliantSchema: version, schema, definitions = {} } = saved;
  if (typeof version !== "number")
    throw new SchemaError(`"reliantSchema" is the text "${version}": a saved schema's numbers must stay numbers`);
  if (version !== VERSION)
    throw new SchemaError(
      `This schema was saved in format ${version}, and this release of reliant-type reads format ${VERSION}`,
    );
  refuseUnknown(saved, ["reliantSchema", "schema", "definitions"], "a key of a saved schema");
  if (!isPlainObject(definitions)) throw new SchemaError('"definitions" must be an object');
  const names = Object.keys(definitions);
  if (names.length > MAX_LAZY_TARGETS)
    throw new SchemaError(`A saved schema may have ${MAX_LAZY_TARGETS} definitions at most`);
  if (names.includes(ROOT)) throw new SchemaError(`"${ROOT}" is the whole schema, and cannot name a definition`);

  const nodes = new Map<string, Node>();
  const resolverOf = (name: string): (() => Node) | undefined =>
    name === ROOT || names.includes(name) ? () => nodes.get(name)! : undefined;
  nodes.set(ROOT, { options: {}, ...readNode(schema, [], resolverOf) });
  for (const name of names) nodes.set(name, readNode(definitions[name], [name], resolverOf));
  refuseRunaway(nodes.values());
  return nodes.get(ROOT)!;
}

/**
 * Opens what `saveSchema` gave, or a plain definition, as an object or as JSON text. Whatever is wrong with it is a
 * `SchemaError`. The type argument is your claim; nothing checks it.
 * @example const Account = loadSchema(await response.json());
 */
export function loadSchema<Output = Record<string, unknown>>(json: unknown): InterfaceSchema<Output> {
  const data = typeof json === "string" ? parseText(json) : json;
  refuseUnlessJson(data);
  if (isPlainObject(data) && isSaved(data)) return schemaOf(readSaved(data));
  if (isPlainObject(data) && looksLikeJsonSchema(data))
    throw new SchemaError(
      "This is a JSON Schema, and no saved schema or definition: open it with Smart.fromJsonSchema",
    );
  if (typeof data !== "object" || !data)
    throw new SchemaError(
      `Expected a saved schema or an object of fields, but found ${data === null ? "null" : typeof data}`,
    );
  return Interface(copy(data, Infinity) as Record<string, string>) as InterfaceSchema<Output>;
}
