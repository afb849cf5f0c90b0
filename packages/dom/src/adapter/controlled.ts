import { SchemaError } from "@reliant/core";
import { isEqual, isObject } from "@reliant/core/values";
import { listOf, type FieldState, type ValueType } from "@reliant/live";
import type { ControlAs } from "../types";
import { isMoveInside, Widget, type WidgetHost } from "../form/widget";
import { keepText } from "./keepText";
import type { ComponentForm } from "./componentForm";
import { dateToStore, entryToShow, numberTextToStore, valueOfEvent, valueOfNativeEvent } from "./controlValues";
import type { Attachment, ComponentProps, ControlApi } from "./types";

/** Translates between a field and a component that takes its value as a prop. */
export class Controlled implements ControlApi {
  /** The store's value and the component's, when they last agreed. A picker compares its dates by identity. */
  private last: { stored: unknown; shown: unknown; kind: string } | undefined;
  /** Ends the keeping of half a number's text. */
  private releaseText: (() => void) | undefined;
  private readonly host: WidgetHost = { errorId: () => this.form.errorId(this.name) };
  private lastProps: ComponentProps | undefined;

  constructor(
    private readonly form: ComponentForm,
    private readonly name: string,
    private readonly as: ControlAs | undefined,
  ) {
    if (![undefined, "number", "date", "text"].includes(as))
      throw new SchemaError(`A control's value can be "number", "date" or "text", not "${as}"`, { path: [name] });
  }

  props({ value, error, disabled, readOnly }: FieldState): ComponentProps {
    const { name, onChange, onBlur } = this;
    // There is no `aria-required`, since kits put these on a wrapper, where it is not allowed.
    const aria = error ? { "aria-invalid": true as const, "aria-describedby": this.form.errorId(name) } : undefined;
    const props = {
      name,
      value: this.toShow(value),
      onChange,
      onBlur,
      ...aria,
      ...(disabled && { disabled }),
      ...(readOnly && { readOnly }),
    };
    // React Native has other names for these, and ignores the props that a component does not have.
    if (this.form.isNative) {
      Object.assign(props, { onChangeText: onChange, onValueChange: onChange, selectedValue: props.value });
      if (disabled) Object.assign(props, { editable: false });
    }
    const last = this.lastProps;
    return last && last.value === props.value && isEqual(last, props, 1) ? last : (this.lastProps = props);
  }

  attach(findTargets: () => readonly unknown[]): Attachment {
    return new Widget(this.form.connected, this.name, findTargets, this.host);
  }

  private readonly onChange = (given: unknown): void => {
    const { store } = this.form.connected;
    const { disabled, readOnly } = store.getField(this.name);
    // Not every component knows these props.
    if (!disabled && !readOnly) store.setValue(this.name, this.toStore(given));
  };

  // React's blur bubbles, so a group also hears of each move between its parts.
  private readonly onBlur = (event?: unknown): void => {
    if (!isMoveInside(event)) this.form.connected.store.blur(this.name);
  };

  /** The value for the component, which is never `undefined`. */
  private toShow(stored: unknown): unknown {
    const type = this.form.modelFor(this.name).typeOf(this.name);
    const { last } = this;
    // A text input of React Native shows nothing for a number.
    const as = this.as ?? (this.form.isNative && type.kind === "number" ? "text" : undefined);
    if (last?.kind === type.kind && isEqual(last.stored, stored)) return last.shown;
    const shown = type.isList
      ? listOf(stored).map((row) => entryToShow(row, type, as))
      : entryToShow(stored === undefined ? type.fallback : stored, type, as);
    this.last = { stored, shown, kind: type.kind };
    return shown;
  }

  /** The value for the store, from a component's event or value. */
  private toStore(given: unknown): unknown {
    const model = this.form.modelFor(this.name);
    const type = model.typeOf(this.name);
    this.releaseText?.();
    const before = model.store.getField(this.name).value;
    let value = given;
    if (isObject(given)) {
      if (this.form.isNative && isObject(given.nativeEvent)) value = valueOfNativeEvent(given, before);
      else if (isObject(given.target)) value = valueOfEvent(given.target as Record<string, unknown>, type, before);
    }
    // A default would fill in for `undefined`.
    if (value === undefined) return type.hasDefault ? null : value;
    if (this.as === "date") return this.fromPicker(value, type);
    return this.as === "number" && typeof value === "string" && value ? this.fromNumberText(value, type) : value;
  }

  private fromNumberText(text: string, type: ValueType): unknown {
    const stored = numberTextToStore(text, type);
    const toShow = (value: unknown): unknown => this.toShow(value);
    if (!type.isList) this.releaseText = keepText(this.form.connected, this.name, { text, stored, toShow });
    return stored;
  }

  private fromPicker(value: unknown, type: ValueType): unknown {
    const dateOf = (one: unknown): unknown =>
      typeof one === "number" ? new Date(one) : ((one as { toDate?: () => Date } | null)?.toDate?.() ?? one);
    const storedOf = (date: unknown): unknown => (date instanceof Date ? dateToStore(date, type) : date);
    const shown = Array.isArray(value) ? value.map(dateOf) : dateOf(value);
    const stored = Array.isArray(shown) ? shown.map(storedOf) : storedOf(shown);
    // A picker that got back another Date than it gave would start again, and lose the parts that are being typed.
    if (shown instanceof Date) this.last = { stored, shown, kind: type.kind };
    return stored;
  }
}
