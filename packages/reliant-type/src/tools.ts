export { Docs, fromStandard, Smart, TypeScriptGenerator } from "@reliant/tools";
export type {
  DocsOptions,
  GeneratedDocs,
  InteractiveDocs,
  JsonSchemaOptions,
  OpenApiDocument,
  OpenApiOptions,
  TypeScriptOptions,
} from "@reliant/tools";
