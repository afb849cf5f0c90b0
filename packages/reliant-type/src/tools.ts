export { Docs, fromStandard, Smart, TypeScriptGenerator } from "@reliant/tools";
export type {
  DocsOptions,
  FromJsonSchemaOptions,
  GeneratedDocs,
  InteractiveDocs,
  JsonSchemaOptions,
  OpenApiDocument,
  OpenApiOptions,
  TypeScriptOptions,
} from "@reliant/tools";
