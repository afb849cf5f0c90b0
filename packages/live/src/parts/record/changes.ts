import { inspect, outcomesOf } from "@reliant/core/checks";
import { keywordOf } from "@reliant/core/tree";
import { isBlank, isPlainObject, writeKey, type Bag } from "@reliant/core/values";
import { DependencyTracker } from "../../store/dependencies";
import type { FieldNode } from "../../store/fieldNode";
import { InputReader } from "../../store/inputReader";
import type { Store } from "../../store/store";

function takesNull({ place, branch }: FieldNode): boolean {
  const places = [place!, branch!, ...outcomesOf(branch!)];
  return places.some(
    ({ node }) =>
      node.nullable || keywordOf(node)?.type === "null" || (node.kind === "constant" && node.value === null),
  );
}

/** A field's output. Of an invalid one, it is the value as far as conversion got. */
function outputOf(store: Store, field: FieldNode): unknown {
  if (!field.place) return field.value;
  const tracker = new DependencyTracker(store.settings);
  const { value } = inspect(
    field.place,
    field.value,
    tracker.newRun(),
    new InputReader(store.tree, tracker).frameOf(field.parent),
    field.step,
    false,
  );
  const isCleared = value == null || (isBlank(value) && field.counts.invalid > 0);
  if (!isCleared) return value;
  return takesNull(field) ? null : undefined;
}

/** Whether a group's fields can be sent one by one. A transform of the group needs them all. */
const isPatchable = ({ raw, absent, inner, branch }: FieldNode): boolean =>
  isPlainObject(raw) && !absent && !!inner && branch?.node.kind !== "transform";

function changesIn(store: Store, group: FieldNode): Bag {
  const changes = {};
  for (const [key, field] of group.children ?? []) {
    if (!field.active || !field.counts.dirty) continue;
    const change = isPatchable(field) ? changesIn(store, field) : outputOf(store, field);
    // All that is dirty in a group may be inactive.
    if (!isPatchable(field) || Object.keys(change as Bag).length) writeKey(changes, key, change);
  }
  return changes;
}

/** The converted values of the dirty, active fields in `top`. A list that has changed comes whole. */
export function getChanges(store: Store, top: FieldNode | undefined): unknown {
  if (!top?.counts.dirty) return {};
  return isPlainObject(top.raw) ? changesIn(store, top) : outputOf(store, top);
}
