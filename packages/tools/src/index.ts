import { jsonSchema, standardJsonSchema } from "./export/jsonSchema";
import { openapi } from "./export/openapi";
import { fromJsonSchema } from "./import/fromJsonSchema";
import { generate } from "./manual/generate";
import { interactive } from "./manual/interactive";
import { isEmail, isPhone, isUrl, isUuid } from "./samples/formats";
import { fromSample, fromSamples, inferFieldType } from "./samples/fromSamples";
import { typescript } from "./typescript";

/**
 * Makes schemas from samples and from JSON Schema.
 * @example const User = Interface(Smart.fromSample({ id: 1, email: "ada@example.com" }));
 */
export const Smart = {
  fromSample,
  /** The same as `fromSample`. */
  fromType: fromSample,
  fromSamples,
  fromJsonSchema,
  inferFieldType,
  isEmail,
  isUrl,
  isUuid,
  isPhone,
};

/**
 * Makes JSON Schema, OpenAPI, TypeScript and documentation from a schema or a definition.
 * @example const { markdown, html } = Docs.generate(User, { title: "User" });
 */
export const Docs = { jsonSchema, standardJsonSchema, openapi, typescript, generate, interactive };

export type { JsonSchemaOptions } from "./export/jsonSchema";
export type { OpenApiDocument, OpenApiOptions } from "./export/openapi";
export type { FromJsonSchemaOptions } from "./import/document";
export type { DocsOptions } from "./manual/content";
export type { GeneratedDocs } from "./manual/generate";
export type { InteractiveDocs } from "./manual/interactive";
export type { SavedSchema } from "./saved/format";
export { loadSchema } from "./saved/loadSchema";
export { saveSchema } from "./saved/saveSchema";
export { fromStandard } from "./standard/fromStandard";
export { TypeScriptGenerator, type TypeScriptOptions } from "./typescript";
