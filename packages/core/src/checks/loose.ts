import { isBlank } from "../convert/characters";
import { converterFor, mayDependOnLocale } from "../convert/convertText";
import { AMBIGUOUS, tagOfLocale } from "../convert/locales";
import { hasOffset } from "../formats/dates";
import { dayOf } from "../formats/timeZone";
import { keywordOf } from "../language/keywords";
import type { Node } from "../tree/nodes";
import { choicesOf, mayBeMissing } from "../tree/walk";
import { isObject } from "../values/objects";
import type { Check, Place, Run } from "./model";
import { timeOf, timeZoneOf } from "./moments";
import { reporter } from "./report";
import { isFile } from "./scalars";

/** The page's language is looked up only for text that needs it, since the first look-up in a page is slow. */
const tagAt = ({ node, settings }: Place, { env }: Run, text: string): string | undefined =>
  tagOfLocale(env.locale ?? settings.locale ?? (mayDependOnLocale(node, text) ? env.defaultLocale : undefined));

/** A number below this could count seconds as well as milliseconds. */
const LEAST_TIMESTAMP = 1e10;

/** The day of a timestamp, as databases give it. Unless it is written as a midnight, only a form lets its time go. */
export function dayOfTimestamp(value: unknown, run: Run, inForm: boolean): string | undefined {
  const time = typeof value === "number" && Math.abs(value) >= LEAST_TIMESTAMP ? value : timeOf(value);
  const date = new Date(time);
  if (isNaN(+date)) return undefined;
  if (typeof value === "string" && (/T00:00(:00(\.0+)?)?[Z+-]/i.test(value) || (inForm && !hasOffset(value))))
    return value.slice(0, 10);
  return inForm ? dayOf(date, timeZoneOf(run)) : undefined;
}

/** How a value is converted at `place`, if it needs to be. The function gives `undefined` for what it cannot read. */
function converterAt(place: Place): ((value: unknown, run: Run) => unknown) | undefined {
  const { node, parent, settings } = place;
  const fromText = converterFor(node);
  // In a union, a timestamp may be meant for another member.
  const takesTimestamps = node.kind === "keyword" && node.name === "date.iso" && parent?.node.kind !== "union";
  if (!fromText) return undefined;
  // A row of a long list of choices would otherwise go through all of them.
  const choices = node.kind === "union" ? new Set(choicesOf(node)) : undefined;
  return (value, run) => {
    if (typeof value === "string" && choices?.has(value)) return value;
    const converted = typeof value === "string" ? fromText(value, tagAt(place, run, value), run.env.origin) : undefined;
    return (takesTimestamps && dayOfTimestamp(converted ?? value, run, !!settings.form)) || converted;
  };
}

/** What `value` converts to at `place`, without any check. Text that cannot be read stays as it is. */
export function convertAt(place: Place, value: unknown, run: Run): unknown {
  if (place.node.toControl) return place.node.toControl(value, place as never, run as never);
  const converted = converterAt(place)?.(value, run);
  if (converted === undefined || converted === AMBIGUOUS) return value;
  return keywordOf(place.node)?.type === "date" ? new Date(timeOf(converted, timeZoneOf(run))) : converted;
}

function acceptsEmptyText(node: Node): boolean {
  if (node.kind === "union") return node.members.some(acceptsEmptyText);
  if (node.kind !== "keyword") return node.kind === "constant" && node.value === "";
  const { type, format } = keywordOf(node)!;
  return type === "string" && !format && !node.nonEmpty && !node.min && (node.pattern?.test("") ?? true);
}

/** Runs `check` in full even in a shallow run, for a value that is not the input's own. */
export function checkInFull(check: Check, ...[value, run, key]: Parameters<Check>): unknown {
  const { sight } = run;
  run.sight = undefined;
  const output = check(value, run, key);
  run.sight = sight;
  return output;
}

/** Wraps `check` so that text is converted first, and a blank counts as missing. */
export function looseCheck(place: Place, check: Check): Check {
  const { node } = place;
  const type = keywordOf(node)?.type ?? node.kind;
  const convert = converterAt(place);
  const ambiguous = reporter(place, "ambiguous", {
    measure: type === "date" || keywordOf(node)?.measure === "date" ? "date" : "value",
  });
  const leavesBlank = ["when", "lazy", "transform", "standard", "any", "unknown"].includes(type);
  const nullable = node.nullable || type === "null" || (node.kind === "constant" && node.value === null);
  const emptyText = acceptsEmptyText(node) ? "" : undefined;

  return (value, run, key) => {
    if (isBlank(value)) {
      if (mayBeMissing(node)) value = undefined;
      // A key that is not there at all, such as a misspelt CSV column, is no blank cell. Only a form fills it in.
      else if (value !== undefined || place.settings.form) value = nullable ? null : leavesBlank ? value : emptyText;
    } else if (convert) {
      const converted = convert(value, run);
      if (converted === AMBIGUOUS) return ambiguous(value, run, key);
      value = converted ?? value;
    } else if (type === "array" && !Array.isArray(value) && (!isObject(value) || isFile(value))) {
      return checkInFull(check, [value], run, key);
    }
    return check(value, run, key);
  };
}
