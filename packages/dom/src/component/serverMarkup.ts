import { isFile } from "@reliant/core";
import { listOf, type FormModel } from "@reliant/live";
import { textOf } from "../controls/text";

/** What HTML from a server must say about a control, so that it works before any script has run. */
export interface ServerMarkup {
  readonly checked?: true;
  readonly value?: string | string[];
  readonly aria: { "aria-invalid"?: true; "aria-required"?: true };
}

/** The markup of a field's control, or of its box that offers `offered`. */
export function serverMarkup(model: FormModel, name: string, offered: unknown): ServerMarkup {
  const { value, kind, error, required } = model.store.getField(name);
  const aria: ServerMarkup["aria"] = {};
  if (error) aria["aria-invalid"] = true;
  // Neither a radio nor one box of a group is required.
  if (required && offered === undefined) aria["aria-required"] = true;
  const rows = listOf(value);
  if (!rows.length || isFile(rows[0])) return { aria };
  const type = model.typeOf(name);
  const isBox = offered !== undefined || kind === "boolean";
  if (isBox) return type.includes(value, offered ?? true) ? { aria, checked: true } : { aria };
  return { aria, value: type.isList ? rows.map((row) => textOf(row, type)) : textOf(value, type) };
}
