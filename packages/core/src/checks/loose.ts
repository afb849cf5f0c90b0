import { converterFor, isBlank } from "../convert/convertText";
import { AMBIGUOUS } from "../convert/numbers";
import { keywordOf } from "../language/keywords";
import { SchemaError } from "../messages/errors";
import type { Locale } from "../messages/issues";
import type { Node } from "../tree/nodes";
import { mayBeMissing } from "../tree/walk";
import { isObject } from "../values/objects";
import { remember } from "../values/remember";
import { timeOf, timeZoneOf } from "./moments";
import type { Place } from "./place";
import { reporter } from "./report";
import type { Check, Run } from "./run";
import { isFile } from "./scalars";

const checkedTag = remember(50, (tag: string) => {
  try {
    return Intl.NumberFormat.supportedLocalesOf(tag)[0] ?? "";
  } catch {
    throw new SchemaError(`The locale "${tag}" is not a language tag, such as "en-GB"`);
  }
});

/** A locale's language tag; none for a language that the platform does not know, or it would guess with its own. */
export function tagOfLocale(locale: Locale | string | undefined): string | undefined {
  return (locale && checkedTag(typeof locale === "string" ? locale : locale.tag)) || undefined;
}

const tagAt = (place: Place, { env }: Run): string | undefined =>
  tagOfLocale(env.locale ?? place.settings.locale ?? env.defaultLocale);

/** What `value` converts to at `place`, without any check. Text that cannot be read stays as it is. */
export function convertAt(place: Place, value: unknown, run: Run): unknown {
  if (typeof value !== "string") return value;
  const converted = converterFor(place.node)?.(value, tagAt(place, run), run.env.origin);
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
  const convert = converterFor(node);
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
    } else if (convert && typeof value === "string") {
      const converted = convert(value, tagAt(place, run), run.env.origin);
      if (converted === AMBIGUOUS) return ambiguous(value, run, key);
      value = converted ?? value;
    } else if (type === "array" && !Array.isArray(value) && (!isObject(value) || isFile(value))) {
      return checkInFull(check, [value], run, key);
    }
    return check(value, run, key);
  };
}
