import { isBlank, isEqual, isObject, SchemaError } from "@reliant/core";
import { listOf, type FieldState, type FormModel, type ValueType } from "@reliant/live";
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

function dateToStore(date: Date, type: ValueType): unknown {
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
function numberTextToStore(text: string, type: ValueType): unknown {
  const isMisread = /^-?\d*\.\d+$/.test(text) && type.mayBe("number") && type.convert(text) !== +text;
  return isMisread ? +text : text;
}

/** One value, or one row, as a component takes it. */
function entryToShow(stored: unknown, type: ValueType, as: ControlAs | undefined): unknown {
  if (as) return as === "date" ? dateToShow(stored, type) : numberToShow(stored, type);
  const { kind } = type;
  if (kind === "boolean") return type.convert(stored) === true;
  if (stored == null || Object.is(stored, NaN)) return kind === "file" || kind === "object" ? null : "";
  if (kind === "choice") return type.convert(stored);
  if (kind !== "date" && kind !== "datetime") return stored;
  return stored === UNFINISHED_DATE ? "" : textOf(stored, type);
}

/** What a change event says. A kit may make one up, with a plain object for its target. */
function valueOfEvent(target: Record<string, unknown>, type: ValueType, before: unknown): unknown {
  const isNative = isElement(target) && isControl(target) && !isCustom(target);
  if (!isNative) return target.type === "checkbox" || !("value" in target) ? target.checked : target.value;
  const control = target as Control;
  // One text control of a list, such as a tag input's, is not the list.
  if (type.isList && !isBox(control) && !control.multiple && control.type !== "file") return control.value;
  if (!type.isList || !isBox(control)) return readField(control, [control], type, before);
  const others = listOf(before).filter((row) => !type.includes(row, control.value));
  return control.checked ? [...others, control.value] : others;
}

/** Translates between a field and a component that takes its value as a prop. */
export class Controlled {
  /** The store's value and the component's, when they last agreed. A picker compares its dates by identity. */
  private last: { stored: unknown; shown: unknown; kind: string } | undefined;

  constructor(
    private readonly modelOf: () => FormModel,
    private readonly name: string,
    private readonly as: ControlAs | undefined,
  ) {
    if (as !== undefined && as !== "number" && as !== "date")
      throw new SchemaError(`A control's value can be "number" or "date", not "${as}"`, { path: [name] });
  }

  /** The value for the component, which is never `undefined`. */
  toShow(stored: unknown): unknown {
    const type = this.modelOf().typeOf(this.name);
    const { last, as } = this;
    if (last?.kind === type.kind && isEqual(last.stored, stored)) return last.shown;
    const shown = type.isList
      ? listOf(stored).map((row) => entryToShow(row, type, as))
      : entryToShow(stored === undefined ? type.fallback : stored, type, as);
    this.last = { stored, shown, kind: type.kind };
    return shown;
  }

  /** The value for the store, from a component's event or value. */
  toStore(given: unknown): unknown {
    const model = this.modelOf();
    const type = model.typeOf(this.name);
    const isEvent = isObject(given) && isObject(given.target);
    const before = model.store.getField(this.name).value;
    const value = isEvent ? valueOfEvent(given.target as Record<string, unknown>, type, before) : given;
    // A default would fill in for `undefined`.
    if (value === undefined) return type.hasDefault ? null : value;
    if (this.as === "date") return this.fromPicker(value, type);
    return this.as === "number" && typeof value === "string" && value ? this.fromNumberText(value, type) : value;
  }

  private fromNumberText(text: string, type: ValueType): unknown {
    const stored = numberTextToStore(text, type);
    const number = numberToShow(stored, type);
    // Given 1 for "1.0", or nothing for "-", the component would undo the key that was just typed.
    if (!type.isList) this.last = { stored, shown: `${number}` === text ? number : text, kind: type.kind };
    return stored;
  }

  private fromPicker(value: unknown, type: ValueType): unknown {
    const dateOf = (one: unknown): unknown => (one as { toDate?: () => Date } | null)?.toDate?.() ?? one;
    const storedOf = (date: unknown): unknown => (date instanceof Date ? dateToStore(date, type) : date);
    const shown = Array.isArray(value) ? value.map(dateOf) : dateOf(value);
    const stored = Array.isArray(shown) ? shown.map(storedOf) : storedOf(shown);
    // A picker that got back another Date than it gave would start again, and lose the parts that are being typed.
    if (shown instanceof Date) this.last = { stored, shown, kind: type.kind };
    return stored;
  }
}

/** The ARIA props of a controlled component. Kits put them on a wrapper, where `aria-required` is not allowed. */
export function ariaProps({ error }: Pick<FieldState, "error">, errorId: string): object {
  return error ? { "aria-invalid": true, "aria-describedby": errorId } : {};
}
