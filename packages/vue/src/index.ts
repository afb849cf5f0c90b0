export { FieldError } from "./fieldError";
export { Fields, type FieldComponentProps } from "./fields";
export type * from "./types";
export { Field, useField, useFieldArray } from "./useField";
export { useFormContext, useReliantForm } from "./useReliantForm";
export { useAutosave, useDraft, useUndoHistory } from "./useSaving";
