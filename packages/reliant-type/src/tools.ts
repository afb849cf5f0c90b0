export { Docs, fromStandard, loadSchema, saveSchema, Smart, TypeScriptGenerator } from "@reliant/tools";
export type {
  DocsOptions,
  FromJsonSchemaOptions,
  GeneratedDocs,
  InteractiveDocs,
  JsonSchemaOptions,
  OpenApiDocument,
  OpenApiOptions,
  SavedSchema,
  TypeScriptOptions,
} from "@reliant/tools";
