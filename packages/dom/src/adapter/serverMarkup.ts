import { isFile } from "@reliant/core/values";
import { listOf, type FormModel } from "@reliant/live";
import { textOf } from "../controls/text";
import type { ServerMarkup } from "./types";

/** The markup of a field's control, or of its box that offers `offered`. */
export function serverMarkup(model: FormModel, name: string, offered: unknown): ServerMarkup {
  const { value, kind, error, required, disabled, readOnly } = model.store.getField(name);
  const attributes: ServerMarkup["attributes"] = {};
  if (error) attributes["aria-invalid"] = true;
  // Neither a radio nor one box of a group is required.
  if (required && offered === undefined) attributes["aria-required"] = true;
  const isBox = offered !== undefined || kind === "boolean";
  if (disabled) attributes.disabled = true;
  // HTML has no read-only box or select.
  if (readOnly && !isBox && kind !== "choice") attributes.readonly = true;
  const rows = listOf(value);
  if (!rows.length || isFile(rows[0])) return { attributes };
  const type = model.typeOf(name);
  if (isBox) return type.includes(value, offered ?? true) ? { attributes, checked: true } : { attributes };
  return { attributes, value: type.isList ? rows.map((row) => textOf(row, type)) : textOf(value, type) };
}
