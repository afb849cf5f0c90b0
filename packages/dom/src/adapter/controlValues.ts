import { isBlank } from "@reliant/core/values";
import { listOf, type ValueType } from "@reliant/live";
import { isBox, isControl, isCustom, type Control } from "../controls/control";
import { readField } from "../controls/kinds";
import { textOf, UNFINISHED_DATE } from "../controls/text";
import { isElement } from "../elements";
import type { ControlAs } from "../types";

const padded = (number: number, length = 2): string => `${number}`.padStart(length, "0");

/** A stored value as a picker means it: a day is its midnight on this device, and a time is that time today. */
function dateToShow(stored: unknown, type: ValueType): Date | null {
  const value = type.convert(stored);
  if (isBlank(value)) return null;
  if (type.kind === "time") return new Date(`${dayPicked(new Date())}T${value}`);
  const moment = new Date(value as Date);
  if (isNaN(+moment) || type.kind === "datetime") return moment;
  return new Date(`${type.dayOf(moment)}T00:00`);
}

const dayPicked = (date: Date): string =>
  `${padded(date.getFullYear(), 4)}-${padded(date.getMonth() + 1)}-${padded(date.getDate())}`;

export function dateToStore(date: Date, type: ValueType): unknown {
  if (isNaN(+date)) return UNFINISHED_DATE;
  if (type.kind === "time") return `${padded(date.getHours())}:${padded(date.getMinutes())}`;
  return type.kind === "datetime" ? date : dayPicked(date);
}

function numberToShow(stored: unknown, type: ValueType): number | null {
  const value = type.convert(stored);
  const number = typeof value === "string" && !isBlank(value) ? +value : value;
  return typeof number === "number" && !isNaN(number) ? number : null;
}

/** A component that is given numbers writes them with a dot in every language, so 2.500 is not read in the form's. */
export function numberTextToStore(text: string, type: ValueType): unknown {
  const isMisread = /^-?\d*\.\d+$/.test(text) && type.mayBe("number") && type.convert(text) !== +text;
  return isMisread ? +text : text;
}

/** One value, or one row, as a component takes it. */
export function entryToShow(stored: unknown, type: ValueType, as: ControlAs | undefined): unknown {
  if (as === "text")
    return stored === UNFINISHED_DATE ? "" : textOf(stored, type, type.kind === "number" ? "text" : undefined);
  if (as) return as === "date" ? dateToShow(stored, type) : numberToShow(stored, type);
  const { kind } = type;
  if (kind === "boolean") return type.convert(stored) === true;
  if (stored == null || Object.is(stored, NaN)) return kind === "file" || kind === "object" ? null : "";
  if (kind === "choice") return type.convert(stored);
  if (kind !== "date" && kind !== "datetime") return stored;
  return stored === UNFINISHED_DATE ? "" : textOf(stored, type);
}

/** What an event of React Native says: an input's text, a switch's state, a picker's choice or its moment. */
export function valueOfNativeEvent({ type, nativeEvent }: Record<string, unknown>, before: unknown): unknown {
  const { text, value, newValue, timestamp } = nativeEvent as Record<string, unknown>;
  if (type === "neutralButtonPressed") return null;
  return type === "dismissed" ? before : (text ?? value ?? newValue ?? (timestamp ? new Date(+timestamp) : before));
}

/** What a change event says. A kit may make one up, with a plain object for its target. */
export function valueOfEvent(target: Record<string, unknown>, type: ValueType, before: unknown): unknown {
  const isNative = isElement(target) && isControl(target) && !isCustom(target);
  if (!isNative) return target.type === "checkbox" || !("value" in target) ? target.checked : target.value;
  const control = target as Control;
  // One text control of a list, such as a tag input's, is not the list.
  if (type.isList && !isBox(control) && !control.multiple && control.type !== "file") return control.value;
  if (!type.isList || !isBox(control)) return readField(control, [control], type, before);
  const others = listOf(before).filter((row) => !type.includes(row, control.value));
  return control.checked ? [...others, control.value] : others;
}
