// A post lacks what was entered in inactive fields. Without it, a union might pick an earlier member than the page did,
// or an optional group might seem blank. The page then notes what the group was, and the server checks it as that.
import { reporter, rootPlace, type Check, type Place } from "@reliant/core/checks";
import { opens, type Node } from "@reliant/core/tree";
import { lenientCheck } from "../schema/leniency";

const notedGroups = /* @__PURE__ */ new WeakMap<object, Node>();

/** Has a decoded object or list checked as the member at `place`, and as present. */
export function noteGroup(group: object, { node }: Place): void {
  notedGroups.set(group, node);
}

function followingNotes(place: Place, check: Check): Check {
  const lenient = lenientCheck(place, check);
  return (value, run, key) => {
    const noted = notedGroups.get(value as object);
    if (!noted) return lenient(value, run, key);
    // A run is muted while a union tries its members.
    const isOtherMember = run.muted && opens(place.node) && place.node !== noted;
    return (isOtherMember ? reporter(place, "invalid_type") : check)(value, run, key);
  };
}

const roots = /* @__PURE__ */ new WeakMap<Node, Place>();

/** The root of a schema as a server sees a post: as `formRoot`, but following the page's notes. */
export function postRoot(node: Node): Place {
  if (!roots.has(node)) roots.set(node, rootPlace(node, followingNotes));
  return roots.get(node)!;
}
