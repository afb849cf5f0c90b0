import type { Frame } from "./checks/model";
import { deadEndOf } from "./language/deadEnds";
import { namesLike } from "./language/words";
import type { Node, ObjectNode } from "./tree/nodes";
import type { Key } from "./values/objects";
import { joinPath } from "./values/paths";

const toldDeadEnds = new Set<string>();

/** Warns of a slip in a path that the field at `field` reads, such as `email.exists`. `object` has its first name. */
export function warnOfDeadEnd(object: ObjectNode, path: readonly Key[], field: readonly Key[]): void {
  const found = path.length > 1 && deadEndOf(object, path);
  if (!found || !found.suggestions.length) return;
  const text = `reliant-type: ${joinPath(field)}: ${found.reason}. Write ${found.suggestions.join(" or ")}`;
  if (!toldDeadEnds.has(text)) console.warn(text);
  toldDeadEnds.add(text);
}

/** The outside names that were looked at, by the node of the object that reads them. */
const weighedNames = new WeakMap<Node, Set<string>>();

/** Warns of a name that no field and no context has, if it is close to that of a field around `frame`. */
export function warnOfMisspeltName(name: string, frame: Frame): void {
  const { node } = frame.place;
  const weighed = weighedNames.get(node) ?? new Set();
  if (weighed.has(name)) return;
  weighedNames.set(node, weighed.add(name));
  const inReach: string[] = [];
  for (let outer: Frame | undefined = frame; outer; outer = outer.up)
    if (outer.place.node.kind === "object") for (const key of outer.place.node.fields.keys()) inReach.push(key);
  const meant = namesLike(name, inReach);
  if (meant.length)
    console.warn(
      `reliant-type: No field and no context has the name "${name}", so the check that reads it may be off. ` +
        `Write ${meant.join(" or ")}, or list "${name}" in the schema's context option`,
    );
}
