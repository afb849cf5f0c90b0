import { momentOf } from "../formats/dates";
import type { Measure } from "../formats/format";
import { multipleTest } from "../formats/steps";
import { keywordOf } from "../language/keywords";
import { lowerLimit, upperLimit } from "../language/parseBounds";
import type { Bounds, KeywordNode, Node } from "../tree/nodes";
import { copy, isContainer, isData, isEqual, isObject } from "../values/objects";
import { countCharacters, fitsLength } from "../values/textLength";
import type { Check, Place } from "./model";
import { holdsInstants, momentBeside, timeOf, timeZoneOf } from "./moments";
import { mismatch, reporter, reportTooDeep, type Reporter } from "./report";

/** Makes the reporter for a value outside its bounds, on the low side or the high. */
export function outOfBounds(place: Place, { min, max }: Bounds, measure?: Measure): (isLow: boolean) => Reporter {
  const known: Reporter[] = [];
  return (isLow) => (known[+isLow] ??= reporter(place, isLow ? "too_small" : "too_big", { measure, min, max }));
}

/** Makes the reporter for a number that is not on the side of zero that `sign` asks for. */
export const wrongSignReporter = (place: Place, sign: 1 | -1): Reporter =>
  reporter(place, sign > 0 ? "too_small" : "too_big", {
    measure: "value",
    [sign > 0 ? "min" : "max"]: 0,
    exclusive: true,
  });

/** Some test environments, such as happy-dom, do not tag their files as a browser does. */
const actsAsBlob = (value: unknown): boolean =>
  isObject(value) && !isData(value) && typeof (value as Blob).arrayBuffer === "function" && "slice" in value;

/** Whether `value` is a `File` or a `Blob`, from any realm. */
export const isFile = (value: unknown): value is File =>
  (/^\[object (File|Blob)\]$/.test(Object.prototype.toString.call(value)) || actsAsBlob(value)) &&
  typeof (value as File).size === "number";

/** Whether a file is of one of these media types, or has one of these endings. */
function isAccepted({ name = "", type }: File, accept: readonly string[]): boolean {
  return accept.some((entry) => {
    if (entry[0] === ".") return name.toLowerCase().endsWith(entry);
    return entry.endsWith("/*") ? entry === "*/*" || type.startsWith(entry.slice(0, -1)) : type.split(";")[0] === entry;
  });
}

/** The check of `json`, which parses text and copies data. */
export function jsonCheck(place: Place): Check {
  const wrong = mismatch(place, "invalid_json");
  return (value, run, key) => {
    if (typeof value !== "string" && !isData(value)) return wrong(value, run, key);
    try {
      return copy(
        typeof value === "string" ? JSON.parse(value) : value,
        run.maxDepth - run.path.length - +(key !== undefined),
      );
    } catch (error) {
      if (!(error instanceof RangeError)) return wrong(value, run, key);
      reportTooDeep(place, run, key);
      return value;
    }
  };
}

/** The check of a keyword whose output is a `Date`. */
export function dateCheck(place: Place<KeywordNode>): Check {
  const { node } = place;
  const min = lowerLimit(node);
  const max = upperLimit(node);
  const wrong = mismatch(place, "invalid_date");
  const outside = outOfBounds(place, node, "date");
  const notDate = mismatch(place);
  const isInstant = holdsInstants(node);
  return (value, run, key) => {
    const timeZone = timeZoneOf(run);
    const time = timeOf(value, timeZone);
    if (isNaN(time)) return (typeof value === "string" || value instanceof Date ? wrong : notDate)(value, run, key);
    const isLow = (timeZone ? momentBeside(node.min, value, timeZone, isInstant) : time) < min;
    if (isLow || (timeZone ? momentBeside(node.max, value, timeZone, isInstant) : time) > max)
      return outside(isLow)(place.settings.loose && typeof value === "string" ? new Date(time) : value, run, key);
    return run.dry ? value : new Date(time);
  };
}

