export { FieldError } from "./fieldError";
export type * from "./types";
export { Field, useField, useFieldArray } from "./useField";
export { useFormContext, useReliantForm } from "./useReliantForm";
export { useAutosave, useDraft } from "./useSaving";
