import { convertAt, isBlank, isData, isEqual, Run } from "@reliant/core";
import { mayBe, type Form } from "@reliant/live";
import { entriesOf, inDocumentOrder, isBox, isCustom, optionsOf, showFiles, type Control } from "./controls";

/** A value as the rows that it stands for. */
export const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : isBlank(value) ? [] : [value]);

/** Translates between one field's value and what its controls hold. */
export class Translator {
  readonly isList: boolean;
  private readonly shape: ReturnType<Form["snapshots"]["shapeAt"]>;

  constructor(
    private readonly form: Form,
    private readonly name: string,
    private readonly timeZone: string | undefined,
  ) {
    const { snapshots } = form;
    const { keys } = snapshots.handleOf(name);
    const shape = form.find(name)?.shape ?? snapshots.shapeAt(keys);
    this.isList = mayBe(shape, "array");
    this.shape = this.isList ? snapshots.shapeAt([...keys, "0"]) : shape;
  }

  /** The field's value as `source` has it now. The controls of a list, and radios, answer together. */
  read(source: Control, controls: Iterable<Control>, before: unknown): unknown {
    if (!this.isList) {
      if (this.isFlag(source)) return source.checked;
      return (isBox(source) ? [source, ...controls] : [source]).flatMap((control) => this.entries(control))[0];
    }
    const all = inDocumentOrder(controls);
    // A box that is filtered out of the page has not been unticked.
    const unseen = all.every(isBox) ? listOf(before).filter((row) => !all.some((box) => this.has(row, box.value))) : [];
    return [...all.flatMap((control) => this.entries(control).flatMap(listOf)), ...unseen];
  }

  /** Shows `value` in a control. With `asDefault`, it is what the control will show after a native reset. */
  write(control: Control, value: unknown, controls: Iterable<Control>, asDefault?: boolean): void {
    const options = optionsOf(control);
    if (isBox(control)) {
      control[asDefault ? "defaultChecked" : "checked"] = this.has(value, this.isFlag(control) || control.value);
    } else if (options) {
      const picked = options.filter((option) =>
        isBlank(value) && !control.multiple
          ? !option.value || (option.disabled && !option.index)
          : this.has(value, option.value),
      );
      if (asDefault) for (const option of options) option.defaultSelected = picked.includes(option);
      else if (control.multiple) for (const option of options) option.selected = picked.includes(option);
      else (control as Element as HTMLSelectElement).selectedIndex = picked[0]?.index ?? -1;
    } else if (control.type === "file") showFiles(control, listOf(value));
    else if (isCustom(control) && (typeof control.value !== "string" || isData(value))) {
      // An element that holds no text takes values as they are.
      (control as { value: unknown }).value = value ?? (this.isList ? [] : null);
    } else {
      const own = this.isList ? listOf(value)[inDocumentOrder(controls).indexOf(control)] : value;
      control[asDefault ? "defaultValue" : "value"] = this.text(own, control.type ?? "text");
    }
  }

  /** Whether `value` is, or has among its rows, the value of a box or an option. */
  has(value: unknown, offered: unknown): boolean {
    return listOf(value).some((row) => row === offered || isEqual(this.convert(row), this.convert(offered)));
  }

  /** A value as a control of this type takes it. Without a type, as the control that suits the field does. */
  text(value: unknown, type?: string): string {
    const isStrict = type ? /^(number|range|date|datetime-local)$/.test(type) : /^\d{4}-.*T.*Z$/.test(`${value}`);
    const typed = isStrict ? this.convert(value) : value;
    if (typed == null || Object.is(typed instanceof Date ? +typed : typed, NaN)) return "";
    if (typed instanceof Date) {
      if (type === "date" || (type !== "datetime-local" && this.kind === "date"))
        return typed.toISOString().slice(0, 10);
      // Swedish writes dates as ISO 8601 does.
      const local = typed.toLocaleString("sv", { timeZone: this.timeZone ?? "UTC" });
      return local.replace(" ", "T").replace(/:00$/, "");
    }
    const text = typeof typed === "object" ? JSON.stringify(typed) : `${typed}`;
    // Where dots group thousands, 1.234 would read back as another number.
    const misread = type && !isStrict && typeof typed === "number" && this.convert(text) !== typed;
    return misread && mayBe(this.shape, "number") ? text.replace(".", ",") : text;
  }

  private get kind(): string {
    const { snapshots } = this.form;
    return snapshots.getField(snapshots.handleOf(this.name)).kind;
  }

  private convert(value: unknown): unknown {
    const { locale, defaultLocale, origin } = this.form.graph;
    const run = new Run({ locale, defaultLocale, origin });
    return this.shape.outcomes.reduce((converted, place) => convertAt(place, converted, run), value);
  }

  /** Whether a control is a checkbox that says yes or no, rather than one that offers a value. */
  private isFlag(control: Control): boolean {
    return (
      isBox(control) &&
      control.type !== "radio" &&
      !this.isList &&
      (mayBe(this.shape, "boolean") || typeof this.convert(control.value) === "boolean")
    );
  }

  private entries(control: Control): unknown[] {
    const entries = entriesOf(control);
    // Half a date is refused as text that is no date. NaN would be refused for not being text.
    if (Object.is(entries[0], NaN) && /date|time/.test(this.kind)) return ["?"];
    // These controls write a dot in every locale, so their text must not be read in the form's.
    const isNumber = (control.type === "number" || control.type === "range") && mayBe(this.shape, "number");
    return isNumber && entries[0] ? [+entries[0]] : entries;
  }
}
