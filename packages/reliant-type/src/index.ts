export { createForm, parseFormData, parseFormDataAsync } from "@reliant/live";
export type {
  FieldArray,
  FieldConstraints,
  FieldFormat,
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
export * from "./saving";
export * from "./schema";
export * from "./shortForms";
export * from "./streams";
export * from "./tools";
