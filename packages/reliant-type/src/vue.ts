export type { ErrorProps, FieldRow } from "@reliant/dom";
export { Field, useField, useFieldArray, useFormContext, useReliantForm } from "@reliant/vue";
export type {
  ControlProps,
  FormProps,
  ReliantField,
  ReliantFieldArray,
  ReliantForm,
  ReliantFormOptions,
} from "@reliant/vue";
