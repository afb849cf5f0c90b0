import type { Issue } from "@reliant/core";
import { unknownKeysCheck, type Adapter, type Check, type Place } from "@reliant/core/checks";
import { mayBeMissing, type ObjectNode } from "@reliant/core/tree";
import { hasOwn, isBlank, isObject, isPlainObject, readKey, writeKey } from "@reliant/core/values";

// How the nodes of an outline turn what was entered into what the other library takes. After a failure a check gives
// the value as far as it got, so the library sees it all the same, and has the last word.

/** The issues that stay ours: text with two readings, and input too deep to convert. */
export const isConversionIssue = ({ code }: Issue): boolean => code === "ambiguous" || code === "too_deep";

/**
 * Silences a field's own check in a form, which runs it shallowly. A full run still fails, as that is how a union
 * picks its member, and how a form learns that a field is required.
 */
export const asGiven: Adapter = (_place, check) => (value, run, key) => {
  if (!run.sight) return check(value, run, key);
  const { failures, issues } = run;
  const issueCount = issues.length;
  const output = check(value, run, key);
  const kept = issues.splice(issueCount).filter(isConversionIssue);
  issues.push(...kept);
  run.failures = failures + kept.length;
  return output;
};

/** A blank that may not be missing is `""`, as a text control has it, so `min(1, "Enter a name")` is what answers. */
export const asText: Adapter = (place, check) => {
  const convert = asGiven(place, check);
  const takesBlank = place.settings.form && !mayBeMissing(place.node);
  return (value, run, key) => {
    const output = convert(value, run, key);
    return output === undefined && takesBlank ? "" : output;
  };
};

/** Digits go straight to a `bigint`, since a number would round them. */
export const asBigInt: Adapter = (place, check) => {
  const convert = asGiven(place, check);
  return (value, run, key) => {
    if (typeof value === "bigint") return value;
    if (typeof value === "string" && /^\s*-?\d{1,1000}\s*$/.test(value)) return BigInt(value);
    const output = convert(value, run, key);
    return Number.isSafeInteger(output) ? BigInt(output as number) : output;
  };
};

/** For a date and time as text. A control gives no offset, so unless `pattern` takes that, it becomes an instant. */
export const asInstant =
  (pattern = /T.*(?:Z|[+-]\d\d:\d\d)$/i): Adapter =>
  (place, check) => {
    const convert = asText(place, check);
    const fits = (text: unknown): boolean => typeof text === "string" && text.search(pattern) >= 0;
    return (value, run, key) => {
      if (fits(value)) return value;
      const output = convert(value, run, key);
      if (!(output instanceof Date) || isNaN(+output)) return output;
      const exact = output.toISOString();
      return [exact, exact.replace(".000Z", "Z"), exact.replace(":00.000Z", "Z")].find(fits) ?? exact;
    };
  };

/**
 * Passes undeclared keys on, for the library to keep, drop or refuse. A required field that is blank keeps its key,
 * or Valibot would answer with the object's message in place of the field's.
 */
export const asObject: Adapter = (place, check) => {
  const convert = asGiven(place, check);
  const copyUnknownKeys = unknownKeysCheck(place as Place<ObjectNode>);
  const required = place.settings.form ? place.children.filter(({ node }) => !mayBeMissing(node)) : [];
  return (value, run, key) => {
    const output = convert(value, run, key);
    if (output === value || !isPlainObject(output)) return output;
    for (const field of required) if (!hasOwn(output, field.key!)) writeKey(output, field.key!, undefined);
    if (isObject(value)) copyUnknownKeys(value, output, run);
    return output;
  };
};

/** For objects that differ in `true` and `false` under `tag`: a box that is not ticked sends nothing. */
export const withUntickedTag =
  (tag: string): Adapter =>
  (place, check) => {
    const convert = asGiven(place, check);
    if (!place.settings.form || mayBeMissing(place.node) || place.node.nullable) return convert;
    const unticked: Check = (value, run, key) => convert({ ...(value as object), [tag]: false }, run, key);
    return (value, run, key) =>
      (isBlank(value) || isObject(value)) && isBlank(readKey(value, tag))
        ? unticked(isBlank(value) ? {} : value, run, key)
        : convert(value, run, key);
  };
