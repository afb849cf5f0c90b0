export type { ErrorProps, FieldRow, PathOf, ReliantFormOptions } from "@reliant/dom";
export {
  FieldError,
  Fields,
  useAutosave,
  useDraft,
  useField,
  useFieldArray,
  useFormContext,
  useReliantForm,
  useUndoHistory,
} from "@reliant/svelte";
export type {
  ControlledProps,
  ControlProps,
  FieldComponentProps,
  FormOf,
  FormProps,
  ReliantField,
  ReliantFieldArray,
  ReliantForm,
} from "@reliant/svelte";
