import { isEqual } from "@reliant/core/values";
import { listOf, type FieldIdentity, type FieldState, type FormModel } from "@reliant/live";
import { isBox, type Control } from "../controls/control";
import { kindOf, readField, writeControl } from "../controls/kinds";
import { showFirstOption } from "../controls/select";
import type { Binding } from "./binding";
import { isLocked } from "./lock";

/** What the controls of a field need of their form. */
export interface FieldHost {
  readonly model: FormModel;
  /** The id of the element that shows a field's error. */
  errorId(name: string): string | undefined;
  edit(name: string, value: unknown): void;
}

/** Which controls are written although they stand for the value already. */
export type Rewrite = (binding: Binding) => boolean;

const cannotBeBlank = ({ control }: Binding): boolean => /^(range|color|select-one)$/.test(control.type);

/** The controls of one field. It reads them for the store, and writes to them what changed elsewhere. */
export class BoundField {
  readonly bindings = new Set<Binding>();
  private identity: FieldIdentity | undefined;
  /** A value whose option has gone and may come back, and what the field holds meanwhile. */
  private awaited: { value: unknown; standIn: unknown } | undefined;

  constructor(
    private readonly host: FieldHost,
    readonly name: string,
  ) {}

  get state(): FieldState {
    return this.host.model.store.getField(this.name);
  }

  /** The name leads to another row now, so the controls may be about to follow theirs. */
  get hasMoved(): boolean {
    return !!this.identity && this.identity !== this.host.model.identityOf(this.name);
  }

  /** Takes on controls. `markupIsNew` says that they replace others, and that their markup gives another value. */
  add(added: readonly Binding[], markupIsNew: boolean): void {
    const { model } = this.host;
    for (const binding of added) this.bindings.add(binding);
    const identity = model.identityOf(this.name);
    const fresh = added.filter((binding) => binding.isNew);
    const isRenamed = ({ source, identity: before }: Binding): boolean =>
      !!source.isFoundByName && !!before && before !== identity && model.nameOfIdentity(before) !== undefined;
    const speaker =
      fresh.find(({ control }) => kindOf(control).differsFromMarkup(control)) ??
      added.find(isRenamed) ??
      (markupIsNew ? fresh[0] : undefined);

    this.identity = identity;
    if (speaker) this.take(speaker);
    else if (fresh[0] && !fresh[0].source.isPrefilled && this.state.value === undefined) {
      const value = this.read(fresh[0]);
      if (value !== false && listOf(value).length) for (const binding of fresh) binding.markupValue = value;
    }
    // Renaming one radio can untick another, and a framework gives a hidden input the markup of its new name.
    const rewrite: Rewrite = ({ control }) => isBox(control) || control.type === "hidden";
    // The field's other controls may be about to follow their rows too.
    this.update(rewrite, added);
  }

  /** Makes what a control shows the field's value. A locked field writes its own value back instead. */
  take(source: Binding): void {
    if (isLocked(this.state)) return this.update(() => true);
    this.awaited = undefined;
    const value = this.read(source);
    const answerTogether = isBox(source.control) || Array.isArray(value);
    for (const binding of this.bindings) {
      const hasAnswered = binding === source || (answerTogether && kindOf(binding.control) === kindOf(source.control));
      // A second checkbox for the same yes or no has not answered, and is written.
      if (hasAnswered && (binding === source || typeof value !== "boolean")) binding.agree(value, true);
    }
    this.host.edit(this.name, value);
    this.noteIdentity();
  }

  /** Takes what came without an event. */
  takeUnreadInput(): void {
    for (const binding of this.bindings) if (binding.hasUnreadInput) this.take(binding);
  }

  /** Stops waiting for the option of an edited value, so that what is sent is what shows. */
  takeUnshown(): void {
    const [first] = this.bindings;
    if (first && this.isUnshown && this.isChanged) this.standIn(first, this.state.value);
  }

