import type { InferInput, InferType, InterfaceSchema } from "@reliant/core";
import { parseDefinition, schemaOf } from "@reliant/core/language";
import { checkChoice } from "../options";
import { rootOf, type SchemaSource } from "../roots";
import { withAnnotationsWritten } from "./annotations";
import { inDialect, type JsonSchemaTarget } from "./dialects";
import { objectFrom } from "./logic";
import { Writer, type Reference } from "./writer";

/** A JSON Schema, as plain data. */
export type JsonSchema = Record<string, unknown>;

/** The options of `Docs.jsonSchema`. */
export interface JsonSchemaOptions {
  /** The version to write: `"draft-2020-12"`. */
  readonly target?: JsonSchemaTarget;
  /** Whether to describe what the schema takes, or what it gives: `"input"`. */
  readonly io?: "input" | "output";
}

/** A schema that also follows Standard JSON Schema. */
export type WithJsonSchema<Output, Input> = InterfaceSchema<Output, Input> & {
  readonly "~standard": {
    readonly jsonSchema: Readonly<Record<"input" | "output", (options: { readonly target: string }) => JsonSchema>>;
  };
};

/** The schema of the root, and those that it refers to. None shares an object with another. */
export function exportParts(
  source: SchemaSource,
  { target = "draft-2020-12", io = "input" }: JsonSchemaOptions,
  reference: Reference,
): { root: JsonSchema; named: [string, JsonSchema][] } {
  checkChoice("target", target, ["draft-2020-12", "draft-07", "openapi-3.0"]);
  checkChoice("io", io, ["input", "output"]);
  const mode = { isOutput: io === "output", isLimited: target === "openapi-3.0" };
  const { root, named } = new Writer(rootOf(source), mode, reference).write();
  const finish = (schema: typeof root): JsonSchema =>
    JSON.parse(JSON.stringify(inDialect(withAnnotationsWritten(schema), target)));
  return { root: finish(root), named: named.map(([name, schema]) => [name, finish(schema)]) };
}

/**
 * The JSON Schema of a schema. It never refuses what the schema accepts; where it accepts more, a `description` says so.
 * @example Docs.jsonSchema(User, { target: "draft-07" })
 */
export function jsonSchema(schema: SchemaSource, options: JsonSchemaOptions = {}): JsonSchema {
  const { target = "draft-2020-12" } = options;
  const folder = target === "draft-2020-12" ? "$defs" : "definitions";
  const { root, named } = exportParts(schema, options, (name) => (name ? `#/${folder}/${name}` : "#"));
  const $schema = {
    "draft-2020-12": "https://json-schema.org/draft/2020-12/schema",
    "draft-07": "http://json-schema.org/draft-07/schema#",
    "openapi-3.0": undefined,
  }[target];
  return { ...($schema && { $schema }), ...root, ...(named.length && { [folder]: objectFrom(named) }) };
}

/**
 * A copy of a schema that libraries can also ask for its JSON Schema, through Standard JSON Schema.
 * @example Docs.standardJsonSchema(User)["~standard"].jsonSchema.input({ target: "draft-07" })
 */
export function standardJsonSchema<const Source extends SchemaSource>(
  schema: Source,
): WithJsonSchema<InferType<Source>, InferInput<Source>> {
  const own = schemaOf(parseDefinition(schema));
  const converter =
    (io: "input" | "output") =>
    ({ target }: { readonly target: string }): JsonSchema =>
      jsonSchema(own, { target: target as JsonSchemaTarget, io });
  const value = { ...own["~standard"], jsonSchema: { input: converter("input"), output: converter("output") } };
  return Object.defineProperty(own, "~standard", { value }) as never;
}
