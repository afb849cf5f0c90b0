import { isScoped, pathsReadBy } from "../tree/references";
import { opens } from "../tree/walk";
import type { Key } from "../values/objects";
import type { Place } from "./model";

/** The nearest object around `place` that declares `name`. */
export function declarerOf(place: Place, name: Key): Place | undefined {
  let outer = place.parent;
  while (outer && !(outer.node.kind === "object" && outer.child(name))) outer = outer.parent;
  return outer;
}

/** The places that read other fields, and have to be decided before the value at `path` is known. */
function readersAlong(place: Place | undefined, path: readonly Key[]): Place[] {
  if (!place || !isScoped(place.node) || place.node.kind === "lazy") return [];
  const below =
    path.length && opens(place.node)
      ? readersAlong(place.child(path[0]!), path.slice(1))
      : place.children.flatMap((child) => readersAlong(child, path));
  return pathsReadBy(place.node).length ? [place, ...below] : below;
}

const needs = (place: Place, path: readonly Key[]): Place[] => readersAlong(declarerOf(place, path[0]!), path);

const knownNeeds = new WeakMap<Place, Place[]>();

/**
 * Whether the value at `path` depends on the field that reads it, in a condition or with `@`.
 * This is settled from the schema, not from the order of checking, so that order cannot change a result.
 */
export function isCircular(place: Place, { path }: { readonly path: readonly Key[] }): boolean {
  const reached = new Set(needs(place, path));
  for (const other of reached) {
    if (other === place) return true;
    if (!knownNeeds.has(other))
      knownNeeds.set(
        other,
        pathsReadBy(other.node).flatMap((inner) => needs(other, inner)),
      );
    for (const next of knownNeeds.get(other)!) reached.add(next);
  }
  return false;
}
