import { checkSafely, PENDING, Run, type Environment } from "@reliant/core/checks";
import { isEqual, isPlainObject, joinPath, readKey, readPath, writeKey, type Bag } from "@reliant/core/values";
import { DependencyTracker, withoutWaiting } from "../../store/dependencies";
import type { FieldNode } from "../../store/fieldNode";
import { withValueAt } from "../../store/history";
import { outputOf } from "../../store/output";
import type { Store } from "../../store/store";
import { keysIn } from "./compare";

/** Whether a group's fields can be sent one by one. A list comes whole, and a transform of a group needs it all. */
const isPatchable = ({ raw, absent, inner, parent, place, branch }: FieldNode): boolean =>
  isPlainObject(raw) &&
  !!inner &&
  !absent &&
  !(parent && [place, branch?.parent].some((one) => one?.node.kind === "transform" && one.children[0] === branch));

/** The fields in `group` that a PATCH would send whole, and for which `test` holds. */
export function patchFields(group: FieldNode, test: (field: FieldNode) => unknown): FieldNode[] {
  if (!test(group)) return [];
  if (!isPatchable(group)) return [group];
  return [...(group.children?.values() ?? [])].flatMap((child) => patchFields(child, test));
}

/** JSON has no `undefined`, so an entry that was removed from a record is written as `null`, as in a JSON merge patch. */
function withNullsInJson(entries: Bag): void {
  const toJSON = (): Bag => Object.fromEntries(Object.entries(entries).map(([key, value]) => [key, value ?? null]));
  if (Object.values(entries).includes(undefined)) Object.defineProperty(entries, "toJSON", { value: toJSON });
}

/** The initial values, with those that single fields have from a page's markup. */
function initialValuesOf(root: FieldNode): unknown {
  let values = root.initial;
  const copies = new Set();
  root.each((field) => {
    const { parent, key, initial } = field;
    if (parent && initial !== readKey(parent.initial, key)) values = withValueAt(values, field.path, initial, copies);
  });
  return values;
}

/** Works out what a PATCH must hold: where the form's output differs from the output of its initial values. */
class Changes {
  /** The fields whose output for the initial values would take an async transform to know. */
  private readonly unknownBefore = new Set<string>();
  /** The fields that are left out, because they are invalid or their output is not there yet. */
  private readonly leftOut = new Set<string>();
  private readonly before: unknown;
  private readonly now: unknown;

  /** The server may hold other values than the initial ones at the fields `inDoubt`, so those are sent in any case. */
  constructor(
    private readonly store: Store,
    private readonly inDoubt: ReadonlySet<FieldNode>,
  ) {
    const { root } = store;
    this.before = this.outputFor(initialValuesOf(root), this.unknownBefore).output;
    const result = root.counts.invalid ? undefined : outputOf(store);
    if (result?.success) {
      this.now = result.data;
      return;
    }
    // The output is that of the record as it would be after this PATCH, which leaves the invalid fields as they were.
    let values = root.value;
    for (const field of this.invalidFields(root)) {
      this.leftOut.add(field.name);
      values = withValueAt(values, field.path, field.initial);
    }
    const { output, run } = this.outputFor(values, this.leftOut);
    for (const { path } of run.issues) if (path.length) this.leftOut.add(joinPath(path));
    this.now = output;
  }

  in(top: FieldNode): unknown {
    const [before, now] = [this.before, this.now].map((output) => readPath(output, top.path));
    if (isPlainObject(top.raw) && isPlainObject(now) && !this.leftOut.has(top.name))
      return this.inGroup(top, before, now, false);
    return this.isLeftOut(top) ? {} : now;
  }

  private inGroup(group: FieldNode, before: unknown, now: Bag, isUnknownAbove: boolean): Bag {
    const changes = {};
    const isUnknown = isUnknownAbove || this.unknownBefore.has(group.name);
    for (const key of keysIn(before, now)) {
      const field = group.children?.get(key);
      const [was, is] = [readKey(before, key), readKey(now, key)];
      if (field && isPatchable(field) && isPlainObject(was) && isPlainObject(is) && !this.leftOut.has(field.name)) {
        const inside = this.inGroup(field, was, is, isUnknown);
        if (Object.keys(inside).length) writeKey(changes, key, inside);
      } else if (field ? this.hasChanged(field, was, is, isUnknown) : !isEqual(was, is)) writeKey(changes, key, is);
    }
    // A field that is absent on both sides may still be there on the server.
    for (const [key, field] of group.children ?? [])
      if (this.inDoubt.has(field) && readKey(now, key) === undefined && !this.isLeftOut(field))
        writeKey(changes, key, undefined);
    if (group.inner?.node.kind === "record") withNullsInJson(changes);
    return changes;
  }

  private hasChanged(field: FieldNode, was: unknown, is: unknown, isUnknownAbove: boolean): boolean {
    if (this.isLeftOut(field)) return false;
    if (field.counts.dirty || this.inDoubt.has(field)) return true;
    let isUnknown = isUnknownAbove;
    field.each(({ name }) => (isUnknown ||= this.unknownBefore.has(name)));
    return !isUnknown && !isEqual(was, is);
  }

  private isLeftOut(field: FieldNode): boolean {
    let isLeftOut = false;
    if (this.leftOut.size) field.each(({ name }) => (isLeftOut ||= this.leftOut.has(name)));
    return isLeftOut;
  }

  private invalidFields(field: FieldNode): FieldNode[] {
    if (isPatchable(field)) return [...(field.children?.values() ?? [])].flatMap((child) => this.invalidFields(child));
    let isInvalid = field.counts.invalid + field.counts.failedCheck > 0;
    field.each(({ issues }) => (isInvalid ||= issues.length > 0));
    return isInvalid ? [field] : [];
  }

  /** Checks other values than the form's. No async transform is started for them: its field is noted in `unknown`. */
  private outputFor(values: unknown, unknown: Set<string>): { output: unknown; run: Run } {
    const { settings } = this.store;
    const wait: Environment["wait"] = (place, path, start, value) => {
      const answer = settings.asyncPlaces.has(place) ? PENDING : withoutWaiting(place, path, start, value);
      if (answer === PENDING) unknown.add(joinPath(path));
      return answer;
    };
    const run = new Run(Object.create(new DependencyTracker(settings), { wait: { value: wait }, computed: {} }));
    return { output: checkSafely(settings.place, values, run), run };
  }
}

/** The output of the fields in `top` that have changed and are valid, nested. */
export function getChanges(store: Store, top: FieldNode | undefined, inDoubt: ReadonlySet<FieldNode>): unknown {
  const hasChanges = !!top && (isPlainObject(top.raw) ? store.root : top).counts.dirty + inDoubt.size > 0;
  return hasChanges ? new Changes(store, inDoubt).in(top) : {};
}
