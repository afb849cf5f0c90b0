import { SchemaError } from "@reliant/core";
import { isEqual, joinPath, splitPath, type Bag, type Key } from "@reliant/core/values";
import { fieldNamesIn, formatOf, wordsOf } from "../schema/describe";
import { exists, mainOutcome } from "../schema/variants";
import type { FieldState, FormChange, FormState } from "../types";
import type { Checker } from "./checker";
import { describeField, isRequired } from "./describeField";
import type { FieldTree } from "./fieldTree";
import { callAll, listen } from "./listeners";
import type { FieldDraft, FormPart, StateMembers } from "./part";

/** A path that somebody has asked about. It keeps its listeners when rows move and another field takes that path. */
export interface FieldSubscription {
  readonly name: string;
  readonly keys: readonly string[];
  readonly listeners: Set<(field: FieldState) => void>;
  /** The label of a field that the schema gives none. */
  words?: string;
  /** The fields inside, where the schema alone settles them. */
  names?: readonly string[];
  snapshot?: FieldState;
  outdated?: boolean;
  /** The snapshot that the listeners know. */
  notified?: FieldState;
}

const hasSameMembers = (a: object, b: object): boolean =>
  Object.keys(a).every((key) => Object.is((a as Bag)[key], (b as Bag)[key]));

function withLazyMembers(members: StateMembers): FormState {
  const state: Bag = {};
  for (const [name, member] of Object.entries(members)) {
    if (typeof member === "function")
      Object.defineProperty(state, name, { get: member as () => unknown, enumerable: true });
    else state[name] = member;
  }
  return state as unknown as FormState;
}

/** Makes the snapshots of fields and of the form, which stay the same object until they change, and notifies. */
export class Snapshots {
  /** The fields that were edited since the listeners were last notified. */
  readonly edited = new Set<string>();
  /** A change is in progress, so the form's last snapshot may be out of date already. */
  isChanging = false;
  private readonly listeners = new Set<(state: FormState, change: FormChange) => void>();
  private readonly subscriptions = new Map<string, FieldSubscription>();
  /** The subscriptions to rows that are not there. */
  private readonly missingRows = new Set<FieldSubscription>();
  private toNotify = new Set<string>();
  private state: { snapshot: FormState; members: StateMembers } | undefined = undefined;
  private isStateOutdated = true;
  private notifiedState: FormState | undefined = undefined;

  constructor(
    private readonly tree: FieldTree,
    private readonly checker: Checker,
    private readonly parts: readonly FormPart[],
  ) {}

  /** Throws if the schema has no such field. */
  at(path: string | readonly Key[]): FieldSubscription {
    const { subscriptions } = this;
    let subscription = typeof path === "string" ? subscriptions.get(path) : undefined;
    if (subscription) return subscription;
    if (typeof path !== "string" && !Array.isArray(path))
      throw new SchemaError(`A path is text or an array of keys, not ${typeof path}`);
    const keys = splitPath(path);
    const name = joinPath(keys);
    if (!(subscription = subscriptions.get(name))) {
      if (!exists(this.tree.variantsAt(keys))) throw new SchemaError("The schema has no such field", { path: keys });
      subscriptions.set(name, (subscription = { name, keys, listeners: new Set() }));
    }
    if (typeof path === "string") subscriptions.set(path, subscription);
    return subscription;
  }

  getField(subscription: FieldSubscription): FieldState {
    const { snapshot: old, name, keys } = subscription;
    if (old && !subscription.outdated) return old;
    const { tree } = this;
    const field = tree.find(keys);
    // A node that is made only now, because somebody asked, has no input. So its first check changes no other field.
    if (field && !field.tracker) this.checker.settle();
    if (!field) this.missingRows.add(subscription);

    const variants = field?.variants ?? tree.variantsAt(keys);
    const { kind, options, optionLabels, constraints } = describeField(tree, variants, field);
    const fresh = {
      name,
      label: mainOutcome(variants)?.label ?? (subscription.words ??= wordsOf(keys)),
      hint: (field?.active && field.branch?.hint) || mainOutcome(variants)?.hint,
      value: field?.value,
      dirty: !!field?.counts.dirty,
      validating: !!field?.counts.pending,
      active: !!field?.active,
      required: !!field && isRequired(tree, field),
      kind,
      format: formatOf(variants, field),
      options: old && isEqual(old.options, options) ? old.options : options,
      optionLabels: old && isEqual(old.optionLabels, optionLabels) ? old.optionLabels : optionLabels,
      constraints: old && isEqual(old.constraints, constraints) ? old.constraints : constraints,
    } as FieldDraft;
    for (const part of this.parts) part.fieldState?.(fresh, field, old);
    subscription.outdated = false;
    return (subscription.snapshot = old && hasSameMembers(fresh, old) ? old : fresh);
  }

