import { namesLike } from "../language/words";
import { SchemaError } from "../messages/errors";
import { readKey, readPath, type Key } from "../values/objects";
import { warnOfMisspeltName } from "../warnings";
import { pathOf, type Frame, type Place, type Run } from "./model";

// Conditions and bounds look a name up in the same way: in the objects around the field, and then outside.

/** The frame of the nearest object that declares `name`. */
export function frameDeclaring(name: Key, { frame }: Run): Frame | undefined {
  for (; frame; frame = frame.up) {
    frame.namesAsked?.add(name);
    if (frame.place.node.kind === "object" && frame.place.child(name)) break;
  }
  return frame;
}

/** Whether a read from `place` must not see `key`: its schema lists its outside names, and only the sender has this one. */
export const isOffLimits = (place: Place, { place: holder }: Frame, key: Key): boolean =>
  !!place.settings.context && holder.node.kind === "object" && !holder.child(key);

/** The mistake of reading a name that is none of the `known` ones. */
export const unknownName = (name: string, known: Iterable<string>, path: readonly Key[]): SchemaError =>
  new SchemaError(`"${name}" is no field in reach, and the context option does not list it`, {
    path,
    suggestions: namesLike(name, known),
  });

/** The value at a path whose first name no object around `place` declares. */
export function readOutside(place: Place, path: readonly Key[], run: Run): unknown {
  const name = `${path[0]}`;
  const listed = place.settings.context;
  const { context } = run.env;
  const { frame } = run;
  // A schema is searched for such names when it is made, but the one that `Make.lazy` leads to cannot be.
  if (listed && frame && !listed.includes(name)) throw unknownName(name, listed, pathOf(frame));
  if (listed || !frame || readKey(context, name) !== undefined) return readPath(context, path);
  if (!(name in Object(context))) warnOfMisspeltName(name, frame);
  let root = frame;
  while (root.up) root = root.up;
  return readPath(root.input, path);
}
