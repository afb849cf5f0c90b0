import { inspect, isBlank, isPlainObject, keywordOf, outcomesOf, writeKey, type Bag } from "@reliant/core";
import type { Cell } from "./cell";
import type { Form } from "./form";
import { Watcher } from "./watcher";

function takesNull({ place, branch }: Cell): boolean {
  const places = [place!, branch!, ...outcomesOf(branch!)];
  return places.some(
    ({ node }) =>
      node.nullable || keywordOf(node)?.type === "null" || (node.kind === "constant" && node.value === null),
  );
}

/** A field's output. Of an invalid one, it is the value as far as conversion got. */
function outputOf(form: Form, cell: Cell): unknown {
  if (!cell.place) return cell.value;
  const watcher = new Watcher(form.graph);
  const { value } = inspect(cell.place, cell.value, watcher.newRun(), watcher.frameOf(cell.parent), cell.step, false);
  const isCleared = value == null || (isBlank(value) && cell.counts.invalid > 0);
  if (!isCleared) return value;
  return takesNull(cell) ? null : undefined;
}

/** Whether a group's fields can be sent one by one. A transform of the group needs them all. */
const isPatchable = ({ raw, absent, inner, branch }: Cell): boolean =>
  isPlainObject(raw) && !absent && !!inner && branch?.node.kind !== "transform";

function changesIn(form: Form, group: Cell): Bag {
  const changes = {};
  for (const [key, cell] of group.children ?? []) {
    if (!cell.active || !cell.counts.dirty) continue;
    const change = isPatchable(cell) ? changesIn(form, cell) : outputOf(form, cell);
    // All that is dirty in a group may be inactive.
    if (!isPatchable(cell) || Object.keys(change as Bag).length) writeKey(changes, key, change);
  }
  return changes;
}

/** The converted values of the dirty, active fields in `top`. A list that has changed comes whole. */
export function getChanges(form: Form, top: Cell | undefined): unknown {
  if (!top?.counts.dirty) return {};
  return isPlainObject(top.raw) ? changesIn(form, top) : outputOf(form, top);
}
