export { FieldError } from "./fieldError";
export { Fields, type FieldComponentProps } from "./fields";
export type * from "./types";
export { Field, useField, useFieldArray, useFormState } from "./useField";
export { ReliantFormProvider, useFormContext, useReliantForm } from "./useReliantForm";
export { useAutosave, useDraft, useUndoHistory } from "./useSaving";
