import { isEqual } from "@reliant/core";
import type { FieldState, Form } from "@reliant/live";
import { afterRender, differsFromMarkup, entriesOf, hasFocus, isBox, setAttribute, type Control } from "./controls";
import { listOf, type Translator } from "./values";

/** What a field's controls need of their page. */
export interface FieldHost {
  readonly form: Form;
  /** The values that the page's author wrote into the markup of fields that had none. */
  readonly defaults: Map<string, unknown>;
  translator(name: string): Translator;
  /** The id of the element that shows a field's error. */
  errorId(name: string): string | undefined;
  edit(name: string, value: unknown): void;
  blur(name: string): void;
}

/** What a control stands for. It outlasts a binding, so that a row that moves keeps its text and caret. */
interface Held {
  value: unknown;
  /** What the control held then. Any difference came without an event. */
  entries: unknown[];
  /** The value came from the control, not from the store. */
  entered?: boolean;
}

const held = new WeakMap<Control, Held>();
const events = ["input", "change", "compositionend", "blur"];

/** The controls of one field, kept in step with the store. */
export class BoundField {
  /** Each control, and the observer of what may change under it. */
  readonly controls = new Map<Control, MutationObserver | undefined>();
  readonly unsubscribe: () => void;
  /** Another cell under the same name means that rows have moved, and that the controls may be about to follow. */
  private cell: ReturnType<Form["find"]>;
  private linkedId: string | undefined;

  constructor(
    private readonly host: FieldHost,
    readonly name: string,
  ) {
    const { snapshots } = host.form;
    this.unsubscribe = snapshots.subscribeField(snapshots.handleOf(name), () => this.update());
  }

  get state(): FieldState {
    const { snapshots } = this.host.form;
    return snapshots.getField(snapshots.handleOf(this.name));
  }

  /** Binds controls. With `prefilled`, what their markup says is a copy of the store's value, and may be out of date. */
  add(controls: Control[], prefilled?: boolean): void {
    const fresh = controls.filter((control) => !held.has(control));
    for (const control of controls) {
      for (const type of events) control.addEventListener(type, this, true);
      this.controls.set(control, this.observe(control, prefilled));
    }
    this.cell = this.host.form.find(this.name);
    const early = fresh.find(differsFromMarkup);
    if (early) this.take(early);
    else if (fresh[0] && !prefilled && this.state.value === undefined) {
      const value = this.read(fresh[0], undefined);
      if (value !== false && listOf(value).length) this.host.defaults.set(this.name, value);
    }
    const { value } = this.state;
    const stands = (control: Control): boolean =>
      !isBox(control) && this.holds(control, value) && !this.hasNews(control);
    this.show(
      controls.filter((control) => !stands(control)),
      true,
    );
    for (const control of controls) this.describe(control, this.state);
  }

  remove(control: Control): void {
    this.controls.get(control)?.disconnect();
    this.controls.delete(control);
    for (const type of events) control.removeEventListener(type, this, true);
    this.describe(control);
  }

  handleEvent(event: Event): void {
    const control = event.currentTarget as Control;
    if (event.type !== "blur") return void ((event as InputEvent).isComposing || this.take(control));
    const stays =
      this.controls.has((event as FocusEvent).relatedTarget as Control) ||
      (hasFocus(control) && event.isTrusted && !control.ownerDocument.hasFocus());
    // Moving a row takes the focus from it for a moment.
    if (this.rowsMoved()) afterRender(() => this.update(true));
    else if (!stays) {
      this.adopt();
      this.host.blur(this.name);
    }
  }

  /** Takes values that came without an event. */
  adopt(): void {
    for (const control of this.controls.keys()) if (this.hasNews(control)) this.take(control);
  }

