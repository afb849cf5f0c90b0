import type { Issue } from "@reliant/core";
import { inspect, outcomesOf, unknownKeysCheck, type Adapter, type Check, type Place } from "@reliant/core/checks";
import { defaultOf, keywordOf, mayBeMissing, opens, type Node, type ObjectNode } from "@reliant/core/tree";
import { hasOwn, isBlank, isEqual, isObject, isPlainObject, readKey, writeKey } from "@reliant/core/values";
import { fileListMaker } from "./fileList";

// How the nodes of an outline turn what was entered into what the other library takes. After a failure a check gives
// the value as far as it got, so the library sees it all the same, and has the last word.

/** A node of an outline. */
export type OutlineNode = Node & {
  /** The library wants the key or the position, even of a field that may have no value. */
  readonly needsKey?: boolean;
  /** It is wrapped in `optional` or `nullable`, which answers for a blank before the schema inside can. */
  readonly isWrapped?: boolean;
};

const needsKey = (node: OutlineNode): boolean => node.needsKey ?? !mayBeMissing(node);

/** The issues that stay ours: text with two readings, and input too deep to convert. */
export const isConversionIssue = ({ code }: Issue): boolean => code === "ambiguous" || code === "too_deep";

/**
 * Silences a field's own check in a form, which runs it shallowly. A full run still fails, as that is how a union
 * picks its member, and how a form learns that a field is required.
 */
export const asGiven: Adapter = (place, check) => (value, run, key) => {
  // No control gives `null`. It comes from a stored record, where it may mean something else than a missing key.
  if (value === null && place.node.nullable && !(run.sight && outcomesOf(place).some(({ node }) => opens(node))))
    return value;
  if (!run.sight) return check(value, run, key);
  const { failures, issues } = run;
  const issueCount = issues.length;
  const output = check(value, run, key);
  const kept = issues.splice(issueCount).filter(isConversionIssue);
  issues.push(...kept);
  run.failures = failures + kept.length;
  return output;
};

