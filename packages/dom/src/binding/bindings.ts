import { isEqual } from "@reliant/core/values";
import type { FieldIdentity, Refresh } from "@reliant/live";
import { isCustom, type Control } from "../controls/control";
import { kindOf } from "../controls/kinds";
import { hasFocus } from "../elements";
import { afterEvent, on } from "../events";
import { warnOfLoneWord } from "../warnings";
import { Binding, type ControlSource } from "./binding";
import { BoundField, type FieldHost, type Rewrite } from "./boundField";

/** What the bound controls need of their form. */
export interface BindingHost extends FieldHost {
  /** Says that the person has left a field. */
  blur(name: string): void;
  /** Hears that a control is bound, and gives the function to call when it no longer is. */
  enter(control: Control): () => void;
}

const nativeEvents = ["input", "change", "compositionend", "focusout", "blur"];
/** Many custom elements announce a change under a name of their own. */
const customEvents = [...nativeEvents, "click", "keyup"];

/** Every bound control of one form: which field it stands for, and when it is read and written. */
export class Bindings {
  readonly fields = new Map<string, BoundField>();
  /** Each binds what has come and unbinds what has gone, if it has not yet heard of that. */
  readonly finders = new Set<(isFinal: boolean) => void>();
  private readonly owners = new WeakMap<Control, Binding>();
  private readonly bound = new Map<Control, { field: BoundField; stop: () => void }>();
  private readonly unsubscribes = new Map<BoundField, () => void>();
  /** What the markup of each field's last controls said. */
  private readonly markups = new WeakMap<FieldIdentity, unknown[]>();
  /** The fields whose rows have moved. They are written once the page has had its turn to move their controls. */
  private readonly moved = new Map<BoundField, Rewrite | undefined>();
  /** What else waits for that. */
  readonly afterRows = new Set<() => void>();
  /** The control whose event is on its way through the page's own handlers. */
  private inUse: Control | undefined;

  constructor(private readonly host: BindingHost) {
    host.model.afterChange((refresh) => this.afterChange(refresh));
  }

  /** The name of the field that a control is bound to. */
  nameOf(control: Element): string | undefined {
    return this.bound.get(control as Control)?.field.name;
  }

  /** The field that a control last stood for, bound or not. */
  identityOf(control: Control): FieldIdentity | undefined {
    return this.owners.get(control)?.identity;
  }

  /** One of the controls, by which their document can be found. */
  get anyControl(): Control | undefined {
    return this.bound.keys().next().value;
  }

  controlsOf(name: string): Control[] {
    return Array.from(this.fields.get(name)?.bindings ?? [], ({ control }) => control);
  }

  /** Binds controls to a field, and takes them from any other. One that `source` has bound to it is left alone. */
  bind(name: string, controls: readonly Control[], source: ControlSource): void {
    const added = controls.filter(
      (control) => this.nameOf(control) !== name || this.owners.get(control)!.source !== source,
    );
    if (!added.length) return;
    for (const control of added) this.unbind(control);
    if (this.fields.get(name)?.hasMoved) this.unbindRenamed(name, added[0]!);
    const field = this.fieldCalled(name);
    warnOfLoneWord(this.host.model, name, added);
    const bindings = added.map((control) => this.attach(control, field, source));
    const areAllNew = !field.bindings.size && bindings.every((binding) => binding.isNew);
    if (!source.isFoundByName || !areAllNew) return field.add(bindings, false);

    const { identityOf } = this.host.model;
    const markup = added.flatMap((control) => kindOf(control).markup(control));
    const before = this.markups.get(identityOf(name) ?? field);
    field.add(bindings, !!before && !isEqual(before, markup));
    this.markups.set(identityOf(name) ?? field, markup);
  }

  /** Releases a control. With `source`, only if nothing else has bound it since. */
  unbind(control: Control, source?: ControlSource): void {
    const { field, stop } = this.bound.get(control) ?? {};
    const binding = this.owners.get(control)!;
    if (!field || (source && source !== binding.source)) return;
    this.bound.delete(control);
    stop!();
    binding.describe();
    field.bindings.delete(binding);
    if (field.bindings.size) return;
    this.unsubscribes.get(field)!();
    this.unsubscribes.delete(field);
    this.fields.delete(field.name);
    this.moved.delete(field);
  }

  unbindAll(): void {
    for (const control of this.bound.keys()) this.unbind(control);
  }

  /** Lets a control's own handler find its value in the store. Listeners hear of it when the handlers are done. */
  takeControlInUse(): void {
    const control = this.inUse;
    this.inUse = undefined;
    if (control) this.host.model.batch(() => this.takeFrom(control), true);
  }

