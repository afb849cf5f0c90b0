import { isBlank } from "../convert/characters";
import type { Measure } from "../formats/format";
import { keywordOf } from "../language/keywords";
import { lowerLimit, upperLimit } from "../language/parseBounds";
import type { Bounds, KeywordNode } from "../tree/nodes";
import { hasMovingBound, referencesOf } from "../tree/references";
import { isEqual } from "../values/objects";
import { countCharacters } from "../values/textLength";
import type { Check, Place } from "./model";
import { holdsInstants, momentBeside, timeZoneOf } from "./moments";
import { currentBoundsAt, localTextOf } from "./movingBounds";
import { referenceAt } from "./references";
import { reporter } from "./report";

// The checks that compare a value with the clock or with another field.

/** The number that a bound of this measure limits, in a value that is no date or time. */
function amountOf(value: unknown, measure: Measure): number {
  if (measure === "length") return countCharacters(value as string);
  if (measure === "count") return (value as unknown[]).length;
  return measure === "size" ? (value as Blob).size : (value as number);
}

/** Holds a value of the right type to the bounds of `place` as they stand now. */
export function movingBoundsCheck(place: Place): Check {
  const { node, settings } = place;
  const measure = keywordOf(node)?.measure ?? "count";
  const isMoment = measure === "date" || measure === "time";
  const boundsNow = currentBoundsAt(place);
  const mayTellSecret = settings.secret && referencesOf(node).length > 0;
  return (value, run, key) => {
    const bounds = boundsNow(run);
    const timeZone = isMoment ? timeZoneOf(run) : undefined;
    const beside = (bound: Bounds["min"]): number =>
      isMoment ? momentBeside(bound, value, timeZone, holdsInstants(node)) : amountOf(value, measure);
    const isLow = beside(bounds.min) < lowerLimit(bounds);
    if (!isLow && !(beside(bounds.max) > upperLimit(bounds))) return value;
    const localBound = localTextOf(isLow ? bounds.min : bounds.max, isLow, timeZone);
    const details = mayTellSecret ? { measure } : { measure, ...bounds, localBound };
    return reporter(place, isLow ? "too_small" : "too_big", details)(value, run, key);
  };
}

/** Adds to the `check` of a keyword its moving bounds, and the field that it must equal. */
export function relativeCheck(place: Place<KeywordNode>, check: Check): Check {
  const { node } = place;
  const checkBounds = hasMovingBound(node) && movingBoundsCheck(place);
  const readOriginal = node.equals && referenceAt(place, node.equals);
  const differs = reporter(place, "not_equal");
  const trims = keywordOf(node)!.trims;
  return (value, run, key) => {
    const { failures } = run;
    const output = check(value, run, key);
    // A date's own input says whether it is a day or a time, which its output no longer does.
    if (checkBounds && run.failures === failures) checkBounds(trims ? output : value, run, key);
    if (!readOriginal || run.alone || run.failures > failures) return output;
    const original = readOriginal(run);
    // What was entered twice is the same, even if the other field goes on to trim or transform it.
    const isSame =
      isEqual(output, original.value) || value === original.input || (output === "" && isBlank(original.value));
    return isSame ? output : differs(output, run, key);
  };
}
