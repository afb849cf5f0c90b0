// Schemas without forms, streams and tools, for a server that has no bundler and must start quickly.
export { compile, Interface, Make, Mod, SchemaError, ValidationError, When } from "@reliant/core";
export type {
  ComputeContext,
  FormWords,
  InferInput,
  InferType,
  InterfaceSchema,
  Issue,
  IssueCode,
  Locale,
  ParseOptions,
  ParseResult,
  RuleContext,
  SchemaOptions,
  Translate,
} from "@reliant/core";
