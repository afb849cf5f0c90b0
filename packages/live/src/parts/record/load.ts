import { anywhere } from "@reliant/core/tree";
import { isEqual, isPlainObject } from "@reliant/core/values";
import { adopt } from "../../schema/adopt";
import { idOf } from "./identity";
import { Merge } from "./merge";
import type { StoredRecord } from "./record";
import { RowMatcher } from "./rowMatcher";
import { Version } from "./version";

const mayMakeDefault = anywhere((node) => node.kind === "lazy" || typeof node.default === "function");

const idIn = ({ owners }: StoredRecord, values: unknown): string | undefined => idOf(values, owners.identity.ofRecord);

/** Makes `values` the initial ones, with their defaults, and gives them as the store holds them. */
function takeInitial(record: StoredRecord, values: unknown): unknown {
  const { root, tree, settings } = record.store;
  record.unseeded = mayMakeDefault(settings.place.node) ? { values: adopt(values, root.variants) } : undefined;
  const blank = root.variants.outcomes[0]?.node.kind === "object" ? {} : undefined;
  tree.setInitial(adopt(values ?? blank, root.variants, record.host.usesDefaults));
  return root.initial;
}

/** A reset does not take back a save. Those that `autosave` may have to overwrite are kept, and the others forgotten. */
function detachSaves(record: StoredRecord, id: string | undefined, hasNewValues: boolean): void {
  const { saves, comparer, store } = record;
  // A form that began blank is reset for the next new record, which its last submit says nothing about.
  const beganBlank = comparer.same(store.root, store.root.initial, {});
  for (const save of saves.open) save.isDetached = true;
  saves.drop(({ kind, isAwaited }) => {
    const isOfThisRecord = id === record.id && (kind === "autosave" || !beganBlank);
    return !record.autosaves || !isOfThisRecord || (hasNewValues && !isAwaited);
  });
  saves.last = undefined;
}

/** Starts again from the initial values, or from new ones. */
export function reset(record: StoredRecord, given?: unknown): void {
  const { store, unseeded } = record;
  const { root } = store;
  const hasNewValues = given !== undefined;
  store.change(() => {
    const id = hasNewValues ? idIn(record, given) : record.id;
    detachSaves(record, id, hasNewValues);
    record.id = id;
    record.isMissing = record.awaitsPerson = false;
    record.base = new Version(takeInitial(record, hasNewValues ? given : unseeded ? unseeded.values : root.initial));
    store.tree.write(root, root.initial);
    store.forgetUse(root, true);
  });
}

/** Whether `values` are another record's. An id that comes with what a save has sent is the id of that same record. */
function isAnotherRecord(record: StoredRecord, values: unknown): boolean {
  const { root } = record.store;
  const id = idIn(record, values);
  if (record.id === undefined || !isPlainObject(values) || id === record.id) return false;
  const matcher = new RowMatcher(root, [values], record.owners.identity.ofRecord, record.comparer);
  const sent = record.saves.attached.map((save) => save.values);
  // A form's output lacks an id that its schema does not declare, and a program may pass that output on.
  if (id === undefined) return ![record.base.values, ...sent].some((value) => matcher.resembles({ value }, values));
  return id !== idIn(record, root.value) && !sent.some((value) => matcher.holds(value, values));
}

/** Whether `values` are of a record that the form has left while it was being saved. */
export function isLateAnswer(record: StoredRecord, values: unknown): boolean {
  const id = idIn(record, values);
  return id !== record.id && [...record.leftBehind.values()].includes(id);
}

function switchRecord(record: StoredRecord, values: unknown): void {
  for (const listener of record.listeners) listener.beforeSwitch?.();
  for (const save of record.saves.open) if (save.isAwaited) record.leftBehind.set(save, record.id);
  reset(record, values);
}

/** Takes what the server says now. The same record is merged with the form's values, and another one starts afresh. */
export function setInitialValues(record: StoredRecord, values: unknown): void {
  const { store, saves } = record;
  store.change(() => {
    store.checker.settle();
    record.revision++;
    if (isAnotherRecord(record, values)) return switchRecord(record, values);
    const { base } = record;
    const theirs = takeInitial(record, values);
    const sent = saves.attached.map((version) => ({ version, value: version.values }));
    for (const { version } of sent) version.noteNews();
    record.base = new Version(theirs);
    new Merge(record, base).mergeField(store.root, { base: base.values, theirs, sent, isReplaced: false });
    saves.dropConfirmed();

    record.id = idIn(record, values) ?? record.id;
    // A query gives nothing while it loads, which may be another record.
    if (values == null) record.isMissing ||= record.id !== undefined;
    else record.isMissing &&= isEqual(theirs, base.values);
    record.host.afterMerge();
  });
}