/** For a value that the library alone understands, and that may be `null`. */
export const asAnything: Adapter = (place, check) => {
  const convert = asGiven(place, check);
  return (value, run, key) => (value === null ? value : convert(value, run, key));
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

/** Text that ends in a time of day, as it is and with each other precision that says the same. */
function precisionsOf(text: string): string[] {
  const [, minutes, seconds = "00", fraction = ""] = /^(.*?\d\d:\d\d)(?::(\d\d)(?:\.(\d*?)0*)?)?$/.exec(text) ?? [];
  if (!minutes) return [text];
  const withFractions = Array.from(
    { length: 9 },
    (_, index) => `${minutes}:${seconds}.${fraction.padEnd(index + 1, "0")}`,
  );
  const whole = fraction ? [] : [`${minutes}:${seconds}`, ...(seconds === "00" ? [minutes] : [])];
  return [text, ...whole, ...withFractions];
}

const fits = (pattern: RegExp, text: unknown): boolean => typeof text === "string" && text.search(pattern) >= 0;

/** For a time of day. A control gives no seconds, so it gets the zeros that `pattern` wants. */
export const asTime =
  (pattern = /^/): Adapter =>
  (place, check) => {
    const convert = asText(place, check);
    return (value, run, key) => {
      const output = convert(value, run, key);
      return typeof output === "string" ? (precisionsOf(output).find((text) => fits(pattern, text)) ?? output) : output;
    };
  };

/** For a date and time as text. A control gives no offset, so unless `pattern` takes that, it becomes an instant. */
export const asInstant =
  (pattern = /T.*(?:Z|[+-]\d\d:\d\d)$/i): Adapter =>
  (place, check) => {
    const convert = asText(place, check);
    const fitting = (texts: string[]): string | undefined => texts.find((text) => fits(pattern, text));
    return (value, run, key) => {
      const asEntered = typeof value === "string" && fitting(precisionsOf(value));
      if (asEntered) return asEntered;
      const output = convert(value, run, key);
      if (!(output instanceof Date) || isNaN(+output)) return output;
      const exact = output.toISOString();
      return fitting(precisionsOf(exact.slice(0, -1)).map((text) => `${text}Z`)) ?? exact;
    };
  };

/** For a `FileList`, which a form holds as a list of files. */
export function asFileList(type: { readonly name: string }): Adapter {
  const toFileList = fileListMaker(type);
  return (place, check) => {
    const convert = asGiven(place, check);
    return (value, run, key) => {
      if (value instanceof (type as typeof Object)) return value;
      const output = convert(value, run, key);
      return run.sight ? output : toFileList(output);
    };
  };
}

/** For what a function of the library's gets first. Nothing is converted, and a blank is what its control holds. */
export const asEntered =
  (inner: Adapter): Adapter =>
  (place, check) => {
    const { node, settings } = place;
    const convert = inner(place, check);
    const kinds = outcomesOf(place).map((outcome) => keywordOf(outcome.node)?.type ?? outcome.node.kind);
    const isGroup = outcomesOf(place).some((outcome) => opens(outcome.node));
    const holdsText = !isGroup && !kinds.some((kind) => kind === "boolean" || kind === "file");
    return (value, run, key) => {
      if (run.sight && isGroup) return convert(value, run, key);
      const { isWrapped } = node as OutlineNode;
      const isBlankGroup =
        isWrapped && isGroup && settings.form && !isBlank(value) && inspect(place, value, run, run.frame, key).absent;
      if (!isBlankGroup && !isBlank(value) && !(Array.isArray(value) && !value.length)) return value;
      // The check of a blank tells a form whether the field is required.
      const blank = convert(value, run, key);
      if (!settings.form || value === null) return value;
      return isWrapped || !holdsText || node.default !== undefined ? blank : (value ?? "");
    };
  };

const holderOf = ({ parent }: Place): Place | undefined => parent && (opens(parent.node) ? parent : holderOf(parent));

/** For a default that the library gives as its output, unchecked. A field that still holds it is left out. */
export const leavingDefault =
  (inner: Adapter): Adapter =>
  (place, check) => {
    const convert = inner(place, check);
    // An entry of a record that is left out is gone.
    if (holderOf(place)?.node.kind === "record") return convert;
    let varies: boolean | undefined;
    const isDefault = (value: unknown): boolean => {
      varies ??= !isEqual(defaultOf(place.node), defaultOf(place.node));
      return !varies && isEqual(value, defaultOf(place.node));
    };
    return (value, run, key) => {
      if (run.sight) return convert(value, run, key);
      // The library would not check its default, so that must not cost a union this member.
      if (value === undefined ? !opens(place.node) : isDefault(value)) return undefined;
      const output = convert(value, run, key);
      return isDefault(output) ? undefined : output;
    };
  };

/** For a schema whose fields are unknown. An untouched form is an object without keys, so its fields get the errors. */
export const asWholeForm: Adapter = (place, check) =>
  place.settings.form && !place.parent ? (value, run, key) => check(value ?? {}, run, key) : check;

/** A tuple keeps the blank positions at its end, unless the library lets them be missing. */
export const asTuple: Adapter = (place, check) => {
  const convert = asGiven(place, check);
  const length = place.settings.form ? place.children.map(({ node }) => needsKey(node)).lastIndexOf(true) + 1 : 0;
  return (value, run, key) => {
    const output = convert(value, run, key);
    const isShort = Array.isArray(output) && output.length < length;
    return isShort ? Array.from({ length }, (_, index) => output[index]) : output;
  };
};

/**
 * Passes undeclared keys on, for the library to keep, drop or refuse. A required field that is blank keeps its key,
 * or Valibot would answer with the object's message in place of the field's.
 */
export const asObject: Adapter = (place, check) => {
  const convert = asGiven(place, check);
  const copyUnknownKeys = unknownKeysCheck(place as Place<ObjectNode>);
  const required = place.settings.form ? place.children.filter(({ node }) => needsKey(node)) : [];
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