/** The check of `file`, whose bounds are sizes. */
export function fileCheck(place: Place<KeywordNode>): Check {
  const { node } = place;
  const min = lowerLimit(node);
  const max = upperLimit(node);
  const { nonEmpty, accept } = node;
  const wrong = mismatch(place);
  const outside = outOfBounds(place, node, "size");
  return (value, run, key) => {
    if (!isFile(value)) return wrong(value, run, key);
    if (nonEmpty && !value.size) return (wrong(undefined, run, key), value);
    if (value.size < min || value.size > max) return outside(value.size < min)(value, run, key);
    return accept && !isAccepted(value, accept)
      ? reporter(place, "invalid_file", { options: [...accept] })(value, run, key)
      : value;
  };
}

/** The check of a keyword. A value gets one issue at most: the first thing that its author has to put right. */
export function keywordCheck(place: Place<KeywordNode>): Check {
  const { node } = place;
  const { nonEmpty, pattern, step } = node;
  const { type, measure, format, code, whole, sign, trims } = keywordOf(node)!;
  const min = lowerLimit(node);
  const max = upperLimit(node);
  const wrong = mismatch(place);
  const outside = outOfBounds(place, node, measure);
  const refuseEmpty: Check = (value, run, key) => (wrong(undefined, run, key), value);

  switch (type) {
    case "string": {
      const bounded = (node.min ?? node.max) !== undefined;
      const badFormat = code && reporter(place, code);
      const badPattern = pattern && reporter(place, "invalid_pattern", { expected: `${pattern}` });
      return (given, run, key) => {
        if (typeof given !== "string") return wrong(given, run, key);
        const value = trims ? given.trim() : given;
        if (nonEmpty && !value) return refuseEmpty(value, run, key);
        if (bounded && measure === "length" && !fitsLength(value, min, max)) {
          return outside(value.length < 2 * min && countCharacters(value) < min)(value, run, key);
        }
        if (format && !format(value)) return badFormat!(value, run, key);
        if (bounded && measure !== "length") {
          const moment = momentOf(value);
          if (moment < min || moment > max) return outside(moment < min)(value, run, key);
        }
        return pattern && !pattern.test(value) ? badPattern!(value, run, key) : value;
      };
    }
    case "number": {
      const wrongSign = sign && wrongSignReporter(place, sign);
      const inexact = outOfBounds(place, { min: Number.MIN_SAFE_INTEGER, max: Number.MAX_SAFE_INTEGER }, measure);
      const isMultiple = step && multipleTest(step);
      const offStep = step && reporter(place, "invalid_step", { step });
      return (value, run, key) => {
        if (typeof value !== "number" || !(whole ? Number.isInteger(value) : isFinite(value)))
          return wrong(value, run, key);
        if (nonEmpty && !value) return refuseEmpty(value, run, key);
        if (value < min || value > max) return outside(value < min)(value, run, key);
        if (whole && !Number.isSafeInteger(value)) return inexact(value < 0)(value, run, key);
        if (sign && value * sign <= 0) return (wrongSign as Reporter)(value, run, key);
        return isMultiple && !isMultiple(value) ? (offStep as Reporter)(value, run, key) : value;
      };
    }
    case "boolean":
      return (value, run, key) =>
        typeof value !== "boolean" ? wrong(value, run, key) : nonEmpty && !value ? refuseEmpty(value, run, key) : value;
    case "date":
      return dateCheck(place);
    case "file":
      return fileCheck(place);
    case "json":
      return jsonCheck(place);
  }
  return (value, run, key) =>
    (type === "object" ? isObject(value) : type === "null" ? value === null : value !== undefined)
      ? value
      : wrong(value, run, key);
}

/** The check of a constant, or of a choice between constants. */
export function choiceCheck(place: Place<Node>, choices: unknown[]): Check {
  const options = place.node.nullable ? [...choices, null] : choices;
  const wrong = mismatch(place, options.length > 1 ? "invalid_choice" : "invalid_constant", { options });
  const known = new Set(choices);
  return (value, run, key) => {
    if (!isContainer(value)) return known.has(value) ? value : wrong(value, run, key);
    const match = choices.find((choice) => isEqual(choice, value));
    return match ? copy(match) : wrong(value, run, key);
  };
}