  /** Reads the values that changed without an event, as by autofill. `givesUp` on rows, or options too, yet to come. */
  catchUp(givesUp?: "rows" | "all"): void {
    this.settleRows(!!givesUp);
    this.host.model.batch(() => {
      for (const field of this.fields.values()) {
        if (field.hasMoved) continue;
        field.takeUnreadInput();
        if (givesUp === "all") field.takeUnshown();
      }
    });
  }

  handleEvent(event: Event): void {
    const control = event.currentTarget as Control;
    if (event.type === "blur") return this.leave(control, event as FocusEvent);
    if ((event as InputEvent).isComposing) return;
    this.inUse = control;
    afterEvent(event, () => {
      const wasTaken = this.inUse !== control;
      if (!wasTaken) this.inUse = undefined;
      this.takeFrom(control);
      if (wasTaken) this.host.model.batch(() => {});
    });
  }

  private takeFrom(control: Control): void {
    const binding = this.owners.get(control)!;
    const field = this.bound.get(control)?.field;
    if (field && !field.hasMoved && binding.hasUnreadInput) field.take(binding);
  }

  private leave(control: Control, { relatedTarget, isTrusted }: FocusEvent): void {
    const { field } = this.bound.get(control)!;
    const hasLeftWindow = isTrusted && hasFocus(control) && !control.ownerDocument.hasFocus();
    const staysInField = !!relatedTarget && this.nameOf(relatedTarget as Element) === field.name;
    // Moving a row takes the focus from it for a moment.
    if (hasLeftWindow || staysInField || field.hasMoved) return;
    field.takeUnreadInput();
    this.host.blur(field.name);
  }

  /** Controls that have followed their row may not have said so yet, and must not answer for the row in its place. */
  private unbindRenamed(name: string, newcomer: Control): void {
    for (const control of this.controlsOf(name))
      if (control.getAttribute("name") !== newcomer.getAttribute("name")) this.unbind(control);
  }

  private fieldCalled(name: string): BoundField {
    const known = this.fields.get(name);
    if (known) return known;
    const field = new BoundField(this.host, name);
    this.fields.set(name, field);
    this.host.model.noteControl(name);
    this.unsubscribes.set(
      field,
      this.host.model.store.subscribeField(name, () => this.update(field)),
    );
    return field;
  }

  private attach(control: Control, field: BoundField, source: ControlSource): Binding {
    const binding = this.owners.get(control) ?? new Binding(control);
    this.owners.set(control, binding);
    binding.source = source;
    const stopListening = on(control, isCustom(control) ? customEvents : nativeEvents, this);
    const leaveForm = this.host.enter(control);
    const observer = observe(binding, field);
    const stop = (): void => {
      stopListening();
      leaveForm();
      observer?.disconnect();
    };
    this.bound.set(control, { field, stop });
    return binding;
  }

  private update(field: BoundField, rewrite?: Rewrite): void {
    if (field.hasMoved) this.moved.set(field, rewrite ?? this.moved.get(field));
    else field.update(rewrite);
  }

  private afterChange(refresh: Refresh | undefined): void {
    for (const field of refresh ? [...this.fields.values()] : []) {
      if (refresh === "reset") field.restart();
      else if (!field.hasMoved) field.takeUnreadInput();
      this.update(field, (binding) => refresh === "reset" || !binding.isEntered);
    }
    // The listeners have asked for their renders by now, so this comes after those.
    if (this.moved.size || this.afterRows.size) queueMicrotask(() => this.settleRows(false));
  }

  private settleRows(isFinal: boolean): void {
    for (const find of [...this.finders]) find(isFinal);
    for (const [field, rewrite] of this.moved) {
      this.moved.delete(field);
      field.update(rewrite);
    }
    for (const work of this.afterRows) {
      this.afterRows.delete(work);
      work();
    }
    // A row that takes the place of an equal one changes no snapshot.
    for (const field of this.fields.values()) if (field.hasMoved) field.update();
  }
}

/** Options may change under a select, and React puts a hidden input's first value back whenever it renders it. */
function observe(binding: Binding, field: BoundField): MutationObserver | undefined {
  const { control, source } = binding;
  const isSelect = control.localName === "select";
  if (!isSelect && !(source.isPrefilled && control.type === "hidden")) return undefined;
  const first = control.value;
  const observer = new MutationObserver(() => {
    if (field.hasMoved) return;
    if (isSelect) field.followOptions(binding);
    else if (control.value === first && binding.hasUnreadInput) field.update((one) => one === binding);
  });
  observer.observe(control, { childList: true, subtree: true, characterData: true, attributeFilter: ["value"] });
  return observer;
}