  isSubscribed(name: string): boolean {
    return !!this.subscriptions.get(name)?.listeners.size;
  }

  /** The last snapshot that was made of a field, if there is one. */
  peek(name: string): FieldState | undefined {
    return this.subscriptions.get(name)?.snapshot;
  }

  getFieldNames(subscription: FieldSubscription): readonly string[] {
    if (subscription.names) return subscription.names;
    const { keys } = subscription;
    const variants = this.tree.variantsAt(keys);
    if (variants.outcomes.some(({ node }) => "item" in node))
      return fieldNamesIn(keys, variants, this.tree.find(keys)?.value);
    return (subscription.names = fieldNamesIn(keys, variants, undefined));
  }

  getState(): FormState {
    if (!this.isStateOutdated && !this.isChanging) return this.state!.snapshot;
    const { values, root } = this.tree;
    const { invalid, pending, dirty } = root.counts;
    const members: StateMembers = {
      values: values.reader,
      isValid: !invalid && !pending,
      isDirty: dirty > 0,
      isValidating: pending > 0,
    };
    for (const part of this.parts) Object.assign(members, part.formState?.());
    if (!this.state || !hasSameMembers(members, this.state.members))
      this.state = { members, snapshot: withLazyMembers(members) };
    this.isStateOutdated = false;
    return this.state.snapshot;
  }

  subscribe(listener: (state: FormState, change: FormChange) => void): () => void {
    if (!this.listeners.size) this.notifiedState = this.getState();
    return listen(this.listeners, listener);
  }

  subscribeField(subscription: FieldSubscription, listener: (field: FieldState) => void): () => void {
    if (!subscription.listeners.size) subscription.notified = this.getField(subscription);
    return listen(subscription.listeners, listener);
  }

  /** Marks the snapshots that the last change may have altered. Nobody is notified yet. */
  outdateChanged(): void {
    const { tree } = this;
    this.isChanging = false;
    this.isStateOutdated = true;
    for (const name of tree.changed.keys()) this.outdate(name);
    tree.changed.clear();
    if (!tree.rowsChanged) return;
    for (const { name } of this.missingRows) this.outdate(name);
    this.missingRows.clear();
    tree.rowsChanged = false;
  }

  /** The schema has changed, and with it what any path means. */
  outdateAll(): void {
    for (const subscription of this.subscriptions.values()) {
      subscription.names = undefined;
      // A group may have other fields now, so its listeners are notified even if its own state is the same.
      if (this.tree.variantsAt(subscription.keys).opens) subscription.snapshot = undefined;
      this.outdate(subscription.name);
    }
  }

  /** Calls the listeners of each field that differs once, and those of the form once. */
  notify(): void {
    const { toNotify } = this;
    this.toNotify = new Set();
    const calls: (() => void)[] = [];
    for (const name of toNotify) {
      const subscription = this.subscriptions.get(name);
      if (!subscription?.listeners.size || this.getField(subscription) === subscription.notified) continue;
      subscription.notified = subscription.snapshot;
      // An earlier listener may change the field again, so each reads the snapshot when its turn comes.
      for (const listener of subscription.listeners)
        calls.push(() => subscription.listeners.has(listener) && listener(this.getField(subscription)));
    }
    if (this.listeners.size && (toNotify.size || this.getState() !== this.notifiedState)) {
      const change = { checked: Array.from(this.checker.checked, ({ name }) => name), edited: [...this.edited] };
      this.notifiedState = this.getState();
      for (const listener of this.listeners)
        calls.push(() => this.listeners.has(listener) && listener(this.getState(), change));
    }
    this.edited.clear();
    callAll(calls);
  }

  dropListeners(): void {
    this.listeners.clear();
    for (const { listeners } of this.subscriptions.values()) listeners.clear();
  }

  private outdate(name: string): void {
    const subscription = this.subscriptions.get(name);
    if (subscription) subscription.outdated = true;
    this.toNotify.add(name);
  }
}
