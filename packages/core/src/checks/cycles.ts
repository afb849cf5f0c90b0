import type { Test, WhenNode } from "../tree/nodes";
import { testsOf } from "../tree/walk";
import type { Key } from "../values/objects";
import { isScoped, opens, type Place } from "./place";

/** The nearest object around `place` that declares `name`. */
export function declarerOf(place: Place, name: Key): Place | undefined {
  let outer = place.parent;
  while (outer && !(outer.node.kind === "object" && outer.child(name))) outer = outer.parent;
  return outer;
}

/** The conditional fields that have to be decided before the value at `path` is known. */
function conditionsAlong(place: Place | undefined, path: readonly Key[]): Place[] {
  if (!place || !isScoped(place.node) || place.node.kind === "lazy") return [];
  if (path.length && opens(place.node)) return conditionsAlong(place.child(path[0]!), path.slice(1));
  const below = place.children.flatMap((child) => conditionsAlong(child, path));
  return place.node.kind === "when" ? [place, ...below] : below;
}

const needs = (place: Place, { path }: Test): Place[] => conditionsAlong(declarerOf(place, path[0]!), path);

const knownNeeds = new WeakMap<Place, Place[]>();

/**
 * Whether the value that `test` reads depends on the conditional field that reads it.
 * This is settled from the schema, not from the order of checking, so that order cannot change a result.
 */
export function isCircular(place: Place, test: Test): boolean {
  const reached = new Set(needs(place, test));
  for (const other of reached) {
    if (other === place) return true;
    if (!knownNeeds.has(other))
      knownNeeds.set(
        other,
        testsOf((other.node as WhenNode).condition).flatMap((inner) => needs(other, inner)),
      );
    for (const next of knownNeeds.get(other)!) reached.add(next);
  }
  return false;
}
