// The public API of core, which packages/reliant-type exports again, and the switch of its entries for servers.
// What the other packages need besides is in entries/, by job.

export type { ParseOptions } from "./checks/parseOptions";
export { compile, generateForHotSchemas } from "./generate/generate";
export { de } from "./locales/de";
export { es } from "./locales/es";
export { fr } from "./locales/fr";
export { ja } from "./locales/ja";
export { pt } from "./locales/pt";
export { SchemaError, ValidationError } from "./messages/errors";
export type { FormWords, Issue, IssueCode, Locale, Translate } from "./messages/issues";
export { Make } from "./schema/make";
export { Mod } from "./schema/mod";
export type { SchemaOptions } from "./schema/options";
export type { ParseResult } from "./schema/results";
export { Interface } from "./schema/schema";
export { When } from "./schema/when";
export type { ComputeContext, RuleContext } from "./tree/nodes";
export type { InferInput, InferType } from "./types/definition";
export type { InterfaceSchema } from "./types/schema";
