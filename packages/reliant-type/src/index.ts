export { compile, Interface, Make, Mod, SchemaError, ValidationError, When } from "@reliant/core";
export type {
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
} from "@reliant/core";

export { createForm, parseFormData, parseFormDataAsync } from "@reliant/live";
export type {
  FieldArray,
  FieldConstraints,
  FieldKind,
  FieldPath,
  FieldState,
  FieldValidation,
  FormChange,
  FormDataOptions,
  FormDataResult,
  FormOptions,
  FormReply,
  FormState,
  FormStore,
  LiveValidator,
  SubmitStatus,
  Validation,
  ValidationMode,
} from "@reliant/live";

export * from "./live";
export * from "./shortForms";
export * from "./streams";
export * from "./tools";
