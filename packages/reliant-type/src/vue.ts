export type { ErrorProps, FieldRow, PathOf } from "@reliant/dom";
export {
  Field,
  FieldError,
  Fields,
  useAutosave,
  useDraft,
  useField,
  useFieldArray,
  useFormContext,
  useReliantForm,
  useUndoHistory,
} from "@reliant/vue";
export type {
  ControlledProps,
  ControlOptions,
  ControlProps,
  FieldComponentProps,
  FormOf,
  FormProps,
  ReliantField,
  ReliantFieldArray,
  ReliantForm,
  ReliantFormOptions,
} from "@reliant/vue";
