// One field's value as entries, and back.
import { Run } from "@reliant/core/checks";
import { convertAt } from "@reliant/core/conversion";
import { isBlank, isFile } from "@reliant/core/values";
import type { ValueType } from "../schema/valueType";
import { mayBe, type FieldVariants } from "../schema/variants";

/** A value as text that a server reads back the same in every language and zone. */
export function entryFor(value: unknown, type: ValueType): string | File {
  if (isFile(value)) return value;
  if (value instanceof Date && !isNaN(+value))
    return value.toISOString().replace(type.kind === "date" ? "T00:00:00.000Z" : /$/, "");
  const text = `${value}`;
  // Three decimals would pass for a group of thousands, and four cannot.
  return typeof value === "number" && type.mayBe("number") && /\.\d{3}$/.test(text) && type.convert(text) !== value
    ? `${text}0`
    : text;
}

/** A file control with nothing chosen sends a nameless, empty file. Servers and frameworks make up a name for it. */
const isNoFile = (value: unknown): boolean =>
  isFile(value) && !value.size && ["", "blob", "undefined"].includes(value.name ?? "");

/** An entry as its control held it. */
export function enteredValue(entry: unknown): unknown {
  // A browser sends each line break as CRLF, but the control holds, and the form counted, one character.
  if (typeof entry === "string") return entry.replace(/\r\n/g, "\n");
  return isNoFile(entry) ? undefined : entry;
}

/** The value of a field, from all that was entered under its name. */
export function valueOfEntries(variants: FieldVariants, values: readonly unknown[]): unknown {
  const given = values.filter((value) => !isBlank(value));
  if (mayBe(variants, "array")) return given;
  // Some frameworks send a hidden "false" beside each checkbox.
  const ticked =
    mayBe(variants, "boolean") && given.find((value) => convertAt(variants.outcomes[0]!, value, new Run({})) === true);
  // Two values for one field stay a list, which its check refuses, so that neither is dropped in silence.
  return ticked || (new Set(given).size > 1 ? given : (given[0] ?? values[0]));
}
