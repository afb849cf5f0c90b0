import { SchemaError } from "../messages/errors";
import { isContainer, readKey, type Key } from "../values/objects";
import { pathOf, Run, type Frame, type Place, type Sight } from "./model";
import { checkSafely } from "./report";

// Conditions, rules and the form store all learn about a field the same way: by running its own check on the side.

/** How many functions of computed fields are running, one inside the other. */
let computing = 0;

/** Calls the function of a computed field. Meanwhile, a look that comes back to a field is known to be a circle. */
export function whileComputing<Result>(compute: () => Result): Result {
  computing++;
  try {
    return compute();
  } finally {
    computing--;
  }
}

/** The mistake of a computed field that needs its own value. */
export const circleError = (path: readonly Key[]): SchemaError =>
  new SchemaError("This field depends on itself, in a circle through a computed field", { path });

function begin(place: Place | undefined, value: unknown, outer: Run, frame: Frame | undefined): Sight {
  const run = new Run(outer.env, Infinity, outer.maxDepth);
  run.frame = frame;
  run.path = pathOf(frame);
  run.visits = outer.visits;
  return { place, value, run, openedAt: undefined };
}

function beginAside(place: Place | undefined, outer: Run, frame: Frame, key: Key): Sight {
  const sight = begin(place, readKey(frame.input, key), outer, frame);
  sight.run.aside = true;
  if (isContainer(sight.value)) sight.run.visits = outer.visits ??= new Map();
  return sight;
}

function complete(sight: Sight, key: Key | undefined, shallow: boolean): Sight {
  if (shallow) sight.run.sight = sight;
  if (sight.place) sight.value = checkSafely(sight.place, sight.value, sight.run, key);
  return sight;
}

/** Checks `value` as the field under `key` in `frame`, by default without going inside it. */
export const inspect = (place: Place, value: unknown, run: Run, frame?: Frame, key?: Key, shallow = true): Sight =>
  complete(begin(place, value, run, frame), key, shallow);

/** The field under `key` in `frame`. It is filed before it is checked, so a look that comes back to it sees the input. */
export function look(run: Run, frame: Frame, key: Key): Sight {
  let sight = frame.sights?.get(key);
  if (!sight) {
    const { place, input } = frame;
    // A row or an entry that is not there is missing, not a blank to be filled in or refused.
    const isNoRow =
      "item" in place.node && !(Array.isArray(input) && +key < input.length) && readKey(input, key) === undefined;
    sight = beginAside(isNoRow ? undefined : place.child(key), run, frame, key);
    (frame.sights ??= new Map()).set(key, sight);
    sight.openedAt = computing;
    complete(sight, key, true);
    sight.openedAt = undefined;
  } else if (sight.openedAt !== undefined) {
    const isThroughComputed = sight.openedAt < computing && !isContainer(sight.value);
    if (isThroughComputed || sight.place?.isComputed) throw circleError(pathOf(frame, key));
  }
  return sight;
}

/** As `look`, but leaving aside how the field stands to others. This is how fields that bound each other see each other. */
export function lookAlone(run: Run, frame: Frame, key: Key): Sight {
  const sight = beginAside(frame.place.child(key), run, frame, key);
  sight.run.alone = true;
  return complete(sight, key, true);
}

/** As `look`, but with the full output of an object or array. */
export function lookInside(run: Run, frame: Frame, key: Key): Sight {
  const sight = look(run, frame, key);
  if (!sight.inner || sight.absent) return sight;
  return sight.whole ?? complete((sight.whole = beginAside(frame.place.child(key), run, frame, key)), key, false);
}
