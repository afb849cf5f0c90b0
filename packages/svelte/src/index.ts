export { FieldError } from "./fieldError";
export { Fields, type FieldComponentProps } from "./fields";
export type * from "./types";
export { useField, useFieldArray } from "./useField";
export { useFormContext, useReliantForm } from "./useReliantForm";
export { useAutosave, useDraft, useUndoHistory } from "./useSaving";
