"use client";

export type { ErrorProps, FieldRow, PathOf, ReliantFormOptions } from "@reliant/dom";
export {
  Field,
  FieldError,
  Fields,
  ReliantFormProvider,
  useAutosave,
  useDraft,
  useField,
  useFieldArray,
  useFormContext,
  useFormState,
  useReliantForm,
  useUndoHistory,
} from "@reliant/react";
export type {
  ControlledProps,
  ControlProps,
  FieldComponentProps,
  FormOf,
  FormProps,
  ReliantField,
  ReliantFieldArray,
  ReliantForm,
} from "@reliant/react";
