import { jsonSchema, type JsonSchema } from "../export/jsonSchema";
import { openapi, type OpenApiDocument } from "../export/openapi";
import type { SchemaSource } from "../roots";
import { contentOf, type DocsOptions } from "./content";
import { htmlOf } from "./html";
import { markdownOf } from "./markdown";

/** What `Docs.generate` gives. */
export interface GeneratedDocs {
  markdown: string;
  /** A whole page, with no script. */
  html: string;
  openapi: OpenApiDocument;
  /** The JSON Schema of the input, for draft 2020-12. */
  json: JsonSchema;
  /** Input that passes the schema. */
  examples: unknown[];
}

/**
 * The documentation of a schema, in several forms at once.
 * @example writeFileSync("user.md", Docs.generate(User, { title: "User" }).markdown)
 */
export function generate(schema: SchemaSource, options: DocsOptions = {}): GeneratedDocs {
  const content = contentOf(schema, options);
  return {
    markdown: markdownOf(content),
    html: htmlOf(content),
    openapi: openapi(schema, options),
    json: jsonSchema(schema),
    examples: content.examples,
  };
}