  /** Brings the controls up to date. `mustWrite` picks those to write to although their value is the same. */
  update(rendered?: boolean, mustWrite?: (held?: Held) => unknown): void {
    if (!rendered && this.rowsMoved()) return afterRender(() => this.update(true, mustWrite));
    this.cell = this.host.form.find(this.name);
    const { value } = this.state;
    const stale = [...this.controls.keys()].filter(
      (control) => !this.holds(control, value) || mustWrite?.(held.get(control)),
    );
    this.show(stale, !!mustWrite);
    for (const control of this.controls.keys()) this.describe(control, this.state);
  }

  /** Makes the field's value what a native reset goes back to. */
  writeDefaults(): void {
    const translator = this.host.translator(this.name);
    for (const control of this.controls.keys()) translator.write(control, this.state.value, this.controls.keys(), true);
  }

  private rowsMoved(): boolean {
    return !!this.cell && this.cell !== this.host.form.find(this.name);
  }

  private holds(control: Control, value: unknown): boolean {
    return held.has(control) && isEqual(held.get(control)!.value, value);
  }

  private hasNews(control: Control): boolean {
    return !isEqual(held.get(control)?.entries, entriesOf(control));
  }

  private read(source: Control, before: unknown): unknown {
    return this.host.translator(this.name).read(source, this.controls.keys(), before);
  }

  private take(source: Control): void {
    const value = this.read(source, this.state.value);
    for (const control of Array.isArray(value) ? this.controls.keys() : [source])
      held.set(control, { value, entries: entriesOf(control), entered: true });
    this.cell = this.host.form.find(this.name);
    this.host.edit(this.name, value);
  }

  private show(stale: Control[], mayAddRow: boolean): void {
    const { host, name, controls, state } = this;
    if (!stale[0]) return;
    const translator = host.translator(name);
    const isUnset = state.value === undefined && (this.cell ? !this.cell.edited : mayAddRow);
    let value = isUnset ? host.defaults.get(name) : state.value;
    for (const control of stale) {
      translator.write(control, value, controls.keys());
      // A range, a colour and a select without a blank option cannot show nothing. What they show counts.
      if (isUnset && value === undefined && /^(range|color|select-one)$/.test(control.type)) {
        const select = control as Element as HTMLSelectElement;
        if (select.selectedIndex < 0 && select.size < 2) select.selectedIndex = 0;
        value = this.read(control, undefined);
        if (!listOf(value).length) value = undefined;
      }
    }
    for (const control of stale) held.set(control, { value, entries: entriesOf(control) });
    if (isUnset && value !== undefined) this.startFrom(value);
  }

  /** Gives the field an initial value, which is no edit. */
  private startFrom(value: unknown): void {
    const { form } = this.host;
    const { cells } = form.graph;
    form.change(() => {
      const cell = (this.cell = cells.make(form.snapshots.handleOf(this.name).keys));
      cells.write(cell, (cell.initial = value));
    });
  }

  private describe(control: Control, field?: FieldState): void {
    const id = field?.error && this.host.errorId(this.name);
    setAttribute(control, "aria-invalid", !!field?.error);
    // No single box of a group is required.
    setAttribute(control, "aria-required", !!field?.required && !(field.kind === "array" && isBox(control)));
    if (!id && !this.linkedId) return;
    const others = (control.getAttribute("aria-describedby") ?? "")
      .split(/\s+/)
      .filter((one) => one !== this.linkedId || one === id);
    if (id && !others.includes(id)) others.push((this.linkedId = id));
    setAttribute(control, "aria-describedby", others.join(" ").trim());
  }

  /** Options may come after their select, and React puts a hidden input's first value back whenever it renders it. */
  private observe(control: Control, prefilled?: boolean): MutationObserver | undefined {
    const isHidden = prefilled && control.type === "hidden";
    if (!isHidden && control.localName !== "select") return undefined;
    const first = control.value;
    const observer = new MutationObserver(() => {
      if (!isHidden || (control.value === first && this.hasNews(control))) this.show([control], false);
    });
    observer.observe(control, { childList: true, subtree: true, attributeFilter: ["value"] });
    return observer;
  }
}
