import { cached, writableField, type FieldApi } from "@reliant/dom";
import type { FieldState } from "@reliant/live";
import { controlledProps, registeredProps } from "./fieldProps";
import { followParts } from "./follow";
import type { ReliantField } from "./types";

const readers = new WeakMap<FieldApi, (part: keyof FieldState) => unknown>();

/** The field that `getField` gives, as a reactive object. Whoever reads one part follows that part alone. */
export function reactiveField(getField: () => FieldApi): ReliantField {
  const readPart = (part: keyof FieldState): unknown => cached(readers, getField(), followParts<FieldState>)(part);
  return writableField(getField, readPart, registeredProps, controlledProps) as ReliantField;
}
