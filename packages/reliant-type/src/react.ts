"use client";

export type { ErrorProps, FieldRow, ReliantFormOptions } from "@reliant/dom";
export {
  Field,
  ReliantFormProvider,
  useField,
  useFieldArray,
  useFormContext,
  useFormState,
  useReliantForm,
} from "@reliant/react";
export type { ControlProps, FormProps, ReliantField, ReliantFieldArray, ReliantForm } from "@reliant/react";
