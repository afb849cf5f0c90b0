import { parseType, schemaOf } from "@reliant/core/language";
import { keywords, printType } from "@reliant/core/tree";
import { isFile, isObject } from "@reliant/core/values";
import { isEmail, isPhone, isUrl, isUuid } from "./formats";

/** A set of choices has this many at most, and each was seen this often on average. */
const MAX_CHOICES = 8;
const MIN_REPEATS = 3;
const MAX_CHOICE_LENGTH = 40;

function textType(texts: string[], findsChoices: boolean): string {
  const formats: [string, (text: string) => boolean][] = [
    ["email", isEmail],
    ["url", isUrl],
    ["url.any", keywords["url.any"].format!],
    ["uuid", isUuid],
    ["date.iso", keywords["date.iso"].format!],
    ["date", schemaOf(parseType("date")).is],
    // Without the plus, an order number would look the same.
    ["phone", (text) => text[0] === "+" && isPhone(text)],
  ];
  const format = formats.find(([, test]) => texts.every((text) => test(text)));
  if (format) return format[0];

  const choices = [...new Set(texts)];
  const isSmallSet =
    choices.length > 1 &&
    choices.length <= Math.min(MAX_CHOICES, texts.length / MIN_REPEATS) &&
    choices.every((choice) => choice.length <= MAX_CHOICE_LENGTH);
  if (!findsChoices || !isSmallSet) return "string";
  return printType({ kind: "union", members: choices.map((value) => ({ kind: "constant", value })) })!;
}

function numberType(numbers: number[]): string {
  if (!numbers.every(Number.isSafeInteger)) return "number";
  return numbers.every((number) => number > 0) ? "positive" : "int";
}

/** The keyword for a value whose inside does not matter. Only `any` takes `NaN`, a BigInt or a function. */
export function familyOf(value: unknown): string {
  if (Array.isArray(value)) return "array";
  if (value instanceof Date && !isNaN(+value)) return "date";
  if (isObject(value)) return isFile(value) ? "file" : "object";
  return ["string", "boolean"].includes(typeof value) ? typeof value : Number.isFinite(value) ? "number" : "any";
}

/** The type string for values of one family other than arrays. */
export function scalarType(family: string, values: unknown[], findsChoices: boolean): string {
  if (family === "string") return textType(values as string[], findsChoices);
  return family === "number" ? numberType(values as number[]) : family;
}
