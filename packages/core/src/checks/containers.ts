import { lowerLimit, upperLimit } from "../language/parseBounds";
import type { ArrayNode, ObjectNode, RecordNode, TupleNode } from "../tree/nodes";
import { hasMovingBound, isScoped } from "../tree/references";
import { opens } from "../tree/walk";
import { identifier } from "../values/identifier";
import { isObject, isPlainObject, readKey, writeKey, type Bag, type Key } from "../values/objects";
import { Frame, Place, type Check, type Run } from "./model";
import { placesUnder } from "./outcomes";
import { movingBoundsCheck } from "./relatives";
import { mismatch, reporter, reportTooDeep } from "./report";
import { outOfBounds } from "./scalars";
import { FAILED, trial } from "./trial";

/**
 * What objects, arrays, tuples and records share: the type, the depth, the path and the frame.
 * `checkInside` does the rest. In a shallow run it checks only what concerns the container as a whole.
 */
function containerCheck<Input>(
  place: Place,
  isRightType: (value: unknown) => boolean,
  checkInside: (input: Input, run: Run) => unknown,
): Check {
  const wrong = mismatch(place);
  const scoped = isScoped(place.node);
  return (value, run, key) => {
    if (!isRightType(value)) return wrong(value, run, key);
    const { path, frame, sight } = run;
    if (key !== undefined) path.push(key);
    let output = value;
    if (path.length >= run.maxDepth) reportTooDeep(place, run);
    else if (scoped || sight) {
      const own = (run.frame = new Frame(frame, key, place, value as Bag));
      output = own.output = checkInside(value as Input, run);
      if (sight) output = sight.inner = own;
      run.frame = frame;
    } else output = checkInside(value as Input, run);
    if (key !== undefined) path.pop();
    return output;
  };
}

/** Refuses or keeps the keys of `input` that the object at `place` does not declare. */
export function unknownKeysCheck(place: Place<ObjectNode>): (input: Bag, output: object | undefined, run: Run) => void {
  // The object's own label and secrets are not those of a stray key in it.
  const refuse = reporter(new Place({ kind: "object", fields: new Map() }, place.settings), "unknown_key", {
    expected: "nothing",
  });
  let field: Place = place;
  while (field.parent && !opens(field.parent.node)) field = field.parent;
  return (input, output, run) => {
    for (const key of Object.keys(input)) {
      if (run.stopped) return;
      // In a form, what was typed for another member or branch of this field is inactive, not unknown.
      if (place.node.fields.has(key) || (place.settings.form && placesUnder([field], key).length)) continue;
      if (place.settings.unknownKeys !== "refuse") {
        if (output) writeKey(output, key, input[key]);
      } else if (input[key] !== undefined) refuse(input[key], run, key);
    }
  };
}

const bare = {};

/** Whether somebody has added to `Object.prototype`. Asking once for an object is far cheaper than once for each key. */
function isPolluted(): boolean {
  for (const key in bare) return key !== undefined;
  return false;
}

export function objectCheck(place: Place<ObjectNode>): Check {
  const fields = place.children;
  const keys = fields.map((field) => field.key!);
  const shadows = keys.some((key) => key in bare);
  const checkUnknownKeys = (place.settings.unknownKeys ?? "drop") !== "drop" && unknownKeysCheck(place);
  return containerCheck<Bag>(place, isObject, (input, run) => {
    const output: Bag | undefined = run.dry || run.sight ? undefined : {};
    const careful = shadows || isPolluted();
    if (run.frame?.place === place) run.frame.output = output;
    for (let index = 0; index < keys.length && !run.stopped && !run.sight; index++) {
      const key = keys[index]!;
      const value = fields[index]!.check(careful ? readKey(input, key) : input[key], run, key);
      if (value === undefined || !output) continue;
      if (careful) writeKey(output, key, value);
      else output[key] = value;
    }
    if (checkUnknownKeys) checkUnknownKeys(input, output, run);
    return output;
  });
}

/** Checks the number of rows. The path already ends in the array's own key. */
export function countCheck(place: Place<ArrayNode>): (input: unknown[], run: Run) => void {
  const { node } = place;
  const min = lowerLimit(node);
  const max = upperLimit(node);
  const empty = node.nonEmpty && reporter(place, "required");
  const outside = outOfBounds(place, node, "count");
  const checkMoving = hasMovingBound(node) && movingBoundsCheck(place);
  return (input, run) => {
    const { length } = input;
    if (empty && !length) empty(input, run);
    else if (length < min || length > max) outside(length < min)(input, run);
    else if (checkMoving) checkMoving(input, run);
  };
}

export function arrayCheck(place: Place<ArrayNode>): Check {
  const item = place.children[0]!;
  const checkCount = countCheck(place);
  const repeated = place.node.unique && reporter(item, "not_unique");
  return containerCheck<unknown[]>(place, Array.isArray, (input, run) => {
    checkCount(input, run);
    const { sight, dry } = run;
    if (sight && !repeated) return undefined;
    const output: unknown[] | undefined = dry && !repeated ? undefined : [];
    const seen = repeated && { identify: identifier(), rows: new Set<number>() };
    // Only the rows' outputs can tell whether they repeat. A shallow run wants no more of them than that.
    if (seen) Object.assign(run, { sight: undefined, dry: false });
    for (let index = 0; index < input.length && !run.stopped; index++) {
      const { failures, issues } = run;
      const issueCount = issues.length;
      const jobCount = run.jobs?.length;
      const value = item.check(input[index], run, index);
      output?.push(value);
      if (!seen) continue;
      const valid = run.failures === failures;
      if (sight) {
        run.failures = failures;
        issues.length = issueCount;
        run.jobs?.splice(jobCount ?? 0);
      }
      if (valid && seen.rows.size === seen.rows.add(seen.identify(value)).size) repeated(value, run, index);
    }
    if (seen) Object.assign(run, { sight, dry });
    return output;
  });
}

export function tupleCheck(place: Place<TupleNode>): Check {
  const items = place.children;
  const tooLong = outOfBounds(place, { max: items.length }, "count")(false);
  return containerCheck<unknown[]>(place, Array.isArray, (input, run) => {
    if (input.length > items.length) tooLong(input, run);
    if (run.sight) return undefined;
    const output = items.map((item, index) => (run.stopped ? undefined : item.check(input[index], run, index)));
    while (output.length > input.length && output[output.length - 1] === undefined) output.pop();
    return output;
  });
}

export function recordCheck(place: Place<RecordNode>): Check {
  const item = place.children[0]!;
  const keyPlace = new Place(place.node.key, { ...place.settings, loose: false, form: undefined });
  const checkKey = (key: string, run: Run): void => {
    // Keys are always text, so one that spells a number may stand for that number.
    const numeric: Key = `${+key}` === key && trial(keyPlace, +key, run) !== FAILED ? +key : key;
    keyPlace.check(numeric, run, key);
  };
  // A Map or a Date has no keys to check, and would pass as an empty record.
  const isRecord = (value: unknown): boolean =>
    isPlainObject(value) || (isObject(value) && Object.prototype.toString.call(value) === "[object Object]");
  return containerCheck<Bag>(place, isRecord, (input, run) => {
    const output = {};
    const { sight } = run;
    run.sight = undefined;
    for (const key of Object.keys(input)) {
      if (run.stopped) break;
      checkKey(key, run);
      const value = sight || run.stopped ? undefined : item.check(input[key], run, key);
      if (value !== undefined && !run.dry) writeKey(output, key, value);
    }
    run.sight = sight;
    return output;
  });
}
