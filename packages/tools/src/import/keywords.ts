import { isKnownFormat } from "./formats";

/** Keywords that demand nothing of a value, but say something of its field. */
export const annotations = ["title", "description", "default", "readOnly", "enumNames"];

/** Keywords that say nothing to a parse or a form. */
export const ignored =
  /^(?:x-[^]*|\$comment|\$defs|definitions|components|examples?|deprecated|writeOnly|contentMediaType|contentEncoding|contentSchema|discriminator|externalDocs|xml)$/;

/** Keywords that do demand something, so that skipping one would let bad data pass. */
const unsupported = /^(?:unevaluated(?:Properties|Items)|\$dynamicRef|\$recursiveRef)$/;

/** Whether `value` is a list of keys. */
export const isNames = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((name) => typeof name === "string");

/** What the value of a plain keyword must be, if it is not. Gives nothing for a keyword that is not known. */
export function faultOf(keyword: string, value: unknown): string | false | undefined {
  if (/^(?:min|max)(?:Length|Items|Properties|Contains)$/.test(keyword))
    return !(Number.isInteger(value) && (value as number) >= 0) && "must be a whole number, 0 or more";
  switch (keyword) {
    case "exclusiveMinimum":
    case "exclusiveMaximum":
      return typeof value !== "boolean" && faultOf("minimum", value);
    case "minimum":
    case "maximum":
      return !Number.isFinite(value) && "must be a number";
    case "multipleOf":
      return !(Number.isFinite(value) && (value as number) > 0) && "must be a number above 0";
    case "uniqueItems":
    case "nullable":
      return typeof value !== "boolean" && "must be true or false";
    case "required":
      return !isNames(value) && "must be a list of names";
    case "enum":
      return !Array.isArray(value) && "must be a list";
    case "const":
      return false;
    case "pattern":
      return typeof value !== "string" && "must be text";
    case "format":
      return isKnownFormat(value as string) ? false : undefined;
    case "$schema":
      return (
        !/(?:\/draft-0[467]|\/draft\/(?:2019-09|2020-12)|json-schema\.org)\/schema#?$|\/oas\/3\.1\/dialect\//.test(
          `${value}`,
        ) && "must name draft-04, draft-06, draft-07, 2019-09 or 2020-12"
      );
    default:
      return unsupported.test(keyword) ? "cannot be enforced" : undefined;
  }
}

/** Many documents escape what needs no escape, as in `\_`, which only the `u` flag refuses. */
export function patternOf(source: string): RegExp {
  try {
    return new RegExp(source, "u");
  } catch (error) {
    // Without the flag these would not fail, but mean something else.
    if (/\\[pPu]\{|\\[AZz]/.test(source)) throw error;
    return new RegExp(source);
  }
}