  /** Brings the controls up to date. With `rewrite`, a row that only the page has is added to the store. */
  update(rewrite?: Rewrite, bindings: Iterable<Binding> = this.bindings): void {
    const { value } = this.state;
    this.noteIdentity();
    // The boxes of a group all stand for the same list, which is compared once.
    let last: { compared: unknown; isEqual: boolean } | undefined;
    const isValue = (compared: unknown): boolean =>
      (last = last && last.compared === compared ? last : { compared, isEqual: isEqual(compared, value) }).isEqual;
    const stale = [...bindings].filter((binding) => !binding.standsFor(isValue) || rewrite?.(binding));
    if (stale.length) this.show(stale, !!rewrite);
    const { state } = this;
    const errorId = state.error && this.host.errorId(this.name);
    for (const binding of bindings) binding.describe(state, errorId);
  }

  /** Follows a select whose options have changed. */
  followOptions(select: Binding): void {
    const { value } = this.state;
    const awaited = this.awaited && isEqual(this.awaited.standIn, value) ? this.awaited.value : undefined;
    const hasShown = !select.isUnable;
    if (awaited === undefined) this.show([select], false);
    else this.write(select, awaited);
    // A select without any option is still loading.
    // To blank a field is an edit, which would settle its conflict although nobody has decided.
    const hasLost =
      hasShown &&
      !isLocked(this.state) &&
      !this.state.conflict &&
      this.isUnshown &&
      select.control.childElementCount > 0;
    if (awaited !== undefined || hasLost) this.standIn(select, awaited ?? value);
  }

  /** Forgets a value that was waiting for its option. */
  restart(): void {
    this.awaited = undefined;
  }

  private get isUnshown(): boolean {
    return [...this.bindings].every((binding) => binding.isUnable);
  }

  /** Data that nobody has changed stays as it is, even where its control cannot show it. */
  private get isChanged(): boolean {
    const { state } = this;
    return state.dirty && !isLocked(state) && this.host.model.isEdited(this.name);
  }

  private standIn(source: Binding, wanted: unknown): void {
    const { isUnable } = source;
    if (isUnable) this.take(source);
    else {
      source.agree(wanted, false);
      this.host.edit(this.name, wanted);
    }
    this.awaited = isUnable ? { value: wanted, standIn: this.state.value } : undefined;
  }

  private noteIdentity(): void {
    this.identity = this.host.model.identityOf(this.name);
    for (const binding of this.bindings) binding.identity = this.identity;
  }

  /** The controls that are where `binding` is. One that has just left the page may not be unbound yet. */
  private controlsBeside({ control }: Binding): Control[] {
    const controls = Array.from(this.bindings, (binding) => binding.control);
    return controls.filter(({ isConnected }) => isConnected === control.isConnected);
  }

  private read(source: Binding): unknown {
    const type = this.host.model.typeOf(this.name);
    const value = readField(source.control, this.controlsBeside(source), type, this.state.value);
    // A default would fill in for `undefined`.
    return value === undefined && type.hasDefault ? "" : value;
  }

  private write(binding: Binding, value: unknown): void {
    const type = this.host.model.typeOf(this.name);
    const shown = value === undefined ? type.fallback : value;
    binding.isUnable = !writeControl(binding.control, shown, () => this.controlsBeside(binding), type);
  }

  private show(stale: readonly Binding[], mayAddRow: boolean): void {
    const { model } = this.host;
    const isUnset = this.state.value === undefined && (this.identity ? !model.isEdited(this.name) : mayAddRow);
    let value = isUnset ? stale.find(({ markupValue }) => markupValue !== undefined)?.markupValue : this.state.value;
    for (const binding of stale) {
      this.write(binding, value);
      if (!isUnset || value !== undefined || !cannotBeBlank(binding)) continue;
      // A field without a value starts from what such a control shows.
      if (binding.control.type === "select-one") showFirstOption(binding.control);
      [value] = listOf(this.read(binding));
      binding.isUnable = false;
    }
    for (const binding of stale) binding.agree(value, false);
    for (const binding of stale) binding.source.afterWrite?.(binding.control);

    if (isUnset && value !== undefined) {
      model.startFrom(this.name, value);
      this.noteIdentity();
    }
    // Options may still come, but no other control will show later what it cannot show now.
    const [first] = stale;
    // A one-line input shows all of a text but its line breaks, which only typing in it should remove.
    if (typeof value === "string" && /[\r\n]/.test(value) && first!.control.value) return;
    if (this.identity && first!.control.localName !== "select" && this.isUnshown && this.isChanged) this.take(first!);
  }
}
