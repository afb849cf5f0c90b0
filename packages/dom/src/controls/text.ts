import { isBlank } from "@reliant/core/values";
import type { ValueType } from "@reliant/live";
import type { Control, ControlKind } from "./control";

/** Half a date, as the store holds it: text that is no date. NaN would be refused for not being text. */
export const UNFINISHED_DATE = "?";

const hasParts = (controlType: string): boolean => /^(date|time|datetime-local|month|week)$/.test(controlType);
const isNumeric = (controlType: string): boolean => controlType === "number" || controlType === "range";

/** A month or a week stands for its first day. */
const isPeriod = (control: Control, type: ValueType): boolean =>
  (control.type === "month" || control.type === "week") && type.kind.startsWith("date");

/** A value as a control of this type takes it. Without a type, as the control that suits the field does. */
export function textOf(value: unknown, type: ValueType, controlType?: string): string {
  const hasOffset = /^\d{4}-.*T.*Z$/.test(`${value}`) || (/time/.test(type.kind) && /:\d[\d.]+[Z+-]/i.test(`${value}`));
  const isStrict = controlType ? hasParts(controlType) || isNumeric(controlType) : hasOffset;
  const typed = isStrict ? type.convert(value) : value;
  if (typed == null || Object.is(typed instanceof Date ? +typed : typed, NaN)) return "";
  if (typed instanceof Date) {
    const showsDay = controlType === "date" || (controlType !== "datetime-local" && type.kind === "date");
    return showsDay ? type.dayOf(typed) : type.clockAt(typed);
  }
  const text = typeof typed === "object" ? JSON.stringify(typed) : `${typed}`;
  // Where dots group thousands, 1.234 would read back as another number.
  const isMisread = controlType && !isStrict && typeof typed === "number" && type.convert(text) !== typed;
  if (!isMisread || !type.mayBe("number")) return text;
  const withComma = text.replace(".", ",");
  return type.convert(withComma) === typed ? withComma : `${text}0`;
}

/** Text that the browser cannot read, and does not give out, is NaN. */
const shown = ({ value, validity }: Control): unknown[] => [value === "" && validity?.badInput ? NaN : value];

/** Browsers tidy line breaks, the ends of an address and the case of a colour. That is still the same text. */
const tidied = (text: string): string => text.replace(/\r\n?/g, "\n").trim().toLowerCase();

/** A `<textarea>`, or an `<input>` that holds text, a number or a date. */
export const text: ControlKind = {
  shown,
  read(control, type) {
    const [entry] = shown(control);
    if (Object.is(entry, NaN) && /date|time/.test(type.kind)) return [UNFINISHED_DATE];
    if (entry && isPeriod(control, type)) return [control.valueAsDate!.toISOString().split("T")[0]];
    // These controls write a dot in every locale, so their text must not be read in the form's.
    return [entry && isNumeric(control.type) && type.mayBe("number") ? +entry : entry];
  },
  write(control, value, type) {
    const wanted = textOf(value, type, isPeriod(control, type) ? "date" : control.type);
    // WebKit keeps the parts of half a date, whose value is blank already, until it is given a whole one.
    if (!wanted && hasParts(control.type)) control.valueAsNumber = 0;
    if (wanted && isPeriod(control, type)) {
      control.valueAsDate = new Date(wanted);
      return !!control.value;
    }
    control.value = wanted;
    if (!control.value) return isBlank(value);
    return isNumeric(control.type)
      ? wanted !== "" && +control.value === +wanted
      : tidied(control.value) === tidied(wanted);
  },
  markup: (control) => (control.defaultValue ? [control.defaultValue] : []),
  differsFromMarkup(control) {
    const { value, defaultValue, type } = control;
    if (value === defaultValue) return !value && !!control.validity?.badInput;
    // A browser tidies what it is given. A range without a value stands in the middle, or near 50 if its limits came later.
    const untouched = control.cloneNode() as Control;
    return [defaultValue, defaultValue || (type === "range" ? "50" : "")].every((given) => {
      untouched.value = given;
      return untouched.value !== value;
    });
  },
  reset(control) {
    control.value = control.defaultValue;
  },
};
